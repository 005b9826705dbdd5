//! `-- luau-check: ignore[code]`

use expect_test::expect;

use crate::support::*;

fn found(source: &str) -> Vec<String> {
    Project::new(&[STRICT, ("a.luau", source)]).found("")
}

#[test]
fn a_trailing_comment_holds_for_its_own_line_only() {
    let source = "require('a')\nrequire('b') -- luau-check: ignore[unresolved-require] vendored\nrequire('c')";
    assert_eq!(found(source), ["a.luau:1 unresolved-require", "a.luau:3 unresolved-require"]);
}

#[test]
fn comments_on_their_own_lines_hold_for_the_next_line_of_code() {
    let source = "-- luau-check: ignore[unresolved-require]\n-- why\n\n\
        --[[ luau-check: ignore[dynamic-require] ]]\nprint(require('a'), require(tostring(1)))\nrequire('c')";
    assert_eq!(found(source), ["a.luau:6 unresolved-require"]);
}

#[test]
fn several_codes_can_follow_other_words() {
    let source = "print(require('a'), require(tostring(1))) \
        -- legacy -- luau-check: ignore[unresolved-require, dynamic-require]";
    assert_eq!(found(source), [""; 0]);
}

#[test]
fn a_string_is_no_comment() {
    let source = "print(require('a'), '-- luau-check: ignore[unresolved-require]')";
    assert_eq!(found(source), ["a.luau:1 unresolved-require"]);
}

#[test]
fn what_suppresses_nothing_is_a_warning() {
    let source = "require('a') -- luau-check: ignore[unresolved-require, require-cycle]
require('b') -- luau-check: ignore[unresolved-requir]
print(1) -- luau-check: ignore
print(1,) -- luau-check: ignore[syntax-error]
-- luau-check: ignore[require-cycle]";
    Project::new(&[STRICT, ("a.luau", source)]).check("", expect![[r#"
        a.luau:1:14-69: (W0) UnusedIgnore: there is no `require-cycle` to suppress on this line
        a.luau:2:1-12: (W0) TypeError: the path `b` must start with `./`, `../` or `@`
        a.luau:2:14-53: (W0) UnusedIgnore: unknown diagnostic code `unresolved-requir`; did you mean `unresolved-require`?
        a.luau:3:10-30: (W0) UnusedIgnore: this comment names no code; write `-- luau-check: ignore[code]`
        a.luau:4:9-9: (W0) SyntaxError: expected an expression, found `)`
        a.luau:4:11-45: (W0) UnusedIgnore: a syntax error cannot be suppressed
        a.luau:5:1-36: (W0) UnusedIgnore: there is no `require-cycle` to suppress on this line
        exit 1
    "#]]);
}

#[test]
fn the_warning_can_be_turned_off() {
    let project = Project::new(&[
        (".luaurc", r#"{ "lint": { "UnusedIgnore": false } }"#),
        ("a.luau", "print(1) -- luau-check: ignore[require-cycle]"),
    ]);
    assert_eq!(project.found(""), [""; 0]);
}
