//! Every use of what a name stands for, across modules.
//!
//! A local has one declaration, but a table's property can have many that must agree: one for each
//! alternative of a union, and one for each literal that flows into an annotated type. So the search
//! gathers all the occurrences of the name, with the declarations that each one ties together, and
//! takes what is connected to the first. A use on a value of no known type is connected to nothing,
//! and counts only if nothing else has that name. `followed_uses` then settles the others.

use analysis::{Import, Snapshot, Unresolved};
use hir::{Name, TextRange, TypeDefKind};
use project::{File, Target};
use rustc_hash::{FxHashMap, FxHashSet};
use types::TypeId;

use crate::followed_uses::follow;

use crate::occurrence::{Occurrence, Role, Site};
use crate::semantics::{Home, Place, Semantics};
use crate::text::mentions;
use crate::untyped_uses::Certainty;
use crate::{FileOffset, FileRange, loaders};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub at: FileRange,
    pub role: Role,
}

pub fn references(snapshot: &Snapshot, workspace: &[File], at: FileOffset) -> Vec<Reference> {
    let Some(mut search) = Search::at(snapshot, Some(workspace), at) else { return Vec::new() };
    let is_open =
        search.others.iter().chain(&search.uses).any(|it| it.certainty != Certainty::Known);
    if let Some(name) =
        search.uses.first().map(|it| it.name.name).filter(|_| is_open && !search.others.is_empty())
    {
        // A use that stays in doubt is just left out.
        follow(snapshot, workspace, &mut search, name).ok();
        search.sort();
    }
    search.uses.iter().map(Use::reference).collect()
}

/// The references within the file itself.
pub fn highlights(snapshot: &Snapshot, at: FileOffset) -> Vec<(TextRange, Role)> {
    let found = Search::at(snapshot, None, at).map(|search| search.uses).unwrap_or_default();
    found.iter().map(Use::reference).map(|it| (it.at.range, it.role)).collect()
}

pub(crate) struct Use {
    pub file: File,
    pub name: Occurrence,
    pub places: Vec<Place>,
    /// Whether it is both a field and a local: the `x` of the pattern `{ x }`.
    pub is_shorthand: bool,
    pub certainty: Certainty,
    /// Whether no type, but only the flow of tables, makes it a use.
    pub is_followed: bool,
    /// Whether it reads a member of a service that is known by name, where tables would only mislead.
    pub is_served: bool,
}

impl Use {
    fn is_in(&self, places: &FxHashSet<Place>) -> bool {
        self.places.iter().any(|it| places.contains(it))
    }

    fn reference(&self) -> Reference {
        let own = Place { home: Home::File(self.file), range: self.name.written };
        let role =
            if self.places.first() == Some(&own) { Role::Declaration } else { self.name.role };
        Reference { at: FileRange { file: self.file, range: self.name.range }, role }
    }
}

pub(crate) struct Search {
    /// Those of the name at the cursor.
    pub first: Vec<Place>,
    /// With those that they are tied to.
    pub places: FxHashSet<Place>,
    /// By file, and in source order.
    pub uses: Vec<Use>,
    /// The other uses of a member of that name, unless its table goes nowhere.
    pub others: Vec<Use>,
    pub ties: Vec<Vec<Place>>,
    /// The places that are tied to a use whose type is known.
    declared: FxHashSet<Place>,
    /// The modules that a table with the member can reach by name: its users, and what those hand it to.
    pub reach: Vec<File>,
    /// Those of them that a loader may pass on to any other.
    pub loadable: Vec<File>,
    /// Whether a host's value could have a member of that name.
    pub is_hosts: bool,
}

