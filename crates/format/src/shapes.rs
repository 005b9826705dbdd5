//! Tells a constructor, `Point { 1, 2 }`, which keeps its braces, from any other call with a table,
//! to which StyLua adds parentheses. It goes by names, so formatting needs no types.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use syntax::SyntaxKind::*;
use syntax::{Node, Parse};

use crate::{Required, nodes};

/// The records and classes of the modules that a file requires, read when first needed.
pub struct Imported<'a> {
    required: Required<'a>,
    names: OnceCell<FxHashSet<String>>,
}

impl<'a> Imported<'a> {
    pub fn new(required: Required<'a>) -> Imported<'a> {
        Imported { required, names: OnceCell::new() }
    }

    fn names(&self) -> &FxHashSet<String> {
        self.names.get_or_init(|| {
            let mut names = FxHashSet::default();
            for text in (self.required)().iter().filter(|text| may_declare(text)) {
                names.extend(declared(&syntax::parse(text)).into_iter().map(str::to_owned));
            }
            names
        })
    }
}

pub struct Shapes<'a> {
    declared: FxHashSet<&'a str>,
    /// Whether StyLua could not have formatted the file, so that there is no output to agree with.
    is_beyond_luau: bool,
    imported: &'a Imported<'a>,
}

impl<'a> Shapes<'a> {
    pub fn of(source: &'a Parse, imported: &'a Imported<'a>) -> Shapes<'a> {
        let kinds = [RecordStmt, ClassStmt, MatchStmt, WithExpr];
        let is_beyond_luau = kinds.into_iter().any(|kind| source.count(kind..=kind) > 0);
        Shapes { declared: declared(source), is_beyond_luau, imported }
    }

    pub fn includes(&self, callee: Node<'_>) -> bool {
        let name = callee.child(Ident).filter(|_| matches!(callee.kind(), NameExpr | FieldExpr));
        name.map(Node::text).is_some_and(|name| {
            self.declared.contains(name)
                || self.is_beyond_luau && name.starts_with(|first: char| first.is_ascii_uppercase())
                || self.imported.names().contains(name)
        })
    }
}

fn declared(parse: &Parse) -> FxHashSet<&str> {
    let mut names = FxHashSet::default();
    if parse.count(RecordStmt..=ClassStmt) > 0 {
        nodes::visit(nodes::root(parse), &mut |node| {
            if matches!(node.kind(), RecordStmt | ClassStmt) {
                names.extend(node.child(Ident).map(Node::text));
            }
        });
    }
    names
}

/// Spares most modules a parse.
fn may_declare(text: &str) -> bool {
    let is_word =
        |(at, word): (usize, &str)| text[at + word.len()..].starts_with(char::is_whitespace);
    text.match_indices("record").chain(text.match_indices("class")).any(is_word)
}
