//! Paths: how they are joined, spelled and shown.

mod lexical;
#[cfg(test)]
mod on_windows;

mod system {
    pub use std::path::{Component, Path, PathBuf};

    pub const IS_WINDOWS: bool = cfg!(windows);

    pub fn length(path: &Path) -> usize {
        path.as_os_str().len()
    }
}

use std::path::{Path, PathBuf};

pub(crate) use lexical::anchored_glob;
pub use lexical::{display, dotted, join, relative, typed_glob, uri};

/// Like [`join`], for a path that a user wrote, where a leading `~` is the home folder. No shell
/// expands that in a file, after `=`, or on Windows.
pub fn expand(base: &Path, written: impl AsRef<Path>) -> PathBuf {
    let written = written.as_ref();
    match written.strip_prefix("~").ok().and_then(|rest| Some((std::env::home_dir()?, rest))) {
        Some((home, rest)) => join(&home, rest),
        None => join(base, written),
    }
}

/// The one spelling of an absolute path: links resolved, as far as the path exists.
pub fn real(path: &Path) -> PathBuf {
    let real = path.canonicalize().unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(parent), Some(name)) => real(parent).join(name),
        _ => path.to_owned(),
    });
    lexical::plain(real.into()).into_owned()
}

pub fn is_luau(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "luau" || extension == "lua")
}

/// Whether the file stands for its folder: `init.luau`, or a Roblox script such as `init.server.luau`.
pub fn is_init(path: &Path) -> bool {
    let stem = path.file_stem().and_then(|stem| stem.to_str());
    matches!(stem, Some("init" | "init.server" | "init.client" | "init.plugin"))
}

/// The folder above `path` that a package manager or a runtime fills, unless it holds `own` too.
pub fn package_store<'a>(path: &'a Path, own: &Path) -> Option<&'a Path> {
    const STORES: [&str; 5] = ["_Index", ".pesde", "node_modules", ".typedefs", ".lute"];
    let is_store = |folder: &&Path| STORES.iter().any(|it| folder.ends_with(it));
    path.ancestors().filter(is_store).filter(|folder| !own.starts_with(folder)).last()
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}
