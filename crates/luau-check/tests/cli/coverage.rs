//! `--coverage`, and the trace.

use expect_test::expect;

use crate::support::*;

const FILES: [(&str, &str); 3] = [
    STRICT,
    ("a.luau", "local data: any = 1\nprint(data.size, require('./missing').size, nmae)"),
    ("b.luau", "return 1 + 2"),
];

#[test]
fn each_file_has_its_share_and_its_reasons() {
    let output = Project::new(&FILES).run("--coverage");
    assert_eq!(output.status, 0);
    expect![""].assert_eq(&output.stdout);
}

#[test]
fn json_has_one_object_for_each_file() {
    let output = Project::new(&FILES).run("--coverage --formatter=json b.luau");
    expect![""].assert_eq(&output.stdout);
}
