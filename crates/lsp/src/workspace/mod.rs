//! The thread that owns the documents and the projects, and is the only one to change them.
//!
//! It takes every message that is waiting before it starts a check, so a burst of edits costs one.

mod project;

use std::cell::LazyCell;
use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use ::project::{File, SETTINGS_FILE, Settings, TreeSource, paths};
use rustc_hash::FxHashMap;
use tokio::sync::oneshot;
use tower_lsp::lsp_types::*;

use self::project::{Project, Root};
use crate::Configure;
use crate::client::Client;
use crate::diagnostics::Publisher;
use crate::lane::Lane;
use crate::lines::Lines;
use crate::options::{Options, Sent};
use crate::outside::Outside;
use crate::uri::{self, Key};
use crate::view::{Roots, View};
use crate::watch::Watcher;

/// How long the changes must pause before the closed files are checked.
const PAUSE: Duration = Duration::from_millis(150);

const CONFIGURATION: [&str; 3] = [".luaurc", ".gitignore", SETTINGS_FILE];

pub enum Message {
    /// The client is ready for requests and notifications.
    Initialized,
    Opened(TextDocumentItem),
    Edited(DidChangeTextDocumentParams),
    Closed(Url),
    ChangedOnDisk(Vec<PathBuf>),
    /// The watcher lost some events.
    ChangedAnywhere,
    Folders(WorkspaceFoldersChangeEvent),
    Settings(serde_json::Value),
    Ask(Scope, oneshot::Sender<Vec<(View, Option<File>)>>),
}

/// The projects that a request is for.
#[derive(Clone)]
pub enum Scope {
    /// The one that the document belongs to.
    Document(Url),
    /// The same, for a request that reads the types of that document and little else.
    Types(Url),
    /// That one and then the others, which may require it.
    Users(Url),
    All,
}

struct Document {
    uri: Url,
    version: i32,
    text: String,
    root: Root,
    lane: Lane,
}

struct Workspace {
    client: Client,
    configure: Configure,
    publisher: Arc<Publisher>,
    watcher: Watcher,
    outside: Outside,
    sent: Sent,
    options: Arc<Options>,
    roots: Arc<Roots>,
    /// As [`Roots::folders`] has them.
    folders: Vec<(PathBuf, PathBuf)>,
    documents: FxHashMap<Key, Document>,
    projects: Vec<Project>,
    latest_edit: Option<Key>,
    is_initialized: bool,
    /// Whether something changed since the open documents were checked.
    is_dirty: bool,
    /// Whether the check of an edit waits to be asked for, so that completion has the machine first.
    is_check_held: bool,
    /// Whether something other than an edit changed since the last sweep.
    is_disturbed: bool,
    sweep_at: Option<Instant>,
}

pub fn spawn(
    client: Client,
    configure: Configure,
    publisher: Arc<Publisher>,
) -> std::io::Result<Sender<Message>> {
    let (sender, messages) = mpsc::channel();
    let workspace = Workspace {
        watcher: Watcher::new(sender.clone(), client.clone()),
        outside: Outside::new(sender.clone()),
        sent: Sent::default(),
        client,
        configure,
        publisher,
        options: Arc::default(),
        roots: Arc::default(),
        folders: Vec::new(),
        documents: FxHashMap::default(),
        projects: Vec::new(),
        latest_edit: None,
        is_initialized: false,
        is_dirty: false,
        is_check_held: false,
        is_disturbed: false,
        sweep_at: None,
    };
    std::thread::Builder::new().name("workspace".into()).spawn(move || workspace.run(&messages))?;
    Ok(sender)
}

