//! Modules that no `require` names, and that a loader finds at run time: Knit's services, or the items in a
//! folder. Their tables may reach any script.

use analysis::{Snapshot, Unresolved};
use hir::StmtKind;
use project::File;
use rustc_hash::FxHashSet;

use crate::moves::module_of;
use crate::value_flow::required;

/// Those of `modules` that may be loaded so: nothing requires them, or a loader may be after a neighbour.
pub fn loadable(snapshot: &Snapshot, workspace: &[File], modules: &[File]) -> Vec<File> {
    let all = snapshot.with_dependencies(workspace);
    let named: FxHashSet<File> = all.iter().flat_map(|&it| required(snapshot, it)).collect();
    let path = |file: File| module_of(file.path(snapshot.db()));
    // A second extension marks a script, a test or a story.
    let is_unnamed = |file: &File| {
        let stem = file.path(snapshot.db()).file_stem().unwrap_or_default();
        !named.contains(file) && !stem.to_string_lossy().contains('.')
    };
    let has_loader = all
        .iter()
        .any(|&it| snapshot.imports(it).iter().any(|it| it.target == Err(Unresolved::Dynamic)));
    let folders: FxHashSet<_> = (workspace.iter().filter(|it| has_loader && is_unnamed(it)))
        .filter_map(|&it| Some(path(it).parent()?.to_owned()))
        .collect();
    let is_loadable = |file: &File| {
        (is_unnamed(file) || path(*file).parent().is_some_and(|it| folders.contains(it)))
            && gives_value(snapshot, *file)
    };
    modules.iter().copied().filter(is_loadable).collect()
}

fn gives_value(snapshot: &Snapshot, file: File) -> bool {
    snapshot.module(file).is_ok_and(|module| {
        let last = module[module.root].body.stmts.last();
        !module.exports.is_empty()
            || last.is_some_and(
                |&it| matches!(&module[it].kind, StmtKind::Return(values) if !values.is_empty()),
            )
    })
}
