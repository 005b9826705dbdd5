//! Turns the `setmetatable` idiom into a record:
//!
//! ```text
//! local Point = {}                           record Point = { x: number }
//! Point.__index = Point                 =>
//! ... setmetatable({ x = x }, Point)         ... Point { x = x }
//! ```
//!
//! A table allows much that a record raises on, so it is offered only if `uses` can follow the class
//! and every instance, through the workspace, to uses that mean the same on both.

mod uses;

use hir::*;
use project::File;
use types::TypeId;

use super::Action;
use crate::Edit;
use crate::semantics::{Semantics, global_call};
use crate::text::{indent_at, indent_unit, line_at, line_before, next_line};

struct Class {
    local: LocalId,
    /// `local Point = {}`
    declaration: TextRange,
    /// `Point.__index = Point`
    index: TextRange,
    /// The `__index` in it, which tells this class's tables from all others.
    index_name: TextRange,
    /// `type Point = ...`, which the record replaces.
    alias: Option<(TypeDefId, TextRange)>,
    constructions: Vec<Construction>,
}

/// `setmetatable({ ... }, Point)`
struct Construction {
    call: ExprId,
    table: ExprId,
    /// Its keys, then those of `folded`.
    fields: Vec<(Name, ExprId)>,
    /// The lines `self.x = x` that directly follow `local self = setmetatable({}, Point)`.
    folded: Vec<(TextRange, Ident)>,
}

pub fn action(sema: &Semantics<'_>, workspace: &[File], range: TextRange) -> Option<Action> {
    let class = find_class(sema, range).filter(|_| sema.module.errors.is_empty())?;
    let mut fields: Vec<(Name, Vec<TypeId>)> = Vec::new();
    let built = class.constructions.iter().flat_map(|it| it.fields.iter().copied());
    for (name, value) in built.chain(uses::check(sema, workspace, &class)?) {
        let ty = sema.inference.expr(value).unwrap_or(TypeId::ERROR);
        match fields.iter_mut().find(|field| field.0 == name) {
            Some(field) => field.1.push(ty),
            None => fields.push((name, vec![ty])),
        }
    }
    let fields: Vec<_> =
        fields.iter().map(|(name, values)| field(sema, &class, *name, values)).collect();

    let (text, name) = (sema.text, sema.module[class.local].ident.name);
    let body = match fields.join(", ") {
        line if line.is_empty() => "{}".to_owned(),
        line if line.len() <= 60 => format!("{{ {line} }}"),
        _ => {
            let (indent, unit) = (indent_at(text, class.declaration.start()), indent_unit(text));
            let lines: String = fields.iter().map(|it| format!("{indent}{unit}{it},\n")).collect();
            format!("{{\n{lines}{indent}}}")
        }
    };
    let export =
        if class.alias.is_some_and(|it| sema.module[it.0].is_exported) { "export " } else { "" };
    let mut edits =
        vec![Edit::replace(class.declaration, format!("{export}record {name} = {body}"))];
    edits.extend(
        [class.index].into_iter().chain(class.alias.map(|it| it.1)).map(|it| remove(text, it)),
    );
    class.constructions.iter().for_each(|it| construct(sema, name, it, &mut edits));
    Some(Action::rewrite(format!("Convert `{name}` to a record"), edits))
}

fn find_class(sema: &Semantics<'_>, range: TextRange) -> Option<Class> {
    let module = &*sema.module;
    let top = || module[module.root].body.stmts.iter().map(|&it| &module[it]);
    top().collect::<Vec<_>>().windows(2).find_map(|pair| {
        let (StmtKind::Local { locals, values }, StmtKind::Assign { targets, values: sources }) =
            (&pair[0].kind, &pair[1].kind)
        else {
            return None;
        };
        let (&[local], &[value], &[target], &[source]) =
            (&**locals, &**values, &**targets, &**sources)
        else {
            return None;
        };
        let ExprKind::Field { base, field } = module[target].kind else { return None };
        let is_class = |it: ExprId| module[it].kind == ExprKind::Local(local);
        let variable = &module[local];
        let is_idiom = matches!(&module[value].kind, ExprKind::Table(items) if items.is_empty())
            && field.name == name!("__index")
            && is_class(base)
            && is_class(source)
            && variable.writes.is_empty()
            && variable.annotation.is_none()
            && !variable.is_exported;
        pair[0].range.cover(pair[1].range).intersect(range).filter(|_| is_idiom)?;

        let alias = top().find_map(|stmt| match stmt.kind {
            StmtKind::TypeDef(def) if module[def].ident.name == variable.ident.name => {
                Some((def, stmt.range))
            }
            _ => None,
        });
        let is_plain =
            |def: &TypeDef| matches!(def.kind, TypeDefKind::Alias(_)) && def.generics.is_empty();
        let calls = module.exprs.iter().filter(|(id, expr)| {
            matches!(global_call(module, *id, "setmetatable"), Some(&[_, class]) if is_class(class))
                && !alias.is_some_and(|it| it.1.contains_range(expr.range))
        });
        let constructions: Vec<_> =
            calls.map(|it| construction(sema, it.0)).collect::<Option<_>>()?;
        (!constructions.is_empty() && alias.is_none_or(|it| is_plain(&module[it.0]))).then_some(
            Class {
                local,
                declaration: pair[0].range,
                index: pair[1].range,
                index_name: field.range,
                alias,
                constructions,
            },
        )
    })
}

