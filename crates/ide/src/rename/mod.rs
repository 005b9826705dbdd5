//! Rename. It refuses, with the reason, wherever the program would come to mean something else.

mod hazards;
mod outsiders;

use analysis::Snapshot;
use hir::{Name, TextRange};
use project::{File, paths};

use crate::followed_uses::{Doubt, follow, is_written_somewhere};
use crate::occurrence::{Occurrence, Role, Site};
use crate::references::{Search, Use};
use crate::semantics::{Home, Place, Semantics};
use crate::trial::{Trial, position};
use crate::{Edit, FileOffset};

const METAMETHODS: &str = "index newindex call concat unm add sub mul div idiv mod pow tostring \
    metatable eq lt le mode len iter type";

/// The name to be edited, or why there is none.
pub fn prepare_rename(snapshot: &Snapshot, at: FileOffset) -> Result<TextRange, String> {
    prepare_rename_among(snapshot, &[at.file], at)
}

/// The same, for a member of an untyped value too, if some module of `workspace` gives it that.
pub fn prepare_rename_among(
    snapshot: &Snapshot,
    workspace: &[File],
    at: FileOffset,
) -> Result<TextRange, String> {
    let nothing = || "there is no name here to rename".to_owned();
    let sema = Semantics::new(snapshot, at.file).ok_or_else(nothing)?;
    let name = sema.occurrence_at(at.offset).ok_or_else(nothing)?;
    let places = sema.places(&name);
    let is_found_by_flow = || {
        let search =
            name.site.is_member().then(|| Search::at(snapshot, Some(workspace), at)).flatten();
        search.is_some_and(|it| is_written_somewhere(snapshot, &it))
    };
    if places.is_empty() && !is_found_by_flow() {
        return Err(format!("the declaration of `{}` is not known", name.name));
    }
    if matches!(name.site, Site::Local(it, _) if sema.module[it].kind == hir::LocalKind::ImplicitSelf)
    {
        return Err("this `self` is declared by the `:` of its function".to_owned());
    }
    if name.site.is_member()
        && METAMETHODS.split(' ').any(|it| name.name.strip_prefix("__") == Some(it))
    {
        return Err(format!("`{}` is a metamethod, which Luau finds by its name", name.name));
    }
    places.iter().try_for_each(|&place| check_owned(snapshot, at.file, place, name.name))?;
    Ok(name.range)
}

pub fn rename(
    snapshot: &Snapshot,
    workspace: &[File],
    at: FileOffset,
    new: &str,
) -> Result<Vec<(File, Edit)>, String> {
    let old = Name::new(&snapshot.text(at.file)[prepare_rename_among(snapshot, workspace, at)?]);
    if !syntax::is_name(new) {
        return Err(format!("`{new}` is not a valid name"));
    }
    let search = Search::at(snapshot, Some(workspace), at).filter(|_| new != &*old);
    let Some(mut search) = search else { return Ok(Vec::new()) };
    let tables = (!search.reach.is_empty()).then(|| follow(snapshot, workspace, &mut search, old));
    search.sort();
    search.places.iter().try_for_each(|&place| check_owned(snapshot, at.file, place, old))?;
    for uses in search.uses.chunk_by(|a, b| a.file == b.file) {
        check_editable(snapshot, at.file, uses[0].file, old)?;
    }
    check_one_record(snapshot, &search)?;
    let tables = tables.transpose().map_err(|doubt| match doubt {
        Doubt::Untyped(file, range) => format!(
            "{} uses `{old}` on a value whose type does not say which `{old}` it is; annotate that value",
            position(snapshot, file, range.start())
        ),
        Doubt::Retyped(file, range) => format!(
            "{} gets this table under a type that declares its own `{old}`; give both the same type",
            position(snapshot, file, range.start())
        ),
        })?;
    if let Some(mut tables) = tables {
        hazards::check(snapshot, &mut tables, [old, Name::new(new)], &search)?;
        outsiders::check(snapshot, &mut tables, old, &search)?;
    }
    for uses in search.uses.chunk_by(|a, b| a.file == b.file) {
        if let Some(sema) = Semantics::new(snapshot, uses[0].file)
            && is_taken(&sema, uses, Name::new(new))
        {
            return Err(format!("`{new}` is already in use in {}", sema.file.name(snapshot.db())));
        }
    }
    let edit = |it: &Use| {
        let text = match (it.is_shorthand, it.name.site) {
            (false, _) => new.to_owned(),
            (true, Site::Local(..)) => format!("{old} = {new}"),
            (true, _) => format!("{new} = {old}"),
        };
        (it.file, Edit::replace(it.name.range, text))
    };
    let edits: Vec<_> = search.uses.iter().map(edit).collect();
    // Every use of a variable is known from its scope. A member's may lie where no search sees it.
    let is_member = search.uses.iter().any(|it| it.name.site.is_member());
    match is_member.then(|| Trial::new(snapshot, workspace).new_error(&edits)).flatten() {
        Some(error) => Err(format!("this would add an error at {error}")),
        None => Ok(edits),
    }
}

