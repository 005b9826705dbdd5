//! Expressions. Each is allocated after its parts.

use syntax::literal::{self, Number};
use syntax::{Node, SyntaxKind};

use super::*;

impl<'a> Lowerer<'a> {
    pub(super) fn expr(&mut self, expr: ast::Expr<'a>) -> ExprId {
        let kind = match expr {
            ast::Expr::Missing(_) => ExprKind::Missing,
            ast::Expr::Literal(it) => self.literal(it.token()),
            ast::Expr::Interp(it) => ExprKind::Interpolation {
                strings: self.each(it.pieces(), Self::string),
                values: self.each(it.values(), Self::expr),
            },
            ast::Expr::Vararg(it) => {
                if !self.frame.is_variadic {
                    let message = "`...` can only be used in a function that takes `...`";
                    self.error(it.range(), message);
                }
                ExprKind::Varargs
            }
            ast::Expr::Name(it) => self.variable(it.name()),
            ast::Expr::Field(it) => {
                ExprKind::Field { base: self.expr(it.base()), field: self.ident(it.name()) }
            }
            ast::Expr::Index(it) => {
                ExprKind::Index { base: self.expr(it.base()), key: self.expr(it.key()) }
            }
            ast::Expr::Call(it) => return self.call(it),
            ast::Expr::Instantiate(it) => ExprKind::Instantiate {
                base: self.expr(it.base()),
                args: self.type_args(it.args()),
            },
            ast::Expr::Function(it) => {
                ExprKind::Function(self.function(it.node(), None, it.body()))
            }
            ast::Expr::Table(it) => ExprKind::Table(self.each(it.items(), Self::table_item)),
            ast::Expr::Paren(it) => ExprKind::Paren(self.expr(it.inner())),
            ast::Expr::Unary(it) => self.unary(it),
            ast::Expr::Binary(it) => ExprKind::Binary {
                op: binary_op(it.operator().kind()),
                left: self.expr(it.left()),
                right: self.expr(it.right()),
            },
            ast::Expr::If(it) => {
                let parts = self.each(it.parts(), Self::expr);
                let arms = parts.chunks_exact(2).map(|arm| (arm[0], arm[1])).collect();
                ExprKind::If { arms, otherwise: parts[parts.len() - 1] }
            }
            ast::Expr::Cast(it) => {
                ExprKind::Cast { value: self.expr(it.value()), ty: self.ty(it.ty()) }
            }
            ast::Expr::With(it) => ExprKind::With {
                base: self.expr(it.base()),
                items: self.each(it.table().items(), Self::table_item),
            },
        };
        self.module.exprs.alloc(Expr { kind, range: expr.range() })
    }

    pub(super) fn literal(&mut self, token: Node<'a>) -> ExprKind {
        match token.kind() {
            SyntaxKind::NilKw => ExprKind::Nil,
            SyntaxKind::TrueKw => ExprKind::Bool(true),
            SyntaxKind::FalseKw => ExprKind::Bool(false),
            SyntaxKind::Number => match literal::number(token.text()) {
                Ok(Number::Float(value)) => ExprKind::Number(value),
                Ok(Number::Integer(value)) => ExprKind::Integer(value),
                Err(message) => {
                    self.error(token.range(), message);
                    ExprKind::Missing
                }
            },
            _ => ExprKind::String(self.string(token)),
        }
    }

    pub(super) fn string(&mut self, token: Node<'a>) -> Box<[u8]> {
        literal::string(token.kind(), token.text()).unwrap_or_else(|message| {
            self.error(token.range(), message);
            Box::default()
        })
    }

    pub(super) fn negated_literal(&mut self, token: Node<'a>) -> ExprKind {
        match self.literal(token) {
            ExprKind::Number(value) => ExprKind::Number(-value),
            ExprKind::Integer(value) => ExprKind::Integer(value.wrapping_neg()),
            malformed => malformed,
        }
    }

    fn unary(&mut self, expr: ast::UnaryExpr<'a>) -> ExprKind {
        let op = match expr.operator().kind() {
            SyntaxKind::NotKw => UnaryOp::Not,
            SyntaxKind::Minus => UnaryOp::Neg,
            _ => UnaryOp::Len,
        };
        // Integers have no operators: `-1i` is a literal.
        if let (UnaryOp::Neg, ast::Expr::Literal(operand)) = (op, expr.operand())
            && operand.token().text().ends_with('i')
        {
            return self.negated_literal(operand.token());
        }
        ExprKind::Unary { op, operand: self.expr(expr.operand()) }
    }

    fn call(&mut self, expr: ast::CallExpr<'a>) -> ExprId {
        let call = Call {
            callee: self.expr(expr.callee()),
            method: expr.method().map(|name| self.ident(name)),
            type_args: expr.type_args().map(|args| self.type_args(args)),
            args: self.each(expr.args().args(), Self::expr),
            args_range: expr.args().range(),
        };
        let is_require = call.method.is_none()
            && call.args.len() == 1
            && matches!(self.module[call.callee].kind, ExprKind::Global(it) if &*it == "require");
        let kind = ExprKind::Call(Box::new(call));
        let id = self.module.exprs.alloc(Expr { kind, range: expr.range() });
        if is_require {
            self.module.requires.push(id);
        }
        id
    }

    fn table_item(&mut self, item: ast::TableItem<'a>) -> TableItem {
        let (key, value) = match item {
            ast::TableItem::Positional(it) => (TableKey::Positional, it.value()),
            ast::TableItem::Named(it) => (TableKey::Named(self.ident(it.name())), it.value()),
            ast::TableItem::Computed(it) => (TableKey::Computed(self.expr(it.key())), it.value()),
        };
        TableItem { key, value: self.expr(value) }
    }
}

/// The operation of a binary operator or of a compound assignment.
pub(super) fn binary_op(token: SyntaxKind) -> BinaryOp {
    use SyntaxKind::*;
    match token {
        Plus | PlusEq => BinaryOp::Add,
        Minus | MinusEq => BinaryOp::Sub,
        Star | StarEq => BinaryOp::Mul,
        Slash | SlashEq => BinaryOp::Div,
        SlashSlash | SlashSlashEq => BinaryOp::FloorDiv,
        Percent | PercentEq => BinaryOp::Mod,
        Caret | CaretEq => BinaryOp::Pow,
        DotDot | DotDotEq => BinaryOp::Concat,
        EqEq => BinaryOp::Eq,
        NotEq => BinaryOp::Ne,
        Lt => BinaryOp::Lt,
        LtEq => BinaryOp::Le,
        Gt => BinaryOp::Gt,
        GtEq => BinaryOp::Ge,
        AndKw => BinaryOp::And,
        OrKw => BinaryOp::Or,
        _ => unreachable!("the parser took {token:?} for an operator"),
    }
}
