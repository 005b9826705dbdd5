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
