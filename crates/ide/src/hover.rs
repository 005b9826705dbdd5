//! What a name is at the place where it is written: narrowed, and with a call's type arguments.

use analysis::Snapshot;
use hir::*;
use infer::Untyped;
use rustc_hash::FxHashSet;
use syntax::SyntaxKind;

use types::{Solver, Type, TypeId};

use crate::class_outline::class_table;
use crate::likely::uses_of;
use crate::occurrence::{Occurrence, Site};
use crate::open_tables::class_of_self;
use crate::render::{declaration, short, signature, spread, takes_self};
use crate::semantics::Semantics;
use crate::{FileOffset, docs};

const MOST_USES: usize = 12;

#[derive(Debug)]
pub struct Hover {
    pub range: TextRange,
    /// Pieces of Luau: the name's declaration, then that of its type.
    pub code: Vec<String>,
    /// In Markdown.
    pub docs: Option<String>,
}

pub fn hover(snapshot: &Snapshot, at: FileOffset) -> Option<Hover> {
    let sema = Semantics::new(snapshot, at.file)?;
    let Some(name) = sema.occurrence_at(at.offset) else { return keyword(&sema, at.offset) };
    // The diagnostic beside it says all that there is to say.
    if matches!(name.site, Site::Global(_)) && sema.type_at(&name) == Some(TypeId::ERROR) {
        return None;
    }
    let docs = docs::first(snapshot, sema.likely_places(&name));
    let guess = likely(&sema, &name);
    let open = left_open(&sema, &name).filter(|_| guess.is_none());
    let parts = [guess, docs, open.or_else(|| why_unknown(&sema, &name))];
    let docs = parts.into_iter().flatten().reduce(|a, b| a + "\n\n" + &b);
    Some(Hover { range: name.range, code: describe(&sema, &name)?, docs })
}

fn likely(sema: &Semantics<'_>, at: &Occurrence) -> Option<String> {
    let ty = match at.site {
        Site::Local(local, _) if sema.module[local].annotation.is_some() => None,
        Site::Local(_, Some(expr)) | Site::Field { expr, .. } => sema.likely_type(expr),
        Site::Local(local, None) => sema.likely_type_of_local(local),
        Site::Method { .. } if sema.members_at(at).iter().all(|it| sema.says_little(it.read)) => {
            sema.likely_member(at)?.1.read
        }
        _ => None,
    };
    let (types, ty) = (sema.types(), ty?);
    let shown = match types.overloads(ty)[..] {
        [function] => signature(types, &at.name, function, sema.follows_colon(at)).label,
        _ => short(types, types.widen(ty)),
    };
    Some(format!("Probably `{shown}`."))
}

/// The letter of a generic that inference made says nothing by itself.
fn left_open(sema: &Semantics<'_>, at: &Occurrence) -> Option<String> {
    let (types, module) = (sema.types(), &*sema.module);
    let ty = sema.type_at(at)?;
    if !matches!(types.structure(ty), Type::Generic(it) if it.is_inferred) {
        return None;
    }
    let mut text = format!(
        "No type is written, so `{}` depends on what each caller passes.",
        short(types, ty)
    );
    let value = match at.site {
        Site::Local(local, None) => {
            module.exprs.iter().find(|it| it.1.kind == ExprKind::Local(local)).map(|it| it.0)
        }
        Site::Local(_, Some(expr)) | Site::Field { expr, .. } => Some(expr),
        _ => None,
    };
    let mut seen = FxHashSet::default();
    let used = value.into_iter().flat_map(|it| uses_of(module, it)).filter(|&it| seen.insert(it));
    let used: Vec<_> = used.map(|it| format!("`{it}`")).collect();
    if !used.is_empty() {
        let more = if used.len() > MOST_USES { ", …" } else { "" };
        text += &format!(" Members used: {}{more}", used[..used.len().min(MOST_USES)].join(", "));
    }
    Some(text)
}

/// A plain `any` was asked for, and needs no excuse.
fn why_unknown(sema: &Semantics<'_>, at: &Occurrence) -> Option<String> {
    let why = Untyped::of(sema.types(), sema.type_at(at)?).filter(|&it| it != Untyped::Any)?;
    Some(format!("The type is unknown because {}.", why.reason()))
}

fn describe(sema: &Semantics<'_>, at: &Occurrence) -> Option<Vec<String>> {
    let (types, ty) = (sema.types(), sema.type_at(at));
    if let Site::TypeDef(_) | Site::ForeignType(_) | Site::Generic(_) = at.site {
        let declared = ty.and_then(|ty| declaration(types, ty));
        return Some(vec![declared.unwrap_or_else(|| format!("type {}", at.name))]);
    }
    let ty = receivers_table(sema, at, ty?).or(ty)?;
    if matches!(types.structure(ty), Type::Shape(_)) || class_table(types, ty).is_some() {
        return Some(vec![declaration(types, types.resolve(ty))?]);
    }
    if sema.is_vague(ty)
        && let Some(header) = sema.outlined(at).and_then(|it| it.header)
    {
        return Some(vec![header]);
    }
    let path = match owner(sema, at) {
        Some(owner) => {
            format!("{owner}{}{}", if sema.follows_colon(at) { ':' } else { '.' }, at.name)
        }
        None => at.name.to_string(),
    };
    if let Some(signatures) = signatures(sema, at, &path, ty) {
        return Some(vec![signatures]);
    }
    let keyword = match at.site {
        Site::Local(local, _) => match sema.module[local] {
            Local { kind: LocalKind::Parameter | LocalKind::ImplicitSelf, .. } => "",
            Local { is_const: true, .. } => "const ",
            _ => "local ",
        },
        _ if sema.members_at(at).iter().any(|it| it.write.is_none()) => "read ",
        _ => "",
    };
    let named = Some(types.strip_nil(ty)).filter(|&it| !is_well_known(types, it));
    let named = named.and_then(|it| declaration(types, it));
    Some([format!("{keyword}{path}: {}", spread(types, ty))].into_iter().chain(named).collect())
}

