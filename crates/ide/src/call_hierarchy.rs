//! Who calls a function, and what it calls. A call inside an anonymous function counts for the named
//! one around it, and a call at the top level for its module.

use analysis::Snapshot;
use hir::{ExprId, ExprKind, Module, TextRange, TextSize};
use project::File;
use rustc_hash::FxHashSet;

use crate::definition::forwarded;
use crate::occurrence::Site;
use crate::references::Search;
use crate::semantics::{Place, Semantics};
use crate::symbols::{Symbol, functions};
use crate::{FileOffset, Kind};

#[derive(Clone, Debug)]
pub struct Callable {
    pub file: File,
    pub symbol: Symbol,
}

/// The calls between one function and `other`, each in the caller's file.
#[derive(Debug)]
pub struct Calls {
    pub other: Callable,
    pub ranges: Vec<TextRange>,
}

/// The function that the name at `at` stands for.
pub fn callable_at(snapshot: &Snapshot, at: FileOffset) -> Option<Callable> {
    let sema = Semantics::new(snapshot, at.file)?;
    let name = sema.occurrence_at(at.offset)?;
    let mut places = [sema.here(name.written)].into_iter().chain(sema.places(&name));
    places.find_map(|place| declared_at(snapshot, place))
}

/// `at` is the function's name.
pub fn incoming_calls(snapshot: &Snapshot, workspace: &[File], at: FileOffset) -> Vec<Calls> {
    let search =
        |at| Search::at(snapshot, Some(workspace), at).map(|it| it.uses).unwrap_or_default();
    let mut uses = search(at);
    // Other modules call it by the key that passes it on: `return { parse = parse }`.
    if let Some(sema) = Semantics::new(snapshot, at.file) {
        let is_used = |value| {
            uses.iter().any(|it| {
                it.file == at.file
                    && matches!(it.name.site, Site::Local(_, Some(expr)) if expr == value)
            })
        };
        let mut keys = sema.occurrences();
        keys.retain(|it| matches!(it.site, Site::Key { value, .. } if is_used(value)));
        uses.extend(
            keys.iter().flat_map(|key| search(FileOffset { offset: key.range.start(), ..at })),
        );
    }
    let mut found = Vec::new();
    for uses in uses.chunk_by(|a, b| a.file == b.file) {
        let file = uses[0].file;
        let Ok(module) = snapshot.module(file) else { continue };
        let (callees, named) = (callees(&module), functions(&module, snapshot.text(file)));
        for name in uses.iter().map(|it| it.name).filter(|it| is_called(it.site, &callees)) {
            let caller = innermost(&named, name.range.start()).cloned();
            let symbol = caller.unwrap_or_else(|| whole_module(snapshot, file));
            add(&mut found, Callable { file, symbol }, name.range);
        }
    }
    found
}

/// `caller` is the range of a [`Callable`]'s name.
pub fn outgoing_calls(snapshot: &Snapshot, file: File, caller: TextRange) -> Vec<Calls> {
    let Some(sema) = Semantics::new(snapshot, file) else { return Vec::new() };
    let (callees, named) = (callees(&sema.module), functions(&sema.module, sema.text));
    let mut found = Vec::new();
    for name in sema.occurrences().iter().filter(|it| is_called(it.site, &callees)) {
        let around = innermost(&named, name.range.start()).map(|it| it.name_range);
        if around.unwrap_or_default() == caller {
            let called = sema.places(name).into_iter().filter_map(|it| declared_at(snapshot, it));
            called.for_each(|other| add(&mut found, other, name.range));
        }
    }
    found
}

fn declared_at(snapshot: &Snapshot, place: Place) -> Option<Callable> {
    let place = forwarded(snapshot, place).unwrap_or(place).in_file()?;
    let named = functions(&*snapshot.module(place.file).ok()?, snapshot.text(place.file));
    let symbol = named.into_iter().find(|it| it.name_range == place.range)?;
    Some(Callable { file: place.file, symbol })
}

fn whole_module(snapshot: &Snapshot, file: File) -> Symbol {
    Symbol {
        name: file.name(snapshot.db()),
        kind: Kind::Module,
        range: TextRange::up_to(TextSize::of(snapshot.text(file))),
        name_range: TextRange::default(),
        children: Vec::new(),
    }
}

fn innermost(functions: &[Symbol], offset: TextSize) -> Option<&Symbol> {
    functions.iter().filter(|it| it.range.contains(offset)).min_by_key(|it| it.range.len())
}

fn callees(module: &Module) -> FxHashSet<ExprId> {
    let callees = module.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Call(call) if call.method.is_none() => Some(call.callee),
        ExprKind::Instantiate { base, .. } => Some(*base),
        _ => None,
    });
    callees.collect()
}

fn is_called(site: Site, callees: &FxHashSet<ExprId>) -> bool {
    match site {
        Site::Local(_, Some(expr)) | Site::Global(expr) | Site::Field { expr, .. } => {
            callees.contains(&expr)
        }
        _ => matches!(site, Site::Method { .. }),
    }
}

fn add(found: &mut Vec<Calls>, other: Callable, range: TextRange) {
    let key = |it: &Callable| (it.file, it.symbol.name_range);
    match found.iter_mut().find(|it| key(&it.other) == key(&other)) {
        Some(known) => known.ranges.push(range),
        None => found.push(Calls { other, ranges: vec![range] }),
    }
}
