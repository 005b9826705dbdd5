//! Makes edits all over a folder of real code, one at a time, and checks that none adds an error:
//!
//! ```sh
//! SWEEP=FOLDER SWEEP_EDITS=200 cargo test -p luau-check-ide sweep -- --ignored --nocapture
//! ```

use std::collections::BTreeMap;
use std::path::Path;

use analysis::{Analysis, Severity, Snapshot};
use hir::{ExprKind, Module};
use ide::{Edit, FileOffset, TextRange};
use project::{File, Settings};

use crate::fixture::edited;
use crate::large_modules::items;

/// The edits, or why there are none.
type Outcome = Result<Vec<(File, Edit)>, String>;

fn errors(snapshot: &Snapshot, files: &[File]) -> Vec<String> {
    let findings =
        files.iter().flat_map(|&it| snapshot.check_file(it).ok()).flat_map(|it| it.findings);
    findings.filter(|it| it.severity == Severity::Error).map(|it| it.diagnostic.message).collect()
}

/// A refusal without its places and names.
fn reason(why: &str) -> String {
    let head = why.split(": ").next().unwrap_or(why).split(' ').filter(|it| !it.contains(".lua"));
    head.map(|it| if it.starts_with('`') { "_" } else { it }).collect::<Vec<_>>().join(" ")
}

fn open_folder() -> (Analysis, Vec<File>) {
    let folder = std::env::var("SWEEP").expect("SWEEP names a folder");
    let (root, mut settings) = (project::paths::real(Path::new(&folder)), Settings::default());
    settings.find_project(&root);
    let analysis = Analysis::new(&root, settings);
    let files = analysis.snapshot().files_in(&root);
    (analysis, files)
}

fn edit_count() -> usize {
    std::env::var("SWEEP_EDITS").map_or(200, |it| it.parse().unwrap())
}

/// Tries `edit` at evenly spaced ones of the `places`.
fn sweep(
    places: fn(&Module) -> Vec<TextRange>,
    edit: fn(&Snapshot, &[File], File, TextRange) -> Outcome,
) {
    let ((mut analysis, files), count) = (open_folder(), edit_count());
    let modules = files.iter().filter_map(|&it| Some((it, analysis.snapshot().module(it).ok()?)));
    let all: Vec<_> =
        modules.flat_map(|(file, it)| places(&it).into_iter().map(move |at| (file, at))).collect();
    let (count, mut tally) = (all.len().min(count), BTreeMap::<_, usize>::new());
    let mut reasons = BTreeMap::<_, usize>::new();
    for (file, range) in (0..count).map(|it| all[it * all.len() / count]) {
        let snapshot = analysis.snapshot();
        let line = snapshot.line_index(file).line_col(range.start()).line + 1;
        let place = format!("{}:{line}", file.name(snapshot.db()));
        let edits = match edit(&snapshot, &files, file, range) {
            Ok(edits) => edits,
            Err(why) => {
                println!("{place}: refused: {why}");
                *tally.entry("refused").or_default() += 1;
                *reasons.entry(reason(&why)).or_default() += 1;
                continue;
            }
        };
        let mut texts = rustc_hash::FxHashMap::<File, Vec<Edit>>::default();
        edits.into_iter().for_each(|(file, edit)| texts.entry(file).or_default().push(edit));
        let texts = texts.into_iter().map(|(it, edits)| (it, edited(snapshot.text(it), edits)));
        let (changed, texts): (Vec<_>, Vec<_>) = texts.unzip();
        let affected = [snapshot.dependants(&changed, &files), changed.clone()].concat();
        let before = errors(&snapshot, &affected);
        drop(snapshot);
        changed.iter().zip(&texts).for_each(|(&it, text)| analysis.set_overlay(it, Some(text)));
        let after = errors(&analysis.snapshot(), &affected);
        let is_worse = after.len() > before.len();
        if is_worse {
            println!("{place}: added: {:?}", after.iter().find(|it| !before.contains(it)));
        }
        *tally.entry(if is_worse { "added an error" } else { "made" }).or_default() += 1;
        changed.iter().for_each(|&it| analysis.set_overlay(it, None));
    }
    reasons.iter().for_each(|(reason, count)| println!("{count:4} {reason}"));
    println!("of {} places: {tally:?}", all.len());
    assert!(tally.contains_key("made") && !tally.contains_key("added an error"));
}

