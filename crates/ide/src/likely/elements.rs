//! The tables that set an instance's properties: a tween's goal, and an element of React, Fusion, Vide
//! or the like. The types of those functions take any keys.

use hir::*;
use infer::ClassUse;
use types::TypeId;

use crate::calls::as_call;
use crate::occurrence::string_key;
use crate::semantics::{Semantics, last_name};

/// What those libraries, and their users' aliases, call the function that takes a class's name.
const MAKERS: [&str; 7] = ["createElement", "e", "New", "create", "Create", "make", "Make"];

const TAKE_A_FUNCTION: [&str; 8] =
    ["createElement", "e", "Connect", "ConnectParallel", "Once", "andThen", "catch", "finally"];

impl Semantics<'_> {
    /// The class whose properties the keys of `table` probably are.
    pub fn described_instance(&self, table: ExprId) -> Option<TypeId> {
        let module = &*self.module;
        let mut calls = module.exprs.iter().filter_map(|it| as_call(module, it.0));
        let call = calls.find(|it| it.args.contains(&table))?;
        let class = match *call.args {
            [instance, _, goal]
                if goal == table && self.callee_name(call) == Some(name!("Create")) =>
            {
                return self
                    .likely_type(instance)
                    .or_else(|| self.holders_of(instance).first().copied());
            }
            [class, second, ..] if second == table => class,
            [_] => *as_call(module, call.callee)?.args.last()?,
            _ => return None,
        };
        let class = string_key(module, class)?.name;
        self.environment
            .type_named(class)
            .filter(|_| self.environment.class_allows(class, ClassUse::Create))
    }

    /// Whether the first argument is probably the name of a class to create.
    pub fn makes_element(&self, call: &Call) -> bool {
        self.callee_name(call).is_some_and(|name| MAKERS.contains(&&*name))
    }

    /// Whether it is given to a property in a table that describes an instance.
    pub fn is_property_value(&self, value: ExprId) -> bool {
        let is_its_item = |it: &TableItem| it.value == value && it.key != TableKey::Positional;
        self.module.exprs.iter().any(|(table, it)| {
            matches!(&it.kind, ExprKind::Table(items) if items.iter().any(is_its_item))
                && self.described_instance(table).is_some()
        })
    }

    /// Whether it is the third argument of `createElement`.
    pub fn lists_children(&self, table: ExprId) -> bool {
        self.element_calls().any(|it| it.args.get(2) == Some(&table) && it.method.is_none())
    }

    /// Whether it is what a component is given, as in `createElement(Card, { ... })`.
    pub fn is_props(&self, table: ExprId) -> bool {
        self.element_calls().any(|it| it.args.get(1) == Some(&table) && it.method.is_none())
    }

    /// Whether a function at `position` is handed over rather than called, whatever the callee's type says.
    pub fn takes_function(&self, call: &Call, position: usize) -> bool {
        position == 0 && self.callee_name(call).is_some_and(|it| TAKE_A_FUNCTION.contains(&&*it))
    }

    fn element_calls(&self) -> impl Iterator<Item = &Call> {
        self.module
            .exprs
            .iter()
            .filter_map(|it| as_call(&self.module, it.0))
            .filter(|it| self.makes_element(it))
    }

    fn callee_name(&self, call: &Call) -> Option<Name> {
        call.method.map(|it| it.name).or_else(|| last_name(&self.module, call.callee))
    }
}
