//! Modules that require each other are inferred together, in one store.
//!
//! Each keeps its own context, and what it needs of another is deferred like anything of its own.
//! All their top levels are read before the functions, so that those see every method and value.

use std::cell::{Cell, OnceCell, RefCell};
use std::sync::Arc;

use diagnostics::Origin;
use hir::{ExprKind, LocalId, Name, TypeDefId, TypeDefKind};
use rustc_hash::FxHashMap;
use types::{Exporter, Gap, Member, Prop, Table, TableState, Type, TypeId};

use super::{Inference, Interface, store_for};
use crate::body::Body;
use crate::context::{Context, Role};
use crate::flow::Flow;
use crate::outline::field_of;
use crate::{Checked, Import, Input};

/// Infers the modules of a cycle, which name each other with [`Import::Peer`]. No two may have a
/// range in common (see [`syntax::Parse::placed_in`]), since an [`Origin::Here`] may be in any.
/// Their interfaces share one arena, and the first module has its id and its `origins`.
pub fn infer_cycle(inputs: &[Input<'_>]) -> Vec<Inference> {
    let store = store_for(inputs);
    let cycle = Cycle {
        members: OnceCell::new(),
        states: inputs.iter().map(|_| State::default()).collect(),
        values: RefCell::default(),
    };
    let new_context = |input| {
        let mut context = Context::new(input, &store, Role::Module);
        context.peers = Some(&cycle);
        context
    };
    let contexts: Vec<_> = inputs.iter().map(new_context).collect();
    cycle.members.get_or_init(|| &contexts);

    (0..inputs.len()).for_each(|position| cycle.load(position));
    let finish = |(cx, state): (&Context<'_>, &State<'_>)| cx.finish_chunk(state.chunk.take()?);
    let returned: Vec<_> = contexts.iter().zip(&cycle.states).map(finish).collect();

    let mut exporter = Exporter::new(contexts[0].types(), inputs[0].id);
    let export = |(cx, returned): (&Context<'_>, _)| cx.export_with(&mut exporter, returned);
    let exports: Vec<_> = contexts.iter().zip(returned).map(export).collect();
    let (arena, mut origins) = exporter.finish();

    // Within the cycle, a type goes by its id in the store.
    let inside = |(position, cx): (usize, &Context<'_>)| {
        let types = cx.exported_types().filter_map(|(name, id)| Some((name, cx.defs.get(id)?)));
        let (arena, value, globals) = (arena.clone(), cycle.value(position), Vec::new());
        Arc::new(Interface { arena, value, types: types.collect(), globals })
    };
    let inside: Vec<_> = contexts.iter().enumerate().map(inside).collect();
    let peer = |import: &Import| match import {
        &Import::Peer(position) => Some(inside[position].clone()),
        _ => None,
    };
    let conclude = |(cx, (value, types, globals)): (&Context<'_>, _)| {
        let checked = Checked {
            interface: Interface { arena: arena.clone(), value, types, globals }.into(),
            diagnostics: cx.take_diagnostics(),
            origins: std::mem::take(&mut origins),
        };
        // The contexts borrow each other, so nothing can be moved out of one.
        Inference {
            exprs: cx.exprs.copy(),
            expectations: cx.expectations.copy(),
            callees: cx.callees.copy(),
            uncovered: cx.uncovered.take(),
            receivers: cx.receiver_types(),
            locals: cx.locals.copy(),
            functions: cx.function_types.copy(),
            unread: Vec::new(),
            annotations: cx.annotations.copy(),
            defs: cx.defs.copy(),
            store: store.clone(),
            checked,
            peers: cx.input.imports.iter().map(peer).collect(),
        }
    };
    contexts.iter().zip(exports).map(conclude).collect()
}

/// A trait only so that a context stays covariant in its lifetime.
pub trait Peers {
    fn members(&self) -> &[Context<'_>];

    /// Reads a module's top level, unless that has begun.
    fn load(&self, position: usize);

    fn is_loaded(&self, position: usize) -> bool;

    /// What `require` gives.
    fn value(&self, position: usize) -> TypeId;

    /// Does the work behind a deferred type of any of the modules, for a demand that deep.
    fn force(&self, slot: u32, depth: u32) -> Option<TypeId>;
}

struct Cycle<'a> {
    members: OnceCell<&'a [Context<'a>]>,
    states: Vec<State<'a>>,
    /// What each deferred value is: a module's exported local, or else what it returns.
    values: RefCell<FxHashMap<u32, (usize, Option<LocalId>)>>,
}

#[derive(Default)]
struct State<'a> {
    is_started: Cell<bool>,
    /// Its top level, from when that is read until its functions are.
    chunk: RefCell<Option<Body<'a>>>,
    /// Set once its top level is read.
    returned: OnceCell<Option<TypeId>>,
    value: OnceCell<TypeId>,
}

impl<'a> Cycle<'a> {
    fn member(&self, position: usize) -> &'a Context<'a> {
        &self.members.get().expect("they are set before any is inferred")[position]
    }

    fn defer(&self, position: usize, local: Option<LocalId>) -> TypeId {
        let (ty, slot) = self.member(position).store.defer();
        self.values.borrow_mut().insert(slot, (position, local));
        ty
    }

