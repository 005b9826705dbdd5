//! What a body does with a parameter that is annotated with a table type. A narrower table fits
//! that type until the body writes to it, and a record until the body needs a real table.

use diagnostics::{Diagnostic, Origin};
use hir::{ExprId, ExprKind, LocalKind, Name, TextRange};
use types::{Effect, EffectKind, Function, Kinds, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::without_parens;
use crate::report::Source;

impl Body<'_> {
    /// The position of the annotated parameter that `expr` names, if a table may be passed for it.
    fn table_parameter(&self, expr: ExprId) -> Option<u32> {
        let module = self.module;
        let ExprKind::Local(id) = module[without_parens(module, expr)].kind else { return None };
        let local = &module[id];
        let is_candidate = local.kind == LocalKind::Parameter
            && local.owner == self.function
            && local.annotation.is_some()
            && local.writes.is_empty()
            && self.types.kinds(self.cx.exprs.get(expr)?).overlaps(Kinds::TABLE)
            && !self.cx.exprs.get(expr)?.is_untyped();
        let params = &module[self.function].params;
        is_candidate.then(|| params.iter().position(|&it| it == id).map(|it| it as u32))?
    }

    fn note_effect(&mut self, expr: ExprId, kind: EffectKind, range: TextRange) {
        if let Some(param) = self.table_parameter(expr)
            && !self.owed.effects.iter().any(|it| it.param == param && it.kind == kind)
        {
            self.owed.effects.push(Effect { param, kind, origin: Some(Origin::Here(range)) });
        }
    }

    /// Notes that `value` is stored in a property or an entry of `table` that is `declared`.
    pub fn note_write(
        &mut self,
        table: ExprId,
        name: Option<Name>,
        value: TypeId,
        declared: TypeId,
        range: TextRange,
    ) {
        let types = self.types;
        if !matches!(declared, TypeId::NUMBER | TypeId::STRING | TypeId::BOOLEAN)
            && self.table_parameter(table).is_some()
            && !types.has_free_unknown(value)
        {
            let value = if name.is_some() { value } else { types.strip_nil(value) };
            self.note_effect(table, EffectKind::Write { name, value: types.sharpen(value) }, range);
        }
    }

    /// Notes that what is done with `expr` at `range` raises on a record.
    pub fn note_table_use(&mut self, expr: ExprId, range: TextRange) {
        let (module, types) = (self.module, self.types);
        let ExprKind::Local(local) = module[without_parens(module, expr)].kind else { return };
        let Some(ty) = self.cx.exprs.get(expr).filter(|_| module[local].annotation.is_some())
        else {
            return;
        };
        // A record supplies no indexer, so it cannot be here.
        if types.indexer(ty).is_some() {
            return;
        }
        self.note_effect(expr, EffectKind::NeedsTable, range);
        let initial = module[local].initializer.filter(|_| module[local].writes.is_empty());
        if let Some(record) = initial.and_then(|it| self.cx.exprs.get(it))
            && matches!(types.structure(record), Type::Record { .. })
            && types.kinds(ty) == Kinds::TABLE
        {
            let message = format!(
                "this needs a table, but {} holds the record `{}`",
                self.subject(expr),
                types.display(record)
            );
            self.report_certain(Diagnostic::new(&codes::TYPE_MISMATCH, range, message));
        }
    }

    /// Checks an argument that fits its parameter against what the callee does with it. False if
    /// that has been reported.
    pub fn check_effects(
        &mut self,
        function: &Function,
        (position, param): (usize, TypeId),
        (ty, is_loose): (TypeId, bool),
        source: Source,
    ) -> bool {
        let types = self.types;
        let Some(effects) = function.effects else { return true };
        if let Some(expr) = source.expr {
            self.note_effect(
                expr,
                EffectKind::Passes { effects, param: position as u32 },
                source.range,
            );
        }

        let stands_in = |&record: &TypeId| {
            let is_its_own =
                |&it: &TypeId| types.kinds(it) != Kinds::TABLE && types.is_subtype(record, it);
            types.is_record(record) && !types.members(param).iter().any(is_its_own)
        };
        let may_be_record = types.kinds(ty).overlaps(Kinds::RECORD | Kinds::OBJECT);
        let record =
            may_be_record.then(|| types.members(ty).iter().copied().find(stands_in)).flatten();
        if !is_loose && record.is_none() {
            return true;
        }
        let relevant =
            types.effects(effects).into_iter().filter(|it| it.param as usize == position);
        for effect in relevant {
            let (message, note) = match (effect.kind, record) {
                (EffectKind::NeedsTable, Some(record)) => (
                    format!(
                        "the function needs a real table, but `{}` is not one",
                        types.display(record)
                    ),
                    "this raises on a record",
                ),
                (EffectKind::Write { name, value }, _)
                    if let Some(message) = self.unsafe_write(ty, name, value) =>
                {
                    (message, "written here")
                }
                _ => continue,
            };
            let diagnostic = Diagnostic::new(&codes::TYPE_MISMATCH, source.range, message);
            self.report(
                effect.origin.into_iter().fold(diagnostic, |it, at| it.with_related(at, note)),
            );
            return false;
        }
        true
    }

    fn unsafe_write(&self, table: TypeId, name: Option<Name>, value: TypeId) -> Option<String> {
        let types = self.types;
        types.members(table).iter().find_map(|&table| {
            let (place, held) = match name {
                Some(name) => (format!("`{name}`"), types.member(table, name)?.write),
                None => (
                    "an entry".to_owned(),
                    types.indexer(table).map(|it| (!it.is_read_only).then_some(it.value))?,
                ),
            };
            let shown = types.display(table);
            let Some(held) = held else {
                return Some(format!(
                    "the function assigns {place}, which is read-only in `{shown}`"
                ));
            };
            let [found, wanted] = types.display_against(value, held);
            (!types.is_loose_subtype(value, held)).then(|| {
                format!(
                    "the function stores `{found}` in {place}, which is `{wanted}` in `{shown}`"
                )
            })
        })
    }
}
