//! Checks one module, given the interfaces of those that it requires.

use std::rc::Rc;
use std::sync::Arc;

use diagnostics::{Category, Diagnostic};
use hir::{Mode, Module, TextRange};
use infer::{Import, Inference, Interface};
use project::{File, Problem, Target};

use crate::codes::SYNTAX_ERROR;
use crate::database::Db;
use crate::guard::guarded;
use crate::imports::imports;
use crate::suppress::{Suppressions, suppressions};
use crate::{cycles, data_modules, definitions, graph, latest, lints, parse, require_errors};

/// All that is kept of a closed file, besides its text.
#[derive(Clone)]
pub(crate) struct Checked {
    pub(crate) mode: Mode,
    pub(crate) interface: Arc<Interface>,
    pub(crate) returns_nothing: bool,
    pub(crate) is_export_module: bool,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// Where each `Origin::Exported` of this module is.
    pub(crate) origins: Vec<TextRange>,
    pub(crate) suppressions: Suppressions,
}

impl Checked {
    pub(crate) fn new(db: &dyn Db, file: File, module: &Module, types: infer::Checked) -> Checked {
        let infer::Checked { interface, mut diagnostics, origins } = types;
        let syntax_errors = module.errors.iter();
        diagnostics
            .extend(syntax_errors.map(|it| Diagnostic::new(&SYNTAX_ERROR, it.range, &*it.message)));
        Checked {
            mode: parse::mode(db, file, module),
            interface,
            returns_nothing: require_errors::returns_nothing(module),
            is_export_module: module.is_export_module,
            diagnostics,
            origins,
            suppressions: suppressions(db, file, module),
        }
    }
}

/// A plan must have covered the file, and the acyclic imports of its cycle must be checked.
#[salsa::tracked(no_eq)]
pub(crate) fn checked(db: &dyn Db, file: File) -> Result<Checked, Problem> {
    if let Some(loaded) = definitions::checked(db, file) {
        return loaded;
    }
    if let Some(members) = graph::members_with(db, file) {
        return cycles::checked(db, file, members);
    }
    let module = parse::take_module(db, file)?;
    guarded(db, file, || {
        #[cfg(test)]
        crate::tests::fail_if_asked(db, file);
        let mode = parse::mode(db, file, &module);
        let inference = Rc::new(infer(db, file, &module, mode));
        latest::keep(db, file, mode, inference.clone());
        conclude(db, file, &module, inference, |_| {})
    })
}

/// Adds the lints and the syntax errors. `adjust` is given the checker's own results first.
pub(crate) fn conclude(
    db: &dyn Db,
    file: File,
    module: &Module,
    inference: Rc<Inference>,
    adjust: impl FnOnce(&mut infer::Checked),
) -> Checked {
    let warnings = lints::run(db, file, module, &inference);
    let mut types = Rc::try_unwrap(inference)
        .map_or_else(|shared| shared.checked().clone(), Inference::into_checked);
    adjust(&mut types);
    let mut checked = Checked::new(db, file, module, types);
    let settings = lints::settings(db, file, module);
    checked.diagnostics.retain(|it| match it.code.category {
        Category::Lint(name) => settings.is_enabled(module, name),
        _ => true,
    });
    checked.diagnostics.extend(warnings);
    checked
}

/// Every type in the module, under the same conditions as [`checked`].
pub(crate) fn infer(db: &dyn Db, file: File, module: &Module, mode: Mode) -> Inference {
    if let Some(members) = graph::members_with(db, file) {
        return cycles::infer(db, file, members, mode);
    }
    infer_alone(db, file, module, mode)
}

/// As if the other modules of its cycle, if it has one, could not be read.
pub(crate) fn infer_alone(db: &dyn Db, file: File, module: &Module, mode: Mode) -> Inference {
    with_input(db, file, module, mode, &imported_interfaces(db, file), infer::infer_module)
}

/// For a module that is in no cycle.
pub(crate) fn with_input(
    db: &dyn Db,
    file: File,
    module: &Module,
    mode: Mode,
    imports: &[Import],
    infer: impl FnOnce(&infer::Input<'_>) -> Inference,
) -> Inference {
    let id = db.modules().id(file);
    infer(&infer::Input {
        module,
        id,
        name: &file.name(db),
        mode,
        environment: &definitions::environment_of(db, file),
        imports,
        extra_globals: &project::config(db, file).globals,
        poll: &|| db.poll(),
    })
}

/// Dependants read only this, so they are checked again only when it changes.
#[salsa::tracked]
pub(crate) fn interface(db: &dyn Db, file: File) -> Option<Arc<Interface>> {
    checked(db, file).as_ref().ok().map(|checked| checked.interface.clone())
}

pub(crate) fn imported_interfaces(db: &dyn Db, file: File) -> Vec<Import> {
    let targets = graph::acyclic_imports(db, file).iter().zip(imports(db, file));
    let import = |(target, written): (&Option<File>, &crate::Import)| {
        let found = match (*target, &written.target) {
            (Some(target), _) => interface(db, target).clone(),
            (None, &Ok(Target::DataFile(file, format))) if !written.is_cast => {
                data_modules::interface(db, file, format).clone().ok().flatten()
            }
            (None, Ok(_)) => None,
            (None, Err(_)) if written.is_beyond(db) => return Import::Beyond,
            (None, Err(_)) => return Import::Missing,
        };
        found.map_or(Import::Opaque, Import::Module)
    };
    targets.map(import).collect()
}
