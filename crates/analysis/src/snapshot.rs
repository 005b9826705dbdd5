//! The questions that can be asked of a project.

use std::panic::AssertUnwindSafe;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use diagnostics::Origin;
use hir::{Mode, ModuleId, TextRange, TextSize};
use infer::{Environment, Inference, Interface};
use project::{File, Ignores, LineIndex, Problem, Project, SourceCount, paths};
use salsa::Cancelled;

use crate::database::{Database, Db};
use crate::guard::guarded;
use crate::{
    Documented, Excerpt, FileReport, Hint, Import, Report, RobloxApi, Run, abridged, baseline,
    check, definitions, documentation, findings, graph, imports, latest, parse, platform, schedule,
};

/// A view of one revision. A change waits for it, so keep it for one request only.
///
/// Its methods unwind when their work is cancelled: where that can happen, call them inside
/// [`Snapshot::cancellable`].
pub struct Snapshot {
    db: Database,
}

/// Stops the work of one snapshot, from any thread.
#[derive(Clone)]
pub struct Canceller(Arc<AtomicBool>);

impl Canceller {
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

impl Snapshot {
    pub(crate) fn new(db: &Database) -> Snapshot {
        let mut db = db.clone();
        db.cancelled = Arc::default();
        Snapshot { db }
    }

    pub fn canceller(&self) -> Canceller {
        Canceller(self.db.cancelled.clone())
    }

    /// Runs `ask`, which a change or the [`Canceller`] may cut short.
    pub fn cancellable<T>(&self, ask: impl FnOnce(&Snapshot) -> T) -> Result<T, Cancelled> {
        Cancelled::catch(AssertUnwindSafe(|| ask(self)))
    }

    /// Unwinds if the work is cancelled. A long loop calls it now and then.
    pub fn poll(&self) {
        self.db.poll();
    }

    /// For the queries of the `project` crate.
    pub fn db(&self) -> &dyn project::Db {
        &self.db
    }

    pub fn root(&self) -> &Path {
        Project::get(&self.db).root(&self.db)
    }

    pub fn text(&self, file: File) -> &str {
        project::text(&self.db, file)
    }

    pub fn line_index(&self, file: File) -> &LineIndex {
        project::line_index(&self.db, file)
    }

    /// Kept for open files, and made anew for others.
    pub fn tree(&self, file: File) -> Arc<syntax::Parse> {
        parse::tree(&self.db, file)
    }

    /// Kept for open files, and made anew for others.
    pub fn module(&self, file: File) -> Result<Arc<hir::Module>, Problem> {
        parse::module(&self.db, file)
    }

    /// Parallel to the module's `requires`.
    pub fn imports(&self, file: File) -> &[Import] {
        imports::imports(&self.db, file)
    }

    /// Whether one of its requires leads where the project file does not know what there is.
    pub fn requires_beyond_tree(&self, file: File) -> bool {
        self.imports(file).iter().any(|it| it.is_beyond(&self.db))
    }

    /// The module and every type in it, made anew on each call. Only its imports are memoised.
    pub fn infer(&self, file: File) -> Result<(Arc<hir::Module>, Inference), Problem> {
        self.infer_as(file, None)
    }

    /// The same in the given mode, where there is one, rather than in the file's own.
    pub fn infer_as(
        &self,
        file: File,
        mode: Option<Mode>,
    ) -> Result<(Arc<hir::Module>, Inference), Problem> {
        let module = self.module(file)?;
        let mode = mode.unwrap_or_else(|| parse::mode(&self.db, file, &module));
        schedule::settle_imports(&self.db, file);
        let inference = guarded(&self.db, file, || check::infer(&self.db, file, &module, mode))?;
        Ok((module, inference))
    }

    /// How many syntax and type errors the file would have as `text`, which has the same requires.
    pub fn count_faults(&self, file: File, text: &str) -> Result<usize, Problem> {
        schedule::settle_imports(&self.db, file);
        guarded(&self.db, file, || {
            let module = hir::lower(&syntax::parse(text));
            if module.requires.len() != self.imports(file).len() {
                return usize::MAX;
            }
            let mode = parse::mode(&self.db, file, &module);
            let inference = check::infer_alone(&self.db, file, &module, mode);
            module.errors.len() + inference.checked().diagnostics.len()
        })
    }

