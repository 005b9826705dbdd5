//! Adds the required fields that a constructor or a table lacks, each with a value of its type.

use hir::{ExprKind, TableKey, TextRange, TextSize};
use types::{Kinds, Prop, Type, TypeId};

use super::Action;
use crate::Edit;
use crate::occurrence::item_key;
use crate::semantics::Semantics;
use crate::text::{code_before, indent_at, indent_unit, key, line_at, line_before, quoted};

pub fn action(sema: &Semantics<'_>, range: TextRange) -> Option<Action> {
    let (module, types) = (&*sema.module, sema.types());
    let mut touched = module.exprs.iter().filter(|it| it.1.range.intersect(range).is_some());
    touched.find_map(|(id, expr)| {
        // The cursor may be on the record's name.
        let table = match &expr.kind {
            ExprKind::Call(call)
                if call.args.len() == 1 && module[call.args[0]].range == call.args_range =>
            {
                call.args[0]
            }
            _ => id,
        };
        let ExprKind::Table(items) = &module[table].kind else { return None };
        let [holder] = sema.key_holders(table)[..] else { return None };
        let fields = match types.record_fields(holder) {
            Some(_) => types.constructor_fields(holder).into_iter().collect(),
            None if types.kinds(holder) == Kinds::TABLE => types.all_props(holder),
            None => return None,
        };
        let is_record = types.kinds(holder) != Kinds::TABLE;
        let is_positional =
            is_record && items.first().is_some_and(|it| it.key == TableKey::Positional);
        let is_missing = |field: &&Prop| {
            !types.admits_nil(field.ty())
                && !items
                    .iter()
                    .any(|it| item_key(module, it).is_some_and(|key| key.name == field.name))
        };
        let start = expr.range.start();
        let added: Vec<_> = if is_positional {
            let count = fields.iter().rposition(|it| is_missing(&it))? + 1;
            fields
                .iter()
                .take(count)
                .skip(items.len())
                .map(|it| value_for(sema, it, start))
                .collect()
        } else {
            let item = |it: &Prop| format!("{} = {}", key(&it.name), value_for(sema, it, start));
            fields.iter().filter(is_missing).map(item).collect()
        };
        let edits = append(sema, module[table].range, &added)?;
        Some(Action::fix("Fill in the missing fields", edits))
    })
}

/// A local of the field's name and type, or else the plainest value that fits.
fn value_for(sema: &Semantics<'_>, field: &Prop, offset: TextSize) -> String {
    let (types, ty) = (sema.types(), field.ty());
    let local =
        sema.locals_at(offset).into_iter().find(|&it| sema.module[it].ident.name == field.name);
    if local.and_then(|it| sema.inference.local(it)).is_some_and(|it| types.is_subtype(it, ty)) {
        return field.name.to_string();
    }
    let plain =
        sema.holders(ty).into_iter().find_map(|it| match (types.structure(it), types.kinds(it)) {
            _ if types.admits_nil(ty) => Some("nil".to_owned()),
            (Type::String(text), _) => Some(quoted(text)),
            (_, Kinds::STRING) => Some("\"\"".to_owned()),
            (_, Kinds::NUMBER) => Some("0".to_owned()),
            (_, Kinds::INTEGER) => Some("0i".to_owned()),
            (_, Kinds::TRUE) => Some("true".to_owned()),
            _ if types.is_subtype(TypeId::FALSE, it) => Some("false".to_owned()),
            (Type::Table(table), _) if table.props.iter().all(|it| types.admits_nil(it.ty())) => {
                Some("{}".to_owned())
            }
            _ => None,
        });
    plain.unwrap_or_else(|| {
        format!("error(\"`{}` needs a value\")", crate::text::escaped(&field.name, '"'))
    })
}

/// Adds items at the end of a table, on lines of their own if its `}` has one.
fn append(sema: &Semantics<'_>, table: TextRange, items: &[String]) -> Option<Vec<Edit>> {
    let text = sema.text;
    if items.is_empty() || !text[table].ends_with('}') {
        return None;
    }
    let closer = table.end() - TextSize::of('}');
    let last = code_before(&sema.tree().syntax(), closer)?;
    let (end, comma) =
        (last.text_range().end(), if matches!(last.text(), "{" | "," | ";") { "" } else { "," });
    if !line_before(text, closer).trim().is_empty() {
        let space = if end == closer { " " } else { "" };
        return Some(vec![Edit::insert(end, format!("{comma} {}{space}", items.join(", ")))]);
    }
    let indent = format!("{}{}", indent_at(text, closer), indent_unit(text));
    let lines: String = items.iter().map(|item| format!("{indent}{item},\n")).collect();
    let comma = (!comma.is_empty()).then(|| Edit::insert(end, comma));
    Some(comma.into_iter().chain([Edit::insert(line_at(text, closer).start(), lines)]).collect())
}
