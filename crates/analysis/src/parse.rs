//! A file's HIR.
//!
//! Trees and HIR are many times the size of their text, so only open files keep them. A closed file
//! never stores its tree, and holds its HIR just from when its requires are read until it is checked.

use std::sync::{Arc, Mutex};

use hir::{Mode, Module};
use project::{File, Problem};

use crate::database::{Db, lock};
use crate::guard::guarded;

pub(crate) struct Parsed {
    tree: Option<Arc<syntax::Parse>>,
    module: Mutex<Option<Arc<Module>>>,
}

#[salsa::tracked(no_eq)]
fn parsed(db: &dyn Db, file: File) -> Result<Parsed, Problem> {
    let text = project::source(db, file).as_ref().map_err(Problem::clone)?;
    guarded(db, file, || {
        let tree = syntax::parse(text);
        let module = Mutex::new(Some(Arc::new(hir::lower(&tree))));
        Parsed { tree: file.is_open(db).then(|| Arc::new(tree)), module }
    })
}

pub(crate) fn tree(db: &dyn Db, file: File) -> Arc<syntax::Parse> {
    let kept = parsed(db, file).as_ref().ok().and_then(|parsed| parsed.tree.clone());
    kept.unwrap_or_else(|| Arc::new(syntax::parse(project::text(db, file))))
}

pub(crate) fn module(db: &dyn Db, file: File) -> Result<Arc<Module>, Problem> {
    let kept = lock(&parsed(db, file).as_ref().map_err(Problem::clone)?.module).clone();
    Ok(kept.unwrap_or_else(|| Arc::new(hir::lower(&tree(db, file)))))
}

/// Like [`module`], for the last reader.
pub(crate) fn take_module(db: &dyn Db, file: File) -> Result<Arc<Module>, Problem> {
    let module = module(db, file)?;
    if let Ok(Parsed { tree: None, module }) = parsed(db, file) {
        lock(module).take();
    }
    Ok(module)
}

pub(crate) fn mode(db: &dyn Db, file: File, module: &Module) -> Mode {
    module.mode.unwrap_or(project::config(db, file).mode)
}
