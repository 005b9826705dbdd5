//! The VM through its public API: Luau source in, printed text out.

mod api;
mod cases;
mod declarations;
mod host_code;
mod hot_code;
mod limits;
mod native_stack;
mod records;
mod support;
