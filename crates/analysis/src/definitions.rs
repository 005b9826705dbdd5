//! The environment that every module sees: the standard library, each definition file, and the
//! instances of the sourcemap.

use infer::Environment;
use project::{File, InstanceId, Problem, Project};

use crate::check::Checked;
use crate::database::Db;
use crate::guard::guarded;
use crate::parse;

struct Loaded {
    environment: Environment,
    /// Parallel to [`files`].
    checked: Vec<Result<Checked, Problem>>,
}

#[salsa::tracked(returns(deref))]
pub(crate) fn files(db: &dyn Db) -> Vec<File> {
    let mut files = Vec::new();
    for file in Project::get(db).settings(db).definitions.iter().map(|path| File::at(db, path)) {
        if !files.contains(&file) {
            files.push(file);
        }
    }
    // The others name Roblox's types, and luau-lsp too loads those first.
    files.sort_by_key(|&file| !crate::platform::declares_instance(db, file));
    files
}

#[salsa::tracked(no_eq)]
fn loaded(db: &dyn Db) -> Loaded {
    let mut environment = crate::platform::built_in_environment(db);
    let load = |&file: &File| {
        let module = parse::take_module(db, file)?;
        let id = db.modules().id(file);
        let (extended, types) =
            guarded(db, file, || environment.with_definitions(id, &file.name(db), &module))?;
        environment = extended.with_metadata(id, project::text(db, file));
        Ok(Checked::new(db, file, &module, types))
    };
    let checked = files(db).iter().map(load).collect();
    Loaded { environment, checked }
}

/// Modules read only this, so a new comment in a definition file checks none of them again.
#[salsa::tracked]
pub(crate) fn environment(db: &dyn Db) -> Environment {
    let declared = &loaded(db).environment;
    let path = Project::get(db).settings(db).tree_source().map(|it| it.path());
    let (Ok(Some(map)), Some(path)) = (project::sourcemap(db), path) else {
        return declared.clone();
    };
    let position = |id: InstanceId| id.0 as usize;
    let instances = map.instances().iter().map(|it| infer::Instance {
        name: it.name,
        class: it.class,
        parent: it.parent.map(position),
        children: it.children.iter().copied().map(position).collect(),
        is_open: it.is_open,
        has_unknown_parent: it.parent.is_none() && map.is_library(),
    });
    let file = File::at(db, path);
    let id = db.modules().id(file);
    declared.with_instances(id, &instances.collect::<Vec<_>>())
}

/// With the file's own `script`.
pub(crate) fn environment_of(db: &dyn Db, file: File) -> Environment {
    let script = project::sourcemap(db).iter().flatten().find_map(|map| map.script(file));
    environment(db).for_script(script.map(|id| id.0 as usize))
}

/// `None` unless it is one of the definition files.
pub(crate) fn checked(db: &dyn Db, file: File) -> Option<Result<Checked, Problem>> {
    let position = files(db).iter().position(|&it| it == file)?;
    Some(loaded(db).checked[position].clone())
}
