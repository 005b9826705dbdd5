//! Typing in a Roblox game: the order of completions, snippets, imports, and the closing `end`.

use expect_test::{Expect, expect};

use crate::fixture::Fixture;

/// `main.luau` is a client's script.
const GAME: &str = r#"
--> sourcemap.json
{ "name": "Game", "className": "DataModel", "children": [
  { "name": "ReplicatedStorage", "className": "ReplicatedStorage", "children": [
    { "name": "Shop", "className": "ModuleScript", "filePaths": ["Shop.luau"] },
    { "name": "Audio", "className": "ModuleScript", "filePaths": ["Audio.luau"] },
    { "name": "Packages", "className": "Folder", "children": [
      { "name": "Signal", "className": "ModuleScript", "filePaths": ["Packages/Signal.lua"] },
      { "name": "_Index", "className": "Folder", "children": [
        { "name": "Spring", "className": "ModuleScript", "filePaths": ["Packages/_Index/Spring.luau"] }] }] }] },
  { "name": "ServerStorage", "className": "ServerStorage", "children": [
    { "name": "Secrets", "className": "ModuleScript", "filePaths": ["Secrets.luau"] }] },
  { "name": "StarterGui", "className": "StarterGui", "children": [
    { "name": "Main", "className": "LocalScript", "filePaths": ["main.luau"] }] }] }
--> Shop.luau
export type Item = { price: number }
return {}
--> Audio.luau
return {}
--> Secrets.luau
return {}
--> Packages/Signal.lua
return {}
--> Packages/_Index/Spring.luau
return {}"#;

const PLAYER: &str = "local player = game:GetService('Players').LocalPlayer\n";

fn complete(text: &str) -> (Fixture, ide::Completions) {
    let fixture = Fixture::new(&format!("{text}{GAME}"));
    let list = ide::complete(&fixture.snapshot(), &fixture.files, fixture.cursor);
    (fixture, list)
}

fn labels(text: &str) -> Vec<String> {
    complete(text).1.items.into_iter().map(|it| it.label).collect()
}

fn starts(text: &str, expected: Expect) {
    expected.assert_eq(&labels(text).into_iter().take(6).collect::<Vec<_>>().join(" | "));
}

fn item(text: &str, label: &str) -> ide::Completion {
    complete(text).1.items.into_iter().find(|it| it.label == label).expect("it is offered")
}

fn accept(text: &str, label: &str, expected: Expect) {
    let (mut fixture, list) = complete(text);
    let item = list.items.into_iter().find(|it| it.label == label).expect("it is offered");
    let typed = ide::Edit { range: list.range, text: item.text.unwrap_or(item.label) };
    let edits = item.service.into_iter().chain(item.extra).chain([typed]).collect();
    expected.assert_eq(&fixture.apply(fixture.cursor.file, edits));
    fixture.assert_no_errors();
}

#[test]
fn common_members_come_first_and_deprecated_ones_last() {
    starts(
        &format!("{PLAYER}player.$0"),
        expect!["PlayerGui | Backpack | PlayerScripts | Name | Parent | Character"],
    );
    starts(
        &format!("{PLAYER}player:$0"),
        expect!["FindFirstChild | WaitForChild | Destroy | Clone | GetChildren | GetDescendants"],
    );
    let items = complete(&format!("{PLAYER}player.$0")).1.items;
    assert!(items.is_sorted_by_key(|it| it.is_deprecated) && items.last().unwrap().is_deprecated);
}

#[test]
fn what_fits_comes_first() {
    starts(
        "local n, s = 1, 'a'\nlocal function count() return 1 end\nlocal b = true\nmath.abs($0)",
        expect!["n | count | b | s | function | true"],
    );
    starts("local t = { s = 'a', n = 1 }\nlocal _: number = t.$0", expect!["n | s"]);
    starts(
        "local n = 1\nInstance.new('Part').Anchored = $0",
        expect!["true | false | n | function | nil | not"],
    );
    starts(
        "Instance.new('Part').Material = $0",
        expect!["Enum.Material | function | true | false | nil | not"],
    );
}

