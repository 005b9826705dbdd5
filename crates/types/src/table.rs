//! Table types.

use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::rc::Rc;

use diagnostics::Origin;
use hir::Name;
use rustc_hash::FxHashMap;

use crate::TypeId;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Table {
    pub props: Props,
    pub indexer: Option<Indexer>,
    pub state: TableState,
    /// The class whose methods it holds.
    pub class: Option<crate::Class>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TableState {
    /// A value may have more properties than the type lists.
    #[default]
    Sealed,
    /// A literal, in the function that made it: it has just these properties, and may gain more.
    Unsealed,
    /// A literal that has left its function: it has just these properties, for good.
    Exact,
    /// What a function does with an unannotated parameter.
    Usage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Prop {
    pub name: Name,
    pub read: Option<TypeId>,
    pub write: Option<TypeId>,
    pub origin: Option<Origin>,
}

impl Prop {
    pub fn new(name: Name, ty: TypeId, origin: Option<Origin>) -> Prop {
        Prop { name, read: Some(ty), write: Some(ty), origin }
    }

    pub fn read_only(name: Name, ty: TypeId, origin: Option<Origin>) -> Prop {
        Prop { name, read: Some(ty), write: None, origin }
    }

    /// The type to show where reading and writing are not told apart.
    pub fn ty(&self) -> TypeId {
        self.read.or(self.write).unwrap_or(TypeId::NEVER)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Indexer {
    pub key: TypeId,
    pub value: TypeId,
    pub is_read_only: bool,
}

impl Indexer {
    pub fn new(key: TypeId, value: TypeId) -> Indexer {
        Indexer { key, value, is_read_only: false }
    }
}

impl Table {
    pub fn new(state: TableState) -> Table {
        Table { state, ..Table::default() }
    }

    pub fn array(element: TypeId) -> Table {
        Table { indexer: Some(Indexer::new(TypeId::NUMBER, element)), ..Table::default() }
    }

    /// Whether a property that it does not list is known to be absent.
    pub fn is_literal(&self) -> bool {
        matches!(self.state, TableState::Unsealed | TableState::Exact)
    }
}

/// Properties in the order of their declaration, which keeps every message deterministic.
#[derive(Clone, Debug, Default)]
pub struct Props {
    list: Vec<Prop>,
    /// Empty until scanning `list` would be slower.
    positions: FxHashMap<Name, u32>,
}

const LONGEST_SCAN: usize = 16;

impl Props {
    fn position(&self, name: Name) -> Option<usize> {
        if self.list.len() <= LONGEST_SCAN {
            self.list.iter().position(|prop| prop.name == name)
        } else {
            self.positions.get(&name).map(|&position| position as usize)
        }
    }

    pub fn get(&self, name: Name) -> Option<&Prop> {
        self.position(name).map(|position| &self.list[position])
    }

    /// Adds a property, or replaces the one of its name.
    pub fn insert(&mut self, prop: Prop) {
        if let Some(position) = self.position(prop.name) {
            self.list[position] = prop;
            return;
        }
        self.list.push(prop);
        if self.list.len() > LONGEST_SCAN {
            let unindexed = self.list.iter().zip(0..).skip(self.positions.len());
            self.positions.extend(unindexed.map(|(prop, position)| (prop.name, position)));
        }
    }

    pub(crate) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Prop> {
        self.list.iter_mut()
    }
}

impl Deref for Props {
    type Target = [Prop];

    fn deref(&self) -> &[Prop] {
        &self.list
    }
}

impl FromIterator<Prop> for Props {
    fn from_iter<I: IntoIterator<Item = Prop>>(props: I) -> Props {
        let mut all = Props::default();
        props.into_iter().for_each(|prop| all.insert(prop));
        all
    }
}

impl PartialEq for Props {
    fn eq(&self, other: &Props) -> bool {
        self.list == other.list
    }
}

impl Eq for Props {}

impl Hash for Props {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.list.hash(state);
    }
}

/// A table's contents at this moment, whether or not it can still change.
#[derive(Clone)]
pub enum TableView<'s> {
    Fixed(&'s Table),
    Open(Rc<Table>),
}

impl Deref for TableView<'_> {
    type Target = Table;

    fn deref(&self) -> &Table {
        match self {
            TableView::Fixed(table) => table,
            TableView::Open(table) => table,
        }
    }
}