    /// The same, but an open file is inferred once for each change and thread, its check included.
    pub fn shared_inference(
        &self,
        file: File,
        mode: Mode,
    ) -> Result<(Arc<hir::Module>, Rc<Inference>), Problem> {
        if let Some(inference) = latest::find(&self.db, file, mode) {
            return Ok((self.module(file)?, inference));
        }
        let (module, inference) = self.infer_as(file, Some(mode))?;
        let inference = Rc::new(inference);
        latest::keep(&self.db, file, mode, inference.clone());
        Ok((module, inference))
    }

    /// As [`infer::infer_around`]. `None` in a cycle, whose modules are inferred together.
    pub fn infer_around(&self, file: File, mode: Mode, offset: TextSize) -> Option<Inference> {
        let module = self.module(file).ok().filter(|_| self.cycle_of(file).is_empty())?;
        let infer = || abridged::infer_whole_text(&self.db, file, &module, mode, offset);
        guarded(&self.db, file, infer).ok()
    }

    /// The same without waiting for the file to be parsed, where the call before tells what to skip.
    pub fn excerpt_around(&self, file: File, mode: Mode, offset: TextSize) -> Option<Excerpt> {
        guarded(&self.db, file, || abridged::infer_abridged(&self.db, file, mode, offset)).ok()?
    }

    /// What `from` sees of a module that it requires: in a cycle, see [`Inference::peer`].
    pub fn imported_interface(&self, from: File, required: File) -> Option<Arc<Interface>> {
        schedule::settle_imports(&self.db, from);
        let is_visible = graph::acyclic_imports(&self.db, from).contains(&Some(required));
        is_visible.then(|| check::interface(&self.db, required).clone())?
    }

    /// The modules that `file` requires and that require it, however indirectly, itself included.
    pub fn cycle_of(&self, file: File) -> &[File] {
        schedule::settle_imports(&self.db, file);
        graph::members_with(&self.db, file).unwrap_or_default()
    }

    pub fn definition_files(&self) -> &[File] {
        definitions::files(&self.db)
    }

    /// `None` outside Roblox.
    pub fn roblox_api(&self) -> Option<RobloxApi> {
        platform::roblox_api(&self.db)
    }

    /// The changes of configuration that would cure findings of `report`.
    pub fn hints(&self, report: &Report) -> Vec<Hint> {
        platform::hints(&self.db, report)
    }

    /// The entry of a documentation file for a `key` such as `globaltype/Part.Size`.
    pub fn documentation(&self, key: &str) -> Option<&Documented> {
        documentation::find(&self.db, key)
    }

    pub fn documentation_problems(&self) -> Vec<Problem> {
        documentation::problems(&self.db)
    }

    /// Whether a check would leave it out even if it were asked for by name.
    pub fn is_ignored(&self, file: File) -> bool {
        let path = file.path(&self.db);
        self.ignores(&[path.to_owned()], &mut Vec::new()).hides_file(path)
    }

    pub fn is_git_ignored(&self, file: File) -> bool {
        Ignores::new(&[], &[self.root().to_owned()], &mut Vec::new())
            .hides_file(file.path(&self.db))
    }

    /// The globals and type names that a file sees.
    pub fn environment(&self, file: File) -> Environment {
        definitions::environment_of(&self.db, file)
    }

    pub fn module_id(&self, file: File) -> ModuleId {
        self.db.modules().id(file)
    }

    pub fn module_file(&self, id: ModuleId) -> Option<File> {
        self.db.modules().file(id)
    }

    /// Where an origin that the types of `from` mention is. The standard library has no file.
    pub fn locate(&self, from: File, origin: Origin) -> Option<(File, TextRange)> {
        schedule::settle_imports(&self.db, from);
        findings::locate(&self.db, from, origin)
    }

    /// The files of `among` that require one of `files`, directly or through others.
    pub fn dependants(&self, files: &[File], among: &[File]) -> Vec<File> {
        graph::dependants(&self.db, files, among)
    }

