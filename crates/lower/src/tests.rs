//! What lowered code looks like. What it does is tested on the official VM, in `differential`.

use std::path::Path;

use analysis::Analysis;
use expect_test::{Expect, expect};
use project::{Settings, paths};

/// Compares the modules that change, each under its name and with a line for each added statement.
fn check(files: &[(&str, &str)], expected: Expect) {
    let folder = tempfile::tempdir().unwrap();
    let root = paths::real(folder.path());
    for (path, text) in files {
        std::fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
        std::fs::write(root.join(path), text).unwrap();
    }
    let analysis = Analysis::new(&root, Settings::default());
    let files = files.iter().map(|(path, _)| (analysis.file(&root.join(path)), Path::new(path)));
    let snapshot = analysis.snapshot();
    let lowered = crate::lower(&snapshot, &files.collect::<Vec<_>>()).unwrap();
    let show = |it: &crate::Lowered| {
        format!("-- {}\n{}\n", it.file.name(snapshot.db()), it.text.replace("; ", ";\n  "))
    };
    expected.assert_eq(&lowered.iter().map(show).collect::<String>());
}

#[test]
fn a_program_without_records_is_left_alone() {
    let source = "local record, match = {}, print\nmatch(type(record) == 'table', typeof(record))";
    check(&[("a.luau", source)], expect![""]);
}

#[test]
fn only_tests_that_a_record_could_change_are_rewritten() {
    check(
        &[
            ("a.luau", "record A()"),
            ("strings.luau", "return function(v) return type(v) == 'string', pairs(v) end"),
            ("own.luau", "local function type(v) return v end\nreturn type({}) == 'table'"),
            ("types.luau", "type function f(t) return if type(t) == 'table' then t else t end"),
            ("in/init.luau", "return function(v) return type(v) == 'table' end"),
            ("in/side/b.luau", "return typeof"),
            ("init.luau", "return record.fields"),
        ],
        expect![[r#"
            -- a.luau
            local _records = require("./luau_records");
              local A = setmetatable({}, {} :: { __call: (any) -> A, __name: "A" });
              A.__index = A;
              _records.declareRecord(A, "A()");
              type A = typeof(setmetatable({} :: {  }, A))
            -- in/init.luau
            local _records = require("./luau_records");
              return function(v) return _records.type(v) == 'table' end
            -- in/side/b.luau
            local _records = require("../../luau_records");
              return _records.typeof
            -- init.luau
            local _records = require("@self/luau_records");
              return _records.record.fields
        "#]],
    );
}

#[test]
fn an_imported_literal_becomes_the_instance() {
    let shapes = "export record Box<T = string> = { value: T, read id }\n\
        function Box:get(): T return self.value end";
    let main = "local Shapes = require('./shapes')\nlocal Box = Shapes.Box\nreturn Box { 1, 2 }";
    check(
        &[("shapes.luau", shapes), ("main.luau", main)],
        expect![[r#"
            -- shapes.luau
            local _records = require("./luau_records");
              local Box = {};
              Box.__index = Box;
              export type Box<T = string> = typeof(setmetatable({} :: { value: T, id: any }, Box));
              setmetatable(Box, {} :: { __call: <T>(any, { value: T }) -> Box<T>, __name: "Box" });
              _records.declareRecord(Box, "Box { value, const id }");
            function Box.get<T>(self: Box<T>): T return self.value end;
              return table.freeze({ Box = Box });
            -- main.luau
            local _records = require("./luau_records");
              local Shapes = require('./shapes');
              local _Box = _records.metatable(Shapes.Box);
            local Box = Shapes.Box
            return ((setmetatable({ value = 1, id = 2 }, _Box) :: any) :: Shapes.Box<any>)
        "#]],
    );
}

#[test]
fn match_and_with_cost_no_call() {
    let source = "record P(x: number, next: P?)\n\
        local function f(p: P?)\n\
        match p\n\
        case P(0, P { x }) then return x\n\
        case P { next } then return p with { x = 1 }\n\
        end\n\
        end";
    check(
        &[("a.luau", source)],
        expect![[r#"
        -- a.luau
        local _records = require("./luau_records");
          local P = setmetatable({}, {} :: { __call: (any, x: number, next: P?) -> P, __name: "P" });
          P.__index = P;
          _records.declareRecord(P, "P(x, next)");
          type P = typeof(setmetatable({} :: { x: number, next: P? }, P));
          local _P = _records.metatable(P);
        local function f(p: P?)
        do local p: any = p;
          local _shape = getmetatable(p);
        if _shape == P and p.x == 0 and getmetatable(p.next :: any) == P then local x = p.next.x;
          return x
        elseif _shape == P then local next = p.next;
          return ((if getmetatable(p :: any) == _P.__metatable then setmetatable({ x = 1, next = rawget(p :: any, "next"), }, _P) :: any else _records.with(p, "x", (1))) :: typeof(p))
        else error(_records.unmatched(p, 3), 0) end end
        end
    "#]],
    );
}

#[test]
fn read_fields_are_protected_unless_nothing_can_write_them() {
    let declaration = "record Id(read value: number)\nlocal id = Id(1)\n";
    let is_protected = |rest: &str| {
        let folder = paths::real(&std::env::temp_dir());
        let analysis = Analysis::new(&folder, Settings::default());
        let file = analysis.untitled("a.luau", &format!("--!strict\n{declaration}{rest}"));
        let lowered = crate::lower(&analysis.snapshot(), &[(file, Path::new("a.luau"))]).unwrap();
        lowered[0].text.contains("Id(const value)")
    };
    assert!(!is_protected("print(id.value)"));
    assert!(!is_protected("local ids = {}\nids[tostring(id.value)] = id"));
    assert!(is_protected("id.value = 2"));
    assert!(is_protected("local function set(to: any, key: string) to[key] = 2 end"));
    assert!(is_protected("return id"));
    assert!(is_protected("_G.id = id"));
}
