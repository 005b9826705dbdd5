//! Turning lints on and off.

use hir::Mode;
use lint::Settings;

use crate::run;

const TWO_FAULTS: &str = "local unused\nfor _ = 2, 1 do end";

fn codes(text: &str, settings: Settings) -> Vec<&'static str> {
    run(text, settings).iter().map(|warning| warning.code.name).collect()
}

#[test]
fn later_switches_win() {
    let with = |switches: &[(&str, bool)]| {
        let switches: Vec<_> = switches.iter().map(|&(name, on)| (name.to_owned(), on)).collect();
        codes(TWO_FAULTS, Settings { switches: &switches, ..Settings::default() })
    };
    assert_eq!(with(&[]), ["local-unused", "for-range"]);
    assert_eq!(with(&[("ForRange", false)]), ["local-unused"]);
    assert_eq!(with(&[("*", false), ("ForRange", true)]), ["for-range"]);
    assert_eq!(with(&[("ForRange", true), ("*", false)]), [""; 0]);
}

#[test]
fn nolint_counts_only_in_the_header() {
    let with = |text: String| codes(&text, Settings::default());
    assert_eq!(with(format!("--!nolint LocalUnused\n{TWO_FAULTS}")), ["for-range"]);
    assert_eq!(with(format!("--!nolint\n{TWO_FAULTS}")), [""; 0]);
    assert_eq!(
        with(format!("{TWO_FAULTS}\n--!nolint")),
        ["local-unused", "for-range", "comment-directive"]
    );
}

#[test]
fn a_lint_is_silent_in_the_modes_where_the_checker_reports_its_fault() {
    let text = "return function() if missing then return 1 end end";
    let with = |mode| codes(text, Settings { mode, ..Settings::default() });
    assert_eq!(with(Mode::NoCheck), ["implicit-return", "undeclared-global"]);
    assert_eq!(with(Mode::Nonstrict), ["implicit-return"]);
    assert_eq!(with(Mode::Strict), [""; 0]);
}

#[test]
fn a_duplicate_is_a_shadow_once_its_own_lint_is_off() {
    let text = "return function(a, a) return a end";
    assert_eq!(codes(text, Settings::default()), ["duplicate-local"]);
    let text = format!("--!nolint DuplicateLocal\n{text}");
    assert_eq!(codes(&text, Settings::default()), ["local-shadow"]);
}
