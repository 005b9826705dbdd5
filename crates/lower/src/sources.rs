//! Which files the output mirrors: all that are not ignored, whatever those require, and whatever
//! else a Rojo project needs.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use analysis::Snapshot;
use project::{File, Ignores, Problem, Settings, Target, paths};

use crate::layout::is_support;

/// How the names start of the files in which an output folder lists its contents.
const BOOKKEEPING: &str = ".luau-check-lowered.";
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
    /// The Rojo project files that may map any of this, the one in use first.
    pub projects: Vec<PathBuf>,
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
        let (files, modules, outside, projects) = Default::default();
        let mut sources = Sources { root, files, modules, outside, projects };
        if path.is_dir() {
            let mut ignores = Ignores::new(&settings.ignore, &[path.to_owned()], &mut Vec::new());
            sources.walk(Path::new(""), &mut Vec::new(), out, Some(&mut ignores))?;
        } else {
            sources.add(path);
        }
        let visible: Vec<_> = sources.files.keys().cloned().collect();
        sources.find_modules(snapshot, path);
        sources.find_projects(settings);
        if path.is_dir() && sources.add_packages(&visible, out)? {
            sources.find_modules(snapshot, path);
            sources.find_projects(settings);
        }
        Ok(sources)
    }

    fn find_modules(&mut self, snapshot: &Snapshot, path: &Path) {
        self.modules.clear();
        for (place, source) in &self.files {
            let is_module = paths::is_luau(place) && !place.ends_with(CONFIGURATION[1]);
            if source == path || is_module && !is_support(source) {
                self.modules.push((File::at(snapshot.db(), source), place.clone()));
            }
        }
        self.follow_requires(snapshot);
    }

    /// A game often has several, such as one for each place and one for its tests.
    fn find_projects(&mut self, settings: &Settings) {
        let used = settings.project.clone().or_else(|| project::find_project_file(&self.root));
        let beside = used.as_deref().and_then(|it| fs::read_dir(it.parent()?).ok());
        let beside = beside.into_iter().flatten().flatten().map(|entry| entry.path());
        let inside = self.files.keys().map(|place| self.root.join(place));
        let others: BTreeSet<_> =
            beside.chain(inside).filter(|it| project::is_project_file(it)).collect();
        self.projects = Vec::from_iter(used.clone());
        self.projects.extend(others.into_iter().filter(|it| Some(it) != used.as_ref()));
    }

    /// Adds what is ignored as a whole, yet is mapped or holds a required module of a mapped folder.
    /// Rojo needs a package's project files and models too. Says whether there was any.
    fn add_packages(&mut self, visible: &[PathBuf], out: &Path) -> Result<bool, Problem> {
        let own = self.projects.iter().filter(|it| it.starts_with(&self.root));
        let mapped = own.flat_map(|it| project::mapped_paths(it)).filter(|it| !it.starts_with(out));
        let mapped: Vec<_> =
            mapped.filter_map(|it| Some(it.strip_prefix(&self.root).ok()?.to_owned())).collect();
        let seen: HashSet<&Path> = visible.iter().flat_map(|it| it.ancestors()).collect();
        let holders = self.files.keys().filter_map(|place| {
            let is_mapped = |it: &Path| mapped.iter().any(|folder| it.starts_with(folder));
            place.ancestors().filter(|it| !seen.contains(it) && is_mapped(it)).last()
        });
        let hidden = mapped.iter().map(|it| &**it).filter(|it| !seen.contains(it));
        let packages: BTreeSet<PathBuf> = hidden.chain(holders).map(Path::to_owned).collect();
        for place in &packages {
            let path = self.root.join(place);
            if path.is_dir() {
                self.walk(place, &mut Vec::new(), out, None)?;
            } else if path.is_file() {
                self.files.insert(place.clone(), paths::real(&path));
            }
        }
        Ok(!packages.is_empty())
    }

    /// `above` holds the real paths of the folders being walked, to which a link may lead back.
    fn walk(
        &mut self,
        place: &Path,
        above: &mut Vec<PathBuf>,
        out: &Path,
        mut ignores: Option<&mut Ignores>,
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
            if ignores.as_mut().is_some_and(|it| it.hides_file(&path))
                || entry.file_name().to_string_lossy().starts_with(BOOKKEEPING)
            {
                continue;
            }
            if path.is_dir() {
                self.walk(&place, above, out, ignores.as_deref_mut())?;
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
                    Some(_) if is_support(path) => {}
                    Some(place) => {
                        self.modules.push((required, place));
                        pending.push(required);
                    }
                    None if is_support(path) || project::is_lowered(path) => {}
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
