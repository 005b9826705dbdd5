//! Writes down what was inferred: the type of a local or a parameter, or a function's results.

use hir::TextRange;

use super::Action;
use crate::Edit;
use crate::semantics::Semantics;

pub fn actions(sema: &Semantics<'_>, range: TextRange) -> Vec<Action> {
    let module = &*sema.module;
    let is_touched = |name: TextRange| name.contains_inclusive(range.start());
    let locals = module.locals.iter().filter(|it| is_touched(it.1.ident.range));
    let locals = locals.filter_map(|(id, local)| {
        let annotation = sema.local_annotation(id).filter(|it| it != "nil")?;
        let edit = Edit::insert(local.ident.range.end(), format!(": {annotation}"));
        Some(Action::rewrite(
            format!("Annotate `{}` as `{annotation}`", local.ident.name),
            vec![edit],
        ))
    });
    let functions = module.functions.iter().filter(|(id, function)| {
        *id != module.root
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
