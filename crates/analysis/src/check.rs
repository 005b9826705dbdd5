//! Checks one module, given the interfaces of those that it requires.

use std::sync::Arc;

use diagnostics::Diagnostic;
use hir::{Mode, Module, TextRange};
use infer::{Environment, Import, Interface};
use project::{File, Problem};

use crate::codes::SYNTAX_ERROR;
use crate::database::Db;
use crate::guard::guarded;
use crate::imports::imports;
use crate::parse;
use crate::suppress::{Suppression, suppressions};

/// All that is kept of a closed file, besides its text.
pub(crate) struct Checked {
    pub(crate) mode: Mode,
    pub(crate) interface: Arc<Interface>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// Where each `Origin::Exported` of this module is.
    pub(crate) origins: Vec<TextRange>,
    pub(crate) suppressions: Vec<Suppression>,
}

/// A plan must have covered the file, and its acyclic imports must be checked.
#[salsa::tracked(no_eq)]
pub(crate) fn checked(db: &dyn Db, file: File) -> Result<Checked, Problem> {
    let module = parse::take_module(db, file)?;
    guarded(db, file, || {
        #[cfg(test)]
        crate::tests::fail_if_asked(db, file);
        let mode = parse::mode(db, file, &module);
        let id = db.modules().id(file);
        let input = infer::Input {
            module: &module,
            id,
            name: &file.name(db),
            mode,
            environment: &Environment::standard(),
            imports: &imported_interfaces(db, file),
            extra_globals: &[],
            poll: &|| db.unwind_if_revision_cancelled(),
        };
        let infer::Checked { interface, mut diagnostics, origins } = infer::check_module(&input);
        diagnostics.extend(syntax_errors(&module));
        Checked { mode, interface, diagnostics, origins, suppressions: suppressions(db, file) }
    })
}

/// Dependants read only this, so they are checked again only when it changes.
#[salsa::tracked]
pub(crate) fn interface(db: &dyn Db, file: File) -> Option<Arc<Interface>> {
    checked(db, file).as_ref().ok().map(|checked| checked.interface.clone())
}

fn imported_interfaces(db: &dyn Db, file: File) -> Vec<Import> {
    let targets = crate::graph::acyclic_imports(db, file).iter().zip(imports(db, file));
    let import = |(target, written): (&Option<File>, &crate::Import)| match target {
        Some(target) => interface(db, *target).clone().map_or(Import::Opaque, Import::Module),
        None if written.target.is_err() => Import::Missing,
        None => Import::Opaque,
    };
    targets.map(import).collect()
}

fn syntax_errors(module: &Module) -> impl Iterator<Item = Diagnostic> {
    module.errors.iter().map(|error| Diagnostic::new(&SYNTAX_ERROR, error.range, &*error.message))
}
