//! Makes Roblox's API from the npm package `@rbxts/types` and the reflection database.

mod api;
mod compare;
mod corrections;
mod package;
mod read;
mod reflection;
mod summaries;
mod translate;

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Parser;

use crate::package::Package;

#[derive(Parser)]
enum Task {
    /// Write the declarations that the binary includes
    Declarations { package: PathBuf, date: String, out: PathBuf },
    /// Write the summaries that the VS Code extension includes
    Summaries { package: PathBuf, out: PathBuf },
    /// Compare the built-in API with a definition file
    Compare { definitions: PathBuf },
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Declarations { package, date, out } => {
            let package = Package::open(&package)?;
            let mut api = read::api(&package)?;
            reflection::apply(&mut api);
            corrections::apply(&mut api)?;
            Ok(fs::write(out, api.declarations(&package.version, &date))?)
        }
        Task::Summaries { package, out } => {
            Ok(fs::write(out, summaries::json(&Package::open(&package)?).to_string())?)
        }
        Task::Compare { definitions } => {
            let text = fs::read_to_string(&definitions);
            compare::report(
                &text.with_context(|| format!("cannot read {}", definitions.display()))?,
            )
        }
    }
}
