//! Finding a property, an indexer or a metamethod in one alternative of a type.

use diagnostics::Origin;
use hir::{Name, RecordForm, name};

use crate::*;

/// What `value.name` is.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    pub read: Option<TypeId>,
    pub write: Option<TypeId>,
    pub origin: Option<Origin>,
    /// It comes from an indexer or an `__index` function, and is not known to be there.
    pub is_dynamic: bool,
    /// It was found through `__index`.
    pub is_inherited: bool,
}

impl Member {
    pub(crate) fn of(prop: &Prop) -> Member {
        Member {
            read: prop.read,
            write: prop.write,
            origin: prop.origin,
            is_dynamic: false,
            is_inherited: false,
        }
    }

    fn dynamic(ty: TypeId, is_read_only: bool) -> Member {
        Member {
            read: Some(ty),
            write: (!is_read_only).then_some(ty),
            origin: None,
            is_dynamic: true,
            is_inherited: false,
        }
    }
}

/// Luau gives up on a longer chain of `__index` tables too.
const LONGEST_INDEX_CHAIN: u32 = 100;

impl<'s> Solver<'s> {
    /// The property `name` of a type that is no union.
    pub fn member(&self, ty: TypeId, name: Name) -> Option<Member> {
        self.member_within(ty, name, LONGEST_INDEX_CHAIN)
    }

    fn member_within(&self, ty: TypeId, name: Name, steps: u32) -> Option<Member> {
        let ty = self.resolve(ty);
        match self.store.get(ty) {
            Type::Any | Type::Error | Type::Unchecked(_) | Type::Never => {
                Some(Member::dynamic(ty, false))
            }
            Type::Generic(_) | Type::Apply { .. } | Type::Intersection(_)
                if self.is_lenient(ty) =>
            {
                Some(Member::dynamic(Gap::Parameter.ty(), false))
            }
            Type::Table(_) | Type::Open(_) => self.table_member(&*self.table_view(ty)?, name),
            Type::WithMetatable { table, metatable } => {
                let steps = steps.checked_sub(1)?;
                let own = self.member_within(*table, name, steps);
                if let Some(own) = own.filter(|own| !own.is_dynamic) {
                    // A constructor's `nil`, `false` or `{}` holds the place of what the methods assign.
                    let is_placeholder = own.read.is_some_and(|it| {
                        matches!(it, TypeId::NIL | TypeId::FRESH_FALSE) || self.is_empty_literal(it)
                    }) && self
                        .table_view(self.follow(*table))
                        .is_some_and(|it| it.state == TableState::Exact);
                    let assigned = is_placeholder.then(|| self.class_field(ty, name)).flatten();
                    let assigned =
                        assigned.map(|it| Member { read: it.read, write: it.write, ..own });
                    return assigned
                        .or_else(|| Some(self.with_default(own, (ty, *metatable), name, steps)));
                }
                let inherited = self.inherited_member(ty, *metatable, name, steps);
                let known =
                    inherited.filter(|it| !it.is_dynamic).or_else(|| self.class_field(ty, name));
                known.or(own).or(inherited)
            }
            Type::Intersection(_) => {
                let steps = steps.checked_sub(1)?;
                let parts = self.parts_with(ty, name).unwrap_or_else(|| self.conjuncts(ty));
                let found =
                    parts.into_iter().filter_map(|part| self.member_within(part, name, steps));
                found.reduce(|a, b| self.merge_members(a, b))
            }
            Type::Extern(_) => self
                .ancestors(ty)
                .find_map(|it| self.table_member(&*self.extern_members(it)?, name)),
            Type::Record { def, .. } => {
                self.record_field(ty, name).map(|it| Member::of(&it)).or_else(|| {
                    let method = self
                        .record_method(ty, name)
                        .filter(|_| self.record_def(*def).form == RecordForm::Class)?;
                    Some(Member { write: None, ..method })
                })
            }
            Type::Shape(def) => self.member_within(self.record_def(*def).shape, name, steps),
            Type::Primitive(Kinds::STRING) | Type::String(_) | Type::Fresh(_)
                if self.kinds(ty) == Kinds::STRING =>
            {
                let method = self.member_within(self.string_library()?, name, steps)?;
                Some(Member { write: None, is_inherited: true, ..method })
            }
            _ => None,
        }
    }

    /// Where an optional property is `nil`, `__index` supplies it.
    fn with_default(
        &self,
        own: Member,
        (ty, metatable): (TypeId, TypeId),
        name: Name,
        steps: u32,
    ) -> Member {
        let read = own.read.filter(|&ty| {
            matches!(self.get(ty), Type::Union(_) | Type::Alias { .. }) && self.is_optional(ty)
        });
        let supplied = |read| {
            let found =
                self.inherited_member(ty, metatable, name, steps).filter(|it| !it.is_dynamic)?;
            Some(self.join(self.strip_nil(read), found.read?))
        };
        Member { read: read.and_then(supplied).or(own.read), ..own }
    }

