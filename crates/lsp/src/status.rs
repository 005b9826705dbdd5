//! What a project is checked with, for an editor's status bar: the notification `luau-check/status`.

use std::collections::BTreeSet;

use analysis::{Hint, RobloxApi};
use project::{Problem, Project, TreeSource, paths};
use serde::{Deserialize, Serialize};
use tower_lsp::lsp_types::Url;
use tower_lsp::lsp_types::notification::Notification;

use crate::client::Client;
use crate::view::View;

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
pub struct Status {
    /// The project's folder.
    root: Url,
    /// `roblox` or `standard`.
    platform: String,
    /// Where Roblox's types come from, in words.
    api: Option<String>,
    /// The project file or the sourcemap, relative to the root.
    tree: Option<String>,
    /// How the code's needs differ from all that, or what is wrong with the configuration.
    warnings: Vec<String>,
}

impl Notification for Status {
    type Params = Status;
    const METHOD: &str = "luau-check/status";
}

/// What the user has been told of one project.
#[derive(Default)]
pub struct Reporter {
    status: Option<Status>,
    /// A hint pops up once, although edits make it come and go.
    given: BTreeSet<String>,
}

impl Reporter {
    pub fn report(
        &mut self,
        client: &Client,
        view: &View,
        hints: &[Hint],
        problems: &BTreeSet<Problem>,
    ) {
        let hints: Vec<_> =
            hints.iter().copied().map(hint_text).chain(wider_project_hint(view)).collect();
        for hint in hints.iter().filter(|&it| self.given.insert(it.clone())) {
            client.warn(hint.clone());
        }
        let problems = problems.iter().map(|it| it.describe(view.snapshot.root()));
        let status = Status::of(view, hints.into_iter().chain(problems).collect());
        if self.status.replace(status.clone()).as_ref() != Some(&status) {
            client.show_status(status);
        }
    }
}

impl Status {
    fn of(view: &View, warnings: Vec<String>) -> Status {
        let (db, root) = (view.snapshot.db(), view.snapshot.root());
        let api = view.snapshot.roblox_api().map(|api| match api {
            RobloxApi::BuiltIn => format!("built in, of {}", analysis::roblox_api_date()),
            RobloxApi::Declared(file) => file.name(db),
        });
        let tree = Project::get(db).settings(db).tree_source();
        Status {
            root: view.uri_of_path(root),
            platform: if api.is_some() { "roblox" } else { "standard" }.to_owned(),
            api,
            tree: tree.map(|it| paths::display(root, it.path())),
            warnings,
        }
    }
}

/// As a sentence of its own.
fn hint_text(hint: Hint) -> String {
    let (first, rest) = hint.message().split_at(1);
    format!("{}{rest}.", first.to_uppercase())
}

/// A check reports nothing of a library's unknown packages, but whoever types misses their members.
fn wider_project_hint(view: &View) -> Option<String> {
    let (db, root) = (view.snapshot.db(), view.snapshot.root());
    let TreeSource::ProjectFile(own) = Project::get(db).settings(db).tree_source()? else {
        return None;
    };
    let is_needed = view.owned().into_iter().any(|it| view.snapshot.requires_beyond_tree(it));
    let wider = paths::display(root, &is_needed.then(|| project::wider_project(own))??);
    Some(format!(
        "Some requires lead out of {}, so their modules have no types. To follow them, set \
         `project = \"{wider}\"` in luau-check.toml.",
        paths::display(root, own)
    ))
}
