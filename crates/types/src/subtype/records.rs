//! Subtyping of records and class instances: with each other by name, and with table types by shape.

use hir::name;

use super::Relation;
use crate::*;

impl Relation<'_> {
    /// Two instances of one definition. A parameter is covariant where only `read` fields hold it.
    pub(super) fn relate_records(&mut self, sub: TypeId, sup: TypeId) -> bool {
        let types = self.types;
        let (Type::Record { def, args: left }, Type::Record { args: right, .. }) =
            (types.get(sub), types.get(sup))
        else {
            return false;
        };
        let def = types.record_def(*def);
        let Some(fields) = types.table_view(types.resolve(def.fields)) else { return true };
        let mut is_exact = true;
        for (param, (&a, &b)) in def.params.iter().zip(left.iter().zip(right)) {
            let mut holders = fields
                .props
                .iter()
                .filter(|field| types.mentions(field.ty(), param.generic))
                .peekable();
            if holders.peek().is_some() && holders.all(|field| field.write.is_none()) {
                is_exact = false;
            } else if !self.relate_type_arguments(a, b) {
                return false;
            }
        }
        // A `read` field can still hold the parameter invariantly, as in `read items: { T }`.
        is_exact
            || types.record_fields(sub).zip(types.record_fields(sup)).is_none_or(
                |(given, wanted)| {
                    given
                        .props
                        .iter()
                        .zip(wanted.props.iter())
                        .all(|(a, b)| self.relate(a.ty(), b.ty()))
                },
            )
    }

    pub(super) fn relate_type_arguments(&mut self, a: TypeId, b: TypeId) -> bool {
        if !self.types.is_pack(a) {
            return self.relate_both_ways(a, b);
        }
        let (a, b, surplus) = (Pack::tail(a), Pack::tail(b), super::functions::Surplus::Rejected);
        self.relate_packs(&a, &b, surplus) && self.relate_packs(&b, &a, surplus)
    }

    /// Reading what a record lacks raises, so it supplies no indexer and no absent property.
    pub(super) fn relate_record_to_table(
        &mut self,
        record: TypeId,
        interface: TypeId,
        wanted: &Table,
    ) -> bool {
        let types = self.types;
        wanted.indexer.is_none()
            && !wanted.is_literal()
            && wanted.props.iter().all(|prop| match types.as_method(prop, interface) {
                Some(method) => self.supplies_method(record, prop, method),
                None => types.member(record, prop.name).is_some_and(|found| {
                    self.exactly(|this| this.relate_member(found, prop, false))
                }),
            })
    }

    fn supplies_method(&mut self, record: TypeId, prop: &Prop, wanted: &Function) -> bool {
        let types = self.types;
        let Some(method) = types.record_method(record, prop.name).and_then(|found| found.read)
        else {
            return false;
        };
        types.is_lenient(method)
            || types.overloads(method).into_iter().any(|given| {
                self.attempt(|this| {
                    // The method is called on this very record, which fixes its type arguments.
                    let mut params = types.flatten(&wanted.params);
                    params.head[0] = record;
                    this.relate_functions(given, &Function { params, ..wanted.clone() })
                })
            })
    }
}

impl<'s> Solver<'s> {
    /// The function type of a property of `interface` that is meant to be called with `:`.
    pub fn as_method(&self, prop: &Prop, interface: TypeId) -> Option<&'s Function> {
        let Type::Function(function) = self.structure(self.strip_nil(prop.read?)) else {
            return None;
        };
        let receiver = *self.flatten(&function.params).head.first()?;
        let is_receiver = function.param_names.first() == Some(&Some(name!("self")))
            || self
                .conjuncts(receiver)
                .iter()
                .any(|&part| self.resolve(part) == self.resolve(interface));
        is_receiver.then_some(function)
    }
}
