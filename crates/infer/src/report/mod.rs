//! Reporting, and the messages that many constructs share.

mod require;

pub use require::Source;

use diagnostics::{Code, Diagnostic};
use hir::{ExprId, ExprKind, Name, TextRange};
use types::{Kinds, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::{field_of, without_parens};

/// The candidate that `name` is most likely a misspelling of.
pub fn closest(name: Name, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    let limit = (name.len() / 3).clamp(1, 3);
    let distance = |candidate: Name| match candidate.len().abs_diff(name.len()) {
        _ if candidate == name => None,
        0 if candidate.eq_ignore_ascii_case(&name) => Some(0),
        gap if gap > limit
            || name.len() < 3
            || name.len() > 64
            || !shares_an_end(&candidate, &name) =>
        {
            None
        }
        _ => Some(strsim::osa_distance(&candidate, &name)).filter(|&it| it <= limit),
    };
    candidates
        .into_iter()
        .filter_map(|it| Some((distance(it)?, it)))
        .min_by_key(|pair| pair.0)
        .map(|pair| pair.1)
}

/// Adds "did you mean", with its fix, if a candidate is close to the name at the diagnostic.
pub fn suggest(
    diagnostic: Diagnostic,
    name: Name,
    candidates: impl IntoIterator<Item = Name>,
) -> Diagnostic {
    let Some(closest) = closest(name, candidates) else { return diagnostic };
    let range = diagnostic.range;
    let diagnostic = diagnostic.with_label(format!("did you mean `{closest}`?"));
    // A quoted key has a longer range than its name, and is left to the user.
    if usize::from(range.len()) != name.len() {
        return diagnostic;
    }
    diagnostic.with_fix(format!("Change to `{closest}`"), vec![(range, closest.to_string())])
}

/// Whether `written` is `meant` with a letter too many, too few or out of place. Names that differ
/// by another letter, a digit, an underscore or a plural are often meant to.
pub fn is_slip(written: &str, meant: &str) -> bool {
    let (longer, shorter) =
        if written.len() > meant.len() { (written, meant) } else { (meant, written) };
    if shorter.len() < 4
        || longer.len() - shorter.len() > 1
        || strsim::osa_distance(written, meant) != 1
    {
        return false;
    }
    let at = longer.bytes().zip(shorter.bytes()).take_while(|pair| pair.0 == pair.1).count();
    match longer.as_bytes()[at] {
        _ if longer.len() == shorter.len() => strsim::levenshtein(written, meant) == 2,
        b's' | b'd' | b'r' if at == shorter.len() => false,
        letter => letter.is_ascii_lowercase() && at > 0,
    }
}

/// A slip rarely hits both ends of a name, and this spares most of the distances.
fn shares_an_end(a: &str, b: &str) -> bool {
    a.bytes().next() == b.bytes().next() || a.bytes().last() == b.bytes().last()
}

/// "1 argument", "2 arguments"
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "`a`, `b` and `c`", cut after a few.
pub fn listed(names: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    const MOST_LISTED: usize = 6;
    let mut names: Vec<_> = names.into_iter().map(|name| format!("`{name}`")).collect();
    if names.len() > MOST_LISTED {
        let rest = names.len() - (MOST_LISTED - 1);
        names.truncate(MOST_LISTED - 1);
        names.push(format!("{rest} more"));
    }
    match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => names.concat(),
    }
}

