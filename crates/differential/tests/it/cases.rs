//! The programs in `test-data` and `examples`.

use std::fs;
use std::path::PathBuf;

use expect_test::expect_file;

use crate::program::{Program, repository};

/// Each script of a folder, and the `main.luau` of each folder in it.
fn programs_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(repository().join(folder)).unwrap().map(|it| it.unwrap().path());
    let scripts = entries.map(|path| if path.is_dir() { path.join("main.luau") } else { path });
    let mut scripts: Vec<_> = scripts.filter(|path| project::paths::is_luau(path)).collect();
    scripts.sort();
    assert!(!scripts.is_empty(), "no programs in {folder}");
    scripts
}

#[test]
fn the_lowering_cases_print_the_same_on_both_vms() {
    for script in programs_in("test-data/lowering") {
        let (program, name) = (Program::at(&script), script.display().to_string());
        assert_eq!(program.errors(), [""; 0], "{name}");
        expect_file![script.with_extension("out")].assert_eq(&program.agreed_output(&name));
    }
}

#[test]
fn the_run_cases_print_the_same_on_both_vms() {
    for script in programs_in("test-data/run/records") {
        assert_ne!(Program::at(&script).agreed_output(&script.display().to_string()), "");
    }
}

#[test]
fn the_example_project_is_clean_and_prints_the_same_on_both_vms() {
    let program = Program::at(&repository().join("examples/dungeon/main.luau"));
    assert_eq!(Vec::from_iter(program.check().into_iter().map(|it| it.message)), [""; 0]);
    let expected = repository().join("test-data/examples/dungeon.out");
    expect_file![expected].assert_eq(&program.agreed_output("the example"));
}

#[test]
fn more_records_than_there_is_room_for_locals() {
    let declare =
        |n| format!("record R{n} = {{ a, b }}\ntotal += (R{n} {{ a = 1 }} with {{ b = {n} }}).b\n");
    let source =
        format!("local total = 0\n{}print(total)", (1..=150).map(declare).collect::<String>());
    assert_eq!(Program::of(&[("main.luau", source)]).agreed_output("many"), "11325\n");
}

#[test]
fn windows_line_endings_and_legacy_bytes_survive() {
    let source =
        b"record P( -- caf\xE9\r\n\tx\r\n)\r\nlocal p = P('\xE9') with {\r\n\tx = '\xFF',\r\n}\r\n\
        match p\r\ncase P('\xFF') then print(p.x:byte(), debug.info(1, 'l'))\r\nend";
    assert_eq!(Program::of(&[("main.luau", source)]).agreed_output("bytes"), "255\t8\n");
}

/// Neither names nor types tell lowering what this caller holds.
#[test]
fn callers_that_know_nothing_meet_the_same_rules() {
    let library = "export record Id = { read value: number }
        export record Pet = { read name: string, age: number? }
        export record Pair(left, right)
        function Pet:greet() return `I am {self.name}` end";
    let caller = "local Library = (function(value) return value end)(require('./library'))
        local id, pet, pair = Library.Id { 1 }, Library.Pet { name = 'Rex' }, Library.Pair(1)
        for _, attempt in {
            function() id.value = 2 end,
            function() pet.name = 'Max' end,
            function() pet.weight = 1 end,
            function() return pair.middle end,
            function() return #pair end,
            function() setmetatable(pair, {}) end,
            function() pet.age, pair.right = 3, 4 end,
        } do print((pcall(attempt))) end
        print(id.value, pet:greet(), pet.age, pair.right, getmetatable(id) == Library.Id)";
    let program = Program::of(&[("main.luau", caller), ("library.luau", library)]);
    let expected = "false\n".repeat(6) + "true\n1\tI am Rex\t3\t4\ttrue\n";
    assert_eq!(program.agreed_output("a plain caller"), expected);
}