impl Search {
    /// Without a `workspace`, only the cursor's file is searched.
    pub fn at(snapshot: &Snapshot, workspace: Option<&[File]>, at: FileOffset) -> Option<Search> {
        let sema = Semantics::new(snapshot, at.file)?;
        let name = sema.occurrence_at(at.offset)?;
        let first = sema.places(&name);
        let (mut uses, mut ties) = (Vec::new(), Vec::new());
        gather(&sema, name.name, &mut uses, &mut ties);
        if let Some(workspace) = workspace.filter(|_| can_leave_module(&sema, name.site)) {
            let declaring = first.iter().filter_map(|place| Some(place.in_file()?.file));
            let mut seen = FxHashSet::from_iter([at.file]);
            for file in declaring.chain(snapshot.with_dependencies(workspace)) {
                snapshot.poll();
                if seen.insert(file)
                    && mentions(snapshot.text(file), &name.name)
                    && let Some(sema) = Semantics::new(snapshot, file)
                {
                    gather(&sema, name.name, &mut uses, &mut ties);
                }
            }
        }
        ties.extend(uses.iter().filter(|it| it.places.len() > 1).map(|it| it.places.clone()));
        let places = connected(&first, &ties);
        let known = uses.iter().filter(|it| it.certainty == Certainty::Known);
        let known: Vec<_> = known.flat_map(|it| it.places.iter().copied()).collect();
        let declared = connected(&known, &ties);
        let is_start = |it: &Use| {
            it.file == at.file && it.name.range == name.range && it.name.site == name.site
        };
        let (mut uses, mut others): (Vec<_>, Vec<_>) = uses
            .into_iter()
            .partition(|it| it.is_in(&places) || name.site.is_member() && is_start(it));
        uses.iter_mut().for_each(|it| it.is_followed = first.is_empty());
        others.retain(|it| it.name.site.is_member());
        let (reach, loadable, is_hosts) = Default::default();
        let mut search =
            Search { first, places, uses, others, ties, declared, reach, loadable, is_hosts };
        let is_confined = |it: &Use| it.file == at.file && sema.is_confined(&it.name);
        if !name.site.is_member() || !search.first.is_empty() && search.uses.iter().all(is_confined)
        {
            search.others.clear();
            return Some(search);
        }
        let declaring = search.places.iter().filter_map(|it| Some(it.in_file()?.file));
        let declaring: Vec<_> = search
            .uses
            .iter()
            .map(|it| it.file)
            .filter(|&it| it == at.file || declaring.clone().any(|file| file == it))
            .collect();
        search.reach = vec![at.file];
        if let Some(workspace) = workspace {
            let users = [&declaring[..], &snapshot.dependants(&declaring, workspace)].concat();
            search.reach = snapshot.with_dependencies(&users);
            let is_out_of_reach =
                |it: &Use| it.certainty != Certainty::Known && !search.reach.contains(&it.file);
            if search.others.iter().any(is_out_of_reach) {
                search.loadable = loaders::loadable(snapshot, workspace, &users);
            }
        }
        if workspace.is_some() || search.others.iter().any(|it| it.certainty != Certainty::Known) {
            search.is_hosts = self::is_hosts(&sema, name.name);
        }
        // What is the only thing of its name is what such a use means.
        let has_namesake = search.others.iter().any(|it| search.is_tied_elsewhere(it));
        if !has_namesake && !search.is_hosts && !search.first.is_empty() {
            // A package that is not found may have a method of the same name.
            let is_call_on_loaded = |it: &Use| {
                let is_found = |it: &Import| {
                    matches!(
                        it.target,
                        Ok(Target::File(_) | Target::DataFile(..)) | Err(Unresolved::Dynamic)
                    )
                };
                !search.loadable.is_empty()
                    && matches!(it.name.site, Site::Method { .. })
                    && snapshot.imports(it.file).iter().all(is_found)
            };
            // No data from outside has a name that is marked as private.
            let is_meant = |it: &mut Use| {
                it.certainty != Certainty::Known
                    && (search.reach.contains(&it.file) || is_call_on_loaded(it))
                    && (it.certainty == Certainty::Likely || name.name.starts_with('_'))
            };
            search.uses.extend(search.others.extract_if(.., is_meant));
            search.sort();
        }
        Some(search)
    }

    /// Whether the types make one of the others a use of another member.
    pub fn is_tied_elsewhere(&self, other: &Use) -> bool {
        other.is_in(&self.declared)
    }

