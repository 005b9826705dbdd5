//! The API inside the binary: when it applies, and what is said when it does not.

use expect_test::expect;

use crate::support::*;

const PROJECT_FILE: (&str, &str) =
    ("default.project.json", r#"{ "name": "Lib", "tree": { "$path": "src" } }"#);
const SCRIPT: (&str, &str) =
    ("src/Main.luau", "--!strict\nreturn game:GetService('Players').MaxPlayers + Vector3.one");

/// Errors must fall on exactly the lines that end in `-- error`.
#[track_caller]
fn check(main: &str) {
    let marked = main.lines().zip(1..).filter(|(line, _)| line.ends_with("-- error"));
    let marked: Vec<_> = marked.map(|(_, number)| format!("main.luau:{number}")).collect();
    let (project, options) =
        (Project::new(&[("main.luau", main)]), "--platform=roblox --mode=strict --pedantic");
    assert_eq!(project.error_lines(options), marked, "{}", project.run(options).stdout);
}

#[test]
fn a_match_covers_an_enum_item_by_item() {
    let source = "--!strict
        return function(direction: Enum.FillDirection)
            match direction
            case Enum.FillDirection.Horizontal | Enum.FillDirection.Vertical then
            end
            match direction
            case Enum.FillDirection.Horizontal then
            case Enum.FillDirection.Horizontal then
            end
        end";
    Project::new(&[("main.luau", source)]).check("--platform=roblox", expect![[r#"
        main.luau:6:13-17: (W0) TypeError: this `match` does not cover `Enum.FillDirection.Vertical`
        main.luau:8:18-46: (W0) UnreachableCode: this arm can never be reached; no value that gets here fits it
        exit 1
    "#]]);
}

#[test]
fn it_applies_to_a_project_file_a_sourcemap_or_the_platform() {
    let with_api = ["src/Main.luau:2 invalid-operands"];
    let without = ["src/Main.luau:2 unknown-global"; 2];
    let project =
        Project::new(&[SCRIPT, ("map.json", r#"{ "name": "A", "className": "Folder" }"#)]);
    assert_eq!(project.found(""), without);
    assert_eq!(project.found("--platform=roblox"), with_api);
    assert_eq!(project.found("--sourcemap=map.json"), with_api);
    project.write(PROJECT_FILE.0, PROJECT_FILE.1);
    assert_eq!(project.found(""), with_api);
    assert_eq!(project.found("--platform=standard"), without);
}

#[test]
fn definitions_add_to_it_unless_they_declare_instance() {
    let project = Project::new(&[
        ("main.luau", "--!strict\nprint(Instance.new('Novel').Name, tick())"),
        ("more.d.luau", "declare extern type Novel extends Instance with end"),
        ("own.d.luau", "declare extern type Instance with Name: string end\ndeclare Instance: any"),
    ]);
    assert_eq!(project.found("--platform=roblox --defs=more.d.luau main.luau"), [""; 0]);
    let found = project.found("--platform=roblox --defs=own.d.luau main.luau");
    assert_eq!(found, ["main.luau:2 unknown-type", "main.luau:2 unknown-global"]);
}

#[test]
fn the_version_names_its_date() {
    let version = Project::new(&[]).run("--version").stdout;
    let date =
        version.split_once(" (Roblox API of ").unwrap().1.trim_end().strip_suffix(')').unwrap();
    assert_eq!(date.split('-').map(str::len).collect::<Vec<_>>(), [4, 2, 2], "{version}");
}

#[test]
fn everyday_code_checks() {
    check(
        "local part = Instance.new('Part', workspace)
        part.CFrame = CFrame.new(0, 1, 0) * CFrame.Angles(0, 1, 0) + -Vector3.yAxis * 2
        part.Material = Enum.Material.Wood
        part.Material = Enum.KeyCode.A -- error
        part.Touched:Connect(function(other) print(other.Size.Magnitude) end)
        part.Touched:Connect(function(other) print(other.Text) end) -- error
        local hit = workspace:Raycast(part.Position, Vector3.one)
        print(hit and hit.Instance.Color)
        print(hit.Position) -- error
        local frame, size: Vector3 = Instance.new('Model'):GetBoundingBox()
        local parts: { Part } = { part }
        workspace:BulkMoveTo(parts, { frame })
        local store = game:GetService('DataStoreService'):GetDataStore('scores')
        store:UpdateAsync('key', function(old) return (old or 0) + 1 end)
        game:GetService('HttpService'):RequestAsync({ Url = 'u', Headers = { Accept = '*' } })
        game:GetService('TweenService'):Create(part, TweenInfo.new(1), { Size = size }):Play()
        game:GetService('BadgeService'):AwardBadgeAsync(game.Players.LocalPlayer.UserId, 1)
        game:GetService('MarketplaceService').ProcessReceipt = function(receipt)
            local id: string = receipt.ProductId -- error
            print(receipt.NotListedYet)
            return Enum.ProductPurchaseDecision.NotProcessedYet
        end
        task.delay(task.wait(), function(n: number) end, 'one') -- error
        debug.profilebegin(utf8.nfcnormalize('label'))",
    );
}

#[test]
fn a_reference_can_be_cleared_and_only_some_need_a_test() {
    check(
        "local weld, player = Instance.new('WeldConstraint'), game.Players.LocalPlayer
        print(weld.Part0.Name, workspace.CurrentCamera.CFrame)
        weld.Part0 = nil
        Instance.new('BillboardGui').Adornee = workspace:WaitForChild('Sign')
        weld.Part1 = player -- error
        Instance.new('RemoteFunction').OnServerInvoke = nil
        print(player.Character.Name) -- error",
    );
}

#[test]
fn code_for_another_host_gets_one_hint() {
    let hints = |project: &Project, options: &str| project.run(options).stderr;
    let project =
        Project::new(&[("a.luau", "print(game, script)"), ("b.luau", "--!strict\nprint(game)")]);
    expect![[r#"
        hint: this looks like Roblox code, but no Rojo project file was found: name one with `project` in luau-check.toml, or set `platform = "roblox"` there
    "#]].assert_eq(&hints(&project, ""));
    expect![[r#"
        hint: this looks like Roblox code, but the platform is set to `standard`: change it to `roblox`
    "#]].assert_eq(&hints(&project, "--platform=standard"));
    assert_eq!(hints(&project, "--platform=roblox"), "");

    let project = Project::new(&[(
        "a.luau",
        "--!strict\nprint(require('@lune/fs'), require('@lune/net'), gmae)",
    )]);
    expect![[r#"
        hint: this looks like Lune code: run `lune setup`, which installs the types of `@lune` and names them in .luaurc
    "#]].assert_eq(&hints(&project, ""));
    project.write(".luaurc", r#"{ "aliases": { "lune": "./types" } }"#);
    assert_eq!(hints(&project, ""), "");
}

#[test]
fn a_computed_name_on_an_instance_or_an_enum_is_only_loose() {
    let main = "--!strict
        local name = tostring(1)
        print(workspace[name], Enum.KeyCode[name])
        workspace[name] = 1
        print(workspace[1])";
    assert_eq!(
        Project::new(&[("a.luau", main)]).found("--platform=roblox"),
        [
            "a.luau:3 computed-key",
            "a.luau:3 computed-key",
            "a.luau:4 computed-key",
            "a.luau:5 not-indexable"
        ]
    );
}

#[test]
fn a_module_that_differs_by_side_has_the_members_of_both() {
    let main = "local Kit = require('./kit')\nKit.serve(1)\nKit.control('a')\nKit.start()\nKit.serve('a')\nKit.missing()";
    let errors = |test: &str| {
        let kit = format!(
            "if {test} then return {{ serve = math.abs, start = print }} end\nreturn {{ control = string.len, start = print }}"
        );
        Project::new(&[("main.luau", main), ("kit.luau", &kit)])
            .error_lines("--platform=roblox --mode=strict")
    };
    assert_eq!(errors("game:GetService('RunService'):IsServer()"), ["main.luau:5", "main.luau:6"]);
    assert!(errors("os.clock() > 1").contains(&"main.luau:2".to_owned()));
}

#[test]
fn a_damped_value_keeps_its_type_whatever_its_velocity_is() {
    let main = "local tweens, at = game:GetService('TweenService'), CFrame.identity
        local _: CFrame = tweens:SmoothDamp(at, at, Vector3.zero, 1)
        local _: Vector3 = tweens:SmoothDamp(at, at, Vector3.zero, 1)";
    let errors =
        Project::new(&[("main.luau", main)]).error_lines("--platform=roblox --mode=strict");
    assert_eq!(errors, ["main.luau:3"]);
}
