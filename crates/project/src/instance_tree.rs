//! The tree of instances that a project's files become in Roblox.

use std::path::PathBuf;

use hir::{Name, name};
use rustc_hash::FxHashMap;

use crate::{
    DataFormat, Db, File, InstanceError, Problem, Project, TreeSource, rojo, sourcemap_file,
};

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
    /// Its source, if it is a module that Rojo makes of data.
    pub data: Option<(File, DataFormat)>,
    /// Whether it may have more children, such as those made in Studio.
    pub is_open: bool,
}

#[derive(Debug, Default, PartialEq)]
pub struct Sourcemap {
    /// The root first.
    instances: Vec<Instance>,
    by_file: FxHashMap<File, InstanceId>,
    by_name: FxHashMap<(InstanceId, Name), InstanceId>,
    folders: Vec<(PathBuf, InstanceId)>,
    /// A project file describes only what Rojo manages. A sourcemap is taken for all there is.
    pub is_from_project: bool,
    /// The faults in project files.
    pub problems: Vec<Problem>,
    /// What they name, but is missing or cannot be read.
    pub warnings: Vec<Problem>,
}

/// An instance with all below it, as a sourcemap or a project file describes it.
#[derive(Clone, PartialEq)]
pub(crate) struct Node {
    pub name: Name,
    pub class: Name,
    pub file: Option<File>,
    pub data: Option<(File, DataFormat)>,
    /// The real path of the folder whose items are its children.
    pub folder: Option<PathBuf>,
    pub is_open: bool,
    pub children: Vec<Node>,
}

impl Node {
    pub fn new(name: Name, class: Name) -> Node {
        Node {
            name,
            class,
            file: None,
            data: None,
            folder: None,
            is_open: false,
            children: Vec::new(),
        }
    }

    fn has_code(&self) -> bool {
        self.file.is_some()
            || &*self.class == "ModuleScript"
            || self.children.iter().any(Node::has_code)
    }
}

/// The tree that the project file or the sourcemap describes, if there is either.
#[salsa::tracked]
pub fn sourcemap(db: &dyn Db) -> Result<Option<Sourcemap>, Problem> {
    let mut map = Sourcemap::default();
    let root = match Project::get(db).settings(db).tree_source() {
        None => return Ok(None),
        Some(TreeSource::Sourcemap(path)) => sourcemap_file::read(db, path)?,
        Some(TreeSource::ProjectFile(path)) => {
            map.is_from_project = true;
            let built = rojo::build(db, path);
            (map.problems, map.warnings) = (built.problems, built.warnings);
            built.root
        }
    };
    map.add(root, None);
    map.add_local_player();
    Ok(Some(map))
}

impl Sourcemap {
    pub const ROOT: InstanceId = InstanceId(0);

    /// Whoever makes a `Node` bounds its depth.
    fn add(&mut self, node: Node, parent: Option<InstanceId>) {
        let Node { name, class, file, data, folder, is_open, children } = node;
        let id = self.push(name, class, parent);
        self.folders.extend(folder.map(|it| (it, id)));
        let instance = &mut self.instances[id.0 as usize];
        (instance.file, instance.data, instance.is_open) = (file, data, is_open);
        if let Some(file) = file {
            self.by_file.entry(file).or_insert(id);
        }
        for child in children {
            // A map is thousands of parts called `Part`, and a name only ever reaches the first.
            let is_copy =
                self.child(id, child.name).is_some_and(|it| self[it].class == child.class);
            if !is_copy || child.has_code() {
                self.add(child, Some(id));
            }
        }
    }

    fn push(&mut self, name: Name, class: Name, parent: Option<InstanceId>) -> InstanceId {
        let id = InstanceId(self.instances.len() as u32);
        let (children, is_open) = (Vec::new(), self.is_from_project);
        self.instances.push(Instance {
            name,
            class,
            parent,
            children,
            file: None,
            data: None,
            is_open,
        });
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

    /// The folders that a project file maps, and those in them. A sourcemap names none.
    pub fn folders(&self) -> &[(PathBuf, InstanceId)] {
        &self.folders
    }

    /// What `script` is in this file.
    pub fn script(&self, file: File) -> Option<InstanceId> {
        self.by_file.get(&file).copied()
    }

    /// What `game` is. The map of a library has none.
    pub fn game(&self) -> Option<InstanceId> {
        (&*self[Self::ROOT].class == "DataModel").then_some(Self::ROOT)
    }

    /// Whether the root goes into some place that the project file does not describe.
    pub fn is_library(&self) -> bool {
        self.is_from_project && self.game().is_none()
    }

    /// Whether a path failed only by leaving what the project file describes.
    pub fn is_beyond(&self, failure: InstanceError) -> bool {
        match failure {
            InstanceError::NoChild(parent, _) => self[parent].is_open,
            InstanceError::AboveRoot | InstanceError::NoGame | InstanceError::NoAncestor(..) => {
                self.is_library()
            }
            InstanceError::ScriptNotMapped => self.is_from_project,
            InstanceError::NotAPath => false,
        }
    }

    /// The string by which the script `from` requires `to`.
    pub fn require_path(&self, from: InstanceId, to: InstanceId) -> Option<String> {
        let down: Vec<_> = self.ancestry(to).collect();
        let mut shared = self.ancestry(from).enumerate();
        let (ups, downs) =
            shared.find_map(|(ups, it)| Some((ups, down.iter().position(|&step| step == it)?)))?;
        let start = match ups {
            _ if Some(down[downs]) == self.game() => "@game".to_owned(),
            0 => "@self".to_owned(),
            1 => ".".to_owned(),
            _ => vec![".."; ups - 1].join("/"),
        };
        let names = down[..downs].iter().rev().map(|&it| self[it].name);
        Some(names.fold(start, |path, name| format!("{path}/{name}"))).filter(|_| downs > 0)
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
