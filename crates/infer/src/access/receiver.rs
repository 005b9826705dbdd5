//! The unannotated `self` of a method on a table.
//!
//! Subclasses and outside code can give an object more than its class shows, so `self` stays an
//! open parameter. What the class does show is used: its methods, and the fields to which its
//! constructor gives a telling value.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, Ident, LocalId, Module, name};
use types::{Kinds, Type, TypeId, VarRole};

use crate::body::Body;
use crate::codes;
use crate::expr::Purpose;
use crate::report::suggest;

#[derive(Clone, Copy)]
pub struct Receiver {
    /// The table that holds the method.
    class: TypeId,
    variable: Option<LocalId>,
}

impl Receiver {
    pub fn new(module: &Module, base: ExprId, class: TypeId) -> Receiver {
        let variable = match module[base].kind {
            ExprKind::Local(local) => Some(local),
            _ => None,
        };
        Receiver { class, variable }
    }
}

impl Body<'_> {
    /// The type of `self.field`, if `var` is a `self` whose class has a say in it.
    pub fn receiver_field(
        &mut self,
        var: TypeId,
        field: Ident,
        purpose: Purpose,
    ) -> Option<TypeId> {
        let (types, outline) = (self.types, self.cx.outline());
        let receiver = *self.cx.receivers.borrow().get(&var)?;
        let writes = outline.field_writes.get(&field.name).map_or(&[][..], |it| it);
        let instance = self.instance(receiver);
        let found = self.class_field(receiver, field);
        if let Some(declared) = self.declared_field(var, field) {
            return Some(declared);
        }
        // It is whatever the constructor was given, which only the caller knows.
        if found.is_some_and(|it| matches!(types.get(types.follow(it)), Type::Generic(_)))
            && self.is_set_only_once(receiver, field)
        {
            return None;
        }
        if found.is_some() || !writes.is_empty() || outline.listed_keys.contains(&field.name) {
            // It is the class's own business, and nothing that a caller has to provide.
            return Some(types.new_var(VarRole::Parameter));
        }
        let instance =
            instance.filter(|&it| self.is_closed(receiver, it) && purpose == Purpose::Value)?;
        let class = self.module[receiver.variable?].ident.name;
        let message = format!("`self` has no `{}`: nothing in `{class}` sets it", field.name);
        self.report(suggest(
            Diagnostic::new(&codes::UNKNOWN_FIELD, field.range, message),
            field.name,
            types.all_props(instance).iter().map(|it| it.name),
        ));
        Some(self.failure())
    }

    /// The type that the class fixes for a field of `self`. A placeholder, or a table that is filled
    /// in later, says little about what the field will hold.
    pub fn declared_field(&self, var: TypeId, field: Ident) -> Option<TypeId> {
        let types = self.types;
        let receiver = *self.cx.receivers.borrow().get(&var)?;
        let found = self.class_field(receiver, field)?;
        if matches!(types.get(found), Type::Deferred(_)) || types.kinds(found) == Kinds::FUNCTION {
            return self.is_set_only_once(receiver, field).then_some(found);
        }
        let is_cleared = self
            .values_assigned_to(field)
            .any(|(_, value)| matches!(self.module[value].kind, ExprKind::Nil));
        let is_placeholder = Kinds::FALSY.contains(types.kinds(types.sharpen(found)))
            || types.table_view(types.resolve(found)).is_some_and(|it| it.is_literal());
        let is_known = types.is_settled(found) && !types.is_lenient(found);
        (is_known && !is_placeholder && !is_cleared).then(|| types.widen(found))
    }

    fn instance(&self, receiver: Receiver) -> Option<TypeId> {
        let built = self.cx.written_type(self.only_construction(receiver)?)?;
        self.types.metatable(built).map(|_| built)
    }

    fn class_field(&self, receiver: Receiver, field: Ident) -> Option<TypeId> {
        let holder = self.instance(receiver).unwrap_or(receiver.class);
        self.types.member(holder, field.name).filter(|it| !it.is_dynamic)?.read
    }

    /// Each `(target, value)` in the module that assigns a property of this name.
    fn values_assigned_to(&self, field: Ident) -> impl Iterator<Item = (ExprId, ExprId)> {
        let writes = self.cx.outline().field_writes.get(&field.name).into_iter().flatten();
        writes.filter_map(|write| Some((write.target, write.value?)))
    }

    fn is_set_only_once(&self, receiver: Receiver, field: Ident) -> bool {
        let around = |expr| self.cx.outline().function_around(self.module, expr);
        let constructor = self.only_construction(receiver).map(around);
        self.values_assigned_to(field).all(|(target, _)| Some(around(target)) == constructor)
    }

    /// The one `setmetatable(x, Class)` that makes the class's instances.
    fn only_construction(&self, receiver: Receiver) -> Option<ExprId> {
        let outline = self.cx.outline();
        // One at the top level makes a subclass.
        let is_in_function =
            |&call: &ExprId| outline.function_around(self.module, call) != self.module.root;
        let mut calls =
            outline.constructions.get(&receiver.variable?)?.iter().copied().filter(is_in_function);
        calls.next().filter(|_| calls.next().is_none())
    }

    /// Whether an instance can have nothing but what this module gives it.
    fn is_closed(&self, receiver: Receiver, instance: TypeId) -> bool {
        let types = self.types;
        let own = types.table_view(types.resolve(types.without_metatable(instance)));
        let index = types.own_prop(receiver.class, name!("__index")).and_then(|it| it.read);
        own.is_some_and(|it| it.is_literal() && it.indexer.is_none() && !it.props.is_empty())
            && types.metatable(receiver.class).is_none()
            && types.indexer(receiver.class).is_none()
            && index.is_some_and(|index| types.resolve(index) == types.resolve(receiver.class))
    }
}