#[test]
fn a_function_brings_its_arguments_unless_it_is_passed_or_has_them() {
    let arguments = |text: &str, label| item(text, label).arguments;
    let add = "local function add(a: number, b: number, c: number?) end\n";
    assert_eq!(arguments(&format!("{add}a$0"), "add").unwrap(), "${1:a}, ${2:b}");
    assert_eq!(arguments(&format!("{add}a$0(1, 2)"), "add"), None);
    assert_eq!(arguments(&format!("{add}table.sort({{ 1 }}, a$0)"), "add"), None);
    assert_eq!(arguments(&format!("{add}pcall(a$0)"), "add"), None);
    assert_eq!(arguments("local M = { f = print }\nfunction M.$0", "f"), None);
    assert_eq!(arguments("p$0", "print").unwrap(), "$0");
    assert_eq!(arguments("workspace:$0", "GetChildren").unwrap(), "");
}

#[test]
fn a_callback_is_written_out() {
    let (signal, callback) =
        ("game:GetService('Players').PlayerAdded", "function(${1:player})\n\t$0\nend");
    assert_eq!(item(&format!("{signal}:$0"), "Connect").arguments.unwrap(), callback);
    let first = complete(&format!("{signal}:Connect($0)")).1.items.remove(0);
    assert_eq!((&*first.label, &*first.snippet.unwrap()), ("function(player)", callback));
}

#[test]
fn a_string_names_only_what_its_call_takes() {
    for (text, wanted, unwanted) in [
        ("Instance.new('$0')", "Part", &["Players", "BasePart"][..]),
        ("game:GetService('$0')", "Players", &["Part"]),
        ("workspace:GetPropertyChangedSignal('$0')", "Gravity", &["Destroy", "ChildAdded"]),
        ("Enum.Material.Wood:IsA('$0')", "Material", &["Part"]),
        ("require('@game/$0')", "ReplicatedStorage", &["Shop"]),
    ] {
        let labels = labels(text);
        assert!(labels.iter().any(|it| it == wanted), "{text}");
        assert!(!labels.iter().any(|it| unwanted.contains(&&**it)), "{text}");
    }
}

