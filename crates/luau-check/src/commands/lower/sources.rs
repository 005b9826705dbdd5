//! Which files the output mirrors: all that are not ignored, and whatever those require.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use analysis::Snapshot;
use project::{File, Ignores, Problem, Settings, Target, paths};

const CONFIGURATION: [&str; 2] = [".luaurc", ".config.luau"];

pub struct Sources {
    /// The folder that the output stands for.
    pub root: PathBuf,
    /// The real path of each file, by its path in the output.
    pub files: BTreeMap<PathBuf, PathBuf>,
    /// Those that are Luau.
    pub modules: Vec<(File, PathBuf)>,
    /// Modules that are required, but have no place in the output.
    pub outside: BTreeSet<PathBuf>,
}

impl Sources {
    /// `path` and `out` are real paths.
    pub fn find(
        snapshot: &Snapshot,
        settings: &Settings,
        path: &Path,
        out: &Path,
    ) -> Result<Sources, Problem> {
        let root = path.parent().filter(|_| !path.is_dir()).unwrap_or(path).to_owned();
        let (files, modules, outside) = Default::default();
        let mut sources = Sources { root, files, modules, outside };
        if path.is_dir() {
            let mut ignores = Ignores::new(&settings.ignore, &[path.to_owned()], &mut Vec::new());
            sources.walk(Path::new(""), &mut Vec::new(), out, &mut ignores)?;
        } else {
            sources.add(path);
        }
        for (place, source) in &sources.files {
            if source == path || paths::is_luau(place) && !place.ends_with(CONFIGURATION[1]) {
                sources.modules.push((File::at(snapshot.db(), source), place.clone()));
            }
        }
        sources.follow_requires(snapshot);
        Ok(sources)
    }

    /// `above` holds the real paths of the folders being walked, to which a link may lead back.
    fn walk(
        &mut self,
        place: &Path,
        above: &mut Vec<PathBuf>,
        out: &Path,
        ignores: &mut Ignores,
    ) -> Result<(), Problem> {
        let folder = paths::real(&self.root.join(place));
        if folder == out
            || folder.ends_with(".git")
            || above.iter().any(|it| it.starts_with(&folder))
        {
            return Ok(());
        }
        let failed = |error| Problem::io(&folder, &error);
        above.push(folder.clone());
        for entry in fs::read_dir(&folder).map_err(failed)? {
            let entry = entry.map_err(failed)?;
            let (path, place) = (entry.path(), place.join(entry.file_name()));
            if ignores.hides_file(&path) || super::output::is_bookkeeping(&place) {
                continue;
            }
            if path.is_dir() {
                self.walk(&place, above, out, ignores)?;
            } else if path.is_file() {
                self.files.insert(place, paths::real(&path));
            }
        }
        above.pop();
        Ok(())
    }

    fn follow_requires(&mut self, snapshot: &Snapshot) {
        let mut pending: Vec<File> = self.modules.iter().map(|module| module.0).collect();
        let mut seen: HashSet<File> = pending.iter().copied().collect();
        while let Some(file) = pending.pop() {
            for import in snapshot.imports(file) {
                let Ok(Target::File(required)) = import.target else { continue };
                if !seen.insert(required) {
                    continue;
                }
                let path = required.path(snapshot.db());
                match self.add(path) {
                    Some(place) => {
                        self.modules.push((required, place));
                        pending.push(required);
                    }
                    None => drop(self.outside.insert(path.to_owned())),
                }
            }
        }
    }

    /// Adds a module below the root, with the configuration that its requires may need.
    fn add(&mut self, path: &Path) -> Option<PathBuf> {
        let place = path.strip_prefix(&self.root).ok()?;
        let folders = place.ancestors().skip(1);
        for file in folders.flat_map(|folder| CONFIGURATION.map(|name| folder.join(name))) {
            let source = self.root.join(&file);
            if source.is_file() {
                self.files.insert(file, paths::real(&source));
            }
        }
        self.files.insert(place.to_owned(), path.to_owned());
        Some(place.to_owned())
    }
}
