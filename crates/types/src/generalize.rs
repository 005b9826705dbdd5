//! Turning what a body did with its unannotated parameters into a signature.
//!
//! A variable that only flows in becomes its upper bound. One that also flows out becomes a generic,
//! so that the caller gets back the very type that it passed.

use hir::Name;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::*;

#[derive(Clone, Copy, Default)]
struct Occurrence {
    flows_in: bool,
    flows_out: bool,
}

struct Occurrences<'s> {
    types: Solver<'s>,
    first_var: u32,
    born: u32,
    order: Vec<TypeId>,
    found: FxHashMap<TypeId, Occurrence>,
    seen: FxHashSet<(TypeId, bool)>,
    pending: Vec<(TypeId, bool)>,
}

impl Occurrences<'_> {
    fn push_signature(&mut self, function: &Function, is_output: bool) {
        for obligation in &function.obligations {
            let own = obligation.operands.iter().take(if obligation.usage == Usage::Store {
                1
            } else {
                3
            });
            self.pending.extend(own.map(|operand| (operand.ty, is_output)));
        }
        self.pending.extend(function.returns.parts().map(|part| (part, is_output)));
        let params: Vec<_> = function.params.parts().collect();
        self.pending.extend(params.into_iter().rev().map(|part| (part, !is_output)));
        self.pending.extend(function.bounds.iter().map(|&(_, bound)| (bound, !is_output)));
    }

    fn run(&mut self) {
        let types = self.types;
        while let Some((id, is_output)) = self.pending.pop() {
            if types.is_settled(id) {
                continue;
            }
            let id = types.follow(id);
            if id.module().is_some()
                || (id.index() as u32) < self.born
                || !self.seen.insert((id, is_output))
            {
                continue;
            }
            match types.get(id) {
                Type::Var(_) => self.visit_variable(id, is_output),
                Type::Function(function) => self.push_signature(function, is_output),
                Type::Open(_) => {
                    let table = types.table_view(id).expect("it is a table");
                    table.for_each_part(|part| self.pending.push((part, is_output)));
                }
                // What can be both read and written flows both ways.
                ty @ (Type::Table(_) | Type::Alias { .. } | Type::Record { .. })
                    if !is_read_only(ty) =>
                {
                    ty.for_each_part(|part| self.pending.extend([(part, true), (part, false)]));
                }
                Type::Deferred(_) => self.pending.push((types.settle(id), is_output)),
                ty => ty.for_each_part(|part| self.pending.push((part, is_output))),
            }
        }
    }

    fn visit_variable(&mut self, var: TypeId, is_output: bool) {
        let types = self.types;
        let (root, role) = types.with_var(var, |var| (var.root, var.role));
        // What went into a container that the function made may mention its generics.
        let is_own_element = role == VarRole::Element && root >= self.first_var;
        if is_own_element
            && let Some(contents) =
                types.estimate(var).filter(|&it| !types.is_alternative_of(var, it))
        {
            types.bind(var, contents);
            return self.pending.push((contents, is_output));
        }
        if root < self.first_var || role == VarRole::Argument {
            self.pending
                .extend(types.lower_bounds(var).into_iter().map(|bound| (bound, is_output)));
            return;
        }
        let occurrence = self.found.entry(var).or_insert_with(|| {
            self.order.push(var);
            Occurrence::default()
        });
        // An empty one is filled by each caller in its own way.
        occurrence.flows_out |= is_output || is_own_element;
        occurrence.flows_in |= !is_output || is_own_element;
        self.pending.extend(types.upper_bounds(var).into_iter().map(|bound| (bound, false)));
    }
}

fn is_read_only(ty: &Type) -> bool {
    matches!(ty, Type::Table(table) if table.props.iter().all(|it| it.write.is_none()) && table.indexer.is_none_or(|it| it.is_read_only))
}

impl Solver<'_> {
    /// Closes the variables of a function whose body began at `first_var` and `born`.
    pub fn generalize(&self, function: &mut Function, first_var: u32, born: u32) {
        if self.var_count() == first_var {
            return;
        }
        let (order, found, seen, pending) = Default::default();
        let mut occurrences =
            Occurrences { types: *self, first_var, born, order, found, seen, pending };
        occurrences.push_signature(function, true);
        occurrences.run();
        let mut generics = function.generics.to_vec();
        let mut bounds = Vec::new();
        for var in occurrences.order {
            let occurrence = occurrences.found[&var];
            let is_pack = self.with_var(var, |var| var.is_pack);
            let bound = self.requirement(var);
            let is_exact = bound.is_some_and(|it| {
                Kinds::NUMBER == self.kinds(it) || self.resolve(it) == TypeId::STRING
            });
            // What is stored elsewhere is more than its bound says, just as what is returned is.
            let is_stored = self.with_var(var, |var| var.escapes);
            if occurrence.flows_in && (occurrence.flows_out || is_stored) && !is_exact {
                let name = self.unused_name(&generics);
                let generic =
                    self.add(Type::Generic(Generic { name, is_pack, is_inferred: true, born }));
                generics.push(generic);
                bounds.extend(bound.map(|bound| (generic, bound)));
                self.bind(var, generic);
            } else if is_pack {
                self.bind(var, TypeId::ANY_TAIL);
            } else {
                self.bind(
                    var,
                    bound.unwrap_or(if occurrence.flows_in {
                        TypeId::UNKNOWN
                    } else {
                        Gap::Parameter.ty()
                    }),
                );
            }
        }
        function.generics = generics.into();
        function.bounds = bounds.into();
    }

    /// All that a parameter is required to be. Uses that contradict each other lie on different
    /// paths, so any of them will do.
    fn requirement(&self, var: TypeId) -> Option<TypeId> {
        let bounds = self.upper_bounds(var);
        let bounds = bounds.into_iter().filter(|&bound| {
            !self.is_alternative_of(var, bound) && self.var_role(self.follow(bound)).is_none()
        });
        bounds.reduce(|a, b| match self.meet(a, b) {
            // A record may have the properties, so neither makes the other needless.
            both if (a == TypeId::TABLE) != (b == TypeId::TABLE) && both != TypeId::NEVER => {
                self.intersection([a, b])
            }
            TypeId::NEVER if self.is_subtype(a, b) => a,
            TypeId::NEVER if self.is_subtype(b, a) => b,
            TypeId::NEVER => self.union([a, b]),
            both => both,
        })
    }

    fn unused_name(&self, generics: &[TypeId]) -> Name {
        let is_taken = |name: &str| {
            generics
                .iter()
                .any(|&it| matches!(self.get(it), Type::Generic(it) if &*it.name == name))
        };
        let letter = ["T", "U", "V", "W", "X", "Y", "Z"].into_iter().find(|name| !is_taken(name));
        letter.map_or_else(|| Name::new(&format!("T{}", generics.len())), Name::new)
    }
}
