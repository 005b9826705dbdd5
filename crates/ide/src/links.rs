//! The argument of each `require`, as a link to the module.

use analysis::Snapshot;
use hir::TextRange;
use project::{File, Target};

pub fn links(snapshot: &Snapshot, file: File) -> Vec<(TextRange, File)> {
    let links = snapshot.imports(file).iter().filter_map(|import| match import.target {
        Ok(Target::File(target) | Target::DataFile(target, _)) => Some((import.argument, target)),
        _ => None,
    });
    links.collect()
}
