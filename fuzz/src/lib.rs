//! What the targets share.

use analysis::Analysis;
use project::{File, Settings};

/// A project whose only file is the input, in a folder that does not exist, so that no `require`
/// reads anything.
pub fn project(mode: &str, bytes: &[u8]) -> Option<(Analysis, File)> {
    let text = format!("--!{mode}\n{}", syntax::decode(bytes).ok()?);
    let root = std::env::temp_dir().join("luau-check-fuzz").join("empty");
    let analysis = Analysis::new(&root, Settings::default());
    let file = analysis.untitled("input.luau", &text);
    Some((analysis, file))
}
