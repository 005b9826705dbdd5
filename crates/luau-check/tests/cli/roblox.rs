//! Roblox's types: those named by a string, and those of a sourcemap's instances.

use expect_test::expect;

use crate::support::*;

const SOURCEMAP: &str = r#"{ "name": "Demo", "className": "DataModel", "children": [
    { "name": "Workspace", "className": "Workspace", "children": [
        { "name": "Map", "className": "Folder", "children": [
            { "name": "Door", "className": "Part" },
            { "name": "Gate", "className": "Part" },
            { "name": "Name", "className": "Part" },
            { "name": "Novel", "className": "NotYetDeclared" },
            { "name": "Main", "className": "ModuleScript", "filePaths": ["main.luau"] },
            { "name": "Link", "className": "ModuleScript", "filePaths": ["link.luau"] }
        ] }
    ] },
    { "name": "StarterGui", "className": "StarterGui", "children": [
        { "name": "Shop", "className": "ModuleScript", "filePaths": ["shop.luau"] }
    ] }
] }"#;

fn project(main: &str) -> Project {
    Project::new(&[
        (
            "luau-check.toml",
            "mode = 'strict'\ndefinitions = ['roblox.d.luau']\nsourcemap = 'map.json'",
        ),
        (".luaurc", r#"{ "lint": { "*": false } }"#),
        ("roblox.d.luau", include_str!("roblox.d.luau")),
        ("map.json", SOURCEMAP),
        ("main.luau", main),
        ("link.luau", "return require(game.StarterGui.Shop)"),
        ("shop.luau", "export type Price = number\nreturn { tax = 0.2 }"),
    ])
}

/// Errors must fall on exactly the lines that end in `-- error`.
#[track_caller]
fn check(main: &str) {
    let marked = main.lines().zip(1..).filter(|(line, _)| line.ends_with("-- error"));
    let marked: Vec<_> = marked.map(|(_, number)| format!("main.luau:{number}")).collect();
    let project = project(main);
    assert_eq!(project.error_lines(""), marked, "{}", project.run("").stdout);
}

#[test]
fn a_class_name_gives_the_type() {
    check(
        "local part = Instance.new('Part')
        part.Anchored = true
        part.Anchored = 1 -- error
        local new, class = Instance.new, 'Folder'
        local wrong: Part = new(class) -- error
        local right: Folder = new(class)
        local some: Instance = Instance.new(tostring(1))
        local light: number = game:GetService('Lighting').Brightness + game.Lighting.Brightness
        local found: Part? = some:FindFirstChildOfClass('Part')
        local sure: Part = some:FindFirstChildOfClass('Part') -- error
        local copy: Part = part:Clone()",
    );
}

#[test]
fn only_some_classes_are_created_or_are_services() {
    project("Instance.new('BasePart')\nInstance.new('Players')\nprint(game:GetService('Part'))")
        .check(
            "",
            expect![[r#"
            main.luau:1:14-23: (W0) TypeError: `BasePart` cannot be created
            main.luau:2:14-22: (W0) TypeError: `Players` cannot be created
            main.luau:3:23-28: (W0) TypeError: `Part` is not a service
            exit 1
        "#]],
        );
}

#[test]
fn a_copy_or_a_query_keeps_the_class() {
    check(
        "local copy: Part = Instance.fromExisting(workspace.Map.Door)
        local wrong: Folder = Instance.fromExisting(copy) -- error
        local parts: { Part } = workspace:QueryDescendants('Folder >> Part.Lit[Name = \"a, b\"]')
        local both: { Part | Folder } = workspace:QueryDescendants('Part:not(.A, .B), Folder')
        local tagged: { Part } = workspace:QueryDescendants('Part > .Lit') -- error
        workspace:QueryDescendants('Prat') -- error",
    );
}

#[test]
fn a_changed_signal_needs_a_property() {
    check(
        "workspace.Map.Door:GetPropertyChangedSignal('Anchored')
        workspace.Map.Door:GetPropertyChangedSignal(tostring(1))
        workspace.Map.Door:GetPropertyChangedSignal('Anchord') -- error
        workspace.Map.Door:GetPropertyChangedSignal('Clone') -- error
        workspace.Map:GetPropertyChangedSignal('Door') -- error",
    );
}

#[test]
fn a_signal_may_give_more_values_than_are_wanted() {
    check(
        "local fewer: RBXScriptSignal<Instance> = game.Players.PlayerRemoving
        local other: RBXScriptSignal<Part> = game.Players.PlayerRemoving -- error",
    );
}

#[test]
fn only_a_number_changes_sides_in_a_product() {
    check(
        "local function move(pivot: CFrame, offset: Vector3)
            print(pivot * offset, 2 * offset)
            print(offset * pivot) -- error
        end",
    );
}

#[test]
fn a_class_wins_over_an_alias_of_any() {
    check(
        "local function name(folder: Folder, player: Player)
            print(folder.Nmae) -- error
            print(player.Nmae) -- error
        end",
    );
}

#[test]
fn is_a_narrows_in_both_branches() {
    check(
        "local function anchor(thing: Instance, either: Part | Folder, item: EnumItem)
            if thing:IsA('BasePart') then thing.Anchored = true end
            thing.Anchored = true -- error
            if thing:IsA('Part') ~= false then thing.Anchored = true end
            if thing:IsA('Part') == false then thing.Anchored = true end -- error
            if thing.Parent and thing.Parent:IsA('Part') then thing.Parent.Anchored = true end
            if not either:IsA('Folder') then either.Anchored = true end
            if item:IsA('Material') then local material: Enum.Material = item end
        end",
    );
}

#[test]
fn other_methods_of_those_names_are_left_alone() {
    check(
        "local shop = { GetService = function(_self: any, _name: string) return 1 end }
        local one: number = shop:GetService('Nothing')",
    );
}

#[test]
fn an_enum_is_a_type() {
    check(
        "local wood: Enum.Material = Enum.Material.Wood
        local text: Enum.Material = 'Wood' -- error
        local none: Enum.Nothing -- error",
    );
}

#[test]
fn an_enum_prints_as_it_is_written() {
    project("local wood: string = Enum.Material.Wood").check(
        "",
        expect![[r#"
        main.luau:1:22-39: (W0) TypeError: expected `string`, found `Enum.Material`
        exit 1
    "#]],
    );
}

#[test]
fn children_and_parents_are_typed() {
    check(
        "local door: Part = script.Parent.Door
        local state = { map = workspace.Map }
        state.map.Gate.Anchored = game.Workspace.Map:WaitForChild('Door').Anchored
        game:GetService('Workspace'):FindFirstChild('Map').Door.Anchored = 1 -- error
        local gate: Part = script:FindFirstAncestor('Map').Gate
        local name: string = state.map.Name
        local novel: Instance = state.map.Novel
        state.map.Window = nil -- error
        local maybe: Instance = state.map:FindFirstChild('Window') -- error
        door.Parent = nil
        script.Parent.Door.Parent = Instance.new('Folder')",
    );
}

#[test]
fn an_instance_and_others_of_its_class_mix_freely() {
    check(
        "local map = script.Parent
        local doors, state = { map.Door }, { open = map.Door }
        table.insert(doors, map.Gate)
        state.open = Instance.new('Part')
        state.open = map -- error
        local parts: { Part } = doors
        print(map.Door == map.Gate)",
    );
}

#[test]
fn the_local_player_has_copies_of_the_starter_containers() {
    check(
        "local shop = require(game:GetService('Players').LocalPlayer:WaitForChild('PlayerGui').Shop)
        local tax: string = shop.tax -- error",
    );
}

#[test]
fn a_link_module_passes_on_its_types() {
    check(
        "local Shop = require(script.Parent.Link)
        local price: Shop.Price = Shop.tax
        local wrong: Shop.Price = 'free' -- error",
    );
}

#[test]
fn misspelt_names_get_suggestions() {
    project("Instance.new('Prat')\nprint(script:IsA('Foldr'), script.Parent.Dor)").check(
        "",
        expect![[r#"
            main.luau:1:14-19: (W0) TypeError: unknown class `Prat`; did you mean `Part`?
            main.luau:2:18-24: (W0) TypeError: unknown class `Foldr`; did you mean `Folder`?
            main.luau:2:42-44: (W0) UnknownChild: `Map` has no child or property `Dor`; did you mean `Door`?
            exit 1
        "#]],
    );
}
