//! Rojo's project files, read as Rojo's documentation describes them.

mod discover;
mod file_kinds;
mod project_file;

pub use discover::{find_project_file, is_project_file};