fn check_owned(snapshot: &Snapshot, start: File, place: Place, name: Name) -> Result<(), String> {
    match place.home {
        Home::RobloxApi => Err(format!("`{name}` belongs to Roblox's API")),
        Home::StandardLibrary => Err(format!("`{name}` belongs to the standard library")),
        Home::File(file) if snapshot.definition_files().contains(&file) => {
            Err(format!("`{name}` is declared by the host, in {}", file.name(snapshot.db())))
        }
        Home::File(file) => check_editable(snapshot, start, file, name),
    }
}

/// The next install or build would undo an edit there, and leave the other uses renamed.
fn check_editable(snapshot: &Snapshot, start: File, file: File, name: Name) -> Result<(), String> {
    let db = snapshot.db();
    let why = match paths::package_store(file.path(db), start.path(db)) {
        Some(_) => "is part of an installed package",
        None if file != start
            && snapshot.is_git_ignored(file)
            && !snapshot.is_git_ignored(start) =>
        {
            "Git ignores, so it is taken to be generated or installed"
        }
        None => return Ok(()),
    };
    Err(format!("`{name}` would change in {}, which {why}", file.name(db)))
}

/// Another record's field is never renamed unasked, even where a union reads both.
fn check_one_record(snapshot: &Snapshot, search: &Search) -> Result<(), String> {
    let is_field = |it: &&Use| matches!(it.name.site, Site::RecordField(_) | Site::ClassMethod(_));
    let fields: Vec<Place> = search.uses.iter().filter(is_field).map(|it| it.places[0]).collect();
    if fields.len() < 2 || fields.iter().all(|field| search.first.contains(field)) {
        return Ok(());
    }
    let shared =
        search.uses.iter().find(|it| it.places.iter().filter(|it| fields.contains(it)).count() > 1);
    let mut message = "this would rename the field of another record too".to_owned();
    if let Some(Use { file, name, .. }) = shared {
        let shared = position(snapshot, *file, name.range.start());
        message += &format!(", because {shared} uses both; to rename both, start from there");
    }
    Err(message)
}

/// Whether `new` would hide something that `uses` can see, or be hidden by it.
fn is_taken(sema: &Semantics<'_>, uses: &[Use], new: Name) -> bool {
    let module = &*sema.module;
    let mut rivals = sema.occurrences();
    rivals.retain(|it| it.name == new);
    let scope = |it: &Occurrence, is_type: bool| match it.site {
        Site::Local(local, _) if !is_type => Some(module[local].scope),
        Site::Global(_) if !is_type => Some(TextRange::up_to(hir::TextSize::of(sema.text))),
        Site::TypeDef(def) => match &module[def].kind {
            hir::TypeDefKind::Record(record) if !is_type && it.role == Role::Declaration => {
                Some(module[record.shape].scope)
            }
            _ => is_type.then_some(module[def].scope),
        },
        Site::Generic(generic) if is_type => Some(module[generic].scope),
        Site::ForeignType(_) if is_type && !sema.text[..it.range.start().into()].ends_with('.') => {
            Some(TextRange::up_to(hir::TextSize::of(sema.text)))
        }
        _ => None,
    };
    // A declaration captures a name within its scope, unless that name has a nearer one.
    let captures = |declared: &Occurrence, used: &Occurrence| {
        [false, true].into_iter().any(|is_type| {
            match (scope(declared, is_type), scope(used, is_type)) {
                (Some(inner), Some(outer)) => {
                    inner == outer
                        || inner.contains(used.range.start()) && outer.contains_range(inner)
                }
                _ => false,
            }
        })
    };
    uses.iter().any(|Use { name, .. }| {
        if name.site.is_member() {
            return name.role != Role::Read
                && !sema.find_members(&siblings(sema, name), new).is_empty();
        }
        rivals.iter().any(|rival| captures(rival, name) || captures(name, rival))
    })
}

/// The types that hold the other members beside this one.
fn siblings(sema: &Semantics<'_>, name: &Occurrence) -> Vec<types::TypeId> {
    let mut holders = sema.holders_at(name.site);
    holders.extend(match name.site {
        Site::Key { owner, .. } => sema.inference.expr(owner),
        Site::Property(ty) => sema.module.type_refs.iter().find_map(|(id, it)| match &it.kind {
            hir::TypeRefKind::Table(table) if table.props.iter().any(|prop| prop.ty == ty) => {
                sema.inference.annotation(id)
            }
            _ => None,
        }),
        _ => None,
    });
    holders
}