    fn table_member(&self, table: &Table, name: Name) -> Option<Member> {
        if let Some(prop) = table.props.get(name) {
            return Some(Member::of(prop));
        }
        let singleton = table.class.filter(|class| class.is_singleton);
        if let Some(assigned) = singleton.and_then(|class| self.assigned_field(class, name)) {
            return Some(assigned);
        }
        let indexer = table.indexer?;
        let accepts = matches!(indexer.key, TypeId::STRING | TypeId::ANY)
            || indexer.key != TypeId::NUMBER && self.is_subtype(self.singleton(name), indexer.key);
        accepts.then(|| Member::dynamic(indexer.value, indexer.is_read_only))
    }

    fn inherited_member(
        &self,
        ty: TypeId,
        metatable: TypeId,
        name: Name,
        steps: u32,
    ) -> Option<Member> {
        if self.has_variable(metatable) {
            return Some(Member::dynamic(Gap::Metatable.ty(), false));
        }
        let index = self.raw_read(metatable, name!("__index"))?;
        let index = self.strip_nil(index);
        let found = match self.structure(index) {
            Type::Function(function) => Member::dynamic(self.index_result(function), false),
            Type::Var(_) | Type::Union(_) => Member::dynamic(Gap::Metatable.ty(), false),
            _ if self.resolve(index) == ty => return None,
            _ => self.member_within(index, name, steps)?,
        };
        Some(Member { is_inherited: true, ..found })
    }

    fn index_result(&self, handler: &Function) -> TypeId {
        // One that returns nothing raises instead.
        self.value_at(&handler.returns, 0)
            .filter(|_| handler.generics.is_empty())
            .unwrap_or(Gap::Metatable.ty())
    }

    fn merge_members(&self, a: Member, b: Member) -> Member {
        if a.is_dynamic != b.is_dynamic {
            return if a.is_dynamic { b } else { a };
        }
        let is_gap = |ty: TypeId| matches!(self.structure(ty), Type::Unchecked(_));
        let merge = |a: Option<TypeId>, b: Option<TypeId>| match (a, b) {
            // What one part declares holds, although inference gave up on the other.
            (Some(a), Some(b)) if is_gap(a) != is_gap(b) => Some(if is_gap(a) { b } else { a }),
            (Some(a), Some(b)) if self.kinds(a) == Kinds::FUNCTION => {
                Some(self.intersection([a, b]))
            }
            (Some(a), Some(b)) => Some(self.meet(a, b)),
            _ => a.or(b),
        };
        let read = merge(a.read, b.read);
        let write =
            if (a.write, b.write) == (a.read, b.read) { read } else { merge(a.write, b.write) };
        Member { read, write, ..a }
    }

    /// Whether one extern type is, or descends from, another.
    pub fn extends(&self, child: TypeId, ancestor: TypeId) -> bool {
        let ancestor = self.class_of(ancestor);
        self.ancestors(child).any(|it| it == ancestor)
    }

    /// The class of a single instance's type. Any other type is its own.
    pub fn class_of(&self, ty: TypeId) -> TypeId {
        match self.get(ty) {
            Type::Extern(def) if def.instance.is_some() => def.parent.unwrap_or(ty),
            _ => ty,
        }
    }

