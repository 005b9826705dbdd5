//! `cargo xtask dist`: the release archive, and the VS Code extension with the server inside. Both
//! are for this machine's platform.

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::tools::{self, fresh_folder, npm};

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(clap::Args)]
pub struct Args {
    /// The binary to package [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    bin: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let binary = crate::binary(args.bin.as_deref())?;
    let out = fresh_folder(crate::target_folder().join("dist"))?;
    for built in [archive(&binary, &out)?, extension(&binary, &out)?] {
        println!("{}", built.display());
    }
    Ok(())
}

/// As VS Code names it.
fn platform() -> String {
    let os = match OS {
        "macos" => "darwin",
        "windows" => "win32",
        other => other,
    };
    let arch = match ARCH {
        "x86_64" => "x64",
        "aarch64" => "arm64",
        other => other,
    };
    format!("{os}-{arch}")
}

fn release_name() -> String {
    format!("luau-check-{VERSION}-{}", platform())
}

fn archive(binary: &Path, out: &Path) -> Result<PathBuf> {
    let (name, repository) = (release_name(), crate::repository());
    let contents = fresh_folder(out.join(&name))?;
    fs::copy(binary, contents.join(format!("luau-check{EXE_SUFFIX}")))?;
    for file in ["LICENSE", "README.md"] {
        fs::copy(repository.join(file), contents.join(file))?;
    }
    crate::bench::copy_tree(&repository.join("docs"), &contents.join("docs"))?;
    let archive = format!("{name}.{}", if cfg!(windows) { "zip" } else { "tar.gz" });
    tools::run(Command::new("tar").current_dir(out).args(["-a", "-cf", &archive, &name]))?;
    fs::remove_dir_all(contents)?;
    Ok(out.join(archive))
}

pub fn extension_folder() -> PathBuf {
    crate::repository().join("editors/vscode")
}

/// Builds the .vsix in `out`.
pub fn extension(binary: &Path, out: &Path) -> Result<PathBuf> {
    let folder = extension_folder();
    tools::install_packages(&folder, || Ok(()))?;
    fs::copy(binary, fresh_folder(folder.join("server"))?.join(format!("luau-check{EXE_SUFFIX}")))?;
    crate::roblox_api::write_summaries(&folder.join("server/roblox-docs.json"))?;
    fs::copy(crate::repository().join("LICENSE"), folder.join("LICENSE"))?;
    let vsix = out.join(format!("{}.vsix", release_name()));
    let mut package = npm(&folder, &["run", "--silent", "package", "--", "--target", &platform()]);
    // With the server's version, whatever package.json says.
    tools::run(package.args([VERSION, "--no-update-package-json", "--out"]).arg(&vsix))?;
    Ok(vsix)
}