#[test]
fn a_service_is_imported_in_its_place() {
    assert_eq!(labels("Pl$0").iter().find(|it| it.starts_with("Player")).unwrap(), "Players");
    accept(
        "--!strict\n-- The menu.\n\nprint(Pl$0)",
        "Players",
        expect![[r#"
            --!strict
            -- The menu.

            local Players = game:GetService("Players")

            print(Players)"#]],
    );
    accept(
        "local Debris = game:GetService('Debris')\nlocal Teams = game:GetService('Teams')\nprint(Pl$0)",
        "Players",
        expect![[r#"
            local Debris = game:GetService('Debris')
            local Players = game:GetService("Players")
            local Teams = game:GetService('Teams')
            print(Players)"#]],
    );
}

#[test]
fn a_require_follows_the_file() {
    accept(
        "--[[ The menu. ]]\n\n--- Opens it.\nlocal function open() print(S$0) end",
        "Shop",
        expect![[r#"
            --[[ The menu. ]]

            local ReplicatedStorage = game:GetService("ReplicatedStorage")
            local Shop = require(ReplicatedStorage.Shop)

            --- Opens it.
            local function open() print(Shop) end"#]],
    );
    accept(
        "local RS = game:GetService('ReplicatedStorage')\n\nlocal Shop = require(RS.Shop)\n\nprint(A$0)",
        "Audio",
        expect![[r#"
            local RS = game:GetService('ReplicatedStorage')

            local Audio = require(RS.Audio)
            local Shop = require(RS.Shop)

            print(Audio)"#]],
    );
    accept(
        "local Packages = game.ReplicatedStorage.Packages\nprint(S$0)",
        "Signal",
        expect![[r#"
        local Packages = game.ReplicatedStorage.Packages
        local Signal = require(Packages.Signal)
        print(Signal)"#]],
    );
}

#[test]
fn a_client_is_offered_packages_but_not_their_insides_or_the_server() {
    let items = complete("print(S$0)").1.items;
    let modules = items.iter().filter(|it| it.kind == ide::Kind::Module).map(|it| &it.label);
    assert_eq!(Vec::from_iter(modules), ["Shop", "Signal"]);
}

#[test]
fn a_type_brings_its_module() {
    accept(
        "local _: It$0",
        "Shop.Item",
        expect![[r#"
            local ReplicatedStorage = game:GetService("ReplicatedStorage")
            local Shop = require(ReplicatedStorage.Shop)

            local _: Shop.Item"#]],
    );
    accept(
        "local _: Shop.$0",
        "Item",
        expect![[r#"
            local ReplicatedStorage = game:GetService("ReplicatedStorage")
            local Shop = require(ReplicatedStorage.Shop)

            local _: Shop.Item"#]],
    );
}

#[test]
fn a_word_that_ends_a_line_is_always_offered() {
    for (text, word) in
        [("for i = 1, 2 d$0", "do"), ("print(1) n$0", "nil"), ("if x then c$0", "continue")]
    {
        assert_eq!(item(text, word).kind, ide::Kind::Keyword);
    }
}

#[test]
fn enter_closes_a_block_that_has_no_end() {
    for (typed, closed) in [
        ("if a then\n\t$0", Some("if a then\n\t\nend")),
        ("do\n\twhile a do\n\t\t$0\nend", Some("do\n\twhile a do\n\t\t\n\tend\nend")),
        ("local function f(): number\n\t$0\nf()", Some("local function f(): number\n\t\nend\nf()")),
        ("f(function(a)\n\t$0\n)", Some("f(function(a)\n\t\nend)")),
        ("f(function(a)\n\t$0)", Some("f(function(a)\n\t\nend)")),
        ("if a then\n\t$0\nend\nlocal =", None),
        ("if a then\n\t$0\n\tprint(1)", None),
        ("local a = if b then\n\t$0", None),
        ("function f(\n\t$0)", None),
        ("print(1) -- do\n$0\nlocal =", None),
    ] {
        let mut fixture = Fixture::new(typed);
        let edit = ide::close_block(&fixture.snapshot(), fixture.cursor);
        let result = edit.map(|it| fixture.apply(fixture.cursor.file, vec![it]));
        assert_eq!(result.as_deref(), closed, "{typed}");
    }
}

#[test]
fn a_new_name_gets_no_list() {
    for text in [
        "local ok, er$0",
        "local n: number, pl$0 = 1, 2",
        "local ok, $0",
        "for _, pl$0",
        "for _, pl$0 in {} do end",
        "type T = { pl$0: number }",
        "type T = { n: number, pl$0 }",
        "type T = {\n\tpl$0\n}",
        "type T = (pl$0: number) -> ()",
    ] {
        assert_eq!(labels(text), [""; 0], "{text}");
    }
    for text in ["local a, b = 1, pr$0", "for _ in next, pr$0 do end", "for _ = 1, pr$0 do end"] {
        item(text, "print");
    }
    for text in ["type T = { Pl$0 }", "type T = { n: Pl$0 }", "type T = (number, Pl$0) -> ()"] {
        item(text, "Player");
    }
}

#[test]
fn the_end_of_an_unclosed_block_comes_first() {
    let first = |text| labels(text).into_iter().find(|it| it.starts_with("en")).unwrap();
    assert_eq!(first("local function f(enemy)\n\tif enemy then\n\t\tf()\n\t\ten$0\nend"), "end");
    assert_eq!(first("local function f(enemy)\n\tif enemy then\n\t\ten$0\n\tend\nend"), "enemy");
}

#[test]
fn an_unclosed_block_hides_none_of_the_later_methods() {
    for open in ["task.spawn(function()\n\t\tself:$0\n\t)", "if self then\n\t\tself:$0"] {
        let text = format!(
            "local Round = {{}}\nfunction Round:Start()\n\t{open}\nend\nfunction Round:Stop() end"
        );
        assert_eq!(labels(&text), ["Start", "Stop"]);
    }
}

#[test]
fn the_expected_enum_and_the_common_classes_come_first() {
    assert_eq!(labels("Instance.new('Part').Material = Enum.$0")[0], "Material");
    assert_eq!(labels("TweenInfo.new(1, Enum.Ea$0)")[0], "EasingStyle");
    assert_eq!(labels("Instance.new('$0')")[0], "Part");
    assert_eq!(labels("local p: Pla$0").iter().find(|it| it.starts_with("Pla")).unwrap(), "Player");
}

#[test]
fn a_new_require_waits_as_the_others_do_and_leaves_a_directive_with_its_line() {
    accept(
        "local Storage = game:GetService('ReplicatedStorage')
-- selene: allow(unused_variable)
local Shop = require(Storage:WaitForChild('Shop'))
local _ = Au$0",
        "Audio",
        expect![[r#"
            local Storage = game:GetService('ReplicatedStorage')
            local Audio = require(Storage:WaitForChild("Audio"))
            -- selene: allow(unused_variable)
            local Shop = require(Storage:WaitForChild('Shop'))
            local _ = Audio"#]],
    );
}

#[test]
fn a_constructor_a_common_global_and_a_due_keyword_rank_high() {
    let first = |text, start| labels(text).into_iter().find(|it| it.starts_with(start)).unwrap();
    assert_eq!(first("Instance.new('Frame').Size = U$0", "U"), "UDim2");
    assert_eq!(first("local _ = t$0", "ta"), "task");
    assert_eq!(first("local one = 1\nif\n\tone == 1\n\to$0", "o"), "or");
    assert_eq!(first("local two = 1\nif\n\ttwo == 1\nt$0", "t"), "then");
    assert_eq!(labels("print(Enum.RaycastFilterType.$0)")[..2], ["Exclude", "Include"]);
}

#[test]
fn what_the_file_uses_and_what_games_use_come_first() {
    starts(
        "local a = Instance.new('Part')\na.Massless = true\na.$0",
        expect!["Massless | Name | Parent | Position | CFrame | Size"],
    );
    assert_eq!(labels("Color3.$0")[..2], ["new", "fromRGB"]);
    assert_eq!(labels("print(Enum.$0)")[..2], ["KeyCode", "Material"]);
    assert_eq!(labels("game:GetService('$0')")[..2], ["Players", "ReplicatedStorage"]);
    let mut after_assign = labels("local Shop = re$0").into_iter();
    assert_eq!(after_assign.find(|it| it.starts_with("re")).unwrap(), "require");
}

#[test]
fn a_module_is_required_by_a_rare_globals_name_and_from_the_players_copy() {
    let fixture = Fixture::new(
        r#"print(sta$0)
--> client/stats.luau
return {}
--> default.project.json
{ "name": "Game", "tree": { "$className": "DataModel", "StarterGui": { "Main": { "$path": "main.luau" } },
  "StarterPlayer": { "StarterPlayerScripts": { "$path": "client" } } } }"#,
    );
    let items = ide::complete(&fixture.snapshot(), &fixture.files, fixture.cursor).items;
    let module = items.into_iter().find(|it| it.label == "stats" && it.extra.is_some()).unwrap();
    assert_eq!(
        module.detail.unwrap(),
        r#"require(Players.LocalPlayer:WaitForChild("PlayerScripts").stats)"#
    );
}

#[test]
fn each_module_of_a_name_is_offered_at_the_start_of_a_statement() {
    let fixture = Fixture::new("Uti$0\n--> a/Util.luau\nreturn {}\n--> b/Util.luau\nreturn {}");
    let items = ide::complete(&fixture.snapshot(), &fixture.files, fixture.cursor).items;
    let paths: Vec<_> =
        items.into_iter().filter(|it| it.label == "Util").flat_map(|it| it.detail).collect();
    assert_eq!(paths, [r#"require("./a/Util")"#, r#"require("./b/Util")"#]);
}

#[test]
fn a_line_that_is_being_written_is_not_added_again() {
    accept(
        "local Shop = require(Sh$0)",
        "Shop",
        expect![[r#"
        local ReplicatedStorage = game:GetService("ReplicatedStorage")
        local Shop = require(ReplicatedStorage.Shop)"#]],
    );
    accept(
        "local Shop = Sh$0",
        "Shop",
        expect![[r#"
        local ReplicatedStorage = game:GetService("ReplicatedStorage")
        local Shop = require(ReplicatedStorage.Shop)"#]],
    );
    accept(
        "local Players = Play$0",
        "Players",
        expect![[r#"local Players = game:GetService("Players")"#]],
    );
}

#[test]
fn a_require_goes_directly_below_one_that_lacks_its_parenthesis() {
    let line = "local Audio = require(game.ReplicatedStorage.Audio\n";
    let extra = item(&format!("{line}\n-- Buys.\nlocal function f()\nend\nSh$0"), "Shop").extra;
    assert_eq!(usize::from(extra.unwrap().range.start()), line.len());
}

#[test]
fn a_required_modules_types_are_offered_by_their_own_names() {
    let text = "local Shop = require(game.ReplicatedStorage.Shop)\nlocal _: Ite$0";
    assert!(item(text, "Shop.Item").extra.is_none());
}

#[test]
fn a_callback_has_its_end_without_snippets_too() {
    let callback = item("game:GetService('Players').PlayerAdded:Connect($0)", "function(player)");
    assert_eq!(callback.text.unwrap(), "function(player) end");
}
