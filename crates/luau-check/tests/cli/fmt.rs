//! `luau-check fmt`: which files it touches, and how. The layout itself is tested in `format`.

use std::fs;

use expect_test::expect;

use crate::support::*;

const MESSY: &str = "record  P(x)\nif P then print( 'é' ) end\n";
const TIDY: &str = "record P(x)\nif P then\n\tprint(\"é\")\nend\n";

#[test]
fn it_formats_the_current_folder() {
    let project = Project::new(&[("a.luau", MESSY), ("src/b.lua", TIDY), ("notes.txt", MESSY)]);
    project.run("fmt").is(expect![[r#"
        stderr: 1 of 2 files changed.
        exit 0
    "#]]);
    assert_eq!([project.read("a.luau"), project.read("notes.txt")], [TIDY, MESSY]);
    assert_eq!(fs::read_dir(&project.root).unwrap().count(), 3, "a draft was left behind");
}

#[test]
fn check_prints_a_diff_and_writes_nothing() {
    let project =
        Project::new(&[("a.luau", "x=1\n"), ("b.luau", TIDY), ("c.luau", "print( 1 )\n")]);
    project.run("fmt --check").is(expect![[r#"
        --- a.luau
        +++ a.luau
        @@ -1 +1 @@
        -x=1
        +x = 1
        --- c.luau
        +++ c.luau
        @@ -1 +1 @@
        -print( 1 )
        +print(1)
        stderr: 2 of 3 files would change.
        exit 1
    "#]]);
    assert_eq!(project.read("a.luau"), "x=1\n");
    assert_eq!(project.run("fmt --check b.luau").status, 0);
    assert_eq!(project.run("fmt --check -j1"), project.run("fmt --check -j3"));
}

#[test]
fn standard_input_goes_to_standard_output() {
    let project = Project::new(&[
        ("src/stylua.toml", "quote_style = 'ForceSingle'"),
        (".styluaignore", "vendor/"),
    ]);
    let output = |arguments| project.run_with_input(arguments, b"f\"a\"").stdout;
    assert_eq!(output("fmt -"), "f(\"a\")\n");
    assert_eq!(output("fmt --stdin-filepath src/new.luau -"), "f('a')\n");
    assert_eq!(output("fmt --respect-ignores --stdin-filepath vendor/a.luau -"), "f\"a\"");
    assert_eq!(project.run_with_input("fmt --check -", b"f\"a\"").status, 1);
    project.run_with_input("fmt -", b"local = 1").is(expect![[r#"
        stderr: error: stdin.lua:1:7: not formatted: expected a variable name, found `=`
        exit 1
    "#]]);
}

#[test]
fn a_file_with_a_syntax_error_is_named_and_left_alone() {
    let broken = "local  a = 1\nmatch a\ncase then end\n";
    let project = Project::new(&[("a.luau", broken), ("b.luau", MESSY)]);
    project.run("fmt").is(expect![[r#"
        stderr: error: a.luau:3:6: not formatted: expected a pattern, found `then`
        stderr: 1 of 1 file changed.
        exit 1
    "#]]);
    assert_eq!([project.read("a.luau"), project.read("b.luau")], [broken, TIDY]);
}

#[test]
fn what_cannot_be_done_is_said() {
    let project = Project::new(&[
        ("bad/stylua.toml", "column_width = 80\nindent_type = 'Tab'"),
        ("bad/a.luau", MESSY),
        ("bad/b.luau", MESSY),
        ("empty/notes.txt", ""),
    ]);
    project.run("fmt bad missing").is(expect![[r#"
        stderr: error: missing: no such file or folder
        stderr: error: bad/stylua.toml:2:15: unknown variant `Tab`, expected `Tabs` or `Spaces`
        exit 2
    "#]]);
    assert_eq!(project.read("bad/a.luau"), MESSY);
    project.run("fmt empty").is(expect![[r#"
        stderr: error: nothing to format: no .luau or .lua file, or only ignored ones
        exit 2
    "#]]);
    project.run("fmt - bad").is(expect![[r#"
        stderr: error: `-` cannot be given with other paths
        exit 2
    "#]]);
}

#[test]
fn the_nearest_configuration_counts() {
    let spaces =
        |width| format!("indent_type = 'Spaces'\nindent_width = {width}\nsyntax = 'Lua52'");
    let project = Project::new(&[
        ("game/stylua.toml", &format!("\u{FEFF}{}", spaces(1))),
        ("game/inner/.stylua.toml", &spaces(2)),
        (".editorconfig", "root = true\n[*.luau]\nindent_style = space\nindent_size = 3\n"),
        ("game/src/.keep", ""),
    ]);
    let indent = |folder, arguments: &str, path| {
        project.write(path, "do f() end");
        assert_eq!(project.run_in(folder, &format!("fmt {arguments}")).status, 0);
        project.read(path).lines().nth(1).unwrap().find('f').unwrap()
    };
    assert_eq!(indent("", ".", "game/src/a.luau"), 1);
    assert_eq!(indent("", ".", "game/inner/a.luau"), 2);
    assert_eq!(indent("", ".", "a.luau"), 3);
    assert_eq!(indent("", "--config-path game/inner/.stylua.toml", "a.luau"), 2);
    assert_eq!(indent("game", "../a.luau", "a.luau"), 1);
    assert_eq!(indent("game/src", ".", "game/src/a.luau"), 3);
    assert_eq!(indent("game/src", "--search-parent-directories", "game/src/a.luau"), 1);
}

#[test]
fn ignored_files_are_formatted_only_when_named() {
    let files = ["vendor/a.luau", "Packages/b.luau", "src/c.gen.luau", "src/d.luau"];
    let project = Project::new(&[
        (".styluaignore", "vendor/\n*.gen.luau\n"),
        (".gitignore", "Packages\n"),
        (".git/HEAD", ""),
    ]);
    let formatted = |arguments| {
        files.iter().for_each(|path| project.write(path, MESSY));
        assert_eq!(project.run(arguments).status, 0);
        Vec::from_iter(files.into_iter().filter(|path| project.read(path) == TIDY))
    };
    assert_eq!(formatted("fmt"), ["src/d.luau"]);
    assert_eq!(formatted("fmt src"), ["src/d.luau"]);
    assert_eq!(formatted("fmt vendor/a.luau"), ["vendor/a.luau"]);
    assert_eq!(formatted("fmt --respect-ignores vendor/a.luau"), [""; 0]);
}

#[test]
fn a_required_record_keeps_its_braces() {
    let main =
        "local Shapes = require(\"./index\")\nprint(Shapes.Circle { 1 }, Shapes.Other { 2 })\n";
    let project = Project::new(&[
        ("main.luau", main),
        ("index.luau", "return require(\"./shapes\")\n"),
        ("shapes.luau", "export record Circle = { radius: number }\n"),
    ]);
    let expected = main.replace("Other { 2 }", "Other({ 2 })");
    assert_eq!(project.run_with_input("fmt -", main.as_bytes()).stdout, expected);
    project.run("fmt main.luau");
    assert_eq!(project.read("main.luau"), expected);
}

#[test]
fn the_encoding_and_its_mark_are_kept() {
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| format!("\u{FEFF}{text}").into_bytes(),
        |text| utf16(text, u16::to_le_bytes),
        |text| utf16(text, u16::to_be_bytes),
        |text| text.chars().map(|latin1| latin1 as u8).collect(),
    ];
    let project = Project::new(&[]);
    for encode in encodings {
        project.write("a.luau", encode(MESSY));
        assert_eq!(project.run("fmt").status, 0);
        assert_eq!(fs::read(project.root.join("a.luau")).unwrap(), encode(TIDY));
    }
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_kept() {
    use std::os::unix::fs::PermissionsExt;

    let project =
        Project::new(&[("bin/script", &format!("#!/bin/luau\n{MESSY}")), ("locked.luau", MESSY)]);
    project.link("link.luau", "bin/script");
    let [script, locked] = ["bin/script", "locked.luau"].map(|path| project.root.join(path));
    fs::set_permissions(&script, fs::Permissions::from_mode(0o750)).unwrap();
    fs::set_permissions(&locked, fs::Permissions::from_mode(0o444)).unwrap();
    project.run("fmt link.luau bin/script locked.luau").is(expect![[r#"
        stderr: error: locked.luau: not formatted: the file is read-only
        stderr: 1 of 1 file changed.
        exit 2
    "#]]);
    assert_eq!(project.read("bin/script"), format!("#!/bin/luau\n{TIDY}"));
    assert_eq!(script.metadata().unwrap().permissions().mode() & 0o777, 0o750);
    assert!(project.root.join("link.luau").is_symlink());
    assert_eq!(project.read("locked.luau"), MESSY);
}

#[test]
fn a_path_called_fmt_is_still_checked() {
    let project = Project::new(&[("fmt/a.luau", FAULTY), ("src/b.luau", MESSY)]);
    for options in ["", "--formatter=plain", "-j1", "src --mode strict"] {
        let outcome = project.run(&format!("fmt {options}"));
        assert_eq!(outcome.stdout, project.run(&format!("check fmt {options}")).stdout);
        assert_eq!(outcome.status, 1);
    }
    assert_eq!([project.read("fmt/a.luau"), project.read("src/b.luau")], [FAULTY, MESSY]);
    assert!(project.run("fmt --check").stdout.contains("+record P(x)"));
    project.run("fmt src");
    assert_eq!(project.read("src/b.luau"), TIDY);
}

#[test]
fn a_list_of_ignored_files_may_be_in_any_encoding() {
    for list in [".styluaignore", ".ignore", ".gitignore"] {
        for text in [utf16("vendor/\r\n", u16::to_le_bytes), b"# caf\xE9\r\nvendor/\r\n".to_vec()] {
            let project = Project::new(&[
                (".git/HEAD", ""),
                ("src/a.luau", "f'a'"),
                ("src/vendor/b.luau", "f'b'"),
            ]);
            project.write(list, text);
            assert_eq!(project.run("fmt src").stderr, "1 of 1 file changed.\n", "{list}");
            if list == ".styluaignore" {
                assert_eq!(project.run("fmt --respect-ignores src/vendor/b.luau").status, 0);
            }
            assert_eq!(project.read("src/vendor/b.luau"), "f'b'");
        }
    }
}

#[test]
fn an_editorconfig_that_is_not_utf8_is_named_if_it_applies() {
    let project = Project::new(&[
        ("a.luau", "f'a'"),
        ("b.luau", "f'b'"),
        ("own/.editorconfig", "root = true\n"),
        ("own/c.luau", "f'c'"),
    ]);
    project.write(".editorconfig", utf16("[*]\r\nindent_style = space\r\n", u16::to_le_bytes));
    project.run("fmt").is(expect![[r#"
        stderr: error: .editorconfig: EditorConfig files must be UTF-8; save it as that
        stderr: 1 of 1 file changed.
        exit 2
    "#]]);
    assert_eq!(project.read("a.luau"), "f'a'");
}
