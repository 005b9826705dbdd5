//! Whether two things are written the same.

use hir::{ExprId, ExprKind, TableItem, TableKey};

use crate::context::Context;

/// Whether two expressions differ only in layout. A function or a cast is never like another.
pub(crate) fn same_expression(cx: &Context, a: ExprId, b: ExprId) -> bool {
    use ExprKind::*;
    let same = |a: &ExprId, b: &ExprId| same_expression(cx, *a, *b);
    let all_same = |a: &[ExprId], b: &[ExprId]| pairwise(a, b, same);
    let same_item = |a: &TableItem, b: &TableItem| {
        same(&a.value, &b.value)
            && match (a.key, b.key) {
                (TableKey::Positional, TableKey::Positional) => true,
                (TableKey::Named(a), TableKey::Named(b)) => a.name == b.name,
                (TableKey::Computed(a), TableKey::Computed(b)) => same(&a, &b),
                _ => false,
            }
    };
    match (cx.kind(a), cx.kind(b)) {
        (a @ (Nil | Bool(_) | Number(_) | Integer(_) | String(_)), b) => a == b,
        (a @ (Varargs | Local(_) | Global(_)), b) => a == b,
        (Paren(a), Paren(b)) | (Instantiate { base: a, .. }, Instantiate { base: b, .. }) => {
            same(a, b)
        }
        (Field { base: a, field: x }, Field { base: b, field: y }) => {
            x.name == y.name && same(a, b)
        }
        (Index { base: a, key: x }, Index { base: b, key: y }) => same(x, y) && same(a, b),
        (Unary { op: x, operand: a }, Unary { op: y, operand: b }) => x == y && same(a, b),
        (Binary { op: x, left: a, right: c }, Binary { op: y, left: b, right: d }) => {
            x == y && same(c, d) && same(a, b)
        }
        (Call(a), Call(b)) => {
            a.method.map(|it| it.name) == b.method.map(|it| it.name)
                && all_same(&a.args, &b.args)
                && same(&a.callee, &b.callee)
        }
        (Interpolation { strings: x, values: a }, Interpolation { strings: y, values: b }) => {
            x == y && all_same(a, b)
        }
        (Table(a), Table(b)) => pairwise(a, b, same_item),
        (With { base: a, items: x }, With { base: b, items: y }) => {
            same(a, b) && pairwise(x, y, same_item)
        }
        (If { arms: x, otherwise: a }, If { arms: y, otherwise: b }) => {
            same(a, b) && pairwise(x, y, |x, y| same(&x.0, &y.0) && same(&x.1, &y.1))
        }
        _ => false,
    }
}

fn pairwise<T>(a: &[T], b: &[T], same: impl Fn(&T, &T) -> bool) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b))
}
