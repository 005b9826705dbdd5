//! The instances that a project's files become.

use std::path::{Path, PathBuf};
use std::process::Command;

use analysis::Analysis;
use expect_test::expect;
use project::{InstanceId, Settings, Sourcemap};

use crate::support::*;

/// A line for each instance, in order: its path, its class, and the file that it can be required as.
fn outline(root: &Path, settings: Settings) -> (String, bool) {
    let snapshot = Analysis::new(root, settings).snapshot();
    let map: &Sourcemap = project::sourcemap(snapshot.db()).as_ref().unwrap().as_ref().unwrap();
    let line = |id| {
        let file = map[id].file.or(map[id].data.map(|it| it.0));
        let file = file.map(|file| format!(" {}", file.name(snapshot.db())));
        format!("{}: {}{}\n", map.full_name(id), map[id].class, file.unwrap_or_default())
    };
    let mut lines: Vec<_> = (0..map.instances().len() as u32).map(InstanceId).map(line).collect();
    // Every game is given these.
    lines.retain(|line| !line.starts_with("game.Players"));
    lines.sort();
    (lines.concat(), map.problems.is_empty() && map.warnings.is_empty())
}

#[track_caller]
fn tree(project: &Project) -> String {
    let file = project.root.join("default.project.json");
    let (outline, is_sound) =
        outline(&project.root, Settings { project: Some(file), ..Settings::default() });
    assert!(is_sound, "{:?}", project.run(""));
    outline
}

