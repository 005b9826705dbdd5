//! Where the types of the module being checked live.
//!
//! Everything is reached through `&self`: inferring one function can demand another in the middle of
//! a subtype test, and a `&Type` stays valid meanwhile because entries never move.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use elsa::FrozenVec;
use hir::{ModuleId, Name};
use rustc_hash::FxHashMap;

use crate::ty::{CONSTANTS, Entry, Flags, Home};
use crate::union_index::UnionIndex;
use crate::variable::Var;
use crate::*;

#[derive(Default)]
pub struct Store {
    local: FrozenVec<Box<Entry>>,
    /// By module id.
    imported: Vec<Option<Arc<Arena>>>,
    string_library: Cell<Option<TypeId>>,
    pub(crate) vars: RefCell<Vec<Var>>,
    tables: RefCell<Vec<OpenTable>>,
    pub(crate) deferred: RefCell<Vec<Option<TypeId>>>,
    trail: RefCell<Vec<Change>>,
    interned: RefCell<FxHashMap<Type, TypeId>>,
    pub(crate) expansions: RefCell<FxHashMap<TypeId, TypeId>>,
    pub(crate) failed_applications: RefCell<FxHashMap<TypeId, String>>,
    pub(crate) outputs: RefCell<FxHashMap<TypeId, String>>,
    pub(crate) flat_members: RefCell<FxHashMap<TypeId, Members>>,
    pub(crate) verdicts: RefCell<FxHashMap<crate::subtype::Question, bool>>,
    pub(crate) union_indexes: RefCell<FxHashMap<TypeId, Rc<UnionIndex>>>,
    /// How deep the recursive walks now are, all together.
    depth: Cell<u32>,
    pub(crate) gave_up: Cell<bool>,
}

struct OpenTable {
    table: Rc<Table>,
    /// What it became when it was given a metatable.
    successor: Option<TypeId>,
}

