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
    expect![[r#"
        a.luau: 50.0% of 10 expressions have a known type
               2  it is `any`, by an annotation, a cast, a library or nonstrict mode
               2  it comes from a module that was not found, or whose value is not known
               1  it follows from an error that is reported
        b.luau: 100.0% of 3 expressions have a known type

        in all: 61.5% of 13 expressions have a known type
               2  it is `any`, by an annotation, a cast, a library or nonstrict mode
               2  it comes from a module that was not found, or whose value is not known
               1  it follows from an error that is reported
    "#]]
    .assert_eq(&output.stdout);
}

#[test]
fn json_has_one_object_for_each_file() {
    let output = Project::new(&FILES).run("--coverage --formatter=json b.luau");
    expect![[r#"
        {"expressions":3,"known":3,"path":"b.luau","unknown":[]}
    "#]]
    .assert_eq(&output.stdout);
}
