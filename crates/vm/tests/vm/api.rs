//! What a host can do.

use std::rc::Rc;

use luau_check_vm::{Error, ErrorKind, Limits, Value, Vm};

use crate::support::{stressed, transcript};

fn evaluate(vm: &mut Vm, source: &str, arguments: &[Value]) -> Result<Vec<Value>, Error> {
    vm.load("test", source).and_then(|script| vm.call(&script, arguments))
}

#[test]
fn values_cross_in_both_directions() {
    let mut vm = stressed();
    let list = vm.list(&["kept".into()]);
    let values = [
        Value::Nil,
        true.into(),
        1.5.into(),
        Value::Integer(-1),
        Value::Vector([1.0, 2.0, 3.0]),
        (&b"\xff\0"[..]).into(),
        list.clone().into(),
    ];
    assert_eq!(evaluate(&mut vm, "collectgarbage() return ...", &values).unwrap(), values);
    vm.set(&list, "key", 2.0).unwrap();
    assert_eq!(vm.entries(&list), [(1.0.into(), "kept".into()), ("key".into(), 2.0.into())]);
    vm.freeze(&list);
    assert_eq!(
        vm.set(&list, 1.0, false).unwrap_err().message,
        "attempt to modify a readonly table"
    );

    let record = evaluate(&mut vm, "record Box(value) return Box({ 7 })", &[]).unwrap();
    assert_eq!(vm.type_of(&record[0]), "$Box");
    assert_eq!(evaluate(&mut vm, "return (...).value[1]", &record).unwrap(), [7.0.into()]);
}

#[test]
fn userdata_has_its_metamethods_and_is_dropped_when_unreachable() {
    let mut vm = stressed();
    let metatable = vm.table();
    let size = vm.function("size", |_, arguments| match arguments {
        [Value::Userdata(it), _] => Ok(vec![it.get::<Rc<f64>>().map(|size| **size).into()]),
        _ => Err(Error::runtime("no size")),
    });
    vm.set(&metatable, "__index", size).unwrap();
    vm.set(&metatable, "__type", "Thing").unwrap();
    let data = Rc::new(4.0);
    let thing = vm.userdata(data.clone(), Some(&metatable)).into();
    let results = evaluate(&mut vm, "local it = ... return it.size, typeof(it)", &[thing]);
    assert_eq!(results.unwrap(), [4.0.into(), "Thing".into()]);
    assert_eq!(Rc::strong_count(&data), 2);
    evaluate(&mut vm, "collectgarbage()", &[]).unwrap();
    assert_eq!(Rc::strong_count(&data), 1);
}

#[test]
fn a_host_function_calls_back_and_passes_errors_on() {
    let mut vm = stressed();
    let apply = vm.function("apply", |vm, arguments| match arguments {
        [Value::Function(function), rest @ ..] => vm.call(function, rest),
        _ => Err(Error::runtime("expected a function")),
    });
    vm.set_global("apply", apply);
    let source = "print(apply(apply, select, 2, 'a', 'b'))
        print(pcall(apply, function() error('inner') end))
        print(pcall(coroutine.wrap(apply), coroutine.yield))
        apply()";
    assert_eq!(
        transcript(&mut vm, "test", source),
        "b\nfalse\ttest:2: inner\nfalse\tattempt to yield across metamethod/C-call boundary\n\
         Runtime: test:4: expected a function\n"
    );
    vm.set_limits(Limits { steps: Some(100), ..Limits::default() });
    let endless = evaluate(&mut vm, "pcall(apply, function() while true do end end)", &[]);
    assert_eq!(endless.unwrap_err().kind, ErrorKind::StepLimit);
}

#[test]
fn an_error_has_its_position_and_traceback() {
    let mut vm = Vm::new();
    let error =
        evaluate(&mut vm, "local function fail()\nerror('no')\nend\nfail()", &[]).unwrap_err();
    assert_eq!(error.message, "test:2: no");
    assert_eq!(error.traceback, "[C] function error\ntest:2 function fail\ntest:4\n");
    let mut message = |source| evaluate(&mut vm, source, &[]).unwrap_err().message;
    assert_eq!(message("error({})"), "error raised with a value of type table");
    assert_eq!(
        message("error(setmetatable({}, { __tostring = function() return 'mine' end }))"),
        "mine"
    );
    assert_eq!(message("coroutine.yield()"), "test:1: attempt to yield from outside a coroutine");
    assert_eq!(message("require('./other')"), "test:1: require is not available here");
    assert_eq!(vm.load("test", "\nlocal").unwrap_err().kind, ErrorKind::Syntax);
}

#[test]
fn a_standard_global_can_be_replaced_or_removed() {
    let mut vm = Vm::new();
    let kind = vm.function("type", |_, _| Ok(vec!["replaced".into()]));
    vm.set_global("type", kind);
    vm.set_global("os", Value::Nil);
    assert_eq!(transcript(&mut vm, "test", "print(type(1), os)"), "replaced\tnil\n");
}

#[test]
fn one_function_of_a_module_runs_in_a_given_environment() {
    let text = "local broken = = 1\ntype function Twice(n)\n\treturn n * factor, math\nend";
    let module = hir::lower(&syntax::parse(text));
    let (twice, _) = module.functions.iter().find(|&(id, _)| id != module.root).unwrap();
    let chunk = luau_check_vm::compile_function(&module, text, twice).unwrap();
    let mut vm = stressed();
    let environment = vm.table();
    vm.set(&environment, "factor", 2.0).unwrap();
    let function = vm.load_chunk("test", &chunk, Some(&environment)).unwrap();
    assert_eq!(vm.call(&function, &[4.0.into()]).unwrap(), [8.0.into(), Value::Nil]);
    assert!(vm.call(&function, &[]).unwrap_err().message.starts_with("test:3: "));
}

#[test]
#[should_panic = "this handle belongs to another VM"]
fn a_handle_works_only_with_its_own_vm() {
    let table = Vm::new().table();
    Vm::new().get(&table, "key");
}

#[test]
#[should_panic = "this VM is in the middle of another call"]
fn a_vm_taken_out_of_a_host_function_cannot_run_code() {
    let (mut vm, taken) = (Vm::new(), Rc::new(std::cell::Cell::new(Vm::new())));
    let slot = taken.clone();
    let take = vm.function("take", move |vm, _| {
        slot.set(std::mem::take(vm));
        Ok(Vec::new())
    });
    vm.call(&take, &[]).unwrap();
    taken.take().call(&take, &[]).ok();
}
