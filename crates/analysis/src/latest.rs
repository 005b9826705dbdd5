//! The inference of an open file that this thread made last, for the requests that follow an edit.
//!
//! An inference cannot leave its thread, so it is no query. A check only ever leaves one here and
//! never takes one, since salsa has to see what a check reads.

use std::cell::RefCell;
use std::rc::Rc;

use hir::Mode;
use infer::Inference;
use project::File;

use crate::database::{Db, Revision};

struct Latest {
    revision: Revision,
    file: File,
    mode: Mode,
    inference: Rc<Inference>,
}

thread_local! {
    static LATEST: RefCell<Option<Latest>> = const { RefCell::new(None) };
}

pub(crate) fn keep(db: &dyn Db, file: File, mode: Mode, inference: Rc<Inference>) {
    if file.is_open(db) {
        LATEST.set(Some(Latest { revision: db.revision(), file, mode, inference }));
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