fn construction(sema: &Semantics<'_>, call: ExprId) -> Option<Construction> {
    let (module, text) = (&*sema.module, sema.text);
    let table = global_call(module, call, "setmetatable")?[0];
    let ExprKind::Table(items) = &module[table].kind else { return None };
    let named = items.iter().map(|item| match item.key {
        TableKey::Named(key) => Some((key.name, item.value)),
        _ => None,
    });
    let (mut fields, mut folded): (Vec<_>, _) = (named.collect::<Option<_>>()?, Vec::new());
    let variable = module.locals.iter().find(|it| {
        it.1.initializer == Some(call) && it.1.scope.start() == module[call].range.end()
    });
    let Some((variable, local)) = variable.filter(|_| items.is_empty()) else {
        return Some(Construction { call, table, fields, folded });
    };
    let body = module[local.owner].body.stmts.iter().map(|&it| &module[it]);
    for stmt in body.skip_while(|it| it.range.end() != module[call].range.end()).skip(1) {
        let StmtKind::Assign { targets, values } = &stmt.kind else { break };
        let (&[target], &[value]) = (&**targets, &**values) else { break };
        let ExprKind::Field { base, field } = module[target].kind else { break };
        let reads_it = |it: &Expr| {
            it.kind == ExprKind::Local(variable) && module[value].range.contains_range(it.range)
        };
        if module[base].kind != ExprKind::Local(variable)
            || module.exprs.values().any(reads_it)
            || fields.iter().any(|known| known.0 == field.name)
            || !has_own_lines(text, stmt.range)
        {
            break;
        }
        fields.push((field.name, value));
        folded.push((stmt.range, field));
    }
    Some(Construction { call, table, fields, folded })
}

/// Whether nothing but a line comment shares its lines.
fn has_own_lines(text: &str, range: TextRange) -> bool {
    let after = text[TextRange::new(range.end(), line_at(text, range.end()).end())].trim();
    line_before(text, range.start()).trim().is_empty()
        && (after.is_empty() || after.starts_with("--") && !after.starts_with("--["))
}

/// With the type that the alias gave it, or else that of its values, if that can be written.
fn field(sema: &Semantics<'_>, class: &Class, name: Name, values: &[TypeId]) -> String {
    let (module, types) = (&*sema.module, sema.types());
    let in_alias = module
        .type_refs
        .values()
        .filter(|it| class.alias.is_some_and(|alias| alias.1.contains_range(it.range)));
    let mut tables = in_alias.filter_map(|it| match &it.kind {
        TypeRefKind::Table(table) => Some(table),
        _ => None,
    });
    // An arena has each type after its parts, so the last is the outermost.
    let declared =
        tables.next_back().and_then(|table| table.props.iter().find(|it| it.ident.name == name));
    let inferred = || {
        let is_always_given =
            class.constructions.iter().all(|it| it.fields.iter().any(|it| it.0 == name));
        let ty = types.join_all(values.iter().map(|&it| types.widen(it)));
        // A variable or an empty table shows only some of what the field may hold.
        let is_vague = |&it: &TypeId| {
            types.has_variable(it)
                || types.table_view(types.resolve(it)).is_some_and(|it| it.is_literal())
        };
        let ty = Some(ty).filter(|&ty| ty != TypeId::NIL && !values.iter().any(is_vague))?;
        sema.annotation(
            if is_always_given { ty } else { types.optional(ty) },
            class.declaration.start(),
        )
    };
    match declared.map(|it| sema.text[module[it.ty].range].to_owned()).or_else(inferred) {
        Some(ty) => format!("{name}: {ty}"),
        None => name.to_string(),
    }
}

fn construct(sema: &Semantics<'_>, name: Name, construction: &Construction, edits: &mut Vec<Edit>) {
    let (text, call, table) =
        (sema.text, sema.module[construction.call].range, sema.module[construction.table].range);
    let Some(&(last, _)) = construction.folded.last() else {
        edits.push(Edit::replace(TextRange::new(call.start(), table.start()), format!("{name} ")));
        return edits.push(Edit::replace(TextRange::new(table.end(), call.end()), ""));
    };
    // The lines stay where they are, so their comments do too.
    edits.push(Edit::replace(call, format!("{name} {{")));
    for &(stmt, field) in &construction.folded {
        edits.push(Edit::replace(
            TextRange::new(stmt.start(), field.range.start()),
            indent_unit(text),
        ));
        edits.push(Edit::insert(stmt.end(), ","));
    }
    edits.push(Edit::insert(
        next_line(text, last.end()),
        format!("{}}}\n", indent_at(text, call.start())),
    ));
}

fn remove(text: &str, stmt: TextRange) -> Edit {
    let lines = TextRange::new(line_at(text, stmt.start()).start(), next_line(text, stmt.end()));
    let is_alone = text[lines].trim().trim_end_matches(';') == &text[stmt];
    let semicolon = TextSize::new(text[stmt.end().into()..].starts_with(';').into());
    Edit::replace(
        if is_alone { lines } else { TextRange::new(stmt.start(), stmt.end() + semicolon) },
        "",
    )
}
