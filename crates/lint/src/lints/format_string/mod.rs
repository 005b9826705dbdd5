//! Literal arguments that are invalid in one of the standard library's small languages. This file
//! finds the calls, and the two beside it hold the languages.

mod formats;
mod patterns;

use super::*;
use crate::ValueKind;

pub(super) static CODE: Code = Code {
    name: "format-string",
    category: Category::Lint("FormatString"),
    explanation: "A literal format string, pattern or replacement is invalid, so the call raises \
        or does not do what it seems to. This covers `string.format`, `pack`, `packsize`, \
        `unpack`, `match`, `gmatch`, `find` and `gsub`, and `os.date`.",
    example: "print(string.match(\"2024\", \"(%d+\"))\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for &(_, call) in &cx.calls {
        match call.method {
            Some(method) => method_call(cx, call, &method.name, found),
            None => match (cx.library_member(call.callee), &*call.args) {
                (Some(("string", function)), [first, rest @ ..]) => {
                    string_call(cx, function, *first, rest, found);
                }
                (Some(("os", "date")), [format, ..]) => {
                    validate(cx, *format, "date format", formats::date, found);
                }
                _ => {}
            },
        }
    }
}

fn method_call(cx: &Context, call: &Call, method: &str, found: &mut Vec<Diagnostic>) {
    let receiver = match cx.kind(call.callee) {
        ExprKind::Paren(inner) => *inner,
        _ => call.callee,
    };
    let takes_pattern = matches!(method, "match" | "gmatch" | "find" | "gsub");
    if cx.string(receiver).is_some()
        || (takes_pattern && cx.facts.value_kind(call.callee) == ValueKind::String)
    {
        string_call(cx, method, receiver, &call.args, found);
    }
}

fn string_call(
    cx: &Context,
    function: &str,
    first: ExprId,
    rest: &[ExprId],
    found: &mut Vec<Diagnostic>,
) {
    match (function, rest) {
        ("format", _) => {
            validate(cx, first, "format string", formats::format, found);
        }
        ("pack" | "unpack" | "packsize", _) => {
            let check = |format: &[u8]| formats::pack(format, function == "packsize");
            validate(cx, first, "pack format", check, found);
        }
        // A fourth argument may turn patterns off.
        ("find", [_, _, plain, ..]) if *cx.kind(*plain) != ExprKind::Bool(false) => {}
        ("match" | "gmatch" | "find", [pattern, ..]) => {
            validate(cx, *pattern, "pattern", patterns::count_captures, found);
        }
        ("gsub", [pattern, replacement, ..]) => {
            let captures = validate(cx, *pattern, "pattern", patterns::count_captures, found);
            let check = |text: &[u8]| patterns::replacement(text, captures);
            validate(cx, *replacement, "replacement", check, found);
        }
        _ => {}
    }
}

/// Checks `argument` if it is a literal.
fn validate<T>(
    cx: &Context,
    argument: ExprId,
    language: &str,
    check: impl Fn(&[u8]) -> Result<T, String>,
    found: &mut Vec<Diagnostic>,
) -> Option<T> {
    let report = |fault| {
        let message = format!("invalid {language}: {fault}");
        found.push(Diagnostic::new(&CODE, cx.range(argument), message));
    };
    check(cx.string(argument)?).map_err(report).ok()
}

/// A byte as a message can show it.
fn show(byte: u8) -> String {
    if byte.is_ascii_graphic() || byte == b' ' {
        char::from(byte).into()
    } else {
        format!("\\{byte}")
    }
}
