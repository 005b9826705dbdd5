//! Files as editors really save them.

use expect_test::expect;

use crate::sourcemap::SOURCEMAP;
use crate::support::*;

fn variants(text: &str) -> [(&'static str, Vec<u8>); 6] {
    [
        ("byte-order mark", format!("\u{feff}{text}").into()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("UTF-16 LE", utf16(text, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(text, u16::to_be_bytes)),
        ("no final newline", text.trim_end().into()),
        ("Windows-1252", text.chars().map(|c| u8::try_from(c).unwrap()).collect()),
    ]
}

#[test]
fn every_encoding_of_a_source_gives_the_same_places() {
    let source =
        "--!strict\n-- café\nprint('naïve', require('x'))\nrequire(\n\t'y'\n)\nrequire('z')\n";
    let project = Project::new(&[("a.luau", source)]);
    let clean = project.run("--formatter=plain");
    clean.is(expect![[r#"
        a.luau:3:16-27: (W0) TypeError: the path `x` must start with `./`, `../` or `@`
        a.luau:4:1-8: (W0) TypeError: the path `y` must start with `./`, `../` or `@`
        a.luau:7:1-12: (W0) TypeError: the path `z` must start with `./`, `../` or `@`
        exit 1
    "#]]);
    for (name, bytes) in variants(source) {
        project.write("a.luau", &bytes);
        assert_eq!(project.run("--formatter=plain"), clean, "{name}");
        assert_eq!(project.run("").status, 1, "{name}");
        let piped = project.run_with_input("--formatter=plain -", &bytes);
        assert_eq!(piped.stdout.replace("stdin", "a.luau"), clean.stdout, "{name}");
    }
}

#[test]
fn every_encoding_of_the_other_files_works_too() {
    let files = [
        (".luaurc", "// café\n{ \"languageMode\": \"strict\" }\n"),
        ("host.d.luau", "-- café\ndeclare game: any\n"),
        ("luau-check.toml", "# café\nsourcemap = 'map.json'\ndefinitions = ['host.d.luau']\n"),
        (".gitignore", "# café\nout\n"),
        ("map.json", SOURCEMAP),
    ];
    let project = Project::new(&files);
    project.write("a.luau", "require(game.ServerScriptService['Near By'])\nrequire('x')");
    project.write("server/near.luau", CLEAN);
    project.write("out/b.luau", FAULTY);
    for (path, text) in files {
        for (name, bytes) in variants(text) {
            project.write(path, bytes);
            assert_eq!(project.error_lines(""), ["a.luau:2"], "{path} with {name}");
        }
    }
}

#[test]
fn a_shebang_and_empty_files_are_fine() {
    let project = Project::new(&[
        (".luaurc", ""),
        ("luau-check.toml", ""),
        ("empty.luau", ""),
        ("tool.luau", &format!("#!/usr/bin/env luau\n{FAULTY}")),
    ]);
    assert_eq!(project.error_lines(""), ["tool.luau:3"]);
}

#[test]
fn what_cannot_be_read_is_named_and_the_rest_is_checked() {
    let project = Project::new(&[("a.luau", "--!strict\nrequire('./cut')\nrequire('x')")]);
    project.write("cut.luau", b"\xff\xfea\0b");
    std::fs::File::create(project.root.join("huge.luau"))
        .unwrap()
        .set_len(project::MAX_FILE_SIZE + 1)
        .unwrap();
    project.check("", expect![[r#"
        a.luau:3:1-12: (W0) TypeError: the path `x` must start with `./`, `../` or `@`
        stderr: error: cut.luau: the file starts with a UTF-16 byte order mark, but is not valid UTF-16
        stderr: error: huge.luau: the file is larger than the limit of 64 MiB
        exit 2
    "#]]);
}
