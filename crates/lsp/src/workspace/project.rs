//! One project: a folder with its own settings, and the database that checks it.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use analysis::Analysis;
use dashmap::DashMap;
use project::{File, IgnorePattern, Problem, Settings, paths};
use rustc_hash::FxHashMap;

use super::Document;
use crate::Configure;
use crate::capabilities::Features;
use crate::client::Client;
use crate::diagnostics::Sweeper;
use crate::last_list::LastList;
use crate::listing::Listing;
use crate::options::Options;
use crate::uri::Key;
use crate::view::{Opened, Roots, View};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Root {
    /// With links resolved.
    pub path: PathBuf,
    /// Whether the files in it belong to the project even when they are closed.
    pub is_listed: bool,
}

impl Root {
    /// For documents that have no folder. The current one may be anything, so it is not searched.
    pub fn loose() -> Root {
        let path = std::env::current_dir().unwrap_or_else(|_| std::env::temp_dir());
        Root { path: paths::real(&path), is_listed: false }
    }
}

pub struct Project {
    pub root: Root,
    analysis: Analysis,
    /// What is wrong with its settings.
    pub problems: Vec<Problem>,
    /// The files that hold its settings, or that they name.
    pub inputs: Vec<PathBuf>,
    /// What its Rojo project file takes from outside its folder.
    pub mapped_elsewhere: Vec<PathBuf>,
    pub sweeper: Arc<Sweeper>,
    /// The patterns that `listing` obeys.
    ignore: Vec<IgnorePattern>,
    documents: FxHashMap<Key, File>,
    open: Arc<DashMap<File, Opened>>,
    listing: Arc<Listing>,
    last_list: Arc<LastList>,
}

impl Project {
    pub fn new(root: Root, configure: &Configure, options: &Options, client: &Client) -> Project {
        let name = root.path.file_name().unwrap_or_default().to_string_lossy();
        let progress = client.progress(format!("Loading {name}"));
        let mut project = Project {
            analysis: Analysis::new(&root.path, Settings::default()),
            listing: listing(&root),
            root,
            problems: Vec::new(),
            inputs: Vec::new(),
            mapped_elsewhere: Vec::new(),
            sweeper: Arc::new(Sweeper {
                progress,
                known_problems: Mutex::default(),
                status: Mutex::default(),
            }),
            ignore: Vec::new(),
            documents: FxHashMap::default(),
            open: Arc::default(),
            last_list: Arc::default(),
        };
        project.configure(configure, options);
        project
    }

    pub fn configure(&mut self, configure: &Configure, options: &Options) {
        let root = &self.root.path;
        let (mut settings, problems) = configure(root);
        options.apply(&mut settings, root);
        let named =
            [&settings.project, &settings.sourcemap, &settings.base_luaurc, &settings.baseline]
                .into_iter()
                .flatten();
        let inputs = named.chain(&settings.definitions).cloned().chain(Settings::find(root));
        self.inputs = inputs.map(|path| paths::real(&path)).filter(|path| !path.is_dir()).collect();
        let mapped = settings.project.iter().flat_map(|file| project::mapped_paths(file));
        self.mapped_elsewhere =
            mapped.map(|path| paths::real(&path)).filter(|path| !path.starts_with(root)).collect();
        self.problems = problems;
        if std::mem::replace(&mut self.ignore, settings.ignore.clone()) != settings.ignore {
            self.listing = listing(&self.root);
        }
        self.analysis.set_settings(settings);
    }

    pub fn view(&self, features: Features, options: Arc<Options>, roots: Arc<Roots>) -> View {
        let (snapshot, open, listing) =
            (self.analysis.snapshot(), self.open.clone(), self.listing.clone());
        let (last_list, lines) = (self.last_list.clone(), Default::default());
        View { snapshot, features, options, roots, open, listing, last_list, lines }
    }

    pub fn file(&self, key: &Key) -> Option<File> {
        self.documents.get(key).copied().or_else(|| match key {
            Key::Path(path) => Some(self.analysis.file(path)),
            Key::Other(_) => None,
        })
    }

    /// Whether it has the document as it is now.
    pub(super) fn shows(&self, key: &Key, document: &Document) -> bool {
        let Some((&file, opened)) =
            self.documents.get(key).and_then(|file| Some((file, self.open.get(file)?)))
        else {
            return false;
        };
        (opened.version, opened.is_owned) == (document.version, document.root == self.root)
            && self.analysis.snapshot().text(file) == document.text
    }

    pub(super) fn show(&mut self, key: &Key, document: &Document) {
        let name = || document.uri.path().rsplit('/').next().unwrap_or_default();
        let file = self.file(key).unwrap_or_else(|| self.analysis.untitled(name(), ""));
        self.analysis.set_overlay(file, Some(&document.text));
        self.last_list.outdate(Some(file));
        self.documents.insert(key.clone(), file);
        let (uri, version) = (document.uri.clone(), document.version);
        let (is_owned, lane) = (document.root == self.root, document.lane.clone());
        self.open.insert(file, Opened { uri, version, is_owned, lane });
    }

    pub fn close(&mut self, key: &Key) {
        if let Some(file) = self.documents.remove(key) {
            self.analysis.set_overlay(file, matches!(key, Key::Other(_)).then_some(""));
            self.open.remove(&file);
        }
    }

    /// The real path of each file that it has looked at.
    pub fn known_paths(&self) -> impl Iterator<Item = PathBuf> {
        let looked_up = self.analysis.snapshot().db().files().known_paths();
        looked_up.into_iter().chain(self.inputs.iter().cloned())
    }

    /// Whether the tree of instances has yet to gain or lose what is at `path`.
    pub fn has_other_tree_after(&self, path: &Path) -> bool {
        project::changes_tree(self.analysis.snapshot().db(), path)
    }

    pub fn refresh(&mut self, changed: &[PathBuf]) {
        self.analysis.refresh(changed);
        let is_listed = |path: &PathBuf| {
            path.is_file()
                && self
                    .listing
                    .ready()
                    .is_some_and(|files| files.contains(&self.analysis.file(path)))
        };
        if !changed.iter().all(is_listed) {
            self.listing = listing(&self.root);
        }
    }

    /// Stops every worker, as any change does, and waits for them.
    pub fn cancel(&mut self) {
        self.analysis.refresh(&[]);
        self.last_list.outdate(None);
    }
}

fn listing(root: &Root) -> Arc<Listing> {
    Arc::new(if root.is_listed { Listing::default() } else { Listing::empty() })
}
