use expect_test::{Expect, expect};

use crate::fixture::Fixture;

/// The files that change when `old` moves to `new`.
fn check(text: &str, (old, new): (&str, &str), expected: Expect) {
    let mut fixture = Fixture::new(text);
    let root = fixture.snapshot().root().to_owned();
    let moves = [(root.join(old), root.join(new))];
    let edits = ide::move_files(&fixture.snapshot(), &fixture.files, &moves);
    let files = edits.chunk_by(|a, b| a.0 == b.0);
    let texts = files.map(|it| fixture.apply(it[0].0, it.iter().map(|it| it.1.clone()).collect()));
    expected.assert_eq(&texts.collect::<Vec<_>>().join("\n~~~\n"));
}

const FOLDERS: &str = r#"
local a, b = require('./lib/a'), require("@lib/b")
--> .luaurc
{ "aliases": { "lib": "./lib" } }
--> lib/a.luau
return require("./b")
--> lib/b.luau
return 1"#;

#[test]
fn strings_follow_a_file_and_keep_their_alias_and_quotes() {
    check(
        FOLDERS,
        ("lib/b.luau", "lib/deep/c.luau"),
        expect![[r#"
        local a, b = require('./lib/a'), require("@lib/deep/c")
        ~~~
        return require("./deep/c")"#]],
    );
    check(
        FOLDERS,
        ("lib/b.luau", "b.luau"),
        expect![[r#"
        local a, b = require('./lib/a'), require("./b")
        ~~~
        return require("../b")"#]],
    );
    check(FOLDERS, ("lib/b.luau", "lib/b/init.luau"), expect![""]);
}

#[test]
fn a_moved_files_own_requires_follow_too() {
    check(
        FOLDERS,
        ("lib/a.luau", "other/a.luau"),
        expect![[r#"
        local a, b = require('./other/a'), require("@lib/b")
        ~~~
        return require("../lib/b")"#]],
    );
    check(
        FOLDERS,
        ("lib/a.luau", "lib/init.luau"),
        expect![[r#"
        local a, b = require('./lib'), require("@lib/b")
        ~~~
        return require("@self/b")"#]],
    );
    check(
        FOLDERS,
        ("lib", "src/lib"),
        expect![[r#"local a, b = require('./src/lib/a'), require("./src/lib/b")"#]],
    );
}

const GAME: &str = r#"
--> default.project.json
{ "name": "Game", "tree": { "$className": "DataModel",
    "ReplicatedStorage": { "Shared": { "$path": "src/shared" } },
    "ServerScriptService": { "Server": { "$path": "src/server" } } } }
--> src/server/Main.server.luau
local Storage = game:GetService("ReplicatedStorage")
local Items = Storage.Shared.Items
local Sword = require(Items.Sword)
local Util = require(Storage:WaitForChild("Shared"):WaitForChild("Util"))
local Save = require(script.Parent.Save)
local Same = require("@game/ReplicatedStorage/Shared/Util")
--> src/server/Save.luau
return 1
--> src/shared/Util.luau
return 1
--> src/shared/Items/Sword.luau
return { require(script.Parent.Parent.Util), require("../Util") }"#;

#[test]
fn instance_paths_follow_a_file() {
    check(
        GAME,
        ("src/shared/Util.luau", "src/shared/Items/My Tools.luau"),
        expect![[r#"
        local Storage = game:GetService("ReplicatedStorage")
        local Items = Storage.Shared.Items
        local Sword = require(Items.Sword)
        local Util = require(Storage:WaitForChild("Shared"):WaitForChild("Items"):WaitForChild("My Tools"))
        local Save = require(script.Parent.Save)
        local Same = require("@game/ReplicatedStorage/Shared/Items/My Tools")
        ~~~
        return { require(script.Parent["My Tools"]), require("./My Tools") }"#]],
    );
    check(
        GAME,
        ("src/server/Save.luau", "src/shared/Save.luau"),
        expect![[r#"
        local Storage = game:GetService("ReplicatedStorage")
        local Items = Storage.Shared.Items
        local Sword = require(Items.Sword)
        local Util = require(Storage:WaitForChild("Shared"):WaitForChild("Util"))
        local Save = require(Storage.Shared.Save)
        local Same = require("@game/ReplicatedStorage/Shared/Util")"#]],
    );
    check(
        GAME,
        ("src/shared/Items/Sword.luau", "src/server/Sword.luau"),
        expect![[r#"
        local Storage = game:GetService("ReplicatedStorage")
        local Items = Storage.Shared.Items
        local Sword = require(game:GetService("ServerScriptService").Server.Sword)
        local Util = require(Storage:WaitForChild("Shared"):WaitForChild("Util"))
        local Save = require(script.Parent.Save)
        local Same = require("@game/ReplicatedStorage/Shared/Util")
        ~~~
        return { require(game:GetService("ReplicatedStorage").Shared.Util), require("@game/ReplicatedStorage/Shared/Util") }"#]],
    );
}

#[test]
fn a_folder_is_renamed_where_a_local_names_it() {
    check(
        GAME,
        ("src/shared/Items", "src/shared/Gear"),
        expect![[r#"
        local Storage = game:GetService("ReplicatedStorage")
        local Items = Storage.Shared.Gear
        local Sword = require(Items.Sword)
        local Util = require(Storage:WaitForChild("Shared"):WaitForChild("Util"))
        local Save = require(script.Parent.Save)
        local Same = require("@game/ReplicatedStorage/Shared/Util")"#]],
    );
    check(GAME, ("src/shared", "src/common"), expect![""]);
}

/// A game whose `src/shared/Main.luau` is `main`.
fn game_with(main: &str) -> String {
    format!(
        r#"
--> default.project.json
{{ "name": "Game", "tree": {{ "$className": "DataModel",
    "ReplicatedStorage": {{ "Shared": {{ "$path": "src/shared" }}, "Packages": {{ "$path": "Packages" }} }},
    "ServerScriptService": {{ "Server": {{ "$path": "src/server" }} }},
    "StarterPlayer": {{ "StarterPlayerScripts": {{ "Client": {{ "$path": "src/client" }} }} }} }} }}
--> Packages/Signal.luau
return 1
--> src/server/.gitkeep
--> src/client/Hud.luau
return 1
--> src/shared/Util.luau
return 1
--> src/shared/Main.luau
{main}"#
    )
}

#[test]
fn a_step_keeps_its_call_and_its_timeout() {
    let game = game_with(
        "local util = script.Parent:FindFirstChild('Util')
return { util and require(util), require(script.Parent:WaitForChild('Util', 5)) }",
    );
    check(
        &game,
        ("src/shared/Util.luau", "src/shared/Tools.luau"),
        expect![[r#"
        local util = script.Parent:FindFirstChild('Tools')
        return { util and require(util), require(script.Parent:WaitForChild('Tools', 5)) }"#]],
    );
    check(
        &game,
        ("src/shared/Util.luau", "src/shared/Lib/Util.luau"),
        expect![[r#"
        local util = script.Parent.Lib:FindFirstChild("Util")
        return { util and require(util), require(script.Parent:WaitForChild("Lib"):WaitForChild("Util", 5)) }"#]],
    );
}

#[test]
fn a_path_through_the_players_copy_or_an_ancestor_follows() {
    let game = game_with("return require(game.Players.LocalPlayer.PlayerScripts.Client.Hud)");
    check(
        &game,
        ("src/client/Hud.luau", "src/client/UI/Hud.luau"),
        expect!["return require(game.Players.LocalPlayer.PlayerScripts.Client.UI.Hud)"],
    );
    let game = game_with("return require(script:FindFirstAncestor('Shared').Util)");
    check(&game, ("src/shared/Main.luau", "src/shared/Lib/Main.luau"), expect![""]);
    check(
        &game,
        ("src/shared/Main.luau", "src/server/Main.luau"),
        expect![[r#"return require(game:GetService("ReplicatedStorage").Shared.Util)"#]],
    );
}

#[test]
fn a_move_out_of_the_tree_invents_no_path_and_is_named() {
    let game = game_with("return require(game.ReplicatedStorage.Shared.Util)");
    let fixture = Fixture::new(&game);
    let root = fixture.snapshot().root().to_owned();
    for (old, new, is_mapped) in [
        ("src/shared", "src/common", false),
        ("src/shared/Util.luau", "old/Util.luau", false),
        ("src/client/Hud.luau", "src/server/Hud.luau", true),
        ("default.project.json", "game.project.json", true),
    ] {
        check(&game, (old, new), expect![""]);
        let named =
            ide::unmapped_destination(&fixture.snapshot(), &[(root.join(old), root.join(new))]);
        assert_eq!(named, (!is_mapped).then(|| root.join(new)));
    }
}

#[test]
fn a_path_follows_wherever_it_is_used() {
    let game = game_with(
        "for _, it in script.Parent.Util:GetChildren() do print(it.Util) end\nreturn pcall(require, script.Parent.Util)",
    );
    check(
        &game,
        ("src/shared/Util.luau", "src/shared/Name.luau"),
        expect![[r#"
        for _, it in script.Parent:WaitForChild("Name"):GetChildren() do print(it.Util) end
        return pcall(require, script.Parent:WaitForChild("Name"))"#]],
    );
}

#[test]
fn a_client_reaches_the_copy_that_runs_and_is_warned_of_the_server() {
    let game = GAME.replace(r#""ServerScriptService":"#, r#""StarterPlayer": { "StarterPlayerScripts": { "$path": "src/client" } }, "ServerScriptService":"#);
    let path = "return require(game.ReplicatedStorage.Shared.Door)";
    let game = format!(
        "{game}\n--> src/shared/Door.luau\nreturn 1\n--> src/client/Near.luau\n{path}\n--> src/shared/Far.luau\n{path}"
    );
    check(
        &game,
        ("src/shared/Door.luau", "src/client/Door.luau"),
        expect![[r#"
        return require(script.Parent.Door)
        ~~~
        return require(game:GetService("Players").LocalPlayer:WaitForChild("PlayerScripts").Door)"#]],
    );
    let fixture = Fixture::new(&game);
    let (snapshot, root) = (fixture.snapshot(), fixture.snapshot().root().to_owned());
    let hidden = |new: &str| {
        let moves = [(root.join("src/shared/Door.luau"), root.join(new))];
        ide::hidden_from_clients(&snapshot, &fixture.files, &moves)
            .map(|it| it[0].name(snapshot.db()))
    };
    assert_eq!(hidden("src/server/Door.luau").as_deref(), Some("src/client/Near.luau"));
    assert_eq!(hidden("src/client/Door.luau"), None);
}

#[test]
fn a_script_may_become_the_init_of_a_mapped_folder_and_leave_it() {
    let game = |script: &str, path: &str| {
        format!(
            r#"
--> default.project.json
{{ "name": "Game", "tree": {{ "$className": "DataModel", "StarterGui": {{ "Client": {{ "$path": "client" }} }} }} }}
--> client/Hud.luau
return 1
--> {script}
require({path})"#
        )
    };
    let (main, init) = ("client/Main.client.luau", "client/init.client.luau");
    check(&game(main, "script.Parent.Hud"), (main, init), expect!["require(script.Hud)"]);
    check(&game(init, "script.Hud"), (init, main), expect!["require(script.Parent.Hud)"]);
}
