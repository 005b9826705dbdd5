//! Look-ups in long intersections: overloads by a string that they take, and tables by a property.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use hir::Name;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::union_index::{Key, LONG_UNION, Positions};
use crate::*;

pub(crate) struct IntersectionIndex {
    parts: SmallVec<[TypeId; 4]>,
    /// For each position of an argument, the functions by the string that they take there. Under
    /// `None` are those that take more than one.
    by_argument: RefCell<FxHashMap<usize, Rc<ByName<Option<Name>>>>>,
    /// The tables by their properties, unless some part may have any property.
    by_prop: OnceCell<Option<ByName<Name>>>,
    kinds: OnceCell<Kinds>,
}

type ByName<K> = FxHashMap<K, Positions>;

impl<'s> Solver<'s> {
    fn long_intersection(&self, ty: TypeId) -> Option<Rc<IntersectionIndex>> {
        let is_long = matches!(self.get(ty), Type::Intersection(it) if it.len() >= LONG_UNION);
        if !is_long || !self.is_settled(ty) {
            return None;
        }
        let known = self.long_intersections.borrow().get(&ty).cloned();
        known.or_else(|| {
            let (by_argument, by_prop, kinds) = Default::default();
            let index = Rc::new(IntersectionIndex {
                parts: self.conjuncts(ty),
                by_argument,
                by_prop,
                kinds,
            });
            self.long_intersections.borrow_mut().insert(ty, index.clone());
            Some(index)
        })
    }

    /// What `compute` gives, which is remembered for a long intersection.
    pub(crate) fn kinds_once(&self, ty: TypeId, compute: impl Fn() -> Kinds) -> Kinds {
        let Some(index) = self.long_intersection(ty) else { return compute() };
        index.kinds.get().copied().unwrap_or_else(|| {
            let kinds = compute();
            *index.kinds.get_or_init(|| kinds)
        })
    }

    /// The overloads of a long set that may take `text` at `position`, in their order.
    pub fn overloads_taking(
        &self,
        callee: TypeId,
        position: usize,
        text: Name,
    ) -> Option<SmallVec<[&'s Function; 2]>> {
        let index = self.long_intersection(self.resolve(callee))?;
        let known = index.by_argument.borrow().get(&position).cloned();
        let by_string = known.unwrap_or_else(|| {
            let found = Rc::new(self.group_by_argument(&index.parts, position));
            index.by_argument.borrow_mut().insert(position, found.clone());
            found
        });
        let mut found = by_string.get(&Some(text))?.clone();
        found.extend(by_string.get(&None).into_iter().flatten().copied());
        found.sort_unstable();
        Some(found.into_iter().flat_map(|at| self.overloads(index.parts[at as usize])).collect())
    }

    fn group_by_argument(&self, parts: &[TypeId], position: usize) -> ByName<Option<Name>> {
        let mut groups = ByName::default();
        for (&part, at) in parts.iter().zip(0..) {
            let Type::Function(function) = self.structure(part) else { continue };
            let text = match function.params.head.get(position).and_then(|&it| self.key_of(it)) {
                Some(Key::String(text)) => Some(text),
                _ => None,
            };
            groups.entry(text).or_default().push(at);
        }
        groups
    }

    /// The parts of a long intersection of tables that have the property.
    pub(crate) fn parts_with(&self, ty: TypeId, name: Name) -> Option<SmallVec<[TypeId; 4]>> {
        let index = self.long_intersection(ty)?;
        if index.by_prop.get().is_none() {
            _ = index.by_prop.set(self.group_by_prop(&index.parts));
        }
        let positions = index.by_prop.get()?.as_ref()?.get(&name).into_iter().flatten();
        Some(positions.map(|&at| index.parts[at as usize]).collect())
    }

    fn group_by_prop(&self, parts: &[TypeId]) -> Option<ByName<Name>> {
        let mut groups = ByName::default();
        for (&part, at) in parts.iter().zip(0..) {
            match self.structure(part) {
                Type::Table(table) if table.indexer.is_none() && table.class.is_none() => {
                    table.props.iter().for_each(|it| groups.entry(it.name).or_default().push(at));
                }
                _ => return None,
            }
        }
        Some(groups)
    }
}
