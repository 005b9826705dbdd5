//! `==` on values that can never be equal, which is a slip.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, name};
use types::{Kinds, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::{field_of, name_of, without_parens};
use crate::report::closest;

impl Body<'_> {
    /// Any value may turn out to be `nil`, so that can always be tested for.
    pub fn check_comparable(&mut self, expr: ExprId, left: TypeId, right: TypeId) {
        let types = self.types;
        let (left_kinds, right_kinds) = (types.kinds(left), types.kinds(right));
        if Kinds::NIL.contains(left_kinds)
            || Kinds::NIL.contains(right_kinds)
            || !self.cx.is_strict()
        {
            return;
        }
        let spread = |kinds: Kinds| match kinds {
            _ if kinds.overlaps(Kinds::BOOLEAN) => kinds | Kinds::BOOLEAN,
            _ if kinds.overlaps(Kinds::NOMINAL) => kinds | Kinds::TABLE,
            _ => kinds,
        };
        let has_handler =
            || [left, right].into_iter().any(|ty| types.metamethod(ty, name!("__eq")).is_some());
        if !spread(left_kinds).overlaps(spread(right_kinds)) && !has_handler() {
            let message =
                format!("`{}` and `{}` are never equal", types.display(left), types.display(right));
            self.error(&codes::INVALID_COMPARISON, self.module[expr].range, message);
        }
    }

    /// Reports a search of a list for what has nothing in common with its elements.
    pub fn check_sought(&mut self, expr: ExprId, element: TypeId, value: TypeId) {
        let types = self.types;
        let is_declared_table =
            |ty| matches!(types.structure(ty), Type::Table(it) if !it.is_literal());
        if is_declared_table(element)
            && is_declared_table(value)
            && !types.is_loose_subtype(value, element)
            && !types.is_loose_subtype(element, value)
        {
            let [value, element] = types.display_against(value, element);
            let message = format!("this looks for `{value}` in a list of `{element}`");
            return self.error(&codes::INVALID_COMPARISON, self.module[expr].range, message);
        }
        self.check_comparable(expr, element, value);
    }

    /// Reports `subject == "tag"` where the subject is declared to be one of some other strings.
    pub fn check_tag(&mut self, expr: ExprId, subject: ExprId, tag: ExprId) {
        let types = self.types;
        let ExprKind::String(tag) = &self.module[tag].kind else { return };
        let tag = types.singleton(name_of(tag));
        let is_excluded =
            |ty| types.kinds(ty).overlaps(Kinds::STRING) && types.are_disjoint(tag, ty);
        let now = self.cx.exprs.get(subject).filter(|&it| it == TypeId::NEVER || is_excluded(it));
        let Some(declared) =
            now.and_then(|_| self.unnarrowed(subject)).filter(|&it| is_excluded(it))
        else {
            return;
        };
        let text = |ty| match types.structure(ty) {
            Type::String(text) => Some(*text),
            _ => None,
        };
        let message = format!("`{}` is never `{}`", types.display(declared), types.display(tag));
        let diagnostic =
            Diagnostic::new(&codes::INVALID_COMPARISON, self.module[expr].range, message);
        let likely = text(tag).and_then(|tag| {
            closest(tag, types.members(declared).iter().filter_map(|&it| text(it)))
        });
        // A host or a library may have more values than it lists, and code that is ready for them.
        if likely.is_none() && types.resolve(declared).module().is_some() {
            return;
        }
        self.report(match likely {
            Some(likely) => diagnostic.with_label(format!("did you mean `\"{likely}\"`?")),
            None => diagnostic,
        });
    }

    /// The type of a value whatever tests have shown, since a call may have changed it since.
    pub fn unnarrowed(&self, expr: ExprId) -> Option<TypeId> {
        let (module, types) = (self.module, self.types);
        let expr = without_parens(module, expr);
        if let Some((base, field)) = field_of(module, expr) {
            let holders = types.members(types.strip_nil(self.unnarrowed(base)?));
            let found = holders.iter().filter_map(|&it| types.member(it, field.name)?.read);
            return found.reduce(|a, b| types.union([a, b]));
        }
        match module[expr].kind {
            ExprKind::Local(local) if self.cx.is_declared(local) => self.cx.locals.get(local),
            ExprKind::Local(local) if module[local].writes.is_empty() => {
                match module[local].initializer {
                    Some(value) => types.descend(|| self.unnarrowed(value))?,
                    None => self.cx.locals.get(local),
                }
            }
            ExprKind::Call(_) | ExprKind::Cast { .. } => self.cx.exprs.get(expr),
            _ => None,
        }
    }
}
