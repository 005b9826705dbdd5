//! What a call can call, for hover, signature help, completion and hints.

use hir::{Call, ExprId, ExprKind, Module, RecordForm, TextSize, name};
use syntax::{SyntaxKind, SyntaxNode};
use types::{Function, Pack, Prop, Type, TypeId};

use crate::render::method_of;
use crate::semantics::Semantics;
use crate::text::code_before;

/// One way to make a call.
pub struct Overload {
    pub function: Function,
    /// Whether its first parameter is passed without being written.
    pub has_receiver: bool,
    /// Whether it is a constructor whose parameters stand for fields in braces.
    pub is_braced: bool,
}

impl Overload {
    /// The type of the written argument at `position`.
    pub fn parameter(&self, sema: &Semantics<'_>, position: usize) -> Option<TypeId> {
        let params = sema.types().flatten(&self.function.params);
        let fixed = params.head.get(position + usize::from(self.has_receiver)).copied();
        fixed.or(sema.types().variadic_element(params.tail))
    }
}

pub fn as_call(module: &Module, expr: ExprId) -> Option<&Call> {
    match &module[expr].kind {
        ExprKind::Call(call) => Some(call),
        _ => None,
    }
}

impl Semantics<'_> {
    pub fn overloads(&self, expr: ExprId) -> Vec<Overload> {
        self.overloads_on(expr, |base| self.holders_of(base))
    }

    /// The same, or those of what the receiver probably is.
    pub fn likely_overloads(&self, expr: ExprId) -> Vec<Overload> {
        self.overloads_on(expr, |base| {
            let likely = self.likely_type(base).map(|it| self.holders(it)).unwrap_or_default();
            [likely, self.holders_of(base)].concat()
        })
    }

    fn overloads_on(
        &self,
        expr: ExprId,
        holders_of: impl Fn(ExprId) -> Vec<TypeId>,
    ) -> Vec<Overload> {
        let (types, Some(call)) = (self.types(), as_call(&self.module, expr)) else {
            return vec![];
        };
        let member = match (call.method, &self.module[call.callee].kind) {
            (Some(method), _) => Some((call.callee, method.name)),
            (None, ExprKind::Field { base, field }) => Some((*base, field.name)),
            _ => None,
        };
        let declared = member.and_then(|(base, name)| {
            let holders = holders_of(base);
            match self.find_members(&holders, name).first() {
                Some(found) => Some(method_of(types, holders[0], found.read?)),
                None => self.function_declared_on(base, name)?.read,
            }
        });
        let callee = declared.or(self.inference.callee(expr));
        let Some(&callee) = callee.map(|it| self.holders(it)).unwrap_or_default().first() else {
            return Vec::new();
        };
        if let &Type::Shape(def) = types.structure(callee) {
            return vec![self.constructor(def)];
        }
        let handler = types.metamethod(callee, name!("__call"));
        let has_receiver = call.method.is_some() || handler.is_some();
        let overloads = types.overloads(handler.unwrap_or(callee)).into_iter();
        overloads
            .map(|it| Overload { function: it.clone(), has_receiver, is_braced: false })
            .collect()
    }

    fn constructor(&self, def: TypeId) -> Overload {
        let (types, instance) = (self.types(), self.own_instance(def));
        let fields = types.record_fields(instance).map(|it| it.props.to_vec()).unwrap_or_default();
        let function = Function {
            generics: types.record_def(def).params.iter().map(|param| param.generic).collect(),
            params: Pack::of(fields.iter().map(Prop::ty)),
            param_names: fields.iter().map(|field| Some(field.name)).collect(),
            returns: Pack::one(instance),
            ..Function::default()
        };
        let is_braced = types.record_def(def).form != RecordForm::Parens;
        Overload { function, has_receiver: false, is_braced }
    }

    /// The function with the type arguments that this call gives it, if it takes these arguments.
    pub fn applied(&self, expr: ExprId, overload: &Overload) -> Option<Function> {
        let (types, call) = (self.types(), as_call(&self.module, expr)?);
        let args = overload.has_receiver.then_some(&call.callee).into_iter().chain(&call.args);
        let args = args.map(|&arg| self.inference.expr(arg).unwrap_or(TypeId::ERROR));
        let (before, first_var) = (types.snapshot(), types.var_count());
        let signature = types.instantiate(&overload.function);
        if !types.constrain_arguments(&Pack::of(args), &signature.params) {
            types.roll_back(before);
            return None;
        }
        types.solve_arguments(first_var);
        let (params, returns) = (signature.params, signature.returns);
        let (generics, bounds) = Default::default();
        Some(Function { generics, bounds, params, returns, ..overload.function.clone() })
    }

    /// The innermost call whose arguments are open at `offset`, and the node that lists them.
    pub fn call_around(&self, root: &SyntaxNode, offset: TextSize) -> Option<(ExprId, SyntaxNode)> {
        let token = code_before(root, offset)?;
        let is_closer = matches!(
            token.kind(),
            SyntaxKind::RParen
                | SyntaxKind::RBrace
                | SyntaxKind::QuotedString
                | SyntaxKind::LongString
        );
        let is_closed = |list: &SyntaxNode| {
            is_closer
                && list.text_range().end() == token.text_range().end()
                && list.text_range().end() <= offset
                && (token.parent().as_ref() == Some(list)
                    || list
                        .first_child_or_token()
                        .is_some_and(|it| it.kind() != SyntaxKind::LParen))
        };
        let list = (token.parent_ancestors())
            .take_while(|node| !matches!(node.kind(), SyntaxKind::Block | SyntaxKind::FunctionBody))
            .find(|node| node.kind() == SyntaxKind::ArgList && !is_closed(node))?;
        let start = list.text_range().start();
        let (call, _) = self.module.exprs.iter().find(|(_, expr)| {
            matches!(&expr.kind, ExprKind::Call(call) if call.args_range.start() == start)
        })?;
        Some((call, list))
    }
}

/// How many items of a list end before `offset`.
pub fn position_in(list: &SyntaxNode, offset: TextSize) -> usize {
    let before = list.children_with_tokens().take_while(|it| it.text_range().start() < offset);
    before.filter(|it| matches!(it.kind(), SyntaxKind::Comma | SyntaxKind::Semicolon)).count()
}
