//! Documentation, in Markdown: the comment above a declaration, our own words for the standard
//! library, or what is known of a host's API.
//!
//! A comment is found in the text rather than in a tree, since the file that declares a name is
//! usually closed, and a completion list would otherwise parse dozens of them.

mod host;
mod moonwave;

use std::sync::LazyLock;

use analysis::{RobloxApi, Snapshot};
use hir::TextRange;
use rustc_hash::FxHashMap;

use crate::definition::forwarded;
use crate::semantics::{Home, Place};
use crate::text::line_before;

/// The words that can stand between the start of a line and the name that it declares.
const LEADING_WORDS: [&str; 12] = [
    "class", "const", "declare", "export", "extern", "function", "local", "public", "read",
    "record", "type", "write",
];

static BUILT_IN: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
    include_str!("built_in.txt").lines().filter_map(|it| it.split_once(": ")).collect()
});

/// That of the first place that has any, or that passes on something that has.
pub fn first(snapshot: &Snapshot, places: Vec<Place>) -> Option<String> {
    places
        .into_iter()
        .find_map(|it| at(snapshot, it).or_else(|| at(snapshot, forwarded(snapshot, it)?)))
}

pub fn at(snapshot: &Snapshot, place: Place) -> Option<String> {
    let (text, is_hosts, is_roblox) = match place.home {
        Home::StandardLibrary => (infer::STANDARD_LIBRARY, false, false),
        Home::RobloxApi => (infer::ROBLOX_API, true, true),
        Home::File(file) => {
            let is_hosts = snapshot.definition_files().contains(&file);
            let is_roblox = is_hosts && snapshot.roblox_api() == Some(RobloxApi::Declared(file));
            (snapshot.text(file), is_hosts, is_roblox)
        }
    };
    text.get(std::ops::Range::<usize>::from(place.range))?;
    let own = comment_above(text, place.range).map(|lines| moonwave::render(&lines));
    // A host's definitions may declare parts of the library again.
    let is_library = is_hosts || place.home == Home::StandardLibrary;
    own.filter(|it| !it.is_empty())
        .or_else(|| is_library.then(|| built_in(text, place.range))?)
        .or_else(|| is_hosts.then(|| host::describe(snapshot, text, place.range, is_roblox))?)
}

/// A type can say that only of a function.
pub fn is_deprecated(place: Place) -> bool {
    place.home == Home::RobloxApi && host::has_note(infer::ROBLOX_API, place.range, "deprecated")
}

pub fn keyword(word: &str) -> Option<&'static str> {
    BUILT_IN.get(&*format!("keyword {word}")).copied()
}

fn built_in(text: &str, name: TextRange) -> Option<String> {
    let before = &text[..name.start().into()];
    let declaration = &before[before.rfind("\ndeclare ")? + "\ndeclare ".len()..];
    let path = match declaration.split_once(':') {
        Some((library, _)) => format!("{library}.{}", &text[name]),
        None if declaration.contains('\n') => return None,
        None => text[name].to_owned(),
    };
    BUILT_IN.get(&*path).map(|it| (*it).to_owned())
}

/// The `---` lines or the block comment directly above the line that declares `name`.
fn comment_above(text: &str, name: TextRange) -> Option<Vec<&str>> {
    let lead = line_before(text, name.start());
    let is_path = |word: &str| {
        word.ends_with(['.', ':']) && word.split_terminator(['.', ':']).all(syntax::is_name)
    };
    if !lead
        .split_whitespace()
        .all(|it| LEADING_WORDS.contains(&it) || it.starts_with('@') || is_path(it))
    {
        return None;
    }
    let mut above = &text[..usize::from(name.start()) - lead.len()];
    let mut lines = Vec::new();
    while let Some(line) = above.lines().next_back() {
        let start = above[..above.len() - 1].rfind('\n').map_or(0, |at| at + 1);
        match line.trim() {
            // A row of dashes is a rule.
            line if line.starts_with("----") => break,
            line if let Some(words) = line.strip_prefix("---") => lines.push(words),
            line if line.starts_with('@') => {}
            line if lines.is_empty() && line.ends_with(']') => {
                return block_comment(above.trim_end());
            }
            _ => break,
        }
        above = &above[..start];
    }
    lines.reverse();
    Some(lines)
}

/// The lines of the `--[=[ ]=]` that `text` ends with.
fn block_comment(text: &str) -> Option<Vec<&str>> {
    let unclosed = text.strip_suffix(']')?;
    let level = &unclosed[unclosed.trim_end_matches('=').len()..];
    let before = unclosed.trim_end_matches('=').strip_suffix(']')?;
    let (lead, body) = before.rsplit_once(&format!("--[{level}["))?;
    let is_alone = line_before(lead, hir::TextSize::of(lead)).trim().is_empty();
    (is_alone && !body.contains(&format!("]{level}]"))).then(|| body.lines().collect())
}
