//! Where the types of the module being checked live.
//!
//! Everything is reached through `&self`: inferring one function can demand another in the middle of
//! a subtype test, and a `&Type` stays valid meanwhile because entries never move.

use std::cell::{Cell, OnceCell, RefCell};
use std::hash::BuildHasher;
use std::rc::Rc;
use std::sync::Arc;

use hashbrown::HashTable;
use hir::{ModuleId, Name};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::entries::Entries;
use crate::id::Hints;
use crate::subset::Subset;
use crate::ty::{Entry, Flags};

use crate::intersection_index::IntersectionIndex;
use crate::variable::Var;
use crate::*;

#[derive(Default)]
pub struct Store {
    entries: Entries,
    string_library: Cell<Option<TypeId>>,
    pub(crate) vars: RefCell<Vec<Var>>,
    tables: RefCell<Vec<Rc<Table>>>,
    /// The type of each slot.
    deferred: RefCell<Vec<TypeId>>,
    trail: RefCell<Vec<Change>>,
    /// With the hash of each.
    interned: RefCell<HashTable<(u64, TypeId)>>,
    falsy: OnceCell<TypeId>,
    pub(crate) recent_names: crate::solver::RecentNames,
    pub(crate) subsets: RefCell<Vec<Rc<Subset>>>,
    pub(crate) expansions: RefCell<FxHashMap<TypeId, TypeId>>,
    pub(crate) failed_applications: RefCell<FxHashMap<TypeId, String>>,
    pub(crate) outputs: RefCell<FxHashMap<TypeId, String>>,
    pub(crate) flat_members: RefCell<FxHashMap<TypeId, Members>>,
    pub(crate) verdicts: RefCell<FxHashMap<crate::subtype::Question, bool>>,
    /// Each long union that has been searched, as the subset that lacks nothing.
    pub(crate) long_unions: RefCell<FxHashMap<TypeId, Rc<Subset>>>,
    pub(crate) long_intersections: RefCell<FxHashMap<TypeId, Rc<IntersectionIndex>>>,
    /// How deep the recursive walks now are, all together.
    depth: Cell<u32>,
    pub(crate) gave_up: Cell<bool>,
}

/// A step that an abandoned attempt (an overload, a union member) has to take back.
pub(crate) enum Change {
    Bound(TypeId),
    Lower(u32, TypeId),
    Upper(u32, TypeId),
    Indexer(u32),
}

/// A point that [`Store::roll_back`] can return to.
#[derive(Clone, Copy, PartialEq)]
pub struct Snapshot(usize);

/// Beyond what real types need, and well within a worker thread's stack.
const DEEPEST_WALK: u32 = 600;

impl Store {
    /// Makes an arena's types readable, and those that they mention.
    pub fn import(&mut self, arena: &Arc<Arena>) {
        self.entries.import(arena);
    }

    pub(crate) fn arena(&self, module: ModuleId) -> &Arc<Arena> {
        self.entries.arena_of(module)
    }

    /// The table in which a string's methods are found.
    pub fn string_library(&self) -> Option<TypeId> {
        self.string_library.get()
    }

    pub fn set_string_library(&self, library: TypeId) {
        self.string_library.set(Some(library));
    }

    /// The type as it was written down. See [`Solver::resolve`] for what it stands for.
    #[inline(always)]
    pub fn get(&self, id: TypeId) -> &Type {
        &self.entries.get(id).ty
    }

    #[inline]
    pub(crate) fn flags(&self, id: TypeId) -> Flags {
        self.entries.get(id).flags
    }

    /// Whether nothing inside it can still change.
    #[inline]
    pub fn is_settled(&self, id: TypeId) -> bool {
        !id.may_be(Hints::MUTABLE)
    }

    /// The position that the next type will take. See [`Generic::born`].
    pub fn clock(&self) -> u32 {
        self.entries.local_count() as u32
    }

