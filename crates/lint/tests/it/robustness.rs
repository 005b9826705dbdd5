//! The lints run on whatever the editor holds: broken, deep or huge.

use hir::{MAX_NESTING, STACK_SIZE};
use lint::{CODES, Settings};

use crate::{case, run};

#[test]
fn a_warning_in_damaged_code_points_into_the_text() {
    let mut rng = fastrand::Rng::with_seed(1);
    for original in CODES.iter().map(|code| case(code)) {
        for _ in 0..150 {
            let start = rng.usize(..original.len());
            let end = original.len().min(start + rng.usize(..12));
            let text =
                [&original[..start], ["", "\n", "é"][rng.usize(..3)], &original[end..]].concat();
            for warning in run(&text, Settings::default()) {
                let range = std::ops::Range::<usize>::from(warning.range);
                assert!(text.get(range).is_some(), "{warning:?} in {text}");
            }
        }
    }
}

#[test]
fn a_syntax_error_has_no_echo() {
    for text in ["print(1) = = 2", "local _a, _b = \nprint(1,\n2", "do return 1 print(2) end"] {
        assert_eq!(run(text, Settings::default()), [], "{text}");
    }
}

#[test]
fn deep_and_long_modules_finish() {
    let count = |text: String| {
        let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
        thread.spawn(move || run(&text, Settings::default()).len()).unwrap().join().unwrap()
    };
    let links = MAX_NESTING - 5;
    assert_eq!(count(format!("return a{}", "\n or a".repeat(links))), links);
    assert_eq!(count(format!("{}g = 1\n{}", "do\n".repeat(links), "end\n".repeat(links))), 0);
    assert_eq!(count("local unused\n".repeat(50_000)), 50_000);
    assert_eq!(count("print(1) ".repeat(50_000)), 1);
    let keys: String = (0..50_000).map(|n| format!("k{n} = {{ a = 1, b = 2 }},\n")).collect();
    assert_eq!(count(format!("return {{ {keys} k0 = 1 }}")), 1);
}
