//! A type for each instance of a sourcemap: its class, plus its children and its parent.

use hir::{ModuleId, Name, name};
use rustc_hash::FxHashSet;
use types::{Exporter, Extern, Gap, Host, Prop, Solver, Store, Table, Type, TypeId};

use crate::{Environment, Global, Interface};

/// An entry of a list that starts with the root. It refers to others by position.
pub struct Instance {
    pub name: Name,
    pub class: Name,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    /// Whether it may have children that are not listed, such as those made in Studio.
    pub is_open: bool,
    /// Whether it has a parent that is not listed, as the root of a library does.
    pub has_unknown_parent: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tree {
    /// The type of each instance.
    types: Vec<TypeId>,
    open: FxHashSet<TypeId>,
    /// Whether the game may have more than the tree lists: other services, and scripts elsewhere.
    pub is_partial: bool,
}

impl Tree {
    /// The type of `script` in the module at that position, or in one that the tree lacks.
    pub fn script(&self, position: Option<usize>) -> Option<TypeId> {
        position
            .and_then(|it| self.types.get(it).copied())
            .or(self.is_partial.then_some(Gap::Host.ty()))
    }

    pub fn is_open(&self, instance: TypeId) -> bool {
        self.open.contains(&instance)
    }
}

/// The type of each instance, and an interface that holds them and declares `game` and `workspace`.
pub(crate) fn instance_types(
    environment: &Environment,
    id: ModuleId,
    instances: &[Instance],
) -> Option<(Interface, Tree)> {
    let any_instance = environment.type_named(name!("Instance"))?;
    let mut store = Store::default();
    environment.install(&mut store);
    let types = Solver::new(&store, &NothingPending);

    // Parents and children mention each other, so every type exists before any has members.
    let declare = |instance: &Instance| {
        let (members, slot) = store.defer();
        let parent = environment.class(types, instance.class).or(Some(any_instance));
        let Instance { name, class, .. } = *instance;
        let def = Extern { name: class, parent, members, instance: Some(name), origin: None };
        (store.add(Type::Extern(Box::new(def))), slot)
    };
    let (own, slots): (Vec<_>, Vec<_>) = instances.iter().map(declare).unzip();
    for (position, instance) in instances.iter().enumerate() {
        let class = types.class_of(own[position]);
        let unknown = instance.has_unknown_parent.then_some(Gap::Host.ty());
        let parent = instance.parent.map(|it| own[it]).or(unknown).map(|it| (name!("Parent"), it));
        let children = instance.children.iter().map(|&child| (instances[child].name, own[child]));
        let mut table = Table::default();
        for (name, ty) in parent.into_iter().chain(children) {
            // A property hides a child of its name, unless it may hold that very child.
            let property = types.member(class, name);
            let is_hidden =
                property.is_some_and(|it| !it.read.is_some_and(|it| types.is_subtype(ty, it)));
            if !is_hidden && table.props.get(name).is_none() {
                let write = property.and_then(|it| it.write);
                table.props.insert(Prop { write, ..Prop::read_only(name, ty, None) });
            }
        }
        store.fulfil(slots[position], store.table(table));
    }

    let mut exporter = Exporter::new(types, id);
    let exported: Vec<TypeId> = own.iter().map(|&ty| exporter.export(ty)).collect();
    let mut globals = Vec::new();
    if let Some(game) = instances.first().filter(|root| root.class == name!("DataModel")) {
        let workspace = game.children.iter().find(|&&it| instances[it].class == name!("Workspace"));
        let roots =
            [(name!("game"), 0)].into_iter().chain(workspace.map(|&it| (name!("workspace"), it)));
        globals.extend(roots.map(|(name, position)| Global {
            name,
            ty: exported[position],
            origin: None,
        }));
    }
    let arena = exporter.finish().0;
    let open = instances.iter().zip(&exported).filter(|it| it.0.is_open).map(|it| *it.1).collect();
    let root = instances.first()?;
    let is_partial = root.is_open || root.has_unknown_parent;
    let tree = Tree { types: exported, open, is_partial };
    Some((Interface { arena, value: TypeId::NIL, types: Vec::new(), globals }, tree))
}

struct NothingPending;

impl Host for NothingPending {
    fn force(&self, _slot: u32) -> Option<TypeId> {
        None
    }

    fn run_type_function(&self, _def: TypeId, _args: &[TypeId]) -> types::Evaluation {
        types::Evaluation { result: Ok(Gap::TypeFunction.ty()), output: None }
    }
}
