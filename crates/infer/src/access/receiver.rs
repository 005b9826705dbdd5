//! The unannotated `self` of a method on a table.
//!
//! Subclasses and outside code can give an object more than its class shows, so `self` stays an
//! open parameter. What the class does show is used: its methods, and the fields that only its
//! constructor sets.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, Ident, LocalId, Module, name};
use types::{Kinds, TypeId, VarRole};

use crate::body::Body;
use crate::codes;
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
    pub fn receiver_field(&mut self, var: TypeId, field: Ident) -> Option<TypeId> {
        let (types, outline) = (self.types, self.cx.outline());
        let receiver = *self.cx.receivers.borrow().get(&var)?;
        let writes = outline.field_writes.get(&field.name).map_or(&[][..], |it| it);
        let construction = self.only_construction(receiver);
        let instance = construction
            .and_then(|it| self.cx.written_type(it))
            .filter(|&it| types.metatable(it).is_some());
        let found = types
            .member(instance.unwrap_or(receiver.class), field.name)
            .filter(|it| !it.is_dynamic)
            .and_then(|it| it.read);
        if let Some(found) = found {
            let constructor = construction.map(|it| outline.function_around(self.module, it));
            let is_fixed = writes.iter().all(|it| {
                it.value.is_none()
                    || Some(outline.function_around(self.module, it.target)) == constructor
            });
            // It is whatever the constructor was given, which only the caller knows.
            if is_fixed && matches!(types.get(types.follow(found)), types::Type::Generic(_)) {
                return None;
            }
            if is_fixed && self.is_trustworthy(found) {
                return Some(types.widen(found));
            }
        }
        if found.is_some() || !writes.is_empty() || outline.listed_keys.contains(&field.name) {
            // It is the class's own business, and nothing that a caller has to provide.
            return Some(types.new_var(VarRole::Parameter));
        }
        let instance = instance.filter(|&it| self.is_closed(receiver, it) && !self.is_probing)?;
        let class = self.module[receiver.variable?].ident.name;
        let message = format!("`self` has no `{}`: nothing in `{class}` sets it", field.name);
        self.report(suggest(
            Diagnostic::new(&codes::UNKNOWN_FIELD, field.range, message),
            field.name,
            types.all_props(instance).iter().map(|it| it.name),
        ));
        Some(TypeId::ERROR)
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

    /// A placeholder, or a table that is filled in later, says little about what the field will hold.
    fn is_trustworthy(&self, field: TypeId) -> bool {
        let types = self.types;
        let is_function = matches!(types.get(field), types::Type::Deferred(_))
            || types.kinds(field) == Kinds::FUNCTION;
        is_function
            || types.is_settled(field)
                && !Kinds::FALSY.contains(types.kinds(types.sharpen(field)))
                && !types.table_view(types.resolve(field)).is_some_and(|it| it.is_literal())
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