    /// Takes one of the others for a use, with all that it is tied to.
    pub fn join(&mut self, position: usize) {
        let joined = Use { is_followed: true, ..self.others.remove(position) };
        self.places.extend(connected(&joined.places, &self.ties));
        self.uses.push(joined);
        self.uses.extend(self.others.extract_if(.., |it| it.is_in(&self.places)));
    }

    /// Brings the uses of each file together again.
    pub fn sort(&mut self) {
        let mut ranks = FxHashMap::default();
        for file in self.uses.iter().map(|it| it.file) {
            let next = ranks.len();
            ranks.entry(file).or_insert(next);
        }
        self.uses.sort_by_key(|it| (ranks[&it.file], it.name.range.start()));
    }
}

fn can_leave_module(sema: &Semantics<'_>, site: Site) -> bool {
    match site {
        Site::Local(local, _) => {
            sema.module[local].is_exported
                || matches!(sema.module[local].kind, hir::LocalKind::Shape(def) if sema.module[def].is_exported)
        }
        Site::TypeDef(def) => {
            sema.module[def].is_exported
                || matches!(sema.module[def].kind, TypeDefKind::Extern { .. })
        }
        Site::Generic(_) => false,
        _ => true,
    }
}

fn gather(sema: &Semantics<'_>, name: Name, uses: &mut Vec<Use>, ties: &mut Vec<Vec<Place>>) {
    let mut all = sema.occurrences();
    all.retain(|it| it.name == name);
    for (position, &name) in all.iter().enumerate() {
        let mut places = sema.places(&name);
        if let Site::Key { .. } = name.site
            && !places.contains(&sema.here(name.written))
        {
            places.push(sema.here(name.written));
        }
        let around = &all[position.saturating_sub(1)..all.len().min(position + 2)];
        let is_shorthand = around.iter().filter(|it| it.range == name.range).count() > 1;
        let is_served =
            name.role == Role::Read && sema.service_member(&name).is_some_and(|it| places == [it]);
        let certainty = if is_served { Certainty::Known } else { sema.certainty(&name) };
        uses.push(Use {
            file: sema.file,
            name,
            places,
            is_shorthand,
            certainty,
            is_followed: false,
            is_served,
        });
    }
    if all.iter().any(|it| it.site.is_member()) {
        ties.extend(crate::ties::ties(sema, name));
    }
}

fn is_hosts(sema: &Semantics<'_>, name: Name) -> bool {
    let snapshot = sema.snapshot;
    let definitions = snapshot.definition_files().iter().map(|&it| snapshot.text(it));
    // There, a member starts a line or follows `function`, and a parameter does neither.
    let is_member = |(at, _): (usize, &str)| {
        let (before, after) = (&infer::ROBLOX_API[..at], &infer::ROBLOX_API[at + name.len()..]);
        after.starts_with([':', '(', '<'])
            && ["\t", "] ", "function ", "\tread ", "\twrite "]
                .iter()
                .any(|it| before.ends_with(it))
    };
    sema.types().member(TypeId::STRING, name).is_some()
        || definitions.into_iter().any(|text| mentions(text, &name))
        || snapshot.roblox_api().is_some() && infer::ROBLOX_API.match_indices(&*name).any(is_member)
}

pub(crate) fn connected(first: &[Place], ties: &[Vec<Place>]) -> FxHashSet<Place> {
    let mut ties_of: FxHashMap<Place, Vec<usize>> = FxHashMap::default();
    for (index, tie) in ties.iter().enumerate() {
        tie.iter().for_each(|&place| ties_of.entry(place).or_default().push(index));
    }
    let (mut reached, mut followed) = (FxHashSet::default(), FxHashSet::default());
    let mut pending = first.to_vec();
    while let Some(place) = pending.pop() {
        reached.insert(place);
        let fresh = ties_of.remove(&place).into_iter().flatten().filter(|&it| followed.insert(it));
        pending.extend(fresh.flat_map(|index| &ties[index]));
    }
    reached
}
