//! Which project file the checked code belongs to, when nobody says.

use std::fs;
use std::path::{Path, PathBuf};

use super::project_file::{NodePath, ProjectFile};
use crate::contents::read_file;
use crate::paths::{self, folder_of};

pub(super) const DEFAULT_NAMES: [&str; 2] = ["default.project.json", "default.project.jsonc"];

pub fn is_project_file(path: &Path) -> bool {
    let name = path.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    name.ends_with(".project.json") || name.ends_with(".project.jsonc")
}

/// The project file at or above `start`, which is a real path, within its repository.
///
/// That is the nearest one, unless another further up includes it. Packages come with project files
/// of their own, and a file must be checked alike however the check is started.
pub fn find_project_file(start: &Path) -> Option<PathBuf> {
    let mut found: Option<PathBuf> = None;
    for folder in up_to_repository(start) {
        if let Some(outer) = project_file_in(folder)
            && found.as_deref().is_none_or(|inner| includes(&outer, folder_of(inner)))
        {
            found = Some(outer);
        }
    }
    found
}

/// Whether a folder at or above `start` has several project files and no default one, as a game of
/// several places does.
pub fn has_rival_projects(start: &Path) -> bool {
    up_to_repository(start).any(|folder| candidates_in(folder).len() > 1)
}

/// A project file beside a library's own that has the library and more, all of it installed: the place
/// that its tests run in.
pub fn wider_project(library: &Path) -> Option<PathBuf> {
    let own = mapped_paths(library);
    let is_wider = |other: &PathBuf| {
        let paths = mapped_paths(other);
        paths.len() > own.len()
            && own.iter().all(|it| paths.contains(it))
            && paths.iter().all(|it| it.exists())
    };
    project_files_in(folder_of(library)).into_iter().filter(is_wider).min()
}

fn up_to_repository(start: &Path) -> impl Iterator<Item = &Path> {
    // A submodule has a file of this name, and is a part of the repository around it.
    std::iter::successors(Some(start), |it| it.parent().filter(|_| !it.join(".git").is_dir()))
}

fn project_file_in(folder: &Path) -> Option<PathBuf> {
    <[PathBuf; 1]>::try_from(candidates_in(folder)).ok().map(|[only]| only)
}

/// The default project file, or else all.
fn candidates_in(folder: &Path) -> Vec<PathBuf> {
    let mut files = project_files_in(folder);
    let default = DEFAULT_NAMES.iter().find_map(|name| files.iter().find(|it| it.ends_with(name)));
    if let Some(default) = default {
        return vec![default.clone()];
    }
    // Other tools use this extension too.
    files.retain(|path| read_file(path).is_ok_and(|text| text.contains("\"tree\"")));
    files
}

fn project_files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let named = entries.map(|entry| entry.file_name()).filter(|it| is_project_file(it.as_ref()));
    named.map(|name| folder.join(name)).filter(|it| it.is_file()).collect()
}

fn includes(project: &Path, folder: &Path) -> bool {
    mapped_paths(project).iter().any(|path| folder.starts_with(path) || path.starts_with(folder))
}

/// Every `$path` of a project file, made absolute.
pub fn mapped_paths(project: &Path) -> Vec<PathBuf> {
    let text = read_file(project).unwrap_or_default();
    node_paths(project, &text).into_iter().map(|path| path.absolute).collect()
}

/// The text of a project file for a copy in `folder`, with each `$path` leading where `target` says.
/// There is none if the text can stay as it is.
pub fn retarget_project(
    project: &Path,
    folder: &Path,
    target: impl Fn(&Path) -> PathBuf,
) -> Option<String> {
    let mut text = read_file(project).ok()?;
    let (mut written, mut has_changed) = (node_paths(project, &text), false);
    written.sort_by_key(|path| std::cmp::Reverse(path.offset));
    for path in written {
        let relative = paths::relative(folder, &target(&path.absolute));
        if relative != paths::relative(folder_of(project), &path.absolute) {
            text.replace_range(path.literal, &serde_json::Value::from(relative).to_string());
            has_changed = true;
        }
    }
    has_changed.then_some(text)
}

fn node_paths(project: &Path, text: &str) -> Vec<NodePath> {
    let parsed = ProjectFile::parse(project, text);
    let (mut pending, mut paths) = (Vec::from_iter(parsed.map(|it| it.tree)), Vec::new());
    while let Some(node) = pending.pop() {
        paths.extend(node.path);
        pending.extend(node.children.into_iter().map(|(_, child)| child));
    }
    paths
}
