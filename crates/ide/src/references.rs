//! Every use of what a name stands for, across modules.
//!
//! A local has one declaration, but a table's property can have many that must agree: one for each
//! alternative of a union, and one for each literal that flows into an annotated type. So the search
//! gathers all the occurrences of the name, with the declarations that each one ties together, and
//! takes what is connected to the first. A use on a value of no known type is connected to nothing,
//! and counts only if nothing else has that name.

use analysis::Snapshot;
use hir::{Name, TextRange, TypeDefKind};
use project::File;
use rustc_hash::{FxHashMap, FxHashSet};
use types::TypeId;

use crate::occurrence::{Occurrence, Role, Site};
use crate::semantics::{Home, Place, Semantics};
use crate::untyped_uses::Certainty;
use crate::{FileOffset, FileRange};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub at: FileRange,
    pub role: Role,
}

pub fn references(snapshot: &Snapshot, workspace: &[File], at: FileOffset) -> Vec<Reference> {
    let found =
        Search::at(snapshot, Some(workspace), at).map(|search| search.uses).unwrap_or_default();
    found.iter().map(Use::reference).collect()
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
}

impl Use {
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
    /// Those that may or may not be uses of it.
    pub doubtful: Vec<Use>,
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
        let is_in = |it: &Use, all: &FxHashSet<Place>| it.places.iter().any(|it| all.contains(it));
        let known = uses.iter().filter(|it| it.certainty == Certainty::Known);
        let known: Vec<_> = known.flat_map(|it| it.places.iter().copied()).collect();
        let declared = connected(&known, &ties);
        let (mut uses, mut others): (Vec<_>, Vec<_>) =
            uses.into_iter().partition(|it| is_in(it, &places));
        others.retain(|it| it.name.site.is_member());
        let has_namesake = others.iter().any(|it| is_in(it, &declared));
        others.retain(|it| it.certainty != Certainty::Known && !is_in(it, &declared));
        let is_confined = |it: &Use| it.file == at.file && sema.is_confined(&it.name);
        if !name.site.is_member() || others.is_empty() || uses.iter().all(is_confined) {
            return Some(Search { first, places, uses, doubtful: Vec::new() });
        }
        let declaring: Vec<_> = places.iter().filter_map(|it| Some(it.in_file()?.file)).collect();
        let reach = within_reach(snapshot, workspace.unwrap_or_default(), &declaring);
        others.retain(|it| it.file == at.file || reach.contains(&it.file));
        // What is the only thing of its name is what such a use means.
        if !has_namesake && !is_hosts(&sema, name.name) {
            // No data from outside has a name that is marked as private.
            let is_meant =
                |it: &mut Use| it.certainty == Certainty::Likely || name.name.starts_with('_');
            uses.extend(others.extract_if(.., is_meant));
            let files: Vec<_> = uses.iter().map(|it| it.file).collect();
            let rank = |file| files.iter().position(|&it| it == file);
            uses.sort_by_cached_key(|it| (rank(it.file), it.name.range.start()));
        }
        Some(Search { first, places, uses, doubtful: others })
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

fn mentions(text: &str, word: &str) -> bool {
    let is_word = |c: char| c == '_' || c.is_ascii_alphanumeric();
    text.match_indices(word).any(|(at, _)| {
        !text[..at].ends_with(is_word) && !text[at + word.len()..].starts_with(is_word)
    })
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
        let certainty = sema.certainty(&name);
        uses.push(Use { file: sema.file, name, places, is_shorthand, certainty });
    }
    if all.iter().any(|it| it.site.is_member()) {
        ties.extend(crate::ties::ties(sema, name));
    }
}

/// Whether a host's value could have a member of this name.
fn is_hosts(sema: &Semantics<'_>, name: Name) -> bool {
    let snapshot = sema.snapshot;
    let definitions = snapshot.definition_files().iter().map(|&it| snapshot.text(it));
    let api = snapshot.roblox_api().map(|_| infer::ROBLOX_API);
    sema.types().member(TypeId::STRING, name).is_some()
        || definitions.chain(api).any(|text| mentions(text, &name))
}

/// The modules that a value of `declaring` can reach: their users, and what those hand it to.
fn within_reach(snapshot: &Snapshot, workspace: &[File], declaring: &[File]) -> Vec<File> {
    snapshot.with_dependencies(&[declaring, &snapshot.dependants(declaring, workspace)].concat())
}

fn connected(first: &[Place], ties: &[Vec<Place>]) -> FxHashSet<Place> {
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
