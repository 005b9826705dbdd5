//! Turns the `setmetatable` idiom into a record:
//!
//! ```text
//! local Point = {}                           record Point = { x: number }
//! Point.__index = Point                 =>
//! ... setmetatable({ x = x }, Point)         ... Point { x = x }
//! ```
//!
//! A table allows much that a record raises on, so `uses` follows the class and its instances through
//! the workspace. The result is then checked, and written with fewer types if that finds an error.

mod class;
mod copies;
mod fields;
mod hand_overs;
mod instances;
mod kind_tests;
mod shape;
mod uses;
mod writer;

use analysis::Snapshot;
use class::Class;
use hir::TextRange;
use project::File;
use writer::{Typing, Writer};

use super::{Action, Refactor};
use crate::Edit;
use crate::semantics::Semantics;
use crate::trial::{Trial, position};

/// The use that prevents a conversion, as a sentence.
struct Obstacle(String);

impl Obstacle {
    fn at(sema: &Semantics<'_>, range: TextRange, why: &str) -> Obstacle {
        Obstacle::in_file(sema.snapshot, sema.file, range, why)
    }

    fn in_file(snapshot: &Snapshot, file: File, range: TextRange, why: &str) -> Obstacle {
        Obstacle(format!("{} {why}", position(snapshot, file, range.start())))
    }
}

pub fn action(sema: &Semantics<'_>, workspace: &[File], range: TextRange) -> Option<Action> {
    let class = Class::at(&sema.module, range).filter(|_| sema.module.errors.is_empty())?;
    let title = format!("Convert `{}` to a record", sema.module[class.local].ident.name);
    let action = Action::refactor(Refactor::Rewrite, title, Vec::new());
    Some(match convert(sema, workspace, &class) {
        Ok(edits) => {
            let (own, elsewhere): (Vec<_>, _) = edits.into_iter().partition(|it| it.0 == sema.file);
            Action { edits: own.into_iter().map(|it| it.1).collect(), elsewhere, ..action }
        }
        Err(Obstacle(why)) => Action { obstacle: Some(why), ..action },
    })
}

fn convert(
    sema: &Semantics<'_>,
    workspace: &[File],
    class: &Class,
) -> Result<Vec<(File, Edit)>, Obstacle> {
    let constructions = class.constructions(sema)?;
    let survey = uses::survey(sema, workspace, class, &constructions)?;
    let is_foreign = |it: &&(File, Edit)| it.0 != sema.file && !workspace.contains(&it.0);
    if let Some((file, edit)) = survey.edits.iter().find(is_foreign) {
        let why = "would have to change, but is not among the workspace's own files";
        return Err(Obstacle::in_file(sema.snapshot, *file, edit.range, why));
    }
    let (mut trial, mut error) = (Trial::new(sema.snapshot, workspace), String::new());
    for typing in [Typing::Inferred, Typing::Written, Typing::Untyped] {
        let writer = Writer {
            sema,
            class,
            fields: &survey.fields,
            defaults: &survey.defaults,
            is_frozen: survey.is_frozen,
            typing,
        };
        let own = writer.edits(&constructions).into_iter().map(|edit| (sema.file, edit));
        let edits: Vec<_> = own.chain(survey.edits.iter().cloned()).collect();
        match trial.new_error(&edits) {
            Some(found) => error = found,
            None => return Ok(edits),
        }
    }
    Err(Obstacle(format!("it would add an error at {error}")))
}
