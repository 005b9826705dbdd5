//! Settles the uses of a member that types leave open, by which tables reach them. A use that gets
//! one of the member's tables is a use of it, and one that can get none is not.

use analysis::Snapshot;
use hir::{ExprId, ExprKind, Module, Name, TextRange};
use project::File;
use rustc_hash::FxHashSet;

use crate::occurrence::{Role, Site, item_key};
use crate::references::{Search, Use, connected};
use crate::semantics::{Home, assignment_targets};
use crate::text::mentions;
use crate::untyped_uses::Certainty;
use crate::value_flow::{LOADED, OUTSIDE, Object, ValueFlow};

/// Why the uses cannot all be found.
pub enum Doubt {
    Untyped(File, TextRange),
    /// Its table gets there by a way that types do not see, and has another type there.
    Retyped(File, TextRange),
    /// The name gets there as a string.
    ComputedKey(File, TextRange),
    /// One of its tables gets the new name there, itself or through its class or a subclass.
    Taken(File, TextRange),
}

type Objects = FxHashSet<Object>;

/// Moves to the search's uses the others that belong there.
pub fn follow(
    snapshot: &Snapshot,
    search: &mut Search,
    name: Name,
    new: Name,
) -> Result<(), Doubt> {
    let spellings = [format!("\"{name}\""), format!("'{name}'")];
    let is_spelled = |&file: &File| spellings.iter().any(|it| snapshot.text(file).contains(it));
    let may_be_taken = |&file: &File| mentions(snapshot.text(file), &new);
    if search.others.is_empty() && !search.reach.iter().any(|it| is_spelled(it) || may_be_taken(it))
    {
        return Ok(());
    }
    let users = search.uses.iter().chain(&search.others).map(|it| it.file);
    let files: Vec<_> = search.reach.iter().copied().chain(users).collect();
    let spells_name = |_, module: &Module, expr: ExprId| matches!(&module[expr].kind, ExprKind::String(it) if **it == *name.as_bytes());
    let mut flow = ValueFlow::new(snapshot, &files, spells_name);
    flow.expose_unrequired(snapshot);
    flow.close(snapshot);
    let mut follower =
        Follower { flow: &flow, search, ours: Objects::default(), foreign: Objects::default() };
    while let Some(position) = follower.next_use() {
        snapshot.poll();
        follower.search.join(position);
    }
    if let Some(Use { file, name, .. }) = follower.doubtful() {
        return Err(Doubt::Untyped(*file, name.range));
    }
    if let Some(Use { file, name, .. }) = follower.retyped() {
        return Err(Doubt::Retyped(*file, name.range));
    }
    for (file, module) in flow.modules() {
        let reads_ours = |it: &&hir::Expr| {
            matches!(it.kind, ExprKind::Index { base, key }
                if !matches!(module[key].kind, ExprKind::String(_))
                    && flow.objects(file, key).iter().any(|&it| flow.is_string(it))
                    && flow.objects(file, base).iter().flat_map(|&it| flow.lineage(it)).any(|it| follower.ours.contains(&it)))
        };
        if let Some(index) = module.exprs.values().find(reads_ours) {
            return Err(Doubt::ComputedKey(file, index.range));
        }
    }
    check_free(&flow, &follower.ours, new)
}

/// A nonstrict module reports nothing when a field hides a method, so a check of the result would not tell.
fn check_free(flow: &ValueFlow, ours: &Objects, new: Name) -> Result<(), Doubt> {
    let inherited: Objects = ours.iter().flat_map(|&it| flow.lineage(it)).collect();
    let is_related = |&table: &Object| {
        table != OUTSIDE
            && table != LOADED
            && (inherited.contains(&table)
                || flow.lineage(table).iter().any(|it| ours.contains(it)))
    };
    for (file, module) in flow.modules() {
        let fields = assignment_targets(module).filter_map(|it| match module[it].kind {
            ExprKind::Field { base, field } => Some((base, field)),
            _ => None,
        });
        let keys = module.exprs.iter().flat_map(|(id, expr)| {
            let items = if let ExprKind::Table(items) = &expr.kind { &**items } else { &[] };
            items.iter().filter_map(move |it| Some((id, item_key(module, it)?)))
        });
        let mut writes = fields.chain(keys).filter(|it| it.1.name == new);
        if let Some((_, key)) = writes.find(|it| flow.objects(file, it.0).iter().any(is_related)) {
            return Err(Doubt::Taken(file, key.range));
        }
    }
    Ok(())
}

