//! Depth is bounded and size is not. Work that grew with the square of these sizes would not finish.

use hir::{MAX_NESTING, STACK_SIZE};

use crate::lower;

/// The errors of `text`, on the stack that readers are promised. Both trees are built and dropped.
fn errors(text: String) -> Vec<String> {
    let work = move || {
        let parse = syntax::parse(&text);
        assert_eq!(usize::from(parse.syntax().text_range().len()), text.len());
        hir::lower(&parse).errors.into_iter().map(|error| error.message).collect()
    };
    std::thread::Builder::new().stack_size(STACK_SIZE).spawn(work).unwrap().join().unwrap()
}

/// The start, what opens a level, the middle, what closes a level, and the end.
const NESTINGS: [[&str; 5]; 17] = [
    ["x = ", "(", "1", ")", ""],
    ["x = ", "{", "1", "}", ""],
    ["x = ", "f(", "1", ")", ""],
    ["x = ", "- ", "1", "", ""],
    ["x = ", "`{", "1", "}`", ""],
    ["x = ", "1 .. ", "1", "", ""],
    ["x = ", "", "1", " + 1", ""],
    ["x = ", "", "a", ".b", ""],
    ["x = ", "", "a", ":b()", ""],
    ["x = ", "if a then 1 else ", "2", "", ""],
    ["", "do ", "", "end ", ""],
    ["", "function f() ", "", "end ", ""],
    ["function ", "", "a", ".b", "() end"],
    ["type T = ", "{", "a", "}", ""],
    ["type T = ", "() -> ", "a", "", ""],
    ["type T = ", "", "a", "?", ""],
    ["match x case ", "P(", "_", ")", " then end"],
];

fn nested([start, open, middle, close, end]: [&str; 5], depth: usize) -> String {
    [start, &open.repeat(depth), middle, &close.repeat(depth), end].concat()
}

#[test]
fn nesting_up_to_the_limit_is_accepted() {
    for shape in NESTINGS {
        assert_eq!(errors(nested(shape, MAX_NESTING - 3)), [""; 0], "{shape:?}");
    }
}

#[test]
fn nesting_past_the_limit_is_one_error() {
    for shape in NESTINGS {
        for depth in [MAX_NESTING + 1, 100_000] {
            let errors = errors(nested(shape, depth));
            assert!(
                errors.len() == 1 && errors[0].contains("1000 levels"),
                "{shape:?}: {errors:?}"
            );
        }
    }
}

#[test]
fn chains_inside_chains_add_up() {
    let chain = " + 1".repeat(MAX_NESTING * 2 / 5);
    let text = |depth| nested(["x = ", "(", "1", &format!("{chain})"), ""], depth);
    assert_eq!((errors(text(2)).len(), errors(text(3)).len()), (0, 1));
}

#[test]
fn flat_lists_have_no_limit() {
    let rows = lower(&format!("return {{ {} }}", "{ id = 1 },\n".repeat(200_000)));
    assert_eq!((rows.errors.len(), rows.exprs.len()), (0, 400_001));

    let locals: String = (0..50_000).map(|n| format!("local v{n} = v0\n")).collect();
    assert_eq!(lower(&locals).locals.len(), 50_000);

    assert_eq!(lower(&format!("if a then {} end", "elseif a then ".repeat(20_000))).errors, []);
    assert_eq!(lower(&format!("type T = a {}", "| a ".repeat(20_000))).errors, []);
}
