//! Uses of deprecated functions and members. Those that the module itself marks, and those of the
//! standard library, are found by name, so that they are found without types too.

use rustc_hash::FxHashMap;

use super::*;
use crate::{Deprecation, ValueKind};

pub(super) static CODE: Code = Code {
    name: "deprecated-api",
    category: Category::Lint("DeprecatedApi"),
    explanation: "The function or member is marked `@deprecated`, here or where it is declared, \
        or it is one that Luau itself has deprecated: `table.getn`, `table.foreach`, \
        `table.foreachi`, and `getfenv` or `setfenv` with a stack level.",
    example: "@[deprecated { use = \"area\" }]\nlocal function size(): number\n    return 1\n\
        end\nprint(size())\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let marked = Marked::collect(cx);
    let mut report =
        |expr, place: Option<Place>, Ident { name, range }, known: Option<Deprecation>| {
            if !is_live(cx, expr) {
                return;
            }
            let deprecation = known.or_else(|| marked.places.get(&place?).cloned());
            if let Some(deprecation) = deprecation.or_else(|| cx.facts.deprecation(expr))
                && !marked.is_recursion(name, range)
            {
                found.push(warning(&CODE, range, &name, deprecation));
            }
        };
    for &expr in &cx.references {
        let known = old_table_function(cx, expr);
        if marked.is_empty && known.is_none() && !cx.facts.may_be_deprecated(expr) {
            continue;
        }
        let ident = match *cx.kind(expr) {
            ExprKind::Local(id) => Ident { name: cx.module[id].ident.name, range: cx.range(expr) },
            ExprKind::Field { field, .. } => field,
            _ => continue,
        };
        report(expr, marked.place(cx, expr), ident, known);
    }
    for global in cx.globals.iter().filter(|global| cx.is_assigned(global)) {
        for &expr in &global.mentions {
            let ident = Ident { name: global.name, range: cx.range(expr) };
            report(expr, marked.place(cx, expr), ident, None);
        }
    }
    for &(expr, call) in &cx.calls {
        if let Some(method) = call.method {
            report(expr, marked.member(cx, call.callee, method.name), method, None);
        }
    }
    found.extend(cx.calls.iter().filter_map(|&(expr, _)| environment_by_level(cx, expr)));
}

/// Whether the mention is a use, and not a definition or part of a type.
pub(super) fn is_live(cx: &Context, mention: ExprId) -> bool {
    match cx.role(mention) {
        Role::Read | Role::Update => true,
        Role::Assign => matches!(cx.kind(mention), ExprKind::Field { .. }),
        Role::Define | Role::InType => false,
    }
}

pub(super) fn warning(
    code: &'static Code,
    range: TextRange,
    name: &str,
    Deprecation { replacement, reason }: Deprecation,
) -> Diagnostic {
    let advice = replacement.map(|it| format!(": use `{it}` instead")).unwrap_or_default();
    let warning = Diagnostic::new(code, range, format!("`{name}` is deprecated{advice}"));
    Diagnostic { help: reason, ..warning }
}

fn old_table_function(cx: &Context, expr: ExprId) -> Option<Deprecation> {
    let replacement = match cx.library_member(expr)? {
        ("table", "getn") => "#",
        ("table", "foreach" | "foreachi") => "for",
        _ => return None,
    };
    Some(Deprecation { replacement: Some(replacement.to_owned()), reason: None })
}

fn environment_by_level(cx: &Context, call: ExprId) -> Option<Diagnostic> {
    let (name @ ("getfenv" | "setfenv"), &[level, ..]) = cx.global_call(call)? else { return None };
    (cx.number(level).is_some() || cx.facts.value_kind(level) == ValueKind::Number).then(|| {
        let message = format!("`{name}` with a stack level is deprecated");
        let warning = Diagnostic::new(&CODE, cx.first_line(cx.range(call)), message);
        Diagnostic {
            help: (name == "getfenv").then(|| "`debug.info` describes a caller".into()),
            ..warning
        }
    })
}

/// A variable, and then the fields that lead from it.
#[derive(PartialEq, Eq, Hash)]
enum Place {
    Local(LocalId),
    Global(Name),
    Member(Box<Place>, Name),
}

/// The functions that this module marks `@deprecated`.
#[derive(Default)]
struct Marked {
    places: FxHashMap<Place, Deprecation>,
    /// The ranges of the marked functions of each name.
    bodies: FxHashMap<Name, Vec<TextRange>>,
    /// Without a mark nothing can match, so no place is worth building.
    is_empty: bool,
}

impl Marked {
    fn collect(cx: &Context) -> Marked {
        let module = cx.module;
        let mark = |function: FunctionId| Deprecation::of(module, &module[function].attributes);
        let is_empty = module.functions.iter().all(|(id, _)| mark(id).is_none());
        let mut marked = Marked { is_empty, ..Marked::default() };
        if is_empty {
            return marked;
        }
        let mut add = |place: Option<Place>, function: FunctionId| {
            if let (Some(place), Some(deprecation)) = (place, mark(function)) {
                marked.places.insert(place, deprecation);
                if let Function { name: Some(ident), range, .. } = module[function] {
                    marked.bodies.entry(ident.name).or_default().push(range);
                }
            }
        };
        for (id, local) in module.locals.iter() {
            match (local.kind, local.initializer.map(|value| cx.kind(value))) {
                (LocalKind::Function(function), _) | (_, Some(&ExprKind::Function(function))) => {
                    add(Some(Place::Local(id)), function);
                }
                (LocalKind::Shape(def), _) => {
                    let TypeDefKind::Record(class) = &module[def].kind else { continue };
                    for &method in &class.methods {
                        let member = |it: Ident| Place::Member(Box::new(Place::Local(id)), it.name);
                        add(module[method].name.map(member), method);
                    }
                }
                _ => {}
            }
        }
        for stmt in module.stmts.values() {
            if let StmtKind::Function { target, function } = stmt.kind {
                add(Place::of(cx, target), function);
            }
        }
        marked
    }

    fn place(&self, cx: &Context, expr: ExprId) -> Option<Place> {
        if self.is_empty { None } else { Place::of(cx, expr) }
    }

    fn member(&self, cx: &Context, base: ExprId, name: Name) -> Option<Place> {
        Some(Place::Member(Box::new(self.place(cx, base)?), name))
    }

    /// A deprecated function may call itself.
    fn is_recursion(&self, name: Name, range: TextRange) -> bool {
        self.bodies.get(&name).is_some_and(|all| all.iter().any(|body| body.contains_range(range)))
    }
}

impl Place {
    fn of(cx: &Context, expr: ExprId) -> Option<Place> {
        match *cx.kind(expr) {
            ExprKind::Local(local) => Some(Place::Local(local)),
            ExprKind::Global(name) => Some(Place::Global(name)),
            ExprKind::Field { base, field } => {
                Some(Place::Member(Box::new(Place::of(cx, base)?), field.name))
            }
            _ => None,
        }
    }
}
