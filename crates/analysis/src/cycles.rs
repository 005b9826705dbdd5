//! Checks the modules of a cycle as one unit.
//!
//! They share their types, so a range in a type has to say which file it is in. Their texts are
//! therefore laid end to end. As one member sees it, its own text comes first and all of them follow,
//! so a range past its end is in another file.

use std::sync::Arc;

use diagnostics::{Diagnostic, Origin};
use hir::{Mode, TextRange, TextSize};
use infer::{Import, Inference};
use project::{File, Problem};

use crate::check::{self, Checked};
use crate::database::Db;
use crate::graph::cycle_members;
use crate::guard::guarded;
use crate::imports::imports;
use crate::{definitions, parse};

/// The room that a text takes. An empty range at its end is not at the start of the next.
fn extent(db: &dyn Db, file: File) -> TextSize {
    TextSize::of(project::text(db, file)) + TextSize::new(1)
}

/// Each member with where it starts.
fn layout<'a>(db: &'a dyn Db, members: &'a [File]) -> impl Iterator<Item = (File, TextSize)> {
    let place =
        |end: &mut TextSize, &file| Some((file, std::mem::replace(end, *end + extent(db, file))));
    members.iter().scan(TextSize::new(0), place)
}

/// The file and the range there of a range in the types of `from`.
pub(crate) fn locate(db: &dyn Db, from: File, range: TextRange) -> Option<(File, TextRange)> {
    let Some(range) = range.checked_sub(extent(db, from)) else { return Some((from, range)) };
    let places = layout(db, cycle_members(db, from));
    let (file, start) = places.take_while(|it| it.1 <= range.start()).last()?;
    Some((file, range - start))
}

/// `file`'s part of its cycle's check.
pub(crate) fn checked(db: &dyn Db, file: File, members: &[File]) -> Result<Checked, Problem> {
    let position = members.iter().position(|&member| member == file).expect("it is a member");
    Ok(checked_together(db, members[0]).as_ref().map_err(Problem::clone)?[position].clone())
}

#[salsa::tracked(no_eq)]
fn checked_together(db: &dyn Db, first: File) -> Result<Vec<Checked>, Problem> {
    let members = cycle_members(db, first);
    let inferences = guarded(db, first, || infer_all(db, members, None))?;
    let conclude = |((file, start), inference): ((File, TextSize), Inference)| {
        let (module, extent) = (parse::take_module(db, file)?, extent(db, file));
        let as_seen = |range: TextRange| match TextRange::at(start, extent).contains(range.start())
        {
            true => range - start,
            false => range + extent,
        };
        guarded(db, file, || {
            check::conclude(db, file, &module, inference.into(), |checked| {
                checked.diagnostics.iter_mut().for_each(|it| move_ranges(it, as_seen));
                checked.origins.iter_mut().for_each(|range| *range = as_seen(*range));
            })
        })
    };
    layout(db, members).zip(inferences).map(conclude).collect()
}

fn move_ranges(diagnostic: &mut Diagnostic, moved: impl Fn(TextRange) -> TextRange) {
    diagnostic.range = moved(diagnostic.range);
    for related in &mut diagnostic.related {
        if let Origin::Here(range) = &mut related.origin {
            *range = moved(*range);
        }
    }
    for edit in diagnostic.fixes.iter_mut().flat_map(|fix| &mut fix.edits) {
        edit.0 = moved(edit.0);
    }
}

/// Every type in one member, with ranges as that member sees them.
pub(crate) fn infer(db: &dyn Db, file: File, members: &[File], mode: Mode) -> Inference {
    let position = members.iter().position(|&member| member == file).expect("it is a member");
    infer_all(db, members, Some((file, mode))).swap_remove(position)
}

fn infer_all(db: &dyn Db, members: &[File], focus: Option<(File, Mode)>) -> Vec<Inference> {
    let texts = focus.iter().map(|it| it.0).chain(members.iter().copied());
    let whole: Arc<str> =
        texts.flat_map(|file| [project::text(db, file), "\n"]).collect::<String>().into();
    let offset = focus.map_or(TextSize::new(0), |it| extent(db, it.0));
    let prepare = |(file, start): (File, TextSize)| {
        let focus = focus.filter(|it| it.0 == file);
        let start = if focus.is_some() { TextSize::new(0) } else { offset + start };
        let module = hir::lower(&parse::tree(db, file).placed_in(whole.clone(), start));
        let mode = focus.map_or_else(|| parse::mode(db, file, &module), |it| it.1);
        let mut found = check::imported_interfaces(db, file);
        for (import, written) in found.iter_mut().zip(imports(db, file)) {
            if let Some(peer) = members.iter().position(|&it| Some(it) == written.dependency()) {
                *import = Import::Peer(peer);
            }
        }
        (file, module, mode, file.name(db), definitions::environment_of(db, file), found)
    };
    let (prepared, poll) = (Vec::from_iter(layout(db, members).map(prepare)), || db.poll());
    let inputs = prepared.iter().map(|(file, module, mode, name, environment, imports)| {
        let id = db.modules().id(*file);
        let extra_globals = &project::config(db, *file).globals;
        infer::Input {
            module,
            id,
            name,
            mode: *mode,
            environment,
            imports,
            extra_globals,
            poll: &poll,
        }
    });
    infer::infer_cycle(&inputs.collect::<Vec<_>>())
}
