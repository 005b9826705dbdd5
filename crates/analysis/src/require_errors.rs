//! Says why a `require` brings no types. These messages depend on other files' names and requires,
//! so they are made when a report is asked for and not kept with the module's check.

use std::path::Path;

use diagnostics::Diagnostic;
use hir::{Block, ExprKind, Mode, Module, StmtKind};
use project::{File, InstanceError, Project, RequireError, Sourcemap, Target, closest, paths};

use crate::check::checked;
use crate::codes::{DYNAMIC_REQUIRE, EMPTY_MODULE, REQUIRE_CYCLE, UNRESOLVED_REQUIRE};
use crate::data_modules;
use crate::database::Db;
use crate::graph::cycle_of;
use crate::imports::{Import, Unresolved, imports};
use crate::likely_require::likely_request;

/// How many modules a message names at each end of a long cycle.
const CYCLE_ENDS: usize = 8;

const REGENERATE: &str = "if the project has changed, generate the sourcemap again";

pub(crate) fn require_errors(db: &dyn Db, file: File, mode: Mode) -> Vec<Diagnostic> {
    let imports = imports(db, file).iter().filter(|import| !import.is_cast);
    let mut errors = Vec::new();
    if mode == Mode::Strict {
        errors.extend(imports.clone().filter_map(|import| unresolved(db, file, import)));
        errors.extend(outside_project(db, imports.clone()));
    }
    if mode == Mode::NoCheck {
        return errors;
    }
    let cycle = cycle_of(db, file);
    let peer = |import: &Import| {
        import.dependency().filter(|&it| cycle.as_ref().is_some_and(|cycle| cycle.contains(it)))
    };
    let exports = |file| checked(db, file).as_ref().is_ok_and(|it| it.is_export_module);
    // A VM that can load a cycle also takes `export type` alone for a table of exports.
    let needs_value = imports.clone().filter(|import| !peer(import).is_some_and(exports));
    errors.extend(needs_value.filter_map(|import| empty(db, import)));
    errors.extend(imports.clone().filter_map(|import| broken_data(db, import)));
    if let Some(cycle) = &cycle {
        let (way_back, sound_way) = (cycle.ways_to(file, &|_| true), cycle.ways_to(file, &exports));
        for (import, target) in imports.filter_map(|import| Some((import, peer(import)?))) {
            if !exports(file) || sound_way(target).last() != Some(&file) {
                let way = way_back(target);
                let culprit = way.iter().rev().copied().find(|&it| !exports(it)).unwrap_or(file);
                let help = format!(
                    "only modules that use `export` in place of `return` may, and `{}` does not",
                    culprit.name(db)
                );
                errors.push(cyclic(db, file, import, &way).with_help(help));
            }
        }
    }
    errors
}

/// Whether no run of the module can give `require` a value. Broken code may just not be there yet.
pub(crate) fn returns_nothing(module: &Module) -> bool {
    module.exports.is_empty()
        && module.errors.is_empty()
        && !returns(module, &module[module.root].body)
}

fn returns(module: &Module, block: &Block) -> bool {
    let returns = |block| returns(module, block);
    block.stmts.iter().rev().any(|&stmt| match &module[stmt].kind {
        StmtKind::Return(values) => !values.is_empty(),
        StmtKind::If { arms, otherwise } => {
            arms.iter().map(|arm| &arm.1).chain(otherwise).any(returns)
        }
        StmtKind::Match { arms, otherwise, .. } => {
            arms.iter().map(|arm| &arm.1).chain(otherwise).any(returns)
        }
        // A module that only raises is meant to.
        &StmtKind::Expr(call) => {
            matches!(&module[call].kind, ExprKind::Call(call) if module[call.callee].kind == ExprKind::Global(hir::name!("error")))
                && module[module.root].body.stmts.last() == Some(&stmt)
        }
        StmtKind::Do(body)
        | StmtKind::While { body, .. }
        | StmtKind::Repeat { body, .. }
        | StmtKind::NumericFor { body, .. }
        | StmtKind::GenericFor { body, .. } => returns(body),
        _ => false,
    })
}

fn empty(db: &dyn Db, import: &Import) -> Option<Diagnostic> {
    let target = import.dependency()?;
    checked(db, target).as_ref().ok()?.returns_nothing.then(|| {
        let message = format!("`{}` returns no value, so it cannot be required", target.name(db));
        Diagnostic::new(&EMPTY_MODULE, import.range, message).with_help("end it with `return nil`")
    })
}

fn broken_data(db: &dyn Db, import: &Import) -> Option<Diagnostic> {
    let Ok(Target::DataFile(file, format)) = import.target else { return None };
    let problem = data_modules::interface(db, file, format).as_ref().err()?;
    let message = format!("cannot read {}", problem.describe(Project::get(db).root(db)));
    Some(Diagnostic::new(&UNRESOLVED_REQUIRE, import.range, message))
}

/// Says once that a file's requires go unchecked, because the project file leaves it out.
fn outside_project<'a>(
    db: &dyn Db,
    mut imports: impl Iterator<Item = &'a Import>,
) -> Option<Diagnostic> {
    let unmapped = Err(Unresolved::Failed(RequireError::Instance(InstanceError::ScriptNotMapped)));
    let first = imports.find(|import| import.target == unmapped)?;
    let map = project::sourcemap(db).as_ref().ok()?.as_ref()?;
    let (project, root) = (Project::get(db).settings(db).tree_source()?, Project::get(db).root(db));
    (map.is_from_project && map.problems.is_empty()).then(|| {
        let project = paths::display(root, project.path());
        let message = format!("`{project}` leaves this file out, so `script` leads nowhere known");
        Diagnostic::new(&infer::UNKNOWN_CHILD, first.range, message)
            .with_help("choose a project file that has it, with `--project` or in luau-check.toml")
    })
}