/// A step that an abandoned attempt (an overload, a union member) has to take back.
pub(crate) enum Change {
    Bound(u32),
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
        let mut pending = vec![arena];
        while let Some(arena) = pending.pop() {
            let position = arena.module.0 as usize;
            if self.imported.len() <= position {
                self.imported.resize(position + 1, None);
            }
            if self.imported[position].is_none() {
                self.imported[position] = Some(arena.clone());
                pending.extend(&arena.dependencies);
            }
        }
    }

    #[inline]
    pub(crate) fn arena(&self, module: ModuleId) -> &Arc<Arena> {
        self.imported[module.0 as usize].as_ref().expect("a type's arena is imported with it")
    }

    /// The table in which a string's methods are found.
    pub fn string_library(&self) -> Option<TypeId> {
        self.string_library.get()
    }

    pub fn set_string_library(&self, library: TypeId) {
        self.string_library.set(Some(library));
    }

    #[inline]
    fn entry(&self, id: TypeId) -> &Entry {
        match id.home() {
            Home::Constant => &CONSTANTS[id.index()],
            Home::Gap => &crate::gap::GAPS[id.index()],
            Home::Local => &self.local[id.index()],
            Home::Module(module) => self.arena(module).entry(id.index()),
        }
    }

    /// The type as it was written down. See [`Solver::resolve`] for what it stands for.
    #[inline]
    pub fn get(&self, id: TypeId) -> &Type {
        &self.entry(id).ty
    }

    #[inline]
    pub(crate) fn flags(&self, id: TypeId) -> Flags {
        self.entry(id).flags
    }

    /// Whether nothing inside it can still change.
    #[inline]
    pub fn is_settled(&self, id: TypeId) -> bool {
        !self.flags(id).any(Flags::MUTABLE)
    }

    /// The position that the next type will take. See [`Generic::born`].
    pub fn clock(&self) -> u32 {
        self.local.len() as u32
    }

    pub fn add(&self, ty: Type) -> TypeId {
        let mut flags = self.own_flags(&ty);
        ty.for_each_part(|part| flags = flags.with(self.flags(part)));
        self.local.push(Box::new(Entry { ty, flags }));
        TypeId::local(self.local.len() - 1)
    }

    fn own_flags(&self, ty: &Type) -> Flags {
        match ty {
            Type::Var(_) | Type::Open(_) | Type::Deferred(_) => Flags::MUTABLE,
            Type::Generic(_) => Flags::of_generic(self.local.len()),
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
        if let Some(&id) = self.interned.borrow().get(&ty) {
            return id;
        }
        let id = self.add(ty.clone());
        self.interned.borrow_mut().insert(ty, id);
        id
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
        let mut deferred = self.deferred.borrow_mut();
        deferred.push(None);
        let slot = deferred.len() as u32 - 1;
        (self.add(Type::Deferred(slot)), slot)
    }

    pub fn fulfil(&self, slot: u32, ty: TypeId) {
        self.deferred.borrow_mut()[slot as usize] = Some(ty);
    }

    pub fn fulfilled(&self, slot: u32) -> Option<TypeId> {
        self.deferred.borrow()[slot as usize]
    }

    pub fn open_table(&self, table: Table) -> TypeId {
        self.open_shared(Rc::new(table))
    }

    fn open_shared(&self, table: Rc<Table>) -> TypeId {
        let mut tables = self.tables.borrow_mut();
        tables.push(OpenTable { table, successor: None });
        self.add(Type::Open(tables.len() as u32 - 1))
    }

    /// The contents of a `Table` or an `Open` one.
    pub fn table_view(&self, id: TypeId) -> Option<TableView<'_>> {
        match self.get(id) {
            Type::Table(table) => Some(TableView::Fixed(table)),
            Type::Open(slot) => {
                Some(TableView::Open(self.tables.borrow()[*slot as usize].table.clone()))
            }
            _ => None,
        }
    }

    /// Changes an `Open` table, for good. Any other type is left alone.
    pub fn edit_table(&self, id: TypeId, edit: impl FnOnce(&mut Table)) {
        if let Type::Open(slot) = self.get(id) {
            edit(Rc::make_mut(&mut self.tables.borrow_mut()[*slot as usize].table));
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
        let contents = std::mem::take(&mut self.tables.borrow_mut()[*slot as usize].table);
        let table = self.open_shared(contents);
        let successor = self.add(Type::WithMetatable { table, metatable });
        self.tables.borrow_mut()[*slot as usize].successor = Some(successor);
        table
    }

    /// Steps over variables, tables and deferred types that have become something else.
    #[inline]
    pub fn follow(&self, mut id: TypeId) -> TypeId {
        loop {
            let next = match self.get(id) {
                Type::Var(slot) => self.vars.borrow()[*slot as usize].binding,
                Type::Open(slot) => self.tables.borrow()[*slot as usize].successor,
                Type::Deferred(slot) => self.deferred.borrow()[*slot as usize],
                _ => None,
            };
            match next {
                Some(next) => id = next,
                None => return id,
            }
        }
    }

    pub(crate) fn record(&self, change: Change) {
        self.trail.borrow_mut().push(change);
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot(self.trail.borrow().len())
    }

    /// Takes back what was learnt about variables since the snapshot.
    pub fn roll_back(&self, snapshot: Snapshot) {
        let mut trail = self.trail.borrow_mut();
        if trail.len() <= snapshot.0 {
            return;
        }
        let mut vars = self.vars.borrow_mut();
        for change in trail.drain(snapshot.0..).rev() {
            match change {
                Change::Bound(slot) => vars[slot as usize].binding = None,
                Change::Lower(slot, ty) => vars[slot as usize].lower.retain(|it| *it != ty),
                Change::Upper(slot, ty) => vars[slot as usize].upper.retain(|it| *it != ty),
                Change::Indexer(slot) => {
                    Rc::make_mut(&mut self.tables.borrow_mut()[slot as usize].table).indexer = None;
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
