//! `-- luau-check: ignore[code, ...]`, which holds for its own line or, alone on a line, for the next
//! line of code.

use diagnostics::{Category, Diagnostic};
use hir::{TextRange, TextSize};
use project::{File, closest};

use crate::codes::UNUSED_IGNORE;
use crate::database::Db;
use crate::parse;

const MARKER: &str = "luau-check:";

pub(crate) struct Suppression {
    comment: TextRange,
    /// The line on which a diagnostic must start, without its line break.
    line: TextRange,
    /// Empty when the comment is malformed.
    codes: Vec<String>,
}

/// Ordered by line. Nearly no file has the marker, and only those that do are parsed again, to tell
/// comments from strings.
pub(crate) fn suppressions(db: &dyn Db, file: File) -> Vec<Suppression> {
    let text = project::text(db, file);
    if memchr::memmem::find(text.as_bytes(), MARKER.as_bytes()).is_none() {
        return Vec::new();
    }
    let tree = parse::tree(db, file);
    let mut found = Vec::new();
    // Backwards, so that the start of the code after each comment is known.
    let (mut next_code, mut next_comment) = (TextSize::of(text), TextSize::of(text));
    for &comment in tree.comments().iter().rev() {
        let following = text[TextRange::new(comment.end(), next_comment)].trim_start();
        if !following.is_empty() {
            next_code = next_comment - TextSize::of(following);
        }
        next_comment = comment.start();
        if let Some(codes) = listed_codes(&text[comment]) {
            let own = line_at(text, comment.start());
            let is_alone = text[TextRange::new(own.start(), comment.start())].trim().is_empty();
            let line = if is_alone { line_at(text, next_code) } else { own };
            found.push(Suppression { comment, line, codes });
        }
    }
    found.sort_by_key(|it| (it.line.start(), it.comment.start()));
    found
}

/// The marker may follow other words of the comment, after another `--`.
fn listed_codes(comment: &str) -> Option<Vec<String>> {
    let (before, directive) = comment.split_once(MARKER)?;
    let opens = before.trim_end().trim_end_matches(['[', '=']).ends_with("--");
    let list = directive.trim_start().strip_prefix("ignore")?;
    if !opens || before.contains('\n') {
        return None;
    }
    let list = list.trim_start().strip_prefix('[').and_then(|list| list.split_once(']'));
    let codes = list.map_or("", |(codes, _)| codes).split(',').map(str::trim);
    Some(codes.filter(|code| !code.is_empty()).map(str::to_owned).collect())
}

pub(crate) fn line_at(text: &str, offset: TextSize) -> TextRange {
    let (before, after) = text.as_bytes().split_at(usize::from(offset).min(text.len()));
    let start = memchr::memrchr(b'\n', before).map_or(0, |newline| newline + 1);
    let end = before.len() + memchr::memchr(b'\n', after).unwrap_or(after.len());
    TextRange::new(TextSize::new(start as u32), TextSize::new(end as u32))
}

/// Removes what is suppressed, and returns a warning for each code that suppressed nothing.
pub(crate) fn apply(
    suppressions: &[Suppression],
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    let mut used: Vec<Vec<bool>> =
        suppressions.iter().map(|it| vec![false; it.codes.len()]).collect();
    diagnostics.retain(|Diagnostic { code, range, .. }| {
        let first = suppressions.partition_point(|it| it.line.end() < range.start());
        let on_line =
            suppressions[first..].iter().take_while(|it| it.line.start() <= range.start());
        let mut listed =
            on_line.zip(&mut used[first..]).flat_map(|(it, used)| it.codes.iter().zip(used));
        let found =
            listed.find(|(name, _)| *name == code.name && code.category != Category::Syntax);
        found.map(|(_, used)| *used = true).is_none()
    });
    let mut warnings = Vec::new();
    for (Suppression { comment, codes, .. }, used) in suppressions.iter().zip(used) {
        if codes.is_empty() {
            let message = "this comment names no code; write `-- luau-check: ignore[code]`";
            warnings.push(Diagnostic::new(&UNUSED_IGNORE, *comment, message));
        }
        let unused = codes.iter().zip(used).filter(|(_, used)| !used);
        warnings.extend(unused.map(|(name, _)| unused_code(*comment, name)));
    }
    warnings
}

fn unused_code(comment: TextRange, name: &str) -> Diagnostic {
    let warning = |message: String| Diagnostic::new(&UNUSED_IGNORE, comment, message);
    match crate::codes().find(|code| code.name == name) {
        Some(code) if code.category == Category::Syntax => {
            warning("a syntax error cannot be suppressed".to_owned())
        }
        Some(_) => warning(format!("there is no `{name}` to suppress on this line")),
        None => {
            let warning = warning(format!("unknown diagnostic code `{name}`"));
            match closest(name, crate::codes().map(|code| code.name)) {
                Some(likely) => warning.with_label(format!("did you mean `{likely}`?")),
                None => warning,
            }
        }
    }
}
