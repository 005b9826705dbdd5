//! Look-ups in long unions, where trying each member in turn would be quadratic.

use std::cell::RefCell;
use std::rc::Rc;

use hir::Name;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::*;

/// A shorter union is simply scanned.
pub(crate) const LONG_UNION: usize = 24;

pub(crate) type Positions = SmallVec<[u32; 2]>;

/// What one test at run time can tell a type by.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    Nil,
    String(Name),
    Record(TypeId),
}

/// One type for each member of a union: the member itself, or one of its properties.
pub(crate) struct Column {
    pub types: Box<[TypeId]>,
    /// Where each key is, if all the types have one.
    pub by_key: Option<FxHashMap<Key, Positions>>,
    /// The kinds of each of them but `nil`, if those are the same.
    pub kinds: Option<Kinds>,
    pub is_constant: bool,
}

pub(crate) struct UnionIndex {
    pub union: TypeId,
    pub members: Rc<Column>,
    pub nil: Option<u32>,
    positions: FxHashMap<TypeId, u32>,
    props: RefCell<FxHashMap<Name, Option<Rc<Column>>>>,
    pub is_partly_lenient: bool,
}

impl UnionIndex {
    pub fn new(types: Solver<'_>, union: TypeId) -> UnionIndex {
        let members = types.members(union);
        let positions: FxHashMap<_, _> =
            members.iter().map(|&it| types.identity(it)).zip(0..).collect();
        UnionIndex {
            union,
            nil: positions.get(&TypeId::NIL).copied(),
            positions,
            props: RefCell::default(),
            is_partly_lenient: members.iter().any(|&it| types.is_lenient(it)),
            members: Column::new(types, members[..].into()).into(),
        }
    }

    pub fn position(&self, types: Solver<'_>, member: TypeId) -> Option<u32> {
        self.positions.get(&types.identity(member)).copied()
    }

    /// The property of each member, if all have it. A member that is `nil` stands for itself.
    pub fn column(&self, types: Solver<'_>, name: Name) -> Option<Rc<Column>> {
        if let Some(known) = self.props.borrow().get(&name) {
            return known.clone();
        }
        let read = |&member: &TypeId| match types.resolve(member) {
            TypeId::NIL => Some(TypeId::NIL),
            _ => types.own_prop(member, name)?.read,
        };
        let found = self.members.types.iter().map(read).collect::<Option<_>>();
        let column = found.map(|it| Rc::new(Column::new(types, it)));
        self.props.borrow_mut().insert(name, column.clone());
        column
    }
}

impl Column {
    fn new(solver: Solver<'_>, types: Box<[TypeId]>) -> Column {
        let by_key = types.iter().zip(0..).try_fold(FxHashMap::default(), |mut all, (&ty, at)| {
            all.entry(solver.key_of(ty)?).or_insert_with(Positions::new).push(at);
            Some(all)
        });
        let mut kinds = types.iter().map(|&it| solver.kinds(it)).filter(|&it| it != Kinds::NIL);
        let kinds = kinds.next().filter(|&first| kinds.all(|it| it == first));
        Column { by_key, kinds, is_constant: types.iter().all(|&it| it == types[0]), types }
    }

    /// Whether no two members share a key.
    pub fn tells_apart(&self) -> bool {
        self.by_key.as_ref().is_some_and(|it| it.len() == self.types.len())
    }

    /// `None` if the types have no keys.
    pub fn find(&self, key: Key) -> Option<&[u32]> {
        Some(self.by_key.as_ref()?.get(&key).map_or(&[], |it| it))
    }
}

impl Solver<'_> {
    /// Equal singletons from different modules are one type.
    fn identity(&self, member: TypeId) -> TypeId {
        let resolved = self.resolve(member);
        match self.get(resolved) {
            Type::String(text) if resolved.module().is_some() => self.singleton(*text),
            _ => resolved,
        }
    }

    pub(crate) fn key_of(&self, ty: TypeId) -> Option<Key> {
        match *self.structure(ty) {
            Type::Primitive(Kinds::NIL) => Some(Key::Nil),
            Type::String(text) => Some(Key::String(text)),
            Type::Record { def, .. } => Some(Key::Record(def)),
            _ => None,
        }
    }

    /// Whether `ty` is one of the `members` of `union`, whatever either is called.
    pub(crate) fn is_listed(&self, ty: TypeId, union: TypeId, members: &Members) -> bool {
        if members.len() >= LONG_UNION {
            return self.indexed(union).contains(*self, ty);
        }
        let resolved = self.resolve(ty);
        members.iter().any(|&member| self.resolve(member) == resolved)
    }

    /// The members of a long union whose property `name` is `tag`, if that tells them apart.
    pub fn members_tagged(
        &self,
        union: TypeId,
        name: Name,
        tag: Name,
    ) -> Option<SmallVec<[TypeId; 1]>> {
        let subset = (self.members(union).len() >= LONG_UNION).then(|| self.indexed(union))?;
        let column = subset.index().column(*self, name)?;
        Some(subset.members_at(column.find(Key::String(tag))?).collect())
            .filter(|it: &SmallVec<_>| !it.is_empty())
    }
}
