//! One JSON object a line. docs/output.md describes it, and it only ever gains keys.

use std::io::{self, Write};

use serde::Serialize;

use super::escape::write_json;
use super::{Item, Span};

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    place: Place,
    severity: &'a str,
    code: &'a str,
    kind: &'a str,
    message: &'a str,
    label: Option<&'a str>,
    help: Option<&'a str>,
    related: Vec<Related<'a>>,
}

#[derive(Serialize)]
struct Related<'a> {
    #[serde(flatten)]
    place: Place,
    message: &'a str,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Place {
    path: String,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
}

impl Place {
    fn new(path: String, Span { start, end }: Span) -> Place {
        let (line, column) = (start.line, start.column);
        Place { path, line, column, end_line: end.line, end_column: end.column }
    }
}

pub(super) fn write(out: &mut impl Write, item: &Item) -> io::Result<()> {
    let diagnostic = &item.finding.diagnostic;
    let related = item.finding.related.iter().map(|it| Related {
        place: Place::new(
            it.file.name(item.snapshot.db()),
            Span::new(item.snapshot, it.file, it.range),
        ),
        message: &it.message,
    });
    let line = Line {
        place: Place::new(item.path.to_owned(), item.span),
        severity: item.severity(),
        code: diagnostic.code.name,
        kind: item.finding.kind,
        message: &diagnostic.message,
        label: diagnostic.label.as_deref(),
        help: diagnostic.help.as_deref(),
        related: related.collect(),
    };
    write_json(out, &line)
}
