//! How an instance holds its fields. `declare` in the support module makes the same choice.
//!
//! Plain Luau can refuse a write to a key only by freezing the whole table. That costs time, so a
//! script that provably never tries to write a `read` field does without.

use hir::*;
use rustc_hash::FxHashSet;
use types::Kinds;

use super::Rewriter;
use crate::shapes::{Shape, access, count_returns, global, targets};

/// The globals through which no value reaches other code.
const SELF_CONTAINED: &str = "assert bit32 buffer class coroutine error gcinfo getmetatable integer \
    ipairs math next os pairs pcall print rawequal rawget rawlen rawset record select setmetatable \
    string table tonumber tostring type typeof unpack utf8 vector xpcall";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Storage {
    Plain,
    /// All fields are `read`.
    Frozen,
    /// Some are. The table is plain, and assignments have guards.
    Guarded,
}

impl Rewriter<'_> {
    pub(super) fn storage(&self, shape: Shape<'_>) -> Storage {
        let fields = &shape.record.fields;
        match fields.iter().filter(|field| field.is_read_only).count() {
            0 => Storage::Plain,
            _ if shape.id.file == self.unit.file && self.unprotected.contains(&shape.id.def) => {
                Storage::Plain
            }
            count if count == fields.len() => Storage::Frozen,
            _ => Storage::Guarded,
        }
    }

    /// The text to put around a table literal to make it an instance.
    pub(super) fn instance(&mut self, storage: Storage, metatable: &str) -> (String, String) {
        match storage {
            Storage::Frozen => (format!("{metatable}.freeze("), ")".to_owned()),
            _ => (format!("{}(", self.names.global("setmetatable")), format!(", {metatable})")),
        }
    }

    /// The records whose `read` fields no assignment can reach.
    pub(super) fn unwritten_records(&self) -> FxHashSet<TypeDefId> {
        let module = self.module;
        let has_read_field = |it: &Shape<'_>| it.record.fields.iter().any(|it| it.is_read_only);
        let shapes = self.unit.declared().map(|id| self.program.shape(id));
        let shapes: Vec<_> = shapes.filter(has_read_field).collect();
        if shapes.is_empty() || !self.is_self_contained() {
            return FxHashSet::default();
        }
        let mut written = FxHashSet::default();
        for &target in module.stmts.values().flat_map(targets) {
            match (access(module, target), &module[target].kind) {
                (Some((_, Some(name))), _) => drop(written.insert(name)),
                (_, &ExprKind::Index { base, key })
                    if self.kinds(key).overlaps(Kinds::STRING) && !self.is_surely_table(base) =>
                {
                    return FxHashSet::default();
                }
                _ => {}
            }
        }
        let is_written = |it: &FieldDef| it.is_read_only && written.contains(&it.ident.name);
        let unwritten = shapes.iter().filter(|shape| !shape.record.fields.iter().any(is_written));
        unwritten.map(|shape| shape.id.def).collect()
    }

    fn is_self_contained(&self) -> bool {
        let module = self.module;
        let is_harmless = |name| SELF_CONTAINED.split(' ').any(|it| it == name);
        module.exports.is_empty()
            && module.global_writes.is_empty()
            && count_returns(module, &module[module.root].body) == 0
            && module.exprs.iter().filter_map(|(id, _)| global(module, id)).all(is_harmless)
    }

    /// A table type that is written out may describe a record, but one with an indexer cannot.
    pub(super) fn is_surely_table(&self, expr: ExprId) -> bool {
        self.mode == Mode::Strict && self.kinds(expr) == Kinds::TABLE || self.is_table_literal(expr)
    }

    /// Whether it is a table literal, or a local that always holds one.
    pub(super) fn is_table_literal(&self, expr: ExprId) -> bool {
        let module = self.module;
        let value = match module[expr].kind {
            ExprKind::Local(local) if module[local].writes.is_empty() => module[local].initializer,
            _ => Some(expr),
        };
        let value = value.map(|value| &module[crate::shapes::peel(module, value)].kind);
        matches!(value, Some(ExprKind::Table(_)))
    }
}
