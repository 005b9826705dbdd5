//! Copying what a module shows to others out of its store, into an [`Arena`].
//!
//! Types are numbered in the order in which they are reached from the exports, so the result does
//! not depend on anything else that the module contains.

use std::sync::Arc;

use diagnostics::Origin;
use hir::{ModuleId, TextRange};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::id::{Hints, Home};
use crate::ty::{Entry, Flags};
use crate::*;

pub struct Exporter<'s> {
    types: Solver<'s>,
    module: ModuleId,
    /// The local type behind each position of the arena.
    sources: Vec<TypeId>,
    positions: FxHashMap<TypeId, TypeId>,
    dependencies: Vec<ModuleId>,
    origins: Vec<TextRange>,
}

impl<'s> Exporter<'s> {
    pub fn new(types: Solver<'s>, module: ModuleId) -> Exporter<'s> {
        let (sources, positions, dependencies, origins) = Default::default();
        Exporter { types, module, sources, positions, dependencies, origins }
    }

    /// The id under which other modules will know `ty`.
    pub fn export(&mut self, ty: TypeId) -> TypeId {
        if matches!(ty.home(), Home::Constant) && !matches!(ty, TypeId::ERROR | TypeId::ERROR_TAIL)
        {
            return self.types.widen(ty);
        }
        if let Some(&exported) = self.positions.get(&ty) {
            return exported;
        }
        let settled = self.conclude(ty);
        let exported = match settled.home() {
            // Other modules report nothing for this one's errors.
            Home::Constant if settled == TypeId::ERROR => Gap::ErrorElsewhere.ty(),
            Home::Constant if settled == TypeId::ERROR_TAIL => Gap::ErrorElsewhere.tail(),
            Home::Constant | Home::Gap => settled,
            Home::Module(module) => {
                if !self.dependencies.contains(&module) {
                    self.dependencies.push(module);
                }
                settled
            }
            Home::Local => *self.positions.entry(settled).or_insert_with(|| {
                self.sources.push(settled);
                let hints = Hints::of_frozen(self.types.get(settled));
                TypeId::exported(self.module, self.sources.len() - 1, hints)
            }),
        };
        if ty != exported {
            self.positions.insert(ty, exported);
        }
        exported
    }

    /// The last word on a type that could still have changed.
    fn conclude(&self, ty: TypeId) -> TypeId {
        let types = self.types;
        let ty = types.settle(ty);
        match types.get(ty) {
            Type::Var(_) => {
                let fallback = if types.with_var(ty, |var| var.is_pack) {
                    Gap::Parameter.tail()
                } else if types.var_role(ty) == Some(VarRole::Element) {
                    Gap::Empty.ty()
                } else {
                    Gap::Parameter.ty()
                };
                let estimate = types.estimate(ty).filter(|&it| !types.is_alternative_of(ty, it));
                types.bind(ty, estimate.unwrap_or(fallback));
                types.descend(|| self.conclude(types.follow(ty))).unwrap_or(fallback)
            }
            Type::Deferred(_) => Gap::Recursion.ty(),
            _ => types.widen(ty),
        }
    }

    pub fn export_origin(&mut self, origin: Option<Origin>) -> Option<Origin> {
        let Origin::Here(range) = origin? else { return origin };
        self.origins.push(range);
        Some(Origin::Exported { module: self.module, index: self.origins.len() as u32 - 1 })
    }

    fn copy(&mut self, source: TypeId) -> Type {
        let mut ty = match self.types.table_view(source) {
            Some(table) => Type::Table(Box::new(Table::clone(&table))),
            None => self.types.get(source).clone(),
        };
        match &mut ty {
            Type::Table(table) => {
                if table.state == TableState::Unsealed {
                    table.state = TableState::Exact;
                }
                table
                    .props
                    .iter_mut()
                    .for_each(|prop| prop.origin = self.export_origin(prop.origin));
            }
            Type::Function(function) => {
                function
                    .obligations
                    .iter_mut()
                    .for_each(|it| it.origin = self.export_origin(it.origin));
                function.effects =
                    function.effects.filter(|&it| !self.types.effects(it).is_empty());
            }
            Type::Effects(effects) => {
                *effects = self.types.effects(source).into();
                effects.iter_mut().for_each(|it| it.origin = self.export_origin(it.origin));
            }
            Type::Generic(generic) => generic.born = 0,
            Type::AliasDef(def) => {
                def.is_nested = false;
                def.origin = self.export_origin(def.origin);
            }
            Type::RecordDef(def) => def.origin = self.export_origin(def.origin),
            Type::Extern(def) => def.origin = self.export_origin(def.origin),
            Type::FunctionDef(def) => def.origin = self.export_origin(def.origin),
            _ => {}
        }
        ty.map_links(&mut |link| self.export(link));
        ty.map_parts(&mut |part| self.export_part(part));
        ty
    }

    /// An alias that is declared in a function may mention its generics, which a caller replaces.
    fn export_part(&mut self, part: TypeId) -> TypeId {
        let types = self.types;
        match types.get(types.follow(part)) {
            Type::Alias { def, args } if args.is_empty() && types.alias_def(*def).is_nested => {
                self.export(types.resolve(part))
            }
            _ => self.export(part),
        }
    }

    /// The arena, and the range that each [`Origin::Exported`] in it stands for.
    pub fn finish(mut self) -> (Arc<Arena>, Vec<TextRange>) {
        let mut copies = Vec::new();
        while let Some(&source) = self.sources.get(copies.len()) {
            copies.push(self.copy(source));
        }
        let flags = self.flags(&copies);
        let entries =
            copies.into_iter().zip(flags).map(|(ty, flags)| Entry { ty, flags }).collect();
        let dependencies =
            self.dependencies.iter().map(|&module| self.types.arena(module).clone()).collect();
        (Arc::new(Arena::new(self.module, entries, dependencies)), self.origins)
    }

    /// Flags each type with a generic that no function inside it binds, or with an application.
    fn flags(&self, copies: &[Type]) -> Vec<Flags> {
        let mut parents: Vec<SmallVec<[u32; 2]>> = vec![SmallVec::new(); copies.len()];
        let mut seeds = Vec::new();
        for (position, ty) in copies.iter().enumerate() {
            match ty {
                Type::Generic(_) => seeds.push((
                    position,
                    Flags::of_generic(position),
                    Some(TypeId::exported(self.module, position, Hints::NONE)),
                )),
                Type::Apply { .. } => seeds.push((position, Flags::APPLY, None)),
                Type::Alias { def, .. } if self.applies_functions(*def, copies) => {
                    seeds.push((position, Flags::APPLY, None))
                }
                _ => {}
            }
            ty.for_each_part(|part| match part.module() {
                Some(module) if module == self.module => {
                    parents[part.index()].push(position as u32)
                }
                _ if self.types.flags(part) == Flags::NONE => {}
                _ => seeds.push((position, self.types.flags(part), None)),
            });
        }
        let mut flags = vec![Flags::NONE; copies.len()];
        let mut last_seed = vec![usize::MAX; copies.len()];
        let mut pending = Vec::new();
        for (seed, (start, flag, generic)) in seeds.into_iter().enumerate() {
            pending.push(start);
            while let Some(position) = pending.pop() {
                let binds = matches!(&copies[position], Type::Function(it) if generic.is_some_and(|generic| it.generics.contains(&generic)));
                if !binds && std::mem::replace(&mut last_seed[position], seed) != seed {
                    flags[position] = flags[position].with(flag);
                    pending.extend(parents[position].iter().map(|&parent| parent as usize));
                }
            }
        }
        flags
    }

    fn applies_functions(&self, def: TypeId, copies: &[Type]) -> bool {
        let def = if def.module() == Some(self.module) {
            &copies[def.index()]
        } else {
            self.types.get(def)
        };
        matches!(def, Type::AliasDef(def) if def.applies_functions)
    }
}