    /// `files` and all that they require, dependencies first.
    pub fn with_dependencies(&self, files: &[File]) -> Vec<File> {
        graph::reachable(&self.db, files)
    }

    /// The text of each module that `file` requires, directly or through others.
    pub fn required_texts(&self, file: File) -> Vec<Arc<str>> {
        let required = self.with_dependencies(&[file]).into_iter().filter(|it| *it != file);
        required.filter_map(|it| project::source(&self.db, it).clone().ok()).collect()
    }

    /// The Luau files in an absolute `folder` that are not ignored, ordered by path.
    pub fn files_in(&self, folder: &Path) -> Vec<File> {
        let root = paths::real(folder);
        self.list(self.ignores(std::slice::from_ref(&root), &mut Vec::new()), root)
    }

    /// The same with those that only a pattern ignores, such as tests: they are not checked, but still run.
    pub fn sources_in(&self, folder: &Path) -> Vec<File> {
        let root = paths::real(folder);
        self.list(Ignores::new(&[], std::slice::from_ref(&root), &mut Vec::new()), root)
    }

    fn list(&self, mut ignores: Ignores, root: PathBuf) -> Vec<File> {
        let mut files = Vec::new();
        project::walk(&self.db, &[root], &mut ignores, &mut |file| files.push(file));
        files.sort_by_key(|file| file.path(&self.db).as_os_str());
        files.dedup();
        files
    }

    /// The diagnostics of one file, ignored or not, computed on this thread.
    pub fn check_file(&self, file: File) -> Result<FileReport, Problem> {
        schedule::settle(&self.db, file);
        findings::file_report(&self.db, file)
    }

    /// Checks absolute `paths` (files and folders), `files`, and all that they require, in parallel.
    /// What is ignored is read when it is required, but left out of the report.
    pub fn check(&self, paths: &[PathBuf], files: &[File], run: Run<'_>) -> Report {
        let db = &self.db;
        let roots: Vec<PathBuf> = paths.iter().map(|path| paths::real(path)).collect();
        let mut problems = Vec::new();
        let mut ignores = self.ignores(&roots, &mut problems);
        let reached = schedule::check_all(db, run, |select| {
            files.iter().copied().for_each(&mut *select);
            problems.extend(project::walk(db, &roots, &mut ignores, select));
        });
        let mut reported = self.faulty_definitions();
        problems.extend(definitions::files(db).iter().filter_map(|&file| self.problem(file)));
        for (file, is_root) in reached {
            if is_root || !ignores.hides_file(file.path(db)) {
                reported.push(file);
            } else {
                problems.extend(self.problem(file));
            }
        }
        Report { git_ignored: ignores.take_git_ignored(), ..Report::new(db, reported, problems) }
    }

    /// How many sources went unchecked only because of a `.gitignore`.
    pub fn count_git_ignored(&self, report: &Report) -> SourceCount {
        let is_used =
            |path: &Path| self.definition_files().iter().any(|file| file.path(&self.db) == path);
        project::count_sources(&report.git_ignored, &self.ignores(&[], &mut Vec::new()), &is_used)
    }

    /// The definition files that are worth a report although nobody asked for one. They tend to be
    /// downloads that Git ignores, so only a pattern hides them.
    fn faulty_definitions(&self) -> Vec<File> {
        let db = &self.db;
        let is_faulty = |&file: &File| {
            check::checked(db, file).as_ref().is_ok_and(|it| !it.diagnostics.is_empty())
        };
        let is_shown = |&file: &File| !self.is_ignored(file);
        definitions::files(db).iter().copied().filter(is_faulty).filter(is_shown).collect()
    }

    /// The text for a baseline at `path` that knows all of `report`.
    pub fn baseline(&self, path: &Path, report: &Report) -> Result<String, Problem> {
        baseline::updated(&self.db, path, report)
    }

    fn problem(&self, file: File) -> Option<Problem> {
        check::checked(&self.db, file).as_ref().err().cloned()
    }

    fn ignores(&self, roots: &[PathBuf], problems: &mut Vec<Problem>) -> Ignores {
        Ignores::new(&Project::get(&self.db).settings(&self.db).ignore, roots, problems)
    }
}
