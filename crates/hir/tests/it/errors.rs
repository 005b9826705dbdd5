//! Each paragraph of a file in `test-data/syntax/invalid` is a faulty module. The snapshot beside
//! the file shows all of its errors, so an echo of the first is seen too.

use expect_test::expect_file;

use crate::{annotate, lower, sources};

#[test]
fn invalid_modules_get_their_errors() {
    for (path, text) in sources("invalid") {
        let report = |case: &str| {
            let errors = lower(case).errors;
            assert!(!errors.is_empty(), "no error in {case}");
            annotate(case, &errors.into_iter().map(|it| (it.range, it.message)).collect::<Vec<_>>())
        };
        let reports: Vec<String> = text.trim_end().split("\n\n").map(report).collect();
        expect_file![path.with_extension("errors")].assert_eq(&reports.join("\n"));
    }
}

#[test]
fn valid_modules_get_none() {
    for (path, text) in sources("valid") {
        assert_eq!(lower(&text).errors, [], "in {}", path.display());
    }
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let errors = lower(&"break;\n".repeat(500)).errors;
    assert_eq!(errors.len(), 101);
    assert!(errors[100].message.starts_with("too many syntax errors"));
}
