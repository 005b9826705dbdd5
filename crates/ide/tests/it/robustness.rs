//! Code is unfinished for most of the time that an editor shows it.

use ide::{FileOffset, TextRange, TextSize};

use crate::fixture::{Fixture, SHAPES};

const PROGRAM: &str = r#"--!strict
local Shapes = require("./shapes")
--[=[ Größe 😀
    @param é ]=]
export record Box<T = string> = { read value: T, tag: "a" | 'b' = "a" }
class Cat public name: string function purr(self) return `{self.name}é` end end
type Map<K, V...> = { [K]: (V...) -> (), ["a b"]: typeof(Box)? }
local Old = {}
Old.__index = Old
function Old.new(n) return setmetatable({ n = n }, Old) end
function Box:get(): T return self.value end
local function area(shape: Shapes.Shape, ...: number)
    match shape
    case Shapes.Circle { radius } then return radius ^ 2
    case Shapes.Rect(w, 0 | Old.n) if w then
    case Shapes.Rect(w, _) then return w :: any
    end
end
local box = Box { value = 1, tag = "a" } with { tag = 'b' }
for i, v in { box:get(), area<<>>(Shapes.Rect(1, 2)) } do print(if i > 1 then v else box["tag"]) end
"#;

/// Asks everything at one place. No range in an answer may be outside its text.
fn ask_all(fixture: &Fixture, offset: usize) -> usize {
    let (snapshot, file) = (fixture.snapshot(), fixture.cursor.file);
    let at = FileOffset { file, offset: TextSize::new(offset as u32) };
    let list = ide::complete(&snapshot, &fixture.files, at);
    assert_eq!(list.range.end(), at.offset);
    assert!(!fixture.text(list.range).contains('\n'));
    let mut ranges = ide::selection_ranges(&snapshot, at);
    assert!(ranges.is_sorted_by(|inner, outer| outer.contains_range(*inner)), "{ranges:?}");
    ranges.extend(ide::hover(&snapshot, at).map(|it| it.range));
    ranges.extend(ide::highlights(&snapshot, at).into_iter().map(|it| it.0));
    let actions = ide::code_actions(&snapshot, &fixture.files, file, TextRange::empty(at.offset));
    ranges.extend(actions.iter().flat_map(|it| &it.edits).map(|it| it.range));
    assert!(
        ranges
            .iter()
            .all(|&range| snapshot.text(file).get(std::ops::Range::<usize>::from(range)).is_some())
    );
    ide::signature_help(&snapshot, at);
    ide::definition(&snapshot, at);
    list.items.len()
}

fn boundaries() -> impl Iterator<Item = usize> {
    (0..=PROGRAM.len()).filter(|&at| PROGRAM.is_char_boundary(at))
}

#[test]
fn every_prefix_is_answered() {
    let mut fixture = Fixture::new(&format!("$0{SHAPES}"));
    let (file, mut offered) = (fixture.cursor.file, 0);
    for end in boundaries() {
        fixture.analysis.set_overlay(file, Some(&PROGRAM[..end]));
        offered += usize::from(ask_all(&fixture, end) > 0);
        let (snapshot, whole) = (fixture.snapshot(), fixture.whole());
        let tokens = ide::semantic_tokens(&snapshot, file, whole);
        assert!(
            tokens.is_sorted_by(|a, b| a.range.end() <= b.range.start()),
            "{}",
            &PROGRAM[..end]
        );
        ide::inlay_hints(&snapshot, file, whole);
        ide::document_symbols(&snapshot, file);
        ide::folds(&snapshot, file);
    }
    assert!(offered > PROGRAM.len() / 2, "only {offered} prefixes have completions");
}

#[test]
fn every_place_in_a_finished_file_is_answered() {
    let fixture = Fixture::new(&format!("$0{PROGRAM}{SHAPES}"));
    let offered = boundaries().filter(|&offset| ask_all(&fixture, offset) > 0).count();
    assert!(offered > PROGRAM.len() / 2, "only {offered} places have completions");
}
