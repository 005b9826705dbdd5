//! The salsa database, and the little state that lives beside it.

use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use diagnostics::Category;
use hir::ModuleId;
use project::{File, Files, Project, Settings};
use rustc_hash::FxHashMap;
use salsa::Database as _;

use crate::abridged::Note;
use crate::graph::Graph;

pub(crate) type EventHandler = Box<dyn Fn(salsa::Event) + Send + Sync>;

/// Tells one state of one database from all others: each has a graph of its own.
pub(crate) type Revision = Weak<Mutex<Graph>>;

#[salsa::db]
pub(crate) trait Db: project::Db {
    fn revision(&self) -> Revision;

    fn graph(&self) -> MutexGuard<'_, Graph>;

    fn modules(&self) -> MutexGuard<'_, Modules>;

    fn note(&self) -> MutexGuard<'_, Option<Arc<Note>>>;

    /// Unwinds if the work is cancelled.
    fn poll(&self);
}

#[salsa::db]
#[derive(Clone)]
pub(crate) struct Database {
    storage: salsa::Storage<Self>,
    files: Arc<Files>,
    modules: Arc<Mutex<Modules>>,
    /// Of the current revision only.
    graph: Arc<Mutex<Graph>>,
    note: Arc<Mutex<Option<Arc<Note>>>>,
    /// Shared by a snapshot and its workers.
    pub(crate) cancelled: Arc<AtomicBool>,
}

/// A file keeps its id for the life of the database.
#[derive(Default)]
pub(crate) struct Modules {
    ids: FxHashMap<File, ModuleId>,
    files: Vec<File>,
}

impl Modules {
    pub(crate) fn id(&mut self, file: File) -> ModuleId {
        *self.ids.entry(file).or_insert_with(|| {
            self.files.push(file);
            ModuleId(infer::FIRST_MODULE.0 + self.files.len() as u32 - 1)
        })
    }

    pub(crate) fn file(&self, id: ModuleId) -> Option<File> {
        self.files.get(id.0.checked_sub(infer::FIRST_MODULE.0)? as usize).copied()
    }
}

impl Database {
    pub(crate) fn new(root: &Path, settings: Settings, events: Option<EventHandler>) -> Database {
        let db = Database {
            storage: salsa::Storage::new(events),
            files: Arc::default(),
            modules: Arc::default(),
            graph: Arc::default(),
            note: Arc::default(),
            cancelled: Arc::default(),
        };
        Project::new(&db, project::paths::real(root), settings);
        db
    }

    /// Waits until no snapshot is left, and forgets what a change may make untrue.
    pub(crate) fn for_writing(&mut self) -> &mut Database {
        self.trigger_cancellation();
        self.graph = Arc::default();
        self.note = Arc::default();
        self
    }

    /// The same, for a change to the text of one file.
    pub(crate) fn for_typing_in(&mut self, file: File) -> &mut Database {
        self.trigger_cancellation();
        self.graph = Arc::default();
        self.note().take_if(|it| it.file != file);
        self
    }
}

#[salsa::db]
impl salsa::Database for Database {}

#[salsa::db]
impl project::Db for Database {
    fn files(&self) -> &Files {
        &self.files
    }

    fn lint_names(&self) -> Vec<&'static str> {
        let lints = crate::codes().filter_map(|code| match code.category {
            Category::Lint(name) => Some(name),
            _ => None,
        });
        // Several codes can share a lint.
        let mut names: Vec<_> = lints.collect();
        names.sort_unstable();
        names.dedup();
        names
    }
}

#[salsa::db]
impl Db for Database {
    fn revision(&self) -> Revision {
        Arc::downgrade(&self.graph)
    }

    fn graph(&self) -> MutexGuard<'_, Graph> {
        lock(&self.graph)
    }

    fn modules(&self) -> MutexGuard<'_, Modules> {
        lock(&self.modules)
    }

    fn note(&self) -> MutexGuard<'_, Option<Arc<Note>>> {
        lock(&self.note)
    }

    fn poll(&self) {
        if self.cancelled.load(Ordering::Relaxed) {
            // Through salsa's token, so that another snapshot waiting on this query carries on.
            self.cancellation_token().cancel();
        }
        self.unwind_if_revision_cancelled();
    }
}

/// Cancellation unwinds, which poisons locks although it leaves what they guard whole.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
