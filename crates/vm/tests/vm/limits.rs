//! A script that runs away is stopped, and never takes the process with it.

use std::time::Duration;

use expect_test::expect;
use luau_check_vm::{ErrorKind, Limits, Vm};

use crate::support::{check_heavy, transcript};

fn stopped_by(limits: Limits, source: &str) -> ErrorKind {
    let mut vm = Vm::new();
    vm.set_limits(limits);
    let script = vm.load("test", source).unwrap();
    vm.call(&script, &[]).expect_err(source).kind
}

const ENDLESS: &[&str] = &[
    "while true do end",
    "repeat continue until false",
    "for _ = 1, math.huge do end",
    "for _ in math.abs, 1 do end",
    "local function both(n) if n > 0 then both(n - 1) both(n - 1) end end both(100)",
    "while true do pcall(function() while true do end end) end",
    "while true do xpcall(error, function() while true do end end) end",
    "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
    "table.sort({ 1, 2 }, function() while true do end end)",
    "string.find(('a'):rep(60), ('a*'):rep(30) .. 'b')",
    "local s = ('x'):rep(1e6) while true do local _ = s:lower() < s end",
];

#[test]
fn steps_run_out_wherever_they_are_spent() {
    for source in ENDLESS {
        let limits = Limits { steps: Some(20_000), ..Limits::default() };
        assert_eq!(stopped_by(limits, source), ErrorKind::StepLimit, "{source}");
    }
}

#[test]
fn time_runs_out_wherever_it_is_spent() {
    for source in ENDLESS.iter().chain(&["string.rep('x', 1e9)"]) {
        let limits = Limits { time: Some(Duration::from_millis(1)), ..Limits::default() };
        assert_eq!(stopped_by(limits, source), ErrorKind::TimeLimit, "{source}");
    }
}

#[test]
fn a_step_limit_stops_at_the_same_place_every_time() {
    let run = || {
        let mut vm = Vm::new();
        vm.set_limits(Limits { steps: Some(10_000), ..Limits::default() });
        transcript(&mut vm, "test", "for n = 1, math.huge do if n > 9998 then print(n) end end")
    };
    assert_eq!(run(), "9999\n10000\nStepLimit: step limit exceeded\n");
}

#[test]
fn memory_runs_out_however_it_is_taken() {
    for source in [
        "local t = {} while true do t[#t + 1] = {} end",
        "local t = {} for n = 1, math.huge do t[-n] = n end",
        "local s = 'x' while true do s ..= s end",
        "local s = 'x' while true do s = `{s}{s}` end",
        "record Link(next) local last while true do last = Link(last) end",
        "local t = {} while true do table.insert(t, coroutine.create(print)) end",
        "local t = {} while true do table.insert(t, loadstring('return 1')) end",
        "local function deep(...) deep(1, ...) end deep()",
        "pcall(string.rep, 'x', 1e9)",
        "pcall(table.create, 1e7)",
        "pcall(buffer.create, 1e9)",
        "pcall(string.pack, 'c1000000000', '')",
        "pcall(table.concat, table.create(1e4, ('x'):rep(1e5)))",
        "local s = ('x'):rep(1e5) pcall(string.gsub, s, '.', s)",
        "pcall(string.match, '', ('.'):rep(1e5))",
        "pcall(string.split, ('x'):rep(5e5), '')",
    ] {
        let limits = Limits { memory: Some(1 << 20), ..Limits::default() };
        assert_eq!(stopped_by(limits, source), ErrorKind::MemoryLimit, "{source}");
    }
}

#[test]
fn garbage_does_not_count_against_the_memory_limit() {
    let mut vm = Vm::new();
    vm.set_limits(Limits { memory: Some(1 << 20), ..Limits::default() });
    let source = "for n = 1, 300 do local t = { buffer.create(1e5) } t.cycle = t end print('done')";
    assert_eq!(transcript(&mut vm, "test", source), "done\n");
}

#[test]
fn a_vm_works_again_after_a_limit() {
    let mut vm = Vm::new();
    vm.set_limits(Limits { steps: Some(100), ..Limits::default() });
    let endless = "coroutine.wrap(function() while true do end end)()";
    assert_eq!(transcript(&mut vm, "test", endless), "StepLimit: step limit exceeded\n");
    vm.set_limits(Limits::default());
    assert_eq!(transcript(&mut vm, "test", "print(pcall(error, 'caught'))"), "false\tcaught\n");
}

