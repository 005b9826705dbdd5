//! `lexical` as it is compiled on Windows.

#[expect(clippy::duplicate_mod, reason = "it is the same code with other path types")]
#[path = "lexical.rs"]
mod lexical;

mod system {
    pub use typed_path::{
        WindowsComponent as Component, WindowsPath as Path, WindowsPathBuf as PathBuf,
    };

    pub const IS_WINDOWS: bool = true;

    pub fn length(path: &Path) -> usize {
        path.as_bytes().len()
    }
}

use lexical::*;
use system::Path;

const GAME: &str = r"C:\work\game";

fn from_game(convert: fn(&Path, &Path) -> String, path: &str) -> String {
    convert(Path::new(GAME), Path::new(path))
}

fn spelled(path: &str) -> String {
    plain(Path::new(path).into()).to_string_lossy().into_owned()
}

fn joined(base: &str, path: &str) -> String {
    join(Path::new(base), path).to_string_lossy().into_owned()
}

#[test]
fn a_file_has_one_spelling() {
    for path in [r"C:\a\b.luau", r"c:\a\b.luau", r"\\?\C:\a\b.luau", r"\\?\c:\a\b.luau"] {
        assert_eq!(spelled(path), r"C:\a\b.luau");
    }
    assert_eq!(spelled(r"\\?\UNC\server\share\b.luau"), r"\\server\share\b.luau");
    assert_eq!(spelled(r"\\?\C:\a\aux.luau"), r"C:\a\aux.luau");
    for only in [r"\\server\share\b", r"\\?\Volume{1}\b", r"\\.\pipe\b", r"UNC\b", "é", ""] {
        assert_eq!(spelled(only), only);
    }
}

#[test]
fn a_long_path_is_the_same_whether_a_walk_or_the_system_spells_it() {
    let place = format!(r"{}init.luau", r"Packages\_Index\".repeat(20));
    let real = spelled(&format!(r"\\?\{GAME}\{place}"));
    assert_eq!(real, joined(GAME, &place));
    assert_eq!(from_game(display, &real), place.replace('\\', "/"));
}

#[test]
fn joining_takes_either_separator_and_any_kind_of_root() {
    for (written, expected) in [
        ("./src/a", r"C:\work\game\src\a"),
        (r"..\lib/./b", r"C:\work\lib\b"),
        ("../../../../b", r"C:\b"),
        (r"\types", r"C:\types"),
        ("d:/types/x", r"D:\types\x"),
        (r"\\?\c:\work\game\..\b", r"C:\work\b"),
        ("//?/C:/work/b", r"C:\work\b"),
        (r"\\?\UNC\server\share\a", r"\\server\share\a"),
    ] {
        assert_eq!(joined(GAME, written), expected, "{written}");
    }
}

#[test]
fn shown_and_stored_paths_have_forward_slashes() {
    assert_eq!(from_game(display, r"C:\work\game\src\a.luau"), "src/a.luau");
    assert_eq!(from_game(display, GAME), ".");
    assert_eq!(from_game(display, r"C:\work\games\a.luau"), "C:/work/games/a.luau");
    assert_eq!(from_game(relative, r"C:\work\lib\a.luau"), "../lib/a.luau");
    assert_eq!(from_game(dotted, r"C:\work\game\lib"), "./lib");
}

#[test]
fn another_drive_is_reached_by_an_absolute_path() {
    let stored = from_game(relative, r"D:\lib\a.luau");
    assert_eq!(stored, "D:/lib/a.luau");
    assert_eq!(joined(GAME, &stored), r"D:\lib\a.luau");
    assert_eq!(from_game(dotted, r"D:\lib"), "D:/lib");
}

#[test]
fn uris_keep_the_drive_and_the_server() {
    assert_eq!(from_game(uri, r"C:\work\game\my src\é.luau"), "my%20src/%C3%A9.luau");
    assert_eq!(from_game(uri, r"D:\lib\a#.luau"), "file:///D:/lib/a%23.luau");
    assert_eq!(from_game(uri, r"\\server\share\a.luau"), "file://server/share/a.luau");
}

#[test]
fn a_typed_glob_may_be_a_path_as_the_shell_completes_it() {
    for (typed, line) in [
        (r".\Packages\", "/Packages/"),
        (r"src\**\*.spec.luau", "src/**/*.spec.luau"),
        (r"c:\work\game\out\**", "/out/**"),
        (r"\[old\]\a", r"\[old\]/a"),
        (".hidden", ".hidden"),
    ] {
        assert_eq!(anchored_glob(Path::new(GAME), &typed_glob(typed)), line);
    }
}
