//! What a worker holds: a snapshot of one project, and how to say its places in the protocol's terms.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use analysis::Snapshot;
use dashmap::DashMap;
use ide::{FileOffset, FileRange, TextRange};
use project::File;
use rustc_hash::FxHashMap;
use tower_lsp::lsp_types::{Location, Position, Range, TextEdit, Url};

use crate::capabilities::Features;
use crate::lane::Lane;
use crate::last_list::LastList;
use crate::lines::Lines;
use crate::listing::Listing;
use crate::options::Options;

pub struct View {
    pub snapshot: Snapshot,
    pub features: Features,
    pub options: Arc<Options>,
    pub roots: Arc<Roots>,
    /// It changes only after a write, when no view is left, so it always matches the snapshot.
    pub open: Arc<DashMap<File, Opened>>,
    pub listing: Arc<Listing>,
    pub last_list: Arc<LastList>,
    pub lines: RefCell<FxHashMap<File, Lines>>,
}

#[derive(Clone)]
pub struct Opened {
    /// As the client spells it.
    pub uri: Url,
    pub version: i32,
    /// Every project sees an open document's text, but only one reports on it.
    pub is_owned: bool,
    pub lane: Lane,
}

#[derive(Default)]
pub struct Roots {
    /// The real path of each workspace folder, and the path by which the client knows it.
    pub folders: Vec<(PathBuf, PathBuf)>,
    pub projects: Vec<PathBuf>,
}

impl View {
    /// The files to report on and to offer: those in the project's folder, and the open ones.
    pub fn workspace(&self) -> Vec<File> {
        self.with_owned(self.listing.checked(&self.snapshot))
    }

    /// The files that may use a name or a path.
    pub fn sources(&self) -> Vec<File> {
        self.with_owned(self.listing.sources(&self.snapshot))
    }

    fn with_owned(&self, listed: &[File]) -> Vec<File> {
        let unlisted = self.owned().into_iter().filter(|it| !listed.contains(it));
        listed.iter().copied().chain(unlisted).collect()
    }

    /// The open documents that this project reports on.
    pub fn owned(&self) -> Vec<File> {
        self.open.iter().filter(|it| it.is_owned).map(|it| *it.key()).collect()
    }

    pub fn path(&self, file: File) -> &Path {
        file.path(self.snapshot.db())
    }

    /// Whether another project, with other settings perhaps, is nearer to it.
    pub fn is_foreign(&self, file: File) -> bool {
        let around = self.roots.projects.iter().filter(|root| self.path(file).starts_with(root));
        around
            .max_by_key(|root| root.as_os_str().len())
            .is_some_and(|it| it != self.snapshot.root())
    }

    pub fn version(&self, file: File) -> Option<i32> {
        self.open.get(&file).map(|it| it.version)
    }

    pub fn uri(&self, file: File) -> Url {
        if let Some(opened) = self.open.get(&file) {
            return opened.uri.clone();
        }
        self.uri_of_path(self.path(file))
    }

    pub fn uri_of_path(&self, path: &Path) -> Url {
        let spelled = self
            .roots
            .folders
            .iter()
            .find_map(|(real, known)| Some(known.join(path.strip_prefix(real).ok()?)));
        Url::from_file_path(spelled.as_deref().unwrap_or(path)).expect("a file's path is absolute")
    }

    fn with_lines<T>(&self, file: File, read: impl FnOnce(&Lines, &str) -> T) -> T {
        let (text, mut known) = (self.snapshot.text(file), self.lines.borrow_mut());
        read(known.entry(file).or_insert_with(|| Lines::new(text, self.features.encoding)), text)
    }

    pub fn at(&self, file: File, position: Position) -> FileOffset {
        FileOffset {
            file,
            offset: self.with_lines(file, |lines, text| lines.offset(text, position)),
        }
    }

    pub fn text_range(&self, file: File, range: Range) -> TextRange {
        self.with_lines(file, |lines, text| lines.text_range(text, range))
    }

    pub fn range(&self, file: File, range: TextRange) -> Range {
        self.with_lines(file, |lines, _| lines.range(range))
    }

    pub fn location(&self, FileRange { file, range }: FileRange) -> Location {
        Location::new(self.uri(file), self.range(file, range))
    }

    /// With the line breaks that the file uses.
    pub fn edit(&self, file: File, edit: ide::Edit) -> TextEdit {
        let is_crlf =
            || self.snapshot.text(file).split_once('\n').is_some_and(|it| it.0.ends_with('\r'));
        let text = match edit.text.contains('\n') && is_crlf() {
            true => edit.text.replace("\r\n", "\n").replace('\n', "\r\n"),
            false => edit.text,
        };
        TextEdit::new(self.range(file, edit.range), text)
    }
}
