//! Which files are left out of a report.
//!
//! The same rules serve a walk and a file that is only reached through `require`, which is why this
//! matches single paths instead of using the `ignore` crate's walker.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use ignore::Match;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use rustc_hash::FxHashMap;

use crate::contents::read_file;
use crate::paths::{anchored_glob, folder_of};
use crate::{IgnorePattern, Problem};

pub struct Ignores {
    patterns: Vec<Gitignore>,
    /// What the user asked for by name. No `.gitignore` hides these or the folders on the way.
    named: Vec<PathBuf>,
    /// The `.gitignore` files that apply in a folder, outermost first.
    by_folder: FxHashMap<OsString, Rc<[Rc<Gitignore>]>>,
    /// What a walk has passed over for no other reason than a `.gitignore`.
    pub(crate) git_ignored: Vec<PathBuf>,
}

impl Ignores {
    /// `named` are real paths. A pattern that is no glob adds to `problems`.
    pub fn new(patterns: &[IgnorePattern], named: &[PathBuf], problems: &mut Vec<Problem>) -> Self {
        let groups = patterns.chunk_by(|a, b| a.folder == b.folder);
        let patterns = groups.map(|group| compile(group, problems)).collect();
        Ignores {
            patterns,
            named: named.to_vec(),
            by_folder: FxHashMap::default(),
            git_ignored: Vec::new(),
        }
    }

    /// Whether a rule matches the file or a folder above it.
    pub fn hides_file(&mut self, path: &Path) -> bool {
        path.ancestors().any(|part| self.hides(part, part != path))
    }

    /// Whether a rule matches this very path.
    pub(crate) fn hides(&mut self, path: &Path, is_folder: bool) -> bool {
        self.matches_pattern(path, is_folder)
            || (self.git_ignores(path, is_folder) && !self.leads_to_named(path))
    }

    pub(crate) fn matches_pattern(&self, path: &Path, is_folder: bool) -> bool {
        let mut applicable = self.patterns.iter().filter(|it| !it.path().starts_with(path));
        applicable.any(|patterns| patterns.matched(path, is_folder).is_ignore())
    }

    /// The sources and folders that walks have passed over only because of a `.gitignore`, in order.
    pub fn take_git_ignored(&mut self) -> Vec<PathBuf> {
        self.git_ignored.sort();
        std::mem::take(&mut self.git_ignored)
    }

    fn leads_to_named(&self, path: &Path) -> bool {
        self.named.iter().any(|named| named.starts_with(path))
    }

    fn git_ignores(&mut self, path: &Path, is_folder: bool) -> bool {
        let Some(parent) = path.parent() else { return false };
        let rules = self.rules_in(parent);
        let mut verdicts = rules.iter().rev().map(|rules| rules.matched(path, is_folder));
        verdicts.find(|verdict| !verdict.is_none()).as_ref().is_some_and(Match::is_ignore)
    }

    fn rules_in(&mut self, folder: &Path) -> Rc<[Rc<Gitignore>]> {
        if let Some(known) = self.by_folder.get(folder.as_os_str()) {
            return known.clone();
        }
        let mut rules = folder.parent().map_or_else(Rc::default, |parent| self.rules_in(parent));
        // Outer rules end at a repository, and at an ignored folder that is checked all the same.
        if !rules.is_empty() && (folder.join(".git").exists() || self.git_ignores(folder, true)) {
            rules = Rc::default();
        }
        if let Some(own) = read_gitignore(&folder.join(".gitignore")) {
            rules = rules.iter().cloned().chain([Rc::new(own)]).collect();
        }
        self.by_folder.insert(folder.into(), rules.clone());
        rules
    }
}

/// A file of patterns, in any encoding that sources may have.
pub fn read_gitignore(path: &Path) -> Option<Gitignore> {
    let text = path.is_file().then(|| read_file(path))?.ok()?;
    let mut builder = GitignoreBuilder::new(folder_of(path));
    for line in text.lines() {
        // Git, too, passes over a line that is no pattern.
        builder.add_line(None, line).ok();
    }
    builder.build().ok()
}

fn compile(patterns: &[IgnorePattern], problems: &mut Vec<Problem>) -> Gitignore {
    let folder = &patterns[0].folder;
    let mut complain = |error: ignore::Error| {
        problems.push(Problem::new(folder, format!("bad ignore pattern: {error}")));
    };
    let mut builder = GitignoreBuilder::new(folder);
    builder.allow_unclosed_class(false);
    for IgnorePattern { glob, .. } in patterns {
        builder.add_line(None, &anchored_glob(folder, glob)).err().map(&mut complain);
    }
    builder.build().map_err(complain).unwrap_or_else(|()| Gitignore::empty())
}
