//! A module that returns one table on the server and another on a client, as Knit does.
//!
//! Each script gets the table of its own side, which the checker does not know. Their union would
//! make an error of every member that only one side has, so the module has the members of both.

use hir::{ExprKind, Module};
use types::{Kinds, Solver, TypeId};

/// The type that requiring `module` gives, whose `return` statements give `returned`.
pub fn of_both_sides(module: &Module, types: Solver<'_>, returned: TypeId) -> TypeId {
    let tables = types.members(returned);
    let is_split = tables.len() > 1
        && tables.iter().all(|&it| types.kinds(it) == Kinds::TABLE)
        && asks_for_its_side(module);
    if is_split { types.intersection(tables.iter().copied()) } else { returned }
}

fn asks_for_its_side(module: &Module) -> bool {
    let questions = module.exprs.values().filter(|expr| {
        matches!(&expr.kind, ExprKind::Call(call)
            if call.method.is_some_and(|it| matches!(&*it.name, "IsServer" | "IsClient")))
    });
    questions.map(|it| it.range).any(|question| {
        module
            .functions
            .iter()
            .all(|(id, it)| id == module.root || !it.range.contains_range(question))
    })
}
