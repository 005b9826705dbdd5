//! Writes down what was inferred: the type of a local or a parameter, or a function's results.

use hir::{LocalId, LocalKind, TextRange};
use types::Type;

use super::Action;
use crate::Edit;
use crate::semantics::Semantics;
use crate::text::mentions;

pub fn actions(sema: &Semantics<'_>, range: TextRange) -> Vec<Action> {
    let module = &*sema.module;
    let is_touched = |name: TextRange| name.contains_inclusive(range.start());
    let locals = module.locals.iter().filter(|it| is_touched(it.1.ident.range));
    let locals = locals.filter_map(|(id, local)| {
        let annotation = likely_class(sema, id).or_else(|| {
            sema.local_annotation(id).filter(|it| it != "nil" && !is_scaffolding(sema, id, it))
        })?;
        let edit = Edit::insert(local.ident.range.end(), format!(": {annotation}"));
        Some(Action::rewrite(
            format!("Annotate `{}` as `{annotation}`", local.ident.name),
            vec![edit],
        ))
    });
    let functions = module.functions.iter().filter(|(id, function)| {
        *id != module.root
            && sema.text[function.params_range].ends_with(')')
            && is_touched(TextRange::empty(function.range.start()).cover(function.params_range))
    });
    let results = functions.filter_map(|(id, function)| {
        let offset = function.params_range.end();
        let annotation = sema.result_annotation(&sema.inferred_results(id)?, offset)?;
        let edit = Edit::insert(offset, format!(": {annotation}"));
        Some(Action::rewrite(format!("Annotate the result as `{annotation}`"), vec![edit]))
    });
    // An annotation is a promise, which the rest of the file may not keep.
    locals.chain(results).filter(|it| sema.tolerates(&it.edits)).collect()
}

/// The host's class that a parameter probably is. The title names it, so the guess is the user's to take.
fn likely_class(sema: &Semantics<'_>, id: LocalId) -> Option<String> {
    let local = Some(&sema.module[id])
        .filter(|it| it.kind == LocalKind::Parameter && it.annotation.is_none())?;
    let class = sema
        .likely_type_of_local(id)
        .filter(|&it| matches!(sema.types().structure(it), Type::Extern(_)))?;
    sema.annotation(class, local.ident.range.start())
}

/// What a body needs of a value is worth writing only where it tells each member's type.
fn is_scaffolding(sema: &Semantics<'_>, id: LocalId, annotation: &str) -> bool {
    let holders = sema.type_of_local(id).map(|it| sema.holders(it)).unwrap_or_default();
    holders.iter().any(|&it| sema.is_usage(it))
        && ["unknown", "false"].iter().any(|it| mentions(annotation, it))
}
