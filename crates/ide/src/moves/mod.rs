//! The edits that keep every `require` and path of instances leading to the same place when files or folders move. They
//! are asked for before the move, while the requires can still be followed.

mod instance_paths;
mod tree;

use std::path::{Path, PathBuf};

use analysis::Snapshot;
use hir::*;
use project::{File, Target, module_path, paths};
use tree::Tree;

use crate::Edit;
use crate::semantics::bare;
use crate::sides::{CLIENT_SIDE, SERVER_ONLY};
use crate::text::escaped;
use crate::value_flow::required;

/// Each is the real path of a file or a folder, and where it goes.
#[derive(Clone, Copy)]
struct Moves<'a>(&'a [(PathBuf, PathBuf)]);

impl Moves<'_> {
    fn apply(self, path: &Path) -> PathBuf {
        let moved = |(old, new): &(PathBuf, PathBuf)| {
            Some(new.iter().chain(path.strip_prefix(old).ok()?).collect())
        };
        self.0.iter().find_map(moved).unwrap_or_else(|| path.to_owned())
    }
}

pub fn move_files(
    snapshot: &Snapshot,
    workspace: &[File],
    moves: &[(PathBuf, PathBuf)],
) -> Vec<(File, Edit)> {
    let (db, moves) = (snapshot.db(), Moves(moves));
    let map = project::sourcemap(db).as_ref().ok().and_then(Option::as_ref);
    let tree = map.map(|map| Tree::new(db, map, moves));
    let is_moved = |file: File| moves.apply(file.path(db)) != file.path(db);
    let names = moves
        .0
        .iter()
        .filter_map(|it| Some(module_of(&it.0).file_name()?.to_string_lossy().into_owned()));
    let names: Vec<_> = names.collect();
    let mut all = Vec::new();
    for &file in workspace {
        snapshot.poll();
        let imports = snapshot.imports(file);
        let targets = imports.iter().map(|import| match import.target {
            Ok(Target::File(target) | Target::DataFile(target, _)) => Some(target),
            _ => None,
        });
        let names_one =
            tree.is_some() && names.iter().any(|it| snapshot.text(file).contains(&**it));
        if !is_moved(file) && !names_one && !targets.clone().flatten().any(is_moved) {
            continue;
        }
        let Ok(module) = snapshot.module(file) else { continue };
        let (mut edits, mut instances) = (Vec::new(), Vec::new());
        for ((import, target), &call) in imports.iter().zip(targets).zip(&module.requires) {
            let ExprKind::Call(call) = &module[call].kind else { continue };
            match (&import.request, target) {
                (Some(request), Some(target)) => {
                    let strings = Strings { db, moves, tree: tree.as_ref(), file };
                    let new = strings.request(&request.replace('\\', "/"), target);
                    let literal = module[origin(&module, call.args[0])].range;
                    edits.extend(new.map(|new| respell(snapshot.text(file), literal, &new)));
                }
                (None, _) => instances.push(call.args[0]),
                _ => {}
            }
        }
        if let Some(tree) = &tree {
            edits.extend(instance_paths::edits(
                tree,
                file,
                (snapshot.text(file), &module),
                instances,
            ));
        }
        edits.sort_by_key(|it| it.range.start());
        edits.dedup();
        all.extend(edits.into_iter().map(|edit| (file, edit)));
    }
    all
}

/// Where one of `moves` takes a script that the tree of instances then has no place for. The paths of
/// instances to it are left as they are.
pub fn unmapped_destination(snapshot: &Snapshot, moves: &[(PathBuf, PathBuf)]) -> Option<PathBuf> {
    let (db, map) = (snapshot.db(), project::sourcemap(snapshot.db()).as_ref().ok()?.as_ref()?);
    let tree = Tree::new(db, map, Moves(moves));
    let mut scripts = map.instances().iter().filter_map(|it| it.file);
    let lost = scripts.find(|&it| !tree.keeps(it))?;
    moves.iter().find(|it| lost.path(db).starts_with(&it.0)).map(|it| it.1.clone())
}

/// A script that a client can run, and a module of its own that `moves` put where only the server sees it.
pub fn hidden_from_clients(
    snapshot: &Snapshot,
    workspace: &[File],
    moves: &[(PathBuf, PathBuf)],
) -> Option<[File; 2]> {
    let (db, map) = (snapshot.db(), project::sourcemap(snapshot.db()).as_ref().ok()?.as_ref()?);
    let tree = Tree::new(db, map, Moves(moves));
    let is_hidden = |[user, module]: [Vec<Name>; 2]| {
        user.first().is_some_and(|it| CLIENT_SIDE.contains(&&**it))
            && module.first().is_some_and(|it| SERVER_ONLY.contains(&&**it))
    };
    let is_moved = |file: &File| Moves(moves).apply(file.path(db)) != file.path(db);
    let pairs =
        workspace.iter().flat_map(|&user| required(snapshot, user).map(move |it| [user, it]));
    pairs.filter(|pair| pair.iter().any(is_moved)).find(|pair| {
        let [Some(user), Some(module)] = pair.map(|it| map.script(it)) else { return false };
        is_hidden([user, module].map(|it| tree.path_after(it)))
            && !is_hidden([user, module].map(|it| tree.path_before(it)))
    })
}

