//! The report for people, laid out like rustc's.
//!
//! Each place is one line with one mark under it. That needs no layout engine, so thousands of
//! diagnostics take a small part of the time that finding them does.

use std::io::{self, Write};

use analysis::{Report, Severity, Snapshot};
use anstyle::{AnsiColor, Style};
use hir::TextRange;
use project::{Position, SourceCount, paths};

use super::excerpt::Excerpt;
use super::{ERROR, Item, printable};

const WARNING: Style = AnsiColor::Yellow.on_default().bold();
const FRAME: Style = AnsiColor::BrightBlue.on_default().bold();
const BOLD: Style = Style::new().bold();

/// An escape sequence that starts a style, and one that ends it. Both are empty without colour.
#[derive(Default)]
struct Ink(String, String);

struct Palette {
    error: Ink,
    warning: Ink,
    frame: Ink,
    bold: Ink,
}

struct Place<'a> {
    path: &'a str,
    position: Position,
    source: &'a str,
    range: TextRange,
    label: &'a str,
}

pub(super) fn write<'a>(
    out: &mut impl Write,
    mut items: impl Iterator<Item = Item<'a>>,
    snapshot: &Snapshot,
    report: &Report,
    has_colour: bool,
) -> io::Result<()> {
    let ink = |style: Style| match has_colour {
        true => Ink(format!("{style}"), format!("{style:#}")),
        false => Ink::default(),
    };
    let palette =
        Palette { error: ink(ERROR), warning: ink(WARNING), frame: ink(FRAME), bold: ink(BOLD) };
    let mut page = Page { text: String::new(), palette: &palette, margin: 0 };
    items.try_for_each(|item| {
        page.text.clear();
        page.finding(&item);
        out.write_all(page.text.as_bytes())
    })?;
    if report.files.is_empty() { Ok(()) } else { writeln!(out, "{}", summary(snapshot, report)) }
}

struct Page<'a> {
    text: String,
    palette: &'a Palette,
    /// The width of the line numbers.
    margin: usize,
}

impl Page<'_> {
    fn finding(&mut self, item: &Item) {
        let (palette, snapshot, diagnostic) =
            (self.palette, item.snapshot, &item.finding.diagnostic);
        let ink = match item.finding.severity {
            Severity::Error => &palette.error,
            Severity::Warning => &palette.warning,
        };
        let related = item.finding.related.iter().map(|location| {
            let position = Position::of(snapshot.line_index(location.file), location.range.start());
            (location, location.file.name(snapshot.db()), position)
        });
        let related: Vec<_> = related.collect();
        let last_line =
            related.iter().map(|(_, _, at)| at.line).fold(item.span.start.line, u32::max);
        self.margin = last_line.ilog10() as usize + 1;

        self.paint(ink, &[item.severity(), "[", diagnostic.code.name, "]"]);
        self.paint(&palette.bold, &[": ", &printable(&diagnostic.message)]);
        self.text.push('\n');
        let (path, position, range) = (item.path, item.span.start, diagnostic.range);
        let (source, label) = (snapshot.text(item.file), diagnostic.label.as_deref().unwrap_or(""));
        self.place(&Place { path, position, source, range, label }, "--> ", '^', ink);
        for (location, path, position) in &related {
            let (source, range) = (snapshot.text(location.file), location.range);
            let place =
                Place { path, position: *position, source, range, label: &location.message };
            self.gutter("", " |\n");
            self.place(&place, "::: ", '-', &palette.frame);
        }
        if let Some(help) = &diagnostic.help {
            self.gutter("", " |\n");
            self.gutter("", " = ");
            self.paint(&palette.bold, &["help"]);
            self.text.extend([": ", &printable(help), "\n"]);
        }
        self.text.push('\n');
    }

    fn place(&mut self, place: &Place, arrow: &str, mark: char, ink: &Ink) {
        let Excerpt { text, indent, width } = Excerpt::new(place.source, place.range);
        let (line, column) = (place.position.line.to_string(), place.position.column.to_string());
        self.gutter("", arrow);
        self.text.extend([&printable(place.path), ":", &line, ":", &column, "\n"]);
        self.gutter("", " |\n");
        self.gutter(&line, " |");
        self.text.extend([if text.is_empty() { "" } else { " " }, &text, "\n"]);
        self.gutter("", " | ");
        self.text.extend(std::iter::repeat_n(' ', indent));
        let marks: String = std::iter::repeat_n(mark, width).collect();
        let gap = if place.label.is_empty() { "" } else { " " };
        self.paint(ink, &[&marks, gap, &printable(place.label)]);
        self.text.push('\n');
    }

    fn gutter(&mut self, number: &str, frame: &str) {
        self.text.extend(std::iter::repeat_n(' ', self.margin - number.len()));
        self.paint(&self.palette.frame, &[number, frame]);
    }

    fn paint(&mut self, Ink(start, end): &Ink, parts: &[&str]) {
        self.text.push_str(start);
        self.text.extend(parts.iter().copied());
        self.text.push_str(end);
    }
}

fn summary(snapshot: &Snapshot, report: &Report) -> String {
    let count = |n: usize, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
    let found = match (report.count(Severity::Error), report.count(Severity::Warning)) {
        (0, 0) => "no errors".to_owned(),
        (0, warnings) => format!("no errors, {}", count(warnings, "warning")),
        (errors, 0) => count(errors, "error"),
        (errors, warnings) => format!("{}, {}", count(errors, "error"), count(warnings, "warning")),
    };
    let hidden = match report.files.iter().map(|file| file.baselined).sum() {
        0usize => String::new(),
        hidden => format!(" ({hidden} in the baseline)"),
    };
    let unchecked = match snapshot.count_git_ignored(report) {
        SourceCount { count: 0, .. } => String::new(),
        SourceCount { count, is_partial: false } => format!(" .gitignore hides {count} more."),
        SourceCount { count, .. } => format!(" .gitignore hides at least {count} more."),
    };
    let packages = in_packages(snapshot, report).unwrap_or_default();
    format!("Checked {}: {found}{hidden}.{unchecked}{packages}", count(report.files.len(), "file"))
}

/// Packages that are committed get checked, and their findings can bury the project's own.
fn in_packages(snapshot: &Snapshot, report: &Report) -> Option<String> {
    let mut installed = report.files.iter().filter(|it| !it.findings.is_empty()).filter_map(|it| {
        let store = paths::package_store(it.file.path(snapshot.db()), snapshot.root())?;
        Some((store.file_name()?, it.findings.len()))
    });
    let (store, first) = installed.next()?;
    let count = first + installed.filter(|it| it.0 == store).map(|it| it.1).sum::<usize>();
    let verb = if count == 1 { "is" } else { "are" };
    let store = store.display();
    Some(format!(
        "\n{count} of these {verb} in installed packages; `--ignore {store}` leaves those out."
    ))
}
