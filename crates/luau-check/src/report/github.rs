//! GitHub Actions workflow commands, which show as annotations on a pull request.

use std::io::{self, Write};
use std::path::Path;

use project::paths;

use super::escape::leading_path;
use super::{Item, Span, printable};

/// `root` is the repository's.
pub(super) fn write(out: &mut impl Write, item: &Item, root: &Path) -> io::Result<()> {
    let Span { start, end } = item.span;
    let shown = paths::display(root, item.file.path(item.snapshot.db()));
    let path = property(&shown);
    write!(out, "::{} file={path},line={},endLine={}", item.severity(), start.line, end.line)?;
    // It accepts columns only within one line.
    if start.line == end.line {
        write!(out, ",col={},endColumn={}", start.column, end.column)?;
    }
    // Only ten of a step's errors become annotations, and the log shows a message without its place.
    let place = format!("{}:{}:{}", leading_path(&shown), start.line, start.column);
    let message = format!("{place}: {}", item.full_message());
    write!(out, ",title={}::{}", item.code().name, data(&message))?;
    if let Some(help) = &item.finding.diagnostic.help {
        write!(out, "%0Ahelp: {}", data(help))?;
    }
    writeln!(out)
}

fn data(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
