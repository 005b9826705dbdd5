//! The file that `rojo sourcemap` writes.

use std::path::{Path, PathBuf};

use hir::Name;
use serde::Deserialize;

use crate::instance_tree::Node;
use crate::{Db, File, Problem, Project, parse_json, paths, rojo, source};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an instance with a `name` and a `className`")]
struct Listed {
    name: String,
    class_name: String,
    #[serde(default)]
    file_paths: Vec<PathBuf>,
    #[serde(default)]
    children: Vec<Listed>,
}

pub(crate) fn read(db: &dyn Db, path: &Path) -> Result<Node, Problem> {
    let root = parse_json(path, &source(db, File::at(db, path)).clone()?)?;
    Ok(convert(db, paths::folder_of(path), root))
}

/// Recursion is bounded by the JSON parser's limit on nesting.
fn convert(db: &dyn Db, folder: &Path, listed: Listed) -> Node {
    let script = listed.file_paths.iter().find(|path| paths::is_luau(path));
    let data = listed.file_paths.iter().find_map(|path| {
        let format = rojo::data_format(path)?;
        let file = locate(db, folder, path);
        File::existing(db, file.path(db)).map(|file| (file, format))
    });
    Node {
        file: script.map(|path| locate(db, folder, path)),
        data,
        children: listed.children.into_iter().map(|child| convert(db, folder, child)).collect(),
        ..Node::new(Name::new(&listed.name), Name::new(&listed.class_name))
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
