//! Large module graphs, and threads.

use crate::support::*;

const CHAIN: usize = 5000;

/// `m0` requires `m1`, and so on up to a module with the text `last`.
fn chain(last: &str) -> Project {
    let project = Project::new(&[STRICT, (&format!("m{CHAIN}.luau"), last)]);
    (0..CHAIN).for_each(|n| {
        project.write(&format!("m{n}.luau"), format!("return require('./m{}')", n + 1))
    });
    project
}

#[test]
fn a_long_chain_of_requires_is_followed_to_its_end() {
    assert_eq!(chain(FAULTY).error_lines("m0.luau"), [format!("m{CHAIN}.luau:2")]);
}

#[test]
fn a_long_cycle_has_a_short_message() {
    let outcome =
        chain(&format!("return require('./m{}')", CHAIN - 299)).run("--formatter=plain m0.luau");
    assert_eq!(outcome.stdout.lines().count(), 300);
    assert!(outcome.stdout.lines().all(|line| line.len() < 400 && line.contains("(284 more)")));
}

#[test]
fn the_report_is_the_same_for_any_number_of_threads_and_order_of_paths() {
    const MODULES: usize = 120;
    let project = Project::new(&[STRICT]);
    for n in 0..MODULES {
        // Mostly downwards, with some cycles and a fault in each module.
        let other = if n % 17 == 0 { n * 7 % MODULES } else { n / 3 };
        let source = format!(
            "local a, b = require('./m{}'), require('./m{other}')\nlocal wrong: string = a.count\n\
            return {{ count = {n}, b = b, wrong = wrong, missing = require('./absent') }}\n",
            n / 2
        );
        project.write(&format!("m{n}.luau"), source);
    }
    let serial = project.run("-j1");
    assert!(serial.stdout.contains("require-cycle"), "{serial:?}");
    let backwards: String = (0..MODULES).rev().map(|n| format!(" m{n}.luau")).collect();
    for arguments in ["-j2".to_owned(), "-j16".to_owned(), format!("-j3{backwards}")] {
        assert_eq!(project.run(&arguments), serial);
    }
}
