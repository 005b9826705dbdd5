//! Help where the types say little: what a value probably is, and what the file does elsewhere.

use expect_test::expect;

use crate::fixture::Fixture;

fn fixture(text: &str) -> Fixture {
    Fixture::new(&format!(
        "{text}\n--> sourcemap.json\n{{ \"name\": \"A\", \"className\": \"DataModel\" }}"
    ))
}

fn items(text: &str) -> Vec<ide::Completion> {
    let fixture = fixture(text);
    ide::complete(&fixture.snapshot(), &fixture.files, fixture.cursor).items
}

fn labels(text: &str) -> Vec<String> {
    items(text).into_iter().map(|it| it.label).collect()
}

#[test]
fn members_come_from_what_a_value_probably_is() {
    for (text, member, class) in [
        ("local function f(dt) local v = Vector3.one * dt\nv:$0 end", "Lerp", "Vector3"),
        ("local function f(a) local d = a - Vector3.one\nprint(d.$0) end", "Magnitude", "Vector3"),
        ("local function f(a) a = a or 'x'\na:$0 end", "lower", "string"),
        (
            "local function f(a) print(a.$0) end\ngame:GetService('Players').PlayerAdded:Connect(f)",
            "UserId",
            "Player",
        ),
        ("local function f(a) print(a.$0) end\nf(Instance.new('Sound'))", "Volume", "Sound"),
        (
            "local function f(targetPlayer) print(targetPlayer.Character.$0) end",
            "PrimaryPart",
            "Model",
        ),
        (
            "local h = Instance.new('Model'):WaitForChild('Humanoid')\nh:$0",
            "TakeDamage",
            "Humanoid",
        ),
        (
            "local function f(m: Model) print(m:FindFirstChild('HumanoidRootPart').$0) end",
            "CFrame",
            "BasePart",
        ),
        (
            "local function f(m: Model) local a = m:FindFirstChild('A') or Instance.new('IntValue')\nprint(a.$0) end",
            "Value",
            "IntValue",
        ),
    ] {
        let item = items(text).into_iter().find(|it| it.label == member).expect(text);
        assert!(item.detail.unwrap().ends_with(&format!("(if it is `{class}`)")), "{text}");
    }
}

#[test]
fn a_name_yields_to_a_type_and_to_what_the_body_uses() {
    assert_eq!(
        labels("local function f(player: { score: number }) print(player.$0) end"),
        ["score"]
    );
    let own = "local function f(player) print(player.score, player.rank, player.$0) end";
    assert_eq!(labels(own), ["score", "rank"]);
    let plain = Fixture::new("local function f(player) print(player.$0) end");
    assert!(ide::complete(&plain.snapshot(), &plain.files, plain.cursor).items.is_empty());
}

#[test]
fn an_instance_has_the_children_that_the_file_uses() {
    assert_eq!(
        labels("local function f(a: Player) print(a.leaderstats, a.$0) end")[0],
        "leaderstats"
    );
    let character = "local function f(a: Player) a.Character:WaitForChild('$0') end";
    assert_eq!(labels(character), ["Humanoid", "HumanoidRootPart", "Head"]);
}

#[test]
fn a_string_is_one_that_the_file_has_in_the_same_role() {
    let tool = "local tool, state = Instance.new('Tool'), 1\ntool:SetAttribute('Ammo', 1)\ntool:AddTag('Gun')\n";
    assert_eq!(labels(&format!("{tool}tool:GetAttribute('$0')")), ["Ammo"]);
    assert_eq!(labels(&format!("{tool}tool:HasTag('$0')")), ["Gun"]);
    assert_eq!(labels("local state: string = 'Lobby'\nprint(state == '$0')"), ["Lobby"]);
    assert!(labels("print(typeof(1) == '$0')").contains(&"Vector3".to_owned()));
    assert!(!labels("print(type(1) == '$0')").contains(&"Vector3".to_owned()));
}

#[test]
fn keys_are_a_tweened_instances_properties_or_a_variables_own() {
    let tween =
        "game:GetService('TweenService'):Create(Instance.new('Part'), TweenInfo.new(), { $0 })";
    let keys = labels(tween);
    assert!(keys.contains(&"Transparency".to_owned()) && !keys.contains(&"Touched".to_owned()));
    assert_eq!(
        labels("local function get() return { buy = 1 } end\nlocal a = get()\na = { $0 }")[0],
        "buy"
    );
}

#[test]
fn hover_signatures_and_definitions_follow_the_guess() {
    let at = fixture("local function f(player) player:Kick($0) end");
    let help = ide::signature_help(&at.snapshot(), at.cursor).unwrap();
    expect!["Kick(message: string?)"].assert_eq(&help.signatures[0].label);
    let at = fixture("local function f(dt) local step$0 = Vector3.one * dt end");
    expect!["Probably `Vector3`."]
        .assert_eq(&ide::hover(&at.snapshot(), at.cursor).unwrap().docs.unwrap());
    let at = fixture(&format!(
        "{}local function f(it) it:pu$0sh() end\nf(Stack.new())",
        crate::fixture::STACK
    ));
    expect![[r#"
        main.luau:8: function Stack:[push]() self.top = 1; self.size += 1 end
    "#]]
    .assert_eq(&at.show(ide::definition(&at.snapshot(), at.cursor)[0]));
}
