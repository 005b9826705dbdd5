//! Diagnostics, in two passes. The open documents are checked on every change. Once the changes
//! pause, a sweep checks the whole project, which finds the closed files that an edit has broken.
//!
//! A client that pulls diagnostics does so for its open documents only, so those of closed files
//! are pushed to it too. One that cannot be told to pull again has all of them pushed.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use analysis::{FileReport, Finding, Run, Severity};
use dashmap::DashMap;
use ide::FileRange;
use project::{File, Problem};
use rustc_hash::FxHashSet;
use tower_lsp::lsp_types::*;

use crate::client::{Client, Progress};
use crate::listing::is_installed;
use crate::status::Reporter;
use crate::uri::Key;
use crate::view::View;

/// What the client has been told. A worker tells it while it holds its view, so before any later
/// change is applied: stale diagnostics never replace fresh ones.
pub struct Publisher {
    client: Client,
    pushed: DashMap<Key, Pushed>,
    /// The last answer for each open document that the client has asked about.
    pulled: DashMap<Key, Vec<Diagnostic>>,
}

struct Pushed {
    uri: Url,
    /// The root of the project that said it.
    root: PathBuf,
    version: Option<i32>,
    items: Vec<Diagnostic>,
}

/// What lasts from one sweep of a project to the next.
pub struct Sweeper {
    pub progress: Progress,
    /// The faults in the configuration that the user has been told of.
    pub known_problems: Mutex<BTreeSet<Problem>>,
    pub status: Mutex<Reporter>,
}

impl Publisher {
    pub fn new(client: Client) -> Publisher {
        Publisher { client, pushed: DashMap::new(), pulled: DashMap::new() }
    }

    /// For a client that pulls, this only makes the answer ready.
    pub fn check_edited(&self, view: &View, file: File) {
        if view.features.pulls_diagnostics {
            view.snapshot.check_file(file).ok();
        } else {
            self.push(view, file, of_file(view, file));
        }
    }

    pub fn check_open(&self, view: &View) {
        for file in view.owned() {
            let items =
                if view.features.pulls_diagnostics { Vec::new() } else { of_file(view, file) };
            self.push(view, file, items);
        }
    }

    pub fn pull(&self, view: &View, file: File) -> Vec<Diagnostic> {
        let items = of_file(view, file);
        if view.version(file).is_some() {
            self.pulled.insert(Key::of(&view.uri(file)), items.clone());
        }
        items
    }

    pub fn sweep(&self, view: &View, sweeper: &Sweeper, settings_problems: &[Problem]) {
        let (files, open) = (view.workspace(), view.owned());
        // One core is left for the requests that someone is waiting on.
        let threads = (Run::default().threads - 1).max(1);
        let progress = |done, total| sweeper.progress.advance(done, total);
        let report = view.snapshot.check(&[], &files, Run { threads, progress: &progress });
        sweeper.progress.advance(1, 1);

        let all_open: Vec<File> = view.open.iter().map(|it| *it.key()).collect();
        let dependants: FxHashSet<File> =
            view.snapshot.dependants(&all_open, &files).into_iter().collect();
        let is_shown = |it: &&FileReport| {
            let is_wanted = view.options.diagnostics.workspace || dependants.contains(&it.file);
            is_wanted
                && !it.findings.is_empty()
                && view.version(it.file).is_none()
                && !view.is_foreign(it.file)
                && !is_installed(&view.snapshot, it.file)
        };
        let mut shown: FxHashSet<Key> = open.iter().map(|&it| Key::of(&view.uri(it))).collect();
        self.pulled.retain(|key, _| view.open.iter().any(|it| Key::of(&it.uri) == *key));
        for FileReport { file, findings, .. } in report.files.iter().filter(is_shown) {
            shown.insert(Key::of(&view.uri(*file)));
            self.push(view, *file, findings.iter().map(|it| convert(view, *file, it)).collect());
        }
        self.clear(|key, root| root == view.snapshot.root() && !shown.contains(key));
        if open.into_iter().any(|file| self.has_pulled_stale(view, file)) {
            self.client.refresh_diagnostics();
        }

        let mut problems: BTreeSet<Problem> =
            [&report.problems, &report.warnings, settings_problems]
                .into_iter()
                .flatten()
                .cloned()
                .collect();
        let hints = view.snapshot.hints(&report);
        problems.extend(view.snapshot.documentation_problems());
        let mut status = sweeper.status.lock().unwrap_or_else(PoisonError::into_inner);
        status.report(&self.client, view, &hints, &problems);
        let mut known = sweeper.known_problems.lock().unwrap_or_else(PoisonError::into_inner);
        let new: Vec<_> =
            problems.difference(&known).map(|it| it.describe(view.snapshot.root())).collect();
        match &new[..] {
            // A project that lacks its models has dozens, and each message is a pop-up.
            [first, second, rest @ ..] if rest.len() > 1 => self.client.warn(format!(
                "{first}; {second}; and {} more. `luau-check check` lists them all.",
                rest.len()
            )),
            _ => new.into_iter().for_each(|it| self.client.warn(it)),
        }
        *known = problems;
    }

