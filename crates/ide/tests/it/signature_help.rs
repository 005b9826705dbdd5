use expect_test::{Expect, expect};

use crate::fixture::{Fixture, SHAPES};

/// Each signature, with the active parameter marked.
fn check(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let Some(mut help) = ide::signature_help(&fixture.snapshot(), fixture.cursor) else {
        return expected.assert_eq("nothing");
    };
    let active = &mut help.signatures[help.active_signature];
    if let Some(parameter) = active.parameters.get(help.active_parameter) {
        active.label.insert(parameter.end, ']');
        active.label.insert(parameter.start, '[');
    }
    let lines: Vec<_> = help.signatures.into_iter().map(|it| it.label).chain(help.docs).collect();
    expected.assert_eq(&lines.join("\n"));
}

#[test]
fn the_innermost_open_call_counts() {
    check(
        "local function f(a: number, b: string): number return a end
f(1, $0",
        expect!["f(a: number, [b: string]): number"],
    );
    check(
        "local function f(a: number, b: string): number return a end
print(f($0), 2)",
        expect!["f([a: number], b: string): number"],
    );
    check(
        "local function f(a: number, b: string): number return a end
f(f(1, 'a')$0, 'b')",
        expect!["f([a: number], b: string): number"],
    );
    check(
        "local function f(a: number, b: string): number return a end
f(1, 'a')$0",
        expect!["nothing"],
    );
    check(
        "local function f(a: number, b: string): number return a end
f(function() $0 end)",
        expect!["nothing"],
    );
}

#[test]
fn a_method_hides_its_receiver() {
    check(
        "('a'):rep($0)",
        expect![[r#"
        rep([count: number]): string
        The string repeated `count` times."#]],
    );
}

#[test]
fn extra_arguments_stay_on_the_variadic() {
    check(
        "math.max(1, 2, 3, $0)",
        expect![[r#"
        max(first: number, [...: number]): number
        The greatest argument."#]],
    );
}

#[test]
fn the_overload_with_room_is_active() {
    check(
        "table.insert({ 1 }, 1, $0)",
        expect![[r#"
        insert<V>(list: { V }, value: V)
        insert<V>(list: { V }, position: number, [value: V])
        Adds a value at the end, or at a position, moving later ones up."#]],
    );
}

#[test]
fn a_constructor_takes_its_fields() {
    check(
        &("local Shapes = require('./shapes')
Shapes.Rect(1, $0)"
            .to_owned()
            + SHAPES),
        expect!["Rect(w: number, [h: number]): Rect"],
    );
    check(
        "record P = { x: number, y: string }
P { y = $0 }",
        expect!["P { x: number, [y: string] }"],
    );
}
