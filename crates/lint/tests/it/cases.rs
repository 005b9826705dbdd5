//! Each lint has a file in `test-data/lints`. It must fire on exactly the lines that say `warns`, and
//! the snapshot beside the file holds its messages.

use diagnostics::{Category, Code, Diagnostic};
use expect_test::expect_file;
use hir::Mode;
use lint::{CODES, Settings};

use crate::{case, case_path, run};

fn warnings(code: &Code, text: &str, mode: Mode) -> Vec<Diagnostic> {
    assert_eq!(hir::lower(&syntax::parse(text)).errors, [], "in {text}");
    let settings = Settings { mode, other_lints: &["UnusedIgnore"], ..Settings::default() };
    run(text, settings).into_iter().filter(|warning| warning.code == code).collect()
}

fn line(text: &str, warning: &Diagnostic) -> usize {
    text[..warning.range.start().into()].matches('\n').count() + 1
}

#[test]
fn each_lint_fires_on_the_marked_lines() {
    for code in CODES {
        let text = case(code);
        let found = warnings(code, &text, Mode::Nonstrict);
        let marked = (1..).zip(text.lines()).filter(|(_, line)| line.contains("warns"));
        let marked: Vec<usize> = marked.map(|(number, _)| number).collect();
        let lines: Vec<usize> = found.iter().map(|warning| line(&text, warning)).collect();
        assert_eq!(lines, marked, "{}", code.name);

        let mut report = String::new();
        for warning in &found {
            let Diagnostic { range, message, label, help, .. } = warning;
            report += &format!("{}: {}\n    {message}\n", line(&text, warning), &text[*range]);
            report.extend(label.iter().chain(help).map(|note| format!("    {note}\n")));
        }
        expect_file![case_path(code, "warnings")].assert_eq(&report);
    }
}

#[test]
fn each_fix_removes_its_warning() {
    let mut fixes = 0;
    for code in CODES {
        let text = case(code);
        for warning in warnings(code, &text, Mode::Nonstrict) {
            for fix in &warning.fixes {
                let mut fixed = text.clone();
                for (range, replacement) in fix.edits.iter().rev() {
                    fixed.replace_range(std::ops::Range::<usize>::from(*range), replacement);
                }
                let place =
                    |text: &str, it: &Diagnostic| (line(text, it), text[it.range].to_owned());
                let remaining = warnings(code, &fixed, Mode::Nonstrict);
                let is_same = |it| place(&fixed, it) == place(&text, &warning);
                assert!(!remaining.iter().any(is_same), "{}", fix.title);
                fixes += 1;
            }
        }
    }
    assert_ne!(fixes, 0);
}

#[test]
fn each_example_raises_its_lint() {
    for code in CODES {
        assert!(!warnings(code, code.example, Mode::Strict).is_empty(), "{}", code.name);
    }
}

#[test]
fn each_lint_is_in_the_manual() {
    let manual = include_str!("../../../../docs/lints.md");
    for code in CODES {
        let Category::Lint(name) = code.category else { panic!("{} is no lint", code.name) };
        assert!(manual.contains(&format!("| `{name}` | `{}` |", code.name)), "{name}");
    }
}
