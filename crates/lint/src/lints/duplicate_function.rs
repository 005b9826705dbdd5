//! Two function statements of one name in one block. In different blocks they are usually
//! alternatives.

use rustc_hash::FxHashMap;

use super::*;

pub(super) static CODE: Code = Code {
    name: "duplicate-function",
    category: Category::Lint("DuplicateFunction"),
    explanation: "A block defines two functions of the same name, so the second replaces or \
        hides the first.",
    example: "local shapes = {}\nfunction shapes.area() end\nfunction shapes.area() end\n\
        return shapes\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for block in cx.blocks.iter().filter(|block| block.stmts.len() > 1) {
        let mut defined = FxHashMap::default();
        for &stmt in &block.stmts {
            let (path, range) = match cx.module[stmt].kind {
                StmtKind::Function { target, .. } => (path(cx, target), cx.range(target)),
                StmtKind::LocalFunction { local, .. } => {
                    let Ident { name, range } = cx.module[local].ident;
                    (vec![name], range)
                }
                _ => continue,
            };
            if path.iter().all(|name| !name.is_empty())
                && let Some(earlier) = defined.insert(path, range)
            {
                let message = format!("the function `{}` is defined twice", &cx.text[range]);
                let warning = Diagnostic::new(&CODE, range, message);
                found.push(warning.with_related(Origin::Here(earlier), "also defined here"));
            }
        }
    }
}

/// The names in `a.b:c`, last first.
fn path(cx: &Context, mut target: ExprId) -> Vec<Name> {
    let mut names = Vec::new();
    while let ExprKind::Field { base, field } = cx.kind(target) {
        names.push(field.name);
        target = *base;
    }
    names.push(match *cx.kind(target) {
        ExprKind::Local(local) => cx.module[local].ident.name,
        ExprKind::Global(name) => name,
        _ => name!(""),
    });
    names
}
