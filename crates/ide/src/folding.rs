//! The parts of a file that can be folded away. They come from syntax alone.

use analysis::Snapshot;
use hir::TextRange;
use project::File;
use syntax::SyntaxKind::{self, *};

use crate::text::{line_at, line_before};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    /// From the line that stays visible to the last one that is hidden.
    pub range: TextRange,
    pub kind: FoldKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FoldKind {
    Code,
    Comment,
    Requires,
    Region,
}

/// In source order, and each of more than one line.
pub fn folds(snapshot: &Snapshot, file: File) -> Vec<Fold> {
    let tree = snapshot.tree(file);
    let text = tree.text();
    let mut folds = Vec::new();
    let mut add = |range: TextRange, kind| {
        if text[range].contains('\n') {
            folds.push(Fold { range, kind });
        }
    };
    for element in tree.syntax().descendants_with_tokens() {
        let range = element.text_range();
        let is_chunk = element.parent().is_none_or(|parent| parent.kind() == Root);
        // What closes it stays visible: `end`, `else`, the next `case` or a bracket.
        if is_foldable(element.kind())
            && !is_chunk
            && let Some(last) = text[range].rfind('\n')
        {
            let hidden = text[range][..last].trim_end_matches('\r');
            add(TextRange::at(range.start(), hir::TextSize::of(hidden)), FoldKind::Code);
        }
    }
    let (mut regions, mut remarks) = (Vec::new(), Vec::new());
    for &comment in tree.comments() {
        match text[comment].trim_start_matches(['-', ' ', '#']).split_whitespace().next() {
            _ if !line_before(text, comment.start()).trim().is_empty() => {}
            Some("region") => regions.push(comment),
            Some("endregion") if let Some(start) = regions.pop() => {
                add(start.cover(comment), FoldKind::Region)
            }
            _ => remarks.push(comment),
        }
    }
    runs(text, remarks).for_each(|run| add(run, FoldKind::Comment));
    let requires = snapshot.imports(file).iter().map(|it| line_at(text, it.range.start()));
    runs(text, requires.collect()).for_each(|run| add(run, FoldKind::Requires));
    folds.sort_by_key(|fold| fold.range.start());
    folds
}

fn is_foldable(kind: SyntaxKind) -> bool {
    let is_list = matches!(kind, TableExpr | TableType | ParamList | NamedPattern | LongString);
    is_list || matches!(kind, Block | MatchStmt | RecordStmt | ClassStmt | ExternTypeStmt)
}

/// Joins the ranges that stand on neighbouring lines.
fn runs(text: &str, ranges: Vec<TextRange>) -> impl Iterator<Item = TextRange> {
    let mut runs: Vec<TextRange> = Vec::new();
    for range in ranges {
        let is_next = |run: &TextRange| {
            let between = text.get(run.end().into()..range.start().into()).unwrap_or_default();
            between.trim().is_empty() && between.matches('\n').count() <= 1
        };
        match runs.last_mut() {
            Some(run) if is_next(run) => *run = run.cover(range),
            _ => runs.push(range),
        }
    }
    runs.into_iter()
}
