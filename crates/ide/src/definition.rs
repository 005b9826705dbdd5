//! Go to definition, and to the definition of a value's type.

use analysis::Snapshot;
use hir::{ExprId, ExprKind, Module, Name, StmtKind, TableKey, TextRange};
use project::File;
use types::{Type, TypeId};

use crate::calls::as_call;
use crate::moves::module_of;
use crate::occurrence::{Occurrence, Role, Site, string_key};
use crate::open_tables::declarations;
use crate::semantics::{Place, Semantics, bare, last_name, local_of};
use crate::text::mentions;
use crate::untyped_uses::Certainty;
use crate::{FileOffset, FileRange};

pub fn definition(snapshot: &Snapshot, at: FileOffset) -> Vec<FileRange> {
    let top_of = |file| vec![FileRange { file, range: TextRange::default() }];
    let Some(sema) = Semantics::new(snapshot, at.file) else { return Vec::new() };
    let mut links = crate::links(snapshot, at.file).into_iter();
    let linked = links.find(|link| link.0.contains_inclusive(at.offset)).map(|link| link.1);
    let all = sema.occurrences();
    let Some(name) = crate::occurrence::occurrence_at(&all, at.offset) else {
        return linked.map(top_of).unwrap_or_default();
    };
    // From a declaration there is nowhere to go, unless it brings in something from elsewhere.
    let mut places = sema.likely_places(&name);
    match (name.site, name.role, linked) {
        (Site::Local(local, _), Role::Declaration, _) => {
            if let Some(file) = sema.required_by(local) {
                return top_of(file);
            }
            let field = all.iter().find(|it| it.range == name.range && it.site.is_member());
            places = field.map_or(places, |field| sema.places(field));
        }
        (Site::Field { .. }, _, Some(file)) => return top_of(file),
        _ => {}
    }
    places.into_iter().filter_map(|it| forwarded(snapshot, it).unwrap_or(it).in_file()).collect()
}

/// The local function that a property only passes on, as in `return { parse = parse }`.
pub(crate) fn forwarded(snapshot: &Snapshot, place: Place) -> Option<Place> {
    let FileRange { file, range } = place.in_file()?;
    // Most declarations fail this test, which spares their file a parse.
    snapshot.text(file).get(range.end().into()..)?.trim_start().strip_prefix('=')?;
    let module = snapshot.module(file).ok()?;
    let is_target = |target: ExprId| matches!(module[target].kind, ExprKind::Field { field, .. } if field.range == range);
    let listed = module.exprs.values().find_map(|expr| match &expr.kind {
        ExprKind::Table(items) => {
            let item = items
                .iter()
                .find(|it| matches!(it.key, TableKey::Named(key) if key.range == range));
            item.map(|item| item.value)
        }
        _ => None,
    });
    let assigned = || {
        module.stmts.values().find_map(|stmt| match &stmt.kind {
            StmtKind::Assign { targets, values } => {
                values.get(targets.iter().position(|&it| is_target(it))?).copied()
            }
            _ => None,
        })
    };
    let ExprKind::Local(local) = module[listed.or_else(assigned)?].kind else { return None };
    let is_declaration =
        matches!(module[local].kind, hir::LocalKind::Function(_) | hir::LocalKind::Shape(_));
    is_declaration.then_some(Place { range: module[local].ident.range, ..place })
}

pub fn type_definition(snapshot: &Snapshot, at: FileOffset) -> Vec<FileRange> {
    let mut found = Vec::new();
    if let Some(sema) = Semantics::new(snapshot, at.file)
        && let Some(ty) = sema.occurrence_at(at.offset).and_then(|name| sema.type_at(&name))
    {
        named_parts(&sema, ty, 4, &mut found);
    }
    found
}

/// Looks through what has no name: unions, lists and the results of functions.
fn named_parts(sema: &Semantics<'_>, ty: TypeId, depth: u32, found: &mut Vec<FileRange>) {
    let types = sema.types();
    if let Some(origin) = sema.definition_origin(ty) {
        let place = sema.place(origin).and_then(Place::in_file);
        found.extend(place.filter(|it| !found.contains(it)));
        return;
    }
    let Some(depth) = depth.checked_sub(1) else { return };
    let parts = match types.structure(ty) {
        Type::Union(parts) | Type::Intersection(parts) => parts.to_vec(),
        Type::Function(function) => types.flatten(&function.returns).head.to_vec(),
        _ => Vec::from_iter(types.indexer(ty).map(|it| it.value)),
    };
    parts.into_iter().for_each(|part| named_parts(sema, part, depth, found));
}

/// For a member of an untyped value, the functions of that name in a table or a module that the value is
/// named for, as `services.Shop` and `load("Shop")` are.
pub fn definitions_by_name(
    snapshot: &Snapshot,
    workspace: &[File],
    at: FileOffset,
) -> Vec<FileRange> {
    let Some(sema) = Semantics::new(snapshot, at.file) else { return Vec::new() };
    let name = sema
        .occurrence_at(at.offset)
        .filter(|it| sema.certainty(it) != Certainty::Known && sema.likely_places(it).is_empty());
    let Some(Occurrence {
        name, site: Site::Field { base, .. } | Site::Method { base, .. }, ..
    }) = name
    else {
        return Vec::new();
    };
    let titles = titles(&sema.module, base);
    let is_title = |it: &str| titles.iter().any(|title| title.eq_ignore_ascii_case(it));
    let mut found = Vec::new();
    for &file in workspace.iter().filter(|&&it| mentions(snapshot.text(it), &name)) {
        snapshot.poll();
        let Ok(module) = snapshot.module(file) else { continue };
        let path = module_of(file.path(snapshot.db()));
        let is_module = path.file_name().is_some_and(|it| is_title(&it.to_string_lossy()));
        let is_named =
            |table| is_module || last_name(&module, table).is_some_and(|it| is_title(&it));
        let functions = declarations(&module).filter(|it| it.1.name == name && is_named(it.0));
        found.extend(functions.map(|it| FileRange { file, range: it.1.range }));
    }
    found
}

/// What a value is called, and the string that it was fetched by.
fn titles(module: &Module, value: ExprId) -> Vec<Name> {
    let source = local_of(module, value).and_then(|it| module[it].initializer).unwrap_or(value);
    let argument = as_call(module, bare(module, source)).and_then(|it| it.args.first());
    let fetched = argument.and_then(|&it| string_key(module, it)).map(|it| it.name);
    [last_name(module, value), last_name(module, source), fetched].into_iter().flatten().collect()
}
