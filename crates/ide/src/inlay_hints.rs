//! Hints between the tokens, only where they say something that the line does not: the types of
//! locals and results, and the names of parameters that are given a literal.

use analysis::Snapshot;
use hir::*;
use project::File;
use types::{Pack, Type, TypeId};

use crate::calls::as_call;
use crate::render::results_within;
use crate::semantics::{Semantics, global_call};

/// A longer hint pushes the code out of sight.
const LONGEST_TYPE: usize = 32;

#[derive(Debug, PartialEq, Eq)]
pub struct Hint {
    pub offset: TextSize,
    pub kind: HintKind,
    pub label: String,
    /// What to insert at the offset to make it part of the code.
    pub annotation: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HintKind {
    Type,
    Parameter,
}

/// Those within `range`, in source order.
pub fn inlay_hints(snapshot: &Snapshot, file: File, range: TextRange) -> Vec<Hint> {
    let Some(sema) = Semantics::new(snapshot, file) else { return Vec::new() };
    let module = &*sema.module;
    let is_shown = |at: TextRange| range.intersect(at).is_some();
    let locals = module.locals.iter().filter(|it| is_shown(it.1.ident.range));
    let mut hints: Vec<_> = locals.filter_map(|it| local_hint(&sema, it.0)).collect();
    let functions = module.functions.iter().filter(|it| is_shown(it.1.params_range));
    hints.extend(functions.filter_map(|it| result_hint(&sema, it.0)));
    for (call, _) in module.exprs.iter().filter(|it| is_shown(it.1.range)) {
        parameter_hints(&sema, call, &mut hints);
    }
    hints.retain(|hint| range.contains_inclusive(hint.offset));
    hints.sort_by_key(|hint| hint.offset);
    hints
}

fn local_hint(sema: &Semantics<'_>, id: LocalId) -> Option<Hint> {
    let (local, types) = (&sema.module[id], sema.types());
    let is_obvious = local.initializer.is_some_and(|value| is_obvious(sema, value));
    let is_wanted =
        matches!(local.kind, LocalKind::Variable | LocalKind::Loop | LocalKind::Pattern);
    if !is_wanted
        || is_obvious
        || local.annotation.is_some()
        || local.ident.name.trim_matches('_').is_empty()
    {
        return None;
    }
    let ty = sema.inference.local(id).filter(|&it| is_telling(sema, it))?;
    let shown = clipped(types.display_briefly(ty, LONGEST_TYPE));
    // As in `local Players = game:GetService("Players")`, or `local at = Vector3.new()`.
    let value = local.initializer.map_or("", |it| &sema.text[sema.module[it].range]);
    let is_constructed = value.strip_prefix(&shown).is_some_and(|it| it.starts_with(".new("));
    if shown == *local.ident.name || is_constructed {
        return None;
    }
    // The name of its class would cost an instance of the tree its children.
    let is_mapped = |it| matches!(types.structure(it), Type::Extern(def) if def.instance.is_some());
    let is_writable = !sema.holders(ty).into_iter().any(is_mapped);
    let annotation = sema.local_annotation(id).filter(|_| is_writable).map(|it| format!(": {it}"));
    let label = format!(": {shown}");
    Some(Hint { offset: local.ident.range.end(), kind: HintKind::Type, label, annotation })
}

fn result_hint(sema: &Semantics<'_>, id: FunctionId) -> Option<Hint> {
    let function = &sema.module[id];
    function.name?;
    let results = sema.inferred_results(id)?;
    if !results.head.iter().any(|&it| is_telling(sema, it)) {
        return None;
    }
    let offset = function.params_range.end();
    let label = format!(": {}", clipped(results_within(sema.types(), &results, LONGEST_TYPE)));
    let annotation = sema.result_annotation(&results, offset).map(|it| format!(": {it}"));
    Some(Hint { offset, kind: HintKind::Type, label, annotation })
}

fn clipped(shown: String) -> String {
    match shown.char_indices().nth(LONGEST_TYPE) {
        Some((end, _)) => format!("{}…", shown[..end].trim_end_matches([' ', ',', '…'])),
        None => shown,
    }
}

fn parameter_hints(sema: &Semantics<'_>, expr: ExprId, hints: &mut Vec<Hint>) {
    let module = &*sema.module;
    // A lone argument is explained by the function's name.
    let Some(call) = as_call(module, expr).filter(|call| call.args.len() > 1) else { return };
    let mut overloads = sema.overloads(expr);
    if overloads.len() > 1 {
        overloads.retain(|it| sema.applied(expr, it).is_some());
    }
    let Some(overload) = overloads.first().filter(|it| !it.is_braced) else { return };
    let names = overload.function.param_names.iter().skip(overload.has_receiver.into());
    for (arg, name) in call.args.iter().map(|&it| &module[it]).zip(names) {
        if let Some(name) = name.filter(|_| is_literal(&arg.kind)) {
            let (offset, label) = (arg.range.start(), format!("{name}:"));
            hints.push(Hint { offset, kind: HintKind::Parameter, label, annotation: None });
        }
    }
}

fn is_literal(kind: &ExprKind) -> bool {
    use ExprKind::*;
    matches!(kind, Nil | Bool(_) | Number(_) | Integer(_) | String(_) | Interpolation { .. })
}

fn is_obvious(sema: &Semantics<'_>, value: ExprId) -> bool {
    match &sema.module[value].kind {
        ExprKind::Table(_) | ExprKind::Function(_) | ExprKind::Cast { .. } => true,
        ExprKind::Call(_) => {
            let is_constructor = sema.inference.callee(value).is_some_and(|it| {
                matches!(sema.types().structure(it), Type::Shape(def) if sema.types().record_def(*def).params.is_empty())
            });
            is_constructor || global_call(&sema.module, value, "require").is_some()
        }
        kind => is_literal(kind),
    }
}

fn is_telling(sema: &Semantics<'_>, ty: TypeId) -> bool {
    !sema.is_vague(ty)
        && !sema.types().is_partly_lenient(ty)
        && !sema.holders(ty).iter().any(|&it| sema.is_usage(it))
        && sema.types().resolve(ty) != TypeId::NIL
}

impl Semantics<'_> {
    /// An annotation that admits all that an unannotated local is ever given.
    pub fn local_annotation(&self, id: LocalId) -> Option<String> {
        let (local, types) = (&self.module[id], self.types());
        let initial = self.inference.local(id).filter(|_| local.annotation.is_none())?;
        let later = local.writes.iter().filter_map(|&write| self.inference.expr(write));
        let values: Vec<_> = [initial].into_iter().chain(later).collect();
        let ty = types.join_all(values.iter().copied());
        // Literals stay themselves where the variable is used as one of them.
        let mut reads = self.module.exprs.iter().filter(|it| it.1.kind == ExprKind::Local(id));
        let is_exact = types.widen(ty) != ty
            && reads.any(|(read, _)| {
                let expected = self.inference.expected(read).filter(|&it| types.is_settled(it));
                expected.is_some_and(|it| !types.is_subtype(types.strip_nil(types.widen(ty)), it))
            });
        let ty =
            if is_exact { types.union(values.iter().map(|&it| types.sharpen(it))) } else { ty };
        // An annotation would seal a table that is still being filled.
        let is_growing = types.table_view(types.resolve(ty)).is_some_and(|table| {
            let value = local.initializer.map(|it| self.module[it].range).unwrap_or_default();
            let is_late = |prop: &types::Prop| matches!(prop.origin, Some(diagnostics::Origin::Here(at)) if at.start() >= value.end());
            table.is_literal() && table.props.iter().any(is_late)
        });
        let can_have_one =
            matches!(local.kind, LocalKind::Variable | LocalKind::Loop | LocalKind::Parameter);
        (can_have_one && !is_growing).then(|| self.annotation(ty, local.ident.range.start()))?
    }

    /// What a function without a result annotation returns.
    pub fn inferred_results(&self, id: FunctionId) -> Option<Pack> {
        let types = self.types();
        let ty = self.inference.function(id).filter(|_| self.module[id].returns.is_none())?;
        let Type::Function(function) = types.structure(ty) else { return None };
        Some(types.flatten(&function.returns))
    }
}
