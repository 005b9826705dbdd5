//! Using a function type for one call: a variable for each type argument, and solving those.

use hir::name;
use smallvec::SmallVec;

use crate::substitute::Substitution;
use crate::*;

/// A function's parameters and results, with a variable for each of its generics.
#[derive(Clone)]
pub struct Signature {
    pub params: Pack,
    pub returns: Pack,
    pub obligations: Box<[Obligation]>,
}

impl<'s> Solver<'s> {
    pub fn instantiate(&self, function: &Function) -> Signature {
        if function.generics.is_empty() {
            return Signature {
                params: function.params.clone(),
                returns: function.returns.clone(),
                obligations: Box::default(),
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
            obligations: substitution.apply_to_obligations(&function.obligations),
        }
    }

    /// Solves the type arguments made since `first`. One that nothing was said of stays open, as the
    /// `T` of an empty `Stack.new()` must.
    pub fn solve_arguments(&self, first: u32) {
        for slot in (first..self.var_count()).rev() {
            let (id, is_pack, fallback) = {
                let var = &self.vars.borrow()[slot as usize];
                if var.role != VarRole::Argument || self.successor(var.id).get().is_some() {
                    continue;
                }
                (var.id, var.is_pack, var.fallback)
            };
            match self.estimate(id) {
                _ if is_pack && let Some(untyped) = fallback => {
                    self.bind(id, self.variadic(untyped))
                }
                Some(solution) if !self.is_alternative_of(id, solution) => self.bind(id, solution),
                _ => self.with_var(id, |var| var.role = VarRole::Element),
            }
        }
    }

    /// Drops from an intersection the type arguments, made since `first`, that nothing was said of.
    /// `merge(a, b)` gives `A & B`, although it could have been given a `C` too.
    pub fn without_unsaid(&self, result: TypeId, first: u32) -> TypeId {
        let Type::Intersection(parts) = self.get(result) else { return result };
        let is_unsaid = |part: TypeId| {
            self.var_role(part).is_some()
                && self.var_slot(part) >= first
                && self.estimate(part).is_none()
        };
        let said: SmallVec<[_; 4]> =
            parts.iter().map(|&it| self.follow(it)).filter(|&it| !is_unsaid(it)).collect();
        if said.is_empty() || said.len() == parts.len() { result } else { self.intersection(said) }
    }

    /// Visits the unsolved type arguments in a parameter's type.
    pub(crate) fn for_each_argument(&self, root: TypeId, mut visit: impl FnMut(TypeId)) {
        if self.is_settled(root) {
            return;
        }
        let mut seen = crate::small::SmallSet::default();
        let mut pending: SmallVec<[TypeId; 16]> = smallvec::smallvec![root];
        while let Some(id) = pending.pop() {
            let id = self.follow(id);
            if self.is_settled(id) || !seen.insert(id) {
                continue;
            }
            match self.var_role(id) {
                Some(VarRole::Argument) => visit(id),
                _ => self.get(id).for_each_part(|part| pending.push(part)),
            }
        }
    }

    pub fn has_unsolved_arguments(&self, ty: TypeId) -> bool {
        let mut found = false;
        self.for_each_argument(ty, |_| found = true);
        found
    }

    /// Solves the type arguments in a callback's parameter now, since its body needs them. `None`
    /// if the parameter is just one of them and nothing is known of it.
    pub fn commit_arguments(&self, ty: TypeId) -> Option<TypeId> {
        self.for_each_argument(ty, |argument| {
            let is_pack = self.with_var(argument, |var| var.is_pack);
            if let Some(known) = self
                .estimate(argument)
                .filter(|&it| !is_pack && !self.is_alternative_of(argument, it))
            {
                self.bind(argument, known);
            }
        });
        let ty = self.follow(ty);
        (self.var_role(ty) != Some(VarRole::Argument)).then_some(ty)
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
            obligations: substitution.apply_to_obligations(&function.obligations),
            ..function.clone()
        })
    }

    /// The record with its own parameters as its arguments, as its methods see it.
    pub fn own_instance(&self, def: TypeId) -> TypeId {
        let args = self.record_def(def).params.iter().map(|param| param.generic).collect();
        self.intern(Type::Record { def, args })
    }

    /// What calling a record's shape, or a class, does.
    pub fn constructor(&self, def: TypeId) -> Function {
        let (record, instance) = (self.record_def(def), self.own_instance(def));
        let fields = self.constructor_fields(instance);
        let mut constructor = Function {
            generics: record.params.iter().map(|param| param.generic).collect(),
            returns: Pack::one(instance),
            has_body: true,
            ..Function::default()
        };
        if record.form == hir::RecordForm::Parens {
            constructor.params = Pack::of(fields.iter().map(Prop::ty));
            constructor.param_names = fields.iter().map(|field| Some(field.name)).collect();
        } else {
            // The fields are copied, so they need only be readable, and optional ones may be absent.
            let props = fields.iter().map(|field| Prop { write: None, ..*field }).collect();
            constructor.params =
                Pack::one(self.table(Table { props, ..Table::new(TableState::Usage) }));
        }
        constructor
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
            return Some(Pack::tail(self.variadic(self.derived(callee))));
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
