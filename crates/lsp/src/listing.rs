//! The files in a project's folder, each list made by the first worker that needs it. Installed packages
//! are left out, even where they are committed: nobody here is to fix or edit them.

use std::sync::OnceLock;

use analysis::Snapshot;
use project::{File, paths};

#[derive(Default)]
pub struct Listing {
    checked: OnceLock<Vec<File>>,
    sources: OnceLock<Vec<File>>,
}

impl Listing {
    /// For a project whose folder is not to be walked.
    pub fn empty() -> Listing {
        Listing { checked: Vec::new().into(), sources: Vec::new().into() }
    }

    /// [`Listing::checked`], if that needs no walk.
    pub fn ready(&self) -> Option<&[File]> {
        self.checked.get().map(Vec::as_slice)
    }

    pub fn checked(&self, snapshot: &Snapshot) -> &[File] {
        self.checked.get_or_init(|| own(snapshot, snapshot.files_in(snapshot.root())))
    }

    /// With the files that a pattern keeps from being checked.
    pub fn sources(&self, snapshot: &Snapshot) -> &[File] {
        self.sources.get_or_init(|| own(snapshot, snapshot.sources_in(snapshot.root())))
    }
}

pub fn is_installed(snapshot: &Snapshot, file: File) -> bool {
    paths::package_store(file.path(snapshot.db()), snapshot.root()).is_some()
}

fn own(snapshot: &Snapshot, mut files: Vec<File>) -> Vec<File> {
    files.retain(|&it| !is_installed(snapshot, it));
    files
}
