//! Inference around the cursor, on a text with the idle function bodies blanked out.
//!
//! Parsing a large file takes longer than inferring what one place in it needs. So each such inference
//! leaves a note of the bodies that it did not read, and after the next keystroke they are not even
//! parsed. If one of them turns out to be needed, the attempt is thrown away.

use std::sync::Arc;

use hir::{ExprId, ExprKind, Mode, Module, StmtKind, TextRange, TextSize, name};
use infer::Inference;
use project::File;

use crate::database::Db;
use crate::{Import, check, imports};

/// A blank is a long comment, so that all else keeps its offsets.
const BLANK: [&str; 2] = ["\n--[=====[", "]=====]\n"];

/// What is known around one offset. Function bodies that do not bear on it may be missing.
pub struct Excerpt {
    pub tree: Arc<syntax::Parse>,
    pub module: Arc<Module>,
    pub inference: Inference,
    /// Parallel to the module's `requires`. Their ranges may be those of an earlier text.
    pub imports: Arc<[Import]>,
}

/// What one inference leaves for the next. It holds only while nothing but that file changes.
pub(crate) struct Note {
    pub(crate) file: File,
    text: Arc<str>,
    /// In order.
    idle_bodies: Vec<TextRange>,
    imports: Arc<[Import]>,
    interfaces: Arc<[infer::Import]>,
}

/// For a module that is in no cycle.
pub(crate) fn infer_whole_text(
    db: &dyn Db,
    file: File,
    module: &Module,
    mode: Mode,
    offset: TextSize,
) -> Inference {
    let interfaces = check::imported_interfaces(db, file).into();
    infer(db, file, module, mode, offset, (imports::imports(db, file).into(), interfaces))
}

pub(crate) fn infer_abridged(
    db: &dyn Db,
    file: File,
    mode: Mode,
    offset: TextSize,
) -> Option<Excerpt> {
    let note = db.note().clone().filter(|it| it.file == file)?;
    let text = project::text(db, file);
    let (replaced, inserted) = difference(&note.text, text);
    let moved = |&body: &TextRange| match body {
        _ if body.end() < replaced.start() => Some(body),
        _ if body.start() > replaced.end() => Some(body - replaced.end() + inserted.end()),
        _ => None,
    };
    let blanks = note.idle_bodies.iter().filter_map(moved);
    let blanks: Vec<_> = blanks.filter(|it| !it.contains_inclusive(offset)).collect();
    // For less, a second parse beside the check's does not pay.
    if blanks.iter().map(|it| usize::from(it.len())).sum::<usize>() < text.len() / 4 {
        return None;
    }
    let tree = Arc::new(syntax::parse(&blanked(text, &blanks)?));
    let module = Arc::new(hir::lower(&tree));
    if module.requires.len() != note.imports.len() || may_redirect_a_require(&module, inserted) {
        return None;
    }
    let imports = (note.imports.clone(), note.interfaces.clone());
    let inference = infer(db, file, &module, mode, offset, imports);
    let unread = inference.unread_functions().iter().map(|&it| module[it].body.range);
    let mut unread: Vec<_> = unread.collect();
    unread.sort_by_key(|it| it.start());
    let is_unread = |blank: &TextRange| around(&unread, *blank).is_some();
    blanks.iter().all(is_unread).then(|| Excerpt {
        tree,
        module,
        inference,
        imports: note.imports.clone(),
    })
}

fn infer(
    db: &dyn Db,
    file: File,
    module: &Module,
    mode: Mode,
    offset: TextSize,
    (imports, interfaces): (Arc<[Import]>, Arc<[infer::Import]>),
) -> Inference {
    let around = |input: &infer::Input<'_>| infer::infer_around(input, offset);
    let inference = check::with_input(db, file, module, mode, &interfaces, around);
    if let Ok(text) = project::source(db, file).clone() {
        let idle_bodies = idle_bodies(module, &inference).into_iter();
        let idle_bodies = idle_bodies.filter_map(|it| blank_for(&text, it)).collect();
        *db.note() = Some(Arc::new(Note { file, text, idle_bodies, imports, interfaces }));
    }
    inference
}

/// The part of `old` that was replaced, and the part of `new` that took its place.
fn difference(old: &str, new: &str) -> (TextRange, TextRange) {
    const CHUNK: usize = 256;
    let (old, new) = (old.as_bytes(), new.as_bytes());
    let shorter = old.len().min(new.len());
    let chunks = old.chunks_exact(CHUNK).zip(new.chunks_exact(CHUNK));
    let mut head = chunks.take_while(|it| it.0 == it.1).count() * CHUNK;
    head += (head..shorter).take_while(|&at| old[at] == new[at]).count();
    let chunks = old[head..].rchunks_exact(CHUNK).zip(new[head..].rchunks_exact(CHUNK));
    let mut tail = chunks.take_while(|it| it.0 == it.1).count() * CHUNK;
    let is_same = |&back: &usize| old[old.len() - 1 - back] == new[new.len() - 1 - back];
    tail += (tail..shorter - head).take_while(is_same).count();
    let middle =
        |text: &[u8]| TextRange::new((head as u32).into(), ((text.len() - tail) as u32).into());
    (middle(old), middle(new))
}

