//! Text in, and a module or its errors out.

mod errors;
mod limits;
mod names;
mod properties;
mod recovery;

use std::fs;
use std::path::PathBuf;

fn lower(text: &str) -> hir::Module {
    hir::lower(&syntax::parse(text))
}

/// The path and the text of each source file in a folder of `test-data/syntax`.
fn sources(folder: &str) -> Vec<(PathBuf, String)> {
    let folder = format!("{}/../../test-data/syntax/{folder}", env!("CARGO_MANIFEST_DIR"));
    let mut sources: Vec<_> = (fs::read_dir(folder).unwrap())
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "luau"))
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect();
    assert!(!sources.is_empty());
    sources.sort();
    sources
}

/// The text, with each note under the place that it is about.
fn annotate(text: &str, notes: &[(hir::TextRange, String)]) -> String {
    let mut out = String::new();
    let mut line_start = 0;
    for line in text.split('\n') {
        out += &format!("{line}\n");
        for (range, note) in notes {
            let (start, end) = (usize::from(range.start()), usize::from(range.end()));
            if let Some(before) = start.checked_sub(line_start).and_then(|at| line.get(..at)) {
                let marked = &text[start..end.min(line_start + line.len())];
                let carets = "^".repeat(marked.chars().count().max(1));
                out += &format!("{}{carets} {note}\n", " ".repeat(before.chars().count()));
            }
        }
        line_start += line.len() + 1;
    }
    out
}
