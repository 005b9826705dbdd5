//! Where each instance will be once files have moved. A sourcemap does not say which folder holds which
//! instance's children, so there it is read off the scripts.

use std::path::{Path, PathBuf};

use hir::Name;
use project::{InstanceId, Sourcemap};
use rustc_hash::FxHashMap;

use super::{Moves, module_of};

pub struct Tree<'a> {
    pub map: &'a Sourcemap,
    db: &'a dyn project::Db,
    moves: Moves<'a>,
    /// `None` where scripts disagree, as they do about the folder above those that are mapped.
    instances: FxHashMap<PathBuf, Option<InstanceId>>,
    folders: FxHashMap<InstanceId, PathBuf>,
}

impl<'a> Tree<'a> {
    pub fn new(db: &'a dyn project::Db, map: &'a Sourcemap, moves: Moves<'a>) -> Tree<'a> {
        let (mut instances, mut folders) = (FxHashMap::default(), FxHashMap::default());
        for (folder, id) in map.folders() {
            instances.entry(folder.clone()).or_insert(Some(*id));
            folders.insert(*id, folder.clone());
        }
        for file in map.instances().iter().filter_map(|it| it.file).filter(|_| !map.is_from_project)
        {
            let module = module_of(file.path(db));
            let ancestry = map.script(file).into_iter().flat_map(|it| map.ancestry(it));
            for (depth, (folder, id)) in module.ancestors().zip(ancestry).enumerate() {
                // That `Packages` has its name in the tree too does not put the whole project there.
                if depth > 1 && folder == project::Project::get(db).root(db) {
                    break;
                }
                let known = instances.entry(folder.to_owned()).or_insert(Some(id));
                *known = known.filter(|&it| it == id);
                folders.entry(id).or_insert_with(|| folder.to_owned());
                if !folder.ends_with(&*map[id].name) {
                    break;
                }
            }
        }
        Tree { map, db, moves, instances, folders }
    }

    /// Whether a script stays where it is, or goes where the tree has a place for it.
    pub fn keeps(&self, script: project::File) -> bool {
        let (old, new) = (script.path(self.db), self.moves.apply(script.path(self.db)));
        old == new
            || self.destination(&module_of(&new)).is_some()
            || module_of(old) == module_of(&new)
    }

    /// The names that lead to it from the root.
    pub fn path_before(&self, id: InstanceId) -> Vec<Name> {
        let mut names: Vec<_> = self.map.ancestry(id).map(|it| self.map[it].name).collect();
        names.pop();
        names.reverse();
        names
    }

    pub fn path_after(&self, id: InstanceId) -> Vec<Name> {
        let instance = &self.map[id];
        let source = instance.file.or(instance.data.map(|it| it.0)).map(|it| it.path(self.db));
        let places = match source {
            Some(file) => Some((module_of(file), module_of(&self.moves.apply(file)))),
            None => self.folders.get(&id).map(|it| (it.clone(), self.moves.apply(it))),
        };
        let before = self.path_before(id);
        // One that the project file names keeps its place, wherever its files go, unless it is an `init`
        // that leaves its folder.
        let leaves = |old: &Path| {
            source.and_then(Path::parent) == Some(old)
                && self.instances.contains_key(old)
                && self.moves.apply(old) == old
        };
        let follows_disk = |old: &Path| self.place_of(old).as_ref() == Some(&before) || leaves(old);
        let moved = places.filter(|(old, new)| old != new && follows_disk(old));
        moved.and_then(|(_, new)| self.destination(&new)).unwrap_or(before)
    }

    /// The same as [`Tree::place_of`], but an `init` may also become a folder that the project file names.
    fn destination(&self, module: &Path) -> Option<Vec<Name>> {
        let folder = self.instances.get(module).copied().flatten();
        folder.map(|it| self.path_before(it)).or_else(|| self.place_of(module))
    }

    /// The instance that a module at this path is, or would be.
    fn place_of(&self, module: &Path) -> Option<Vec<Name>> {
        let (folder, id) =
            module.ancestors().skip(1).find_map(|it| Some((it, *self.instances.get(it)?)))?;
        let rest = module.strip_prefix(folder).ok()?.iter();
        let rest = rest.map(|it| Name::new(&it.to_string_lossy()));
        Some(self.path_before(id?).into_iter().chain(rest).collect())
    }
}
