//! The parts of Luau itself that StyLua cannot read: exported values, declarations and lists of
//! attributes. The first two are laid out as `local`s.

use super::*;
use crate::meaning;

impl<'a> Builder<'a> {
    pub(super) fn exported_value(&mut self, statement: Node<'a>) {
        if statement.child(ExportKw).is_none() {
            return;
        }
        self.keywords(statement, &[ExportKw, LocalKw, ConstKw], "local");
        // Sorting would move it, and the anchors would no longer be in order.
        let value = parts(statement).find(|it| it.kind() != Binding).map(first_token);
        if let Some(name) = value.filter(|it| meaning::is_importer(it.text())) {
            self.names.entry(name.range()).or_insert(name.text().len());
        }
    }

    pub(super) fn declaration(&mut self, statement: Node<'a>) {
        self.keywords(statement, &[DeclareKw], "local");
        self.empty_body(statement);
    }

    pub(super) fn extern_type(&mut self, statement: Node<'a>) {
        let last = [WithKw, NamedType, Ident].into_iter().find(|it| statement.child(*it).is_some());
        self.block_header(statement, last.unwrap_or(Ident));
        for member in parts(statement) {
            self.empty_body(member);
            let key = member.children().take_while(|it| it.kind() != Colon).last();
            if let (Property | Indexer, Some(key)) = (member.kind(), key) {
                self.verbatim(TextRange::new(member.range().start(), key.range().end()), "local _");
            }
        }
    }

    /// `@[a, b]` is laid out as one attribute.
    pub(super) fn attribute_lists(&mut self, node: Node<'a>) {
        let mut start = None;
        for token in node.children() {
            match (token.kind(), start) {
                (At, _) => start = Some(token.range().start()),
                (RBracket, Some(at)) => {
                    self.verbatim(TextRange::new(at, token.range().end()), "@_");
                    start = None;
                }
                _ => {}
            }
        }
    }

    /// Ends a function that is only declared.
    fn empty_body(&mut self, function: Node<'a>) {
        if let Some(signature) = function.child(FunctionBody) {
            self.swap(TextRange::empty(signature.range().end()), " end", "", Seam::GapBefore);
        }
    }
}