impl Body<'_> {
    /// Reports what only strict mode minds.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.report_if(false, diagnostic);
    }

    /// Reports what is certain to fail, which nonstrict mode minds too.
    pub fn report_certain(&mut self, diagnostic: Diagnostic) {
        self.report_if(true, diagnostic);
    }

    pub fn report_if(&mut self, is_certain: bool, diagnostic: Diagnostic) {
        if is_certain || self.cx.is_strict() {
            self.diagnostics.push(diagnostic);
        }
    }

    /// Reports a fault in an annotation or a definition. Those are read once, so it must outlive an
    /// abandoned reading of the code around them.
    pub fn report_declaration(&self, diagnostic: Diagnostic) {
        self.cx.diagnostics.borrow_mut().push(diagnostic);
    }

    /// The type of something about which an error has just been passed to [`Body::report`].
    pub fn failure(&self) -> TypeId {
        if self.cx.is_strict() { TypeId::ERROR } else { types::Gap::Nonstrict.ty() }
    }

    /// Whether more than a warning has been reported since there were `count` diagnostics.
    pub fn has_failed_since(&self, count: usize) -> bool {
        !self.diagnostics[count..].iter().all(codes::is_loose)
    }

    /// Keeps only the gravest of the diagnostics since there were `count`.
    pub fn keep_one_since(&mut self, count: usize) {
        if self.diagnostics.len() > count + 1 {
            self.diagnostics[count..].sort_by_key(codes::is_loose);
            self.diagnostics.truncate(count + 1);
        }
    }

    pub fn error(&mut self, code: &'static Code, range: TextRange, message: impl Into<String>) {
        self.report(Diagnostic::new(code, range, message));
    }

    /// How the source names a value, if it is a variable or a path from one.
    pub fn spelling(&self, expr: ExprId) -> Option<String> {
        let expr = without_parens(self.module, expr);
        match self.module[expr].kind {
            ExprKind::Local(local) => Some(self.module[local].ident.name.to_string()),
            ExprKind::Global(name) => Some(name.to_string()),
            _ => {
                let (base, field) = field_of(self.module, expr)?;
                Some(self.spelling(base).map_or_else(
                    || field.name.to_string(),
                    |base| format!("{base}.{}", field.name),
                ))
            }
        }
    }

    /// "`point.x`", or "this value".
    pub fn subject(&self, expr: ExprId) -> String {
        self.spelling(expr).map_or_else(|| "this value".to_owned(), |name| format!("`{name}`"))
    }

    /// Reports that a value in use may be `nil`, and gives the rest of its type.
    pub fn require_present(&mut self, ty: TypeId, expr: ExprId) -> TypeId {
        let types = self.types;
        if types.members(ty).len() < 2 || !types.is_optional(ty) {
            return ty;
        }
        // `any?` is `any`, but a type that is not known is still known to be optional.
        if !types.is_partly_lenient(ty)
            || types.derived(ty).is_unknowable()
                && types.is_settled(ty)
                && !types.has_free_unknown(ty)
        {
            let diagnostic = Diagnostic::new(
                &codes::POSSIBLY_NIL,
                self.module[expr].range,
                format!("{} may be `nil`", self.subject(expr)),
            );
            self.report(diagnostic.with_label(format!("this is `{}`", types.display(ty))));
        }
        types.strip_nil(ty)
    }

    /// Whether a misuse of a value of this type is certain to fail, whatever else the code does:
    /// it is a record, or the source shows just what it is.
    pub fn is_certainly(&self, ty: TypeId, expr: ExprId) -> bool {
        if let Type::Record { .. } = self.types.structure(ty) {
            return true;
        }
        match &self.module[without_parens(self.module, expr)].kind {
            ExprKind::Nil
            | ExprKind::Bool(_)
            | ExprKind::Number(_)
            | ExprKind::Integer(_)
            | ExprKind::Function(_) => true,
            &ExprKind::Local(local) => {
                let local = &self.module[local];
                let is_plain = (Kinds::NUMBER | Kinds::BOOLEAN | Kinds::INTEGER)
                    .contains(self.types.kinds(ty));
                is_plain
                    && local.writes.is_empty()
                    && local.initializer.is_some_and(|value| {
                        !matches!(self.module[value].kind, ExprKind::Local(_))
                            && self.is_certainly(ty, value)
                    })
            }
            _ => false,
        }
    }
}
