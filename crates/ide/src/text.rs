//! Lines and tokens around an offset.

use hir::{TextRange, TextSize};
use syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

pub fn size(length: usize) -> TextSize {
    TextSize::new(length as u32)
}

/// The line that holds `offset`, without its line break.
pub fn line_at(text: &str, offset: TextSize) -> TextRange {
    let (before, after) = text.split_at(offset.into());
    let start = before.rfind('\n').map_or(0, |at| at + 1);
    TextRange::new(size(start), offset + size(after.find(['\r', '\n']).unwrap_or(after.len())))
}

/// The start of the line after the one that holds `offset`, or else the end of the text.
pub fn next_line(text: &str, offset: TextSize) -> TextSize {
    text[offset.into()..].find('\n').map_or(TextSize::of(text), |at| offset + size(at + 1))
}

/// What stands before `offset` on its line.
pub fn line_before(text: &str, offset: TextSize) -> &str {
    text[..offset.into()].rsplit('\n').next().unwrap_or_default()
}

pub fn indent_at(text: &str, offset: TextSize) -> &str {
    let line = &text[line_at(text, offset)];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// One level of indentation, as the file's first indented line has it.
pub fn indent_unit(text: &str) -> &str {
    let indents = text.lines().filter(|line| !line.trim().is_empty());
    let mut indents = indents.map(|line| indent_at(line, 0.into()));
    indents.find(|&indent| !matches!(indent, "" | " ")).unwrap_or("\t")
}

/// The token that ends at or spans `offset`.
pub fn token_left_of(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    let is_inside = offset > 0.into() && offset <= root.text_range().end();
    is_inside.then(|| root.token_at_offset(offset).left_biased())?
}

/// The last token before `offset` that is neither space nor a comment. Rowan's own `prev_token`
/// stops at an empty node, and broken code is full of those.
pub fn code_before(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    let earlier = |token: &SyntaxToken| token_left_of(root, token.text_range().start());
    std::iter::successors(token_left_of(root, offset), earlier).find(|it| !it.kind().is_trivia())
}

/// `range` up to its last token. That of an unfinished statement goes on to the next one.
pub fn code_in(tree: &syntax::Parse, text: &str, range: TextRange) -> TextRange {
    let trimmed = |end| {
        TextRange::at(
            range.start(),
            TextSize::of(text[TextRange::new(range.start(), end)].trim_end()),
        )
    };
    let comments = tree.comments();
    let within = comments[..comments.partition_point(|it| it.end() <= range.end())].iter().rev();
    let mut code = trimmed(range.end());
    for comment in within.take_while(|it| it.start() >= range.start()) {
        if comment.end() < code.end() {
            break;
        }
        code = trimmed(comment.start());
    }
    code
}

pub fn parent_kind(token: &SyntaxToken) -> SyntaxKind {
    token.parent().map_or(SyntaxKind::Root, |parent| parent.kind())
}

/// A Luau string literal for `text`.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", escaped(text, '"'))
}

/// `text` as it is written between two of `quote`.
pub fn escaped(text: &str, quote: char) -> String {
    let escape = |c: char| match c {
        '\n' => "\\n".to_owned(),
        _ if c == quote || c == '\\' => format!("\\{c}"),
        _ if c.is_control() => format!("\\u{{{:x}}}", u32::from(c)),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// `name` as the key of a table or of a table type.
pub fn key(name: &str) -> String {
    if syntax::is_name(name) { name.to_owned() } else { format!("[{}]", quoted(name)) }
}

/// The start of the comments that stand directly above a statement, and so belong to it.
pub fn above_comments(tree: &syntax::Parse, mut start: TextSize) -> TextSize {
    let text = tree.text();
    let before = tree.comments().partition_point(|it| it.end() <= start);
    for &comment in tree.comments()[..before].iter().rev() {
        let gap = &text[TextRange::new(comment.end(), start)];
        if !gap.trim().is_empty()
            || gap.matches('\n').count() > 1
            || !line_before(text, comment.start()).trim().is_empty()
            || text[comment].starts_with("--!")
        {
            break;
        }
        start = line_at(text, comment.start()).start();
    }
    start
}

/// The start of the comments for a tool above the line at `start`, which hold for whichever line follows.
pub fn directives_above(text: &str, mut start: TextSize) -> TextSize {
    const TOOLS: [&str; 3] = ["luau-check:", "selene:", "stylua:"];
    while let Some(end) =
        start.checked_sub(1.into()).filter(|_| line_before(text, start).is_empty())
    {
        let line = line_before(text, end);
        if !line.trim_start().starts_with("--") || !TOOLS.iter().any(|it| line.contains(it)) {
            break;
        }
        start = end - size(line.len());
    }
    start
}

/// `.Name`, or `:WaitForChild("Name")`.
pub fn step_to_child(name: hir::Name, waits: bool) -> String {
    // After a dot, these are the parent's own.
    let is_member = matches!(
        &*name,
        "Name" | "Parent" | "ClassName" | "Changed" | "Clone" | "Destroy" | "Remove"
    );
    match quoted(&name) {
        string if waits || is_member => format!(":WaitForChild({string})"),
        _ if syntax::is_name(&name) => format!(".{name}"),
        string => format!("[{string}]"),
    }
}

/// Whether `word` is in `text`, other than as part of a longer name.
pub fn mentions(text: &str, word: &str) -> bool {
    let is_word = |c: char| c == '_' || c.is_ascii_alphanumeric();
    text.match_indices(word).any(|(at, _)| {
        !text[..at].ends_with(is_word) && !text[at + word.len()..].starts_with(is_word)
    })
}
