//! What a project file does for a check.

use expect_test::expect;

use super::{GAME, game};
use crate::support::*;

#[test]
fn a_missing_child_matters_only_where_rojo_owns_the_parent() {
    let main = "local Storage = game.ReplicatedStorage
print(Storage.FromStudio.Deep, workspace.Door.Handle, game.Lighting.Sky)
print(require(Storage.FromStudio).anything, require(Storage.Packages.Signal))
print(Storage.Shared.Prse, script['Spawn Points'])
require(Storage.Shared.Prse)
print(workspace.Door.Anchord)
workspace.Door:Open()
";
    game(main).check("src", expect![[r#"
        src/server/init.server.luau:4:22-25: (W0) UnknownChild: `Shared` has no child or property `Prse`; did you mean `Purse`?
        src/server/init.server.luau:4:35-48: (W0) UnknownChild: `Server` has no child or property `Spawn Points`
        src/server/init.server.luau:5:1-28: (W0) TypeError: `game.ReplicatedStorage.Shared` has no child `Prse`; did you mean `Purse`?
        src/server/init.server.luau:6:22-28: (W0) TypeError: `Part` has no property `Anchord`; did you mean `Anchored`?
        src/server/init.server.luau:7:16-19: (W0) TypeError: `Part` has no property `Open`
        exit 1
    "#]]);
}

#[test]
fn a_module_from_studio_may_export_any_type() {
    let main = "local Config = require(game.ReplicatedStorage:WaitForChild('Studio').Config)
        local settings: Config.Settings = Config.defaults";
    assert_eq!(game(main).found("src"), [""; 0]);
}

#[test]
fn a_child_may_be_picked_by_a_computed_name() {
    let main = "local name = tostring(1)
        print(workspace[name].Anchored)
        print(script[name])
        print(script[#name])";
    let found = ["3 unknown-child", "4 not-indexable"]
        .map(|it| format!("src/server/init.server.luau:{it}"));
    assert_eq!(game(main).found("src"), found);
}

#[test]
fn a_name_near_that_of_a_method_is_taken_for_a_child() {
    let project = game("print(game.ReplicatedStorage.Remote, workspace.Charged)");
    project.write("luau-check.toml", "mode = 'strict'");
    assert_eq!(project.found("src"), [""; 0]);
}

#[test]
fn a_project_or_a_meta_file_can_say_otherwise() {
    let project = game("print(script.FromStudio)\nprint(workspace.FromStudio)");
    assert_eq!(project.found("src"), ["src/server/init.server.luau:1 unknown-child"]);
    project.write("src/server/init.meta.json", r#"{ "ignoreUnknownInstances": true }"#);
    let closed = r#""Workspace": { "$ignoreUnknownInstances": false,"#;
    project.write("default.project.json", GAME.replace(r#""Workspace": {"#, closed));
    assert_eq!(project.found("src"), ["src/server/init.server.luau:2 unknown-child"]);
}

#[test]
fn a_string_walks_instances_and_not_folders() {
    let main = "local a: number = require('@self/Spawner').rate
local b: number = require('./Server/Spawner').rate
local c: number = require('../ReplicatedStorage/Shared/Purse').coins
local d: string = require('@game/ReplicatedStorage/Shared/Purse').coins
local e: number = require('@shared/Purse').coins
require('./shared/Purse')
require('./Spawner')
require('@self/Spawnr')
require('@self/Spawner.luau')
require('@game/ReplicatedStorage/Purse')
";
    let project = game(main);
    project.write("src/.luaurc", r#"{ "aliases": { "shared": "./shared" } }"#);
    project.check("src", expect![[r#"
        src/server/init.server.luau:4:19-71: (W0) TypeError: expected `string`, found `number`
        src/server/init.server.luau:6:1-25: (W0) TypeError: `game.ServerScriptService` has no child `shared`; did you mean `@game/ReplicatedStorage/Shared/Purse`?
        src/server/init.server.luau:7:1-20: (W0) TypeError: `game.ServerScriptService` has no child `Spawner`; did you mean `@self/Spawner`?
        src/server/init.server.luau:8:1-23: (W0) TypeError: `game.ServerScriptService.Server` has no child `Spawnr`; did you mean `@self/Spawner`?
        src/server/init.server.luau:9:1-29: (W0) TypeError: `game.ServerScriptService.Server` has no child `Spawner.luau`; did you mean `@self/Spawner`?
        src/server/init.server.luau:10:1-40: (W0) TypeError: `game.ReplicatedStorage` has no child `Purse`; did you mean `@game/ReplicatedStorage/Shared/Purse`?
        exit 1
    "#]]);
}

#[test]
fn an_init_script_stands_for_its_folder_without_a_project_too() {
    let project = Project::new(&[STRICT, ("beside.luau", CLEAN)]);
    for kind in ["server", "client"] {
        project.write(
            &format!("{kind}/init.{kind}.luau"),
            "require('./beside')\nrequire('@self/inside')",
        );
        project.write(&format!("{kind}/inside.luau"), CLEAN);
    }
    assert_eq!(project.found(""), [""; 0]);
}

#[test]
fn what_lies_around_a_library_is_unknown() {
    let project = game("");
    project.write("default.project.json", r#"{ "name": "Lib", "tree": { "$path": "lib" } }"#);
    project.write("lib/Util.luau", "return { size = 1 }");
    project.write(
        "lib/init.luau",
        "local Packages = script.Parent
print(require(Packages.Promise), require('./Signal'), require(game.ReplicatedStorage.Config))
print(Packages.Assets, workspace.Map, require(script:FindFirstAncestor('Packages').Signal))
local size: string = require(script.Util).size
return require('./Util')",
    );
    assert_eq!(
        project.found("lib"),
        ["lib/init.luau:4 type-mismatch", "lib/init.luau:5 unresolved-require"]
    );
}

#[test]
fn a_file_that_the_project_leaves_out_gets_one_warning() {
    let project = game("");
    project.write(
        "tests/a.luau",
        "print(script.Parent.Fixture)\nrequire(script.Parent.B)\nrequire(script.C)",
    );
    project.write("tests/tool.luau", "local coins: string = require('../src/shared/Purse').coins");
    project.check("tests", expect![[r#"
        tests/a.luau:2:1-24: (W0) UnknownChild: `default.project.json` leaves this file out, so `script` leads nowhere known
        tests/tool.luau:1:23-58: (W0) TypeError: expected `string`, found `number`
        exit 1
    "#]]);
}

#[test]
fn data_modules_have_the_types_of_their_data() {
    let json = r#"{ // prices
        "sword": 30, "end": "x\"\n", "tags": ["a", "b"], "shop": { "open": true }, "none": null }"#;
    let toml = "sword = 30\nend = 1979-05-27\ntags = ['a', 'b']\n[shop]\nopen = true";
    let yaml = "sword: 3e1\nend: '1'\ntags: &t [a, b]\nagain: *t\nshop:\n  open: true";
    for (extension, text) in
        [("json", json), ("jsonc", json), ("toml", toml), ("yml", yaml), ("yaml", yaml)]
    {
        let project = game(
            "local data = require(script.Data)
            local sword: number, last: string, open: boolean = data.sword, data['end'], data.shop.open
            for _, tag in data.tags do print(tag:upper(), data[tag]) end
            local wrong: string = require('@self/Data').sword
            print(data.shop.opne)",
        );
        project.write(&format!("src/server/Data.{extension}"), text);
        let lines = ["src/server/init.server.luau:4", "src/server/init.server.luau:5"];
        assert_eq!(project.error_lines("src"), lines, "{extension}");
    }
}

#[test]
fn broken_data_is_reported_where_it_is_required() {
    let project = game(
        "require(script.A)\nrequire(script.B)\nrequire(script.C)\nrequire(script.Deep)\nrequire(script.Huge)",
    );
    project.write("src/server/A.json", "{\n  \"a\": 1\n  \"b\": 2 }");
    project.write("src/server/B.toml", "a = 1\nb =");
    project.write("src/server/C.yaml", "a: 1\nb: [");
    project.write("src/server/Deep.yaml", "- ".repeat(5_000) + "1");
    let double = |n: u32| format!("k{n}: &k{n} [*k{0}, *k{0}]\n", n - 1);
    let huge =
        format!("k0: &k0 {}\n", "a".repeat(1_000)) + &(1..60).map(double).collect::<String>();
    project.write("src/server/Huge.yaml", huge);
    project.write("src/server/Unused.json", "{");
    project.check("src", expect![[r#"
        src/server/init.server.luau:1:1-17: (W0) TypeError: cannot read src/server/A.json:2:9: expected comma
        src/server/init.server.luau:2:1-17: (W0) TypeError: cannot read src/server/B.toml:2:4: string values must be quoted, expected literal string
        src/server/init.server.luau:3:1-17: (W0) TypeError: cannot read src/server/C.yaml:3:1: while parsing a node, did not find expected node content
        src/server/init.server.luau:5:1-20: (W0) TypeError: cannot read src/server/Huge.yaml: its aliases make it too large
        exit 1
    "#]]);
}

#[test]
fn a_broken_project_file_is_named_with_its_line_and_the_code_is_still_checked() {
    let project = game("require(script.Spawner)\nlocal n: number = ''");
    project.write("default.project.json", "{\n  \"name\": \"Demo\"\n  \"tree\": {} }");
    project.check(
        "src",
        expect![[r#"
        src/server/init.server.luau:2:19-20: (W0) TypeError: expected `number`, found `string`
        stderr: error: default.project.json:2:17: expected comma
        exit 2
    "#]],
    );
    project.check(
        "src --project absent.project.json",
        expect![[r#"
        src/server/init.server.luau:2:19-20: (W0) TypeError: expected `number`, found `string`
        stderr: error: absent.project.json: no such file or folder
        exit 2
    "#]],
    );
}

#[test]
fn each_fault_in_a_project_is_named_and_the_rest_applies() {
    let project = game("local rate: string = require(script.Spawner).rate");
    project.write("src/shared/Bad.model.json", "{ \"children\": [] }");
    project.write("src/shared/Purse.meta.json", "{\n\"ignoreUnknownInstances\": 1 }");
    project.write("src/shared/Map.rbxm", "version https://git-lfs.github.com/spec/v1");
    project.write("src/shared/Tree.rbxm", "<roblox!");
    project.write("loop.project.json", r#"{ "tree": { "$path": "default.project.json" } }"#);
    let faulty = r#"{
        "globIgnorePaths": ["[", 1],
        "syncRules": [{ "pattern": "*.md", "use": "txet" }, {}],
        "tree": {
            "$className": "Folder",
            "Server": { "$path": "src/server", "$className": "Model" },
            "Shared": { "$path": "src/shared", "$ignoreUnknownInstances": "yes" },
            "Nothing": {},
            "Text": "src/shared",
            "Packages": { "$path": "Packages" },
            "Number": { "$path": 1, "$className": "Folder" },
            "Settings": { "$path": ".luaurc" },
            "Itself": { "$path": "." },
            "Loop": { "$path": "loop.project.json" }
        }
    }"#;
    project.write("default.project.json", faulty);
    project.check("src", expect![[r#"
        src/server/init.server.luau:1:22-49: (W0) TypeError: expected `string`, found `number`
        stderr: warning: default.project.json:10:36: `Packages` does not exist
        stderr: warning: default.project.json:12:36: Rojo makes no instance of `.luaurc`
        stderr: warning: src/shared/Bad.model.json:1:1: missing field `className`
        stderr: warning: src/shared/Map.rbxm: Git LFS has not fetched this model
        stderr: warning: src/shared/Purse.meta.json:2:27: invalid type: integer `1`, expected a boolean
        stderr: warning: src/shared/Tree.rbxm: cannot read this model: failed to fill whole buffer
        stderr: error: default.project.json:2:29: `[` is no glob: unclosed character class; missing ']'
        stderr: error: default.project.json:2:34: `globIgnorePaths` must hold strings
        stderr: error: default.project.json:3:51: unknown kind `txet`; did you mean `text`?
        stderr: error: default.project.json:3:61: a sync rule must be an object with `pattern` and `use`
        stderr: error: default.project.json:6:23: `Server` cannot have a `$className`: its `$path` makes it a `Script`
        stderr: error: default.project.json:7:75: `$ignoreUnknownInstances` must be true or false
        stderr: error: default.project.json:8:24: `Nothing` needs a `$className` or a `$path`
        stderr: error: default.project.json:9:21: `Text` must describe an instance: `{ "$path": "..." }`
        stderr: error: default.project.json:11:34: `$path` must be a path, or `{ "optional": path }`
        stderr: error: default.project.json:13:34: `.` includes this project, which would never end
        stderr: error: loop.project.json:1:22: `default.project.json` includes this project, which would never end
        exit 2
    "#]]);
}

#[test]
fn a_path_that_is_missing_does_not_fail_the_check() {
    let project = game("");
    project.write(
        "default.project.json",
        GAME.replace(r#"{ "optional": "Packages" }"#, r#""Packages""#),
    );
    project.run("src").is(expect![[r#"
        Checked 3 files: no errors.
        stderr: warning: default.project.json:7:36: `Packages` does not exist
        exit 0
    "#]]);
}

#[test]
fn projects_that_multiply_come_to_an_end() {
    let project = Project::new(&[
        ("a.luau", CLEAN),
        ("40.project.json", r#"{ "tree": { "$className": "Folder" } }"#),
    ]);
    for level in 0..40 {
        let next = format!(r#"{{ "$path": "{}.project.json" }}"#, level + 1);
        let tree =
            format!(r#"{{ "tree": {{ "$className": "Folder", "A": {next}, "B": {next} }} }}"#);
        project.write(&format!("{level}.project.json"), tree);
    }
    project.check("--project 0.project.json", expect![[r#"
        stderr: error: 0.project.json: this project is too large or too deep, so its tree is not used
        exit 2
    "#]]);
}

#[test]
fn a_project_file_may_be_saved_as_windows_does() {
    let project = game("local coins: string = require(game.ReplicatedStorage.Shared.Purse).coins");
    let text =
        format!("\u{feff}// ours\n{GAME}").replace("src/", r".\\src\\").replace('\n', "\r\n");
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf16] {
        project.write("default.project.json", bytes);
        assert_eq!(project.found("src"), ["src/server/init.server.luau:1 type-mismatch"]);
    }
}
