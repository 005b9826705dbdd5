//! The require graph: its cycles, and an order in which to check its modules.
//!
//! Salsa recurses into a query's dependencies, so a long chain of requires would overflow the stack
//! and a cycle would never end. Every request therefore starts with a [`plan`], which searches the
//! graph without recursion, and checks modules bottom up so that each finds its imports memoised.
//!
//! Whether a require closes a cycle depends on every file that it reaches. As a tracked query that
//! is quadratic, so the plan keeps it in a table that lasts one revision.

use std::collections::VecDeque;
use std::sync::Arc;

use project::File;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::database::Db;
use crate::imports::{Import, imports};

#[derive(Default)]
pub(crate) struct Graph {
    cycles: FxHashMap<File, Arc<Cycle>>,
    /// The files that are checked in this revision, along with all that they reach.
    pub(crate) settled: FxHashSet<File>,
}

/// Files that all reach each other.
pub(crate) struct Cycle {
    members: Vec<File>,
    positions: FxHashMap<File, usize>,
    /// For each member, the members that require it.
    requirers: Vec<Vec<usize>>,
}

pub(crate) fn dependencies(db: &dyn Db, file: File) -> impl Iterator<Item = File> {
    imports(db, file).iter().filter_map(Import::dependency)
}

/// For each import, the file to take types from: none where that would close a cycle. It runs again
/// in every revision, but its readers do so only when its answer changes.
#[salsa::tracked(returns(deref))]
pub(crate) fn acyclic_imports(db: &dyn Db, file: File) -> Vec<Option<File>> {
    db.report_untracked_read();
    let cycle = cycle_of(db, file);
    let is_outside = |target: &File| !cycle.as_ref().is_some_and(|cycle| cycle.contains(*target));
    imports(db, file).iter().map(|import| import.dependency().filter(is_outside)).collect()
}

/// The files of its cycle, ordered by path. Like [`acyclic_imports`], it runs in every revision.
#[salsa::tracked(returns(deref))]
pub(crate) fn cycle_members(db: &dyn Db, file: File) -> Vec<File> {
    db.report_untracked_read();
    cycle_of(db, file).map(|cycle| cycle.members.clone()).unwrap_or_default()
}

/// The same if it is in one, at no cost if it is not.
pub(crate) fn members_with(db: &dyn Db, file: File) -> Option<&[File]> {
    let mut targets = acyclic_imports(db, file).iter().zip(imports(db, file));
    let is_in_cycle = targets.any(|(target, import)| *target != import.dependency());
    is_in_cycle.then(|| cycle_members(db, file))
}

/// Known once a plan has covered the file.
pub(crate) fn cycle_of(db: &dyn Db, file: File) -> Option<Arc<Cycle>> {
    db.graph().cycles.get(&file).cloned()
}

/// The unsettled files that `roots` reach, each after its acyclic imports.
pub(crate) fn plan(db: &dyn Db, roots: &[File]) -> Vec<File> {
    let mut order = Vec::new();
    let is_settled = |file| db.graph().settled.contains(&file);
    components(db, roots, is_settled, |component| {
        let first = component[0];
        if component.len() > 1 || dependencies(db, first).any(|target| target == first) {
            let cycle = Arc::new(Cycle::new(db, component));
            db.graph().cycles.extend(component.iter().map(|&file| (file, cycle.clone())));
        }
        order.extend(component);
    });

    order
}

/// `roots` and all that they reach.
pub(crate) fn reachable(db: &dyn Db, roots: &[File]) -> Vec<File> {
    let mut reached = Vec::new();
    components(db, roots, |_| false, |component| reached.extend(component));
    reached
}

/// The files of `among` that require one of `files`, directly or through others.
pub(crate) fn dependants(db: &dyn Db, files: &[File], among: &[File]) -> Vec<File> {
    let mut affected: FxHashSet<File> = files.iter().copied().collect();
    let visit = |component: &[File]| {
        let mut targets = component.iter().flat_map(|&member| dependencies(db, member));
        if targets.any(|target| affected.contains(&target)) {
            affected.extend(component);
        }
    };
    components(db, among, |_| false, visit);
    among
        .iter()
        .copied()
        .filter(|other| affected.contains(other) && !files.contains(other))
        .collect()
}

/// Visits strongly connected components, dependencies first: Tarjan's search on an explicit stack.
fn components(
    db: &dyn Db,
    roots: &[File],
    skip: impl Fn(File) -> bool,
    mut visit: impl FnMut(&[File]),
) {
    struct Frame<I> {
        height: usize,
        /// The lowest unfinished file that it reaches.
        lowest: usize,
        targets: I,
    }
    const FINISHED: usize = usize::MAX;

    let mut unfinished = Vec::new();
    let mut heights = FxHashMap::default();
    let mut frames: Vec<Frame<_>> = Vec::new();
    let mut roots = roots.iter().copied();
    loop {
        let next =
            frames.last_mut().map_or_else(|| roots.next(), |top| Iterator::next(&mut top.targets));
        let reached = match next {
            Some(file) => match heights.get(&file) {
                Some(&height) => height,
                None if skip(file) => FINISHED,
                None => {
                    let height = unfinished.len();
                    unfinished.push(file);
                    heights.insert(file, height);
                    frames.push(Frame { height, lowest: height, targets: dependencies(db, file) });
                    continue;
                }
            },
            None => {
                let Some(Frame { height, lowest, .. }) = frames.pop() else { return };
                if lowest == height {
                    visit(&unfinished[height..]);
                    heights.extend(unfinished.drain(height..).map(|file| (file, FINISHED)));
                }
                lowest
            }
        };
        if let Some(top) = frames.last_mut() {
            top.lowest = top.lowest.min(reached);
        }
    }
}

impl Cycle {
    fn new(db: &dyn Db, component: &[File]) -> Cycle {
        let mut members = component.to_vec();
        // Which of two equally short ways is shown must not depend on where the search began.
        members.sort_by_key(|file| file.path(db).as_os_str());
        let positions: FxHashMap<File, usize> = members.iter().copied().zip(0..).collect();
        let mut requirers = vec![Vec::new(); members.len()];
        for (position, &member) in members.iter().enumerate() {
            for target in dependencies(db, member).filter_map(|target| positions.get(&target)) {
                requirers[*target].push(position);
            }
        }
        Cycle { members, positions, requirers }
    }

    pub(crate) fn contains(&self, file: File) -> bool {
        self.positions.contains_key(&file)
    }

    /// A function that gives a shortest chain of requires from any member to `goal`, ends included,
    /// through the members that `may_pass`. Without one it gives just the start.
    pub(crate) fn ways_to(
        &self,
        goal: File,
        may_pass: &dyn Fn(File) -> bool,
    ) -> impl Fn(File) -> Vec<File> + use<'_> {
        let goal = self.positions[&goal];
        let mut next = vec![None; self.members.len()];
        let mut queue = VecDeque::from([goal]);
        while let Some(reached) = queue.pop_front() {
            for &requirer in &self.requirers[reached] {
                if requirer != goal && next[requirer].is_none() && may_pass(self.members[requirer])
                {
                    next[requirer] = Some(reached);
                    queue.push_back(requirer);
                }
            }
        }
        move |start| {
            let way = std::iter::successors(Some(self.positions[&start]), |&at| next[at]);
            way.map(|position| self.members[position]).collect()
        }
    }
}
