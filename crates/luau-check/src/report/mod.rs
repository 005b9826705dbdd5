//! Prints a report in one of the formats, a file for each.
//!
//! Source text reaches messages, excerpts and file names, so every format escapes all three.

pub mod coverage;
mod escape;
mod excerpt;
mod github;
mod json;
mod one_line;
mod pretty;
mod repository;
mod sarif;
pub mod terminal;

use std::io::{self, BufWriter, Write};

use analysis::{Finding, Report, Severity, Snapshot};
use anstyle::{AnsiColor, Style};
use diagnostics::Code;
pub use escape::{printable, without_commands};
use hir::TextRange;
use project::{File, Position};

use crate::status::Status;

pub const ERROR: Style = AnsiColor::BrightRed.on_default().bold();

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Source excerpts and a summary
    Pretty,
    /// PATH:LINE:COL-ENDCOL: (W0) KIND: MESSAGE
    Plain,
    /// PATH(LINE,COL): KIND: MESSAGE, on standard error, as luau-analyze prints by default
    Default,
    /// PATH:LINE.COL-ENDLINE.ENDCOL: KIND: MESSAGE, on standard error
    Gnu,
    /// One JSON object a line
    Json,
    /// GitHub Actions annotations
    Github,
    /// A SARIF 2.1.0 log
    Sarif,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stream {
    Stdout,
    Stderr,
}

/// A range as people count it. `end` is just past the last character.
#[derive(Clone, Copy)]
struct Span {
    start: Position,
    end: Position,
}

impl Span {
    fn new(snapshot: &Snapshot, file: File, range: TextRange) -> Span {
        let lines = snapshot.line_index(file);
        Span { start: Position::of(lines, range.start()), end: Position::of(lines, range.end()) }
    }
}

/// A finding, with what every format needs to know about its place.
struct Item<'a> {
    snapshot: &'a Snapshot,
    file: File,
    path: &'a str,
    span: Span,
    finding: &'a Finding,
}

impl Item<'_> {
    fn code(&self) -> &'static Code {
        self.finding.diagnostic.code
    }

    fn severity(&self) -> &'static str {
        match self.finding.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        }
    }

    /// The message and its label, for formats that have room for one text only.
    fn full_message(&self) -> String {
        let diagnostic = &self.finding.diagnostic;
        match &diagnostic.label {
            Some(label) => format!("{}; {label}", diagnostic.message),
            None => diagnostic.message.clone(),
        }
    }
}

/// Prints `report`, its problems on standard error, and returns the status that it calls for.
/// `stream` is for the formats that do not come with one.
pub fn print(snapshot: &Snapshot, report: &Report, format: Format, stream: Stream) -> Status {
    let write = |out: &mut dyn Write, has_colour: bool| {
        let mut out = BufWriter::with_capacity(1 << 16, out);
        write_findings(&mut out, snapshot, report, format, has_colour)?;
        out.flush()
    };
    let written = if stream == Stream::Stderr || matches!(format, Format::Default | Format::Gnu) {
        write(&mut io::stderr().lock(), terminal::prepare_colour(&io::stderr()))
    } else {
        write(&mut io::stdout().lock(), terminal::prepare_colour(&io::stdout()))
    };
    report.warnings.iter().for_each(|it| warn(&it.describe(snapshot.root())));
    let problems = report.problems.iter().map(|it| Status::fail(&it.describe(snapshot.root())));
    let found = if report.count(Severity::Error) > 0 { Status::Errors } else { Status::Success };
    problems.fold(found, Status::max).max(Status::of_output(written))
}

/// Says why nothing was checked. A SARIF log says so too, since a later step will want the file.
pub fn fail(format: Format, cause: &str) -> Status {
    if format == Format::Sarif {
        Status::of_output(sarif::write_failure(&mut io::stdout().lock(), cause));
    }
    Status::fail(cause)
}

fn write_findings(
    out: &mut impl Write,
    snapshot: &Snapshot,
    report: &Report,
    format: Format,
    has_colour: bool,
) -> io::Result<()> {
    let files = report.files.iter().filter(|file| !file.findings.is_empty());
    let files: Vec<_> = files.map(|file| (file, file.file.name(snapshot.db()))).collect();
    let mut items = files.iter().flat_map(|(report, path)| {
        let text = snapshot.text(report.file);
        let (mut offset, mut start) = (0, Position::START);
        // Each is counted from the one before, which stays linear in a file that is one long line.
        report.findings.iter().map(move |finding| {
            let range = finding.diagnostic.range;
            let [from, to] =
                [range.start(), range.end()].map(|it| text.floor_char_boundary(it.into()));
            (offset, start) = (from, start.after(&text[offset..from]));
            let span = Span { start, end: start.after(&text[from..to]) };
            Item { snapshot, file: report.file, path, span, finding }
        })
    });
    match format {
        Format::Pretty => pretty::write(out, items, snapshot, report, has_colour),
        Format::Plain => items.try_for_each(|item| one_line::plain(out, &item)),
        Format::Default => items.try_for_each(|item| one_line::default(out, &item)),
        Format::Gnu => items.try_for_each(|item| one_line::gnu(out, &item)),
        Format::Json => items.try_for_each(|item| json::write(out, &item)),
        Format::Github => {
            let root = repository::root(snapshot, report);
            items.try_for_each(|item| github::write(out, &item, &root))
        }
        Format::Sarif => {
            sarif::write(out, items, &report.problems, &repository::root(snapshot, report))
        }
    }
}

/// A line for the person at the terminal, which is no part of the report.
pub fn note(text: &str) {
    writeln!(io::stderr(), "{text}").ok();
}

/// Something amiss that does not change the exit status.
pub fn warn(text: &str) {
    note(&format!("warning: {}", printable(text)));
}
