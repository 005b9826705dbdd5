//! What inference keeps while it runs: for the whole module, and for one function's body.

pub mod body;
pub mod context;
pub mod field_names;
pub mod outline;
pub mod reread;
pub mod tasks;
