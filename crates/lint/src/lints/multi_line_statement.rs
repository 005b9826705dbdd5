//! Continuation lines that are not indented. Tables, with all that is in them, are laid out freely.

use memchr::{memchr, memrchr};

use super::*;
use crate::walk;

pub(super) static CODE: Code = Code {
    name: "multi-line-statement",
    category: Category::Lint("MultiLineStatement"),
    explanation: "A statement continues on a line that is indented no further than its start, so \
        the rest looks like a new statement. Indent the continuation.",
    example: "print(math.max(1,\n2))\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    if !cx.is_broken() {
        Walker { cx, found }.block(&cx.module[cx.module.root].body);
    }
}

struct Walker<'a> {
    cx: &'a Context<'a>,
    found: &'a mut Vec<Diagnostic>,
}

/// The statement that an expression belongs to.
struct Host {
    first_line_end: usize,
    column: usize,
    is_reported: bool,
}

impl Walker<'_> {
    fn block(&mut self, block: &Block) {
        let (module, text) = (self.cx.module, self.cx.text.as_bytes());
        for &stmt in &block.stmts {
            let Stmt { kind, range } = &module[stmt];
            let start = usize::from(range.start());
            let Some(length) = memchr(b'\n', &text[start..range.end().into()]) else { continue };
            let column = start - memrchr(b'\n', &text[..start]).map_or(0, |newline| newline + 1);
            let mut host = Host { first_line_end: start + length, column, is_reported: false };
            match *kind {
                StmtKind::Repeat { .. } => {}
                StmtKind::LocalFunction { function, .. } | StmtKind::Function { function, .. } => {
                    self.block(&module[function].body);
                }
                StmtKind::TypeDef(def) => self.type_def(&module[def].kind),
                _ => walk::expressions(kind, |expr| self.expr(expr, &mut host)),
            }
            walk::blocks(kind, |block| self.block(block));
        }
    }

    fn type_def(&mut self, def: &TypeDefKind) {
        let functions = match def {
            TypeDefKind::Function(function) => std::slice::from_ref(function),
            TypeDefKind::Record(record) => &record.methods,
            _ => &[],
        };
        functions.iter().for_each(|&function| self.block(&self.cx.module[function].body));
    }

    fn expr(&mut self, expr: ExprId, host: &mut Host) {
        let Expr { kind, range } = &self.cx.module[expr];
        if usize::from(range.end()) <= host.first_line_end || matches!(kind, ExprKind::Table(_)) {
            return;
        }
        let start = usize::from(range.start());
        if start > host.first_line_end
            && !host.is_reported
            && self.cx.text.as_bytes()[start - host.column - 1..start].contains(&b'\n')
        {
            host.is_reported = true;
            let message = "this line continues a statement, but is not indented past its start";
            self.found.push(Diagnostic::new(&CODE, self.cx.first_line(*range), message));
        }
        match *kind {
            ExprKind::Function(function) => self.block(&self.cx.module[function].body),
            ExprKind::With { base, .. } => self.expr(base, host),
            _ => walk::operands(kind, |operand| self.expr(operand, host)),
        }
    }
}
