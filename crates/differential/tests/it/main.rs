//! Programs are checked, run on our VM, and lowered and run on the official VM.

mod cases;
mod formatting;
mod generate;
mod guide;
mod patterns;
mod plain;
mod program;
mod random;
mod shipping;
mod solvers;
