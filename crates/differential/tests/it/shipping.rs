//! Whole output folders: games under a model of the instance tree, libraries, and earlier releases.

use std::fs;
use std::path::{Path, PathBuf};

use analysis::Analysis;
use lower::{Output, Sources};
use project::{Settings, paths};
use tempfile::TempDir;

use crate::program::{Program, official_vm, repository, run_official, write};

struct Folder(PathBuf, #[expect(dead_code, reason = "it is kept for its drop")] TempDir);

impl Folder {
    fn of(files: &[(&str, &str)]) -> Folder {
        let folder = tempfile::tempdir().unwrap();
        let root = paths::real(folder.path());
        files.iter().for_each(|(path, text)| write(&root.join(path), text.as_bytes()));
        Folder(root, folder)
    }

    fn lower(&self, from: impl AsRef<Path>, to: &str) -> PathBuf {
        let (from, out) = (paths::join(&self.0, from), self.0.join(to));
        let mut settings = Settings::default();
        settings.find_project(&from);
        let analysis = Analysis::new(&self.0, settings.clone());
        let snapshot = analysis.snapshot();
        let sources = Sources::find(&snapshot, &settings, &from, &out).unwrap();
        let tree = Output::of(&snapshot, &sources, &out).unwrap().tree;
        tree.iter().for_each(|(place, bytes)| write(&out.join(place), bytes));
        out
    }
}

/// What the game that a project file describes prints.
fn play(project: &Path) -> String {
    let mut settings = Settings::default();
    settings.choose_project(project.to_owned());
    let analysis = Analysis::new(project.parent().unwrap(), settings);
    let snapshot = analysis.snapshot();
    let map = project::sourcemap(snapshot.db()).as_ref().unwrap().as_ref().unwrap();
    assert_eq!((&*map.problems, &*map.warnings), (&[][..], &[][..]));

    let (lua, printed) = official_vm(1);
    let load = lua.create_function(|lua, (path, globals): (String, mlua::Table)| {
        let name = format!("={}", Path::new(&path).file_name().unwrap().display());
        lua.load(fs::read(path).unwrap()).set_name(name).set_environment(globals).into_function()
    });
    let model = lua.load(include_str!("roblox.luau"));
    let (new, play): (mlua::Function, mlua::Function) = model.call(load.unwrap()).unwrap();
    let mut instances: Vec<mlua::Table> = Vec::new();
    for it in map.instances() {
        let parent = it.parent.map(|parent| instances[parent.0 as usize].clone());
        let path = it.file.map(|file| file.path(snapshot.db()).display().to_string());
        instances.push(new.call((&*it.class, &*it.name, parent, path)).unwrap());
    }
    play.call::<()>(&instances[0]).unwrap_or_else(|error| panic!("{error}"));
    printed.take()
}

fn printed_by(main: &Path) -> String {
    let outcome = run_official(main, 1, false);
    assert_eq!(outcome.error, None);
    outcome.printed
}

#[test]
fn the_example_game_plays() {
    let (folder, game) = (Folder::of(&[]), repository().join("examples/coins"));
    for (from, to) in [(game.clone(), "whole"), (game.join("src"), "sources")] {
        let project = folder.lower(from, to).join("default.project.json");
        assert_eq!(play(&project), "Silver +5, the first for Ada\nSilver +5, 10 in all\n");
    }
}

#[test]
fn every_kind_of_mapping_finds_the_support_module() {
    let project = r#"{ "name": "game", "tree": { "$className": "DataModel",
        "ReplicatedStorage": {
            "Renamed": { "$path": "code/one.luau" },
            "Packages": { "$path": "Packages" },
            "Far": { "$path": "../far" } },
        "ServerScriptService": { "$path": "code/server" },
        "StarterPlayer": { "StarterPlayerScripts": { "Main": { "$path": "code/main.client.luau" } } } } }"#;
    let script = "local storage = game.ReplicatedStorage
        local One, Deep = require(storage.Renamed).One, require(storage.Packages.deep).Deep
        record Own(n)
        print(typeof(One(1) with { n = 2 }), typeof(Deep(1)), typeof(Own(1)), require(storage.Far.plain))
        print(debug.info(1, 'l'))";
    let folder = Folder::of(&[
        ("game/default.project.json", project),
        ("game/.gitignore", "Packages"),
        (
            "game/Packages/deep/default.project.json",
            r#"{ "name": "deep", "tree": { "$path": "lib" } }"#,
        ),
        ("game/Packages/deep/lib/init.luau", "export record Deep(n)"),
        ("game/code/one.luau", "export record One(n)"),
        ("game/code/server/a/b/init.server.luau", script),
        ("game/code/main.client.luau", script),
        ("far/plain.luau", "return 'far'"),
    ]);
    let out = folder.lower("game", "game/build/place");
    assert_eq!(play(&out.join("default.project.json")), "$One\t$Deep\t$Own\tfar\n5\n".repeat(2));
}

