//! Requires of Roblox instances, through Rojo's sourcemap.

use expect_test::expect;

use crate::support::*;

pub const SOURCEMAP: &str = r#"{ "name": "Demo", "className": "DataModel", "children": [
    { "name": "ReplicatedStorage", "className": "ReplicatedStorage", "children": [
        { "name": "Shared", "className": "Folder", "children": [
            { "name": "Util", "className": "ModuleScript", "filePaths": ["shared\\Util.luau"] },
            { "name": "Data", "className": "ModuleScript", "filePaths": ["shared/Data.json"] }
        ] }
    ] },
    { "name": "ServerScriptService", "className": "ServerScriptService", "children": [
        { "name": "Main", "className": "Script", "filePaths": ["server/main.meta.json", "server/main.luau"] },
        { "name": "Near By", "className": "ModuleScript", "filePaths": ["server/near.luau"] }
    ] }
] }"#;

/// With Roblox's globals untyped, so that only requires can fail.
fn project(main: &str) -> Project {
    Project::new(&[
        (".luaurc", r#"{ "languageMode": "strict", "globals": ["game", "script"] }"#),
        ("sourcemap.json", SOURCEMAP),
        ("server/main.luau", main),
        ("server/near.luau", CLEAN),
        ("shared/Util.luau", FAULTY),
    ])
}

#[test]
fn every_way_to_an_instance_leads_to_its_file() {
    for main in [
        "require(game.ReplicatedStorage.Shared.Util)",
        "require(game:GetService('ReplicatedStorage'):WaitForChild('Shared', 5):FindFirstChild('Util'))",
        "require(script.Parent.Parent['ReplicatedStorage'].Shared.Util)",
        "require(script:FindFirstAncestor('Demo'):FindFirstChild('Util', true))",
        "local Root = game.ReplicatedStorage\nlocal Shared = (Root :: any).Shared\nrequire(Shared.Util)",
        "require(assert(script:FindFirstChild('No') or game.ReplicatedStorage.Shared.Util))",
        "require('@game/ReplicatedStorage/Shared/Util')",
        "require('../ReplicatedStorage/Shared/Util')",
    ] {
        let errors = project(main).error_lines("--sourcemap sourcemap.json server/main.luau");
        assert_eq!(errors, ["shared/Util.luau:2"], "{main}");
    }
}

#[test]
fn each_failure_says_why() {
    let project = project(
        "require(script.Parent['Near By'])
require(game.ReplicatedStorage.Shared.Data)
require(game.ReplicatedStorage.Shared.Utli)
require(game.ReplicatedStorage.Shared)
require(game.Parent.Other)
require(script:FindFirstAncestor('Client').Util)
local moved = script.Parent
moved = game
require(moved.Util)
",
    );
    project.write("server/stray.luau", "require(script.Parent.Main)");
    project.check("--sourcemap sourcemap.json server", expect![[r#"
        server/main.luau:3:1-43: (W0) TypeError: `game.ReplicatedStorage.Shared` has no child `Utli`; did you mean `Util`?
        server/main.luau:4:1-38: (W0) TypeError: `game.ReplicatedStorage.Shared` is a `Folder`; only a `ModuleScript` can be required
        server/main.luau:5:1-26: (W0) TypeError: `game` is the root of the tree, so its parent is unknown
        server/main.luau:6:1-48: (W0) TypeError: `game.ServerScriptService.Main` has no ancestor `Client`
        server/main.luau:9:1-19: (W0) TypeError: cannot tell which module this requires
        server/stray.luau:1:1-27: (W0) TypeError: this file is not in the sourcemap, so `script` is unknown
        exit 1
    "#]]);
}

#[test]
fn without_a_sourcemap_the_error_says_that_one_is_needed() {
    let project = project("require(script.Parent['Near By'])");
    project.check(
        "server",
        expect![[r#"
            server/main.luau:1:1-33: (W0) TypeError: cannot follow a Roblox instance without a project file or a sourcemap
            exit 1
        "#]],
    );
    assert_eq!(
        project.run("--platform standard --sourcemap sourcemap.json server"),
        project.run("server")
    );
}

#[test]
fn its_paths_are_relative_to_it_or_else_to_the_current_folder() {
    let project = project("require(script.Parent['Near By'])");
    assert_eq!(project.run_in("server", "--sourcemap ../sourcemap.json").status, 0);
    project.write("build/map.json", SOURCEMAP);
    assert_eq!(project.run("--sourcemap build/map.json server").status, 0);
}

#[test]
fn a_broken_sourcemap_is_named_with_the_cause() {
    let project = project("");
    project.check(
        "--sourcemap absent.json server",
        expect![[r#"
        stderr: error: absent.json: no such file or folder
        exit 2
    "#]],
    );
    project.write("default.project.json", r#"{ "name": "Demo", "tree": {} }"#);
    project.check(
        "--sourcemap default.project.json server",
        expect![[r#"
        stderr: error: default.project.json:1:1: missing field `className`
        exit 2
    "#]],
    );
    project.write("deep.json", r#"{"name":"a","className":"Folder","children":["#.repeat(100_000));
    project.check(
        "--sourcemap deep.json server",
        expect![[r#"
        stderr: error: deep.json:1:11521: maximum nesting depth exceeded
        exit 2
    "#]],
    );
}
