//! Runs a user's `type function` on the VM, with the `types` library.
//!
//! Each application gets a VM of its own, so its result depends on nothing but its arguments. The
//! script works on a graph of its own rather than on the checker's types, which never change:
//! `read` fills the graph in as the script looks at it, and `write` turns the result back.

mod budget;
mod graph;
mod library;
mod read;
mod run;
mod scope;
mod write;

pub use run::evaluate;

/// The standard globals that a type function can use, besides `types`.
pub const GLOBALS: [&str; 26] = [
    "assert",
    "bit32",
    "buffer",
    "error",
    "getmetatable",
    "ipairs",
    "math",
    "next",
    "pairs",
    "pcall",
    "print",
    "rawequal",
    "rawget",
    "rawlen",
    "rawset",
    "select",
    "setmetatable",
    "string",
    "table",
    "tonumber",
    "tostring",
    "type",
    "typeof",
    "unpack",
    "utf8",
    "xpcall",
];

/// The declarations of `types` and `type`, which a type function's body is checked against.
pub const DECLARATIONS: &str = include_str!("library/types.d.luau");

/// An error is the message to raise in the script.
type Result<T> = std::result::Result<T, String>;
