//! Finds the comments that a layout lost, and moves them to where no layout loses them.

use rustc_hash::{FxHashMap, FxHashSet};
use syntax::SyntaxKind::{Block, GenericList, MatchArm};
use syntax::{Node, Parse, TextRange, TextSize};

use crate::nodes::{self, is_list, line_opened_by};

/// The comments of `before` that `after` lacks, or has with other words.
pub fn lost(before: &Parse, after: &Parse) -> Vec<TextRange> {
    if texts(before).eq(texts(after)) {
        return Vec::new();
    }
    let missing_texts = surplus(texts(before), texts(after));
    let missing_pieces = surplus(texts(before).flat_map(pieces), texts(after).flat_map(pieces));
    let mut lost = before.comments().to_vec();
    lost.retain(|&comment| {
        let text = &before.text()[comment];
        missing_texts.contains(text) && pieces(text).any(|piece| missing_pieces.contains(piece))
    });
    // Of several with the same words, those in the middle of a statement are the likely ones.
    let (amid, apart): (Vec<_>, Vec<_>) = lost.into_iter().partition(|it| interrupts(before, *it));
    if amid.is_empty() { apart } else { amid }
}

fn texts(parse: &Parse) -> impl Iterator<Item = &str> {
    parse.comments().iter().map(|&comment| &parse.text()[comment])
}

/// Its lines, cut at each `--`, since StyLua joins the comments that end up on one line.
fn pieces(comment: &str) -> impl Iterator<Item = &str> {
    comment[2..].split('\n').flat_map(|line| line.split("--")).map(str::trim)
}

/// What is in `old` more often than in `new`.
fn surplus<'a>(
    old: impl Iterator<Item = &'a str>,
    new: impl Iterator<Item = &'a str>,
) -> FxHashSet<&'a str> {
    let mut counts = FxHashMap::<&str, isize>::default();
    old.for_each(|text| *counts.entry(text).or_default() += 1);
    new.for_each(|text| *counts.entry(text).or_default() -= 1);
    counts.into_iter().filter(|(_, count)| *count > 0).map(|(text, _)| text).collect()
}

fn interrupts(parse: &Parse, comment: TextRange) -> bool {
    nodes::around(parse, comment).last().is_some_and(|inner| !is_list(inner.kind()))
}

/// The comments that interrupt the innermost statement around `offset` to have any.
pub fn amid_code(parse: &Parse, offset: TextSize) -> Vec<TextRange> {
    let path = nodes::around(parse, TextRange::empty(offset));
    let statements = path.windows(2).rev().filter(|pair| pair[0].kind() == Block);
    let mut found = statements.map(|pair| {
        let comments = nodes::comments_in(parse, pair[1].range()).iter().copied();
        comments.filter(|it| interrupts(parse, *it)).collect::<Vec<_>>()
    });
    found.find(|comments| !comments.is_empty()).unwrap_or_default()
}

/// The text with each of `comments` on a line of its own, above the statement or field that it was
/// in. `None` if that is where they all are.
pub fn lift(parse: &Parse, comments: &[TextRange]) -> Option<String> {
    let (text, mut edits) = (parse.text(), Vec::new());
    for &comment in comments {
        let Some(place) = safe_place(parse, comment) else { continue };
        let opening = if line_opened_by(text, place).is_some() { "" } else { "\n" };
        edits.push((TextRange::empty(place), format!("{opening}{}\n", &text[comment])));
        let gap = if text[comment].contains('\n') { "\n" } else { " " };
        // A line comment left in its place takes its line break along, or a blank line would appear.
        let rest = &text[comment.end().into()..];
        let end = match place == comment.start() && !rest.is_empty() {
            true => TextSize::of(text) - TextSize::of(past_line_break(rest)),
            false => comment.end(),
        };
        edits.push((TextRange::new(comment.start(), end), gap.to_owned()));
    }
    edits.sort_by_key(|(range, _)| range.start());
    (!edits.is_empty()).then(|| nodes::splice(text, edits))
}

fn past_line_break(text: &str) -> &str {
    text.trim_start_matches([' ', '\t', '\r']).strip_prefix('\n').unwrap_or(text)
}

fn safe_place(parse: &Parse, comment: TextRange) -> Option<TextSize> {
    let (text, path) = (parse.text(), nodes::around(parse, comment));
    if path.last()?.kind() == Block {
        let rest = &text[comment.end().into()..];
        let is_alone =
            line_opened_by(text, comment.start()).is_some() && past_line_break(rest) != rest;
        return (!is_alone).then(|| comment.start());
    }
    let is_item = |pair: &&[Node<'_>]| match pair[1].kind() {
        MatchArm => true,
        GenericList => false,
        _ => is_list(pair[0].kind()),
    };
    Some(path.windows(2).rfind(is_item)?[1].range().start())
}
