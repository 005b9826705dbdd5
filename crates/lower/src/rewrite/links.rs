//! Fields such as `next: Node?`, which linked structures read and write while they are nil.
//!
//! To a table, a nil field is an absent key, so each such access would call the function that raises
//! for unknown keys. Where the checker knows the record, `rawget` and `rawset` go round it.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Rewriter, quote};
use crate::facts::is_link;

#[derive(Clone, Copy)]
pub(super) enum Link {
    Read,
    /// A read that a test has shown not to be nil. Luau cannot follow that test once it is rewritten.
    Narrowed,
    /// The one target of an assignment of this value.
    Write(ExprId),
}

impl Rewriter<'_> {
    pub(super) fn links(&self) -> FxHashMap<ExprId, Link> {
        let (module, mut links) = (self.module, FxHashMap::default());
        if self.facts.links.is_empty() || !self.mentions_records() {
            return links;
        }
        for stmt in module.stmts.values() {
            if let StmtKind::Assign { targets, values } = &stmt.kind
                && let (&[target], &[value]) = (&**targets, &**values)
                && self.link_field(target).is_some_and(|field| !field.is_read_only)
            {
                links.insert(target, Link::Write(value));
            }
        }
        let assigned = self.places();
        for (id, _) in module.exprs.iter().filter(|(id, _)| !assigned.contains(id)) {
            if self.link_field(id).is_some() {
                let may_be_nil = self.inferred(id).is_some_and(|(types, ty)| types.is_optional(ty));
                links.insert(id, if may_be_nil { Link::Read } else { Link::Narrowed });
            }
        }
        links
    }

    fn link_field(&self, expr: ExprId) -> Option<FieldDef> {
        let ExprKind::Field { base, field } = self.module[expr].kind else { return None };
        let shape = self.facts.links.contains(&field.name).then(|| self.inferred_shape(base))??;
        let is_link = |it: &FieldDef| is_link(self.program.module(shape.id.file), it);
        shape.field(field.name).copied().filter(is_link)
    }

    /// Gives each statement that starts with a read a block of its own, since it now starts with `(`.
    pub(super) fn fence_reads(&mut self, links: &FxHashMap<ExprId, Link>) {
        let reads = links.iter().filter(|(_, link)| !matches!(link, Link::Write(_)));
        let ranges = reads.map(|(&id, _)| self.range(id)).filter(|&it| self.starts_statement(it));
        let stmts: FxHashSet<StmtId> = ranges.filter_map(|it| self.enclosing(it).next()).collect();
        stmts.into_iter().for_each(|stmt| self.edits.wrap(self.module[stmt].range, "do ", " end"));
    }

    pub(super) fn link(&mut self, id: ExprId, link: Link) {
        let ExprKind::Field { base, field } = self.module[id].kind else { return };
        let (range, base_end, key) = (self.range(id), self.range(base).end(), quote(&*field.name));
        match link {
            Link::Narrowed => self.edits.wrap(range, "(", " :: any)"),
            Link::Read => {
                self.edits.before(range, format!("({}(", self.names.global("rawget")));
                self.edits.replace(base_end, range.end(), format!(" :: any, {key}) :: any)"));
            }
            Link::Write(value) => {
                // The parentheses make a call give exactly one value.
                let is_call = self.module[value].kind.is_multiple();
                let ((open, close), value) =
                    (if is_call { ("(", "))") } else { ("", ")") }, self.range(value));
                let open_call = self.names.global("rawset") + "(";
                self.edits.wrap(range.cover(value), open_call, close);
                self.edits.replace(base_end, value.start(), format!(" :: any, {key}, {open}"));
            }
        }
    }
}
