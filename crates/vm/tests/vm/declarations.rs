//! The checker's declarations of the standard library and the VM's library name the same things.

use std::collections::BTreeSet;

use hir::{StmtKind, TypeRefKind};
use luau_check_vm::{Value, Vm};

const DECLARATIONS: &str = include_str!("../../../infer/src/stdlib.d.luau");

fn declared() -> BTreeSet<String> {
    let module = hir::lower(&syntax::parse(DECLARATIONS));
    let mut names = BTreeSet::new();
    for statement in module.stmts.values() {
        let StmtKind::Declare { name, ty } = statement.kind else { continue };
        names.insert(name.name.to_string());
        if let TypeRefKind::Table(library) = &module[ty].kind {
            names.extend(library.props.iter().map(|it| format!("{}.{}", name.name, it.ident.name)));
        }
    }
    names
}

fn implemented() -> BTreeSet<String> {
    let vm = Vm::new();
    let mut names = BTreeSet::new();
    for (global, value) in vm.entries(&vm.globals()) {
        let global = global.as_str().unwrap();
        names.insert(global.to_owned());
        if let Value::Table(library) = value
            && library != vm.globals()
        {
            let members = vm.entries(&library).into_iter();
            names.extend(members.map(|(name, _)| format!("{global}.{}", name.as_str().unwrap())));
        }
    }
    names
}

#[test]
fn declared_and_implemented_names_agree() {
    let (declared, implemented) = (declared(), implemented());
    let only_declared: Vec<_> = declared.difference(&implemented).collect();
    let only_implemented: Vec<_> = implemented.difference(&declared).collect();
    assert!(
        declared == implemented,
        "declared: {only_declared:?}, implemented: {only_implemented:?}"
    );
}
