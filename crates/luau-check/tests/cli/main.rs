//! The binary, run as a user runs it: files in a scratch folder, a command line, and a transcript.

mod arguments;
mod baseline;
#[cfg(unix)]
mod ci_guide;
mod configuration;
mod coverage;
mod definitions;
mod dependencies;
mod encodings;
mod explain;
mod fmt;
mod formats;
mod lower;
mod lsp;
mod released;
mod requires;
mod roblox;
mod roblox_api;
mod rojo;
mod rules;
mod run;
mod sarif;
mod scale;
mod schemas;
mod settings;
mod sourcemap;
mod support;
mod suppression;
mod walking;
mod watch;
mod workflow_commands;
