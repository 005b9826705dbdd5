//! Diagnostics as they are reported: suppression applied, severity decided, and places in other
//! files looked up.

use std::path::PathBuf;

use diagnostics::{Diagnostic, Origin};
use hir::TextRange;
use project::{File, Problem, Project};

use crate::check::checked;
use crate::database::Db;
use crate::require_errors::require_errors;
use crate::{baseline, cycles, rules};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// Every file that was checked and is not ignored, ordered by path.
    pub files: Vec<FileReport>,
    /// Why some of the job was not done.
    pub problems: Vec<Problem>,
    /// What is amiss with the project, although the job was done.
    pub warnings: Vec<Problem>,
    /// The sources and folders that a `.gitignore` kept out of the walk, in order.
    pub git_ignored: Vec<PathBuf>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FileReport {
    pub file: File,
    /// In source order.
    pub findings: Vec<Finding>,
    /// How many more the baseline hides.
    pub baselined: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub severity: Severity,
    /// What the one-line formats call it: `TypeError`, `LocalUnused`.
    pub kind: &'static str,
    pub diagnostic: Diagnostic,
    /// The diagnostic's related places that lie in a file.
    pub related: Vec<Location>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Warning,
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Location {
    pub file: File,
    pub range: TextRange,
    pub message: String,
}

impl Report {
    /// `files` must be settled.
    pub(crate) fn new(db: &dyn Db, mut files: Vec<File>, mut problems: Vec<Problem>) -> Report {
        files.sort_by_key(|file| file.path(db).as_os_str());
        files.dedup();
        let mut warnings = Vec::new();
        match project::sourcemap(db) {
            Ok(Some(map)) => {
                problems.extend_from_slice(&map.problems);
                warnings.extend_from_slice(&map.warnings);
            }
            Ok(None) => {}
            Err(problem) => problems.push(problem.clone()),
        }
        problems.extend(baseline::problem(db));
        problems.extend(rules::problems(db));
        let reports = files.into_iter().filter_map(|file| {
            let config = project::config(db, file);
            problems.extend_from_slice(&config.problems);
            warnings.extend_from_slice(&config.warnings);
            file_report(db, file).map_err(|problem| problems.push(problem)).ok()
        });
        let files = reports.collect();
        for list in [&mut problems, &mut warnings] {
            list.sort();
            list.dedup();
        }
        Report { files, problems, warnings, git_ignored: Vec::new() }
    }

    pub fn count(&self, severity: Severity) -> usize {
        let findings = self.files.iter().flat_map(|file| &file.findings);
        findings.filter(|finding| finding.severity == severity).count()
    }
}

/// `file` must be settled.
pub(crate) fn file_report(db: &dyn Db, file: File) -> Result<FileReport, Problem> {
    let checked = checked(db, file).as_ref().map_err(Problem::clone)?;
    let (settings, config) = (Project::get(db).settings(db), project::config(db, file));
    let judge = |diagnostic: &Diagnostic| rules::judge(settings, config, diagnostic.code);
    let mut diagnostics = require_errors(db, file, checked.mode);
    diagnostics.extend_from_slice(&checked.diagnostics);
    checked.suppressions.apply(&mut diagnostics);
    // Only now, so that a comment which hides one of these does not count as unused.
    diagnostics.retain(|it| judge(it).is_some());
    diagnostics.sort_by_key(|it| (it.range.start(), it.range.end(), it.code.name));
    diagnostics.dedup();
    let baselined = baseline::apply(db, file, &mut diagnostics);
    let findings = diagnostics.into_iter().filter_map(|diagnostic| {
        let (severity, kind) = judge(&diagnostic)?;
        Some(Finding { severity, kind, related: related(db, file, &diagnostic), diagnostic })
    });
    Ok(FileReport { file, findings: findings.collect(), baselined })
}

fn related(db: &dyn Db, file: File, diagnostic: &Diagnostic) -> Vec<Location> {
    let related = diagnostic.related.iter().filter_map(|related| {
        let (file, range) = locate(db, file, related.origin)?;
        Some(Location { file, range, message: related.message.clone() })
    });
    related.collect()
}

/// Where an origin that the types of `from` mention is. The standard library has no file.
pub(crate) fn locate(db: &dyn Db, from: File, origin: Origin) -> Option<(File, TextRange)> {
    match origin {
        Origin::Here(range) => cycles::locate(db, from, range),
        Origin::Exported { module, index } => {
            let file = db.modules().file(module)?;
            cycles::locate(db, file, *checked(db, file).as_ref().ok()?.origins.get(index as usize)?)
        }
    }
}
