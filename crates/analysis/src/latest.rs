//! The inference of an open file that this thread made last, for the requests that follow an edit.
//!
//! An inference cannot leave its thread, so it is no query. A check only ever leaves one here and
//! never takes one, since salsa has to see what a check reads.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use hir::{Mode, Module};
use infer::Inference;
use project::File;

use crate::database::{Db, Revision};

struct Latest {
    revision: Revision,
    file: File,
    mode: Mode,
    inference: Rc<Inference>,
    /// The file's HIR of this revision and of the one before. Salsa lets go of the older as the next
    /// edit comes in, and freeing it there would hold that edit up.
    modules: [Option<Arc<Module>>; 2],
}

thread_local! {
    static LATEST: RefCell<Option<Latest>> = const { RefCell::new(None) };
}

pub(crate) fn keep(db: &dyn Db, file: File, mode: Mode, inference: Rc<Inference>) {
    if file.is_open(db) {
        let module = crate::parse::module(db, file).ok();
        let earlier = LATEST.take().into_iter().flat_map(|it| it.modules).flatten();
        let mut earlier =
            earlier.filter(|it| !module.as_ref().is_some_and(|own| Arc::ptr_eq(own, it)));
        let modules = [module.clone(), earlier.next()];
        LATEST.set(Some(Latest { revision: db.revision(), file, mode, inference, modules }));
    }
}

pub(crate) fn find(db: &dyn Db, file: File, mode: Mode) -> Option<Rc<Inference>> {
    LATEST.with_borrow(|latest| {
        let latest = latest.as_ref()?;
        let is_current =
            (latest.file, latest.mode) == (file, mode) && latest.revision.ptr_eq(&db.revision());
        is_current.then(|| latest.inference.clone())
    })
}

/// Frees what this thread keeps for [`Snapshot::shared_inference`](crate::Snapshot::shared_inference).
pub fn forget_inference() {
    LATEST.take();
}
