//! Long unions, overload sets and flows take other paths through the checker than short ones, and
//! must come to the same verdicts.

use crate::{check, codes};

const COUNT: usize = 60;

fn listed(
    items: impl IntoIterator<Item = usize>,
    separator: &str,
    item: impl Fn(usize) -> String,
) -> String {
    items.into_iter().map(item).collect::<Vec<_>>().join(separator)
}

/// The lines with a diagnostic must be those that end in `--!`.
fn assert_marked(text: &str) {
    let line_of = |offset: hir::TextSize| text[..offset.into()].matches('\n').count();
    let mut found: Vec<_> =
        check(text, 1, &[]).diagnostics.iter().map(|it| line_of(it.range.start())).collect();
    found.dedup();
    let marked = text.lines().enumerate().filter(|it| it.1.ends_with("--!")).map(|it| it.0);
    assert_eq!(found, Vec::from_iter(marked), "\n{text}");
}

/// Takes members out in a random order and in several ways, and asserts now and then what is left.
fn narrow_at_random(seed: u64, declare: fn(usize) -> String, test: fn(usize) -> String) {
    let mut random = fastrand::Rng::with_seed(seed);
    let union = |members: &[usize]| listed(members.iter().copied(), " | ", |it| format!("M{it}"));
    let mut left: Vec<_> = (0..COUNT).collect();
    let mut text = listed(0..COUNT, "\n", declare);
    text += &format!("\nlocal function f(u: {}, flag: boolean)\n", union(&left));
    while left.len() > 2 {
        let at = random.usize(..left.len());
        let (member, is_it) = (left[at], test(left[at]));
        let is_taken = random.bool();
        text += &match (is_taken, random.bool()) {
            (true, true) => format!("if {is_it} then local _: M{member} = u return end\n"),
            (true, false) => format!("assert(not ({is_it}))\n"),
            (false, true) => format!("if {is_it} and flag then return end\n"),
            (false, false) => format!(
                "if {is_it} then print(1) elseif {} then print(2) end\n",
                test(left[(at + 1) % left.len()])
            ),
        };
        if is_taken {
            left.remove(at);
        }
        if random.u8(..8) == 0 {
            let mut fewer = left.clone();
            fewer.remove(random.usize(..fewer.len()));
            text += &format!("local _: {} = u\nlocal _: {} = u --!\n", union(&left), union(&fewer));
        }
    }
    assert_marked(&(text + "end"));
}

#[test]
fn tests_leave_just_the_other_members() {
    for seed in 0..8 {
        narrow_at_random(seed, |it| format!("type M{it} = 'k{it}'"), |it| format!("u == 'k{it}'"));
        narrow_at_random(
            seed,
            |it| format!("type M{it} = {{ kind: 'k{it}', v{it}: number }}"),
            |it| format!("u.kind == 'k{it}'"),
        );
        narrow_at_random(
            seed,
            |it| format!("record M{it} = {{}}"),
            |it| format!("record.isinstance(u, M{it})"),
        );
    }
}

#[test]
fn what_is_left_of_a_union_is_exported_and_instantiated() {
    let members = listed(0..COUNT, " | ", |it| format!("{{ kind: 'k{it}', value: T }}"));
    let library =
        format!("return function<T>(u: {members})\nassert(u.kind ~= 'k0')\nreturn u\nend");
    let library = crate::Import::Module(check(&library, 1, &[]).interface);
    let text = "local u = require('./library')({ kind = 'k1', value = 1 })\n\
        local _: number = u.value\nlocal _: string = u.value\nprint(u.kind == 'k0')";
    assert_eq!(codes(&check(text, 2, &[library])), ["type-mismatch", "invalid-comparison"]);
}

#[test]
fn a_long_match_misses_and_repeats_just_the_right_cases() {
    let records = listed(0..COUNT, "\n", |it| format!("record R{it} = {{ on: boolean }}"));
    let union = listed(0..COUNT, " | ", |it| format!("R{it}"));
    let arms = listed(1..COUNT, "\n", |it| format!("case R{it} {{}} then print(1)"));
    let text = format!(
        "{records}\nlocal function f(u: {union}) match u\ncase R0 {{ on = true }} then print(0)\n{arms}\n\
         case R7 {{}} then print(2)\nend end"
    );
    let checked = check(&text, 1, &[]);
    assert_eq!(codes(&checked), ["non-exhaustive-match", "unreachable-arm"]);
    assert_eq!(checked.diagnostics[0].message, "this `match` does not cover `R0 { on = false }`");
}

#[test]
fn a_string_picks_its_overload_from_a_long_set() {
    let overloads = listed(0..COUNT, " & ", |it| format!("(('k{it}', number) -> 'r{it}')"));
    assert_marked(&format!(
        "local f: {overloads} & ((string, boolean) -> nil)\n\
         local _: 'r40' = f('k40', 1)\n\
         local _: 'r41' = f('k40', 1) --!\n\
         local _: nil = f('k40', true)\n\
         local _: nil = f('other', true)\n\
         f('k40', 'text') --!\n\
         f('other', 1) --!"
    ));
}

#[test]
fn many_facts_are_joined_and_forgotten_like_few() {
    let fields = listed(0..COUNT, ", ", |it| format!("a{it}: number?"));
    let filled = listed(0..COUNT, "\n", |it| format!("if t.a{it} == nil then t.a{it} = 1 end"));
    assert_marked(&format!(
        "type T = {{ {fields} }}\n\
         local function f(t: T, other: T, text: string?, flag: boolean)\n{filled}\n\
         print(t.a0 + t.a59)\n\
         if flag then t.a1 = nil end\n\
         print(t.a1 + 1) --!\n\
         local isText = text ~= nil\n\
         local function inner() return isText and #text end\n\
         while flag do\nprint(t.a2 + 1) --!\nt.a2 = nil end\n\
         t = other\n\
         print(t.a3 + 1) --!\n\
         end"
    ));
}
