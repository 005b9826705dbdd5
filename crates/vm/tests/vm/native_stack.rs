//! No script takes much native stack, whether or not the compiler made the handlers' calls jumps. An
//! unoptimised build makes none, so there these tests are hardest.

use luau_check_vm::{Error, Value, Vm};

use crate::support::transcript;

fn run_on_stack_of(kib: usize, source: String) -> String {
    let run = move || {
        let mut vm = Vm::new();
        let apply = vm.function("apply", |vm, arguments| match arguments {
            [Value::Function(function)] => vm.call(function, &[]),
            _ => Err(Error::runtime("expected a function")),
        });
        vm.set_global("apply", apply);
        transcript(&mut vm, "test", &source)
    };
    std::thread::Builder::new().stack_size(kib << 10).spawn(run).unwrap().join().unwrap()
}

#[test]
fn code_of_any_length_and_shape_runs_on_a_small_stack() {
    let many = |piece: &str| piece.repeat(5000);
    for (source, expected) in [
        ("for _ = 1, 5000 do n += 1 end".to_owned(), 5000),
        ("for _, one in table.create(5000, 1) do n += one end".to_owned(), 5000),
        (many("n += 1 "), 5000),
        // Each jump passes over a stretch that would have had a checkpoint of its own.
        (format!("if n < 0 then {} end ", "n += 1 ".repeat(63)).repeat(1000) + "n += 1", 1),
        (many("n += math.abs(1) "), 5000),
        // A string leaves the fast path for code that is out of line, and jumps back.
        (many("n += math.abs('1') "), 5000),
        (many("for _ in {} do end n += 1 "), 5000),
        (format!("record Box(n) {}", many("n = Box(n + 1).n ")), 5000),
        (
            "local function f(k) return if k == 0 then 0 else f(k - 1) + 1 end n = f(5000)".into(),
            5000,
        ),
        ("local function f(k, ...) if k > 0 then f(k - 1) end end f(5000)".into(), 0),
        ("local function f(k) if k > 0 then pcall(f, k - 1) n += 1 end end f(5000)".into(), 5000),
        (
            format!(
                "local function f() {} end local g = coroutine.wrap(f) {}",
                many("coroutine.yield(1) "),
                many("n += g() ")
            ),
            5000,
        ),
    ] {
        let printed = run_on_stack_of(128, format!("local n = tonumber('0') {source} print(n)"));
        assert_eq!(printed, format!("{expected}\n"), "{source:.60}");
    }
}

#[test]
fn the_deepest_nesting_fits_the_default_stack_of_a_thread() {
    // What runs before a nested call must not stay on the stack below it, however long it is.
    for padding in [0, 1, 2, 3, 50] {
        let source = format!(
            "record Box(n)
            local function indexing() {0} return setmetatable({{}}, {{ __index = indexing }}).x end
            local function replacing() {0} string.gsub('a', '(a)', replacing) end
            local function sorting() {0} table.sort({{ 1, 2 }}, sorting) end
            local function showing() {0} return `{{setmetatable({{}}, {{ __tostring = showing }})}}` end
            local function iterating() {0} for _ in setmetatable({{}}, {{ __iter = iterating }}) do end end
            local function handling() {0} error(select(2, xpcall(error, handling))) end
            local function hosting() {0} apply(hosting) end
            for _, f in {{ indexing, replacing, sorting, showing, iterating, handling, hosting }} do
                print(xpcall(f, f))
            end",
            "local box = Box(0)".to_owned() + &" box = box with { n = 1 }".repeat(padding)
        );
        assert_eq!(run_on_stack_of(2048, source), "false\terror in error handling\n".repeat(7));
    }
}
