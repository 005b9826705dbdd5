//! Where a `require` leads.
//!
//! A string names a module path: a file without its extension, or a folder with an `init` file.
//! Relative paths start at the parent of the requiring module, which for an `init` file is the
//! folder above its own.

use std::path::{Path, PathBuf};

use hir::Name;

use crate::configuration::folder_config;
use crate::files::{Entry, Found};
use crate::paths::{self, folder_of};
use crate::{Db, File, InstanceError, InstanceId, Sourcemap, closest, config, sourcemap};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    File(File),
    /// A module that Rojo makes from JSON, TOML or a model, of which the checker knows nothing.
    Data,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RequireError {
    /// The string starts with none of `./`, `../` and `@`.
    NoPrefix,
    UnknownAlias {
        name: String,
        likely: Option<String>,
    },
    AliasCycle(Vec<String>),
    /// Nothing is at this module path.
    NotFound(PathBuf),
    FolderWithoutInit(PathBuf),
    Ambiguous(PathBuf, PathBuf),
    Instance(InstanceError),
    NotAModule(InstanceId),
}

pub fn resolve_string(db: &dyn Db, from: File, request: &str) -> Result<Target, RequireError> {
    let request = request.replace('\\', "/");
    let on_disk = module_path(db, from, &request).and_then(|path| locate(db, &path));
    on_disk.map(Target::File).or_else(|error| in_instance_tree(db, from, &request).ok_or(error)?)
}

pub fn resolve_instance(map: &Sourcemap, id: InstanceId) -> Result<Target, RequireError> {
    if &*map[id].class != "ModuleScript" {
        return Err(RequireError::NotAModule(id));
    }
    Ok(map[id].file.map_or(Target::Data, Target::File))
}

/// The path that a string stands for, whether or not anything is there.
pub fn module_path(db: &dyn Db, from: File, request: &str) -> Result<PathBuf, RequireError> {
    let path = from.path(db);
    let is_init = path.file_stem().is_some_and(|stem| stem == "init");
    let own = if is_init { folder_of(path).to_owned() } else { path.with_extension("") };
    if request.starts_with("./") || request.starts_with("../") {
        return Ok(paths::join(folder_of(&own), request));
    }
    let mut request = request.strip_prefix('@').ok_or(RequireError::NoPrefix)?.to_owned();
    let mut config = config(db, from);
    // An `init` file stands in the folder above, whose aliases therefore come first.
    let mut outer = is_init.then(|| folder_config(db, folder_of(&own)));
    let mut followed = Vec::new();
    loop {
        let (written, rest) = request.split_once('/').unwrap_or((&request, ""));
        let (name, rest) = (written.to_lowercase(), rest.trim_start_matches('/'));
        if name == "self" {
            return Ok(paths::join(&own, rest));
        }
        let alias = outer.take().and_then(|outer| outer.aliases.get(&name));
        let Some(alias) = alias.or_else(|| config.aliases.get(&name)) else {
            let likely = closest(&name, config.alias_names().chain(["self"])).map(str::to_owned);
            return Err(RequireError::UnknownAlias { name: written.to_owned(), likely });
        };
        let target = alias.target.replace('\\', "/");
        let Some(next) = target.strip_prefix('@') else {
            return Ok(paths::join(&paths::expand(&alias.folder, &target), rest));
        };
        let is_repeat = followed.contains(&name);
        followed.push(name);
        if is_repeat {
            return Err(RequireError::AliasCycle(followed));
        }
        request = format!("{next}/{rest}");
        config = folder_config(db, &alias.folder);
    }
}

/// The file at a module path.
fn locate(db: &dyn Db, module: &Path) -> Result<File, RequireError> {
    let is_folder = matches!(Entry::at(db, module).found(db), Found::Folder(_));
    let is_reserved = module.ends_with(".config") || module.ends_with("init");
    let file = if is_reserved { None } else { with_either_extension(db, module)? };
    match file {
        Some(file) if is_folder => {
            Err(RequireError::Ambiguous(file.path(db).into(), module.into()))
        }
        Some(file) => Ok(file),
        None if is_folder => with_either_extension(db, &module.join("init"))?
            .ok_or_else(|| RequireError::FolderWithoutInit(module.into())),
        None => Err(RequireError::NotFound(module.into())),
    }
}

fn with_either_extension(db: &dyn Db, stem: &Path) -> Result<Option<File>, RequireError> {
    let [luau, lua] = ["luau", "lua"].map(|extension| stem.with_added_extension(extension));
    match (File::existing(db, &luau), File::existing(db, &lua)) {
        (Some(_), Some(_)) => Err(RequireError::Ambiguous(luau, lua)),
        (luau, lua) => Ok(luau.or(lua)),
    }
}

/// In Roblox a string walks the instance tree, which need not mirror the folders. `None` leaves
/// the verdict to the disk.
fn in_instance_tree(
    db: &dyn Db,
    from: File,
    request: &str,
) -> Option<Result<Target, RequireError>> {
    let map = sourcemap(db).as_ref().ok()?.as_ref()?;
    let mut steps = request.split('/');
    let first = steps.next()?;
    let mut at = match first {
        "@game" => map.game()?,
        "@self" => map.script(from)?,
        "." => map[map.script(from)?].parent?,
        ".." => map[map[map.script(from)?].parent?].parent?,
        _ => return None,
    };
    for step in steps {
        at = match step {
            "" | "." => at,
            ".." => map[at].parent?,
            name => match map.child(at, Name::new(name)) {
                Some(child) => child,
                None if first != "@game" => return None,
                None => {
                    let error = InstanceError::NoChild(at, Name::new(name));
                    return Some(Err(RequireError::Instance(error)));
                }
            },
        };
    }
    Some(resolve_instance(map, at))
}
