//! Renames that a check of the result would not judge: untyped code, keys as strings, and the host.

use expect_test::expect;

use crate::fixture::Fixture;
use crate::rename::check;

const DOOR: &str = "--!nonstrict
local Door = {}
Door.__index = Door
function Door.new() return setmetatable({ isOpen = false }, Door) end
function Door:Op$0en() end
";

#[test]
fn a_name_that_an_instance_or_a_subclass_has_is_refused() {
    check(DOOR, "isOpen", expect!["refused: `isOpen` is already in use at main.luau:4"]);
    let gate = "local Gate = setmetatable({}, Door)\nGate.__index = Gate\nfunction Gate:Lift() end";
    check(
        &format!("{DOOR}{gate}"),
        "Lift",
        expect!["refused: `Lift` is already in use at main.luau:8"],
    );
    check(
        &format!("{DOOR}local _ = {{ Lift = 1 }}"),
        "Lift",
        expect![[r#"
        --!nonstrict
        local Door = {}
        Door.__index = Door
        function Door.new() return setmetatable({ isOpen = false }, Door) end
        function Door:Lift() end
        local _ = { Lift = 1 }"#]],
    );
}

#[test]
fn a_method_that_is_called_by_a_string_is_refused() {
    let call = "local function call(it, name) it[name](it) end\ncall(Door.new(), 'Open')";
    check(
        &format!("{DOOR}{call}"),
        "Lift",
        expect!["refused: main.luau:6 gets the key `Open` as a string"],
    );
}

#[test]
fn tables_are_followed_between_scripts_that_do_not_require_each_other() {
    let game = "\n--> sourcemap.json\n{ \"name\": \"A\", \"className\": \"DataModel\" }";
    let remote = "--!nonstrict\nlocal remote = Instance.new('RemoteEvent')\n";
    for (sender, receiver, expected) in [
        (
            "_G.wallet = { co$0ins = 1 }",
            "print(_G.wallet.coins)",
            expect![[r#"
                --!nonstrict
                local remote = Instance.new('RemoteEvent')
                _G.wallet = { gold = 1 }
                ~~~
                --!nonstrict
                local remote = Instance.new('RemoteEvent')
                print(_G.wallet.gold)"#]],
        ),
        (
            "remote:FireServer(1, { co$0ins = 1 })",
            "remote.OnServerEvent:Connect(function(_, a, b) print(a.coins, b.coins) end)",
            expect![[r#"
                --!nonstrict
                local remote = Instance.new('RemoteEvent')
                remote:FireServer(1, { gold = 1 })
                ~~~
                --!nonstrict
                local remote = Instance.new('RemoteEvent')
                remote.OnServerEvent:Connect(function(_, a, b) print(a.coins, b.gold) end)"#]],
        ),
        (
            "remote:FireAllClients({ co$0ins = 1 })",
            "remote.OnClientEvent:Connect(function(it: { coins: number }) print(it.coins) end)",
            expect![
                "refused: other.luau:3 gets this table under a type that declares its own `coins`; give both the same type"
            ],
        ),
        (
            "game.Shop.OnServerInvoke = function() return { co$0ins = 1 } end",
            "print(game.Shop:InvokeServer().coins)",
            expect![[r#"
                --!nonstrict
                local remote = Instance.new('RemoteEvent')
                game.Shop.OnServerInvoke = function() return { gold = 1 } end
                ~~~
                --!nonstrict
                local remote = Instance.new('RemoteEvent')
                print(game.Shop:InvokeServer().gold)"#]],
        ),
    ] {
        check(
            &format!("{remote}{sender}\n--> other.luau\n{remote}{receiver}{game}"),
            "gold",
            expected,
        );
    }
}

#[test]
fn a_require_that_cannot_be_followed_may_give_the_module_of_its_name() {
    check(
        "return { lo$0ad = print }
--> other.luau
--!nonstrict
local function start(folder) require(folder:WaitForChild('main')).load() end
return start",
        "open",
        expect![[r#"
            return { open = print }
            ~~~
            --!nonstrict
            local function start(folder) require(folder:WaitForChild('main')).open() end
            return start"#]],
    );
}

/// What becomes of renaming the `speed` of `defaults`, given these other lines.
fn outcome(lines: &str) -> String {
    let game = "\n--> sourcemap.json\n{ \"name\": \"A\", \"className\": \"DataModel\" }";
    let fixture =
        Fixture::new(&format!("--!nonstrict\nlocal defaults = {{ spe$0ed = 1 }}\n{lines}{game}"));
    match ide::rename(&fixture.snapshot(), &fixture.files, fixture.cursor, "pace") {
        Ok(edits) => format!("{} edits", edits.len()),
        Err(reason) => reason,
    }
}

#[test]
fn a_key_that_travels_as_a_string_is_refused() {
    for lines in [
        "for key, value in { speed = 5 } do defaults[key] = value end",
        "local used = { speed = 5 } for key, cost in defaults do used[key] -= cost end",
        "for key in pairs(defaults) do print(key == 'speed') end",
        "print(rawget(defaults, 'speed'))",
        "print(setmetatable({}, { __index = function(_, key) return defaults[key] end }).speed)",
        "game.Ask.OnServerEvent:Connect(function(_, key) print(defaults[key]) end)\n--> client.luau\ngame.Ask:FireServer('speed')",
    ] {
        assert_eq!(outcome(lines), "main.luau:3 gets the key `speed` as a string", "{lines}");
    }
    let copy =
        "local copy = {} for key, value in defaults do copy[key] = value end print(copy.speed)";
    assert_eq!(outcome(copy), "2 edits");
    assert_eq!(
        outcome("print(setmetatable({ speed = 5 }, { __index = defaults }).speed)"),
        "3 edits"
    );
}

#[test]
fn a_key_that_the_host_stores_or_reads_is_refused() {
    let store = "game:GetService('DataStoreService'):GetDataStore('a')";
    for (lines, method) in [
        (format!("{store}:SetAsync('k', {{ stats = defaults }})"), "SetAsync"),
        (format!("{store}:UpdateAsync('k', function() return defaults end)"), "UpdateAsync"),
        ("game:GetService('HttpService'):JSONEncode(defaults)".into(), "JSONEncode"),
        (
            "for key, value in defaults do script:SetAttribute(key, value) end".into(),
            "SetAttribute",
        ),
    ] {
        let reason =
            format!("main.luau:3 gives this table to `{method}`, which needs its keys as they are");
        assert_eq!(outcome(&lines), reason);
    }
    assert_eq!(
        outcome(&format!("{store}:SetAsync('k', defaults.speed) print(defaults)")),
        "2 edits"
    );
}

#[test]
fn references_follow_untyped_values_as_rename_does() {
    let fixture = Fixture::new(&format!(
        "{}local _ = {{ Open = 1 }}\nlocal function use(it) it:Op$0en() end\nuse(Door.new())",
        DOOR.replace("$0", "")
    ));
    let found = ide::references(&fixture.snapshot(), &fixture.files, fixture.cursor);
    expect![[r#"
        main.luau:5: function Door:[Open]() end
        main.luau:7: local function use(it) it:[Open]() end
    "#]]
    .assert_eq(&found.iter().map(|it| fixture.show(it.at)).collect::<String>());
}

#[test]
fn a_key_that_is_itself_indexed_is_no_table_to_follow() {
    assert_eq!(outcome("for key in defaults do key[key] = key.speed end"), "1 edits");
}

#[test]
fn an_installed_or_generated_file_is_not_edited() {
    let library = "return { fire = function() end }";
    let rename = |folder: &str| {
        let fixture = Fixture::new(&format!(
            "require('./{folder}/lib').fi$0re()\n--> {folder}/lib.luau\n{library}\n--> .gitignore\nout"
        ));
        ide::rename(&fixture.snapshot(), &fixture.files, fixture.cursor, "go").map(|it| it.len())
    };
    assert_eq!(rename("vendor"), Ok(2));
    assert_eq!(
        rename("_Index/a").unwrap_err(),
        "`fire` would change in _Index/a/lib.luau, which is part of an installed package"
    );
    assert!(
        rename("out")
            .unwrap_err()
            .starts_with("`fire` would change in out/lib.luau, which Git ignores")
    );
}

#[test]
fn a_key_that_comes_from_outside_is_refused() {
    let host = "local host: any = _G.host\n";
    check(
        &format!(
            "{host}local d = host:JSONDecode('') :: {{ stats: {{ co$0ins: number }} }}\nprint(d.stats.coins)"
        ),
        "gold",
        expect![
            "refused: main.luau:3 reads `coins` from data that was stored or received, and that keeps its keys"
        ],
    );
    check(
        &format!("{host}local d = host:GetAsync('') or {{ co$0ins = 0 }}\nprint(d.coins)"),
        "gold",
        expect![
            "refused: main.luau:3 reads `coins` from data that was stored or received, and that keeps its keys"
        ],
    );
    check(
        &format!("{host}local t: any = {{ Sw$0ord = 1 }}\nprint(t[host.Name])"),
        "Axe",
        expect!["refused: main.luau:3 gets the key `Sword` as a string"],
    );
    check(
        &format!(
            "{host}local t: any = {{ Sw$0ord = 1 }}\nfor name in t do host:FindFirstChild(name) end"
        ),
        "Axe",
        expect![
            "refused: main.luau:3 gives this table to `FindFirstChild`, which needs its keys as they are"
        ],
    );
}

#[test]
fn a_string_that_goes_through_unknown_code_may_come_back_as_the_key() {
    let modes = "local signal: any = _G.signal\nlocal modes: any = { Ra$0pid = 1 }\nsignal:Connect(function(name) print(modes[name]) end)";
    check(
        &format!("{modes}\nsignal:Fire('Rapid')"),
        "Fast",
        expect!["refused: main.luau:3 gets the key `Rapid` as a string"],
    );
}

#[test]
fn an_instances_child_or_property_keeps_its_name() {
    let game = "\n--> sourcemap.json\n{ \"name\": \"A\", \"className\": \"DataModel\" }";
    check(
        &format!("return function(tool: Tool & {{ Han$0dle: Part }}) return tool.Handle end{game}"),
        "Grip",
        expect!["refused: main.luau:1 uses `Handle` of an instance, which would keep that name"],
    );
    check(
        &format!("local e: any = _G.e\nreturn e('Frame', {{ Si$0ze = 1 }}){game}"),
        "Area",
        expect!["refused: main.luau:2 uses `Size` of an instance, which would keep that name"],
    );
}

#[test]
fn a_key_that_names_an_instance_is_refused() {
    let stats = "--!nonstrict\nlocal stats = { Co$0ins = 0 }\nfor key in stats do\n\tlocal stat = Instance.new('IntValue')\n\tstat.Name = key\nend";
    let game = "\n--> sourcemap.json\n{ \"name\": \"A\", \"className\": \"DataModel\" }";
    check(
        &format!("{stats}{game}"),
        "Gold",
        expect!["refused: main.luau:5 names an instance for the key `Coins`"],
    );
}