/// Whether a table that has the member reaches this use of it.
pub fn is_written_somewhere(snapshot: &Snapshot, search: &Search) -> bool {
    let Some(start) = search.uses.first() else { return false };
    let mut flow = ValueFlow::new(snapshot, &search.reach, |_, _, _| false);
    flow.close(snapshot);
    let written =
        tables_of(&flow, search.uses.iter().chain(&search.others).filter(|it| is_write(it)));
    tables(&flow, start).flat_map(|it| flow.lineage(it)).any(|it| written.contains(&it))
}

fn objects<'f>(flow: &'f ValueFlow, at: &Use) -> &'f [Object] {
    match at.name.site {
        Site::Field { base, .. } | Site::Method { base, .. } | Site::Key { owner: base, .. } => {
            flow.objects(at.file, base)
        }
        _ => &[],
    }
}

/// Those that the code makes itself.
fn tables<'f>(flow: &'f ValueFlow, at: &Use) -> impl Iterator<Item = Object> + use<'f> {
    let made = objects(flow, at).iter().copied().filter(|&it| it != OUTSIDE && it != LOADED);
    made.filter(|&it| flow.function(it).is_none() && !flow.is_string(it))
}

fn tables_of<'u>(flow: &ValueFlow, uses: impl Iterator<Item = &'u Use>) -> Objects {
    uses.flat_map(|it| tables(flow, it)).collect()
}

fn is_write(at: &Use) -> bool {
    at.name.role == Role::Write
}

struct Follower<'a> {
    flow: &'a ValueFlow,
    search: &'a mut Search,
    /// The tables in which the uses find the member.
    ours: Objects,
    /// The tables that have another member of that name.
    foreign: Objects,
}

