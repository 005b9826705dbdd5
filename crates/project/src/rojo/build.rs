//! The instances that a project file and the files that it names become.
//!
//! Nothing stops the build. Where Rojo would refuse a project, this says why and makes what it can.

use std::path::{Path, PathBuf};

use hir::{Name, name};

use super::discover::DEFAULT_NAMES;
use super::file_kinds::{INIT_FILES, Kind, classify};
use super::models::{self, unreadable};
use super::project_file::{self, IgnoreGlob, NodePath, ProjectFile, SyncRule};
use crate::files::{Entry, Found};
use crate::folders::{ItemKind, items_in};
use crate::instance_tree::Node;
use crate::paths::{self, folder_of};
use crate::{Db, File, Problem, Project, source};

pub(super) const MAX_DEPTH: usize = 600;

/// Projects that each include the next one twice would otherwise take for ever.
const MAX_STEPS: usize = 300_000;

pub(crate) struct Built {
    pub root: Node,
    pub problems: Vec<Problem>,
    pub warnings: Vec<Problem>,
}

pub(crate) fn build(db: &dyn Db, path: &Path) -> Built {
    let (problems, warnings, within) = Default::default();
    let mut builder = Builder { db, problems, warnings, within, depth: 0, steps: 0 };
    let scope = Scope { ignored: &[], sync_rules: &[], emits_legacy_scripts: true };
    let stem = classify(path, &[]).map_or("", |(_, stem)| stem);
    let mut root = builder.project(File::at(db, path), stem, scope).unwrap_or_else(unreadable);
    let Builder { mut problems, warnings, steps, .. } = builder;
    if steps > MAX_STEPS {
        let message = "this project is too large or too deep, so its tree is not used";
        root = unreadable();
        problems.push(Problem::new(path, message));
    }
    Built { root, problems, warnings }
}

struct Builder<'db> {
    db: &'db dyn Db,
    problems: Vec<Problem>,
    warnings: Vec<Problem>,
    /// The real paths of the project files and folders that are being read.
    within: Vec<PathBuf>,
    depth: usize,
    steps: usize,
}

/// What the project files around a path say about it.
#[derive(Clone, Copy)]
struct Scope<'a> {
    /// Of all of them, outermost first.
    ignored: &'a [IgnoreGlob],
    /// Of the nearest.
    sync_rules: &'a [SyncRule],
    emits_legacy_scripts: bool,
}

/// The project file that a description stands in.
#[derive(Clone, Copy)]
struct Site<'a> {
    path: &'a Path,
    text: &'a str,
    scope: Scope<'a>,
}

impl Site<'_> {
    fn problem(&self, offset: usize, message: String) -> Problem {
        Problem::at(self.path, self.text, offset, message)
    }
}

#[salsa::tracked(no_eq)]
fn parsed(db: &dyn Db, file: File) -> Result<ProjectFile, Problem> {
    ProjectFile::parse(file.path(db), &source(db, file).clone()?)
}

