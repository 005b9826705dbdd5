//! `require` by string, and cycles.

use expect_test::expect;

use crate::support::*;

#[test]
fn every_form_of_path_resolves() {
    let main = r#"
        require("./sibling")
        require("./old")
        require("./package")
        require("../top")
        require("./dotted.spec")
        require("@LIB/util")
        require("@chained/util")
        require(".\\package\\inner")
        require(`./sibling`)
        local path = "./sibling"
        require(path)
    "#;
    let project = Project::new(&[
        (".luaurc", r#"{ "languageMode": "strict", "aliases": { "lib": "./vendor/lib" } }"#),
        ("src/.luaurc", r#"{ "aliases": { "chained": "@lib" } }"#),
        ("src/main.luau", main),
        ("src/sibling.luau", CLEAN),
        ("src/old.lua", CLEAN),
        ("src/dotted.spec.luau", CLEAN),
        ("src/package/init.luau", "require('./sibling')\nreturn require('@self/inner')"),
        ("src/package/inner.luau", CLEAN),
        ("top.luau", CLEAN),
        ("vendor/lib/util.luau", CLEAN),
    ]);
    project.run("src/main.luau").is(expect![[r#"
        Checked 8 files: no errors.
        exit 0
    "#]]);
}

#[test]
fn each_failure_says_why() {
    let main = r#"require("./absent")
require("./helpres")
require("helpers")
require("./helpers.luau")
require("./package/init")
require("@lbi/util")
require("@ping")
require("./twice")
require("./shadowed")
require("./lib")
require("./.config")
require("./" .. tostring(1))
"#;
    let aliases = r#"{ "aliases": { "lib": "./lib", "ping": "@pong", "pong": "@ping" } }"#;
    let project = Project::new(&[
        (".luaurc", aliases),
        ("main.luau", main),
        ("helpers.luau", CLEAN),
        ("lib/util.luau", CLEAN),
        ("package/init.luau", "return require('./inner')"),
        ("package/inner.luau", CLEAN),
        ("twice.luau", CLEAN),
        ("twice.lua", CLEAN),
        ("shadowed.luau", CLEAN),
        ("shadowed/init.luau", CLEAN),
    ]);
    project.check("--mode=strict", expect![[r#"
        main.luau:1:1-19: (W0) TypeError: cannot find module `./absent`
        main.luau:2:1-20: (W0) TypeError: cannot find module `./helpres`; did you mean `./helpers`?
        main.luau:3:1-18: (W0) TypeError: the path `helpers` must start with `./`, `../` or `@`; did you mean `./helpers`?
        main.luau:4:1-25: (W0) TypeError: cannot find module `./helpers.luau`; did you mean `./helpers`?
        main.luau:5:1-25: (W0) TypeError: cannot find module `./package/init`; did you mean `./package`?
        main.luau:6:1-20: (W0) TypeError: unknown alias `@lbi`; did you mean `@lib/util`?
        main.luau:7:1-16: (W0) TypeError: aliases refer to each other in a cycle: @ping -> @pong -> @ping
        main.luau:8:1-18: (W0) TypeError: `./twice` is ambiguous: both `twice.luau` and `twice.lua` exist
        main.luau:9:1-21: (W0) TypeError: `./shadowed` is ambiguous: both `shadowed.luau` and `shadowed/` exist
        main.luau:10:1-16: (W0) TypeError: `./lib` is not a module: the folder `lib` has no `init.luau`
        main.luau:11:1-20: (W0) TypeError: cannot find module `./.config`
        main.luau:12:1-28: (W0) TypeError: cannot tell which module this requires
        package/init.luau:1:8-25: (W0) TypeError: cannot find module `./inner`; did you mean `@self/inner`?
        exit 1
    "#]]);
}

#[test]
fn only_strict_mode_reports_a_failed_require() {
    let project = Project::new(&[("a.luau", "require('./absent')\nrequire(tostring(1))\n")]);
    assert_eq!(
        project.found("--mode=strict"),
        ["a.luau:1 unresolved-require", "a.luau:2 dynamic-require"]
    );
    assert_eq!(project.found("--mode=nonstrict"), [""; 0]);
}

#[test]
fn a_cast_opts_out() {
    let project = Project::new(&[
        STRICT,
        (
            "a.luau",
            "return { require('./b'), require(tostring(1)) :: any, require('./no').x :: any }",
        ),
        ("b.luau", "return function() return require('./a') :: any end"),
    ]);
    assert_eq!(project.found(""), [""; 0]);
}

#[test]
fn a_required_file_is_reported_too() {
    let project =
        Project::new(&[("a.luau", "require('./b')"), ("b.luau", FAULTY), ("c.luau", FAULTY)]);
    assert_eq!(project.found("a.luau"), ["b.luau:2 unresolved-require"]);
}

#[test]
fn a_cycle_is_reported_with_its_path_at_each_of_its_requires() {
    let project = Project::new(&[
        ("a.luau", "require('./leaf')\nreturn require('./b')"),
        ("b.luau", "return require('./c')"),
        ("c.luau", "--!nocheck\nreturn require('./a')"),
        ("leaf.luau", CLEAN),
        ("outside.luau", "return require('./a')"),
        ("own.luau", "return require('./own')"),
    ]);
    project.check("", expect![[r#"
        a.luau:2:8-21: (W0) TypeError: modules require each other in a cycle: a.luau -> b.luau -> c.luau -> a.luau
        b.luau:1:8-21: (W0) TypeError: modules require each other in a cycle: b.luau -> c.luau -> a.luau -> b.luau
        own.luau:1:8-23: (W0) TypeError: modules require each other in a cycle: own.luau -> own.luau
        exit 1
    "#]]);
}

#[test]
fn modules_that_export_share_their_types_across_a_cycle() {
    let team = "local members = require('./member')
        export record Team = { lead: members.Member? }
        export type Tree<T> = { value: T, rest: members.Forest<T> }
        export function size() return members.count() end
        export function name(team: Team): string return team.lead and team.lead:id() or '' end
        function Team:label() return 'team' end
        export const wrong: members.Memebr? = nil";
    let member = "local teams = require('./team')
        export record Member = { team: teams.Team }
        export type Forest<T> = { teams.Tree<T> }
        function Member:id() return 1 end
        export function count() return 1 end
        export function first(all: Forest<number>): string return all[1].rest[1].value end
        export function build() return teams.Team { leed = nil } end
        local function label(team: teams.Team) return team:label() end
        export const measure: (teams.Team) -> string = label";
    let main = "local teams, members = require('./team'), require('./member')
        local size: string = teams.size()
        print(size, members.Member { team = teams.Team {} }.team:label())";
    let files = [STRICT, ("team.luau", team), ("member.luau", member), ("main.luau", main)];
    let project = Project::new(&files);
    project.check("", expect![[r#"
        main.luau:2:30-41: (W0) TypeError: expected `string`, found `number`
        member.luau:6:67-86: (W0) TypeError: expected `string`, found `number`
        member.luau:7:53-56: (W0) TypeError: record `Team` has no field `leed`; did you mean `lead`?
        team.luau:5:57-90: (W0) TypeError: expected `string`, found `number | string`: it may be `number`
        team.luau:7:37-42: (W0) TypeError: unknown type `members.Memebr`: the module exports no such type; did you mean `Member`?
        exit 1
    "#]]);
    let report = project.run("-j1 main.luau");
    assert!(report.stdout.contains("team.luau:2:23"), "the declaration is shown: {report:?}");
    assert_eq!(project.run("-j4 team.luau main.luau member.luau"), report);
}

#[test]
fn a_value_from_across_a_cycle_is_not_there_while_it_loads() {
    let early = "local other = require('./b')
        export function size() return other.count end
        export type Count = typeof(other.count)
        export record Box = { size = other.count }
        export const direct = other.count
        export const called = size()
        export const whole = other";
    let other = "local _ = require('./a')\nexport const count = 1";
    let project = Project::new(&[("a.luau", early), ("b.luau", other)]);
    assert_eq!(project.found(""), ["a.luau:5 used-while-loading", "a.luau:6 used-while-loading"]);
}

#[test]
fn only_the_requires_that_need_a_module_that_returns_are_errors() {
    let project = Project::new(&[
        STRICT,
        ("a.luau", "local b = require('./b')\nexport type A = { b: b.B }"),
        (
            "b.luau",
            "local a = require('./a')\nlocal c = require('./c')\nexport type B = { a: a.A? }\n\
            export function f(it: c.C): string return it.size end\n\
            export function g(): string return c.size end",
        ),
        ("c.luau", "require('./b')\nexport type C = { size: number }\nreturn { size = 1 }"),
    ]);
    let mismatches = ["b.luau:4 type-mismatch", "b.luau:5 type-mismatch"];
    let expected = [&["b.luau:2 require-cycle"], &mismatches[..], &["c.luau:1 require-cycle"]];
    assert_eq!(project.found(""), expected.concat());
}

#[test]
fn an_init_file_takes_aliases_from_above_its_folder_first() {
    let project = Project::new(&[
        (".luaurc", r#"{ "languageMode": "strict", "aliases": { "dep": "./outer" } }"#),
        ("outer.luau", CLEAN),
        ("package/.luaurc", r#"{ "aliases": { "dep": "./absent" } }"#),
        ("package/init.luau", "return require('@dep')"),
        ("package/inner.luau", "return require('@dep')"),
    ]);
    assert_eq!(project.found(""), ["package/inner.luau:1 unresolved-require"]);
}

#[test]
fn a_module_must_give_a_value() {
    let project = Project::new(&[
        (
            "main.luau",
            "require('./types')\nrequire('./exports')\nrequire('./sometimes')\nrequire('./raises')",
        ),
        ("types.luau", "export type Id = number"),
        ("exports.luau", "export function noop() end"),
        ("sometimes.luau", "if os.clock() > 0 then return 1 else error('never') end"),
        ("raises.luau", "error('moved')"),
    ]);
    assert_eq!(project.error_lines(""), ["main.luau:1"]);
}

#[cfg(unix)]
#[test]
fn a_record_keeps_its_identity_however_its_file_is_reached() {
    let main = "local Near, Aliased, Linked = require('./lib/point'), require('@lib/point'), require('./link/point')
        local Copy = require('./copy')
        local point: Near.Point = Aliased.Point(1)
        point = Linked.Point(2)
        point = Copy.Point(point.x)";
    let project = Project::new(&[
        (".luaurc", r#"{ "languageMode": "strict", "aliases": { "lib": "./lib" } }"#),
        ("lib/point.luau", "export record Point(x: number)"),
        ("copy.luau", "export record Point(x: number)"),
        ("main.luau", main),
    ]);
    project.link("link", "lib");
    assert_eq!(project.error_lines(""), ["main.luau:5"]);
}

#[test]
fn a_file_beside_a_folder_of_its_name_is_the_module_unless_the_folder_is_one() {
    let project = Project::new(&[
        STRICT,
        ("main.luau", "local _: string = require('./shop').size\nrequire('./shop/cart')"),
        ("shop.luau", "return { size = 1 }"),
        ("shop/cart.luau", CLEAN),
    ]);
    assert_eq!(project.found(""), ["main.luau:1 type-mismatch"]);
}

#[cfg(windows)]
#[test]
fn a_file_is_one_module_however_windows_spells_it() {
    let deep = "a-folder-with-a-long-name/".repeat(12);
    let project = Project::new(&[
        ("main.luau", &format!("require('./{deep}far')\nrequire('./NEAR')")),
        ("near.luau", FAULTY),
        (&format!("{deep}far.luau"), FAULTY),
    ]);
    let root = project.root.to_str().unwrap();
    for spelling in [root.to_owned(), root.to_lowercase(), format!(r"\\?\{root}")] {
        let found = Outcome::of(project.command("--formatter=json").arg(spelling)).json_lines();
        let paths = Vec::from_iter(found.iter().map(|it| it["path"].as_str().unwrap()));
        assert_eq!(paths, [format!("{deep}far.luau").as_str(), "near.luau"]);
    }
}