fn cyclic(db: &dyn Db, file: File, import: &Import, way_back: &[File]) -> Diagnostic {
    let names =
        |files: &[File]| files.iter().map(|it| it.name(db)).collect::<Vec<_>>().join(" -> ");
    let path = match way_back.len().checked_sub(2 * CYCLE_ENDS) {
        None | Some(0) => names(way_back),
        Some(hidden) => {
            let (first, last) = (&way_back[..CYCLE_ENDS], &way_back[CYCLE_ENDS + hidden..]);
            format!("{} -> ({hidden} more) -> {}", names(first), names(last))
        }
    };
    let message = format!("modules require each other in a cycle: {} -> {path}", file.name(db));
    Diagnostic::new(&REQUIRE_CYCLE, import.range, message)
}

fn unresolved(db: &dyn Db, file: File, import: &Import) -> Option<Diagnostic> {
    let error = |message: String| Diagnostic::new(&UNRESOLVED_REQUIRE, import.range, message);
    let shown = |path: &Path| paths::display(Project::get(db).root(db), path);
    let request = import.request.as_deref().unwrap_or_default();
    let map = project::sourcemap(db).as_ref().ok().and_then(Option::as_ref);
    let failure = match import.target.as_ref().err()? {
        Unresolved::Failed(_) if import.is_beyond(db) => return None,
        Unresolved::Failed(failure) => failure,
        Unresolved::Dynamic => {
            let message = "cannot tell which module this requires";
            let diagnostic = Diagnostic::new(&DYNAMIC_REQUIRE, import.range, message);
            return Some(
                diagnostic.with_help("if it varies, cast the call: `require(...) :: any`"),
            );
        }
        Unresolved::NeedsSourcemap => {
            let message = "cannot follow a Roblox instance without a project file or a sourcemap";
            return Some(
                error(message.into()).with_help("name Rojo's project file with `--project`"),
            );
        }
    };
    let diagnostic = match failure {
        RequireError::NoPrefix => {
            error(format!("the path `{request}` must start with `./`, `../` or `@`"))
        }
        RequireError::UnknownAlias { name, .. } => error(format!("unknown alias `@{name}`"))
            .with_help("aliases are defined under `aliases` in a `.luaurc`"),
        RequireError::AliasCycle(names) => {
            error(format!("aliases refer to each other in a cycle: @{}", names.join(" -> @")))
        }
        RequireError::NotFound(module) => error(format!("cannot find module `{request}`"))
            .with_help(if paths::is_luau(module) {
                "a module is named without its extension".to_owned()
            } else if module.ends_with("init") {
                "an `init` file is named by its folder".to_owned()
            } else {
                format!("there is no `{}.luau` or `.lua`, nor a folder of that name", shown(module))
            }),
        RequireError::FolderWithoutInit(folder) => error(format!(
            "`{request}` is not a module: the folder `{}` has no `init.luau`",
            shown(folder)
        )),
        RequireError::Ambiguous(first, second) => error(format!(
            "`{request}` is ambiguous: both `{}` and `{}` exist",
            shown(first),
            shown(second) + if paths::is_luau(second) { "" } else { "/" }
        )),
        RequireError::NotAModule(id) => {
            let (name, class) = (map?.full_name(*id), map?[*id].class);
            error(format!("`{name}` is a `{class}`; only a `ModuleScript` can be required"))
        }
        RequireError::Instance(failure) if import.request.is_some() => {
            no_instance(map?, *failure, error)
                .with_help("in Roblox a path names instances, not files")
        }
        RequireError::Instance(failure) => no_instance(map?, *failure, error),
    };
    let Some(likely) = likely_request(db, file, request, failure) else { return Some(diagnostic) };
    let diagnostic = diagnostic.with_label(format!("did you mean `{likely}`?"));
    let written = &project::text(db, file)[import.argument];
    if !written.contains(request) {
        return Some(diagnostic);
    }
    let edit = (import.argument, written.replacen(request, &likely, 1));
    Some(diagnostic.with_fix(format!("Require `{likely}`"), vec![edit]))
}

fn no_instance(
    map: &Sourcemap,
    failure: InstanceError,
    error: impl Fn(String) -> Diagnostic,
) -> Diagnostic {
    match failure {
        InstanceError::NoChild(parent, name) => {
            let diagnostic = error(format!("`{}` has no child `{name}`", map.full_name(parent)));
            match closest(&name, map[parent].children.iter().map(|&it| map[it].name.as_str())) {
                Some(likely) => diagnostic.with_label(format!("did you mean `{likely}`?")),
                None if map.is_from_project => diagnostic,
                None => diagnostic.with_help(REGENERATE),
            }
        }
        InstanceError::NoAncestor(start, name) => {
            error(format!("`{}` has no ancestor `{name}`", map.full_name(start)))
        }
        InstanceError::AboveRoot => {
            let root = map.full_name(Sourcemap::ROOT);
            error(format!("`{root}` is the root of the tree, so its parent is unknown"))
        }
        InstanceError::NoGame => {
            error("`game` is not in the sourcemap, whose root is not a `DataModel`".into())
        }
        InstanceError::ScriptNotMapped | InstanceError::NotAPath => {
            error("this file is not in the sourcemap, so `script` is unknown".into())
                .with_help(REGENERATE)
        }
    }
}
