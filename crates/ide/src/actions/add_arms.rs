//! Adds an arm for each alternative that a `match` does not cover.

use hir::{RecordForm, StmtKind, TextRange, TextSize};
use types::{Type, TypeId};

use super::Action;
use crate::semantics::Semantics;
use crate::text::{indent_at, indent_unit, line_at, line_before, quoted};
use crate::{Edit, Kind};

/// A new arm raises, as the `match` did without it.
const BODY: &str = "error(\"not implemented\")";

/// A pattern that takes all of one alternative.
pub struct Pattern {
    /// The record's name, or else all of it.
    pub head: String,
    pub text: String,
    pub kind: Kind,
}

pub fn action(sema: &Semantics<'_>, range: TextRange) -> Option<Action> {
    let (module, text) = (&*sema.module, sema.text);
    let mut touched = module.stmts.values().filter(|it| it.range.intersect(range).is_some());
    touched.find_map(|stmt| {
        let StmtKind::Match { subject, arms, otherwise: None } = &stmt.kind else { return None };
        let missed =
            sema.inference.uncovered(*subject).filter(|&it| !sema.types().is_partly_lenient(it))?;
        let patterns: Vec<_> = sema
            .alternatives(missed)
            .into_iter()
            .map(|it| sema.pattern_for(it, stmt.range.start()))
            .collect();
        if patterns.is_empty() || !text[stmt.range].ends_with("end") {
            return None;
        }
        let mut heads: Vec<_> =
            patterns.iter().flatten().map(|it| format!("case {} then", it.text)).collect();
        heads.extend(patterns.iter().any(Option::is_none).then(|| "else".to_owned()));

        let outer = indent_at(text, stmt.range.start());
        let indent = arms.first().map_or(outer, |arm| indent_at(text, module[arm.0].range.start()));
        let unit = indent_unit(text);
        let lines: String =
            heads.iter().map(|head| format!("{indent}{head}\n{indent}{unit}{BODY}\n")).collect();
        let closer = stmt.range.end() - TextSize::of("end");
        let edit = match line_before(text, closer).trim() {
            "" => Edit::insert(line_at(text, closer).start(), lines),
            _ => Edit::insert(closer, format!("\n{lines}{outer}")),
        };
        Some(Action::fix("Add the missing arms", vec![edit]))
    })
}

impl Semantics<'_> {
    /// The members of a union, with `boolean` as its two values.
    pub fn alternatives(&self, ty: TypeId) -> Vec<TypeId> {
        let types = self.types();
        let split = |&member: &TypeId| match types.resolve(member) {
            TypeId::BOOLEAN => vec![TypeId::TRUE, TypeId::FALSE],
            _ => vec![member],
        };
        types.members(ty).iter().flat_map(split).collect()
    }

    /// `None` where only `else` would take all of `ty`.
    pub fn pattern_for(&self, ty: TypeId, offset: TextSize) -> Option<Pattern> {
        let types = self.types();
        let literal = |ty| match types.structure(ty) {
            Type::String(text) => Some(quoted(text)),
            _ => matches!(types.resolve(ty), TypeId::NIL | TypeId::TRUE | TypeId::FALSE)
                .then(|| types.display(types.resolve(ty))),
        };
        let whole = |text: String| Pattern { head: text.clone(), text, kind: Kind::Literal };
        let &Type::Record { def, .. } = types.structure(ty) else {
            let props = types.all_props(ty);
            let mut tags = props.iter().filter(|it| syntax::is_name(&it.name));
            let tagged =
                || tags.find_map(|it| Some(format!("{{ {} = {} }}", it.name, literal(it.read?)?)));
            return literal(ty).or_else(tagged).map(whole);
        };
        let head = self.shape_path(def, offset)?;
        let fields: Vec<_> =
            types.record_fields(ty)?.props.iter().map(|it| it.name.as_str()).collect();
        let text = match types.record_def(def).form {
            RecordForm::Parens => format!("{head}({})", fields.join(", ")),
            _ if fields.is_empty() => format!("{head} {{}}"),
            _ => format!("{head} {{ {} }}", fields.join(", ")),
        };
        Some(Pattern { head, text, kind: self.value_kind(Some(def), Kind::Record) })
    }
}
