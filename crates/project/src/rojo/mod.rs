//! Rojo's project files, read as Rojo's documentation describes them.

mod build;
mod discover;
mod file_kinds;
mod models;
mod project_file;

pub(crate) use build::build;
pub use discover::{
    find_project_file, has_rival_projects, is_project_file, mapped_paths, retarget_project,
    wider_project,
};
pub(crate) use file_kinds::data_format;
