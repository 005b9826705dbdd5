//! Completion takes short cuts in a large module, which must not change its answers.

use hir::Mode;
use ide::{Edit, FileOffset, TextRange, TextSize};

use crate::fixture::{Fixture, SHAPES, STACK};

fn padding() -> String {
    "function _G.pad(n) local twice = n + n * n return twice end\n".repeat(700)
}

/// All that an editor is told.
pub fn items(
    snapshot: &analysis::Snapshot,
    files: &[project::File],
    at: FileOffset,
) -> Vec<String> {
    Vec::from_iter(ide::complete(snapshot, files, at).items.iter().map(|it| format!("{it:?}")))
}

fn labels(fixture: &Fixture) -> Vec<(String, Option<String>)> {
    let list = ide::complete(&fixture.snapshot(), &fixture.files, fixture.cursor);
    Vec::from_iter(list.items.into_iter().map(|it| (it.label, it.detail)))
}

fn insertion(at: TextSize, text: &str) -> Edit {
    Edit { range: TextRange::empty(at), text: text.to_owned() }
}

fn press(fixture: &mut Fixture, key: char) {
    fixture.apply(fixture.cursor.file, vec![insertion(fixture.cursor.offset, &key.to_string())]);
    fixture.cursor.offset += TextSize::of(key);
}

fn skips_bodies(fixture: &Fixture) -> bool {
    let FileOffset { file, offset } = fixture.cursor;
    fixture.snapshot().excerpt_around(file, Mode::Strict, offset).is_some()
}

/// Types `keys`, and holds the last list against that of a project which has seen no other.
#[track_caller]
fn typed(text: &str, keys: &str) -> Fixture {
    let text = text.replace("$PADDING", &padding());
    let mut fixture = Fixture::new(&text);
    for key in keys.chars() {
        labels(&fixture);
        press(&mut fixture, key);
    }
    let fresh = Fixture::new(&text.replace("$0", &format!("{keys}$0")));
    let [typed, fresh] = [&fixture, &fresh].map(|it| items(&it.snapshot(), &it.files, it.cursor));
    assert_eq!(typed, fresh);
    fixture
}

fn offers(fixture: &Fixture, label: &str) -> bool {
    labels(fixture).iter().any(|it| it.0 == label)
}

#[test]
fn a_large_module_completes_as_a_small_one_does() {
    for text in [
        "type P = { x: number }\nlocal function get() return {} :: P end\nlocal function f() get().$0 end",
        "local cache = {}\nlocal function a() cache.hits = 1 end\nlocal function b() print(cache.$0) end",
        "local function f(mode: 'on' | 'off') return function() if mode == '$0' then end end end",
        "local M = {}\nfunction M.a() return 1 end\nfunction M.b() M.$0 end",
        &format!("{STACK}function Stack:pop() self.$0 end"),
    ] {
        let [small, large] = [text, &(padding() + text)].map(|it| labels(&Fixture::new(it)));
        assert!(!small.is_empty(), "{text}");
        assert_eq!(large, small, "{text}");
    }
}

#[test]
fn typing_on_skips_the_bodies_before_and_after_the_cursor() {
    let text = format!(
        "local shapes = require('./shapes')\n$PADDING
local function f(it: shapes.Circle)\n    $0\nend\n$PADDING{SHAPES}"
    );
    let fixture = typed(&text, "print('é', it.");
    assert!(skips_bodies(&fixture) && offers(&fixture, "radius"));
}

#[test]
fn a_skipped_body_is_read_once_it_is_needed() {
    let text = "$PADDING type P = { x: number }
local function get() local made = { x = 1 } :: P return made end
local function f() $0 end";
    assert!(offers(&typed(text, "get()."), "x"));
}

#[test]
fn a_body_that_assigns_from_afar_is_never_skipped() {
    for (body, keys) in [("current = given", "current."), ("all.first = given", "all.first.")] {
        let text = format!(
            "$PADDING type P = {{ x: number }}\nlocal current, all = nil, {{}}
local function set(given: P): () print(given, given) {body} end\nlocal function f() $0 end"
        );
        let fixture = typed(&text, keys);
        assert!(skips_bodies(&fixture) && offers(&fixture, "x"), "{body}");
    }
    let text = format!("$PADDING{STACK}function Stack:pop() $0 end");
    assert!(offers(&typed(&text, "self."), "top"));
}

#[test]
fn what_is_typed_may_swallow_the_skipped_bodies() {
    for keys in ["--[[", "print([=====[", "if true then ", "end end ", "local function g("] {
        typed("local function f()\n    $0\nend\n$PADDING", keys);
    }
}

#[test]
fn a_require_that_is_edited_is_followed_anew() {
    let text =
        format!("local it = require('./shape$0')\n$PADDING local function f() it. end{SHAPES}");
    let mut fixture = typed(&text, "");
    labels(&fixture);
    press(&mut fixture, 's');
    fixture.cursor.offset = fixture.whole().end() - TextSize::of(" end");
    assert!(offers(&fixture, "Circle"));
}

#[test]
fn a_change_to_another_file_is_seen_while_typing() {
    let text =
        format!("local it = require('./shapes')\n$PADDING local function f() $0 end{SHAPES}");
    let mut fixture = typed(&text, "it.");
    assert!(skips_bodies(&fixture) && !offers(&fixture, "Line"));
    fixture.apply(fixture.files[1], vec![insertion(0.into(), "export record Line = {}\n")]);
    assert!(offers(&fixture, "Line"));
}
