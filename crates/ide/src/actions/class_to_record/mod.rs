//! Turns the `setmetatable` idiom into a record:
//!
//! ```text
//! local Point = {}                           record Point = { x: number }
//! Point.__index = Point                 =>
//! ... setmetatable({ x = x }, Point)         ... Point { x = x }
//! ```
//!
//! A table allows much that a record raises on, so `uses` follows the class and its instances through
//! the workspace. The result is then checked, and written with fewer types if that finds an error.

mod class;
mod instances;
mod uses;

use class::{Class, Construction};
use hir::*;
use project::File;
use types::TypeId;

use super::statements::{remove, statement_around};
use super::{Action, Refactor};
use crate::Edit;
use crate::semantics::{Semantics, bare};
use crate::text::{indent_at, indent_unit, next_line};
use crate::trial::{Trial, position};

/// The use that prevents a conversion, as a sentence.
struct Obstacle(String);

impl Obstacle {
    fn at(sema: &Semantics<'_>, range: TextRange, why: &str) -> Obstacle {
        Obstacle(format!("{} {why}", position(sema.snapshot, sema.file, range.start())))
    }
}

/// Which types the fields get.
#[derive(Clone, Copy, PartialEq)]
enum Typing {
    /// Those that are written or inferred. The casts around a construction go.
    Inferred,
    Written,
    Untyped,
}

pub fn action(sema: &Semantics<'_>, workspace: &[File], range: TextRange) -> Option<Action> {
    let class = Class::at(&sema.module, range).filter(|_| sema.module.errors.is_empty())?;
    let title = format!("Convert `{}` to a record", sema.module[class.local].ident.name);
    let action = Action::refactor(Refactor::Rewrite, title, Vec::new());
    Some(match convert(sema, workspace, &class) {
        Ok(edits) => {
            let (own, elsewhere): (Vec<_>, _) = edits.into_iter().partition(|it| it.0 == sema.file);
            Action { edits: own.into_iter().map(|it| it.1).collect(), elsewhere, ..action }
        }
        Err(Obstacle(why)) => Action { obstacle: Some(why), ..action },
    })
}

fn convert(
    sema: &Semantics<'_>,
    workspace: &[File],
    class: &Class,
) -> Result<Vec<(File, Edit)>, Obstacle> {
    let constructions = class.constructions(sema)?;
    let survey = uses::survey(sema, workspace, class, &constructions)?;
    let (mut trial, mut error) = (Trial::new(sema.snapshot, workspace), String::new());
    for typing in [Typing::Inferred, Typing::Written, Typing::Untyped] {
        let writer = Writer { sema, class, fields: &survey.fields, typing };
        let own = writer.edits(&constructions).into_iter().map(|edit| (sema.file, edit));
        let edits: Vec<_> = own.chain(survey.edits.iter().cloned()).collect();
        match trial.new_error(&edits) {
            Some(found) => error = found,
            None => return Ok(edits),
        }
    }
    Err(Obstacle(format!("it would add an error at {error}")))
}

struct Writer<'a> {
    sema: &'a Semantics<'a>,
    class: &'a Class,
    fields: &'a [(Name, Vec<TypeId>)],
    typing: Typing,
}