#[test]
fn runaway_recursion_is_an_error_that_can_be_caught() {
    check_heavy(
        "local function try(f) print((select(2, pcall(f)):gsub('.*: ', ''))) end
        local function plain() plain() end
        local function protected() error(select(2, pcall(protected)), 0) end
        local function indexing() return setmetatable({}, { __index = indexing }).x end
        local function showing() return tostring(setmetatable({}, { __tostring = showing })) end
        local function replacing() string.gsub('a', 'a', replacing) end
        local function sorting() table.sort({ 1, 2 }, sorting) end
        local function resuming() coroutine.wrap(resuming)() end
        for _, f in { plain, protected, indexing, showing, replacing, sorting, resuming } do try(f) end
        print(xpcall(plain, function(message) return #debug.traceback(message) > 20000 end))
        print(xpcall(plain, plain))
        print(select('#', pcall(unpack(table.create(5000, pcall)))))
        local function depth(n) return if n == 0 then 0 else 1 + depth(n - 1) end
        collectgarbage()
        print(depth(19000))",
        expect![[r#"
            stack overflow
            stack overflow
            C stack overflow
            C stack overflow
            C stack overflow
            C stack overflow
            C stack overflow
            false	true
            false	error in error handling
            5001
            19000
        "#]],
    );
}

#[test]
fn long_chains_of_objects_are_collected_without_recursion() {
    check_heavy(
        "local last
        for _ = 1, 200000 do local previous = last last = { function() return previous end } end
        collectgarbage()
        local full = gcinfo()
        last = nil
        collectgarbage()
        print(gcinfo() < full / 20)",
        expect![[r#"
            true
        "#]],
    );
}

#[test]
fn a_large_table_keeps_all_that_it_holds_strongly() {
    check_heavy(
        "for _, mode in { 'none', 'k', 'v' } do
            local large, held = setmetatable({}, { __mode = mode }), {}
            for n = 1, 1500 do
                held[n] = { n }
                large[n], large[-n], large[{}] = if n % 2 == 0 then held[n] else { n }, { n }, held[n]
            end
            collectgarbage()
            for _ = 1, 10000 do table.insert(held, { 0 }) end
            local count, sum = 0, 0
            for _, value in large do count += 1 sum += value[1] end
            print(mode, count, sum)
        end",
        expect![[r#"
            none	4500	3377250
            k	3000	2251500
            v	2250	1689000
        "#]],
    );
}

#[test]
fn what_a_table_has_outgrown_is_freed_without_a_collection() {
    check_heavy(
        "-- With this much alive, no collection is due for a while.
        local ballast = buffer.create(64e6)
        collectgarbage()
        local before, list, map = gcinfo(), {}, {}
        for n = 1, 2 ^ 17 do list[n] = n end
        local copy = table.clone(list)
        for n = 1, 2 ^ 16 do map[-n] = n end
        print((gcinfo() - before) // 1024, #list, #copy, map[-1], buffer.len(ballast))",
        expect![[r#"
            6	131072	131072	1	64000000
        "#]],
    );
}

#[test]
fn the_deepest_and_longest_source_compiles() {
    let nested = |open: &str, close: &str| format!("{}1{}", open.repeat(900), close.repeat(900));
    let source = format!(
        "local function id(x) return x end
        local rows = {{ {} }}
        print(#rows, rows[30000].id, #{}, {}, {}, #({}id('x')))",
        "{ id = id(7), name = 'row' },".repeat(30_000),
        nested("{ 1, 2, 3, 4, 5, 6, ", "}"),
        nested("(", ")"),
        nested("id(1) + ", ""),
        "id('x') .. ".repeat(900),
    );
    let run = move || transcript(&mut Vm::new(), "test", &source);
    let thread = std::thread::Builder::new().stack_size(syntax::STACK_SIZE).spawn(run);
    assert_eq!(thread.unwrap().join().unwrap(), "30000\t7\t7\t1\t901\t901\n");
}

#[test]
fn a_record_of_six_fields_takes_112_bytes() {
    check_heavy(
        "record Six(a, b, c, d, e, previous)
        collectgarbage()
        local before, last = gcinfo(), nil
        for n = 1, 20000 do last = Six(n, n, n, n, n, last) end
        collectgarbage()
        print(math.round((gcinfo() - before) * 1024 / 20000))",
        expect![[r#"
            112
        "#]],
    );
}
