//! Settles the uses of a member that types leave open, by which tables reach them. A use that gets
//! one of the member's tables is a use of it, and one that can get none is not.

use analysis::Snapshot;
use hir::{ExprId, ExprKind, Module, Name, TextRange};
use project::File;
use rustc_hash::FxHashSet;

use crate::occurrence::{Role, Site};
use crate::references::{Search, Use, connected};
use crate::semantics::Home;

use crate::untyped_uses::Certainty;
use crate::value_flow::{Key, LOADED, OUTSIDE, Object, ValueFlow, mentions_channel};

/// Why the uses cannot all be found.
pub enum Doubt {
    Untyped(File, TextRange),
    /// Its table gets there by a way that types do not see, and has another type there.
    Retyped(File, TextRange),
}

pub type Objects = FxHashSet<Object>;

/// The tables that have a member of some name.
pub struct Tables {
    pub flow: ValueFlow,
    /// Those in which the uses find it.
    pub ours: Objects,
    /// Those that have another member of that name.
    pub foreign: Objects,
    /// The name as a loop gets it from one of ours, and from a foreign one.
    pub own_key: Object,
    pub foreign_key: Object,
}

/// Moves to the search's uses the others that belong there.
pub fn follow(
    snapshot: &Snapshot,
    workspace: &[File],
    search: &mut Search,
    name: Name,
) -> Result<Tables, Doubt> {
    let users = search.uses.iter().chain(&search.others).map(|it| it.file);
    let mut files: Vec<_> = search.reach.iter().copied().chain(users).collect();
    let is_on_channel = |file: &File| mentions_channel(snapshot.text(*file));
    if files.iter().any(is_on_channel) {
        files.extend(workspace.iter().copied().filter(is_on_channel));
    }
    let spells_name = |_, module: &Module, expr: ExprId| matches!(&module[expr].kind, ExprKind::String(it) if **it == *name.as_bytes());
    let mut flow = ValueFlow::new(snapshot, &files, spells_name);
    flow.expose(snapshot, &search.loadable);
    flow.close(snapshot);
    let mut copies = Objects::default();
    loop {
        let (ours, foreign) = Default::default();
        let mut follower = Follower { flow: &flow, search, copies: &copies, ours, foreign };
        while let Some(position) = follower.next_use() {
            snapshot.poll();
            follower.search.join(position);
        }
        let untyped = follower.doubtful().map(|it| Doubt::Untyped(it.file, it.name.range));
        let doubt =
            untyped.or_else(|| follower.retyped().map(|it| Doubt::Retyped(it.file, it.name.range)));
        let Follower { ours, foreign, .. } = follower;
        let [own_key, foreign_key] = [&ours, &foreign].map(|it| flow.add_key(snapshot, it));
        let has = |table, key| flow.objects_under(table, Key::Keys).contains(&key);
        let is_new = |it: &Object| has(*it, own_key) && !ours.contains(it) && !foreign.contains(it);
        let known = copies.len();
        copies.extend(
            tables_of(&flow, search.others.iter())
                .into_iter()
                .filter(|it| is_new(it) && !has(*it, foreign_key)),
        );
        if copies.len() == known {
            // A helper has copied tables of both kinds into what this one gets.
            let mut untyped = search.others.iter().filter(|it| it.certainty != Certainty::Known);
            let mixed = untyped.find(|it| {
                !search.is_tied_elsewhere(it) && tables(&flow, it).any(|it| is_new(&it))
            });
            let doubt = doubt.or(mixed.map(|it| Doubt::Untyped(it.file, it.name.range)));
            return doubt.map_or(Ok(Tables { flow, ours, foreign, own_key, foreign_key }), Err);
        }
    }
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
        _ if at.is_served => &[],
        Site::Field { base, .. } | Site::Method { base, .. } | Site::Key { owner: base, .. } => {
            flow.objects(at.file, base)
        }
        _ => &[],
    }
}

/// Those that the code makes itself.
fn tables<'f>(flow: &'f ValueFlow, at: &Use) -> impl Iterator<Item = Object> + use<'f> {
    objects(flow, at).iter().copied().filter(|&it| flow.is_table(it))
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
    /// The tables that a loop fills with the keys of ours.
    copies: &'a Objects,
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
        self.ours.extend(self.copies);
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
        let inherited: Objects = self.ours.iter().flat_map(|&it| flow.lineage(it)).collect();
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
            // A key that hides ours through `__index`, or that ours hides.
            let is_key = matches!(other.name.site, Site::Key { .. });
            let is_akin =
                |it: &Object| inherited.contains(it) || flow.lineage(*it).iter().any(is_ours);
            if is_key && holders.iter().any(|it| !is_ours(it) && is_akin(it)) {
                return true;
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
            let may_get_ours = is_loose
                && (search.reach.contains(&it.file) || !search.loadable.is_empty())
                || declaring.contains(&it.file);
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
