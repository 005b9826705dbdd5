//! A table where a record is expected: pass it to the record's constructor.

use hir::{ExprKind, RecordForm, TextRange};
use types::{Kinds, Type};

use super::Action;
use crate::Edit;
use crate::occurrence::item_key;
use crate::semantics::Semantics;

pub fn action(sema: &Semantics<'_>, range: TextRange) -> Option<Action> {
    let (module, types) = (&*sema.module, sema.types());
    // The innermost first. The literal of a constructor has no type of its own, so it never counts.
    let mut touched = module.exprs.iter().filter(|it| it.1.range.intersect(range).is_some());
    touched.find_map(|(id, expr)| {
        let (actual, expected) = (sema.inference.expr(id)?, sema.inference.expected(id)?);
        if types.kinds(actual) != Kinds::TABLE || types.is_subtype(actual, expected) {
            return None;
        }
        let given = types.all_props(actual);
        let records =
            sema.holders(expected).into_iter().filter_map(|it| match types.structure(it) {
                &Type::Record { def, .. } => Some((def, types.record_fields(it)?)),
                _ => None,
            });
        let shared = |fields: &types::Table| {
            given.iter().filter(|it| fields.props.get(it.name).is_some()).count()
        };
        let (def, fields) = records.rev().max_by_key(|it| shared(&it.1))?;
        let shape = sema.shape_path(def, expr.range.start())?;
        let written = &sema.text[expr.range];
        let built = match (types.record_def(def).form, &expr.kind) {
            (RecordForm::Parens, ExprKind::Table(items)) => {
                let value = |name| {
                    items.iter().find(|it| item_key(module, it).is_some_and(|key| key.name == name))
                };
                let values: Option<Vec<_>> = fields
                    .props
                    .iter()
                    .map(|it| Some(&sema.text[module[value(it.name)?.value].range]))
                    .collect();
                format!("{shape}({})", values.filter(|it| it.len() == items.len())?.join(", "))
            }
            (RecordForm::Parens, _) => return None,
            (_, ExprKind::Table(_)) => format!("{shape} {written}"),
            _ => format!("{shape}({written})"),
        };
        // `draw { ... }` needs parentheses now.
        let callee_end = module.exprs.values().find_map(|it| match &it.kind {
            ExprKind::Call(call) if call.args_range == expr.range => Some(hir::TextSize::of(
                sema.text[..expr.range.start().into()].trim_end_matches(' '),
            )),
            _ => None,
        });
        let edit = match callee_end {
            Some(start) => Edit::replace(expr.range.cover_offset(start), format!("({built})")),
            None => Edit::replace(expr.range, built),
        };
        Some(Action::fix(format!("Wrap in the constructor of `{shape}`"), vec![edit]))
    })
}
