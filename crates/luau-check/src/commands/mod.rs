//! One file for each subcommand, with its `Args` and its `run`.

pub mod check;
pub mod completions;
pub mod explain;
pub mod fmt;
pub mod lower;
pub mod lsp;
pub mod run;
