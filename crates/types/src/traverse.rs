//! The one place that knows which types a type is made of.

use crate::{EffectKind, Pack, Table, Type, TypeFunction, TypeId, TypeParam};

impl Type {
    /// Visits the types that a substitution can change. A use of a definition does not reach into
    /// it, since a definition mentions only its own parameters.
    pub fn for_each_part(&self, mut visit: impl FnMut(TypeId)) {
        match self {
            Type::Union(parts)
            | Type::Intersection(parts)
            | Type::Alias { args: parts, .. }
            | Type::Record { args: parts, .. }
            | Type::Apply { args: parts, .. } => parts.iter().copied().for_each(visit),
            Type::Negation(inner) | Type::Variadic(inner) => visit(*inner),
            Type::Table(table) => table.for_each_part(visit),
            Type::WithMetatable { table, metatable } => {
                visit(*table);
                visit(*metatable);
            }
            Type::Function(function) => {
                function.params.parts().chain(function.returns.parts()).for_each(&mut visit);
                function.bounds.iter().for_each(|&(_, bound)| visit(bound));
                function.obligations.iter().flat_map(|it| &it.operands).for_each(|it| visit(it.ty));
            }
            Type::Pack(pack) => pack.parts().for_each(visit),
            _ => {}
        }
    }

    /// Replaces the types that [`Type::for_each_part`] visits.
    pub(crate) fn map_parts(&mut self, map: &mut impl FnMut(TypeId) -> TypeId) {
        match self {
            Type::Union(parts)
            | Type::Intersection(parts)
            | Type::Alias { args: parts, .. }
            | Type::Record { args: parts, .. }
            | Type::Apply { args: parts, .. } => parts.iter_mut().for_each(|it| *it = map(*it)),
            Type::Negation(inner) | Type::Variadic(inner) => *inner = map(*inner),
            Type::Table(table) => table.map_parts(map),
            Type::WithMetatable { table, metatable } => {
                *table = map(*table);
                *metatable = map(*metatable);
            }
            Type::Function(function) => {
                function.params.map_parts(map);
                function.returns.map_parts(map);
                function.bounds.iter_mut().for_each(|(_, bound)| *bound = map(*bound));
                let operands = function.obligations.iter_mut().flat_map(|it| &mut it.operands);
                operands.for_each(|it| it.ty = map(it.ty));
            }
            Type::Pack(pack) => pack.map_parts(map),
            _ => {}
        }
    }

    /// Replaces every other type that it names: definitions, their contents, and binders.
    pub(crate) fn map_links(&mut self, map: &mut impl FnMut(TypeId) -> TypeId) {
        match self {
            Type::Alias { def, .. }
            | Type::Record { def, .. }
            | Type::Shape(def)
            | Type::Apply { function: TypeFunction::User(def), .. } => *def = map(*def),
            Type::Function(function) => {
                function.generics.iter_mut().for_each(|generic| *generic = map(*generic));
                function.bounds.iter_mut().for_each(|(generic, _)| *generic = map(*generic));
                function.effects = function.effects.map(map);
            }
            Type::Table(table) => table.class.iter_mut().for_each(|it| it.fields = map(it.fields)),
            Type::Effects(effects) => {
                for effect in effects {
                    match &mut effect.kind {
                        EffectKind::Write { value: ty, .. }
                        | EffectKind::Passes { effects: ty, .. } => *ty = map(*ty),
                        EffectKind::NeedsTable => {}
                    }
                }
            }
            Type::Extern(def) => {
                def.parent = def.parent.map(&mut *map);
                def.members = map(def.members);
            }
            Type::AliasDef(def) => {
                map_params(&mut def.params, map);
                def.body = map(def.body);
            }
            Type::RecordDef(def) => {
                map_params(&mut def.params, map);
                def.fields = map(def.fields);
                def.shape = map(def.shape);
            }
            Type::FunctionDef(def) => def.scope = map(def.scope),
            _ => {}
        }
    }
}

fn map_params(params: &mut [TypeParam], map: &mut impl FnMut(TypeId) -> TypeId) {
    for param in params {
        param.generic = map(param.generic);
        param.default = param.default.map(&mut *map);
    }
}

impl Table {
    pub(crate) fn for_each_part(&self, mut visit: impl FnMut(TypeId)) {
        for prop in self.props.iter() {
            prop.read.into_iter().for_each(&mut visit);
            prop.write.filter(|_| prop.write != prop.read).into_iter().for_each(&mut visit);
        }
        if let Some(indexer) = self.indexer {
            visit(indexer.key);
            visit(indexer.value);
        }
    }

    fn map_parts(&mut self, map: &mut impl FnMut(TypeId) -> TypeId) {
        for prop in self.props.iter_mut() {
            let is_shared = prop.read == prop.write;
            prop.read = prop.read.map(&mut *map);
            prop.write = if is_shared { prop.read } else { prop.write.map(&mut *map) };
        }
        if let Some(indexer) = &mut self.indexer {
            indexer.key = map(indexer.key);
            indexer.value = map(indexer.value);
        }
    }
}

impl Pack {
    pub fn parts(&self) -> impl Iterator<Item = TypeId> {
        self.head.iter().copied().chain(self.tail)
    }

    pub(crate) fn map_parts(&mut self, map: &mut impl FnMut(TypeId) -> TypeId) {
        self.head.iter_mut().chain(&mut self.tail).for_each(|part| *part = map(*part));
    }
}