    fn has_pulled_stale(&self, view: &View, file: File) -> bool {
        let pulled = self.pulled.get(&Key::of(&view.uri(file))).map(|it| it.clone());
        pulled.is_some_and(|items| items != of_file(view, file))
    }

    pub fn forget_version(&self, key: &Key) {
        self.pushed.entry(key.clone()).and_modify(|pushed| pushed.version = None);
    }

    /// Takes back what was said of each file for which `is_stale` holds, given its project's root.
    pub fn clear(&self, is_stale: impl Fn(&Key, &PathBuf) -> bool) {
        self.pushed.retain(|key, pushed| {
            let is_stale = is_stale(key, &pushed.root);
            if is_stale && !pushed.items.is_empty() {
                self.client.publish(pushed.uri.clone(), Vec::new(), None);
            }
            !is_stale
        });
    }

    /// Says nothing that the client knows already, but answers each new version of a document.
    fn push(&self, view: &View, file: File, items: Vec<Diagnostic>) {
        let (uri, root) = (view.uri(file), view.snapshot.root().to_owned());
        let version = view.version(file).filter(|_| !view.features.pulls_diagnostics);
        let blank =
            || Pushed { uri: uri.clone(), root: root.clone(), version: None, items: Vec::new() };
        let mut known = self.pushed.entry(Key::of(&uri)).or_insert_with(blank);
        if (known.version, &known.items) != (version, &items) {
            self.client.publish(uri.clone(), items.clone(), version);
        }
        *known = Pushed { uri, root, version, items };
    }
}

fn of_file(view: &View, file: File) -> Vec<Diagnostic> {
    if view.snapshot.is_ignored(file) {
        return Vec::new();
    }
    match view.snapshot.check_file(file) {
        Ok(report) => report.findings.iter().map(|it| convert(view, file, it)).collect(),
        Err(problem) => vec![Diagnostic {
            severity: Some(DiagnosticSeverity::ERROR),
            source: Some("luau-check".to_owned()),
            message: problem.message,
            ..Diagnostic::default()
        }],
    }
}

fn convert(
    view: &View,
    file: File,
    Finding { severity, diagnostic, related, .. }: &Finding,
) -> Diagnostic {
    let code = diagnostic.code.name;
    let tag = match code {
        _ if code.ends_with("-unused") || code.starts_with("unreachable-") => {
            Some(DiagnosticTag::UNNECESSARY)
        }
        _ if code.starts_with("deprecated-") => Some(DiagnosticTag::DEPRECATED),
        _ => None,
    };
    let related = related.iter().map(|it| DiagnosticRelatedInformation {
        location: view.location(FileRange { file: it.file, range: it.range }),
        message: it.message.clone(),
    });
    let lines = [&diagnostic.message].into_iter().chain(&diagnostic.label).chain(&diagnostic.help);
    Diagnostic {
        range: view.range(file, diagnostic.range),
        severity: Some(match severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
        }),
        code: Some(NumberOrString::String(code.to_owned())),
        source: Some("luau-check".to_owned()),
        message: lines.map(String::as_str).collect::<Vec<_>>().join("\n"),
        related_information: Some(related.collect::<Vec<_>>()).filter(|it| !it.is_empty()),
        tags: tag.map(|tag| vec![tag]),
        ..Diagnostic::default()
    }
}