impl Writer<'_> {
    fn edits(&self, constructions: &[Construction]) -> Vec<Edit> {
        let (module, text, class) = (&*self.sema.module, self.sema.text, self.class);
        let mut edits = Vec::new();
        let given: Vec<_> = constructions.iter().map(|it| self.construct(it, &mut edits)).collect();
        let field = |(name, values): &(Name, Vec<TypeId>)| {
            let is_always_given = given.iter().all(|it| it.contains(name));
            let written = self.written_type(*name).map(|it| text[module[it].range].to_owned());
            match written.or_else(|| self.inferred_type(values, is_always_given)) {
                Some(ty) => format!("{name}: {ty}"),
                None => name.to_string(),
            }
        };
        let fields: Vec<_> = self.fields.iter().map(field).collect();
        let body = match fields.join(", ") {
            line if line.is_empty() => "{}".to_owned(),
            line if line.len() <= 60 && !line.contains('\n') => format!("{{ {line} }}"),
            _ => {
                let unit = indent_unit(text);
                let lines: String = fields.iter().map(|it| format!("{unit}{it},\n")).collect();
                format!("{{\n{lines}}}")
            }
        };
        let head = match class.alias.map(|(def, stmt)| (&module[def], stmt)) {
            Some((def @ &TypeDef { kind: TypeDefKind::Alias(aliased), .. }, stmt)) => {
                edits.push(remove(text, stmt));
                let named =
                    &text[TextRange::new(def.ident.range.start(), module[aliased].range.start())];
                let named = named.rsplit_once('=').map_or(named, |it| it.0).trim_end();
                format!("{}record {named}", if def.is_exported { "export " } else { "" })
            }
            _ => format!("record {}", module[class.local].ident.name),
        };
        edits.push(Edit::replace(class.declaration, format!("{head} = {body}")));
        edits.push(remove(text, class.index));
        edits
    }

    fn written_type(&self, field: Name) -> Option<TypeRefId> {
        let mut props =
            self.class.declared_tables(&self.sema.module).into_iter().flat_map(|it| &it.props);
        props.find(|it| it.ident.name == field && self.typing != Typing::Untyped).map(|it| it.ty)
    }

    fn inferred_type(&self, values: &[TypeId], is_always_given: bool) -> Option<String> {
        let types = self.sema.types();
        // A variable or an empty table shows only some of what the field may hold.
        let is_vague = |&it: &TypeId| {
            types.has_variable(it)
                || types.is_lenient(it)
                || types.table_view(types.resolve(it)).is_some_and(|it| it.is_literal())
        };
        let ty = types.join_all(values.iter().map(|&it| types.widen(it)));
        if self.typing != Typing::Inferred || ty == TypeId::NIL || values.iter().any(is_vague) {
            return None;
        }
        let ty = if is_always_given { ty } else { types.optional(ty) };
        self.sema.annotation(ty, self.class.declaration.start())
    }

    /// `expr` with the parentheses and casts around it.
    fn with_casts(&self, expr: ExprId) -> ExprId {
        let module = &*self.sema.module;
        let around = module.exprs.iter().filter(|it| bare(module, it.0) == expr);
        around.max_by_key(|it| it.1.range.len()).map_or(expr, |it| it.0)
    }

    /// Rewrites one construction, and gives the fields that it then has.
    fn construct(&self, construction: &Construction, edits: &mut Vec<Edit>) -> Vec<Name> {
        let (module, text) = (&*self.sema.module, self.sema.text);
        let (name, table) = (module[self.class.local].ident.name, module[construction.table].range);
        let tidy = |it| if self.typing == Typing::Inferred { self.with_casts(it) } else { it };
        let mut value = tidy(construction.call);
        if let Some(holder) = construction.holder {
            let call = module[value].range;
            edits.push(match statement_around(module, call) {
                Some(stmt) if stmt.range == call => remove(text, call),
                _ => Edit::replace(call, &*module[holder].ident.name),
            });
            value = tidy(construction.table);
        }
        let (whole, folded) =
            (module[value].range, construction.assignments_after(self.sema, value));
        let given = construction.fields.iter().map(|it| it.0);
        let given: Vec<_> = given.chain(folded.iter().map(|it| it.field.name)).collect();
        // A field that is assigned later keeps the type that was written for it.
        let needs_value = |field: &Name| {
            let ty = self.written_type(*field).and_then(|it| self.sema.inference.annotation(it));
            !given.contains(field) && ty.is_some_and(|it| !self.sema.types().admits_nil(it))
        };
        let (indent, unit) = (indent_at(text, whole.start()), indent_unit(text));
        let is_spread = !folded.is_empty() || text[table].contains('\n');
        let gap = if is_spread { format!("\n{indent}{unit}") } else { " ".to_owned() };
        let late = self.fields.iter().map(|it| it.0).filter(needs_value);
        let opening =
            late.fold(format!("{name} {{"), |all, it| format!("{all}{gap}{it} = nil :: any,"));
        let Some(last) = folded.last() else {
            let opening = match opening.strip_suffix(',').filter(|_| &text[table] == "{}") {
                Some(fields) => format!("{fields} "),
                None => opening,
            };
            edits.push(Edit::replace(
                TextRange::new(whole.start(), table.start() + TextSize::new(1)),
                opening,
            ));
            edits.push(Edit::replace(TextRange::new(table.end(), whole.end()), ""));
            return given;
        };
        // The lines stay where they are, so their comments do too.
        edits.push(Edit::replace(whole, opening));
        for line in &folded {
            edits.push(Edit::replace(
                TextRange::new(line.stmt.start(), line.field.range.start()),
                unit,
            ));
            edits.push(Edit::insert(line.stmt.end(), ","));
        }
        edits.push(Edit::insert(next_line(text, last.stmt.end()), format!("{indent}}}\n")));
        given
    }
}
