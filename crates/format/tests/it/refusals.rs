use crate::try_format;

#[test]
fn a_syntax_error_is_located() {
    let refusal = try_format("", "local a = 1\nrecord P = { x: }").unwrap_err();
    assert!(refusal.is_syntax_error);
    assert_eq!((refusal.offset.into(), &*refusal.message), (28u32, "expected a type, found `}`"));
}

#[test]
fn a_layout_that_would_change_the_meaning_is_refused() {
    // Without its parentheses, `case` would start an arm.
    let text = "match a case 1 then\nreturn (case) end";
    let refusal = try_format("", text).unwrap_err();
    assert!(!refusal.is_syntax_error);
    assert!(refusal.message.starts_with("formatting would change what this means"), "{refusal:?}");
    assert!(usize::from(refusal.offset) >= text.find("return").unwrap());

    let advised = text.replace("return", "-- stylua: ignore\nreturn");
    assert!(try_format("", &advised).unwrap().contains("return (case)"));
}

#[test]
fn nesting_up_to_the_limit_does_not_overflow_the_stack() {
    let depth = syntax::MAX_NESTING - 1;
    let formatted = try_format("", &("do ".repeat(depth) + &" end".repeat(depth))).unwrap();
    assert_eq!(formatted.lines().count(), 2 * depth);
}
