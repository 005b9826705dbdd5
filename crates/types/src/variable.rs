//! Inference variables: types known so far only by what flows into them and what they flow into.

use smallvec::SmallVec;

use crate::store::Change;
use crate::*;

pub type Bounds = SmallVec<[TypeId; 2]>;

pub(crate) struct Var {
    pub id: TypeId,

    pub lower: Bounds,
    pub upper: Bounds,
    pub role: VarRole,
    pub is_pack: bool,
    /// The answer if nothing flows into it: `any` once it has been matched against that.
    pub fallback: Option<TypeId>,
    /// Its value is stored where it outlives the call, so other code may see its type.
    pub escapes: bool,
    /// The parameter that it is a part of, or itself. That one's function generalises it.
    pub root: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VarRole {
    /// A type argument of one call, solved when the call has been checked.
    Argument,
    /// An unannotated parameter or a part of one, generalised when its function ends.
    Parameter,
    /// The contents of a container that was made empty. It widens with what is put in.
    Element,
}

impl Store {
    pub fn new_var(&self, role: VarRole) -> TypeId {
        self.add_var(role, false, None)
    }

    pub fn new_pack_var(&self, role: VarRole) -> TypeId {
        self.add_var(role, true, None)
    }

    /// A variable for a part of `whole`, which lives as long as it does.
    pub fn var_beside(&self, whole: TypeId, is_pack: bool) -> TypeId {
        let (role, root) = self.with_var(whole, |var| (var.role, var.root));
        self.add_var(role, is_pack, Some(root))
    }

    fn add_var(&self, role: VarRole, is_pack: bool, root: Option<u32>) -> TypeId {
        let slot = self.var_count();
        let id = self.add(Type::Var(slot));
        let (lower, upper, root) = (Bounds::new(), Bounds::new(), root.unwrap_or(slot));
        let var = Var { id, lower, upper, role, is_pack, fallback: None, escapes: false, root };
        self.vars.borrow_mut().push(var);
        id
    }

    /// Marks a point in time: the variables made later are those numbered from here.
    pub fn var_count(&self) -> u32 {
        self.vars.borrow().len() as u32
    }

    pub(crate) fn var_slot(&self, id: TypeId) -> u32 {
        let Type::Var(slot) = self.get(id) else { unreachable!("only a variable has bounds") };
        *slot
    }

    pub(crate) fn with_var<T>(&self, id: TypeId, read: impl FnOnce(&mut Var) -> T) -> T {
        read(&mut self.vars.borrow_mut()[self.var_slot(id) as usize])
    }

    /// The role of a followed type that is a variable.
    #[inline]
    pub fn var_role(&self, id: TypeId) -> Option<VarRole> {
        id.may_be(crate::id::Hints::VARIABLE).then(|| self.with_var(id, |var| var.role))
    }

    pub fn lower_bounds(&self, var: TypeId) -> Bounds {
        self.with_var(var, |var| Bounds::from_slice(&var.lower))
    }

    pub fn upper_bounds(&self, var: TypeId) -> Bounds {
        self.with_var(var, |var| Bounds::from_slice(&var.upper))
    }

    pub fn bind(&self, var: TypeId, ty: TypeId) {
        if self.follow(ty) != var {
            self.successor(var).set(Some(ty));
            self.record(Change::Bound(var));
        }
    }

    /// Notes a bound without checking it against the others. False if it was there already.
    pub(crate) fn add_lower(&self, var: TypeId, bound: TypeId) -> bool {
        let is_new = self.with_var(var, |var| push_new(&mut var.lower, bound));
        if is_new {
            self.record(Change::Lower(self.var_slot(var), bound));
        }
        is_new
    }

