//! Path arithmetic.

use std::path::{Component, Path, PathBuf};

/// `path` as seen from the absolute `base`, with `.` and `..` folded away without a look at the
/// disk, as `require` does it.
pub fn join(base: &Path, path: impl AsRef<Path>) -> PathBuf {
    let path = path.as_ref();
    let mut joined = PathBuf::with_capacity(base.as_os_str().len() + path.as_os_str().len() + 1);
    joined.push(base);
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(joined.pop()),
            other => joined.push(other),
        }
    }
    joined
}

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
    dunce::canonicalize(path).unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(parent), Some(name)) => real(parent).join(name),
        _ => path.to_owned(),
    })
}

/// For people: relative when inside `root`, and with forward slashes on every system.
pub fn display(root: &Path, path: &Path) -> String {
    let shown = path.strip_prefix(root).unwrap_or(path);
    if shown.as_os_str().is_empty() { ".".to_owned() } else { with_slashes(shown) }
}

/// For stored files: relative even when outside `base`.
pub fn relative(base: &Path, path: &Path) -> String {
    let climbed = base.ancestors().enumerate().find_map(|(levels, ancestor)| {
        Some("../".repeat(levels) + &with_slashes(path.strip_prefix(ancestor).ok()?))
    });
    climbed.unwrap_or_else(|| with_slashes(path))
}

fn with_slashes(path: &Path) -> String {
    let text = path.to_string_lossy();
    if cfg!(windows) { text.replace('\\', "/") } else { text.into_owned() }
}

pub fn is_luau(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "luau" || extension == "lua")
}

/// Whether the file stands for its folder: `init.luau`, or a Roblox script such as `init.server.luau`.
pub fn is_init(path: &Path) -> bool {
    let stem = path.file_stem().and_then(|stem| stem.to_str());
    matches!(stem, Some("init" | "init.server" | "init.client" | "init.plugin"))
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}
