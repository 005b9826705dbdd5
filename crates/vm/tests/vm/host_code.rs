//! The host's own code runs inside the VM: destructors, conversions and functions. Whatever it
//! does, with a second `Vm` or by panicking, the heap stays whole.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use luau_check_vm::{Error, Value, Vm};

use crate::support::{stressed, transcript};

struct OnDrop<F: FnMut()>(F);

impl<F: FnMut()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        self.0();
    }
}

/// Becomes a value only when the VM asks.
struct Lazy<F>(F);

impl<F: FnOnce() -> Value> From<Lazy<F>> for Value {
    fn from(lazy: Lazy<F>) -> Value {
        lazy.0()
    }
}

/// Another handle on the same state, taken out of a host function.
fn second_handle(vm: &mut Vm) -> Vm {
    let taken = Rc::new(Cell::new(None));
    let slot = taken.clone();
    let take = vm.function("take", move |vm, _| {
        slot.set(Some(std::mem::take(vm)));
        Ok(Vec::new())
    });
    vm.call(&take, &[]).unwrap();
    taken.take().unwrap()
}

/// Collects, and then uses whatever small blocks that freed.
fn churn(vm: &mut Vm) {
    let source = "collectgarbage() local t = {} for n = 1, 5000 do t[n] = { `filler {n}` } end";
    assert_eq!(transcript(vm, "test", source), "");
}

fn panic_message<T>(work: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(work)).err().expect("it panics");
    let text = payload.downcast_ref::<&str>().map(ToString::to_string);
    text.or(payload.downcast_ref::<String>().cloned()).unwrap()
}

#[test]
fn each_destructor_runs_once_though_one_panics() {
    let (mut vm, dropped) = (Vm::new(), Rc::new(RefCell::new(Vec::new())));
    for name in ["before", "panics", "after"] {
        let dropped = dropped.clone();
        let destructor = move || {
            dropped.borrow_mut().push(name);
            assert!(name != "panics", "from the destructor");
        };
        vm.userdata(OnDrop(destructor), None);
    }
    let message = panic_message(|| transcript(&mut vm, "test", "collectgarbage()"));
    assert_eq!(message, "from the destructor");
    assert_eq!(*dropped.borrow(), ["before", "panics"]);
    drop(vm);
    assert_eq!(*dropped.borrow(), ["before", "panics", "after"]);
}

#[test]
fn what_a_destructor_allocates_survives() {
    let mut vm = Vm::new();
    let (mut second, kept) = (second_handle(&mut vm), vm.table());
    let target = kept.clone();
    let destructor = move || {
        let list = second.list(&["made late".into()]);
        second.set(&target, "list", list).unwrap();
    };
    vm.userdata(OnDrop(destructor), None);
    churn(&mut vm);
    let Value::Table(list) = vm.get(&kept, "list") else { panic!("the destructor has run") };
    assert_eq!(vm.entries(&list), [(1.0.into(), "made late".into())]);
}

#[test]
fn a_destructor_may_make_host_objects_of_its_own() {
    let (mut vm, witness) = (stressed(), Rc::new(()));
    let (mut second, held) = (second_handle(&mut vm), witness.clone());
    let destructor = OnDrop(move || drop(second.userdata(held.clone(), None)));
    // A function's captures are dropped in the same way as userdata.
    vm.function("owner", move |_, _| Ok(vec![(size_of_val(&destructor) as f64).into()]));
    assert_eq!(transcript(&mut vm, "test", "collectgarbage() collectgarbage()"), "");
    assert_eq!(Rc::strong_count(&witness), 1);
}

#[test]
fn a_destructor_cannot_run_code() {
    let mut vm = Vm::new();
    let (mut second, script) = (second_handle(&mut vm), vm.load("test", "").unwrap());
    let refusal = Rc::new(Cell::new(String::new()));
    let seen = refusal.clone();
    vm.userdata(OnDrop(move || seen.set(panic_message(|| second.call(&script, &[])))), None);
    churn(&mut vm);
    assert_eq!(refusal.take(), "this VM is in the middle of another call");
}

#[test]
fn a_refused_call_leaves_the_rightful_handle_working() {
    let mut vm = Vm::new();
    let (mut second, script) = (second_handle(&mut vm), vm.load("test", "return 1").unwrap());
    panic_message(|| second.call(&script, &[]));
    assert_eq!(vm.call(&script, &[]).unwrap(), [1.0.into()]);
}

#[test]
fn a_conversion_that_collects_frees_no_key() {
    let mut vm = Vm::new();
    let (mut second, table) = (second_handle(&mut vm), vm.table());
    let collecting = |vm: &mut Vm| {
        churn(vm);
        Value::Bool(true)
    };
    second.set(&table, "a new key", Lazy(|| collecting(&mut vm))).unwrap();
    assert_eq!(vm.entries(&table), [("a new key".into(), true.into())]);
    second.set_global("a_new_global", Lazy(|| collecting(&mut vm)));
    assert_eq!(transcript(&mut vm, "test", "print(a_new_global)"), "true\n");
}

#[test]
fn a_replaced_printer_may_use_the_vm_as_it_is_dropped() {
    let (mut vm, printed) = (Vm::new(), Rc::new(Cell::new(0)));
    let (mut second, count) = (second_handle(&mut vm), printed.clone());
    let destructor = OnDrop(move || {
        let count = count.clone();
        second.on_print(move |line| {
            count.set(line.len());
            Ok(())
        });
    });
    vm.on_print(move |_| Err(std::io::Error::other(size_of_val(&destructor).to_string())));
    vm.on_print(|_| Ok(()));
    let script = vm.load("test", "print('four')").unwrap();
    vm.call(&script, &[]).unwrap();
    assert_eq!(printed.get(), 5);
}

#[test]
fn a_script_does_not_go_on_after_a_panic_that_a_host_function_caught() {
    let mut vm = Vm::new();
    let fail = vm.function("fail", |_, _| panic!("from the host"));
    let shield = vm.function("shield", |vm, arguments| match arguments {
        [Value::Function(work)] => Ok(vec![panic_message(|| vm.call(work, &[])).into()]),
        _ => Err(Error::runtime("expected a function")),
    });
    vm.set_global("fail", fail);
    vm.set_global("shield", shield);
    let source = "shield(function() fail() print('went on') end)";
    let message = panic_message(|| transcript(&mut vm, "test", source));
    assert_eq!(message, "this VM cannot go on after a panic");
}
