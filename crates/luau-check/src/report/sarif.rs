//! A SARIF 2.1.0 log, for code scanning services.

use std::io::{self, Write};
use std::path::Path;

use analysis::{Report, Snapshot};
use diagnostics::Code;
use serde_json::{Value, json};

use super::escape::write_json;
use super::{Item, Span};

pub(super) fn write<'a>(
    out: &mut impl Write,
    items: impl Iterator<Item = Item<'a>>,
    snapshot: &Snapshot,
    report: &Report,
) -> io::Result<()> {
    let mut rules: Vec<&Code> = Vec::new();
    let results = items.map(|item| {
        let index = rules.iter().position(|rule| rule.name == item.code().name);
        let index = index.unwrap_or_else(|| {
            rules.push(item.code());
            rules.len() - 1
        });
        result(&item, index)
    });
    let results: Vec<Value> = results.collect();
    let rule = |code: &Code| json!({ "id": code.name, "fullDescription": text(code.explanation) });
    let notifications = report.problems.iter().map(
        |problem| json!({ "level": "error", "message": text(&problem.describe(snapshot.root())) }),
    );
    let log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "luau-check",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": rules.into_iter().map(rule).collect::<Vec<_>>(),
            } },
            "invocations": [{
                "executionSuccessful": report.problems.is_empty(),
                "toolExecutionNotifications": notifications.collect::<Vec<_>>(),
            }],
            "columnKind": "unicodeCodePoints",
            "results": results,
        }],
    });
    write_json(out, &log)
}

fn result(item: &Item, rule_index: usize) -> Value {
    let related = item.finding.related.iter().enumerate().map(|(id, it)| {
        let span = Span::new(item.snapshot, it.file, it.range);
        let place = location(&it.file.name(item.snapshot.db()), span);
        json!({ "id": id, "physicalLocation": place, "message": text(&it.message) })
    });
    let mut message = item.full_message();
    message.extend(item.finding.diagnostic.help.iter().flat_map(|help| ["\nhelp: ", help]));
    json!({
        "ruleId": item.code().name,
        "ruleIndex": rule_index,
        "level": item.severity(),
        "message": text(&message),
        "locations": [{ "physicalLocation": location(item.path, item.span) }],
        "relatedLocations": related.collect::<Vec<_>>(),
    })
}

fn text(text: &str) -> Value {
    json!({ "text": text })
}

fn location(path: &str, Span { start, end }: Span) -> Value {
    json!({
        "artifactLocation": { "uri": uri(path) },
        "region": {
            "startLine": start.line,
            "startColumn": start.column,
            "endLine": end.line,
            "endColumn": end.column,
        },
    })
}

fn uri(path: &str) -> String {
    let is_absolute = Path::new(path).is_absolute();
    let mut uri = String::from(if is_absolute { "file:///" } else { "" });
    for byte in path.trim_start_matches('/').bytes() {
        if byte.is_ascii_alphanumeric()
            || b"/-._~@".contains(&byte)
            || (is_absolute && byte == b':')
        {
            uri.push(byte.into());
        } else {
            uri.push_str(&format!("%{byte:02X}"));
        }
    }
    uri
}
