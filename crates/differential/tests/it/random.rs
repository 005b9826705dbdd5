//! Seeded random programs. `SEEDS=5000` tries more of them, and a failure prints its program.

use crate::generate::{Intent, generate};
use crate::program::Program;

pub fn seeds(default: u64) -> std::ops::Range<u64> {
    0..std::env::var("SEEDS").map_or(default, |count| count.parse().expect("SEEDS is a number"))
}

pub fn listing(seed: u64, files: &[(&str, String)]) -> String {
    let file = |(name, text): &(&str, String)| format!("-- {name}\n{text}");
    format!("seed {seed}\n{}", files.iter().map(file).collect::<String>())
}

#[test]
fn sound_programs_are_accepted_and_print_the_same_on_both_vms() {
    for seed in seeds(100) {
        let files = generate(seed, Intent::Sound);
        let (program, listing) = (Program::of(&files), listing(seed, &files));
        assert_eq!(program.errors(), [""; 0], "{listing}");
        assert_ne!(program.agreed_output(&listing), "", "{listing}");
    }
}

#[test]
fn a_program_that_the_checker_accepts_never_raises() {
    // A fault can make a metamethod call itself, and the VM needs room to notice.
    let thread = std::thread::Builder::new().stack_size(analysis::STACK_SIZE);
    thread.spawn(try_faulty_programs).unwrap().join().unwrap();
}

fn try_faulty_programs() {
    let (mut accepted, mut raised) = (0, 0);
    let seeds = seeds(500);
    for seed in seeds.clone() {
        let files = generate(seed, Intent::Faulty);
        let program = Program::of(&files);
        let (is_accepted, error) = (program.errors().is_empty(), program.run().error);
        // No type rules out endless recursion.
        let error =
            error.filter(|it| !it.contains("stack overflow") && !it.contains("limit exceeded"));
        assert!(!is_accepted || error.is_none(), "{}{error:?}", listing(seed, &files));
        accepted += u64::from(is_accepted);
        raised += u64::from(error.is_some());
    }
    // Otherwise the faults are harmless, or the checker refuses everything, and this proves nothing.
    println!("of {} programs, {accepted} were accepted and {raised} raised", seeds.end);
    assert!(accepted > seeds.end / 20 && raised > seeds.end / 5);
}
