//! How a module reaches the metatable of a shape's instances.
//!
//! A literal becomes an instance with one `setmetatable`, so the metatable is put in a local, once,
//! right after the statement that declares or imports the shape.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Rewriter;
use crate::shapes::{Known, Program, Shape, ShapeId, Unit, root_of};

pub(super) type RouteId = usize;

/// One place from which a shape can be named.
pub(super) struct Route<'a> {
    pub(super) shape: Shape<'a>,
    /// The statement that binds the start of `path`, and the function that it is in.
    pub(super) anchor: StmtId,
    pub(super) owner: FunctionId,
    scope: TextRange,
    /// `Point` or `Shapes.Point`.
    pub(super) path: String,
    /// Whether `path` is also the name of the type.
    pub(super) names_type: bool,
    /// The local that holds the metatable, once something has needed it.
    pub(super) metatable: Option<String>,
}

#[derive(Default)]
pub(super) struct Routes<'a> {
    pub(super) all: Vec<Route<'a>>,
    by_shape: FxHashMap<ShapeId, Vec<RouteId>>,
    /// The function made for each choice of records and of fields to replace.
    pub(super) updaters: FxHashMap<(Vec<RouteId>, Vec<Name>), String>,
}

impl<'a> Routes<'a> {
    pub(super) fn new(program: &'a Program<'a>, unit: &Unit<'_>) -> Routes<'a> {
        let (module, mut routes) = (&*unit.module, Routes::default());
        for (anchor, stmt) in module.stmts.iter() {
            let locals = match &stmt.kind {
                StmtKind::TypeDef(def) => match &module[*def].kind {
                    TypeDefKind::Record(record) => std::slice::from_ref(&record.shape),
                    _ => continue,
                },
                StmtKind::Local { locals, .. } => locals,
                _ => continue,
            };
            for &id in locals {
                let (local, Some(known)) = (&module[id], unit.known_local(id)) else { continue };
                let imported = local.initializer.map(|value| root_of(module, value));
                if imported.is_some_and(|root| unit.required(root).is_none()) {
                    continue;
                }
                let mut found = Vec::new();
                collect(known, local.ident.name.to_string(), &mut FxHashSet::default(), &mut found);
                for (id, path) in found {
                    let shape = program.shape(id);
                    let is_exported_here = shape.def.is_exported
                        && imported == local.initializer
                        && path == format!("{}.{}", local.ident.name, shape.name())
                        && imported.and_then(|call| unit.required(call)) == Some(id.file);
                    // A class is hoisted. Nothing else can be used inside its own statement.
                    let is_hoisted = imported.is_none() && shape.is_class();
                    let start = if is_hoisted { local.scope.start() } else { stmt.range.end() };
                    routes.by_shape.entry(id).or_default().push(routes.all.len());
                    routes.all.push(Route {
                        shape,
                        anchor,
                        owner: local.owner,
                        scope: TextRange::new(start, local.scope.end().max(start)),
                        path,
                        names_type: imported.is_none() || is_exported_here,
                        metatable: None,
                    });
                }
            }
        }
        routes
    }

    pub(super) fn find(&self, shape: ShapeId, site: TextRange) -> Option<RouteId> {
        let mut routes = self.by_shape.get(&shape)?.iter().copied();
        routes.find(|&route| self.all[route].scope.contains_range(site))
    }

    /// That of a shape that this module declares.
    pub(super) fn own(&self, shape: ShapeId) -> RouteId {
        self.by_shape[&shape][0]
    }
}

fn collect(
    known: &Known,
    path: String,
    seen: &mut FxHashSet<*const ()>,
    found: &mut Vec<(ShapeId, String)>,
) {
    match known {
        Known::Shape(id) => found.push((*id, path)),
        Known::Table(members, _) if seen.insert(std::rc::Rc::as_ptr(members).cast()) => {
            for (name, member) in members.iter() {
                collect(member, format!("{path}.{name}"), seen, found);
            }
        }
        Known::Table(..) => {}
    }
}

impl Rewriter<'_> {
    /// The local that holds the metatable, unless there is no room for it.
    pub(super) fn metatable(&mut self, id: RouteId) -> Option<String> {
        let route = &self.routes.all[id];
        if route.metatable.is_none() && self.names.reserve(route.owner) {
            let name = self.names.fresh(&route.shape.name());
            // A class's own module binds it as part of the declaration.
            if !route.shape.is_class() || route.shape.id.file != self.unit.file {
                let lookup = self.names.support("metatable");
                self.follow_with(route.anchor, format!("local {name} = {lookup}({})", route.path));
            }
            self.routes.all[id].metatable = Some(name);
        }
        self.routes.all[id].metatable.clone()
    }
}