    fn force_value(&self, slot: u32, position: usize, local: Option<LocalId>) -> Option<TypeId> {
        let cx = self.member(position);
        let ty = match local {
            Some(local) => cx.types().widen(cx.resting_type(local)),
            None => self.states[position].returned.get()?.unwrap_or(Gap::Require.ty()),
        };
        // Modules may just pass each other's value on.
        if matches!(cx.store.get(cx.store.follow(ty)), Type::Deferred(it) if *it == slot) {
            return None;
        }
        if self.is_loaded(position) {
            cx.store.fulfil(slot, ty);
        }
        Some(cx.types().settle(ty))
    }
}

impl Peers for Cycle<'_> {
    fn members(&self) -> &[Context<'_>] {
        self.members.get().copied().unwrap_or_default()
    }

    fn load(&self, position: usize) {
        let (cx, state) = (self.member(position), &self.states[position]);
        if !state.is_started.replace(true) {
            let chunk = cx.start_chunk();
            state.returned.get_or_init(|| chunk.returns.first_value(cx.types()));
            state.chunk.replace(Some(chunk));
        }
    }

    fn is_loaded(&self, position: usize) -> bool {
        self.states[position].returned.get().is_some()
    }

    fn value(&self, position: usize) -> TypeId {
        let cx = self.member(position);
        let export = |&local: &LocalId| {
            let (ident, ty) = (cx.module[local].ident, self.defer(position, Some(local)));
            Prop::read_only(ident.name, ty, Some(Origin::Here(ident.range)))
        };
        *self.states[position].value.get_or_init(|| match cx.module.is_export_module {
            true => {
                let props = cx.module.exports.iter().map(export).collect();
                cx.store.table(Table {
                    props,
                    indexer: None,
                    state: TableState::Exact,
                    class: None,
                })
            }
            false => self.defer(position, None),
        })
    }

    fn force(&self, slot: u32, depth: u32) -> Option<TypeId> {
        // It is taken out meanwhile, so that a demand which leads back to it finds a gap.
        let value = self.values.borrow_mut().remove(&slot);
        let owner =
            || self.members().iter().position(|cx| cx.tasks.waiting.borrow().contains_key(&slot));
        let position = value.map(|it| it.0).or_else(owner)?;
        let cx = self.member(position);
        let outer = cx.tasks.depth.replace(depth);
        self.load(position);
        let found = cx.store.fulfilled(slot).or_else(|| match value {
            Some((_, local)) => self.force_value(slot, position, local),
            None => cx.run(slot),
        });
        cx.tasks.depth.set(outer);
        self.values.borrow_mut().extend(value.map(|value| (slot, value)));
        found
    }
}

impl Context<'_> {
    pub fn peer_value(&self, position: usize) -> TypeId {
        self.peers.map_or(Gap::Require.ty(), |peers| peers.value(position))
    }

    /// The definition of a type that a peer exports, or else the names of all that it does.
    pub fn peer_type(&self, position: usize, name: Name) -> Result<TypeId, Vec<Name>> {
        let Some(peers) = self.peers else { return Ok(Gap::Require.ty()) };
        let peer = &peers.members()[position];
        match peer.exported_types().find(|it| it.0 == name) {
            Some((_, id)) => Ok(Body::new(peer, peer.module.root, Flow::default()).definition(id)),
            None => Err(peer.exported_types().map(|it| it.0).collect()),
        }
    }

    fn exported_types(&self) -> impl Iterator<Item = (Name, TypeDefId)> {
        let defs = self.module.type_defs.iter();
        let exported = defs.filter(|(_, def)| def.is_exported && def.duplicate_of.is_none());
        exported.map(|(id, def)| (def.ident.name, id))
    }

    /// If `holder` is another module's record or shape, makes sure that the shape has been given
    /// that method, and looks again.
    pub fn method_of_peer(&self, holder: TypeId, name: Name) -> Option<Member> {
        let (peers, types) = (self.peers?, self.types());
        let (&Type::Record { def, .. } | &Type::Shape(def)) = types.structure(holder) else {
            return None;
        };
        let record = types.record_def(def);
        let is_owner = |cx: &Context<'_>| cx.input.id == record.id.module;
        let position = peers.members().iter().position(is_owner).filter(|_| !is_owner(self))?;
        peers.load(position);
        let (peer, module) = (&peers.members()[position], peers.members()[position].module);
        let is_shape = |local| {
            let mut defs = module.type_defs.values();
            defs.any(|it| matches!(&it.kind, TypeDefKind::Record(it) if it.shape == local && it.iota == record.id.iota))
        };
        // Its top level is waiting for this very function.
        let writes = peer.outline().field_writes.get(&name).filter(|_| !peers.is_loaded(position));
        for &write in writes.into_iter().flatten() {
            if let Some((base, ident)) = field_of(module, write.target)
                && matches!(module[base].kind, ExprKind::Local(local) if is_shape(local))
                && types.own_prop(record.shape, name).is_none()
            {
                let ty = peer.hoist(write).unwrap_or(Gap::AssignedLater.ty());
                let method = Prop::new(name, ty, Some(Origin::Here(ident.range)));
                types.edit_table(record.shape, |it| it.props.insert(method));
            }
        }
        types.member(holder, name)
    }
}
