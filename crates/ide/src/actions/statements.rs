//! Where a piece of code stands among the statements, and what moving it would change.

use hir::*;

use crate::Edit;
use crate::semantics::Semantics;
use crate::text::{indent_at, line_at, line_before, next_line, size};

/// A selection without the space around it.
pub fn trimmed(text: &str, range: TextRange) -> TextRange {
    let selected = text.get(std::ops::Range::<usize>::from(range)).unwrap_or_default();
    let start = range.start() + size(selected.len() - selected.trim_start().len());
    TextRange::at(start, size(selected.trim().len()))
}

pub fn blocks(module: &Module) -> impl Iterator<Item = &Block> {
    let nested = module.stmts.values().flat_map(|stmt| inner_blocks(&stmt.kind));
    module.functions.values().map(|it| &it.body).chain(nested)
}

/// Those of the statement itself, and so no function's.
pub fn inner_blocks(stmt: &StmtKind) -> Vec<&Block> {
    match stmt {
        StmtKind::Do(body)
        | StmtKind::While { body, .. }
        | StmtKind::Repeat { body, .. }
        | StmtKind::NumericFor { body, .. }
        | StmtKind::GenericFor { body, .. } => vec![body],
        StmtKind::If { arms, otherwise } => arms.iter().map(|it| &it.1).chain(otherwise).collect(),
        StmtKind::Match { arms, otherwise, .. } => {
            arms.iter().map(|it| &it.1).chain(otherwise).collect()
        }
        _ => Vec::new(),
    }
}

pub fn statement_around(module: &Module, range: TextRange) -> Option<&Stmt> {
    module
        .stmts
        .values()
        .filter(|it| it.range.contains_range(range))
        .min_by_key(|it| it.range.len())
}

pub fn is_in_type(module: &Module, range: TextRange) -> bool {
    module.type_refs.values().any(|it| it.range.contains_range(range))
}

/// Whether it ends a list, where a call gives all of its results.
pub fn ends_list(module: &Module, expr: ExprId) -> bool {
    let is_last = |values: &[ExprId]| values.last() == Some(&expr);
    let in_stmt = module.stmts.values().any(|stmt| match &stmt.kind {
        StmtKind::Local { locals, values } => is_last(values) && locals.len() > values.len(),
        StmtKind::Assign { targets, values } => is_last(values) && targets.len() > values.len(),
        StmtKind::Return(values) | StmtKind::GenericFor { values, .. } => is_last(values),
        _ => false,
    });
    in_stmt
        || module.exprs.values().any(|it| match &it.kind {
            ExprKind::Call(call) => is_last(&call.args),
            ExprKind::Table(items) => {
                items.last() == Some(&TableItem { key: TableKey::Positional, value: expr })
            }
            _ => false,
        })
}

impl crate::semantics::Semantics<'_> {
    pub(super) fn is_single_value(&self, expr: ExprId) -> bool {
        if !self.module[expr].kind.is_multiple() {
            return true;
        }
        let overloads = self.overloads(expr);
        let mut results = overloads.iter().map(|it| self.types().flatten(&it.function.returns));
        !overloads.is_empty() && results.all(|it| it.head.len() == 1 && it.tail.is_none())
    }
}

/// `stem`, numbered if the module has that name already.
pub fn unused_name(module: &Module, stem: &str) -> String {
    let is_taken = |name: Name| {
        module.locals.values().any(|it| it.ident.name == name)
            || module.exprs.values().any(|it| it.kind == ExprKind::Global(name))
    };
    let numbered = (2..).map(|it| format!("{stem}{it}"));
    let mut names = [stem.to_owned()].into_iter().chain(numbered);
    names.find(|it| !is_taken(Name::new(it))).unwrap_or_default()
}

/// Whether nothing but a line comment shares its lines.
pub fn has_own_lines(text: &str, range: TextRange) -> bool {
    let after = text[TextRange::new(range.end(), line_at(text, range.end()).end())].trim();
    line_before(text, range.start()).trim().is_empty()
        && (after.is_empty() || after.starts_with("--") && !after.starts_with("--["))
}

/// With its lines, if it has them to itself.
pub fn remove(text: &str, stmt: TextRange) -> Edit {
    let lines = TextRange::new(line_at(text, stmt.start()).start(), next_line(text, stmt.end()));
    let is_alone = text[lines].trim().trim_end_matches(';') == &text[stmt];
    let after = &text[stmt.end().into()..];
    let mut rest = after.strip_prefix(';').unwrap_or(after);
    if line_before(text, stmt.start()).trim().is_empty() {
        rest = rest.trim_start_matches([' ', '\t']);
    }
    Edit::replace(
        if is_alone { lines } else { TextRange::new(stmt.start(), size(text.len() - rest.len())) },
        "",
    )
}

/// Its text, with `indent` before each later line in place of the first line's own. The lines of a long
/// string are its contents, and stay as they are.
pub fn reindented(sema: &Semantics<'_>, range: TextRange, indent: &str) -> String {
    let (old, mut offset) = (indent_at(sema.text, range.start()), range.start());
    let strings = sema.module.exprs.values().filter(|it| {
        matches!(it.kind, ExprKind::String(_) | ExprKind::Interpolation { .. })
            && range.contains_range(it.range)
    });
    let strings: Vec<_> = strings.map(|it| it.range).collect();
    let lines = sema.text[range].split_inclusive('\n').map(|line| {
        let is_kept = offset == range.start()
            || strings.iter().any(|it| it.start() < offset && offset < it.end());
        offset += size(line.len());
        match is_kept || line.trim().is_empty() {
            true => line.to_owned(),
            false => format!("{indent}{}", line.strip_prefix(old).unwrap_or(line)),
        }
    });
    lines.collect()
}
