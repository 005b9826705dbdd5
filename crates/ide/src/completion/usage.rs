//! Members that no type declares, but that the file uses of the same value elsewhere: those of an
//! untyped module's object, those that `self` inherits from one, and an instance's children.

use hir::{ExprId, ExprKind, FunctionId, Ident, LocalId, Module, StmtKind, TextRange};
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Type, TypeId};

use super::Completer;
use crate::Kind;
use crate::semantics::{is_same_path_if, local_of};

impl Completer<'_> {
    /// `typed` is the name at the cursor.
    pub(super) fn used_members(&mut self, base: ExprId, typed: TextRange, wants_method: bool) {
        let (sema, types, module) = (self.sema, self.sema.types(), &*self.sema.module);
        let is_self = |local: LocalId| &*module[local].ident.name == "self";
        let is_vague = |&ty: &TypeId| {
            types.is_lenient(ty)
                || types.as_variable(ty).is_some()
                || matches!(types.structure(ty), Type::Generic(_))
        };
        let is_open_self = matches!(module[base].kind, ExprKind::Local(it) if is_self(it) && module[it].annotation.is_none());
        let has_children = sema.holders_of(base).iter().any(|&it| sema.has_unknown_children(it));
        if !is_open_self && !has_children && !sema.holders_of(base).iter().all(is_vague) {
            return;
        }
        let classes = classes_of_methods(module, sema.text);
        let class_of =
            |local: LocalId| classes.get(&module[local].owner).filter(|_| is_self(local));
        let is_same_local = |a: LocalId, b: LocalId| {
            // A helper that takes `self` belongs to whichever class the file has.
            a == b
                || is_self(a) && is_self(b) && class_of(a).is_none_or(|it| class_of(b) == Some(it))
        };
        let own_class = local_of(module, base).and_then(class_of);
        let is_own_class = |expr: ExprId| own_class == Some(&&sema.text[module[expr].range]);
        let mut seen: FxHashSet<String> =
            self.list.items.iter().map(|it| it.label.clone()).collect();
        let declared = self.list.items.len();
        for (id, expr) in module.exprs.iter() {
            let (other, Ident { name, range }, kind) = match &expr.kind {
                &ExprKind::Field { base, field } if !wants_method => (base, field, Kind::Field),
                &ExprKind::Field { base, field }
                    if sema.text[module[base].range.end().into()..].starts_with(':') =>
                {
                    (base, field, Kind::Method)
                }
                ExprKind::Call(call)
                    if let Some(method) = call.method
                        && (wants_method || !has_children) =>
                {
                    (call.callee, method, Kind::Method)
                }
                _ => continue,
            };
            let is_fault = || {
                !has_children
                    && sema.type_of(id) == Some(TypeId::ERROR)
                    && sema.type_of(other) != Some(TypeId::ERROR)
            };
            if range != typed
                && (is_same_path_if(module, base, other, &is_same_local)
                    || wants_method && is_own_class(other))
                && syntax::is_name(&name)
                && !is_fault()
                && seen.insert(name.to_string())
            {
                self.add(&*name, kind).detail = Some("used in this file".to_owned());
            }
        }
        if has_children {
            self.list.items.rotate_left(declared);
        }
    }
}

/// The `Class` of each `function Class:method()` and `function Class.new()`.
fn classes_of_methods<'a>(module: &Module, text: &'a str) -> FxHashMap<FunctionId, &'a str> {
    let class = |stmt: &hir::Stmt| {
        let StmtKind::Function { target, function } = stmt.kind else { return None };
        let ExprKind::Field { base, .. } = module[target].kind else { return None };
        Some((function, &text[module[base].range]))
    };
    module.stmts.values().filter_map(class).collect()
}