/// The expression that gives a constant its value.
fn origin(module: &Module, expr: ExprId) -> ExprId {
    let expr = bare(module, expr);
    match module[expr].kind {
        ExprKind::Local(local) if let Some(value) = module[local].initializer => {
            origin(module, value)
        }
        _ => expr,
    }
}

/// With the quotes that it has.
fn respell(text: &str, literal: TextRange, request: &str) -> Edit {
    let quote = if text[literal].starts_with('\'') { '\'' } else { '"' };
    Edit::replace(literal, format!("{quote}{}{quote}", escaped(request, quote)))
}

struct Strings<'a> {
    db: &'a dyn project::Db,
    moves: Moves<'a>,
    tree: Option<&'a Tree<'a>>,
    file: File,
}

impl Strings<'_> {
    /// What `old` must become, if it cannot stay.
    fn request(&self, old: &str, target: File) -> Option<String> {
        if let Some(tree) = self.tree
            && let Ok(instance) = project::instance_at(tree.map, self.file, old)
        {
            let own = tree.map.script(self.file).map(|it| tree.path_after(it));
            let to = tree.path_after(instance);
            let from = own.filter(|own| {
                !old.starts_with("@game")
                    && (tree.map.game().is_none() || own.first() == to.first())
            });
            let spell = |names: &[Name]| names.iter().map(|it| it.as_str()).collect::<PathBuf>();
            let Some(from) = from else {
                let new = below("@game", Path::new(""), &spell(&to));
                return new.filter(|new| new != old);
            };
            return relative(old, &spell(&from), &spell(&to));
        }
        let [from, to] =
            [self.file, target].map(|it| module_of(&self.moves.apply(it.path(self.db))));
        let alias = old.split('/').next().filter(|it| it.starts_with('@') && *it != "@self");
        let Some(alias) = alias else { return relative(old, &from, &to) };
        if module_path(self.db, self.file, old).is_ok_and(|it| paths::real(&it) == to)
            || self.moves.apply(target.path(self.db)) == target.path(self.db)
        {
            return None;
        }
        let others = project::config(self.db, self.file).alias_names().map(|it| format!("@{it}"));
        let through = |alias: String| {
            below(&alias, &paths::real(&module_path(self.db, self.file, &alias).ok()?), &to)
        };
        let shortest = others.filter_map(through).min_by_key(|it| (it.len(), it.clone()));
        through(alias.to_owned()).or(shortest).or_else(|| relative(old, &from, &to))
    }
}

/// The request for `to` in the module `from`, unless `old` is one.
fn relative(old: &str, from: &Path, to: &Path) -> Option<String> {
    // A script at the root of a tree has a parent too, which the tree does not name.
    let [from, to] = [from, to].map(|it| Path::new("/root").join(it));
    let parent = from.parent()?;
    let reached = match old.strip_prefix("@self") {
        Some(rest) => paths::join(&from, rest.trim_start_matches('/')),
        None => paths::join(parent, old),
    };
    if reached == to {
        return None;
    }
    below("@self", &from, &to).or_else(|| {
        let way = paths::relative(parent, to.parent()?);
        let name = to.file_name()?.to_str()?;
        let way = way.trim_end_matches('/');
        Some(match way {
            "" | "." => format!("./{name}"),
            _ if way.starts_with("..") => format!("{way}/{name}"),
            _ => format!("./{way}/{name}"),
        })
    })
}

/// The request for `to` through `start`, which stands for `folder`.
fn below(start: &str, folder: &Path, to: &Path) -> Option<String> {
    let steps = to.strip_prefix(folder).ok()?.iter().map(|it| it.to_string_lossy());
    Some(steps.fold(start.to_owned(), |path, step| format!("{path}/{step}")))
}

/// A file as `require` and Rojo name it: without its extensions, and an `init` file as its folder.
pub(crate) fn module_of(file: &Path) -> PathBuf {
    let mut module = file.with_extension("");
    if module.extension().is_some_and(|it| it == "server" || it == "client") {
        module.set_extension("");
    }
    if module.ends_with("init") {
        module.pop();
    }
    module
}