    #[inline]
    pub fn add(&self, ty: Type) -> TypeId {
        let mut flags = self.own_flags(&ty);
        ty.for_each_part(|part| flags = flags.with(self.flags(part)));
        let mutable = if flags.any(Flags::MUTABLE) { Hints::MUTABLE } else { Hints::NONE };
        let hints = Hints::of(&ty).with(mutable);
        TypeId::local(self.entries.push(Entry { ty, flags }), hints)
    }

    #[inline]
    fn own_flags(&self, ty: &Type) -> Flags {
        match ty {
            Type::Var(_) | Type::Open(_) | Type::Deferred(_) => Flags::MUTABLE,
            Type::Generic(_) => Flags::of_generic(self.entries.local_count()),
            Type::Subset(slot) => self.flags(self.subsets.borrow()[*slot as usize].whole()),
            Type::Apply { .. } => Flags::APPLY,
            Type::Alias { def, .. } => {
                let def = self.alias_def(*def);
                let nested = if def.is_nested { Flags::MUTABLE } else { Flags::NONE };
                nested.with(if def.applies_functions { Flags::APPLY } else { Flags::NONE })
            }
            _ => Flags::NONE,
        }
    }

    /// Like [`Store::add`], but equal types get one id, so that caches and cycles recognise them.
    pub fn intern(&self, ty: Type) -> TypeId {
        let hash = FxBuildHasher.hash_one(&ty);
        let is_equal = |known: &(u64, TypeId)| known.0 == hash && *self.get(known.1) == ty;
        if let Some(known) = self.interned.borrow().find(hash, is_equal) {
            return known.1;
        }
        let id = self.add(ty);
        self.interned.borrow_mut().insert_unique(hash, (hash, id), |known| known.0);
        id
    }

    pub fn falsy_type(&self) -> TypeId {
        *self.falsy.get_or_init(|| self.intern(Type::Union([TypeId::FALSE, TypeId::NIL].into())))
    }

    pub fn singleton(&self, text: Name) -> TypeId {
        self.intern(Type::String(text))
    }

    pub fn fresh_string(&self, text: Name) -> TypeId {
        self.intern(Type::Fresh(self.singleton(text)))
    }

    pub fn table(&self, table: Table) -> TypeId {
        self.add(Type::Table(Box::new(table)))
    }

    pub fn function(&self, function: Function) -> TypeId {
        self.add(Type::Function(Box::new(function)))
    }

    #[inline]
    pub fn alias_def(&self, def: TypeId) -> &AliasDef {
        let Type::AliasDef(def) = self.get(def) else {
            unreachable!("an alias names its definition")
        };
        def
    }

    pub fn function_def(&self, def: TypeId) -> &FunctionDef {
        let Type::FunctionDef(def) = self.get(def) else {
            unreachable!("an application names its definition")
        };
        def
    }

    pub fn record_def(&self, def: TypeId) -> &RecordDef {
        let Type::RecordDef(def) = self.get(def) else {
            unreachable!("a record names its definition")
        };
        def
    }

    /// A type that the host is asked for when it is needed, with the number that it is asked by.
    pub fn defer(&self) -> (TypeId, u32) {
        let slot = self.deferred.borrow().len() as u32;
        let ty = self.add(Type::Deferred(slot));
        self.deferred.borrow_mut().push(ty);
        (ty, slot)
    }

    pub fn fulfil(&self, slot: u32, ty: TypeId) {
        self.successor(self.deferred.borrow()[slot as usize]).set(Some(ty));
    }

    pub fn fulfilled(&self, slot: u32) -> Option<TypeId> {
        self.successor(self.deferred.borrow()[slot as usize]).get()
    }

    /// What a variable, an open table or a deferred type has become.
    #[inline(always)]
    pub(crate) fn successor(&self, id: TypeId) -> &Cell<Option<TypeId>> {
        self.entries.successor(id)
    }

    pub fn open_table(&self, table: Table) -> TypeId {
        self.open_shared(Rc::new(table))
    }

    fn open_shared(&self, table: Rc<Table>) -> TypeId {
        let mut tables = self.tables.borrow_mut();
        tables.push(table);
        self.add(Type::Open(tables.len() as u32 - 1))
    }

