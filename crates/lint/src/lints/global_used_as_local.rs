//! Globals that could be locals. Few modules assign a global at all, so only those pay for the walk
//! that finds which function each mention is in.

use rustc_hash::{FxHashMap, FxHashSet};

use super::*;
use crate::walk;

pub(super) static CODE: Code = Code {
    name: "global-used-as-local",
    category: Category::Lint("GlobalUsedAsLocal"),
    explanation: "A global is only mentioned inside one function, or every function assigns it \
        before reading it. It carries nothing between them, so a `local` was probably forgotten: \
        without one, recursive and concurrent calls overwrite each other's value.",
    example: "local function sum(a: number, b: number)\n    total = a + b\n    return total\n\
        end\nreturn sum\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut candidates = (cx.globals.iter())
        .filter(|global| !global.is_builtin && &*global.name != "_" && cx.is_assigned(global))
        .peekable();
    if candidates.peek().is_none() {
        return;
    }
    let mut walker = Walker {
        cx,
        function: cx.module.root,
        usages: FxHashMap::default(),
        set: FxHashSet::default(),
    };
    for (id, function) in cx.module.functions.iter() {
        walker.function = id;
        walker.block(&function.body, true);
    }
    for global in candidates {
        let Some(usage) = walker.usages.get(&global.name) else { continue };
        let name = global.name;
        let message = if usage.scope != cx.module.root {
            match cx.module[usage.scope].name {
                Some(function) => {
                    format!("the global `{name}` is only used in `{}`", function.name)
                }
                None => format!("the global `{name}` is only used in one function"),
            }
        } else if !usage.is_shared {
            format!("the global `{name}` is never read before it is assigned")
        } else {
            continue;
        };
        let warning = Diagnostic::new(&CODE, cx.range(global.mentions[0]), message);
        found.push(warning.with_help("declare it with `local`"));
    }
}

struct Usage {
    /// The innermost function around all the mentions.
    scope: FunctionId,
    /// Whether its value may pass from one function to another.
    is_shared: bool,
}

struct Walker<'a> {
    cx: &'a Context<'a>,
    function: FunctionId,
    usages: FxHashMap<Name, Usage>,
    /// The globals that a function is sure to have assigned by now.
    set: FxHashSet<(FunctionId, Name)>,
}

impl Walker<'_> {
    fn block(&mut self, block: &Block, always_runs: bool) {
        for &stmt in &block.stmts {
            let kind = &self.cx.module[stmt].kind;
            if let StmtKind::Assign { targets, values } = kind {
                values.iter().chain(targets).for_each(|&expr| self.expr(expr, always_runs));
            } else {
                walk::expressions(kind, |expr| self.expr(expr, always_runs));
                let always_runs = always_runs && matches!(kind, StmtKind::Do(_));
                walk::blocks(kind, |block| self.block(block, always_runs));
            }
        }
    }

    fn expr(&mut self, expr: ExprId, always_runs: bool) {
        let (module, function) = (self.cx.module, self.function);
        let ExprKind::Global(name) = module[expr].kind else {
            return walk::operands(&module[expr].kind, |operand| self.expr(operand, always_runs));
        };
        let usage = self.usages.entry(name).or_insert(Usage { scope: function, is_shared: false });
        usage.scope = common_ancestor(module, usage.scope, function);
        usage.is_shared |= function == module.root;
        if self.cx.role(expr) != Role::Assign {
            usage.is_shared |= !self.set.contains(&(function, name));
        } else if always_runs {
            self.set.insert((function, name));
        }
    }
}

/// A function's id is greater than its parent's.
fn common_ancestor(module: &Module, mut a: FunctionId, mut b: FunctionId) -> FunctionId {
    while a != b {
        let later = if a > b { &mut a } else { &mut b };
        *later = module[*later].parent.unwrap_or(module.root);
    }
    a
}
