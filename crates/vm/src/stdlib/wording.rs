//! Syntax errors as `loadstring` reports them.
//!
//! People get the parser's own messages, but a script that compiles code may match on Luau's. So
//! where Luau has a fixed text for a fault, that text is what the script sees.

const INCOMPLETE: &str = "Incomplete statement: expected assignment or a function call";
const UNFINISHED: &str = "Malformed string; did you forget to finish it?";
const BAD_ESCAPE: &str = "String literal contains malformed escape sequence";

/// A part of our message, and Luau's. In that, `$` is the first thing that ours quotes.
const TEXTS: &[(&str, &str)] = &[
    ("is not a statement", INCOMPLETE),
    ("must be inside a loop", "$ statement must be inside a loop"),
    ("can only be used in a function that takes", "Cannot use '...' outside of a vararg function"),
    ("cannot assign to", "Variable '$' is constant and may not be reassigned"),
    ("must be given a value", "Missing initializer in const declaration"),
    ("string has no closing", UNFINISHED),
    ("string is never closed", UNFINISHED),
    ("malformed number", "Malformed number"),
    ("does not fit in 64 bits", "Integer overflow"),
    ("escape cannot be above", BAD_ESCAPE),
    ("must be followed by two hexadecimal", BAD_ESCAPE),
    (
        "could call the line above",
        "Ambiguous syntax: this looks like an argument list for a function call, but could also be \
         a start of new statement; use ';' to separate statements",
    ),
    (
        "levels deep",
        "Exceeded allowed recursion depth; simplify your expression to make the code compile",
    ),
    ("is already exported", "Duplicate exported identifier '$'"),
    (
        "cannot both `export`",
        "Exporting values is not compatible with top-level return (export/return conflict)",
    ),
    ("a value can only be exported", "'export' may only be applied to top-level statements"),
    ("has no block to close", "Expected <eof>, got '$'"),
    ("unknown attribute", "Invalid attribute '$'"),
];

pub(super) fn as_in_luau(message: &str) -> String {
    if let Some((_, text)) = TEXTS.iter().find(|(ours, _)| message.contains(ours)) {
        return text.replace('$', message.split('`').nth(1).unwrap_or_default());
    }
    let parts = message.strip_prefix("expected ").and_then(|rest| rest.split_once(", found "));
    let Some((expected, found)) = parts else { return message.to_owned() };
    let expected = match expected {
        "an expression" | "a statement" => "identifier when parsing expression",
        other => other,
    };
    let found = if found == "the end of the file" { "<eof>" } else { found };
    format!("Expected {expected}, got {found}").replace('`', "'")
}
