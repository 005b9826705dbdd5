//! No script takes much native stack, whether or not the compiler made the handlers' calls jumps. An
//! unoptimised build makes none, so there these tests are hardest.

use luau_check_vm::Vm;

use crate::support::transcript;

fn run_on_stack_of(kib: usize, source: String) -> String {
    let run = move || transcript(&mut Vm::new(), "test", &source);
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
        (format!("if n < 0 then {} end ", "n += 1 ".repeat(70)).repeat(1000) + "n += 1", 1),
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
    // What comes before the nested call is still on the stack below it, unless a checkpoint has
    // just been passed. So every amount up to the distance between two is tried.
    for padding in [0, 1, 2, 3, 60] {
        let source = format!(
            "-- Each of these calls itself from Rust.
            local function indexing(n) n = 0 {0} return setmetatable({{}}, {{ __index = indexing }}).x end
            local function replacing(n) n = 0 {0} string.gsub('a', '(a)', replacing) end
            local function sorting(n) n = 0 {0} table.sort({{ 1, 2 }}, sorting) end
            local function showing(n) n = 0 {0} return `{{setmetatable({{}}, {{ __tostring = showing }})}}` end
            local function handling(n) n = 0 {0} error(select(2, xpcall(error, handling))) end
            for _, f in {{ indexing, replacing, sorting, showing, handling }} do print(xpcall(f, f)) end",
            "n += 1 ".repeat(padding)
        );
        assert_eq!(run_on_stack_of(2048, source), "false\terror in error handling\n".repeat(5));
    }
}
