//! Runs a script and collects what it prints.

use std::cell::RefCell;
use std::rc::Rc;

use expect_test::Expect;
use luau_check_vm::Vm;

/// What the script prints, followed by its error if it has one.
pub fn transcript(vm: &mut Vm, name: &str, source: &str) -> String {
    let printed = Rc::new(RefCell::new(Vec::new()));
    let sink = printed.clone();
    vm.on_print(move |line| {
        sink.borrow_mut().extend_from_slice(line);
        Ok(())
    });
    let outcome = vm.load(name, source).and_then(|script| vm.call(&script, &[]));
    let mut text = String::from_utf8_lossy(&printed.take()).into_owned();
    text.extend(outcome.err().map(|error| format!("{:?}: {error}\n", error.kind)));
    text
}

pub fn stressed() -> Vm {
    let mut vm = Vm::new();
    vm.collect_at_every_allocation();
    vm
}

/// Runs the script both as usual and with a collection at every allocation.
pub fn check(source: &str, expected: Expect) {
    let usual = transcript(&mut Vm::new(), "test", source);
    expected.assert_eq(&usual);
    assert_eq!(transcript(&mut stressed(), "test", source), usual, "when always collecting");
}

/// For a script that allocates too much to collect every time.
pub fn check_heavy(source: &str, expected: Expect) {
    expected.assert_eq(&transcript(&mut Vm::new(), "test", source));
}
