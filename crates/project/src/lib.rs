//! What a project is made of: files, configuration, and where each `require` leads.
//!
//! Queries read the disk only through this crate. It does so lazily, and records each look as a
//! salsa input, so a query that found a file missing runs again once the file exists.

mod config_script;
mod configuration;
mod contents;
mod data;
mod editor_settings;
mod files;
mod folders;
mod ignores;
mod instance_tree;
mod instances;
mod json;
mod lowered;
mod luaurc;
pub mod paths;
mod problem;
mod require;
mod rojo;
mod settings;
mod sourcemap_file;
mod walk;

use std::path::PathBuf;

pub use ::line_index::{LineCol, LineIndex, WideEncoding, WideLineCol};
pub use configuration::{Config, config};
pub use contents::{MAX_FILE_SIZE, Position, line_index, read_text, source, text};
pub use data::{DataFormat, data_as_luau};
pub use diagnostics::spelling::closest;
pub use files::{File, Files, modules_in, refresh, set_overlay};
pub use folders::changes_tree;
pub use ignores::{Ignores, read_gitignore};
pub use instance_tree::{Instance, InstanceId, Sourcemap, sourcemap};
pub use instances::{InstanceError, InstanceResolver};
pub use json::parse_json;
pub use lowered::{attach_source, is_lowered, restore_source};
pub use luaurc::parse_luaurc;
pub use problem::Problem;
pub use require::{
    RequireError, Target, instance_at, module_at, module_path, resolve_instance, resolve_string,
};
pub use rojo::{find_project_file, is_project_file, mapped_paths, retarget_project, wider_project};
pub use settings::{
    IgnorePattern, Level, Platform, Rule, SETTINGS_FILE, Settings, TreeSource, parse_mode,
};
pub use walk::{SourceCount, count_sources, walk};

#[salsa::db]
pub trait Db: salsa::Database {
    fn files(&self) -> &Files;

    /// The names that the `lint` table of a configuration file may use.
    fn lint_names(&self) -> Vec<&'static str>;
}

/// What holds for every file. A database has exactly one.
#[salsa::input(singleton)]
pub struct Project {
    /// The folder to which the paths in messages are relative, with links resolved.
    #[returns(deref)]
    pub root: PathBuf,
    pub settings: Settings,
    #[default]
    pub(crate) layout: folders::Layout,
}
