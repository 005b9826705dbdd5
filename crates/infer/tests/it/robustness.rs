//! Input that is broken or enormous ends in diagnostics, never in a panic or a hang.

use crate::{all_cases, check, codes};

fn on_worker_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(hir::STACK_SIZE).spawn(test).unwrap().join().unwrap();
}

fn lines(count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|previous| line(previous, previous + 1) + "\n").collect()
}

#[test]
fn shuffled_programs_are_checked_the_same_way_twice() {
    let rounds = std::env::var("LUAU_CHECK_ROUNDS").map_or(400, |it| it.parse().unwrap());
    on_worker_stack(move || {
        let files = all_cases().into_iter().filter(|path| path.is_file());
        let texts: Vec<_> = files.map(|path| std::fs::read_to_string(path).unwrap()).collect();
        for seed in 0..rounds {
            let mut random = fastrand::Rng::with_seed(seed);
            let text = &texts[random.usize(..texts.len())];
            let is_separator = |c: char| !c.is_alphanumeric();
            let mut words: Vec<_> = text.split_inclusive(is_separator).collect();
            for _ in 0..random.usize(1..40) {
                let target = random.usize(..words.len());
                // A word that ends alike keeps most of the program parsing.
                let mut sources = (0..20).map(|_| words[random.usize(..words.len())]);
                let source = sources.find(|it| it.chars().last() == words[target].chars().last());
                words[target] = source.unwrap_or("");
            }
            let text = words.concat();
            let first = std::panic::catch_unwind(|| check(&text, 1, &[]));
            let first = first.unwrap_or_else(|_| panic!("seed {seed}:\n{text}"));
            assert_eq!(first, check(&text, 1, &[]), "seed {seed}");
            assert!(first.diagnostics.iter().all(|it| usize::from(it.range.end()) <= text.len()));
        }
    });
}

#[test]
fn a_type_that_doubles_on_each_line_is_never_unfolded_whole() {
    let aliases = lines(60, |a, b| format!("type T{b} = {{ left: T{a}, right: T{a} }}"));
    let text = format!("type T0 = number\n{aliases}local x: T60\nlocal text: string = x");
    assert_eq!(codes(&check(&text, 1, &[])), ["type-mismatch"]);

    let values = lines(60, |a, b| format!("local v{b} = {{ left = v{a}, right = v{a} }}"));
    let text = format!("local v0 = 1\n{values}local text: string = v60\nreturn v60");
    assert_eq!(codes(&check(&text, 1, &[])), ["type-mismatch"]);
}

#[test]
fn past_a_limit_the_rest_of_the_file_is_still_checked() {
    on_worker_stack(|| {
        let aliases = lines(60, |a, b| format!("type T{b}<X> = T{a}<T{a}<X>>"));
        let uses = "local x: T60<number>\nlocal y: T60<string> = x\nprint(missing)";
        let checked = check(&format!("type T0<X> = {{ X }}\n{aliases}{uses}"), 1, &[]);
        assert_eq!(codes(&checked), ["too-complex", "unknown-global"]);
    });
}

#[test]
fn nested_second_readings_do_not_multiply() {
    on_worker_stack(|| {
        let call = format!("{}1{}", "id(".repeat(200), ")".repeat(200));
        let text = format!("local function id<T>(x: T): T return x end\nlocal s: string = {call}");
        assert_eq!(codes(&check(&text, 1, &[])), ["type-mismatch"]);

        let open = "while x do local y = nil ".repeat(100);
        let text = format!("local x = 1\n{open}x = {{ x }} y = 1 {}", "end ".repeat(100));
        assert_eq!(codes(&check(&text, 1, &[])), [""; 0]);
    });
}

#[test]
fn long_unions_and_long_lists_are_checked_in_full() {
    let members = lines(2000, |n, _| format!("| {{ kind: 'k{n}', value{n}: number }}"));
    let rows = lines(2000, |n, _| format!("{{ kind = 'k{n}', value{n} = {n} }},"));
    let text =
        format!("type Row =\n{members}local rows: {{ Row }} = {{\n{rows}{{ kind = 'k7' }} }}");
    assert_eq!(codes(&check(&text, 1, &[])), ["missing-field"]);
}

#[test]
fn a_long_chain_of_tag_tests_narrows_each_arm_and_what_is_left() {
    let members = lines(300, |n, _| format!("| {{ kind: 'k{n}', value{n}: number }}"));
    let arms = lines(298, |_, n| format!("elseif row.kind == 'k{n}' then print(row.value{n} + 1)"));
    let text = format!(
        "local function show(row:\n{members})\nif row.kind == 'k0' then print(row.value1)\n{arms}\
         else print(row.value299) end\nprint(row.value299)\nend"
    );
    assert_eq!(codes(&check(&text, 1, &[])), ["unknown-field"; 2]);
}