#[test]
fn a_project_may_name_the_output() {
    let project = r#"{ "name": "game", "tree": { "$className": "DataModel",
        "ServerScriptService": { "Server": { "$path": "out/server" } } } }"#;
    let folder = Folder::of(&[
        ("default.project.json", project),
        ("src/server/main.server.luau", "record A()\nprint(typeof(A()))"),
    ]);
    assert!(!folder.lower("src", "out").join("default.project.json").exists());
    assert_eq!(play(&folder.0.join("default.project.json")), "$A\n");
}

const LIBRARY: &str = "--!strict
export record Pet = { read name: string, age: number = 1 }
export record Tag(read text: string)
function Pet:greet(): string return `I am {self.name}` end
";

#[test]
fn a_library_that_was_lowered_on_its_own_keeps_its_records() {
    let user = "--!strict
        local Library = require('../published/pets')
        local pet = Library.Pet { 'Rex', 3 } with { name = 'Max' }
        local function show(value: Library.Pet | Library.Tag)
            match value
            case Library.Pet(name, age) then print(name, age, value:greet())
            case Library.Tag { text } then print(text)
            end
            print(typeof(value), record.isinstance(value, Library.Pet), record.fields(value)[1])
        end
        show(pet)
        show(Library.Tag('new') with { text = 'old' })
        print((pcall(function() (pet :: any).name = 'Bo' end)))";
    let expected = "Max\t3\tI am Max\n$Pet\ttrue\tname\nold\n$Tag\tfalse\ttext\nfalse\n";
    let folder = Folder::of(&[("library/pets.luau", LIBRARY), ("app/user/main.luau", user)]);
    folder.lower("library", "app/published");
    let program = Program::at(&folder.0.join("app/user/main.luau"));
    assert_eq!((program.errors(), &*program.run().printed), (Vec::new(), expected));
    // Beside the library, with two copies of the support module, and then together with it.
    assert_eq!(printed_by(&folder.lower("app/user", "app/out").join("main.luau")), expected);
    assert_eq!(printed_by(&folder.lower("app", "all").join("user/main.luau")), expected);

    write(&folder.0.join("app/user/bad.luau"), user.replace("name = 'Max'", "name = 1").as_bytes());
    assert_eq!(Program::at(&folder.0.join("app/user/bad.luau")).errors().len(), 1);
}

#[test]
fn plain_callers_find_fields_under_their_own_names() {
    let caller = "local pet, keys = require('./pets').Pet { name = 'Rex' }, {}
        for key in next, pet do table.insert(keys, key) end
        table.sort(keys)
        print(unpack(keys))";
    let out = Folder::of(&[("library/pets.luau", LIBRARY)]);
    let main = out.lower("library", "out").join("main.luau");
    write(&main, caller.as_bytes());
    assert_eq!(printed_by(&main), "age\tname\n");
}

/// Lowering a second file into a folder replaces the support module under those already there.
#[test]
fn modules_from_the_last_release_run_on_this_support_module() {
    let released = repository().join("test-data/released/0.1.0-records");
    let folder = Folder::of(&[("luau_records.luau", lower::SUPPORT)]);
    for name in ["main.luau", "pets.luau"] {
        fs::copy(released.join(name), folder.0.join(name)).unwrap();
    }
    let expected = "Max\t4\tI am Max\t$Pet\tfalse\n";
    assert_eq!(printed_by(&released.join("main.luau")), expected);
    assert_eq!(printed_by(&folder.0.join("main.luau")), expected);
}