/// Where nothing makes instances of a table, its methods' `self` is that table.
fn receivers_table(sema: &Semantics<'_>, at: &Occurrence, ty: TypeId) -> Option<TypeId> {
    let (types, Site::Local(local, _)) = (sema.types(), at.site) else { return None };
    let is_bare = types.metatable(ty).is_some()
        && types.class_name(ty).is_none()
        && types.all_props(types.without_metatable(ty)).is_empty();
    sema.type_of(class_of_self(&sema.module, local).filter(|_| is_bare)?)
}

/// A host's class or a Roblox event, whose many members would push the summary out of sight.
fn is_well_known(types: Solver<'_>, ty: TypeId) -> bool {
    match types.get(types.settle(ty)) {
        Type::Alias { def, .. } if &*types.alias_def(*def).name == "RBXScriptSignal" => true,
        _ => matches!(types.structure(ty), Type::Extern(_)),
    }
}

/// What to write before a member's name: its type's name, or else the variable that holds it.
fn owner(sema: &Semantics<'_>, at: &Occurrence) -> Option<String> {
    let types = sema.types();
    if let [holder] = sema.holders_at(at.site)[..] {
        match types.get(types.settle(holder)) {
            Type::Extern(def) if let Some(value) = def.name.strip_prefix("typeof(") => {
                return Some(value.trim_end_matches(')').to_owned());
            }
            Type::Record { .. } | Type::Alias { .. } | Type::Extern(_) => {
                return Some(short(types, holder));
            }
            _ if let Some(class) = types.class_name(holder) => return Some(class.to_string()),
            _ if types.kinds(holder) == types::Kinds::STRING => return Some("string".to_owned()),
            _ => {}
        }
    }
    let (Site::Field { base, .. } | Site::Method { base, .. }) = at.site else { return None };
    let Expr { kind, range } = &sema.module[base];
    matches!(kind, ExprKind::Local(_) | ExprKind::Global(_)).then(|| sema.text[*range].to_owned())
}

/// Where it is called, the overload that is called. Elsewhere, all of them.
fn signatures(sema: &Semantics<'_>, at: &Occurrence, path: &str, ty: TypeId) -> Option<String> {
    let types = sema.types();
    let declared = types.overloads(ty);
    if declared.is_empty() {
        return None;
    }
    let has_colon = sema.follows_colon(at);
    let line = |function: &types::Function| {
        let is_method =
            has_colon && (matches!(at.site, Site::Method { .. }) || takes_self(function));
        format!("function {}", signature(types, path, function, is_method).label)
    };
    let applied = called_by(&sema.module, at.site).and_then(|call| {
        let mut overloads = sema.overloads(call).into_iter();
        overloads.find_map(|it| sema.applied(call, &it))
    });
    Some(match applied {
        Some(function) => line(&function),
        None => declared.into_iter().map(line).collect::<Vec<_>>().join("\n"),
    })
}

/// The call that a name is the callee of.
fn called_by(module: &Module, site: Site) -> Option<ExprId> {
    let callee = match site {
        Site::Method { call, .. } => return Some(call),
        Site::Local(_, Some(expr)) | Site::Global(expr) | Site::Field { expr, .. } => expr,
        _ => return None,
    };
    let mut exprs = module.exprs.iter();
    let calls = |expr: &Expr| matches!(&expr.kind, ExprKind::Call(it) if it.callee == callee && it.method.is_none());
    exprs.find(|it| calls(it.1)).map(|it| it.0)
}

/// The words that standard Luau lacks explain themselves.
fn keyword(sema: &Semantics<'_>, offset: TextSize) -> Option<Hover> {
    let (module, types) = (&*sema.module, sema.types());
    let root = sema.tree().syntax();
    let token = root.token_at_offset(offset.min(root.text_range().end())).right_biased()?;
    let whole = token.parent()?.text_range();
    let ty = match token.kind() {
        SyntaxKind::WithKw => {
            module.exprs.iter().find(|it| it.1.range == whole).and_then(|it| sema.type_of(it.0))
        }
        SyntaxKind::MatchKw => module.stmts.values().find_map(|stmt| match stmt.kind {
            StmtKind::Match { subject, .. } if stmt.range == whole => sema.type_of(subject),
            _ => None,
        }),
        SyntaxKind::CaseKw | SyntaxKind::RecordKw | SyntaxKind::ClassKw => None,
        _ => return None,
    };
    let code = ty.map(|ty| declaration(types, ty).unwrap_or_else(|| spread(types, ty)));
    let docs = docs::keyword(token.text()).map(str::to_owned);
    Some(Hover { range: token.text_range(), code: Vec::from_iter(code), docs })
}
