//! The editor's features: a snapshot and byte offsets in, plain data out. This crate knows nothing
//! of LSP, and has one file and one entry function for each feature.
//!
//! Nothing is kept here between requests: a feature that needs types asks the snapshot for them. One
//! that searches is given the `workspace`: the files to look in.

mod actions;
mod annotation;
mod call_hierarchy;
mod calls;
mod class_outline;
mod closing;
mod colors;
mod completion;
mod definition;
mod docs;
mod folding;
mod followed_uses;
mod highlighting;
mod hover;
mod inlay_hints;
mod likely;
mod links;
mod loaders;
mod meaning;
mod members;
mod moves;
mod occurrence;
mod open_tables;
mod outline;
mod references;
mod rename;
mod render;
mod selection;
mod semantics;
mod sides;
mod signature_help;
mod symbols;
mod text;
mod ties;
mod trial;
mod untyped_uses;
mod value_flow;

pub use actions::{Action, Refactor, code_actions, code_actions_with_obstacles};
pub use call_hierarchy::{Callable, Calls, callable_at, incoming_calls, outgoing_calls};
pub use closing::close_block;
pub use colors::{Rgb, color_spellings, colors};
pub use completion::{Completion, Completions, complete};
pub use definition::{definition, definitions_by_name, type_definition};
pub use folding::{Fold, FoldKind, folds};
pub use highlighting::{Token, semantic_tokens};
pub use hir::{TextRange, TextSize};
pub use hover::{Hover, hover};
pub use inlay_hints::{Hint, HintKind, inlay_hints};
pub use links::links;
pub use moves::{hidden_from_clients, move_files, unmapped_destination};
pub use occurrence::Role;
use project::File;
pub use references::{Reference, highlights, references};
pub use rename::{prepare_rename, prepare_rename_among, rename};
pub use render::Signature;
pub use selection::selection_ranges;
pub use signature_help::{SignatureHelp, signature_help};
pub use symbols::{Symbol, document_symbols, workspace_symbols};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FileOffset {
    pub file: File,
    pub offset: TextSize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileRange {
    pub file: File,
    pub range: TextRange,
}

/// A replacement. Its lines end in `\n`, whatever the file uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub range: TextRange,
    pub text: String,
}

/// What a name stands for, as far as an icon or a colour shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Variable,
    Parameter,
    Function,
    Method,
    Field,
    Module,
    Type,
    TypeParameter,
    Record,
    Class,
    Keyword,
    Literal,
}

impl Edit {
    fn replace(range: TextRange, text: impl Into<String>) -> Edit {
        Edit { range, text: text.into() }
    }

    fn insert(offset: TextSize, text: impl Into<String>) -> Edit {
        Edit::replace(TextRange::empty(offset), text)
    }
}
