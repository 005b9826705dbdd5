//! Holding a value against the type that is expected of it: an error if that can fail, a warning if
//! it is only loose.

use diagnostics::{Code, Diagnostic};
use hir::{BinaryOp, ExprId, ExprKind, TextRange};
use types::{Fit, TypeId};

use crate::body::Body;
use crate::codes;

/// Where a value comes from.
#[derive(Clone, Copy)]
pub struct Source {
    pub range: TextRange,
    pub expr: Option<ExprId>,
}

impl From<TextRange> for Source {
    fn from(range: TextRange) -> Source {
        Source { range, expr: None }
    }
}

impl Body<'_> {
    pub fn source(&self, expr: ExprId) -> Source {
        Source { range: self.module[expr].range, expr: Some(expr) }
    }

    /// Requires a value of type `actual` to fit `expected`, at least loosely.
    pub fn require(&mut self, actual: TypeId, expected: TypeId, source: impl Into<Source>) -> bool {
        let source = source.into();
        let mut fit = self.fit(actual, expected, source);
        if fit == Fit::Not && self.unsealed_part(actual).is_some() && !self.pending.is_empty() {
            // A closure may be what completes the table.
            self.finish_pending();
            fit = self.fit(actual, expected, source);
        }
        self.report_fit(fit, actual, expected, source);
        fit != Fit::Not
    }

    pub fn require_as_key(&mut self, actual: TypeId, expected: TypeId, range: TextRange) {
        let reported = self.diagnostics.len();
        self.require(actual, expected, range);
        for diagnostic in &mut self.diagnostics[reported..] {
            diagnostic.message.insert_str(0, "this key does not suit the table: ");
        }
    }

    /// How well a value fits. As far as that is up to this function's callers, they are bound to it.
    pub fn fit(&mut self, actual: TypeId, expected: TypeId, source: Source) -> Fit {
        let types = self.types;
        if matches!(types.get(actual), types::Type::Apply { .. })
            && types.is_settled(expected)
            && !types.is_lenient(expected)
        {
            self.owe(types::Usage::Fit, &[actual, expected], source.range);
        }
        types.fit(actual, self.requirement_here(actual, expected))
    }

    pub fn report_fit(&mut self, fit: Fit, actual: TypeId, expected: TypeId, source: Source) {
        let code = match fit {
            Fit::Exact => return,
            _ if !self.cx.is_strict() => return,
            // Nothing here can look at it through its narrower type again.
            Fit::LooseTable if source.expr.is_some_and(|it| self.is_temporary(it)) => return,
            Fit::LooseTable => &codes::LOOSE_TABLE,
            Fit::LooseCount => &codes::LOOSE_ARITY,
            Fit::Not => &codes::TYPE_MISMATCH,
        };
        let diagnostic = self.mismatch(code, actual, expected, source.range);
        self.report(diagnostic);
    }

    /// Whether the value has no name in this code.
    fn is_temporary(&self, expr: ExprId) -> bool {
        match &self.module[expr].kind {
            ExprKind::Call(_) | ExprKind::Table(_) | ExprKind::Nil => true,
            &ExprKind::Paren(inner)
            | &ExprKind::Cast { value: inner, .. }
            | &ExprKind::Binary { op: BinaryOp::And, right: inner, .. } => self.is_temporary(inner),
            &ExprKind::Binary { op: BinaryOp::Or, left, right } => {
                self.is_temporary(left) && self.is_temporary(right)
            }
            ExprKind::If { arms, otherwise } => {
                arms.iter().map(|arm| arm.1).chain([*otherwise]).all(|it| self.is_temporary(it))
            }
            _ => false,
        }
    }

    pub fn mismatch(
        &self,
        code: &'static Code,
        actual: TypeId,
        expected: TypeId,
        range: TextRange,
    ) -> Diagnostic {
        let types = self.types;
        let expected = types.demand(actual, expected);
        let mismatch = types.explain(actual, expected);
        let [found, wanted] = types.display_against(actual, expected);
        let summary = format!("expected `{wanted}`, found `{found}`");
        let mut diagnostic = match mismatch.reason {
            Some(reason) if !mismatch.is_in_part => {
                Diagnostic::new(code, range, format!("{summary}: {reason}"))
            }
            Some(reason) => {
                Diagnostic::new(code, range, format!("{reason}, where `{wanted}` is expected"))
                    .with_label(format!("this is `{found}`"))
            }
            None => Diagnostic::new(code, range, summary),
        };
        diagnostic.help = mismatch.help;
        mismatch
            .related
            .into_iter()
            .fold(diagnostic, |it, (origin, message)| it.with_related(origin, message))
    }
}
