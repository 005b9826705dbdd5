//! Packs: the types of argument lists and of returned values.

use smallvec::SmallVec;

use crate::{Gap, Solver, Store, Type, TypeId, VarRole};

#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct Pack {
    pub head: SmallVec<[TypeId; 3]>,
    /// A `Variadic`, a generic pack or a pack variable; until flattened, also another `Pack`.
    pub tail: Option<TypeId>,
}

impl Clone for Pack {
    #[inline]
    fn clone(&self) -> Pack {
        self.skip(0)
    }
}

impl Pack {
    #[inline]
    pub fn one(ty: TypeId) -> Pack {
        Pack { head: SmallVec::from_buf_and_len([ty; 3], 1), tail: None }
    }

    pub fn of(head: impl IntoIterator<Item = TypeId>) -> Pack {
        Pack { head: head.into_iter().collect(), tail: None }
    }

    pub fn tail(tail: TypeId) -> Pack {
        Pack { head: SmallVec::new(), tail: Some(tail) }
    }

    pub fn is_empty(&self) -> bool {
        self.head.is_empty() && self.tail.is_none()
    }

    /// What is left after the first `count` values of the head.
    #[inline]
    pub fn skip(&self, count: usize) -> Pack {
        // Packs are copied at every call, and a `SmallVec` would do that one value at a time.
        let head = match *self.head.get(count..).unwrap_or_default() {
            [] => SmallVec::new(),
            [a] => SmallVec::from_buf_and_len([a; 3], 1),
            [a, b] => SmallVec::from_buf_and_len([a, b, b], 2),
            [a, b, c] => SmallVec::from_buf([a, b, c]),
            ref more => SmallVec::from_slice(more),
        };
        Pack { head, tail: self.tail }
    }

    pub fn append(&mut self, rest: Pack) {
        if self.head.is_empty() {
            return *self = rest;
        }
        self.head.extend_from_slice(&rest.head);
        self.tail = rest.tail;
    }
}

impl Store {
    /// Moves whatever the tail is known to hold into the head.
    #[inline]
    pub fn flatten(&self, pack: &Pack) -> Pack {
        let mut flat = pack.clone();
        if flat.tail.is_some() {
            self.flatten_tail(&mut flat);
        }
        flat
    }

    fn flatten_tail(&self, flat: &mut Pack) {
        while let Some(tail) = flat.tail {
            let tail = self.follow(tail);
            flat.tail = Some(tail);
            let Type::Pack(rest) = self.get(tail) else { break };
            flat.head.extend_from_slice(&rest.head);
            flat.tail = rest.tail;
        }
    }

    /// Whether it stands for a list of values rather than one.
    pub fn is_pack(&self, id: TypeId) -> bool {
        match self.get(id) {
            Type::Pack(_) | Type::Variadic(_) => true,
            Type::Generic(generic) => generic.is_pack,
            Type::Var(_) => self.with_var(id, |var| var.is_pack),
            _ => false,
        }
    }

    pub fn variadic(&self, element: TypeId) -> TypeId {
        match element {
            TypeId::ANY => TypeId::ANY_TAIL,
            TypeId::ERROR => TypeId::ERROR_TAIL,
            _ if let Type::Unchecked(gap) = self.get(element) => gap.tail(),
            _ => self.add(Type::Variadic(element)),
        }
    }

    pub fn pack_type(&self, pack: Pack) -> TypeId {
        match pack.tail {
            Some(tail) if pack.head.is_empty() => tail,
            _ => self.intern(Type::Pack(Box::new(pack))),
        }
    }

    /// The `T` of a flattened tail `...T`.
    pub fn variadic_element(&self, tail: Option<TypeId>) -> Option<TypeId> {
        match self.get(tail?) {
            Type::Variadic(element) => Some(*element),
            _ => None,
        }
    }
}

impl Solver<'_> {
    /// The value at `index`, or `None` where the pack is known to have ended. Asking a pack variable
    /// for a value is a use of it, and gives it one.
    pub fn value_at(&self, pack: &Pack, index: usize) -> Option<TypeId> {
        if let Some(&value) = pack.head.get(index) {
            return Some(value);
        }
        pack.tail?;
        let flat = self.flatten(pack);
        if let Some(&value) = flat.head.get(index) {
            return Some(value);
        }
        let tail = flat.tail?;
        match self.get(tail) {
            Type::Variadic(element) => Some(*element),
            Type::Var(_) => {
                let head = (flat.head.len()..=index).map(|_| self.var_beside(tail, false));
                let grown = Pack { head: head.collect(), tail: Some(self.var_beside(tail, true)) };
                let value = grown.head.last().copied();
                self.bind(tail, self.add(Type::Pack(Box::new(grown))));
                value
            }
            Type::Generic(generic) if !generic.is_inferred => Some(TypeId::UNKNOWN),
            _ => Some(Gap::Parameter.ty()),
        }
    }

    /// The type of a call or `...` where one value is wanted.
    pub fn first(&self, pack: &Pack) -> TypeId {
        self.value_at(pack, 0).unwrap_or(TypeId::NIL)
    }

    /// The type of each value in a tail, for a table that collects them.
    pub fn tail_element(&self, tail: TypeId) -> TypeId {
        match self.get(tail) {
            Type::Variadic(element) => *element,
            Type::Generic(generic) if !generic.is_inferred => TypeId::UNKNOWN,
            Type::Var(_) => self.new_var(VarRole::Element),
            _ => Gap::Parameter.ty(),
        }
    }
}
