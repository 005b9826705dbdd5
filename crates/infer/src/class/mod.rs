//! Classes made of tables and metatables.
//!
//! An instance has what its constructor gives it, the methods that `__index` leads to, and the
//! fields that those methods assign. An unannotated `self` is such an instance, yet stays a
//! variable: a subclass may pass more, and gets its own type back from `return self`.

mod fields;
mod index;
mod metatable;
mod receiver;

use std::cell::{OnceCell, RefCell};

use diagnostics::Origin;
use hir::{LocalId, Name, name};
use index::ClassIndex;
pub use index::open_receiver;
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Class, Prop, Props, Table, TableState, Type, TypeId};

use crate::context::Context;
use crate::flow::Place;
use crate::state::tasks::Task;

#[derive(Default)]
pub struct Classes {
    index: OnceCell<ClassIndex>,
    /// The type of the table that holds each class's methods.
    tables: RefCell<FxHashMap<Place, TypeId>>,
    /// The class of each variable that stands for a `self`.
    pub receivers: RefCell<FxHashMap<TypeId, Place>>,
    /// The fields whose every assignment has been inferred.
    fields: RefCell<FxHashMap<(Place, Name), TypeId>>,
    /// Tables that a field began with empty. Anything may have been put in them since.
    pub containers: RefCell<FxHashSet<TypeId>>,
}

impl Context<'_> {
    fn class_index(&self) -> &ClassIndex {
        self.classes.index.get_or_init(|| ClassIndex::new(self))
    }

    /// Tells the type of a class's table, and so those of its instances, which class that is.
    fn register_class(&self, place: Place, table: TypeId) {
        let types = self.types();
        let Some(syntax) = self.class_index().classes.get(&place) else { return };
        self.classes.tables.borrow_mut().insert(place, table);
        let own = types.resolve(types.without_metatable(table));
        if !matches!(types.get(own), Type::Open(_)) || types.class_held_by(own).is_some() {
            return;
        }
        let mut props = Props::default();
        for (field, _) in &syntax.writes {
            if props.get(field.name).is_none() {
                let ty = self.defer(Task::Field(place, field.name));
                props.insert(Prop::new(field.name, ty, Some(Origin::Here(field.range))));
            }
        }
        let fields = types.table(Table { props, ..Table::default() });
        let class =
            Class { name: syntax.name, fields, is_singleton: syntax.constructions.is_empty() };
        types.edit_table(own, |it| it.class = Some(class));
    }

    /// The class of a method's `self`, whose table has the type `table`.
    pub fn class_of_method(&self, receiver: LocalId, table: TypeId) -> Option<Place> {
        let place = *self.class_index().objects.get(&receiver)?;
        self.register_class(place, table);
        Some(place)
    }

    pub fn class_name(&self, class: Place) -> Name {
        self.class_index().classes[&class].name
    }

    /// Whether the local is given methods, or is the instance that a constructor builds.
    pub fn is_extended(&self, local: LocalId) -> bool {
        self.class_index().objects.contains_key(&local)
            || self.class_index().classes.get(&Place::of(local)).is_some_and(|it| it.has_methods)
    }

    /// Works out the fields that nothing has asked for, since an editor may.
    pub fn finish_fields(&self) {
        let types = self.types();
        let mut tables: Vec<_> =
            self.classes.tables.borrow().iter().map(|it| (*it.0, *it.1)).collect();
        tables.sort_by_key(|it| it.0);
        for fields in
            tables.into_iter().filter_map(|it| types.table_view(types.class_held_by(it.1)?.fields))
        {
            fields.props.iter().for_each(|it| _ = types.settle(it.ty()));
        }
    }

    /// The type to show for each unannotated `self`: all that its class's instances have.
    pub fn receiver_types(&self) -> FxHashMap<LocalId, TypeId> {
        let types = self.types();
        let Some(index) = self.classes.index.get() else { return FxHashMap::default() };
        let instance = |class: Place| {
            let table = *self.classes.tables.borrow().get(&class)?;
            let built =
                index.classes[&class].constructions.iter().filter_map(|&it| self.exprs.get(it));
            let own = built
                .filter(|&it| types.metatable(it).is_some())
                .map(|it| types.without_metatable(it));
            let literal = |props| types.table(Table { props, ..Table::new(TableState::Exact) });
            let metatable =
                literal([Prop::new(name!("__index"), table, None)].into_iter().collect());
            let mut parts: Vec<_> =
                own.filter(|&it| types.kinds(it) == types::Kinds::TABLE).collect();
            if parts.is_empty() {
                parts.push(literal(Props::default()));
            }
            let parts =
                parts.into_iter().map(|table| types.add(Type::WithMetatable { table, metatable }));
            Some(types.intersection(parts))
        };
        let mut receivers: Vec<_> = index
            .objects
            .iter()
            .filter(|it| self.module[*it.0].kind != hir::LocalKind::Variable)
            .collect();
        receivers.retain(|it| self.module[*it.0].ident.name == name!("self"));
        receivers.sort_by_key(|it| *it.0);
        let mut instances = FxHashMap::default();
        let mut typed = |(&local, &class)| {
            Some((local, (*instances.entry(class).or_insert_with(|| instance(class)))?))
        };
        receivers.into_iter().filter_map(&mut typed).collect()
    }
}
