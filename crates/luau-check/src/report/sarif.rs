//! A SARIF 2.1.0 log, for code scanning services.

use std::io::{self, Write};
use std::path::Path;

use diagnostics::Code;
use project::{File, Problem, paths};
use serde_json::{Value, json};

use super::escape::write_json;
use super::{Item, Span};

/// `root` is the repository's.
pub(super) fn write<'a>(
    out: &mut impl Write,
    items: impl Iterator<Item = Item<'a>>,
    problems: &[Problem],
    root: &Path,
) -> io::Result<()> {
    let mut rules: Vec<&Code> = Vec::new();
    let results = items.map(|item| {
        let index = rules.iter().position(|rule| rule.name == item.code().name);
        let index = index.unwrap_or_else(|| {
            rules.push(item.code());
            rules.len() - 1
        });
        result(&item, index, root)
    });
    let results: Vec<Value> = results.collect();
    let failures: Vec<_> = problems.iter().map(|problem| problem.describe(root)).collect();
    write_json(out, &log(&rules, results, &failures))
}

/// The log of a run that checked nothing.
pub(super) fn write_failure(out: &mut impl Write, cause: &str) -> io::Result<()> {
    write_json(out, &log(&[], Vec::new(), &[cause.to_owned()]))
}

fn log(rules: &[&Code], results: Vec<Value>, failures: &[String]) -> Value {
    let notifications = failures.iter().map(|it| json!({ "level": "error", "message": text(it) }));
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "luau-check",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": rules.iter().copied().map(rule).collect::<Vec<_>>(),
            } },
            "invocations": [{
                "executionSuccessful": failures.is_empty(),
                "toolExecutionNotifications": notifications.collect::<Vec<_>>(),
            }],
            "columnKind": "unicodeCodePoints",
            "results": results,
        }],
    })
}

fn rule(code: &Code) -> Value {
    let Code { name, explanation, .. } = code;
    json!({
        "id": name,
        "shortDescription": text(&format!("{}.", opening(explanation))),
        "fullDescription": text(explanation),
        "help": text(&format!("{explanation}\n\n`luau-check explain {name}` shows an example.")),
    })
}

/// Up to the first full stop or colon that is not in quoted code.
fn opening(explanation: &str) -> &str {
    let mut is_code = false;
    let end = explanation.char_indices().find(|&(at, c)| {
        is_code ^= c == '`';
        !is_code && matches!(c, '.' | ':') && explanation[at + 1..].starts_with([' ', '\n'])
    });
    end.map_or(explanation.trim_end_matches('.'), |(at, _)| &explanation[..at])
}

fn result(item: &Item, rule_index: usize, root: &Path) -> Value {
    let uri = |file: File| paths::uri(root, file.path(item.snapshot.db()));
    let related = item.finding.related.iter().enumerate().map(|(id, it)| {
        let span = Span::new(item.snapshot, it.file, it.range);
        let place = location(&uri(it.file), span);
        json!({ "id": id, "physicalLocation": place, "message": text(&it.message) })
    });
    let mut message = item.full_message();
    message.extend(item.finding.diagnostic.help.iter().flat_map(|help| ["\nhelp: ", help]));
    json!({
        "ruleId": item.code().name,
        "ruleIndex": rule_index,
        "level": item.severity(),
        "message": text(&message),
        "locations": [{ "physicalLocation": location(&uri(item.file), item.span) }],
        "relatedLocations": related.collect::<Vec<_>>(),
    })
}

/// A single brace would open a placeholder.
fn text(text: &str) -> Value {
    json!({ "text": text.replace('{', "{{").replace('}', "}}") })
}

fn location(uri: &str, Span { start, end }: Span) -> Value {
    json!({
        "artifactLocation": { "uri": uri },
        "region": {
            "startLine": start.line,
            "startColumn": start.column,
            "endLine": end.line,
            "endColumn": end.column,
        },
    })
}
