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

#[test]
fn what_is_treated_as_an_instance_is_one() {
    for (text, member, class) in [
        (
            "local function f(a) for _, v in ipairs(a:GetChildren()) do v:$0 end end",
            "IsA",
            "Instance",
        ),
        (
            "local function f(a) local all = a:GetDescendants()\nfor _, v in all do print(v.$0) end end",
            "Name",
            "Instance",
        ),
        ("local function f(a: any) print(a:IsA('Part'))\na:$0 end", "Destroy", "Instance"),
        (
            "local function f(a: any) local b = a:WaitForChild('Body').Lights\nb:$0 end",
            "GetChildren",
            "Instance",
        ),
        ("local function f(a: any) print(a.Parent.Humanoid.$0) end", "Health", "Humanoid"),
        ("local function f(a: any) print(a.rootPart.$0) end", "Anchored", "BasePart"),
        (
            "local A = {}\nfunction A.a(self: any, b: any) self.run = b:LoadAnimation() end\nfunction A.b(self: any) self.run:$0 end",
            "Play",
            "AnimationTrack",
        ),
    ] {
        let item = items(text).into_iter().find(|it| it.label == member).expect(text);
        assert!(item.detail.unwrap().ends_with(&format!("(if it is `{class}`)")), "{text}");
    }
    assert_eq!(labels("local function f(a: any) a:Open()\na:$0 end"), ["Open"]);
}

#[test]
fn an_element_has_the_properties_of_its_class() {
    let libraries = "local React: any, New: any, scope: any, create: any = nil, nil, nil, nil\n";
    for start in [
        "React.createElement('TextLabel', ",
        "(New 'TextLabel' ",
        "(scope:New 'TextLabel' ",
        "create('TextLabel')(",
    ] {
        let keys = labels(&format!("{libraries}return {start}{{ Size = 1, $0 }})"));
        let has = |key: &str| keys.iter().any(|it| it == key);
        assert!(has("TextColor3") && !has("Size") && !has("MouseEnter"), "{start}");
        assert_eq!(labels(&format!("{libraries}return {start}{{ Font = $0 }})"))[0], "Enum.Font");
    }
    let classes = labels(&format!("{libraries}return React.createElement('$0')"));
    assert!(classes.contains(&"Frame".to_owned()) && !classes.contains(&"GuiObject".to_owned()));
    assert!(!labels("return print('Players', { $0 })").contains(&"MaxPlayers".to_owned()));
}

#[test]
fn a_table_has_the_keys_of_similar_ones() {
    let keys = |text: &str| {
        let similar =
            items(text).into_iter().filter(|it| it.detail.as_deref() == Some("in similar tables"));
        similar.map(|it| it.text.unwrap()).collect::<String>()
    };
    assert_eq!(keys("return { { cost = 1, tag = { a = 1 } }, { $0 } }"), "cost = tag = ");
    assert_eq!(keys("return { { cost = 1, tag = { a = 1 } }, { tag = { $0 } } }"), "a = ");
    assert_eq!(keys("local M = {}\nM.sword = { cost = 1 }\nM.bow = { $0 }"), "cost = ");
    assert_eq!(keys("local f: any\nf({ a = 1 })\nprint({ b = 1 })\nf({ $0 })"), "a = ");
    assert_eq!(
        keys("return function(a) if a then return { ok = 1 } end\nreturn { $0 } end"),
        "ok = "
    );
    assert_eq!(keys("local a, b = { x = 1, y = 2 }, { z = 3 }\nlocal c = { x = 1, $0 }"), "y = ");
    assert_eq!(keys("local a = { x = 1 }\nlocal c = { $0 }"), "");
}

#[test]
fn a_string_is_one_that_the_same_key_or_function_is_given() {
    assert_eq!(labels("return { { tier = 'Rare' }, { name = 'Axe' }, { tier = '$0' } }"), ["Rare"]);
    assert_eq!(
        labels("local bus: any\nbus:Fire('Won')\nbus:Fire('a message')\nbus:Fire('$0')"),
        ["Won"]
    );
}

#[test]
fn a_new_class_is_offered_its_index() {
    assert_eq!(items("local Door = {}\nDoor.$0")[0].text.as_deref(), Some("__index = Door"));
    assert_eq!(labels("local Door = {}\nDoor.open = true\nDoor.$0"), ["open"]);
}

#[test]
fn a_parameter_is_annotated_with_its_likely_class_or_with_types_that_tell() {
    let titles = |text: &str| {
        let at = fixture(text);
        let actions = ide::code_actions(
            &at.snapshot(),
            &at.files,
            at.cursor.file,
            ide::TextRange::empty(at.cursor.offset),
        );
        actions
            .into_iter()
            .map(|it| it.title)
            .filter(|it| it.starts_with("Annotate `"))
            .collect::<String>()
    };
    assert_eq!(
        titles("return function(play$0er) print(player.Name) end"),
        "Annotate `player` as `Player`"
    );
    assert_eq!(titles("return function(i$0t) print(it.size) end"), "");
}

#[test]
fn a_chain_of_promises_stays_one() {
    let promise = "local p = {}\nfunction p:andThen(): any return self end\nfunction p:catch(): any return self end\n";
    assert_eq!(labels(&format!("{promise}p:andThen():catch():$0")), ["andThen", "catch"]);
}

#[test]
fn a_typed_library_does_not_hide_an_elements_properties() {
    let react = "type Element<P = any> = { props: P, key: string? }
local function e<P>(_class: string, props: (P & { key: string? })?, _children: (Element | { [string]: Element })?): Element<P> return props :: any end\n";
    let keys = labels(&format!(
        "{react}return e('Frame', {{}}, {{ a = e('TextLabel', {{ Text = '', $0 }}) }})"
    ));
    let has = |key: &str| keys.iter().any(|it| it == key);
    assert!(
        has("TextColor3") && has("key") && !has("TextBounds") && !has("AbsoluteSize"),
        "{keys:?}"
    );
    assert_eq!(labels(&format!("{react}return e('Frame', {{ Size = $0 }})"))[0], "UDim2");
    assert!(
        !labels(&format!("{react}return e('Frame', {{}}, {{ $0 }})")).contains(&"props".to_owned())
    );
    let vide = "local function create<T>(_class: T | 'Frame') end\ncreate 'UIStr$0'";
    for text in [vide, &vide.replace(" 'UIStr$0'", "('UIStr$0')")] {
        assert!(labels(text).contains(&"UIStroke".to_owned()), "{text}");
    }
    assert_eq!(labels(&vide.replace("T |", "'Folder' |")), ["Folder", "Frame"]);
}

#[test]
fn a_handler_for_an_unknown_signal_is_not_called() {
    let handler = items("local function onHit() end\nworkspace.Door.Opened:Connect(onH$0)")
        .into_iter()
        .find(|it| it.label == "onHit");
    assert_eq!(handler.unwrap().arguments, None);
}
