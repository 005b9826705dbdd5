//! All that the output folder should hold.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use analysis::Snapshot;
use project::{Problem, paths};

use crate::layout::{Layout, is_support};
use crate::{Lowered, SUPPORT, SUPPORT_FILE, Sources};

/// The contents of each file, by its path in the output.
pub type Tree = BTreeMap<PathBuf, Vec<u8>>;

pub struct Output {
    pub tree: Tree,
    /// How many of the sources had to change.
    pub rewritten: usize,
    /// The place of a project file that stands for one above the lowered folder.
    pub added_project: Option<PathBuf>,
}

impl Output {
    /// `out` is a real path.
    pub fn of(snapshot: &Snapshot, sources: &Sources, out: &Path) -> Result<Output, Problem> {
        // A project may name the sources or their lowered copies.
        let mapped: Vec<_> =
            sources.projects.iter().flat_map(|it| project::mapped_paths(it)).collect();
        let places =
            mapped.iter().flat_map(|it| [it.strip_prefix(&sources.root), it.strip_prefix(out)]);
        let layout = Layout { mapped: places.flatten().map(Path::to_owned).collect() };

        let modules: Vec<_> = sources.modules.iter().map(|(file, path)| (*file, &**path)).collect();
        let lowered = crate::lower_for(&layout, snapshot, &modules)?;
        let mut output =
            Output { tree: Tree::new(), rewritten: lowered.len(), added_project: None };
        for Lowered { file, text } in &lowered {
            let mut places = modules.iter().filter(|it| it.0 == *file).map(|it| it.1);
            if let Some(place) = places.next() {
                let text = project::attach_source(text, snapshot.text(*file));
                output.tree.insert(place.to_owned(), syntax::encode(&text).into_owned());
                for home in layout.home(place).into_iter().chain([Path::new("")]) {
                    output.add_support(home, sources)?;
                }
            }
            if let Some(second) = places.next() {
                let message =
                    "a link gives this module two paths, so its copies would be two modules";
                return Err(Problem::new(&sources.root.join(second), message));
            }
        }
        for (place, source) in &sources.files {
            if !output.tree.contains_key(place) {
                output.tree.insert(place.clone(), copy(source)?);
            }
        }
        let is_output_mapped = mapped.iter().any(|it| it.starts_with(out) || out.starts_with(it));
        output.carry_projects(sources, out, is_output_mapped);
        Ok(output)
    }

    fn add_support(&mut self, home: &Path, sources: &Sources) -> Result<(), Problem> {
        let support = home.join(SUPPORT_FILE);
        if self.tree.get(&support).is_some_and(|it| it == SUPPORT.as_bytes()) {
            return Ok(());
        }
        for rival in ["luau", "lua", ""].map(|it| support.with_extension(it)) {
            let mut files = sources.files.iter();
            if files.any(|(place, source)| place.starts_with(&rival) && !is_support(source)) {
                let message = "the support module needs this name; rename it or `--ignore` it";
                return Err(Problem::new(&sources.root.join(rival), message));
            }
        }
        self.tree.insert(support, SUPPORT.into());
        Ok(())
    }

    /// Points each `$path` at the lowered copy if there is one, and else at the original.
    fn carry_projects(&mut self, sources: &Sources, out: &Path, is_output_mapped: bool) {
        for project in &sources.projects {
            let place = match project.strip_prefix(&sources.root) {
                Ok(place) => place.to_owned(),
                Err(_) => {
                    let place = PathBuf::from(project.file_name().unwrap_or_default());
                    let mapped = project::mapped_paths(project);
                    // In a folder that is itself mapped, Rojo would read the file as a part of it.
                    if is_output_mapped
                        || sources.projects.first() != Some(project)
                        || sources.files.contains_key(&place)
                        || mapped.iter().any(|it| sources.root.starts_with(it))
                        || !mapped.iter().any(|it| it.starts_with(&sources.root))
                    {
                        continue;
                    }
                    self.added_project.insert(place).clone()
                }
            };
            let folder = out.join(place.parent().unwrap_or(&place));
            let retargeted = project::retarget_project(project, &folder, |path| {
                let has_copy = |place: &&Path| sources.files.keys().any(|it| it.starts_with(place));
                let place = path.strip_prefix(&sources.root).ok();
                // A package's own project may name folders that were not published.
                let place = place.filter(|it| has_copy(it) || !path.exists());
                place.map_or_else(|| path.to_owned(), |place| paths::join(out, place))
            });
            self.tree.extend(retargeted.map(|text| (place, syntax::encode(&text).into_owned())));
        }
    }
}

/// A module that was lowered before was read as its source, and nothing in that had to change.
fn copy(source: &Path) -> Result<Vec<u8>, Problem> {
    let bytes = std::fs::read(source).map_err(|error| Problem::io(source, &error))?;
    let text = paths::is_luau(source).then(|| syntax::decode(bytes.clone()).ok()).flatten();
    let restored = text.and_then(|text| project::restore_source(&text));
    Ok(restored.map_or(bytes, |text| syntax::encode(&text).into_owned()))
}