/// The `end` keeps its indentation, by which the parser mends an unclosed block.
fn blank_for(text: &str, body: TextRange) -> Option<TextRange> {
    let lines = text[body].trim_end_matches([' ', '\t']);
    let last_line = text[..body.end().into()].rsplit('\n').next()?;
    let keeps_indent = lines.ends_with('\n') || !last_line.starts_with([' ', '\t']);
    let has_room = keeps_indent && lines.len() >= BLANK.concat().len();
    has_room.then(|| TextRange::at(body.start(), TextSize::of(lines)))
}

fn blanked(text: &str, blanks: &[TextRange]) -> Option<String> {
    let (mut bytes, [opening, closing]) = (text.as_bytes().to_vec(), BLANK.map(str::as_bytes));
    for &blank in blanks {
        let body = &mut bytes[std::ops::Range::<usize>::from(blank)];
        let closing_start = body.len() - closing.len();
        body.fill(b' ');
        body[..opening.len()].copy_from_slice(opening);
        body[closing_start..].copy_from_slice(closing);
    }
    String::from_utf8(bytes).ok()
}

/// A `require` depends on its own text, and on the locals that are in scope there.
fn may_redirect_a_require(module: &Module, change: TextRange) -> bool {
    let bodies = module.functions.values().map(|it| it.body.range);
    let scope = bodies.filter(|it| it.contains_range(change)).min_by_key(|it| it.len());
    module
        .requires
        .iter()
        .map(|&it| module[it].range)
        .any(|call| call.end() >= change.start() && scope.is_none_or(|it| it.contains_range(call)))
}

/// The position of the one of `ranges`, which are in order, that holds `inner`.
fn around(ranges: &[TextRange], inner: TextRange) -> Option<usize> {
    let position = ranges.partition_point(|it| it.start() <= inner.start()).checked_sub(1)?;
    ranges[position].contains_range(inner).then_some(position)
}

/// The unread bodies, less those that count even unread: the checker looks through the whole module
/// for what builds a class, what a method does with its `self`, and what is assigned from afar.
fn idle_bodies(module: &Module, inference: &Inference) -> Vec<TextRange> {
    let mut unread: Vec<_> = inference.unread_functions().iter().map(|&it| &module[it]).collect();

    unread.sort_by_key(|it| it.body.range.start());
    let bodies: Vec<_> = unread.iter().map(|it| it.body.range).collect();
    let mut is_idle = vec![true; bodies.len()];
    let mut keep =
        |at: TextRange| around(&bodies, at).into_iter().for_each(|it| is_idle[it] = false);
    for expr in module.exprs.values() {
        let counts = match expr.kind {
            ExprKind::Global(it) => it == name!("setmetatable") || it == name!("require"),
            ExprKind::Local(it) => {
                module[it].ident.name == name!("self") && module[it].annotation.is_none()
            }
            _ => false,
        };
        if counts {
            keep(expr.range);
        }
    }
    for stmt in module.stmts.values() {
        let targets = match &stmt.kind {
            StmtKind::Assign { targets, .. } => &**targets,
            StmtKind::CompoundAssign { target, .. } | StmtKind::Function { target, .. } => {
                std::slice::from_ref(target)
            }
            _ => continue,
        };
        let Some(writer) = around(&bodies, stmt.range).map(|it| unread[it]) else { continue };
        let is_own = |&target: &ExprId| {
            matches!(module[root_of(module, target)].kind,
            ExprKind::Local(it) if module[it].ident.range.start() >= writer.range.start())
        };
        if !targets.iter().all(is_own) {
            keep(stmt.range);
        }
    }
    // A syntax error may have moved the end of the body around it.
    module.errors.iter().for_each(|it| keep(it.range));
    bodies.into_iter().zip(is_idle).filter(|it| it.1).map(|it| it.0).collect()
}

/// What a chain of fields and keys starts at.
fn root_of(module: &Module, expr: ExprId) -> ExprId {
    match module[expr].kind {
        ExprKind::Field { base, .. }
        | ExprKind::Index { base, .. }
        | ExprKind::Paren(base)
        | ExprKind::Cast { value: base, .. } => root_of(module, base),
        _ => expr,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_difference_of_two_texts_is_as_short_as_can_be() {
        let padding = "-".repeat(700);
        for (old, new, expected) in [
            ("ab", "aXb", ("", "X")),
            ("aXYb", "aZb", ("XY", "Z")),
            ("--", "-", ("-", "")),
            ("a", "a", ("", "")),
        ] {
            let [old, new] = [old, new].map(|it| format!("{padding}{it}{padding}"));
            let (replaced, inserted) = difference(&old, &new);
            assert_eq!((&old[replaced], &new[inserted]), expected);
        }
    }
}