    /// The contents of a `Table` or an `Open` one.
    #[inline]
    pub fn table_view(&self, id: TypeId) -> Option<TableView<'_>> {
        match self.get(id) {
            Type::Table(table) => Some(TableView::Fixed(table)),
            Type::Open(slot) => Some(TableView::Open(self.tables.borrow()[*slot as usize].clone())),
            _ => None,
        }
    }

    /// Changes an `Open` table, for good. Any other type is left alone.
    pub fn edit_table(&self, id: TypeId, edit: impl FnOnce(&mut Table)) {
        if let Type::Open(slot) = self.get(id) {
            edit(Rc::make_mut(&mut self.tables.borrow_mut()[*slot as usize]));
        }
    }

    /// Gives an `Open` table an indexer, in a way that can be rolled back.
    pub(crate) fn assume_indexer(&self, id: TypeId, indexer: Indexer) {
        if let Type::Open(slot) = self.get(id) {
            self.edit_table(id, |table| table.indexer = Some(indexer));
            self.record(Change::Indexer(*slot));
        }
    }

    /// Gives an `Open` table a metatable in place, so that every holder of it sees that. Returns the
    /// id under which its properties now live.
    pub fn attach_metatable(&self, id: TypeId, metatable: TypeId) -> TypeId {
        let Type::Open(slot) = self.get(id) else { return id };
        let contents = std::mem::take(&mut self.tables.borrow_mut()[*slot as usize]);
        let table = self.open_shared(contents);
        let successor = self.add(Type::WithMetatable { table, metatable });
        self.successor(id).set(Some(successor));
        table
    }

    /// Steps over variables, tables and deferred types that have become something else.
    #[inline]
    pub fn follow(&self, mut id: TypeId) -> TypeId {
        while id.may_be(Hints::SLOT) {
            match self.successor(id).get() {
                Some(next) => id = next,
                None if id.may_be(Hints::SUBSET) => return self.spell_out(id),
                None => break,
            }
        }
        id
    }

    pub(crate) fn record(&self, change: Change) {
        self.trail.borrow_mut().push(change);
    }

    #[inline]
    pub fn snapshot(&self) -> Snapshot {
        Snapshot(self.trail.borrow().len())
    }

    /// Takes back what was learnt about variables since the snapshot.
    #[inline]
    pub fn roll_back(&self, snapshot: Snapshot) {
        if self.trail.borrow().len() > snapshot.0 {
            self.undo_since(snapshot);
        }
    }

    fn undo_since(&self, snapshot: Snapshot) {
        let mut trail = self.trail.borrow_mut();
        let mut vars = self.vars.borrow_mut();
        for change in trail.drain(snapshot.0..).rev() {
            match change {
                Change::Bound(var) => self.successor(var).set(None),
                Change::Lower(slot, ty) => vars[slot as usize].lower.retain(|it| *it != ty),
                Change::Upper(slot, ty) => vars[slot as usize].upper.retain(|it| *it != ty),
                Change::Indexer(slot) => {
                    Rc::make_mut(&mut self.tables.borrow_mut()[slot as usize]).indexer = None;
                }
            }
        }
    }

    /// Makes what was learnt since the snapshot survive any roll-back.
    pub fn keep(&self, snapshot: Snapshot) {
        self.trail.borrow_mut().truncate(snapshot.0);
    }

    /// Runs one level of a recursive walk, or gives up when types nest deeper than any real one.
    #[inline]
    pub fn descend<T>(&self, walk: impl FnOnce() -> T) -> Option<T> {
        let depth = self.depth.get();
        if depth >= DEEPEST_WALK {
            self.gave_up.set(true);
            return None;
        }
        self.depth.set(depth + 1);
        let result = walk();
        self.depth.set(depth);
        Some(result)
    }

    /// Whether a limit cut some work short since this was last asked.
    pub fn take_gave_up(&self) -> bool {
        self.gave_up.take()
    }
}
