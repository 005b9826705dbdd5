//! Calls that test a value: `type`, `typeof`, `isinstance`, and Roblox's `IsA` and `FindFirstChild`.

use hir::{ExprId, ExprKind, name};
use types::{Intrinsic, Kinds, Type, TypeId};

use super::Flow;
use super::conditions::Branches;
use crate::body::Body;
use crate::outline::{name_of, without_parens};

impl Body<'_> {
    /// `type(subject) == "name"` or `typeof(subject) == "name"`
    pub(super) fn kind_test(&mut self, call_expr: ExprId, text: ExprId) -> Option<Branches> {
        let (call_id, types) = (self.behind_local(call_expr), self.types);
        let (ExprKind::Call(call), ExprKind::String(text)) =
            (&self.module[call_id].kind, &self.module[text].kind)
        else {
            return None;
        };
        let intrinsic = self
            .intrinsic_of(call_id)
            .filter(|it| matches!(it, Intrinsic::Type | Intrinsic::Typeof))?;
        let (&subject, name) = (call.args.first()?, name_of(text));
        if call_id != without_parens(self.module, call_expr) {
            // The name of its kind was stored, and other tests may have narrowed it since.
            self.is_timeless(subject).then(|| self.infer(subject, None))?;
        }
        if let Some(record) = name.strip_prefix('$').filter(|_| intrinsic == Intrinsic::Typeof) {
            return Some(self.record_name_test(subject, record));
        }
        let is_host_name = intrinsic == Intrinsic::Typeof || name == name!("vector");
        let host_type = || {
            self.cx
                .input
                .environment
                .type_named(name)
                .filter(|&it| is_host_name && matches!(types.structure(it), Type::Extern(_)))
        };
        let Some(test) = Kinds::type_named(&name).or_else(host_type) else {
            // A host type that was not declared: nothing more can be said of the value.
            return Some(self.split(
                TypeId::BOOLEAN,
                subject,
                |it| {
                    if types.kinds(it).overlaps(Kinds::USERDATA) && types.members(it).len() == 1 {
                        types::Gap::Host.ty()
                    } else {
                        types.select(it, TypeId::USERDATA)
                    }
                },
                |it| it,
            ));
        };
        if test == TypeId::TABLE {
            self.note_table_use(subject, self.module[call_id].range);
        }
        let is_exact =
            intrinsic == Intrinsic::Type || !matches!(test, TypeId::USERDATA | TypeId::RECORD);
        Some(self.split(
            TypeId::BOOLEAN,
            subject,
            |it| types.select(it, test),
            |it| if is_exact { types.subtract(it, test) } else { it },
        ))
    }

    /// `typeof(subject) == "$Name"`
    fn record_name_test(&mut self, subject: ExprId, name: &str) -> Branches {
        let types = self.types;
        let has_name = |member| {
            let is_named = |part| matches!(types.structure(part), Type::Record { def, .. } if &*types.record_def(*def).name == name);
            types.kinds(member) == Kinds::RECORD
                && types.conjuncts(member).into_iter().any(is_named)
        };
        let keep = |member| match types.structure(member) {
            _ if has_name(member) => member,
            Type::Record { .. } | Type::Table(_) => TypeId::NEVER,
            _ => types.select(member, TypeId::RECORD),
        };
        let drop = |member| if has_name(member) { TypeId::NEVER } else { member };
        self.split(
            TypeId::BOOLEAN,
            subject,
            |it| types.filter(it, keep),
            |it| types.filter(it, drop),
        )
    }

    /// `record.isinstance(subject, Shape)` and its like.
    pub(super) fn predicate_call(&mut self, expr: ExprId, ty: TypeId) -> Option<Branches> {
        let ExprKind::Call(call) = &self.module[expr].kind else { return None };
        let types = self.types;
        let (subject, test) = match (self.intrinsic_of(expr), &call.args[..]) {
            (Some(Intrinsic::IsInstance), &[subject, shape]) => {
                (subject, self.any_instance(self.cx.exprs.get(shape)?)?)
            }
            _ => self.class_test(call)?,
        };
        Some(self.split(ty, subject, |it| types.select(it, test), |it| types.subtract(it, test)))
    }

    /// Where `parent:FindFirstChild("Name")` has found one, `parent.Name` is that child.
    pub(super) fn note_found_child(&self, flow: &mut Flow, test: ExprId) {
        let ExprKind::Call(call) = &self.module[test].kind else { return };
        if call.method.is_some_and(|method| method.name == name!("FindFirstChild"))
            && let [child] = call.args[..]
            && let ExprKind::String(name) = &self.module[child].kind
            && let Some((parent, found)) =
                self.cx.exprs.get(call.callee).zip(self.cx.exprs.get(test))
            && matches!(self.types.structure(parent), Type::Extern(_))
            && self.types.member(parent, name_of(name)).is_none()
            && let Some(place) = self.field_place(call.callee, name_of(name))
        {
            flow.set(place, self.types.strip_nil(found));
        }
    }
}
