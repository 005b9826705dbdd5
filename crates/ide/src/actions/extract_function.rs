//! Moves the selected statements into a function, above the top-level statement that holds them. The
//! variables that they use go in as parameters, and those that they set come back as results.

use hir::*;

use super::statements::{blocks, reindented, trimmed, unused_name};
use super::{Action, Refactor};
use crate::Edit;
use crate::calls::as_call;
use crate::occurrence::Site;
use crate::semantics::{Semantics, bare, global_call, local_of};
use crate::text::{above_comments, indent_at, indent_unit};

/// Where the author wrote no type, a longer one would bury the header.
const LONGEST_GUESS: usize = 40;

#[derive(Default)]
struct Variables {
    /// With the first expression that mentions each.
    inputs: Vec<(LocalId, Option<ExprId>)>,
    assigned: Vec<LocalId>,
    /// Declared in the selection, and used after it.
    declared: Vec<LocalId>,
}

pub fn action(sema: &Semantics<'_>, range: TextRange) -> Option<Action> {
    let (module, text) = (&*sema.module, sema.text);
    let range = selected_statements(sema, trimmed(text, range)).filter(|&it| stays(module, it))?;
    let mut top = module[module.root].body.stmts.iter().map(|&it| &module[it]);
    let home = top
        .find(|it| it.range.contains(range.start()))
        .filter(|it| !is_type_function(module, it))?
        .range
        .start();
    let Variables { inputs, assigned, declared } = variables(sema, range, home)?;
    if declared.iter().any(|&it| leads_to_module(module, it)) {
        return None;
    }

    let (name, unit) = (unused_name(module, "extracted"), indent_unit(text));
    let list = |locals: &mut dyn Iterator<Item = &LocalId>| {
        locals.map(|&it| module[it].ident.name.as_str()).collect::<Vec<_>>().join(", ")
    };
    let results = list(&mut declared.iter().chain(&assigned));
    let call = format!("{name}({})", list(&mut inputs.iter().map(|it| &it.0)));
    let written = |&it: &LocalId| match module[it].annotation {
        Some(ty) => format!("{}: {}", module[it].ident.name, &text[module[ty].range]),
        None => module[it].ident.name.to_string(),
    };
    let new_locals = declared.iter().map(written).collect::<Vec<_>>().join(", ");
    let call = match (declared.is_empty(), assigned.is_empty()) {
        (true, true) => call,
        (true, false) => format!("{results} = {call}"),
        (false, true) => format!("local {new_locals} = {call}"),
        (false, false) => {
            let indent = indent_at(text, range.start());
            format!("local {new_locals}\n{indent}{results} = {call}")
        }
    };
    let mut body = format!("{unit}{}", reindented(sema, range, unit));
    if !results.is_empty() {
        body += &format!("\n{unit}return {results}");
    }
    let mut attempts = [true, false].into_iter().map(|is_typed| {
        let params = inputs.iter().map(|&(local, first)| {
            let narrowed = first.filter(|_| !assigned.contains(&local));
            let ty = narrowed.and_then(|it| sema.type_of(it)).or(sema.type_of_local(local));
            let is_worth_writing = |it: &String| {
                module[local].annotation.is_some()
                    || it.len() <= LONGEST_GUESS && !it.contains("unknown")
            };
            match ty
                .filter(|_| is_typed)
                .and_then(|ty| sema.annotation(ty, home))
                .filter(is_worth_writing)
            {
                Some(ty) => format!("{}: {ty}", module[local].ident.name),
                None => module[local].ident.name.to_string(),
            }
        });
        let params = params.collect::<Vec<_>>().join(", ");
        let function = format!("local function {name}({params})\n{body}\nend\n\n");
        match above_comments(&sema.tree(), home) {
            start if start == range.start() => vec![Edit::replace(range, function + &call)],
            start => vec![Edit::insert(start, function), Edit::replace(range, call.clone())],
        }
    });
    let edits = attempts.find(|it| sema.tolerates(it))?;
    Some(Action::refactor(Refactor::Extract, "Extract into a function", edits))
}

/// Its body sees none of the module's functions.
fn is_type_function(module: &Module, stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::TypeDef(def) if matches!(module[def].kind, TypeDefKind::Function(_)))
}

