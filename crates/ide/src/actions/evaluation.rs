//! Whether an expression can move to just before its statement, or from there.

use hir::*;

use super::statements::is_in_type;
use crate::semantics::bare;

/// The libraries and functions that change nothing which the program can read.
const HARMLESS: [&str; 10] =
    ["math", "string", "bit32", "utf8", "vector", "os", "tostring", "tonumber", "type", "typeof"];

/// Whether `value` gives the same and does the same at `place` as just before its statement: the
/// statement evaluates `place` exactly once, calls nothing before it, and reads nothing before it that
/// `value` may change.
pub fn is_evaluated_first(module: &Module, stmt: &Stmt, place: ExprId, value: ExprId) -> bool {
    let range = module[place].range;
    let holds = |it: &ExprId| module[*it].range.contains_range(range);
    let is_operand = |it: &ExprId| holds(it) && *it != place;
    let is_once = match &stmt.kind {
        StmtKind::Local { values, .. }
        | StmtKind::Return(values)
        | StmtKind::GenericFor { values, .. } => values.iter().any(holds),
        StmtKind::Assign { targets, values } => {
            values.iter().any(holds) || targets.iter().any(is_operand)
        }
        StmtKind::CompoundAssign { target, value, .. } => holds(value) || is_operand(target),
        StmtKind::Expr(call) => is_operand(call),
        StmtKind::If { arms, .. } => arms.first().is_some_and(|arm| holds(&arm.0)),
        StmtKind::NumericFor { .. } => true,
        StmtKind::Match { subject, .. } => holds(subject),
        _ => false,
    };
    let interferes = |other: &Expr| match &other.kind {
        ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, right, .. } => holds(right),
        ExprKind::If { arms, .. } => {
            other.range != range && other.range.contains_range(range) && !holds(&arms[0].0)
        }
        ExprKind::Call(_) => other.range.end() <= range.start(),
        _ => false,
    };
    let changes_a_read = || has_effects(module, value) && reads_before(module, stmt, range);
    is_once
        && !evaluated_in(module, stmt.range).any(|it| interferes(it.1))
        && !is_in_type(module, range)
        && !changes_a_read()
}

/// The expressions in `range`, less those in the functions that it makes.
fn evaluated_in(module: &Module, range: TextRange) -> impl Iterator<Item = (ExprId, &Expr)> {
    let inside = move || module.exprs.iter().filter(move |it| range.contains_range(it.1.range));
    let bodies: Vec<_> = inside()
        .filter_map(|it| match it.1.kind {
            ExprKind::Function(function) => Some(module[function].body.range),
            _ => None,
        })
        .collect();
    inside().filter(move |it| !bodies.iter().any(|body| body.contains_range(it.1.range)))
}

fn has_effects(module: &Module, value: ExprId) -> bool {
    // Roblox's data types, such as `Vector3`, have capitals.
    let is_harmless =
        |name: Name| HARMLESS.contains(&&*name) || name.starts_with(char::is_uppercase);
    evaluated_in(module, module[value].range).any(|it| {
        matches!(&it.1.kind, ExprKind::Call(call)
            if call.method.is_some() || !library_of(module, call.callee).is_some_and(is_harmless))
    })
}

/// Whether the statement reads, before `place`, something that a call could change.
fn reads_before(module: &Module, stmt: &Stmt, place: TextRange) -> bool {
    // Functions are seldom replaced, and a target is only written.
    let is_unread = |id: ExprId| {
        matches!(&stmt.kind, StmtKind::Assign { targets, .. } if targets.contains(&id))
            || evaluated_in(module, stmt.range).any(|it| {
                matches!(&it.1.kind, ExprKind::Call(call) if call.callee == id && call.method.is_none())
            })
    };
    let mut earlier =
        evaluated_in(module, stmt.range).filter(|it| it.1.range.end() <= place.start());
    earlier.any(|(id, expr)| {
        let may_change = match expr.kind {
            ExprKind::Local(local) => module[local].is_captured && !module[local].writes.is_empty(),
            ExprKind::Global(_) | ExprKind::Field { .. } => library_of(module, id).is_none(),
            ExprKind::Index { .. } | ExprKind::Unary { op: UnaryOp::Len, .. } => true,
            _ => false,
        };
        may_change && !is_unread(id)
    })
}

/// The global that a chain of fields starts at, if the module leaves it alone and it holds no state.
fn library_of(module: &Module, expr: ExprId) -> Option<Name> {
    match module[bare(module, expr)].kind {
        ExprKind::Field { base, .. } => library_of(module, base).filter(|it| {
            !matches!(&**it, "_G" | "shared" | "game" | "workspace" | "script" | "plugin")
        }),
        ExprKind::Global(name) => {
            let is_written = |&it: &ExprId| module[it].kind == ExprKind::Global(name);
            (!module.global_writes.iter().any(is_written)).then_some(name)
        }
        _ => None,
    }
}
