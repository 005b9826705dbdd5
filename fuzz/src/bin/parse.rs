//! Any bytes parse losslessly, and lower.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = syntax::decode(bytes) else { return };
    let parse = syntax::parse(&text);
    assert_eq!(parse.syntax().text(), text.as_str());
    let module = hir::lower(&parse);
    assert!(
        module.errors.iter().all(|error| text.get(std::ops::Range::from(error.range)).is_some())
    );
});
