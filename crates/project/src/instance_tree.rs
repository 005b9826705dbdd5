//! Rojo's sourcemap: the tree of instances that a project's files become in Roblox.

use std::path::{Path, PathBuf};

use hir::{Name, name};
use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::{Db, File, Platform, Problem, Project, parse_json, paths, source};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct InstanceId(pub u32);

#[derive(Debug, PartialEq)]
pub struct Instance {
    pub name: Name,
    pub class: Name,
    pub parent: Option<InstanceId>,
    pub children: Vec<InstanceId>,
    /// Its source, if it is a script written in Luau.
    pub file: Option<File>,
}

#[derive(Debug, Default, PartialEq)]
pub struct Sourcemap {
    /// The root first.
    instances: Vec<Instance>,
    by_file: FxHashMap<File, InstanceId>,
    by_name: FxHashMap<(InstanceId, Name), InstanceId>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an instance with a `name` and a `className`")]
struct Node {
    name: String,
    class_name: String,
    #[serde(default)]
    file_paths: Vec<PathBuf>,
    #[serde(default)]
    children: Vec<Node>,
}

#[salsa::tracked]
pub fn sourcemap(db: &dyn Db) -> Result<Option<Sourcemap>, Problem> {
    let settings = Project::get(db).settings(db);
    let is_used = settings.platform != Some(Platform::Standard);
    let Some(path) = settings.sourcemap.as_ref().filter(|_| is_used) else { return Ok(None) };
    let root: Node = parse_json(path, &source(db, File::at(db, path)).clone()?)?;
    let mut map = Sourcemap::default();
    map.add(db, paths::folder_of(path), root, None);
    map.add_local_player();
    Ok(Some(map))
}

impl Sourcemap {
    pub const ROOT: InstanceId = InstanceId(0);

    /// Recursion is bounded by the JSON parser's limit on nesting.
    fn add(&mut self, db: &dyn Db, folder: &Path, node: Node, parent: Option<InstanceId>) {
        let id = self.push(Name::new(&node.name), Name::new(&node.class_name), parent);
        let script = node.file_paths.iter().find(|path| paths::is_luau(path));
        if let Some(file) = script.map(|path| locate(db, folder, path)) {
            self.instances[id.0 as usize].file = Some(file);
            self.by_file.entry(file).or_insert(id);
        }
        for child in node.children {
            self.add(db, folder, child, Some(id));
        }
    }

    fn push(&mut self, name: Name, class: Name, parent: Option<InstanceId>) -> InstanceId {
        let id = InstanceId(self.instances.len() as u32);
        self.instances.push(Instance { name, class, parent, children: Vec::new(), file: None });
        if let Some(parent) = parent {
            self.list(parent, id);
        }
        id
    }

    fn list(&mut self, parent: InstanceId, child: InstanceId) {
        self.instances[parent.0 as usize].children.push(child);
        self.by_name.entry((parent, self[child].name)).or_insert(child);
    }

    /// When a player joins, Roblox copies the starter containers' children into the player's own.
    /// Here they are listed under both, and keep their parents.
    fn add_local_player(&mut self) {
        let Some(game) = self.game() else { return };
        let players = self.child_of_class(game, name!("Players"));
        let players =
            players.unwrap_or_else(|| self.push(name!("Players"), name!("Players"), Some(game)));
        let player = self.push(name!("LocalPlayer"), name!("Player"), Some(players));
        for (own, path) in [
            ("PlayerGui", &["StarterGui"][..]),
            ("Backpack", &["StarterPack"]),
            ("PlayerScripts", &["StarterPlayer", "StarterPlayerScripts"]),
        ] {
            let own = self.push(Name::new(own), Name::new(own), Some(player));
            let starter =
                path.iter().try_fold(game, |at, class| self.child_of_class(at, Name::new(class)));
            for child in starter.map(|it| self[it].children.clone()).unwrap_or_default() {
                self.list(own, child);
            }
        }
    }

    pub fn instances(&self) -> &[Instance] {
        &self.instances
    }

    /// What `script` is in this file.
    pub fn script(&self, file: File) -> Option<InstanceId> {
        self.by_file.get(&file).copied()
    }

    /// What `game` is. The map of a library has none.
    pub fn game(&self) -> Option<InstanceId> {
        (&*self[Self::ROOT].class == "DataModel").then_some(Self::ROOT)
    }

    pub fn child(&self, parent: InstanceId, name: Name) -> Option<InstanceId> {
        self.by_name.get(&(parent, name)).copied()
    }

    pub fn child_of_class(&self, parent: InstanceId, class: Name) -> Option<InstanceId> {
        self[parent].children.iter().copied().find(|&child| self[child].class == class)
    }

    /// From the instance itself up to the root.
    pub fn ancestry(&self, id: InstanceId) -> impl Iterator<Item = InstanceId> {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    /// `game.ReplicatedStorage.Shared`
    pub fn full_name(&self, id: InstanceId) -> String {
        let name = |id| if Some(id) == self.game() { "game" } else { self[id].name.as_str() };
        let mut names: Vec<&str> = self.ancestry(id).map(name).collect();
        names.reverse();
        names.join(".")
    }
}

impl std::ops::Index<InstanceId> for Sourcemap {
    type Output = Instance;

    fn index(&self, id: InstanceId) -> &Instance {
        &self.instances[id.0 as usize]
    }
}

/// Rojo writes paths from its project file, which is beside the map or where the tool is run, and
/// on Windows it writes them with backslashes.
fn locate(db: &dyn Db, folder: &Path, written: &Path) -> File {
    let written = written.to_string_lossy().replace('\\', "/");
    let beside = paths::join(folder, &written);
    File::existing(db, &beside)
        .or_else(|| File::existing(db, &paths::join(Project::get(db).root(db), &written)))
        .unwrap_or_else(|| File::at(db, &beside))
}
