//! Constructors.
//!
//! A constructor that is left alone works through the shape's own `__call`. The direct form skips
//! that call and the copy: the literal itself becomes the instance.

use hir::*;
use rustc_hash::FxHashSet;

use super::Rewriter;
use super::routes::RouteId;
use crate::shapes::{Shape, library_function, root_of};

const ONE: TextSize = TextSize::new(1);

/// A value in a constructor.
struct Entry<'a> {
    field: &'a FieldDef,
    has_key: bool,
    value: ExprId,
}

impl<'a> Rewriter<'a> {
    pub(super) fn constructor(&mut self, id: ExprId, call: &Call, is_expected: bool) {
        let (module, range) = (self.module, self.range(id));
        let is_path = matches!(module[root_of(module, call.callee)].kind, ExprKind::Local(_));
        if let Some(shape) = self.unit.shape_of(call.callee).filter(|_| call.method.is_none())
            && is_path
            && let Some(route) = self.routes.find(shape, range)
            && let shape = self.program.shape(shape)
            && let Some(entries) = entries(module, shape, call)
            && let Some(metatable) = self.metatable(route)
        {
            let storage = self.storage(shape);
            let given =
                |it: &FieldDef| entries.iter().find(|entry| entry.field == it).map(|it| it.value);
            let constants = self.constant_defaults(shape, given);
            for Entry { field, has_key, value } in entries {
                if !has_key {
                    self.edits.before(self.range(value), format!("{} = ", field.ident.name));
                }
            }
            let (mut open, mut close) = self.instance(storage, &metatable);
            if constants.is_none() {
                (open, close) = (format!("{open}{metatable}.fill("), format!("){close}"));
            }
            let constants = constants.unwrap_or_default();

            if is_expected {
                close += " :: any";
            } else if !self.starts_statement(range) {
                (open, close) = match self.type_of(route) {
                    Some(ty) => (format!("(({open}"), format!("{close} :: any) :: {ty})")),
                    None => (format!("({open}"), format!("{close} :: any)")),
                };
            }
            let mut inside = call.args_range;
            if shape.record.form != RecordForm::Parens {
                inside = self.range(call.args[0]);
                if !constants.is_empty() {
                    inside = TextRange::new(inside.start() + ONE, inside.end());
                    open = format!("{open}{{{constants}");
                }
            } else {
                if self.parse.text()[inside].starts_with('(') {
                    inside = TextRange::new(inside.start() + ONE, inside.end() - ONE);
                }
                (open, close) = (format!("{open}{{{constants} "), format!(" }}{close}"));
            }
            self.edits.replace(range.start(), inside.start(), open);
            match inside.end() == range.end() {
                true => self.edits.after(range, close),
                false => self.edits.replace(inside.end(), range.end(), close),
            }
        }
    }

    fn type_of(&self, route: RouteId) -> Option<String> {
        let route = &self.routes.all[route];
        let declaring = self.program.module(route.shape.id.file);
        let erased = |&it: &GenericId| if declaring[it].is_pack { "...any" } else { "any" };
        let args: Vec<_> = route.shape.def.generics.iter().map(erased).collect();
        let args = if args.is_empty() { String::new() } else { format!("<{}>", args.join(", ")) };
        route.names_type.then(|| format!("{}{args}", route.path))
    }
}

/// The values that go to a parameter, a field of an argument or an annotated local. Luau infers
/// nothing from their types, and may refuse them where the checker did not.
pub(super) fn expected_values(module: &Module) -> FxHashSet<ExprId> {
    let annotated = module.locals.values().filter(|local| local.annotation.is_some());
    let mut values: FxHashSet<ExprId> = annotated.filter_map(|local| local.initializer).collect();
    for expr in module.exprs.values() {
        let ExprKind::Call(call) = &expr.kind else { continue };
        for &arg in &call.args {
            values.insert(arg);
            if let ExprKind::Table(items) = &module[arg].kind
                && library_function(module, call.callee).is_none()
            {
                values.extend(items.iter().map(|item| item.value));
            }
        }
    }
    values
}

/// Pairs each value with its field, if each value fills exactly one.
fn entries<'a>(module: &Module, shape: Shape<'a>, call: &Call) -> Option<Vec<Entry<'a>>> {
    let fields = &shape.record.fields;
    let by_position = |values: &[ExprId]| {
        let spreads = values.last().is_some_and(|&last| module[last].kind.is_multiple());
        let entry = |(field, &value)| Entry { field, has_key: false, value };
        let is_exact = values.len() == fields.len() || values.len() < fields.len() && !spreads;
        is_exact.then(|| fields.iter().zip(values).map(entry).collect())
    };
    if shape.record.form == RecordForm::Parens {
        return by_position(&call.args);
    }
    let &[literal] = &*call.args else { return None };
    let ExprKind::Table(items) = &module[literal].kind else { return None };
    if !shape.is_class() && items.iter().all(|item| item.key == TableKey::Positional) {
        return by_position(&items.iter().map(|item| item.value).collect::<Vec<_>>());
    }
    let mut seen = FxHashSet::default();
    let by_name = |item: &TableItem| match item.key {
        TableKey::Named(key) if seen.insert(key.name) => {
            Some(Entry { field: shape.field(key.name)?, has_key: true, value: item.value })
        }
        _ => None,
    };
    items.iter().map(by_name).collect()
}
