//! The tree, literals and encodings. Errors and recovery are tested with the HIR, which is where a
//! user meets them.

mod encoding;
mod literals;
mod trees;