fn action(
    title: &str,
    snapshot: &Snapshot,
    files: &[File],
    file: File,
    range: TextRange,
) -> Outcome {
    let actions = ide::code_actions_with_obstacles(snapshot, files, file, range);
    let action = actions.into_iter().find(|it| it.title.starts_with(title)).ok_or("not offered")?;
    let edits = action.edits.into_iter().map(|it| (file, it)).chain(action.elsewhere);
    action.obstacle.map_or(Ok(edits.collect()), Err)
}

#[test]
#[ignore = "needs a folder"]
fn rename() {
    let places = |module: &Module| {
        let functions = module.functions.values().filter_map(|it| it.name);
        let members = module.exprs.values().filter_map(|expr| match &expr.kind {
            ExprKind::Field { base, field }
                if !matches!(module[*base].kind, ExprKind::Global(_)) =>
            {
                Some(*field)
            }
            ExprKind::Call(call) => call.method,
            _ => None,
        });
        functions.chain(members).map(|it| it.range).collect()
    };
    sweep(places, |snapshot, files, file, range| {
        ide::rename(snapshot, files, FileOffset { file, offset: range.start() }, "renamedBySweep")
    });
}

#[test]
#[ignore = "needs a folder"]
fn annotate() {
    let places = |module: &Module| {
        let locals = module.locals.values().filter(|it| it.annotation.is_none());
        let functions = module.functions.values().filter(|it| it.returns.is_none());
        let ranges = locals.map(|it| it.ident.range).chain(functions.map(|it| it.params_range));
        ranges.map(|it| TextRange::empty(it.start())).collect()
    };
    sweep(places, |snapshot, files, file, range| action("Annotate", snapshot, files, file, range));
}

#[test]
#[ignore = "needs a folder"]
fn convert_to_record() {
    let places = |module: &Module| {
        let stmts = module[module.root].body.stmts.iter().map(|&it| &module[it]);
        let classes = stmts.filter(|stmt| {
            let hir::StmtKind::Assign { targets, values } = &stmt.kind else { return false };
            matches!(module[targets[0]].kind, ExprKind::Field { base, field }
                if &*field.name == "__index" && module[base].kind == module[values[0]].kind)
        });
        classes.map(|it| TextRange::empty(it.range.start())).collect()
    };
    sweep(places, |snapshot, files, file, range| action("Convert", snapshot, files, file, range));
}

#[test]
#[ignore = "needs a folder"]
fn skipping_bodies_changes_no_completion() {
    let (mut analysis, files) = open_folder();
    let (mut skipped, mut differences) = (0, 0);
    for &file in &files {
        let Ok(module) = analysis.snapshot().module(file) else { continue };
        if module.exprs.len() < 4000 {
            continue;
        }
        let ends = module.exprs.values().map(|it| FileOffset { file, offset: it.range.end() });
        for at in ends.step_by(module.exprs.len() / edit_count() + 1) {
            analysis.refresh(&[]);
            let snapshot = analysis.snapshot();
            let first = items(&snapshot, &[], at);
            if snapshot.excerpt_around(file, hir::Mode::Strict, at.offset).is_none() {
                continue;
            }
            skipped += 1;
            let second = items(&snapshot, &[], at);
            if first != second {
                let odd = first.iter().zip(&second).find(|it| it.0 != it.1);
                println!("{} at {:?}: {odd:?}", file.name(snapshot.db()), at.offset);
                differences += 1;
            }
        }
    }
    println!("of {skipped} places where bodies were skipped, {differences} differ");
    assert!(skipped > 0 && differences == 0);
}