/// Whether the path of a `require` goes through it. No path is followed through a function's result.
fn leads_to_module(module: &Module, local: LocalId) -> bool {
    module.requires.iter().filter_map(|&it| as_call(module, it)?.args.first()).any(|&path| {
        let step_back = |&expr: &ExprId| match &module[bare(module, expr)].kind {
            &(ExprKind::Field { base, .. } | ExprKind::Index { base, .. }) => Some(base),
            ExprKind::Call(call) => call.method.map(|_| call.callee),
            &ExprKind::Local(it) => module[it].initializer,
            _ => None,
        };
        std::iter::successors(Some(path), step_back).any(|it| local_of(module, it) == Some(local))
    })
}

/// The whole statements of one block that a selection holds, if all else in it is comments.
fn selected_statements(sema: &Semantics<'_>, range: TextRange) -> Option<TextRange> {
    let module = &*sema.module;
    let around = blocks(module).filter(|it| !range.is_empty() && it.range.contains_range(range));
    let stmts = around.min_by_key(|it| it.range.len())?.stmts.iter().map(|&it| module[it].range);
    let touched = stmts.filter(|it| it.intersect(range).is_some_and(|it| !it.is_empty()));
    touched.reduce(TextRange::cover).filter(|&it| range.contains_range(it))
}

/// Whether control leaves it only at its end, and it needs nothing that belongs to its function.
fn stays(module: &Module, range: TextRange) -> bool {
    let is_inside = |it: &TextRange| range.contains_range(*it);
    let functions = module.functions.iter().filter(|it| it.0 != module.root).map(|it| it.1.range);
    let functions: Vec<_> = functions.filter(is_inside).collect();
    let is_own = |it: TextRange| is_inside(&it) && !functions.iter().any(|f| f.contains_range(it));
    let own = || module.stmts.values().filter(|it| is_own(it.range));
    let is_loop = |it: &&Stmt| {
        use StmtKind::*;
        matches!(it.kind, While { .. } | Repeat { .. } | NumericFor { .. } | GenericFor { .. })
    };
    !module.exprs.values().any(|it| it.kind == ExprKind::Varargs && is_own(it.range))
        // Its level counts the functions around it.
        && !module.exprs.iter().any(|(id, it)| is_own(it.range) && global_call(module, id, "error").is_some_and(|it| it.len() > 1))
        && !module.requires.iter().any(|&it| is_own(module[it].range))
        && own().all(|stmt| match stmt.kind {
            StmtKind::Return(_) | StmtKind::TypeDef(_) => false,
            StmtKind::Break | StmtKind::Continue => {
                own().filter(is_loop).any(|it| it.range.contains_range(stmt.range))
            }
            _ => true,
        })
}

/// `None` if a closure shares a variable that changes, since a copy of it would not, or if a result has no value.
fn variables(sema: &Semantics<'_>, range: TextRange, home: TextSize) -> Option<Variables> {
    let (module, mut found) = (&*sema.module, Variables::default());
    for mention in sema.occurrences() {
        let Site::Local(id, expr) = mention.site else { continue };
        let (local, is_inside) = (&module[id], range.contains_range(mention.range));
        let is_declared_inside = range.contains_range(local.ident.range);
        if local.ident.range.start() < home || is_inside == is_declared_inside {
            if is_declared_inside && local.is_exported {
                return None;
            }
            continue;
        }
        if local.is_captured && !local.writes.is_empty() {
            return None;
        }
        let is_set_inside = local.writes.iter().any(|&it| range.contains_range(module[it].range));
        let is_bare = |it: &Stmt| matches!(&it.kind, StmtKind::Local { locals, values } if values.is_empty() && locals.contains(&id));
        if is_declared_inside && !is_set_inside && module.stmts.values().any(is_bare) {
            return None;
        }
        if is_declared_inside {
            found.declared.extend((!found.declared.contains(&id)).then_some(id));
        } else if found.inputs.iter().all(|it| it.0 != id) {
            found.inputs.push((id, expr));
            found.assigned.extend(is_set_inside.then_some(id));
        }
    }
    let name = |it: &LocalId| module[*it].ident.name;
    let hides_input = |it: &LocalId| found.inputs.iter().any(|input| name(&input.0) == name(it));
    (found.assigned.is_empty() || !found.declared.iter().any(hides_input)).then_some(found)
}