impl Follower<'_> {
    /// The tables in which a use looks for the member: those that reach it, or else their classes.
    fn holders(&self, at: &Use) -> Vec<Object> {
        let has_it = |it: &Object| self.ours.contains(it) || self.foreign.contains(it);
        let holders = |table| {
            let heirs = self.flow.lineage(table).into_iter().filter(has_it);
            let found: Vec<_> = heirs.take(if has_it(&table) { 1 } else { usize::MAX }).collect();
            if found.is_empty() { vec![table] } else { found }
        };
        tables(self.flow, at).flat_map(holders).collect()
    }

    fn is_opaque(&self, at: &Use) -> bool {
        let objects = objects(self.flow, at);
        objects.is_empty() || objects.contains(&OUTSIDE)
    }

    fn sort_tables(&mut self) {
        let (flow, Search { uses, others, .. }) = (self.flow, &*self.search);
        let is_key = |it: &&Use| matches!(it.name.site, Site::Key { .. });
        let own_keys = tables_of(flow, uses.iter().filter(is_key));
        let declares = |it: &&Use| is_write(it) && it.certainty == Certainty::Known;
        self.foreign = &tables_of(flow, others.iter().filter(declares)) - &own_keys;
        let foreign_keys = tables_of(flow, others.iter().filter(is_key));
        self.ours = &tables_of(flow, uses.iter().filter(|it| is_write(it))) - &foreign_keys;
        self.foreign = &self.foreign - &self.ours;
    }

    /// Whether a type or the host declares the member that it uses.
    fn is_declared(&self, at: &Use) -> bool {
        let places = connected(&at.places, &self.search.ties);
        let declares = |it: &Use| {
            it.name.role == Role::Declaration && it.places.iter().any(|it| places.contains(it))
        };
        places.iter().any(|it| !matches!(it.home, Home::File(_)))
            || self.search.others.iter().any(declares)
    }

    /// The position among the others of one that must be renamed too.
    fn next_use(&mut self) -> Option<usize> {
        self.sort_tables();
        let (flow, search) = (self.flow, &*self.search);
        let is_ours = |it: &Object| self.ours.contains(it);
        // The tables that the uses read, as far as no type has tied them already.
        let needy = search.uses.iter().filter(|it| {
            let has_none = !self.holders(it).iter().any(is_ours);
            match self.is_opaque(it) {
                true => has_none && it.is_followed && !search.is_hosts,
                false => has_none || it.certainty != Certainty::Known,
            }
        });
        let needed: Objects =
            needy.flat_map(|it| tables(flow, it)).flat_map(|it| flow.lineage(it)).collect();
        let has_rival_outside =
            search.is_hosts || self.foreign.iter().any(|&it| flow.has_escaped(it));
        search.others.iter().position(|other| {
            let holders = self.holders(other);
            let is_only_ours = !holders.is_empty() && holders.iter().all(is_ours);
            if is_write(other) && holders.iter().any(|it| needed.contains(it) && !is_ours(it)) {
                // The first table to be found says which member the name at the cursor is.
                let is_first = search.first.is_empty() && self.ours.is_empty();
                return is_first || !self.is_declared(other);
            }
            match (other.certainty, self.is_opaque(other)) {
                (Certainty::Known, is_opaque) => is_only_ours && !is_opaque,
                (_, false) => holders.iter().any(is_ours),
                (_, true) if is_only_ours => !search.is_hosts,
                (_, true) => holders.iter().any(is_ours) && !has_rival_outside,
            }
        })
    }

    /// A read that a type of the workspace's own declares, and that gets no table with the name but ours.
    fn retyped(&self) -> Option<&Use> {
        self.search.others.iter().find(|it| {
            let holders = self.holders(it);
            it.name.role == Role::Read
                && it.certainty == Certainty::Known
                && !it.places.is_empty()
                && it.places.iter().all(|it| matches!(it.home, Home::File(_)))
                && holders.iter().any(|it| self.ours.contains(it))
                && !holders.iter().any(|it| self.foreign.contains(it))
        })
    }

    fn doubtful(&self) -> Option<&Use> {
        let (flow, search) = (self.flow, &*self.search);
        let heirs = tables_of(flow, search.uses.iter());
        let is_loose = self.ours.is_empty()
            || self.ours.iter().chain(&heirs).any(|&it| flow.has_escaped(it))
            || search.uses.iter().any(|it| is_write(it) && self.is_opaque(it));
        let is_module = self.ours.iter().any(|&it| flow.is_module_result(it));
        let declaring: Vec<_> =
            search.places.iter().filter_map(|it| Some(it.in_file()?.file)).collect();
        let may_be_ours = |it: &&Use| {
            let may_get_ours =
                is_loose && search.reach.contains(&it.file) || declaring.contains(&it.file);
            let holders = self.holders(it);
            // What is seen to get only another member's tables is a use of that one.
            let is_foreign =
                !holders.is_empty() && holders.iter().all(|it| self.foreign.contains(it));
            it.certainty != Certainty::Known
                && !search.is_tied_elsewhere(it)
                && (holders.iter().any(|it| self.ours.contains(it))
                    || self.is_opaque(it) && may_get_ours && !is_foreign
                    || is_module && objects(flow, it).contains(&LOADED))
        };
        let may_be_foreign = |it: &&Use| {
            it.is_followed
                && it.certainty != Certainty::Known
                && self.holders(it).iter().any(|it| self.foreign.contains(it))
        };
        search.others.iter().find(may_be_ours).or(search.uses.iter().find(may_be_foreign))
    }
}
