//! The defaults of fields. They stay where they are written, inside one function that fills in a
//! table before it becomes an instance.

use hir::*;

use super::{Rewriter, quote};
use crate::shapes::{Shape, peel};

impl Rewriter<'_> {
    /// Replaces all of the declaration in `range` but its defaults. `head` comes before them.
    pub(super) fn declare_defaults(&mut self, shape: Shape<'_>, range: TextRange, head: &str) {
        let fields = self.names.temporary("fields");
        let register = self.names.support("defaults");
        let mut text = format!("{head}; {register}({}, function({fields}: any)", shape.name());
        let mut done = range.start();
        for field in &shape.record.fields {
            let Some(default) = field.default.map(|it| self.range(it)) else { continue };
            let place = format!("{fields}.{}", field.ident.name);
            self.edits.replace(
                done,
                default.start(),
                format!("{text} if {place} == nil then {place} = "),
            );
            (done, text) = (default.end(), " end;".to_owned());
        }
        self.edits.replace(done, range.end(), format!("{text} return {fields} end)"));
    }

    /// The items that apply a record's defaults to a literal, if no code has to run for that.
    pub(super) fn constant_defaults(
        &self,
        shape: Shape<'_>,
        given: impl Fn(&FieldDef) -> Option<ExprId>,
    ) -> Option<String> {
        let (declaring, mut items) = (self.program.module(shape.id.file), String::new());
        for field in &shape.record.fields {
            match (field.default, given(field)) {
                (None, _) => {}
                (_, Some(value)) => is_never_nil(self.module, value).then_some(())?,
                (Some(default), None) => {
                    let (key, value) = (field.ident.name, constant(declaring, default)?);
                    items += &format!(" {key} = {value},");
                }
            }
        }
        Some(items)
    }
}

/// The type of a field that has none written, as far as its default shows it.
pub(super) fn implied_type(module: &Module, field: &FieldDef) -> &'static str {
    match field.default.map(|default| &module[default].kind) {
        Some(ExprKind::Bool(_)) => "boolean",
        Some(ExprKind::Number(_)) => "number",
        Some(ExprKind::String(_) | ExprKind::Interpolation { .. }) => "string",
        _ => "any",
    }
}

/// The text of a value that means the same in any scope.
fn constant(module: &Module, expr: ExprId) -> Option<String> {
    match &module[peel(module, expr)].kind {
        ExprKind::Bool(value) => Some(value.to_string()),
        ExprKind::Number(value) if value.is_finite() => Some(value.to_string()),
        ExprKind::String(bytes) => Some(quote(bytes)),
        ExprKind::Table(items) if items.is_empty() => Some("{}".to_owned()),
        _ => None,
    }
}

fn is_never_nil(module: &Module, expr: ExprId) -> bool {
    use ExprKind::*;
    matches!(
        module[peel(module, expr)].kind,
        Bool(_)
            | Number(_)
            | Integer(_)
            | String(_)
            | Interpolation { .. }
            | Table(_)
            | Function(_)
    )
}