impl Workspace {
    fn run(mut self, messages: &Receiver<Message>) {
        loop {
            let wait = self
                .sweep_at
                .map_or(Duration::MAX, |at| at.saturating_duration_since(Instant::now()));
            match messages.recv_timeout(wait) {
                Ok(first) => self.take([first].into_iter().chain(messages.try_iter())),
                Err(RecvTimeoutError::Timeout) => self.sweep(),
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }

    fn take(&mut self, messages: impl Iterator<Item = Message>) {
        let (mut messages, mut on_disk) = (messages.peekable(), Vec::new());
        while let Some(mut message) = messages.next() {
            // A branch switch is thousands of events, and each refresh looks at every known path.
            if let Message::ChangedOnDisk(paths) = &mut message {
                on_disk.append(paths);
                if matches!(messages.peek(), Some(Message::ChangedOnDisk(_))) {
                    continue;
                }
                *paths = std::mem::take(&mut on_disk);
            }
            // The check goes first, so that the request finds its inference.
            if let Message::Ask(scope, _) = &message {
                self.is_dirty |= self.is_check_held && !matches!(scope, Scope::Document(_));
                self.check_open();
            }
            if catch_unwind(AssertUnwindSafe(|| self.handle(message))).is_err() {
                self.client.warn(
                    "internal error; this is a bug in luau-check, and a change was lost".to_owned(),
                );
            }
        }
        self.check_open();
    }

    /// The document that is being typed in goes first, on its own thread.
    fn check_open(&mut self) {
        if !std::mem::take(&mut self.is_dirty) {
            return;
        }
        (self.sweep_at, self.is_check_held) = (Some(Instant::now() + PAUSE), false);
        let latest = self.latest_edit.as_ref().and_then(|key| self.documents.get_key_value(key));
        for project in &self.projects {
            let (view, publisher) = (self.view(project), self.publisher.clone());
            let runtime = self.client.runtime.clone();
            let check_all = move |view: View, publisher: Arc<Publisher>| {
                runtime.spawn_blocking(move || {
                    view.snapshot.cancellable(|_| publisher.check_open(&view)).ok()
                });
            };
            let own = latest.filter(|it| it.1.root == project.root);
            match own.and_then(|(key, document)| Some((project.file(key)?, &document.lane))) {
                Some((file, lane)) => lane.run(move || {
                    if view.snapshot.cancellable(|_| publisher.check_edited(&view, file)).is_ok() {
                        check_all(view, publisher);
                    }
                }),
                None => check_all(view, publisher),
            }
        }
    }

    fn sweep(&mut self) {
        self.is_dirty |= self.is_check_held;
        self.check_open();
        self.sweep_at = None;
        if std::mem::take(&mut self.is_disturbed) {
            self.client.refresh_decorations();
        }
        for project in &self.projects {
            let (view, publisher) = (self.view(project), self.publisher.clone());
            let (sweeper, problems) = (project.sweeper.clone(), project.problems.clone());
            let outside = self.outside.clone();
            self.client.runtime.spawn_blocking(move || {
                let sweep = |snapshot: &analysis::Snapshot| {
                    publisher.sweep(&view, &sweeper, &problems);
                    let db = snapshot.db();
                    outside.follow(db.files().looked_up_outside(db, snapshot.root()));
                };
                view.snapshot.cancellable(sweep).ok()
            });
        }
    }

    fn view(&self, project: &Project) -> View {
        project.view(self.client.features, self.options.clone(), self.roots.clone())
    }

    fn handle(&mut self, message: Message) {
        match message {
            Message::Initialized => {
                self.is_initialized = true;
                if self.client.features.watches_files {
                    self.client.watch_files();
                }
                self.arrange();
            }
            Message::Opened(TextDocumentItem { uri, version, text, .. }) => {
                let (key, root) = (Key::of(&uri), self.root_for(&Key::of(&uri)));
                // Opened again, it is owed diagnostics again, even with the same version.
                self.publisher.forget_version(&key);
                let lane = Lane::new(self.client.runtime.clone());
                self.documents.insert(key.clone(), Document { uri, version, text, root, lane });
                self.latest_edit = Some(key);
                self.arrange();
            }
            Message::Edited(params) => self.edit(params),
            Message::Closed(uri) => {
                let key = Key::of(&uri);
                self.documents.remove(&key);
                self.projects.iter_mut().for_each(|project| project.close(&key));
                self.arrange();
            }
            Message::ChangedOnDisk(paths) => self.refresh(paths),
            Message::ChangedAnywhere => {
                let inputs =
                    self.projects.iter().flat_map(|it| it.inputs.iter().chain([&it.root.path]));
                self.refresh(inputs.cloned().collect());
            }
            Message::Folders(WorkspaceFoldersChangeEvent { added, removed }) => {
                let paths = |folders: Vec<WorkspaceFolder>| {
                    folders.into_iter().filter_map(|it| uri::path(&it.uri))
                };
                let removed: Vec<_> = paths(removed).collect();
                self.folders.retain(|folder| !removed.contains(&folder.1));
                self.folders.extend(paths(added).map(|path| (paths::real(&path), path)));
                self.reconfigure();
            }
            Message::Settings(json) => match self.sent.update(&json) {
                Some(Ok(options)) if options != *self.options => {
                    self.options = Arc::new(options);
                    self.reconfigure();
                }
                Some(Err(message)) => self.client.warn(message),
                _ => {}
            },
            Message::Ask(scope, reply) => drop(reply.send(self.views(scope))),
        }
    }

    fn edit(&mut self, params: DidChangeTextDocumentParams) {
        let key = Key::of(&params.text_document.uri);
        let Some(document) = self.documents.get_mut(&key) else { return };
        for TextDocumentContentChangeEvent { range, text, .. } in params.content_changes {
            let Some(range) = range else {
                document.text = text;
                continue;
            };
            let range = Lines::new(&document.text, self.client.features.encoding)
                .text_range(&document.text, range);
            document.text.replace_range(std::ops::Range::<usize>::from(range), &text);
        }
        document.version = params.text_document.version;
        self.projects.iter_mut().for_each(|project| project.show(&key, document));
        (self.latest_edit, self.sweep_at) = (Some(key), Some(Instant::now() + PAUSE));
        match self.client.features.pulls_diagnostics {
            true => _ = self.hold_check(),
            false => self.is_dirty = true,
        }
    }

    /// Only parses the edited document, which any request will need and is soon done.
    fn hold_check(&mut self) -> Option<()> {
        self.is_check_held = true;
        let (key, document) = self.documents.get_key_value(self.latest_edit.as_ref()?)?;
        let project = self.projects.iter().find(|it| it.root == document.root)?;
        let (view, file) = (self.view(project), project.file(key)?);
        document.lane.run(move || drop(view.snapshot.cancellable(|it| it.module(file))));
        Some(())
    }

    fn refresh(&mut self, mut changed: Vec<PathBuf>) {
        changed.retain(|path| path.components().all(|part| part.as_os_str() != ".git"));
        let mut changed: Vec<_> = changed.iter().map(|path| paths::real(path)).collect();
        changed.sort();
        changed.dedup();
        let known = LazyCell::new(|| {
            BTreeSet::from_iter(self.projects.iter().flat_map(Project::known_paths))
        });
        // A sourcemap, say, or a folder that is gone.
        let holds_known_file = |path: &PathBuf| {
            known.range::<PathBuf, _>(path..).next().is_some_and(|it| it.starts_with(path))
        };
        changed.retain(|path| {
            paths::is_luau(path)
                || CONFIGURATION.iter().any(|name| path.ends_with(name))
                || path.is_dir()
                || holds_known_file(path)
                || ::project::is_project_file(path)
                || self.projects.iter().any(|project| project.has_other_tree_after(path))
        });
        drop(known);
        if changed.is_empty() {
            return;
        }
        self.projects.iter_mut().for_each(|project| project.refresh(&changed));
        // Reading the settings again is cheap, and a folder may have brought or taken some.
        self.reconfigure();
    }

    fn reconfigure(&mut self) {
        let roots: Vec<_> = self.documents.keys().map(|key| self.root_for(key)).collect();
        self.documents.values_mut().zip(roots).for_each(|(document, root)| document.root = root);
        for project in &mut self.projects {
            project.configure(&self.configure, &self.options);
        }
        self.is_disturbed |= !self.documents.is_empty();
        self.arrange();
    }

    /// The nearest of the workspace folders and of the folders with a `luau-check.toml`. What has
    /// neither goes with the first folder, as the command would take the current folder's settings.
    fn root_for(&self, key: &Key) -> Root {
        let nearest = match key {
            Key::Path(path) => {
                let path = paths::real(path);
                let settings = Settings::find(&path).and_then(|it| it.parent().map(Path::to_owned));
                let folders =
                    self.folders.iter().map(|it| it.0.clone()).filter(|it| path.starts_with(it));
                folders.chain(settings).max_by_key(|it| it.as_os_str().len())
            }
            Key::Other(_) => None,
        };
        let nearest = nearest.or_else(|| self.folders.first().map(|it| it.0.clone()));
        match self.own_project(key, nearest.as_deref()).or(nearest) {
            Some(path) => Root { path, is_listed: true },
            None => Root::loose(),
        }
    }

    /// The folder of the document's Rojo project, if that is not the project of `root`: a game in a
    /// subfolder, say. Settings that are relative to `root` keep the document there.
    fn own_project(&self, key: &Key, root: Option<&Path>) -> Option<PathBuf> {
        let Key::Path(path) = key else { return None };
        let path = paths::real(path);
        let file = ::project::find_project_file(&path)?;
        let folder = file.parent()?.to_owned();
        let Some(root) = root else { return Some(folder) };
        if root.starts_with(&folder) {
            return None;
        }
        let [outer, inner] = [root, &folder].map(|root| {
            let mut settings = (self.configure)(root).0;
            self.options.apply(&mut settings, root);
            settings
        });
        let is_used = inner.tree_source() == Some(TreeSource::ProjectFile(&file));
        let (project, has_rival_projects) = (outer.project.clone(), outer.has_rival_projects);
        (is_used && Settings { project, has_rival_projects, ..inner } == outer).then_some(folder)
    }

    /// Makes sure that there is a project for each folder and document, and for nothing else.
    fn arrange(&mut self) {
        if !self.is_initialized && self.documents.is_empty() {
            return;
        }
        let folders = self.folders.iter().map(|it| Root { path: it.0.clone(), is_listed: true });
        let wanted: Vec<Root> =
            folders.chain(self.documents.values().map(|it| it.root.clone())).collect();
        for mut gone in self.projects.extract_if(.., |project| !wanted.contains(&project.root)) {
            gone.cancel();
            self.publisher.clear(|_, root| *root == gone.root.path);
        }
        wanted.into_iter().for_each(|root| _ = self.project_at(root));
        self.synchronise();
    }

    fn project_at(&mut self, root: Root) -> usize {
        self.projects.iter().position(|it| it.root == root).unwrap_or_else(|| {
            self.projects.push(Project::new(root, &self.configure, &self.options, &self.client));
            self.projects.len() - 1
        })
    }

    /// Shows each project the documents that it lacks, and watches what the projects read.
    fn synchronise(&mut self) {
        let listed: Vec<_> = self
            .projects
            .iter()
            .filter(|it| it.root.is_listed)
            .map(|it| it.root.path.clone())
            .collect();
        let is_watched = |root: &Path| {
            self.client.features.watches_files
                && self.folders.iter().any(|it| root.starts_with(&it.0))
        };
        listed
            .iter()
            .filter(|root| !is_watched(root))
            .for_each(|root| self.watcher.watch(root.clone()));
        for project in &mut self.projects {
            project.inputs.iter().for_each(|path| self.watcher.watch(path.clone()));
            project.mapped_elsewhere.iter().for_each(|path| self.watcher.watch(path.clone()));
            let lacking: Vec<_> =
                self.documents.iter().filter(|(key, it)| !project.shows(key, it)).collect();
            lacking.into_iter().for_each(|(key, document)| project.show(key, document));
        }
        for key in self.documents.keys() {
            if let Key::Path(path) = key
                && let path = paths::real(path)
                && !listed.iter().any(|root| path.starts_with(root))
            {
                self.watcher.watch(path);
            }
        }
        // A sweep that began before this would go on to publish by the old roots and options.
        self.projects.iter_mut().for_each(Project::cancel);
        self.roots = Arc::new(Roots { folders: self.folders.clone(), projects: listed });
        self.is_dirty = true;
    }

    fn views(&mut self, scope: Scope) -> Vec<(View, Option<File>)> {
        let (Scope::Document(uri) | Scope::Types(uri) | Scope::Users(uri)) = &scope else {
            return self.projects.iter().map(|project| (self.view(project), None)).collect();
        };
        let (key, count) = (Key::of(uri), self.projects.len());
        let root =
            self.documents.get(&key).map_or_else(|| self.root_for(&key), |it| it.root.clone());
        let owner = self.project_at(root);
        if self.projects.len() > count {
            self.synchronise();
        }
        let others = (0..count).filter(|&it| it != owner && matches!(scope, Scope::Users(_)));
        let projects = [owner].into_iter().chain(others).map(|position| &self.projects[position]);
        projects.map(|project| (self.view(project), project.file(&key))).collect()
    }
}
