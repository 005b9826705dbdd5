//! GitHub Actions workflow commands, which show as annotations on a pull request.

use std::io::{self, Write};
use std::path::Path;

use project::paths;

use super::{Item, Span, printable};

pub(super) fn write(out: &mut impl Write, item: &Item) -> io::Result<()> {
    let Span { start, end } = item.span;
    // GitHub wants paths from the repository's root, whichever folder the step runs in.
    let path = std::env::var_os("GITHUB_WORKSPACE").and_then(|workspace| {
        let (workspace, path) =
            (paths::real(Path::new(&workspace)), item.file.path(item.snapshot.db()));
        path.starts_with(&workspace).then(|| paths::display(&workspace, path))
    });
    let path = property(path.as_deref().unwrap_or(item.path));
    write!(out, "::{} file={path},line={},endLine={}", item.severity(), start.line, end.line)?;
    // It accepts columns only within one line.
    if start.line == end.line {
        write!(out, ",col={},endColumn={}", start.column, end.column)?;
    }
    write!(out, ",title={}::{}", item.code().name, data(&item.full_message()))?;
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
