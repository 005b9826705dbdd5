//! What a `require` of a string that leads nowhere was probably meant to say.

use project::{File, InstanceError, RequireError, Target, closest};

use crate::database::Db;

/// A request that resolves, and that differs from the written one by a common slip.
pub(crate) fn likely_request(
    db: &dyn Db,
    file: File,
    request: &str,
    failure: &RequireError,
) -> Option<String> {
    let resolves = |candidate: &String| {
        project::resolve_string(db, file, candidate)
            .is_ok_and(|target| target != Target::File(file) && target != Target::Data)
    };
    let stem = request.trim_end_matches(".luau").trim_end_matches(".lua").trim_end_matches("/init");
    let near = || {
        // Written as if an `init` file stood in its own folder.
        let inside = stem.strip_prefix("./").map(|rest| format!("@self/{rest}"));
        let beside = stem.strip_prefix("../").map(|rest| format!("./{rest}"));
        [Some(stem.to_owned()), inside, beside].into_iter().flatten()
    };
    match failure {
        RequireError::NoPrefix => {
            ["./", "@self/", "@"].iter().map(|prefix| format!("{prefix}{stem}")).find(resolves)
        }
        RequireError::UnknownAlias { name, likely: Some(likely) } => {
            Some(stem.replacen(name, likely, 1)).filter(resolves)
        }
        RequireError::Instance(InstanceError::NoChild(parent, name)) if !request.is_empty() => {
            let map = project::sourcemap(db).as_ref().ok()?.as_ref()?;
            let written_for_folders = || {
                let on_disk = project::module_at(db, &project::module_path(db, file, stem).ok()?);
                map.require_path(map.script(file)?, map.script(on_disk.ok()?)?)
            };
            let misspelt = || {
                let siblings = map[*parent].children.iter().map(|&it| map[it].name.as_str());
                let likely = closest(name, siblings)?;
                let step = |step| if step == name.as_str() { likely } else { step };
                Some(stem.split('/').map(step).collect::<Vec<_>>().join("/"))
            };
            let namesake = || {
                let last = stem.rsplit('/').next()?;
                let mut named = map.instances().iter().filter(|it| &*it.name == last);
                let only = named.next().filter(|_| named.next().is_none())?;
                map.require_path(map.script(file)?, map.child(only.parent?, only.name)?)
            };
            near().chain(written_for_folders()).chain(misspelt()).chain(namesake()).find(resolves)
        }
        RequireError::NotFound(module) => {
            let misspelt = || {
                let (folder, name) = stem.rsplit_once('/')?;
                let siblings = project::modules_in(db, module.parent()?);
                let likely = closest(name, siblings.iter().map(String::as_str))?;
                Some(format!("{folder}/{likely}")).filter(resolves)
            };
            near().find(resolves).or_else(misspelt)
        }
        _ => None,
    }
}
