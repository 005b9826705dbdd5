//! `-- luau-check: ignore[code, ...]`, which holds for its own line or, alone on a line, for the next
//! line of code.

use diagnostics::{Category, Diagnostic};
use hir::{Module, TextRange, TextSize};
use project::{File, closest};
use rustc_hash::FxHashSet;

use crate::codes::UNUSED_IGNORE;
use crate::database::Db;
use crate::{lints, parse};

const MARKER: &str = "luau-check:";

#[derive(Clone, Default)]
pub(crate) struct Suppressions {
    /// Ordered by line.
    comments: Vec<Suppression>,
    warns_of_unused: bool,
}

#[derive(Clone)]
struct Suppression {
    comment: TextRange,
    /// The line on which a diagnostic must start, without its line break.
    line: TextRange,
    /// Empty when the comment is malformed.
    codes: Vec<String>,
}

/// Nearly no file has the marker, and only those that do are parsed again, to tell
/// comments from strings.
pub(crate) fn suppressions(db: &dyn Db, file: File, module: &Module) -> Suppressions {
    let text = project::text(db, file);
    if memchr::memmem::find(text.as_bytes(), MARKER.as_bytes()).is_none() {
        return Suppressions::default();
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
    let warns_of_unused =
        lints::settings(db, file, module).is_enabled(module, lints::UNUSED_IGNORE);
    Suppressions { comments: found, warns_of_unused }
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

impl Suppressions {
    /// Removes what is suppressed, and adds a warning for each code that suppressed nothing.
    pub(crate) fn apply(&self, diagnostics: &mut Vec<Diagnostic>) {
        let mut used = FxHashSet::default();
        diagnostics.retain(|diagnostic| {
            let covering = self.covering(diagnostic);
            used.extend(covering.iter().copied());
            covering.is_empty()
        });
        for Suppression { comment, codes, .. } in
            self.comments.iter().filter(|_| self.warns_of_unused)
        {
            if codes.is_empty() {
                let message = "this comment names no code; write `-- luau-check: ignore[code]`";
                diagnostics.push(Diagnostic::new(&UNUSED_IGNORE, *comment, message));
            }
            let unused = codes.iter().filter(|name| !used.contains(&(*comment, name.as_str())));
            diagnostics.extend(unused.map(|name| unused_code(*comment, name)));
        }
    }

    /// The comments that suppress a diagnostic, with each code by which they do.
    fn covering(&self, Diagnostic { code, range, .. }: &Diagnostic) -> Vec<(TextRange, &str)> {
        if code.category == Category::Syntax {
            return Vec::new();
        }
        let first = self.comments.partition_point(|it| it.line.end() < range.start());
        let on_line =
            self.comments[first..].iter().take_while(|it| it.line.start() <= range.start());
        let names = std::iter::once(&code.name).chain(code.former_names());
        let listing = |&name: &&'static str| {
            let found = on_line.clone().find(|it| it.codes.iter().any(|listed| listed == name))?;
            Some((found.comment, name))
        };
        names.filter_map(listing).collect()
    }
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
