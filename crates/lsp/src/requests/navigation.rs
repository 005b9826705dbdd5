//! Requests whose answers are places.

use ide::{Callable, FileOffset, FileRange, Kind, Role, Symbol};
use project::File;
use rustc_hash::FxHashSet;
use tower_lsp::lsp_types::*;

use crate::view::View;

/// The answers of several projects as one, with each place once.
pub fn merged<T>(answers: Vec<Vec<T>>, place: impl Fn(&T) -> &Location) -> Vec<T> {
    let mut seen = FxHashSet::default();
    let is_new = |item: &T| {
        let Location { uri, range: Range { start, .. } } = place(item);
        seen.insert((uri.clone(), start.line, start.character))
    };
    answers.into_iter().flatten().filter(is_new).collect()
}

fn targets(view: &View, places: Vec<FileRange>) -> Option<GotoDefinitionResponse> {
    let locations: Vec<_> = places.into_iter().map(|it| view.location(it)).collect();
    (!locations.is_empty()).then(|| locations.into())
}

pub fn definition(view: &View, at: FileOffset) -> Option<GotoDefinitionResponse> {
    targets(view, ide::definition(&view.snapshot, at))
        .or_else(|| targets(view, ide::definitions_by_name(&view.snapshot, &view.sources(), at)))
}

pub fn type_definition(view: &View, at: FileOffset) -> Option<GotoDefinitionResponse> {
    targets(view, ide::type_definition(&view.snapshot, at))
}

pub fn references(view: &View, at: FileOffset, with_declarations: bool) -> Vec<Location> {
    let found = ide::references(&view.snapshot, &view.sources(), at).into_iter();
    found
        .filter(|it| with_declarations || it.role != Role::Declaration)
        .map(|it| view.location(it.at))
        .collect()
}

pub fn highlights(view: &View, at: FileOffset) -> Option<Vec<DocumentHighlight>> {
    let found = ide::highlights(&view.snapshot, at).into_iter().map(|(range, role)| {
        let kind = if role == Role::Read {
            DocumentHighlightKind::READ
        } else {
            DocumentHighlightKind::WRITE
        };
        DocumentHighlight { range: view.range(at.file, range), kind: Some(kind) }
    });
    Some(found.collect())
}

pub fn links(view: &View, file: File) -> Option<Vec<DocumentLink>> {
    let links = ide::links(&view.snapshot, file).into_iter().map(|(range, target)| DocumentLink {
        range: view.range(file, range),
        target: Some(view.uri(target)),
        tooltip: Some(target.name(view.snapshot.db())),
        data: None,
    });
    Some(links.collect())
}

pub fn document_symbols(view: &View, file: File) -> Option<DocumentSymbolResponse> {
    let symbols = ide::document_symbols(&view.snapshot, file);
    if view.features.nests_symbols {
        return Some(DocumentSymbolResponse::Nested(nested(view, file, symbols)));
    }
    let mut flat = Vec::new();
    flatten(view, file, &symbols, None, &mut flat);
    Some(DocumentSymbolResponse::Flat(flat))
}

#[expect(deprecated, reason = "the struct has no default to take `deprecated` from")]
fn nested(view: &View, file: File, symbols: Vec<Symbol>) -> Vec<DocumentSymbol> {
    let convert = |symbol: Symbol| DocumentSymbol {
        name: symbol.name,
        detail: None,
        kind: symbol_kind(symbol.kind),
        tags: None,
        deprecated: None,
        range: view.range(file, symbol.range),
        selection_range: view.range(file, symbol.name_range),
        children: Some(nested(view, file, symbol.children)),
    };
    symbols.into_iter().map(convert).collect()
}

fn flatten(
    view: &View,
    file: File,
    symbols: &[Symbol],
    container: Option<&str>,
    flat: &mut Vec<SymbolInformation>,
) {
    for symbol in symbols {
        flat.push(information(view, file, symbol, container));
        flatten(view, file, &symbol.children, Some(&symbol.name), flat);
    }
}

pub fn workspace_symbols(view: &View, query: &str) -> Vec<SymbolInformation> {
    let found = ide::workspace_symbols(&view.snapshot, &view.workspace(), query);
    found.iter().map(|(file, symbol)| information(view, *file, symbol, None)).collect()
}

#[expect(deprecated, reason = "the struct has no default to take `deprecated` from")]
fn information(
    view: &View,
    file: File,
    symbol: &Symbol,
    container: Option<&str>,
) -> SymbolInformation {
    SymbolInformation {
        name: symbol.name.clone(),
        kind: symbol_kind(symbol.kind),
        tags: None,
        deprecated: None,
        location: view.location(FileRange { file, range: symbol.name_range }),
        container_name: container.map(str::to_owned),
    }
}

fn symbol_kind(kind: Kind) -> SymbolKind {
    match kind {
        Kind::Variable | Kind::Parameter => SymbolKind::VARIABLE,
        Kind::Function => SymbolKind::FUNCTION,
        Kind::Method => SymbolKind::METHOD,
        Kind::Field => SymbolKind::FIELD,
        Kind::Module => SymbolKind::MODULE,
        Kind::Type => SymbolKind::INTERFACE,
        Kind::TypeParameter => SymbolKind::TYPE_PARAMETER,
        Kind::Record => SymbolKind::STRUCT,
        Kind::Class => SymbolKind::CLASS,
        Kind::Keyword | Kind::Literal => SymbolKind::CONSTANT,
    }
}

pub fn callable(view: &View, at: FileOffset) -> Option<Vec<CallHierarchyItem>> {
    Some(vec![item(view, ide::callable_at(&view.snapshot, at)?)])
}

/// Each with the place of its caller.
pub fn incoming_calls(view: &View, at: FileOffset) -> Vec<(Location, CallHierarchyIncomingCall)> {
    let calls = ide::incoming_calls(&view.snapshot, &view.sources(), at).into_iter().map(|calls| {
        let from_ranges = calls.ranges.iter().map(|&it| view.range(calls.other.file, it)).collect();
        let from = item(view, calls.other);
        (
            Location::new(from.uri.clone(), from.selection_range),
            CallHierarchyIncomingCall { from, from_ranges },
        )
    });
    calls.collect()
}

pub fn outgoing_calls(view: &View, file: File, name: Range) -> Vec<CallHierarchyOutgoingCall> {
    let calls = ide::outgoing_calls(&view.snapshot, file, view.text_range(file, name))
        .into_iter()
        .map(|calls| {
            let from_ranges = calls.ranges.iter().map(|&it| view.range(file, it)).collect();
            CallHierarchyOutgoingCall { to: item(view, calls.other), from_ranges }
        });
    calls.collect()
}

fn item(view: &View, Callable { file, symbol }: Callable) -> CallHierarchyItem {
    CallHierarchyItem {
        name: symbol.name,
        kind: symbol_kind(symbol.kind),
        tags: None,
        detail: Some(file.name(view.snapshot.db())),
        uri: view.uri(file),
        range: view.range(file, symbol.range),
        selection_range: view.range(file, symbol.name_range),
        data: None,
    }
}
