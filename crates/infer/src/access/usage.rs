//! Using a value whose type is still a variable. For an unannotated parameter, each use becomes
//! something that its callers must provide.

use hir::{Ident, Name};
use types::{Function, Gap, Indexer, Kinds, Pack, Prop, Table, TableState, TypeId, Usage, VarRole};

use crate::body::Body;
use crate::expr::Purpose;
use crate::report::Source;

impl Body<'_> {
    /// The parameter behind `ty`. Any other variable is an element that nothing was put into yet.
    fn parameter_behind(&self, ty: TypeId) -> Option<TypeId> {
        self.types
            .as_variable(ty)
            .filter(|&var| self.types.var_role(var) == Some(VarRole::Parameter))
    }

    /// The alternatives of all that the parameter is required to be so far.
    fn requirements(&self, var: TypeId) -> Vec<TypeId> {
        let types = self.types;
        let all =
            types.upper_bounds(var).into_iter().flat_map(|bound| types.members(bound).to_vec());
        // What another function happens to use of it says little about what it is.
        let is_hearsay = |ty: TypeId| {
            types.conjuncts(ty).into_iter().map(|part| types.resolve(part)).any(|part| match types
                .get(part)
            {
                types::Type::Function(function) => function.is_usage,
                _ => {
                    types.table_view(part).is_some_and(|it| it.state == TableState::Usage)
                        && self.cx.usages.borrow().get(&var) != Some(&part)
                }
            })
        };
        all.filter(|&it| !is_hearsay(it)).collect()
    }

    /// The table that collects the properties that are used of a parameter.
    fn usage_table(&mut self, ty: TypeId, var: TypeId) -> TypeId {
        let types = self.types;
        let new = || types.open_table(Table::new(TableState::Usage));
        let table = *self.cx.usages.borrow_mut().entry(var).or_insert_with(new);
        if !types.upper_bounds(var).contains(&table) {
            types.require_usage(ty, self.requirement_here(ty, table));
        }
        table
    }

    /// `None` where a test has shown the value to be of a kind without such a property.
    pub fn used_field(
        &mut self,
        ty: TypeId,
        base: hir::ExprId,
        field: Ident,
        purpose: Purpose,
    ) -> Option<TypeId> {
        let types = self.types;
        if !types.kinds(ty).overlaps(Kinds::TABLE | Kinds::NOMINAL) {
            return None;
        }
        let Some(var) = self.parameter_behind(ty) else {
            return Some(Gap::Empty.ty());
        };
        if let Some(known) =
            self.requirements(var).into_iter().find_map(|it| types.member(it, field.name)?.read)
        {
            if types.upper_bounds(var).iter().all(|&it| types.is_optional(it)) {
                // So far, only paths that some calls avoid have needed it.
                self.usage_table(ty, var);
            }
            return Some(known);
        }
        if let Some(known) = self.receiver_field(var, base, field, purpose) {
            return Some(known);
        }
        let value = types.var_beside(var, false);
        let table = self.usage_table(ty, var);
        types.edit_table(table, |it| {
            it.props.insert(Prop::read_only(
                field.name,
                value,
                Some(diagnostics::Origin::Here(field.range)),
            ))
        });
        Some(value)
    }

    /// Gives the type that the property is held to, which is `unknown` where the callers decide.
    pub fn assign_used_field(
        &mut self,
        ty: TypeId,
        field: Ident,
        value: TypeId,
        source: Source,
    ) -> Option<TypeId> {
        let (types, var) = (self.types, self.parameter_behind(ty)?);
        if let Some(held) = self.assign_receiver_field(var, field, value, source) {
            return Some(held);
        }
        self.usage_table(ty, var);
        self.owe(Usage::Write(field.name), &[ty, value], field.range);
        let declared = self
            .requirements(var)
            .into_iter()
            .find_map(|it| types.own_prop(it, field.name).filter(|_| types.is_settled(it))?.write);
        declared.inspect(|&it| _ = types.constrain(value, it)).or(Some(TypeId::UNKNOWN))
    }

    /// The indexer that indexing with `key`, or iterating, needs.
    pub fn used_indexer(&mut self, ty: TypeId, key: Option<TypeId>) -> Indexer {
        let types = self.types;
        let unknown = Indexer::new(Gap::Parameter.ty(), Gap::Parameter.ty());
        let Some(var) = self.parameter_behind(ty) else { return unknown };
        if let Some(known) = self.requirements(var).into_iter().find_map(|it| types.indexer(it)) {
            return known;
        }
        // Any other key may name a property, which no one indexer could describe.
        let key = match key.map(|key| types.resolve(key)) {
            Some(TypeId::NUMBER) => TypeId::NUMBER,
            Some(_) => return unknown,
            None => types.var_beside(var, false),
        };
        let indexer = Indexer { key, value: types.var_beside(var, false), is_read_only: true };
        let table = self.usage_table(ty, var);
        types.edit_table(table, |it| it.indexer = Some(indexer));
        indexer
    }

    /// The results of calling it with `args`. `receiver_name` marks a `:` call.
    pub fn used_call(&mut self, ty: TypeId, mut args: Pack, receiver_name: Option<Name>) -> Pack {
        let types = self.types;
        let Some(var) = self.parameter_behind(ty) else { return Pack::tail(Gap::Empty.tail()) };
        args.head.iter_mut().for_each(|arg| *arg = types.widen(*arg));
        let returns = Pack::tail(types.var_beside(var, true));
        let function = Function {
            params: args,
            param_names: Box::new([receiver_name]),
            returns: returns.clone(),
            is_usage: true,
            ..Function::default()
        };
        types.require_usage(ty, self.requirement_here(ty, types.function(function)));
        returns
    }

    /// Where there is only one path, uses of a parameter that no value suits are certain to clash.
    pub fn check_parameter_uses(&mut self, params: &Pack) {
        const MOST_COMPARED: usize = 16;
        let types = self.types;
        for (&param, &ty) in self.module[self.function].params.iter().zip(&params.head) {
            if self.has_branched || types.var_role(types.follow(ty)) != Some(VarRole::Parameter) {
                continue;
            }
            let bounds = types.upper_bounds(types.follow(ty));
            let uses: Vec<_> = bounds
                .into_iter()
                .flat_map(|bound| types.conjuncts(bound))
                .take(MOST_COMPARED)
                .collect();
            let mut pairs = uses
                .iter()
                .enumerate()
                .flat_map(|(position, &a)| uses[..position].iter().map(move |&b| (b, a)));
            let clashes = |&(a, b): &(TypeId, TypeId)| {
                types.are_disjoint(a, b) && !types.is_subtype(a, b) && !types.is_subtype(b, a)
            };
            if let Some((a, b)) = pairs.find(clashes) {
                let ident = self.module[param].ident;
                let message = format!(
                    "`{}` is used both as `{}` and as `{}`, which no value is",
                    ident.name,
                    types.display(a),
                    types.display(b)
                );
                self.error(&crate::codes::TYPE_MISMATCH, ident.range, message);
            }
        }
    }

    /// The function type that a parameter has already been required to be by an annotation.
    pub fn required_function(&self, ty: TypeId) -> Option<TypeId> {
        let types = self.types;
        let var = self.parameter_behind(ty)?;
        self.requirements(var)
            .into_iter()
            .find(|&it| types.is_settled(it) && !types.overloads(it).is_empty())
    }
}