const LIBRARY: (&str, &str) =
    ("default.project.json", r#"{ "name": "Lib", "tree": { "$path": "src" } }"#);

#[test]
fn each_kind_of_file_becomes_its_instance() {
    let project = Project::new(&[LIBRARY]);
    for path in [
        "init.luau",
        "a.lua",
        "b.spec.luau",
        "c.server.luau",
        "d.client.lua",
        "e.plugin.luau",
        "f.json",
        "g.toml",
        "h.yml",
        "i.csv",
        "j.txt",
        "k.md",
        "l.model.json",
        "server/init.server.luau",
        "server/inside.luau",
        "client/init.client.luau",
        "words/init.csv",
        "empty/.gitkeep",
    ] {
        project.write(&format!("src/{path}"), "");
    }
    project.write("src/tool/init.meta.json", r#"{ "className": "Tool" }"#);
    let remotes = r#"{ "Name": "Old", "ClassName": "Folder", "Children": [{ "name": "Buy", "className": "RemoteEvent" }] }"#;
    project.write("src/Remotes.model.json", remotes);
    expect![[r#"
        Lib.Remotes.Buy: RemoteEvent
        Lib.Remotes: Folder
        Lib.a: ModuleScript src/a.lua
        Lib.b.spec: ModuleScript src/b.spec.luau
        Lib.c: Script src/c.server.luau
        Lib.client: LocalScript src/client/init.client.luau
        Lib.d: LocalScript src/d.client.lua
        Lib.e: Script src/e.plugin.luau
        Lib.empty: Folder
        Lib.f: ModuleScript src/f.json
        Lib.g: ModuleScript src/g.toml
        Lib.h: ModuleScript src/h.yml
        Lib.i: LocalizationTable
        Lib.j: StringValue
        Lib.server.inside: ModuleScript src/server/inside.luau
        Lib.server: Script src/server/init.server.luau
        Lib.tool: Tool
        Lib.words: LocalizationTable
        Lib: ModuleScript src/init.luau
    "#]]
    .assert_eq(&tree(&project));
}

#[test]
fn models_are_read_in_both_of_roblox_s_formats() {
    let xml = r#"<roblox version="4"><Item class="Model" referent="a">
        <Properties><string name="Name">Saved</string></Properties>
        <Item class="Part" referent="b"><Properties><string name="Name">Door</string></Properties></Item>
    </Item></roblox>"#;
    let dom = rbx_xml::from_str_default(xml).unwrap();
    let mut binary = Vec::new();
    rbx_binary::to_writer(&mut binary, &dom, dom.root().children()).unwrap();
    let project = Project::new(&[LIBRARY, ("src/Hut.rbxmx", xml)]);
    project.write("src/Shed.rbxm", binary);
    expect![[r#"
        Lib.Hut.Door: Part
        Lib.Hut: Model
        Lib.Shed.Door: Part
        Lib.Shed: Model
        Lib: Folder
    "#]]
    .assert_eq(&tree(&project));
}

#[test]
fn services_and_their_fixed_parts_need_no_class() {
    let game = r#"{ "tree": { "$className": "DataModel",
        "ReplicatedStorage": { "$path": "src", "Extra": { "$path": "extra.luau" } },
        "StarterPlayer": { "StarterPlayerScripts": {}, "StarterCharacterScripts": {} },
        "Workspace": { "Terrain": {}, "Absent": { "$path": { "optional": "map" } } } } }"#;
    let project =
        Project::new(&[("default.project.json", game), ("src/a.luau", ""), ("extra.luau", "")]);
    expect![[r#"
        game.ReplicatedStorage.Extra: ModuleScript extra.luau
        game.ReplicatedStorage.a: ModuleScript src/a.luau
        game.ReplicatedStorage: ReplicatedStorage
        game.StarterPlayer.StarterCharacterScripts: StarterCharacterScripts
        game.StarterPlayer.StarterPlayerScripts: StarterPlayerScripts
        game.StarterPlayer: StarterPlayer
        game.Workspace.Terrain: Terrain
        game.Workspace: Workspace
        game: DataModel
    "#]]
    .assert_eq(&tree(&project));
}

#[test]
fn globs_reach_into_nested_projects_and_sync_rules_do_not() {
    let outer = r#"{ "name": "Outer", "tree": { "$path": "src" }, "emitLegacyScripts": false,
        "globIgnorePaths": ["**/*.spec.luau", "!**/kept.spec.luau", "src/drafts"],
        "syncRules": [
            { "pattern": "*.note.md", "use": "text", "suffix": ".note.md" },
            { "pattern": "*.md", "use": "moduleScript", "exclude": "**/README.md" },
            { "pattern": "*.json", "use": "ignore" } ] }"#;
    let inner = r#"{ "name": "Renamed", "tree": { "$path": "lib" } }"#;
    let project = Project::new(&[
        ("default.project.json", outer),
        ("src/package/default.project.json", inner),
    ]);
    for name in [
        "a.spec.luau",
        "kept.spec.luau",
        "b.note.md",
        "c.md",
        "README.md",
        "d.json",
        "e.client.luau",
    ] {
        project.write(&format!("src/{name}"), "");
        project.write(&format!("src/package/lib/{name}"), "");
    }
    project.write("src/drafts/f.luau", "");
    project.write("src/package/outside.luau", "");
    expect![[r#"
        Outer.Renamed.d: ModuleScript src/package/lib/d.json
        Outer.Renamed.e: LocalScript src/package/lib/e.client.luau
        Outer.Renamed.kept.spec: ModuleScript src/package/lib/kept.spec.luau
        Outer.Renamed: Folder
        Outer.b: StringValue
        Outer.c: ModuleScript src/c.md
        Outer.e: Script src/e.client.luau
        Outer.kept.spec: ModuleScript src/kept.spec.luau
        Outer: Folder
    "#]]
    .assert_eq(&tree(&project));
}

#[cfg(unix)]
#[test]
fn links_give_their_own_names_and_loops_end() {
    let project = Project::new(&[LIBRARY, ("src/init.luau", ""), ("vendor/a.luau", "")]);
    project.link("src/Linked", "../vendor");
    project.link("src/b.luau", "../vendor/a.luau");
    project.link("vendor/back", "../src");
    project.link("src/gone.luau", "nowhere.luau");
    expect![[r#"
        Lib.Linked.a: ModuleScript vendor/a.luau
        Lib.Linked: Folder
        Lib.b: ModuleScript vendor/a.luau
        Lib: ModuleScript src/init.luau
    "#]]
    .assert_eq(&tree(&project));
}

/// `PROJECTS=FOLDER cargo test --test cli agrees_with_rojo -- --ignored --nocapture`
#[test]
#[ignore = "needs `rojo` on the PATH, and a folder of projects"]
fn agrees_with_rojo_on_every_project_file_in_a_folder() {
    let folder = PathBuf::from(std::env::var_os("PROJECTS").expect("PROJECTS names a folder"));
    let (mut pending, scratch) = (vec![project::paths::real(&folder)], Project::new(&[]));
    let (mut agreed, mut refused, mut differing) = (0, 0, Vec::new());
    while let Some(path) = pending.pop() {
        pending.extend(std::fs::read_dir(&path).into_iter().flatten().map(|it| it.unwrap().path()));
        if !project::is_project_file(&path) {
            continue;
        }
        let root = path.parent().unwrap();
        let mut rojo = Command::new("rojo");
        rojo.args(["sourcemap", "--include-non-scripts"]).arg(&path).current_dir(root);
        let Outcome { status, stdout, .. } = Outcome::of(&mut rojo);
        let (ours, is_sound) =
            outline(root, Settings { project: Some(path.clone()), ..Settings::default() });
        if status != 0 {
            refused += 1;
            if is_sound {
                println!("only Rojo finds fault with {}", path.display());
            }
            continue;
        }
        let has_sync_rules = std::fs::read_to_string(&path).unwrap().contains("syncRules");
        scratch.write("map.json", stdout);
        let sourcemap = Some(scratch.root.join("map.json"));
        let theirs = outline(root, Settings { sourcemap, ..Settings::default() }).0;
        // A sourcemap does not say what a file is that only a sync rule makes a script of.
        let is_same = |(ours, theirs): (&str, &str)| {
            ours == theirs || (ours.starts_with(&format!("{theirs} ")) && has_sync_rules)
        };
        let is_as_long = ours.lines().count() == theirs.lines().count();
        if is_sound && is_as_long && ours.lines().zip(theirs.lines()).all(is_same) {
            agreed += 1;
            continue;
        }
        println!("{}", path.display());
        for (sign, one, other) in [('+', &ours, &theirs), ('-', &theirs, &ours)] {
            let alone = one.lines().filter(|line| !other.lines().any(|it| it == *line));
            alone.for_each(|line| println!("  {sign} {line}"));
        }
        differing.push(path);
    }
    println!("{agreed} trees agree, and Rojo refuses {refused} projects");
    assert!(agreed > 0 && differing.is_empty(), "{differing:#?}");
}
