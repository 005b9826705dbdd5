//! Reporting, and the messages that many constructs share.

mod require;
mod suggestions;

pub use require::Source;
pub use suggestions::{closest, is_slip, is_slip_at_any_length, suggest};

use diagnostics::{Code, Diagnostic};
use hir::{ExprId, ExprKind, TextRange};
use types::{Kinds, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::{field_of, without_parens};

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
        if self.types.is_record(ty) {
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
