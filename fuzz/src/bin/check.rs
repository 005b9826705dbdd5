//! Any text is checked and linted, in both modes, without an internal error.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mode = if bytes.len().is_multiple_of(8) { "nonstrict" } else { "strict" };
    let Some((analysis, file)) = luau_check_fuzz::project(mode, bytes) else { return };
    assert!(analysis.snapshot().check_file(file).is_ok());
});
