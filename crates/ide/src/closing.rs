//! The `end` of a block whose first line has just been typed.
//!
//! An open block takes the `end` of the one around it, so the tree cannot say which lacks one.
//! Indentation can.

use analysis::Snapshot;
use hir::TextRange;
use syntax::SyntaxKind::*;
use syntax::{SyntaxNode, SyntaxToken};

use crate::text::{code_before, indent_at, line_at, next_line, parent_kind, size};
use crate::{Edit, FileOffset};

/// For a cursor that Enter has just put on a new line.
pub fn close_block(snapshot: &Snapshot, at: FileOffset) -> Option<Edit> {
    let (tree, text) = (snapshot.tree(at.file), snapshot.text(at.file));
    let line = line_at(text, at.offset);
    let last = code_before(&tree.syntax_around(at.offset), line.start())
        .filter(|_| !tree.errors().is_empty())?;
    let is_adjacent = next_line(text, last.text_range().end()) == line.start();
    let block = opened_by(&last).filter(|_| is_adjacent)?;
    let indent = indent_at(text, block.text_range().start());
    let (before, rest) = text[line].split_at((at.offset - line.start()).into());
    if !before.trim().is_empty() || !rest.chars().all(|c| " \t)}],;".contains(c)) {
        return None;
    }
    let below = next_line(text, line.end());
    let following = text[below.into()..].lines().find(|it| !it.trim().is_empty());
    let (next_indent, next) = following.map_or(("", ""), |it| (indent_at(it, 0.into()), it.trim()));
    let word = next.split(|c: char| !c.is_alphanumeric() && c != '_').next();
    let is_level = next_indent == indent;
    if next_indent.len() > indent.len()
        || is_level && matches!(word, Some("end" | "else" | "elseif"))
    {
        return None;
    }
    // The editor has moved the bracket of `f(function()` to a line of its own.
    let is_bracket_below =
        is_level && text[below.into()..].trim_start_matches([' ', '\t']).starts_with([')', '}']);
    Some(if !rest.trim().is_empty() || below == line.end() {
        Edit::replace(line, format!("{before}\n{indent}end{}", rest.trim()))
    } else if is_bracket_below {
        Edit::insert(below + size(indent.len()), "end")
    } else {
        Edit::replace(TextRange::empty(below), format!("{indent}end\n"))
    })
}

/// The statement or function whose body starts after `token`.
fn opened_by(token: &SyntaxToken) -> Option<SyntaxNode> {
    match (token.kind(), parent_kind(token)) {
        (ThenKw, MatchArm | IfExpr) => None,
        (DoKw | ThenKw, _) => token.parent(),
        _ => {
            let mut header = token.parent_ancestors().take_while(|it| it.kind() != Block);
            let function = header.find(|it| it.kind() == FunctionBody)?;
            let parameters = function.children().find(|it| it.kind() == ParamList)?;
            let is_complete = parameters.last_token()?.kind() == RParen
                && parameters.text_range().end() <= token.text_range().end();
            (is_complete && token.kind() != EndKw).then_some(function)
        }
    }
}
