//! The locals that lowering adds. None may hide a name of the module, or be hidden by one, and
//! together they must stay within Luau's limit on locals.

use std::collections::BTreeMap;

use hir::{ExprKind, FunctionId, Local, Module};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::shapes::global;

/// Luau allows a function 200 locals at once. The rest are left for the prelude and for `match`.
const LOCALS: usize = 180;

pub(super) struct Names {
    taken: FxHashSet<String>,
    /// Globals that may mean something else somewhere in the module.
    redefined: FxHashSet<&'static str>,
    assigned: FxHashSet<&'static str>,
    support: Option<String>,
    aliases: BTreeMap<&'static str, String>,
    temporaries: FxHashMap<&'static str, String>,
    /// The most locals that each function has in scope at once.
    load: FxHashMap<FunctionId, usize>,
}

impl Names {
    pub(super) fn new(module: &Module) -> Names {
        let name = |local: &Local| local.ident.name.as_str();
        // `local type = type` changes nothing.
        let hides = |it: &&Local| {
            !it.writes.is_empty()
                || it.initializer.and_then(|value| global(module, value)) != Some(name(it))
        };
        let assigned: FxHashSet<_> =
            module.global_writes.iter().filter_map(|&write| global(module, write)).collect();
        let globals = module.exprs.values().filter_map(|expr| match expr.kind {
            ExprKind::Global(name) => Some(name.as_str()),
            _ => None,
        });
        let types = module.type_defs.values().map(|def| def.ident.name.as_str());
        let all = module.locals.values().map(name).chain(globals).chain(types);
        Names {
            taken: all.filter(|name| name.starts_with('_')).map(str::to_owned).collect(),
            redefined: module
                .locals
                .values()
                .filter(hides)
                .map(name)
                .chain(assigned.iter().copied())
                .collect(),
            assigned,
            support: None,
            aliases: BTreeMap::new(),
            temporaries: FxHashMap::default(),
            load: peak_locals(module),
        }
    }

    pub(super) fn fresh(&mut self, stem: &str) -> String {
        let mut name = format!("_{stem}");
        for number in 2.. {
            if self.taken.insert(name.clone()) {
                break;
            }
            name = format!("_{stem}_{number}");
        }
        name
    }

    /// A name that every construct of one kind uses, since none reads that of an outer one.
    pub(super) fn temporary(&mut self, stem: &'static str) -> String {
        let name = self.temporaries.get(stem).cloned().unwrap_or_else(|| self.fresh(stem));
        self.temporaries.entry(stem).or_insert(name).clone()
    }

    /// A member of the support module.
    pub(super) fn support(&mut self, member: &str) -> String {
        let name = self.support.take().unwrap_or_else(|| self.fresh("records"));
        format!("{}.{member}", self.support.insert(name))
    }

    /// A standard global. Its own name, where that is safe, lets the compiler use a fast call.
    pub(super) fn global(&mut self, name: &'static str) -> String {
        if !self.redefined.contains(name) {
            return name.to_owned();
        }
        let alias = self.aliases.get(name).cloned().unwrap_or_else(|| self.fresh(name));
        self.aliases.entry(name).or_insert(alias).clone()
    }

    /// Whether the module gives this global a value of its own.
    pub(super) fn is_assigned(&self, name: &str) -> bool {
        self.assigned.contains(name)
    }

    /// Claims room for one more local, if there is any.
    pub(super) fn reserve(&mut self, function: FunctionId) -> bool {
        let load = self.load.entry(function).or_default();
        *load += 1;
        *load <= LOCALS
    }

    /// The statements that bind what was asked for.
    pub(super) fn prelude(&self, support: &str) -> Vec<String> {
        let support = self.support.iter().map(|it| format!("local {it} = {support}"));
        let aliases = self.aliases.iter().map(|(name, alias)| format!("local {alias} = {name}"));
        support.chain(aliases).collect()
    }
}

fn peak_locals(module: &Module) -> FxHashMap<FunctionId, usize> {
    let mut changes: Vec<_> = (module.locals.values())
        .flat_map(|it| [(it.owner, it.scope.start(), 1), (it.owner, it.scope.end(), -1)])
        .collect();
    changes.sort_unstable();
    let (mut peaks, mut live) = (FxHashMap::default(), 0_isize);
    for (owner, _, change) in changes {
        live += change;
        let peak: &mut usize = peaks.entry(owner).or_default();
        *peak = (*peak).max(live.max(0).unsigned_abs());
    }
    peaks
}
