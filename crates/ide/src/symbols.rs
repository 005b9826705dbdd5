//! The outline of a file, and the search for a declaration by name. Neither needs types.

use analysis::Snapshot;
use hir::*;
use project::File;

use crate::Kind;
use crate::semantics::{bare, global_call};

/// Editors search again on every key, so nobody reads further than this.
const MOST_RESULTS: usize = 256;

#[derive(Clone, Debug)]
pub struct Symbol {
    /// For `function a.b:c()`, the whole path.
    pub name: String,
    pub kind: Kind,
    pub range: TextRange,
    pub name_range: TextRange,
    pub children: Vec<Symbol>,
}

impl Symbol {
    fn new(ident: Ident, kind: Kind, range: TextRange) -> Symbol {
        let (name, range) = (ident.name.to_string(), range.cover(ident.range));
        Symbol { name, kind, range, name_range: ident.range, children: Vec::new() }
    }
}

pub fn document_symbols(snapshot: &Snapshot, file: File) -> Vec<Symbol> {
    // From the last to the first, so that each finds its children waiting.
    let mut roots: Vec<Symbol> = Vec::new();
    for mut symbol in declarations(snapshot, file).into_iter().rev() {
        while let Some(child) =
            roots.pop_if(|it| it.range != symbol.range && symbol.range.contains_range(it.range))
        {
            symbol.children.push(child);
        }
        roots.push(symbol);
    }
    roots.reverse();
    roots
}

/// The declarations whose names hold the letters of `query` in order, the closest first.
pub fn workspace_symbols(
    snapshot: &Snapshot,
    workspace: &[File],
    query: &str,
) -> Vec<(File, Symbol)> {
    let query = query.to_lowercase();
    let mut found = Vec::new();
    for &file in workspace {
        snapshot.poll();
        for symbol in declarations(snapshot, file).into_iter().filter(|it| it.kind != Kind::Module)
        {
            let name = symbol.name.to_lowercase();
            let mut letters = name.chars();
            if query.chars().all(|wanted| letters.any(|it| it == wanted)) {
                let last = name.rsplit(['.', ':']).next().unwrap_or_default();
                found.push(((last != query, !name.contains(&query), name.len()), file, symbol));
            }
        }
    }
    found.sort_by_key(|it| it.0);
    found.into_iter().take(MOST_RESULTS).map(|(_, file, symbol)| (file, symbol)).collect()
}

/// In source order, and not nested.
fn declarations(snapshot: &Snapshot, file: File) -> Vec<Symbol> {
    let Ok(module) = snapshot.module(file) else { return Vec::new() };
    let module = &*module;
    let mut found = functions(module, snapshot.text(file));
    for stmt in module.stmts.values() {
        match stmt.kind {
            StmtKind::TypeDef(def) => type_and_fields(module, &module[def], stmt.range, &mut found),
            StmtKind::Declare { name, .. } => {
                found.push(Symbol::new(name, Kind::Variable, stmt.range))
            }
            _ => {}
        }
    }
    for &stmt in &module[module.root].body.stmts {
        let StmtKind::Local { locals, .. } = &module[stmt].kind else { continue };
        for local in locals.iter().map(|&it| &module[it]) {
            let kind = match local.initializer.map(|it| bare(module, it)) {
                Some(value) if matches!(module[value].kind, ExprKind::Function(_)) => continue,
                Some(value) if global_call(module, value, "require").is_some() => Kind::Module,
                _ => Kind::Variable,
            };
            let range = if locals.len() == 1 { module[stmt].range } else { local.ident.range };
            found.push(Symbol::new(local.ident, kind, range));
        }
    }
    found.retain(|it| !it.name.trim().is_empty());
    found.sort_by_key(|it| (it.range.start(), std::cmp::Reverse(it.range.end())));
    found
}

fn type_and_fields(module: &Module, def: &TypeDef, range: TextRange, found: &mut Vec<Symbol>) {
    let field = |ident: Ident, ty: Option<TypeRefId>| {
        Symbol::new(ident, Kind::Field, ty.map_or(ident.range, |it| module[it].range))
    };
    let (kind, table) = match &def.kind {
        TypeDefKind::Record(record) => {
            found.extend(record.fields.iter().map(|it| field(it.ident, it.ty)));
            (if record.form == RecordForm::Class { Kind::Class } else { Kind::Record }, None)
        }
        TypeDefKind::Extern { members, .. } => (Kind::Class, Some(members)),
        TypeDefKind::Alias(body) if let TypeRefKind::Table(table) = &module[*body].kind => {
            (Kind::Type, Some(&**table))
        }
        TypeDefKind::Alias(_) | TypeDefKind::Function(_) => (Kind::Type, None),
    };
    found.extend(table.iter().flat_map(|it| &it.props).map(|it| field(it.ident, Some(it.ty))));
    found.push(Symbol::new(def.ident, kind, range));
}

/// Every function that has a name, or is the value of something that has.
pub(crate) fn functions(module: &Module, text: &str) -> Vec<Symbol> {
    let is_function =
        |value: ExprId| matches!(module[bare(module, value)].kind, ExprKind::Function(_));
    let at_path = |target: ExprId, range: TextRange| {
        let path = &module[target];
        let name_range = match path.kind {
            ExprKind::Field { field, .. } => field.range,
            ExprKind::Local(_) | ExprKind::Global(_) => path.range,
            _ => return None,
        };
        let name: String = text[path.range].split_whitespace().collect();
        let kind = if name.contains(':') { Kind::Method } else { Kind::Function };
        Some(Symbol {
            name,
            kind,
            range: range.cover(path.range),
            name_range,
            children: Vec::new(),
        })
    };
    let mut found = Vec::new();
    for stmt in module.stmts.values() {
        match &stmt.kind {
            StmtKind::LocalFunction { local, .. } => {
                found.push(Symbol::new(module[*local].ident, Kind::Function, stmt.range));
            }
            StmtKind::Function { target, .. } => found.extend(at_path(*target, stmt.range)),
            StmtKind::Local { locals, values } => {
                let named = locals.iter().zip(values).filter(|it| is_function(*it.1));
                found.extend(named.map(|(&it, &value)| {
                    Symbol::new(module[it].ident, Kind::Function, module[value].range)
                }));
            }
            StmtKind::Assign { targets, values } => {
                let named = targets.iter().zip(values).filter(|it| is_function(*it.1));
                found.extend(named.filter_map(|(&it, &value)| at_path(it, module[value].range)));
            }
            StmtKind::TypeDef(def) if let TypeDefKind::Record(record) = &module[*def].kind => {
                let methods = record.methods.iter().map(|&it| &module[it]);
                found.extend(
                    methods.filter_map(|it| Some(Symbol::new(it.name?, Kind::Method, it.range))),
                );
            }
            _ => {}
        }
    }
    for expr in module.exprs.values() {
        let ExprKind::Table(items) = &expr.kind else { continue };
        found.extend(items.iter().filter(|it| is_function(it.value)).filter_map(|item| {
            match item.key {
                TableKey::Named(key) => {
                    Some(Symbol::new(key, Kind::Function, module[item.value].range))
                }
                _ => None,
            }
        }));
    }
    found
}