impl Builder<'_> {
    /// `stem` names the root, unless the project does.
    fn project(&mut self, file: File, stem: &str, outer: Scope) -> Option<Node> {
        let path = file.path(self.db);
        let folder_name = || folder_of(path).file_name()?.to_str();
        let stem = if stem == "default" { folder_name().unwrap_or(stem) } else { stem };
        let project = match parsed(self.db, file) {
            Ok(project) => project,
            Err(problem) => {
                self.problems.push(problem.clone());
                return Some(Node { name: Name::new(stem), ..unreadable() });
            }
        };
        self.problems.extend_from_slice(&project.problems);
        let scope = Scope {
            ignored: &[outer.ignored, &project.ignored].concat(),
            sync_rules: &project.sync_rules,
            emits_legacy_scripts: project.emits_legacy_scripts.unwrap_or(true),
        };
        let site = Site { path, text: crate::text(self.db, file), scope };
        self.within.push(path.to_owned());
        let root = self.described(project.name.as_deref().unwrap_or(stem), &project.tree, "", site);
        self.within.pop();
        root
    }

    /// The instance that an entry of a project file describes, under a parent of that class.
    fn described(
        &mut self,
        name: &str,
        entry: &project_file::Node,
        parent: &str,
        site: Site,
    ) -> Option<Node> {
        self.deeper(|this| {
            let from_path = entry.path.as_ref().and_then(|path| this.at_path(path, site));
            let is_folder = from_path.as_ref().is_none_or(|node| node.class == name!("Folder"));
            let class =
                entry.class.as_deref().or(implied_class(name, parent).filter(|_| is_folder));
            let mut node = match (from_path, class) {
                (Some(node), None) => node,
                (Some(node), Some(class)) if is_folder => Node { class: Name::new(class), ..node },
                (Some(node), Some(_)) => {
                    let message = format!(
                        "`{name}` cannot have a `$className`: its `$path` makes it a `{}`",
                        node.class
                    );
                    this.problems.push(site.problem(entry.offset, message));
                    node
                }
                (None, Some(class)) => Node::new(Name::new(name), Name::new(class)),
                (None, None) if entry.path.is_some() => return None,
                (None, None) => {
                    let message = format!("`{name}` needs a `$className` or a `$path`");
                    this.problems.push(site.problem(entry.offset, message));
                    unreadable()
                }
            };
            node.name = Name::new(name);
            node.is_open =
                entry.ignores_unknown_instances.unwrap_or(node.is_open || entry.path.is_none());
            for (name, child) in &entry.children {
                node.children.extend(this.described(name, child, &node.class, site));
            }
            Some(node)
        })
    }

    /// What a `$path` leads to.
    fn at_path(&mut self, written: &NodePath, site: Site) -> Option<Node> {
        let (db, path) = (self.db, &written.absolute);
        let shown = || paths::display(Project::get(db).root(db), path);
        // So that whoever watches this project sees the path come and go.
        if let Some(folder) = path.ancestors().skip(1).find_map(|it| real_folder(db, it)) {
            items_in(db, folder);
        }
        let (real, kind) = match Entry::at(db, path).found(db) {
            Found::File(file) => (file.path(db), ItemKind::File),
            Found::Folder(real) => (&**real, ItemKind::Folder),
            Found::Nothing if written.is_optional => return None,
            Found::Nothing => {
                let message = format!("`{}` does not exist", shown());
                self.warnings.push(site.problem(written.offset, message));
                return Some(Node::new(name!("Folder"), name!("Folder")));
            }
        };
        let is_being_read = |path: &Path| self.within.iter().any(|it| it == path);
        if is_being_read(real) || DEFAULT_NAMES.iter().any(|it| is_being_read(&real.join(it))) {
            let message = format!("`{}` includes this project, which would never end", shown());
            self.problems.push(site.problem(written.offset, message));
            return Some(unreadable());
        }
        let node = self.item(path, real, kind, site.scope);
        if node.is_none() && !written.is_optional && self.steps <= MAX_STEPS {
            let message = format!("Rojo makes no instance of `{}`", shown());
            self.warnings.push(site.problem(written.offset, message));
        }
        node
    }

    /// `path` is the one that globs match and that gives the name, even if it goes through links.
    fn item(&mut self, path: &Path, real: &Path, kind: ItemKind, scope: Scope) -> Option<Node> {
        self.deeper(|this| match kind {
            _ if this.within.iter().any(|it| it.as_os_str() == real) => None,
            ItemKind::File => this.file(path, real, scope),
            ItemKind::Folder => this.folder(path, real, scope),
            ItemKind::Link => match Entry::at(this.db, real).found(this.db) {
                Found::File(file) => this.item(path, file.path(this.db), ItemKind::File, scope),
                Found::Folder(real) => this.item(path, real, ItemKind::Folder, scope),
                Found::Nothing => None,
            },
        })
    }

    fn folder(&mut self, path: &Path, real: &Path, scope: Scope) -> Option<Node> {
        let (db, items) = (self.db, items_in(self.db, real));
        let first_of = |names: &[&str]| {
            names.iter().find(|name| holds(items, name)).map(|it| File::at(db, &real.join(it)))
        };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if let Some(project) = first_of(&DEFAULT_NAMES) {
            // Met among the folders of that same project, it is one of them.
            if !self.within.iter().any(|it| it == project.path(db)) {
                return self.project(project, &name, scope);
            }
        }
        let init = INIT_FILES.iter().find(|name| holds(items, name)).and_then(|init| {
            self.instance(File::at(db, &real.join(init)), classify(init.as_ref(), &[])?.0, scope)
        });
        let mut node = init.unwrap_or_else(|| Node::new(name!("Folder"), name!("Folder")));
        (node.name, node.folder) = (Name::new(&name), Some(real.to_owned()));
        self.apply_meta(&mut node, real, "init");
        self.within.push(real.to_owned());
        for (name, kind) in items {
            let child = path.join(name);
            if !INIT_FILES.contains(&&**name) && name != ".git" && !scope.ignores(&child) {
                node.children.extend(self.item(&child, &real.join(name), *kind, scope));
            }
        }
        self.within.pop();
        Some(node)
    }

    fn file(&mut self, path: &Path, real: &Path, scope: Scope) -> Option<Node> {
        let (kind, stem) = classify(path, scope.sync_rules).filter(|it| it.0 != Kind::Ignored)?;
        let file = File::at_real(self.db, real.to_owned());
        if kind == Kind::Project {
            return self.project(file, stem, scope);
        }
        let mut node = Node { name: Name::new(stem), ..self.instance(file, kind, scope)? };
        self.apply_meta(&mut node, folder_of(real), stem);
        Some(node)
    }

    /// What a file becomes, as yet without its name.
    fn instance(&mut self, file: File, kind: Kind, scope: Scope) -> Option<Node> {
        let plain = |class| Node::new(class, class);
        let script = |class| Some(Node { file: Some(file), ..plain(class) });
        let model = match kind {
            Kind::Module => return script(name!("ModuleScript")),
            Kind::ClientScript if scope.emits_legacy_scripts => {
                return script(name!("LocalScript"));
            }
            Kind::LocalScript => return script(name!("LocalScript")),
            Kind::ServerScript | Kind::ClientScript => return script(name!("Script")),
            Kind::Data(format) => {
                return Some(Node { data: Some((file, format)), ..plain(name!("ModuleScript")) });
            }
            Kind::Csv => return Some(plain(name!("LocalizationTable"))),
            Kind::Text => return Some(plain(name!("StringValue"))),
            Kind::Project | Kind::Ignored => return None,
            Kind::JsonModel => models::json_model(self.db, file),
            Kind::BinaryModel => models::binary_model(self.db, file),
            Kind::XmlModel => models::xml_model(self.db, file),
        };
        model.clone().unwrap_or_else(|problem| {
            self.warnings.push(problem);
            Some(unreadable())
        })
    }

    fn apply_meta(&mut self, node: &mut Node, folder: &Path, stem: &str) {
        let (items, start) = (items_in(self.db, folder), format!("{stem}.meta.json"));
        let from = items.partition_point(|(name, _)| *name < start);
        let is_meta = |name: &&String| matches!(name.strip_prefix(&start), Some("" | "c"));
        let Some(name) = items.get(from).map(|item| &item.0).filter(is_meta) else { return };
        match models::meta(self.db, File::at(self.db, &folder.join(name))) {
            Ok(meta) => {
                node.is_open = meta.ignore_unknown_instances.unwrap_or(node.is_open);
                let class = meta.class_name.as_ref().filter(|_| node.class == name!("Folder"));
                node.class = class.map_or(node.class, |class| Name::new(class));
            }
            Err(problem) => self.warnings.push(problem.clone()),
        }
    }

    fn deeper(&mut self, make: impl FnOnce(&mut Self) -> Option<Node>) -> Option<Node> {
        self.steps = if self.depth == MAX_DEPTH { MAX_STEPS + 1 } else { self.steps + 1 };
        if self.steps > MAX_STEPS {
            return None;
        }
        self.depth += 1;
        let node = make(self);
        self.depth -= 1;
        node
    }
}

impl Scope<'_> {
    fn ignores(&self, path: &Path) -> bool {
        let last = self.ignored.iter().rfind(|glob| glob.pattern.matches(path));
        last.is_some_and(|glob| !glob.is_negated)
    }
}

/// The class that goes without saying: that of a service, or of a fixed part of one.
fn implied_class<'a>(name: &'a str, parent: &str) -> Option<&'a str> {
    let is_implied = match parent {
        "DataModel" => true,
        "StarterPlayer" => matches!(name, "StarterPlayerScripts" | "StarterCharacterScripts"),
        "Workspace" => name == "Terrain",
        _ => false,
    };
    is_implied.then_some(name)
}

fn holds(items: &[(String, ItemKind)], name: &str) -> bool {
    let found = items.binary_search_by(|item| item.0.as_str().cmp(name));
    found.is_ok_and(|index| items[index].1 != ItemKind::Folder)
}

fn real_folder<'db>(db: &'db dyn Db, path: &Path) -> Option<&'db Path> {
    match Entry::at(db, path).found(db) {
        Found::Folder(real) => Some(real),
        _ => None,
    }
}
