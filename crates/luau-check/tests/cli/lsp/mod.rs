//! `luau-check lsp` over standard input and output. What each feature answers is tested in `ide`:
//! these are about the protocol, and about keeping up with changes.

mod diagnostics;
mod editor;
mod edits;
mod features;
mod formatting;
mod protocol;
mod random_edits;
mod rojo;
mod status;
mod workspaces;