    pub(crate) fn add_upper(&self, var: TypeId, bound: TypeId) -> bool {
        let is_new = self.with_var(var, |var| push_new(&mut var.upper, bound));
        if is_new {
            self.record(Change::Upper(self.var_slot(var), bound));
        }
        is_new
    }
}

fn push_new(bounds: &mut Bounds, bound: TypeId) -> bool {
    let is_new = !bounds.contains(&bound);
    if is_new {
        bounds.push(bound);
    }
    is_new
}

impl Solver<'_> {
    /// The best reading of a variable's bounds so far, if it has any.
    pub fn estimate(&self, var: TypeId) -> Option<TypeId> {
        let (lower, upper, fallback) = self.with_var(var, |var| {
            (Bounds::from_slice(&var.lower), Bounds::from_slice(&var.upper), var.fallback)
        });
        let is_other = |bound: &TypeId| self.follow(*bound) != var;
        let lower: Bounds = lower.into_iter().filter(is_other).collect();
        let upper: Bounds = upper.into_iter().filter(is_other).collect();
        if !lower.is_empty() {
            let widen = |&bound: &TypeId| {
                let wide = self.widen(bound);
                let fits = wide == bound || upper.iter().all(|&limit| self.is_subtype(wide, limit));
                if fits { wide } else { self.sharpen(bound) }
            };
            return Some(self.join_all(lower.iter().map(widen)));
        }
        fallback.or_else(|| upper.into_iter().reduce(|a, b| self.meet(a, b)))
    }

    /// Notes a use of a parameter, or of a narrowing of one, which holds only where the test passed.
    pub fn require_usage(&self, ty: TypeId, usage: TypeId) {
        let Some(var) = self.as_variable(ty) else { return };
        let tests = self.conjuncts(ty).into_iter().filter(|&part| self.resolve(part) != var);
        self.add_upper(
            var,
            self.union(std::iter::once(usage).chain(tests.map(|test| self.negation(test)))),
        );
    }

    /// Notes that a value, and what it holds near its surface, is stored outside its function.
    pub fn let_escape(&self, value: TypeId) {
        const MOST_VISITED: usize = 32;
        let mut pending: SmallVec<[TypeId; 16]> = smallvec::smallvec![value];
        for _ in 0..MOST_VISITED {
            let Some(next) = pending.pop().map(|it| self.follow(it)) else { return };
            let visit = |part| pending.extend((!self.is_settled(part)).then_some(part));
            match self.get(next) {
                Type::Var(_) => self.with_var(next, |var| var.escapes = true),
                Type::Open(_) => self.table_view(next).expect("it is a table").for_each_part(visit),
                ty => ty.for_each_part(visit),
            }
        }
    }

    /// Whether binding `var` to `ty` would make it a member of itself.
    pub(crate) fn is_alternative_of(&self, var: TypeId, ty: TypeId) -> bool {
        let ty = self.follow(ty);
        match self.get(ty) {
            _ if self.is_settled(ty) => false,
            Type::Union(parts) | Type::Intersection(parts) => self
                .descend(|| parts.iter().any(|&part| self.is_alternative_of(var, part)))
                .unwrap_or(true),
            _ => ty == var,
        }
    }

    /// The type of a value that was read from `ty`: an element stands for what has been put in.
    #[inline]
    pub fn observe(&self, ty: TypeId) -> TypeId {
        if self.is_settled(ty) { ty } else { self.observe_unsettled(ty) }
    }

    fn observe_unsettled(&self, ty: TypeId) -> TypeId {
        let followed = self.follow(ty);
        let observed = self.descend(|| match self.get(followed) {
            Type::Var(_) if self.with_var(followed, |var| var.role == VarRole::Parameter) => {
                followed
            }
            Type::Var(_)
                if self
                    .with_var(followed, |var| var.lower.is_empty() && var.fallback.is_none()) =>
            {
                followed
            }
            Type::Var(_) => match self.estimate(followed) {
                Some(known) if !self.is_alternative_of(followed, known) => known,
                _ => followed,
            },
            Type::Union(parts) if parts.iter().any(|it| it.may_be(crate::id::Hints::VARIABLE)) => {
                self.union(parts.iter().map(|&part| self.observe(part)))
            }
            _ => followed,
        });
        observed.unwrap_or(Gap::Limit.ty())
    }
}
