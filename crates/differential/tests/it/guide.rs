//! Every Luau example in the language guide is checked strictly, and run on both VMs.
//!
//! A line that ends in `-- error: ...` must have an error, and no other line may. It is left out of
//! the run. The `--> text` comments, in order, are what the example prints. An example that starts
//! with `-- NAME.luau` is a module for those after it.

use std::fs;

use crate::program::{Program, repository};

const ERROR: &str = "-- error";

#[test]
fn the_examples_do_what_the_guide_says() {
    let guide =
        fs::read_to_string(repository().join("docs/language.md")).unwrap().replace('\r', "");
    let examples = guide.split("```luau\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let mut files = vec![
        ("main.luau", String::new()),
        (".luaurc", r#"{ "languageMode": "strict" }"#.to_owned()),
    ];
    let mut count = 0;
    for example in examples {
        let header = example.lines().next().and_then(|line| line.strip_prefix("-- "));
        if let Some(name) = header.filter(|name| name.ends_with(".luau")) {
            files.push((name, example.to_owned()));
            continue;
        }
        files[0].1 = example.to_owned();
        let mut errors = Program::of(&files).check();
        errors.retain(|it| it.is_error);
        errors.dedup_by_key(|it| it.line);
        let marked = (1..).zip(example.lines()).filter(|(_, line)| line.contains(ERROR));
        let messages: Vec<_> = errors.iter().map(|it| &it.message).collect();
        assert!(
            marked.map(|it| it.0).eq(errors.iter().map(|it| it.line)),
            "{example}{messages:#?}"
        );

        let runnable = example.lines().filter(|line| !line.contains(ERROR) || is_header(line));
        files[0].1 = runnable.map(|line| format!("{line}\n")).collect();
        let promised = example.lines().filter_map(|line| Some(line.split_once("--> ")?.1));
        let printed = Program::of(&files).agreed_output(example).replace('\t', " ");
        assert_eq!(Vec::from_iter(printed.lines()), Vec::from_iter(promised), "{example}");
        count += 1;
    }
    assert!(count > 10, "only {count} examples were found");
}

/// Without its first line a `match` would not parse.
fn is_header(line: &str) -> bool {
    line.trim_start().starts_with("match ")
}
