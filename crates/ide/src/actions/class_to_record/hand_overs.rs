//! Calls that give an instance to code that cannot be read, which may need a table.

use hir::*;
use types::Kinds;

use super::instances::Instances;
use crate::semantics::{bare, local_of};
use crate::value_flow::library_function;

/// The checks of TestEZ and Jest that only compare their subject.
const IDENTITY_MATCHERS: [&str; 6] =
    ["ok", "equal", "toBe", "toBeDefined", "toBeNil", "toBeTruthy"];

/// An instance may go to a function that is followed, or to a parameter that has a type.
pub fn check(user: &Instances<'_>, id: ExprId, call: &Call) -> Result<(), String> {
    let (sema, marks, module) = (user.sema, user.marks, &*user.sema.module);
    // What a library gives to its user's callback is as far out of sight as what it returns.
    let callee = if library_function(module, call).is_some() {
        call.args.first()
    } else {
        Some(&call.callee)
    };
    let callback = callee.filter(|_| call.method.is_none()).and_then(|&it| local_of(module, it));
    if marks.flow.is_followed(sema.file, id)
        || callback.is_some_and(|it| marks.flow.is_users(sema.file, it))
    {
        return Ok(());
    }
    if call.method.is_some_and(|it| &*it.name == "UpdateAsync")
        && call.args.iter().any(|&it| marks.is_returned_by(user.objects(it)))
    {
        return Err("returns an instance to `UpdateAsync`, which stores only tables".to_owned());
    }
    // The host or a package may walk a table to encode it. A callback gets it to use its parts.
    let may_walk = call.method.is_some() || !starts_at_parameter(module, call.callee);
    let holds_one =
        |arg| user.is_instance(arg) || may_walk && marks.is_data_with_instance(user.objects(arg));
    let mut passed = call.args.iter().enumerate().filter(|it| holds_one(*it.1)).peekable();
    let is_on_string = || {
        call.method.is_some()
            && sema.type_of(call.callee).is_some_and(|it| sema.types().kinds(it) == Kinds::STRING)
    };
    if passed.peek().is_none() || is_on_string() || is_identity_check(module, id) {
        return Ok(());
    }
    let overloads = sema.overloads(id);
    let is_typed = |position| {
        let mut params = overloads.iter().filter_map(|it| it.parameter(sema, position));
        params.any(|it| infer::Untyped::of(sema.types(), it).is_none())
    };
    if library_function(module, call).is_none() && passed.all(|it| is_typed(it.0)) {
        return Ok(());
    }
    let name = call.method.map_or(&sema.text[module[call.callee].range], |it| it.name.as_str());
    Err(format!("passes an instance to `{name}`, whose type does not say what it does with it"))
}

/// What a chain of fields starts at.
fn root(module: &Module, expr: ExprId) -> ExprId {
    match module[bare(module, expr)].kind {
        ExprKind::Field { base, .. } => root(module, base),
        _ => bare(module, expr),
    }
}

fn starts_at_parameter(module: &Module, callee: ExprId) -> bool {
    local_of(module, root(module, callee))
        .is_some_and(|it| matches!(module[it].kind, LocalKind::Parameter | LocalKind::ImplicitSelf))
}

/// Whether it is either call of `expect(a).to.equal(b)`, or of the like.
fn is_identity_check(module: &Module, call: ExprId) -> bool {
    let is_expect = |it: ExprId| {
        matches!(&module[it].kind, ExprKind::Call(start) if match module[start.callee].kind {
            ExprKind::Global(name) => &*name == "expect",
            ExprKind::Local(local) => &*module[local].ident.name == "expect",
            _ => false,
        })
    };
    module.exprs.iter().any(|(id, expr)| {
        let ExprKind::Call(check) = &expr.kind else { return false };
        let start = root(module, check.callee);
        matches!(module[check.callee].kind, ExprKind::Field { field, .. } if IDENTITY_MATCHERS.contains(&&*field.name))
            && (call == id || call == start)
            && is_expect(start)
    })
}
