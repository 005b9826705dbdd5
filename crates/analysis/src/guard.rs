//! Keeps a bug that one file triggers from ending the check of the others.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use project::{File, Problem};

use crate::database::Db;

/// Runs `work` on `file`, turning a panic into a problem. Cancellation unwinds through it.
pub(crate) fn guarded<T>(db: &dyn Db, file: File, work: impl FnOnce() -> T) -> Result<T, Problem> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        if payload.is::<salsa::Cancelled>() {
            resume_unwind(payload);
        }
        let literal = payload.downcast_ref::<&str>().copied();
        let cause = literal.or(payload.downcast_ref::<String>().map(String::as_str));
        let message = format!(
            "internal error: {}; this is a bug in luau-check, and the file was not checked",
            cause.unwrap_or("a panic")
        );
        Problem::new(file.path(db), message)
    })
}