    /// An extern type and those that it descends from, resolved.
    pub fn ancestors(&self, child: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(self.resolve(child)), |&current| match self.get(current) {
            Type::Extern(def) => def.parent.map(|parent| self.resolve(parent)),
            _ => None,
        })
    }

    pub fn extern_members(&self, ty: TypeId) -> Option<TableView<'s>> {
        let Type::Extern(def) = self.structure(ty) else { return None };
        self.store.table_view(self.resolve(def.members))
    }

    /// A property that the value itself is declared to hold: no indexer, and no metatable.
    pub fn own_prop(&self, ty: TypeId, name: Name) -> Option<Member> {
        self.member(ty, name).filter(|found| !found.is_dynamic && !found.is_inherited)
    }

    /// What `rawget` finds, as metamethods are found.
    fn raw_read(&self, table: TypeId, name: Name) -> Option<TypeId> {
        if self.is_lenient(table) {
            return Some(self.derived(table));
        }
        let raw = |part| self.own_prop(self.without_metatable(part), name)?.read;
        self.descend(|| self.conjuncts(self.strip_nil(table)).into_iter().find_map(raw))?
    }

    pub fn without_metatable(&self, ty: TypeId) -> TypeId {
        let mut ty = ty;
        for _ in 0..LONGEST_INDEX_CHAIN {
            let Type::WithMetatable { table, .. } = self.structure(ty) else { break };
            ty = *table;
        }
        ty
    }

    /// The indexer of a type that is no union, its own or one that `__index` leads to.
    pub fn indexer(&self, ty: TypeId) -> Option<Indexer> {
        self.indexer_within(ty, LONGEST_INDEX_CHAIN)
    }

    fn indexer_within(&self, ty: TypeId, steps: u32) -> Option<Indexer> {
        let (ty, steps) = (self.resolve(ty), steps.checked_sub(1)?);
        match self.get(ty) {
            Type::Table(_) | Type::Open(_) => self.table_view(ty)?.indexer,
            Type::WithMetatable { table, metatable } => {
                self.indexer_within(*table, steps).or_else(|| {
                    let index = self.raw_read(*metatable, name!("__index"))?;
                    match self.structure(index) {
                        Type::Function(function) => {
                            Some(Indexer::new(TypeId::ANY, self.index_result(function)))
                        }
                        Type::Any | Type::Error | Type::Unchecked(_) => {
                            Some(Indexer::new(TypeId::ANY, index))
                        }
                        _ => self.indexer_within(index, steps),
                    }
                })
            }
            Type::Intersection(_) => {
                let found = self
                    .conjuncts(ty)
                    .into_iter()
                    .filter_map(|part| self.indexer_within(part, steps));
                found.reduce(|a, b| Indexer {
                    key: self.join(a.key, b.key),
                    value: if self.are_disjoint(a.key, b.key) {
                        self.join(a.value, b.value)
                    } else {
                        self.meet(a.value, b.value)
                    },
                    is_read_only: a.is_read_only && b.is_read_only,
                })
            }
            Type::Extern(_) => self.ancestors(ty).find_map(|it| self.extern_members(it)?.indexer),
            Type::Shape(def) => self.indexer_within(self.record_def(*def).shape, steps),
            _ => None,
        }
    }

    pub fn metatable(&self, ty: TypeId) -> Option<TypeId> {
        self.conjuncts(ty).into_iter().find_map(|part| match self.structure(part) {
            Type::WithMetatable { metatable, .. } => Some(*metatable),
            Type::Record { def, .. } => Some(self.intern(Type::Shape(*def))),
            _ => None,
        })
    }

    pub fn metamethod(&self, ty: TypeId, name: Name) -> Option<TypeId> {
        self.conjuncts(ty).into_iter().find_map(|part| match self.structure(part) {
            Type::Extern(_) => self.own_prop(part, name)?.read,
            _ => self.raw_read(self.metatable(part)?, name),
        })
    }

    /// The declared fields of a record type, with its type arguments filled in.
    pub fn record_fields(&self, record: TypeId) -> Option<TableView<'s>> {
        let record = self.resolve(record);
        let Type::Record { def, args } = self.store.get(record) else { return None };
        let def = self.store.record_def(*def);
        let known = self.expansions.borrow().get(&record).copied();
        let fields = known.unwrap_or_else(|| {
            let fields = self.applied_fields(def, args);
            if !fields.is_unknowable() {
                self.expansions.borrow_mut().insert(record, fields);
            }
            fields
        });
        self.store.table_view(self.resolve(fields))
    }

    pub fn record_field(&self, record: TypeId, name: Name) -> Option<Prop> {
        self.record_fields(record)?.props.get(name).copied()
    }

    /// What `record:name()` calls.
    pub fn record_method(&self, record: TypeId, name: Name) -> Option<Member> {
        self.conjuncts(record).into_iter().find_map(|part| match self.structure(part) {
            Type::Record { def, .. } => self.member(self.record_def(*def).shape, name),
            _ => None,
        })
    }

    /// Every property that `value.name` can reach in a type that is no union, nearest first.
    pub fn all_props(&self, ty: TypeId) -> Props {
        let mut found = Props::default();
        let mut pending = vec![ty];
        let mut seen = rustc_hash::FxHashSet::default();
        while let Some(ty) = pending.pop() {
            let ty = self.resolve(ty);
            if !seen.insert(ty) || seen.len() > LONGEST_INDEX_CHAIN as usize * 4 {
                continue;
            }
            match self.get(ty) {
                Type::WithMetatable { table, metatable } => {
                    pending.extend(
                        self.lineage(ty).filter_map(|it| Some(self.class_held_by(it)?.fields)),
                    );
                    pending.extend(self.raw_read(*metatable, name!("__index")));
                    pending.push(*table);
                }
                Type::Intersection(parts) => pending.extend(parts.iter().rev()),
                Type::Extern(def) => pending.extend(def.parent.into_iter().chain([def.members])),
                Type::Shape(def) => pending.push(self.record_def(*def).shape),
                Type::Record { def, .. } if self.record_def(*def).form == RecordForm::Class => {
                    pending.push(self.record_def(*def).shape);
                }
                _ if self.kinds(ty) == Kinds::STRING => pending.extend(self.string_library()),
                _ => {}
            }
            for prop in self
                .record_fields(ty)
                .or_else(|| self.store.table_view(ty))
                .iter()
                .flat_map(|it| it.props.iter())
            {
                if found.get(prop.name).is_none() {
                    found.insert(*prop);
                }
            }
        }
        found
    }
}
