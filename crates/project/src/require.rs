//! Where a `require` leads.
//!
//! A string names a module path: a file without its extension, or a folder with an `init` file.
//! Relative paths start at the parent of the requiring module, which for an `init` file is the
//! folder above its own. In a script that is a Roblox instance, they walk instances instead.

use std::path::{Path, PathBuf};

use hir::Name;

use crate::configuration::folder_config;
use crate::files::{Entry, Found};
use crate::paths::{self, folder_of};
use crate::{
    DataFormat, Db, File, InstanceError, InstanceId, Sourcemap, closest, config, sourcemap,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    File(File),
    /// A module that Rojo makes of a JSON, TOML or YAML file.
    DataFile(File, DataFormat),
    /// A module inside a model, of which the checker knows nothing.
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
    let on_disk = |request| module_path(db, from, request).and_then(|path| module_at(db, &path));
    let Ok(Some(map)) = sourcemap(db) else { return on_disk(&request).map(Target::File) };
    // Aliases lead to files, and one may be called `game`.
    let is_alias = request.starts_with("@game") && config(db, from).aliases.contains_key("game");
    let walked = match instance_at(map, from, &request) {
        Ok(id) if !is_alias => return resolve_instance(map, id),
        Err(failure @ InstanceError::NoChild(..)) if !is_alias => {
            return Err(RequireError::Instance(failure));
        }
        walked => walked,
    };
    on_disk(&request).map(Target::File).or_else(|error| match walked {
        Ok(id) => resolve_instance(map, id),
        // A library's neighbours are not known, but `./x` for `@self/x` is a common slip.
        Err(InstanceError::AboveRoot | InstanceError::NoGame)
            if map.is_library() && !is_own_child(map, from, &request) =>
        {
            Ok(Target::Data)
        }
        Err(_) => Err(error),
    })
}

fn is_own_child(map: &Sourcemap, from: File, request: &str) -> bool {
    let inside = request.strip_prefix("./").map(|rest| format!("@self/{rest}"));
    inside.is_some_and(|request| instance_at(map, from, &request).is_ok())
}

pub fn resolve_instance(map: &Sourcemap, id: InstanceId) -> Result<Target, RequireError> {
    let instance = &map[id];
    match (&*instance.class, instance.file, instance.data) {
        ("ModuleScript", Some(file), _) => Ok(Target::File(file)),
        ("ModuleScript", _, Some((file, format))) => Ok(Target::DataFile(file, format)),
        // The second is a file that could not be read.
        ("ModuleScript" | "Instance", ..) => Ok(Target::Data),
        _ => Err(RequireError::NotAModule(id)),
    }
}

/// The path that a string stands for, whether or not anything is there.
pub fn module_path(db: &dyn Db, from: File, request: &str) -> Result<PathBuf, RequireError> {
    let path = from.path(db);
    let is_init = paths::is_init(path);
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
pub fn module_at(db: &dyn Db, module: &Path) -> Result<File, RequireError> {
    let is_folder = matches!(Entry::at(db, module).found(db), Found::Folder(_));
    let is_reserved = module.ends_with(".config") || module.ends_with("init");
    let file = if is_reserved { None } else { with_either_extension(db, module)? };
    match file {
        Some(file) if is_folder && with_either_extension(db, &module.join("init")) != Ok(None) => {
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

/// The instance that a string names in the script `from`. The tree need not mirror the folders.
pub fn instance_at(
    map: &Sourcemap,
    from: File,
    request: &str,
) -> Result<InstanceId, InstanceError> {
    let script = map.script(from).ok_or(InstanceError::ScriptNotMapped);
    let parent = |id: InstanceId| map[id].parent.ok_or(InstanceError::AboveRoot);
    let mut steps = request.split('/');
    let start = match steps.next() {
        Some("@game") => map.game().ok_or(InstanceError::NoGame)?,
        Some("@self") => script?,
        Some(".") => parent(script?)?,
        Some("..") => parent(parent(script?)?)?,
        _ => return Err(InstanceError::NotAPath),
    };
    steps.try_fold(start, |at, step| match step {
        "" | "." => Ok(at),
        ".." => parent(at),
        name => map.child(at, Name::new(name)).ok_or(InstanceError::NoChild(at, Name::new(name))),
    })
}
