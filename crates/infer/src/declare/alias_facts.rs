//! How a module's aliases refer to each other, read off the syntax before any of them is converted.

use hir::{
    Module, NamedRef, PackRef, PackTail, TypeArg, TypeDefId, TypeDefKind, TypeRefId, TypeRefKind,
    TypeTarget,
};
use types::{BuiltinFunction, Type};

use crate::Import;
use crate::context::Context;

pub struct AliasFacts {
    is_nested: Vec<bool>,
    is_recursive: Vec<bool>,
    is_circular: Vec<bool>,
    applies_functions: Vec<bool>,
}

fn position(def: TypeDefId) -> usize {
    def.into_raw().into_u32() as usize
}

impl AliasFacts {
    pub fn new(cx: &Context<'_>) -> AliasFacts {
        let module = cx.module;
        let count = module.type_defs.len();
        let (mut mentions, mut is_made_of) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        let mut applies_functions = vec![false; count];
        for (id, def) in module.type_defs.iter() {
            let TypeDefKind::Alias(body) = def.kind else { continue };
            for_each_name(module, body, true, &mut |named, is_bare| {
                applies_functions[position(id)] |= applies_function(cx, named);
                if let TypeTarget::Def(other) = named.target {
                    mentions[position(id)].push(position(other));
                    is_made_of[position(id)].extend(is_bare.then_some(position(other)));
                }
                // A type from across a cycle may lead back here.
                if let TypeTarget::Qualified { local, .. } = named.target
                    && let Some(Import::Peer(_)) = cx.import_behind(local)
                {
                    mentions[position(id)].push(position(id));
                }
            });
        }
        spread_to_users(&mentions, &mut applies_functions);
        let reaches_circle = reach_cycles(&is_made_of);
        let mut generic_scopes: Vec<_> = module
            .functions
            .values()
            .filter(|it| it.parent.is_some())
            .map(|it| it.body.range)
            .collect();
        generic_scopes.sort_by_key(|range| range.start());
        generic_scopes.dedup_by(|inner, outer| outer.contains_range(*inner));
        let is_nested = |start| {
            generic_scopes[..generic_scopes.partition_point(|it| it.start() <= start)]
                .last()
                .is_some_and(|it| it.contains(start))
        };
        AliasFacts {
            is_nested: module
                .type_defs
                .values()
                .map(|def| is_nested(def.ident.range.start()))
                .collect(),
            is_recursive: reach_cycles(&mentions),
            is_circular: (0..count)
                .map(|def| reaches_circle[def] && leads_back(&is_made_of, def))
                .collect(),
            applies_functions,
        }
    }

    pub fn is_nested(&self, def: TypeDefId) -> bool {
        self.is_nested[position(def)]
    }

    pub fn is_recursive(&self, def: TypeDefId) -> bool {
        self.is_recursive[position(def)]
    }

    /// Whether it is one of its own members, with no table or function in between.
    pub fn is_circular(&self, def: TypeDefId) -> bool {
        self.is_circular[position(def)]
    }

    pub fn applies_functions(&self, def: TypeDefId) -> bool {
        self.applies_functions[position(def)]
    }
}

fn applies_function(cx: &Context<'_>, named: &NamedRef) -> bool {
    let name = named.ident.name;
    let def = match named.target {
        TypeTarget::Def(def) => return matches!(cx.module[def].kind, TypeDefKind::Function(_)),
        _ if named.args.is_none() => None,
        TypeTarget::Global if BuiltinFunction::named(&name).is_some() => return true,
        TypeTarget::Global => cx.input.environment.type_named(name),
        TypeTarget::Qualified { local, .. } => match cx.import_behind(local) {
            Some(Import::Module(interface)) => interface.type_named(name),
            Some(Import::Peer(_)) => return true,
            _ => None,
        },
        TypeTarget::Generic(_) => None,
    };
    def.is_some_and(|def| match cx.store.get(def) {
        Type::AliasDef(alias) => alias.applies_functions,
        other => matches!(other, Type::FunctionDef(_)),
    })
}

/// Visits each name in an annotation, with whether it is a member of the whole rather than a part.
fn for_each_name(
    module: &Module,
    ty: TypeRefId,
    is_bare: bool,
    visit: &mut dyn FnMut(&NamedRef, bool),
) {
    let mut part = |ty, is_bare| for_each_name(module, ty, is_bare, visit);
    match &module[ty].kind {
        TypeRefKind::Named(named) => {
            visit(named, is_bare);
            for arg in named.args.iter().flatten() {
                match arg {
                    TypeArg::Type(ty) => for_each_name(module, *ty, false, visit),
                    TypeArg::Pack(pack) => {
                        pack_parts(pack).for_each(|ty| for_each_name(module, ty, false, visit))
                    }
                }
            }
        }
        TypeRefKind::Table(table) => {
            let indexer =
                table.indexer.into_iter().flat_map(|it| it.key.into_iter().chain([it.value]));
            table.props.iter().map(|prop| prop.ty).chain(indexer).for_each(|ty| part(ty, false));
        }
        TypeRefKind::Function(function) => {
            pack_parts(&function.params)
                .chain(pack_parts(&function.returns))
                .for_each(|ty| part(ty, false));
        }
        TypeRefKind::Optional(inner) => part(*inner, is_bare),
        TypeRefKind::Union(parts) | TypeRefKind::Intersection(parts) => {
            parts.iter().for_each(|&ty| part(ty, is_bare))
        }
        _ => {}
    }
}

fn pack_parts(pack: &PackRef) -> impl Iterator<Item = TypeRefId> {
    let tail = match pack.tail {
        Some(PackTail::Variadic(element)) => Some(element),
        _ => None,
    };
    pack.head.iter().map(|item| item.ty).chain(tail)
}

fn users(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut users = vec![Vec::new(); edges.len()];
    for (user, used) in edges.iter().enumerate() {
        used.iter().for_each(|&it| users[it].push(user));
    }
    users
}

fn spread_to_users(edges: &[Vec<usize>], marks: &mut [bool]) {
    let users = users(edges);
    let mut pending: Vec<_> = (0..marks.len()).filter(|&it| marks[it]).collect();
    while let Some(marked) = pending.pop() {
        pending.extend(
            users[marked].iter().filter(|&&user| !std::mem::replace(&mut marks[user], true)),
        );
    }
}

/// Which nodes lead to a cycle: those left after peeling off, over and over, all that lead nowhere.
fn reach_cycles(edges: &[Vec<usize>]) -> Vec<bool> {
    let users = users(edges);
    let mut left: Vec<_> = edges.iter().map(Vec::len).collect();
    let mut pending: Vec<_> = (0..edges.len()).filter(|&it| left[it] == 0).collect();
    while let Some(peeled) = pending.pop() {
        for &user in &users[peeled] {
            left[user] -= 1;
            pending.extend((left[user] == 0).then_some(user));
        }
    }
    left.into_iter().map(|count| count > 0).collect()
}

fn leads_back(edges: &[Vec<usize>], start: usize) -> bool {
    let mut seen = vec![false; edges.len()];
    let mut pending = edges[start].clone();
    while let Some(next) = pending.pop() {
        if !std::mem::replace(&mut seen[next], true) {
            pending.extend(&edges[next]);
        }
    }
    seen[start]
}
