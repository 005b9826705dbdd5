//! After any edits, the server's diagnostics are those that the command gives for the same texts.

use serde_json::{Value, json};

use super::editor::{Editor, range};
use crate::support::*;

const FILES: [(&str, &str); 3] = [
    (
        "shapes.luau",
        "export record Circle = { radius: number }\nexport record Rect(w: number, h: number)\n",
    ),
    (
        "area.luau",
        "local S = require('./shapes')\nreturn function(s: S.Circle | S.Rect)\n\tmatch s\n\tcase S.Circle { radius } then return radius\n\tcase S.Rect(w, h) then return w * h\n\tend\nend\n",
    ),
    (
        "main.luau",
        "local S, area = require('./shapes'), require('./area')\nlocal n: number = area(S.Circle { radius = 1 })\nprint('größe 😀', n)\n",
    ),
];

const PIECES: [&str; 12] = [
    "",
    "\n",
    "x",
    "😀",
    " ",
    "?",
    " end ",
    "string",
    "--",
    "\nrequire('./main')\n",
    "\nlocal unused = 1\n",
    "--!nocheck\n",
];

/// In UTF-16 units.
fn position(text: &str, offset: usize) -> (usize, usize) {
    let before = &text[..offset];
    (before.matches('\n').count(), before.rsplit('\n').next().unwrap().encode_utf16().count())
}

/// A line of the command's JSON as the range, code and message that the server should give.
fn as_protocol(text: &str, found: &Value) -> Value {
    let place = |line: &str, column: &str| {
        let [line, column] = [line, column].map(|key| found[key].as_u64().unwrap() as usize - 1);
        (line, text.split('\n').nth(line).unwrap().chars().take(column).map(char::len_utf16).sum())
    };
    let lines: Vec<_> =
        ["message", "label", "help"].iter().filter_map(|key| found[key].as_str()).collect();
    json!([
        range(place("line", "column"), place("endLine", "endColumn")),
        found["code"],
        lines.join("\n")
    ])
}

#[test]
fn diagnostics_equal_a_fresh_check() {
    let mut compared = 0;
    for seed in 0..4 {
        let mut random = fastrand::Rng::with_seed(seed);
        let [edited, fresh] = [(); 2].map(|()| Project::new(&[&FILES[..], &[STRICT]].concat()));
        let mut editor = Editor::start(&edited, json!({}));
        let mut texts = FILES.map(|file| file.1.to_owned());
        FILES.iter().for_each(|(path, text)| editor.open(path, text));
        for _ in 0..25 {
            for _ in 0..random.usize(1..4) {
                let file = random.usize(..FILES.len());
                let ((path, original), text) = (FILES[file], &mut texts[file]);
                // Starting again now and then keeps the files from decaying into syntax errors.
                if random.u8(..4) == 0 {
                    editor.close(path);
                    editor.open(path, original);
                    *text = original.to_owned();
                    continue;
                }
                let start = text.floor_char_boundary(random.usize(..=text.len()));
                let (end, piece) = (
                    text.floor_char_boundary(start + random.usize(..4)),
                    random.choice(PIECES).unwrap(),
                );
                editor.edit(path, range(position(text, start), position(text, end)), piece);
                text.replace_range(start..end, piece);
            }
            FILES.iter().zip(&texts).for_each(|(file, text)| fresh.write(file.0, text));
            let found = fresh.run("--formatter=json").json_lines();
            for ((path, _), text) in FILES.iter().zip(&texts) {
                let expected: Vec<_> = found
                    .iter()
                    .filter(|it| it["path"] == *path)
                    .map(|it| as_protocol(text, it))
                    .collect();
                let brief = |it: &Value| json!([it["range"], it["code"], it["message"]]);
                editor.diagnostics_when(path, |items| {
                    items.iter().map(brief).eq(expected.iter().cloned())
                });
                compared += expected.len();
            }
        }
    }
    assert!(compared > 200, "only {compared} diagnostics were compared");
}
