//! What a module shows to those that require it.

use std::sync::Arc;

use diagnostics::Origin;
use hir::{ExprKind, Name, StmtKind, TextRange};
use types::{Arena, Exporter, Gap, Prop, Table, TableState, TypeId};

use crate::context::{Context, Role};
use crate::{Global, Import};

/// It holds no positions, so an edit that leaves it equal cannot affect another module.
#[derive(Debug, PartialEq, Eq)]
pub struct Interface {
    pub(crate) arena: Arc<Arena>,
    /// What `require` returns.
    pub value: TypeId,
    /// The definition of each exported type.
    pub types: Vec<(Name, TypeId)>,
    /// What a definition file declares.
    pub(crate) globals: Vec<Global>,
}

impl Interface {
    pub(super) fn empty(context: &Context<'_>) -> Interface {
        let (arena, _) = Exporter::new(context.types(), context.input.id).finish();
        Interface { arena, value: Gap::Require.ty(), types: Vec::new(), globals: Vec::new() }
    }

    pub fn type_named(&self, name: Name) -> Option<TypeId> {
        self.types.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
    }
}

impl Context<'_> {
    pub fn export(&self, returned: Option<TypeId>) -> (Interface, Vec<TextRange>) {
        let mut exporter = Exporter::new(self.types(), self.input.id);
        let (value, types, globals) = self.export_with(&mut exporter, returned);
        let (arena, origins) = exporter.finish();
        (Interface { arena, value, types, globals }, origins)
    }

    /// All of an interface but its arena, which the modules of a cycle share.
    pub(super) fn export_with(
        &self,
        exporter: &mut Exporter<'_>,
        returned: Option<TypeId>,
    ) -> (TypeId, Vec<(Name, TypeId)>, Vec<Global>) {
        let value =
            exporter.export(self.exported_values().or(returned).unwrap_or(Gap::Require.ty()));
        let own = self.module.type_defs.iter().filter(|(_, def)| {
            (def.is_exported || self.role != Role::Module) && def.duplicate_of.is_none()
        });
        let own = own.filter_map(|(id, def)| Some((def.ident.name, self.defs.get(id)?)));
        let types = own
            .chain(self.linked_types().iter().copied())
            .map(|(name, def)| (name, exporter.export(def)))
            .collect();
        let export_global = |global: &Global| Global {
            ty: exporter.export(global.ty),
            origin: exporter.export_origin(global.origin),
            ..*global
        };
        let globals = self.declared.borrow().iter().map(export_global).collect();
        (value, types, globals)
    }

    /// The frozen table that `export` builds.
    fn exported_values(&self) -> Option<TypeId> {
        let exports = &self.module.exports;
        let props = exports.iter().map(|&local| {
            let ident = self.module[local].ident;
            Prop::read_only(ident.name, self.resting_type(local), Some(Origin::Here(ident.range)))
        });
        (!exports.is_empty()).then(|| {
            self.store.table(Table { props: props.collect(), ..Table::new(TableState::Exact) })
        })
    }

    /// A module that is nothing but `return require(...)`, as a package manager writes them, passes
    /// on the types of the one that it stands for.
    fn linked_types(&self) -> &[(Name, TypeId)] {
        let module = self.module;
        let [only] = module[module.root].body.stmts[..] else { return &[] };
        let StmtKind::Return(values) = &module[only].kind else { return &[] };
        let call = values.first().filter(|&&value| matches!(module[value].kind, ExprKind::Call(_)));
        match call.and_then(|&call| self.import(call)) {
            Some(Import::Module(interface)) => &interface.types,
            _ => &[],
        }
    }
}
