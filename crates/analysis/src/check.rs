//! Checks one module, given the interfaces of those that it requires.

use diagnostics::Diagnostic;
use hir::{Mode, Module, TextRange};
use project::{File, Problem};

use crate::codes::SYNTAX_ERROR;
use crate::database::Db;
use crate::guard::guarded;
use crate::parse;
use crate::suppress::{Suppression, suppressions};

/// All that is kept of a closed file, besides its text.
pub(crate) struct Checked {
    pub(crate) mode: Mode,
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
        crate::graph::acyclic_imports(db, file);
        let diagnostics = syntax_errors(&module).collect();
        Checked { mode, diagnostics, origins: Vec::new(), suppressions: suppressions(db, file) }
    })
}

fn syntax_errors(module: &Module) -> impl Iterator<Item = Diagnostic> {
    module.errors.iter().map(|error| Diagnostic::new(&SYNTAX_ERROR, error.range, &*error.message))
}
