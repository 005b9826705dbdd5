//! `--coverage`: how much of each file has a known type, and why the rest has none.

use std::io::{self, Write};

use analysis::{Coverage, Report, Snapshot, Untyped};
use serde_json::json;

use super::Format;
use super::escape::{leading_path, write_json};

pub fn write(
    out: &mut impl Write,
    snapshot: &Snapshot,
    report: &Report,
    format: Format,
) -> io::Result<()> {
    let mut all = Coverage::default();
    let files = report.files.iter().map(|it| it.file);
    for file in files.filter(|file| !snapshot.definition_files().contains(file)) {
        let Ok((module, inference)) = snapshot.infer(file) else { continue };
        let (path, coverage) = (file.name(snapshot.db()), inference.coverage(&module));
        all.add(&coverage);
        if format == Format::Json {
            let reasons = commonest_first(&coverage).into_iter();
            let unknown: Vec<_> = reasons
                .map(|(why, count)| json!({ "reason": why.reason(), "count": count }))
                .collect();
            let line = json!({ "path": path, "expressions": coverage.total(), "known": coverage.known, "unknown": unknown });
            write_json(out, &line)?;
        } else {
            describe(out, &leading_path(&path), &coverage)?;
        }
    }
    if format != Format::Json && report.files.len() > 1 {
        writeln!(out)?;
        describe(out, "in all", &all)?;
    }
    out.flush()
}

fn commonest_first(coverage: &Coverage) -> Vec<(Untyped, usize)> {
    let mut reasons: Vec<_> = coverage.untyped.iter().map(|(&why, &count)| (why, count)).collect();
    reasons.sort_by_key(|reason| std::cmp::Reverse(reason.1));
    reasons
}

fn describe(out: &mut impl Write, name: &str, coverage: &Coverage) -> io::Result<()> {
    let (known, total) = (coverage.known, coverage.total());
    // Rounded down, so that 100% means all.
    let tenths = (1000 * known).checked_div(total).unwrap_or(1000);
    writeln!(
        out,
        "{name}: {}.{}% of {total} expressions have a known type",
        tenths / 10,
        tenths % 10
    )?;
    for (why, count) in commonest_first(coverage) {
        writeln!(out, "{count:>8}  {}", why.reason())?;
    }
    Ok(())
}
