//! Seeded string patterns, sound and malformed, give the same results and errors on both VMs.

use std::cell::RefCell;
use std::rc::Rc;

use crate::program::official_vm;
use crate::random::seeds;

const SCRIPT: &str = include_str!("patterns.luau");

fn ours(seed: u64) -> String {
    let (mut vm, printed) = (vm::Vm::new(), Rc::new(RefCell::new(Vec::new())));
    let sink = printed.clone();
    vm.on_print(move |line| std::io::Write::write_all(&mut *sink.borrow_mut(), line));
    let script = vm.load("patterns", SCRIPT).unwrap();
    vm.call(&script, &[(seed as f64).into()]).unwrap();
    String::from_utf8(printed.take()).unwrap()
}

fn official(seed: u64) -> String {
    let (lua, printed) = official_vm(1);
    lua.load(SCRIPT).set_name("=patterns").call::<()>(seed as f64).unwrap();
    printed.take()
}

#[test]
fn patterns_match_and_raise_as_in_luau() {
    let mut all = String::new();
    for seed in seeds(10) {
        let (ours, official) = (ours(seed), official(seed));
        let mut lines = ours.lines().zip(official.lines());
        assert_eq!(lines.find(|(ours, official)| ours != official), None, "seed {seed}");
        assert_eq!(ours, official, "seed {seed}");
        all += &ours;
    }
    // Otherwise the script has stopped reaching that case.
    for outcome in [
        "find true 1",
        "find true nil",
        "ends with '%'",
        "missing ']'",
        "missing arguments to '%b'",
        "missing '[' after '%f'",
        "invalid pattern capture",
        "unfinished capture",
        "too many captures",
        "invalid capture index %1",
        "invalid use of '%'",
        "pattern too complex",
    ] {
        assert!(all.contains(outcome), "{outcome}");
    }
}
