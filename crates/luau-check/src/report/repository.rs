//! The folder from which GitHub and code scanning want paths, whichever folder the step runs in.

use std::path::{Path, PathBuf};

use analysis::{Report, Snapshot};
use project::paths;

/// The root of the repository that holds the current folder or, failing that, all the checked files.
pub(super) fn root(snapshot: &Snapshot, report: &Report) -> PathBuf {
    let workspace = std::env::var_os("GITHUB_WORKSPACE").filter(|it| !it.is_empty());
    let workspace = workspace.map(|it| paths::real(Path::new(&it)));
    let around = |path| repository_around(path, workspace.as_deref());
    let of_files = || {
        let mut files = report.files.iter().map(|it| it.file.path(snapshot.db()));
        around(files.next()?).filter(|root| files.all(|file| file.starts_with(root)))
    };
    let cwd = snapshot.root();
    around(cwd).or_else(of_files).or(workspace.as_deref()).unwrap_or(cwd).to_owned()
}

/// A workflow may check out below its workspace, and what lies deeper than that is a submodule.
fn repository_around<'a>(path: &'a Path, workspace: Option<&Path>) -> Option<&'a Path> {
    let mut roots = path.ancestors().filter(|folder| folder.join(".git").exists());
    match workspace {
        Some(workspace) => roots.filter(|root| root.starts_with(workspace)).last(),
        None => roots.next(),
    }
}
