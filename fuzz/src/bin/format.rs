//! The formatter refuses a text or keeps its meaning, and never fails from within.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = syntax::decode(bytes) else { return };
    let source = hir::lower(&syntax::parse(&text));
    // libFuzzer aborts on any panic, even one of StyLua's that the formatter turns into a refusal.
    let hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let outcome = format::format(&text, format::Style::parse("").unwrap(), &Vec::new);
    std::panic::set_hook(hook);
    let Ok(formatted) = outcome else { return };
    let (before, after) = (syntax::parse(&text), syntax::parse(&formatted));
    assert_eq!(after.errors(), [], "{formatted}");
    // Comments may move, and two that come to one line are joined.
    let letters = |parse: &syntax::Parse| {
        let all = parse.comments().iter().flat_map(|&range| parse.text()[range].chars());
        let mut letters: Vec<_> = all.filter(|it| it.is_alphanumeric()).collect();
        letters.sort_unstable();
        letters
    };
    assert_eq!(letters(&after), letters(&before), "{formatted}");
    let result = hir::lower(&after);
    let counts =
        |module: &hir::Module| (module.stmts.len(), module.locals.len(), module.functions.len());
    assert_eq!(counts(&result), counts(&source), "{formatted}");
});
