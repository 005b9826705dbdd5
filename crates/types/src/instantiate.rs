//! Using a function type for one call.

use hir::name;
use smallvec::SmallVec;

use crate::substitute::Substitution;
use crate::*;

/// A function's parameters and results, with a variable for each of its generics.
#[derive(Clone)]
pub struct Signature {
    pub params: Pack,
    pub returns: Pack,
}

impl<'s> Solver<'s> {
    pub fn instantiate(&self, function: &Function) -> Signature {
        if function.generics.is_empty() {
            return Signature {
                params: function.params.clone(),
                returns: function.returns.clone(),
            };
        }
        let variable = |generic| match self.is_pack(generic) {
            true => self.new_pack_var(VarRole::Argument),
            false => self.new_var(VarRole::Argument),
        };
        let mapping: SmallVec<[_; 4]> =
            function.generics.iter().map(|&it| (it, variable(it))).collect();
        let mut substitution = Substitution::new(*self, &mapping);
        for &(generic, bound) in &function.bounds {
            self.add_upper(substitution.apply(generic), substitution.apply(bound));
        }
        Signature {
            params: substitution.apply_to_pack(&function.params),
            returns: substitution.apply_to_pack(&function.returns),
        }
    }

    /// The function with some of its generics fixed, as `f<<T>>` gives it.
    pub fn specialize(&self, function: &Function, mapping: &[(TypeId, TypeId)]) -> TypeId {
        let is_open = |generic: &TypeId| mapping.iter().all(|pair| pair.0 != *generic);
        let mut substitution = Substitution::new(*self, mapping);
        let bounds = function.bounds.iter().filter(|pair| is_open(&pair.0));
        self.function(Function {
            generics: function.generics.iter().copied().filter(is_open).collect(),
            bounds: bounds.map(|&(generic, bound)| (generic, substitution.apply(bound))).collect(),
            params: substitution.apply_to_pack(&function.params),
            returns: substitution.apply_to_pack(&function.returns),
            ..function.clone()
        })
    }

    /// The functions that a type, which is no union, can be called as.
    pub fn overloads(&self, callee: TypeId) -> SmallVec<[&'s Function; 2]> {
        let functions =
            self.conjuncts(callee).into_iter().filter_map(|part| match self.structure(part) {
                Type::Function(function) => Some(&**function),
                _ => None,
            });
        functions.collect()
    }

    /// The results of calling `callee` on values of known types, or `None` if it rejects them.
    /// Surplus arguments are dropped, as they are when the runtime makes the call.
    pub fn call(&self, callee: TypeId, args: &[TypeId]) -> Option<Pack> {
        if self.is_partly_lenient(callee) || self.has_variable(callee) {
            return Some(Pack::tail(TypeId::ERROR_TAIL));
        }
        let Some(&callee) = self.members(callee).first() else {
            return Some(Pack::tail(TypeId::NEVER_TAIL));
        };
        let overloads = self.overloads(callee);
        if overloads.is_empty() {
            let handler = self.metamethod(callee, name!("__call"))?;
            let args: SmallVec<[_; 4]> =
                std::iter::once(callee).chain(args.iter().copied()).collect();
            return self
                .overloads(handler)
                .into_iter()
                .find_map(|it| self.call_function(it, &args));
        }
        overloads.into_iter().find_map(|function| self.call_function(function, args))
    }

    fn call_function(&self, function: &Function, args: &[TypeId]) -> Option<Pack> {
        let (snapshot, first) = (self.snapshot(), self.var_count());
        let signature = self.instantiate(function);
        let params = self.flatten(&signature.params);
        let count =
            if params.tail.is_some() { args.len() } else { params.head.len().min(args.len()) };
        if !self.constrain_arguments(&Pack::of(args[..count].iter().copied()), &params) {
            self.roll_back(snapshot);
            return None;
        }
        self.solve_arguments(first);
        Some(self.flatten(&signature.returns))
    }
}
