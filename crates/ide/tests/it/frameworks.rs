//! Games whose modules a loader or a framework such as Knit finds, so that no `require` names them.

use expect_test::expect;

use crate::fixture::Fixture;
use crate::rename::check;

const KIT: &str = "
--> kit.luau
local services = {}
return {
    create = function(service: any): { [any]: any } services[service.name] = service; return service end,
    get = function(name: string): any return services[name] end,
}";

fn shop(cursor_in_sell: bool) -> String {
    let (own, called) = if cursor_in_sell { ("", "$0") } else { ("$0", "") };
    format!(
        "local Shop = require('./kit').create({{ name = 'Shop' }})
function Shop:B{own}uy(item: string) end
function Shop:Sell() self:B{called}uy('a') end
Shop:Buy('b')
return Shop{KIT}"
    )
}

#[test]
fn a_services_own_methods_are_found() {
    let at = Fixture::new(&shop(true));
    let snapshot = at.snapshot();
    expect![[r#"
        main.luau:2: function Shop:[Buy](item: string) end
    "#]]
    .assert_eq(&at.show(ide::definition(&snapshot, at.cursor)[0]));
    expect!["function self:Buy(item: string): ...any"]
        .assert_eq(&ide::hover(&snapshot, at.cursor).unwrap().code[0]);
    assert_eq!(ide::references(&snapshot, &at.files, at.cursor).len(), 3);
    let at = Fixture::new(&shop(true).replace("self:B$0uy", "se$0lf:Buy"));
    assert_eq!(ide::hover(&at.snapshot(), at.cursor).unwrap().code[0], "self: { [any]: any }");
    let at = Fixture::new(&shop(true).replace("B$0uy(", "Buy($0"));
    expect!["Buy(item: string): ...any"]
        .assert_eq(&ide::signature_help(&at.snapshot(), at.cursor).unwrap().signatures[0].label);
}

#[test]
fn a_service_that_is_fetched_by_name_is_renamed_and_gone_to() {
    let user = "\n--> user.luau\nrequire('./kit').get('Shop'):Buy('c')";
    check(
        &(shop(false) + user),
        "Get",
        expect![[r#"
        local Shop = require('./kit').create({ name = 'Shop' })
        function Shop:Get(item: string) end
        function Shop:Sell() self:Get('a') end
        Shop:Get('b')
        return Shop
        ~~~
        require('./kit').get('Shop'):Get('c')"#]],
    );
    let rival = "\n--> bank.luau\nlocal Bank = {}\nfunction Bank:Buy() end\nreturn Bank";
    let at = Fixture::new(&(shop(false).replace("$0", "") + rival + &user.replace("Buy", "B$0uy")));
    let found = ide::definitions_by_name(&at.snapshot(), &at.files, at.cursor);
    expect![[r#"
        main.luau:2: function Shop:[Buy](item: string) end
    "#]]
    .assert_eq(&found.into_iter().map(|it| at.show(it)).collect::<String>());
}

#[test]
fn what_a_computed_require_gives_is_renamed_or_refused() {
    let loader = |body: &str| {
        format!(
            "\n--> run.luau\nlocal function load(name: any): any return require(name) :: any end\n{body}"
        )
    };
    let items = "return { sword = { pri$0ce = 1 } }";
    check(
        &format!("{items}{}", loader("print(load('./main').sword.price)")),
        "cost",
        expect![
            "refused: run.luau:2 uses `price` on a value whose type does not say which `price` it is; annotate that value"
        ],
    );
    let class = "local A = {}\nA.__index = A\nfunction A.new() return setmetatable({}, A) end\nfunction A:Sto$0p() end\nreturn A";
    check(
        &format!("{class}{}", loader("load('./main').new():Stop()")),
        "Halt",
        expect![[r#"
        local A = {}
        A.__index = A
        function A.new() return setmetatable({}, A) end
        function A:Halt() end
        return A
        ~~~
        local function load(name: any): any return require(name) :: any end
        load('./main').new():Halt()"#]],
    );
}

#[test]
fn a_method_that_only_unseen_code_can_call_keeps_its_name() {
    let service = "local function make(): any return (_G.Kit :: any).make() end\nlocal S = make()\nfunction S:Sta$0rt() end";
    check(
        service,
        "Begin",
        expect![
            "refused: nothing here reads `Start`, so it may be meant for the unknown code that made its table"
        ],
    );
    check(
        &format!("{service}\nS:Start()"),
        "Begin",
        expect![[r#"
        local function make(): any return (_G.Kit :: any).make() end
        local S = make()
        function S:Begin() end
        S:Begin()"#]],
    );
}

#[test]
fn a_call_beside_a_missing_package_may_be_the_packages() {
    let user = "\n--> user.luau\nrequire('./absent').new():Buy()";
    check(
        &(shop(false) + user),
        "Get",
        expect![
            "refused: user.luau:1 uses `Buy` on a value whose type does not say which `Buy` it is; annotate that value"
        ],
    );
}

#[test]
fn a_clients_call_may_mean_either_of_two_functions_on_the_server() {
    let game = r#"local Shop = require(game.ReplicatedStorage.Kit).create({ name = 'Shop', Client = {} })
function Shop:Buy() end
function Shop.Client:Buy() Shop:Buy() end
return Shop
--> user.luau
require(game.ReplicatedStorage.Kit).get('Shop'):Buy()
--> default.project.json
{ "name": "Game", "tree": { "$className": "DataModel",
  "ReplicatedStorage": { "Kit": { "$path": "kit.luau" }, "User": { "$path": "user.luau" } },
  "ServerStorage": { "Shop": { "$path": "main.luau" } } } }"#;
    for declaration in ["function Shop:B", "function Shop.Client:B"] {
        check(
            &(game.replace(declaration, &format!("{declaration}$0")) + KIT),
            "Get",
            expect![
                "refused: user.luau:1 uses `Buy` from a client, and the server has more than one `Buy` that it may mean"
            ],
        );
    }
}

const KNIT_GAME: &str = r#"
--> shop.luau
local Knit: any = _G.Knit
local Shop = Knit.CreateService({ Name = "Shop", Client = { Bought = Knit.CreateSignal() } })
--- Takes the coins.
function Shop:Buy(player) self.Client.Bought:Fire(player) end
function Shop.Client:Buy(player) self.Server:Buy(player) end
return Shop
--> round.luau
local Knit: any = _G.Knit
local Round = Knit.CreateService({ Name = "Round" })
function Round:KnitInit() self.shop = Knit.GetService("Shop") end
function Round:Buy() self.shop:Buy() end
return Round
--> default.project.json
{ "name": "Game", "tree": { "$className": "DataModel", "StarterGui": { "Main": { "$path": "main.luau" } },
  "ServerStorage": { "Shop": { "$path": "shop.luau" }, "Round": { "$path": "round.luau" } } } }"#;

fn knit_client(line: &str) -> String {
    format!("local Knit: any = _G.Knit\nlocal Shop = Knit.GetService('Shop')\n{line}{KNIT_GAME}")
}

#[test]
fn knit_links_a_client_to_the_client_table_and_a_server_to_the_service() {
    let renamed = |text: &str| {
        let at = Fixture::new(text);
        let edits = ide::rename(&at.snapshot(), &at.files, at.cursor, "New").unwrap();
        edits
            .into_iter()
            .map(|(file, edit)| at.show(ide::FileRange { file, range: edit.range }))
            .collect::<String>()
    };
    expect![[r#"
        main.luau:3: Shop:[Buy]()
        shop.luau:5: function Shop.Client:[Buy](player) self.Server:Buy(player) end
    "#]]
    .assert_eq(&renamed(&knit_client("Shop:B$0uy()")));
    expect![[r#"
        main.luau:3: Shop.[Bought]:Connect(print)
        shop.luau:2: local Shop = Knit.CreateService({ Name = "Shop", Client = { [Bought] = Knit.CreateSignal() } })
        shop.luau:4: function Shop:Buy(player) self.Client.[Bought]:Fire(player) end
    "#]].assert_eq(&renamed(&knit_client("Shop.Bou$0ght:Connect(print)")));
    let on_server = knit_client("Shop:Buy()").replace("shop:Buy", "shop:B$0uy");
    expect![[r#"
        round.luau:4: function Round:Buy() self.shop:[Buy]() end
        shop.luau:4: function Shop:[Buy](player) self.Client.Bought:Fire(player) end
        shop.luau:5: function Shop.Client:Buy(player) self.Server:[Buy](player) end
    "#]]
    .assert_eq(&renamed(&on_server));
    let at = Fixture::new(&on_server);
    let hover = ide::hover(&at.snapshot(), at.cursor).unwrap();
    assert_eq!(hover.code, ["function Shop:Buy(player)"]);
    assert!(hover.docs.unwrap().starts_with("Takes the coins."));
}

fn labels(text: &str) -> Vec<String> {
    let at = Fixture::new(text);
    ide::complete(&at.snapshot(), &at.files, at.cursor)
        .items
        .into_iter()
        .map(|it| it.label)
        .collect()
}

#[test]
fn knits_names_are_completed() {
    assert_eq!(labels(&knit_client("Shop:$0")), ["Buy"]);
    assert_eq!(labels(&knit_client("print(Shop.$0)")), ["Bought", "Buy"]);
    assert_eq!(labels(&knit_client("Knit.GetService('$0')")), ["Shop", "Round"]);
}

#[test]
fn a_module_that_wraps_its_table_still_has_its_keys() {
    let library = "\n--> link.luau\nreturn require('./lib')\n--> lib.luau\nlocal function strict(t): any return t end\nlocal Lib = strict({ mount = print })\nreturn Lib";
    assert_eq!(
        labels(&format!("local Lib = require('./link')\nprint(Lib.$0){library}")),
        ["mount"]
    );
    let at = Fixture::new(&format!("local Lib = require('./link')\nLib.mo$0unt(){library}"));
    assert!(at.show(ide::definition(&at.snapshot(), at.cursor)[0]).starts_with("lib.luau:2"));
}

#[test]
fn an_unrelated_function_of_the_same_name_is_no_definition() {
    let at = Fixture::new(
        "return function(gui) gui.Changed:Con$0nect() end\n--> sig.luau\nlocal Sig = {}\nfunction Sig:Connect() end\nreturn Sig",
    );
    assert!(ide::definitions_by_name(&at.snapshot(), &at.files, at.cursor).is_empty());
}

#[test]
fn a_package_carries_a_components_property_and_calls_its_methods() {
    let react = "\n--> _Index/react.luau\nreturn { createElement = function(component: any, props: any): any
    print((_G.http :: any):JSONEncode(props), (_G.instance :: any).didMount)
    return component(props)
end }";
    let start = "local React = require('./_Index/react')\n";
    let card = "local function Card(props: { ti$0tle: string }) return props.title end\nreturn React.createElement(Card, { title = 'a' })";
    check(
        &format!("{start}{card}{react}"),
        "name",
        expect![[r#"
        local React = require('./_Index/react')
        local function Card(props: { name: string }) return props.name end
        return React.createElement(Card, { name = 'a' })"#]],
    );
    check(
        &format!("{start}local C = {{}}\nfunction C:did$0Mount() end\nprint(React, C){react}"),
        "name",
        expect!["refused: only a package reads a `didMount`, at _Index/react.luau:2"],
    );
}
