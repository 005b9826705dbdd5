//! Programs are checked, run on our VM, and lowered and run on the official VM.

mod cases;
mod formatting;
mod generate;
mod guide;
mod program;
mod random;
