//! Running other programs, and installing those that a fresh machine lacks.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// For what depends on a download.
const ATTEMPTS: usize = 3;

pub const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

pub fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(status.success(), "{command:?} ended with {status}");
    Ok(())
}

/// Says each failure but the last, which it returns.
pub fn with_retries(mut attempt: impl FnMut() -> Result<()>) -> Result<()> {
    for _ in 1..ATTEMPTS {
        match attempt() {
            Ok(()) => return Ok(()),
            Err(error) => eprintln!("{error:#}; trying again"),
        }
    }
    attempt()
}

pub fn npm(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(NPM);
    command.current_dir(folder).args(arguments);
    command
}

/// Installs a folder's locked packages and then calls `finish`, unless that was done for this lock.
pub fn install_packages(folder: &Path, finish: impl Fn() -> Result<()>) -> Result<()> {
    let (lock, stamp) =
        (fs::read(folder.join("package-lock.json"))?, folder.join("node_modules/.installed"));
    if fs::read(&stamp).ok().as_ref() != Some(&lock) {
        program(NPM, &["nodejs", "npm"])?;
        with_retries(|| {
            run(&mut npm(folder, &["ci", "--loglevel=error"])).and_then(|()| finish())
        })?;
        fs::write(stamp, lock)?;
    }
    Ok(())
}

/// A program on the `PATH`. If there is none, these Debian packages are installed for it.
pub fn program(name: &str, packages: &[&str]) -> Result<PathBuf> {
    let find = || {
        let folders = std::env::var_os("PATH").unwrap_or_default();
        std::env::split_paths(&folders).map(|it| it.join(name)).find(|it| it.is_file())
    };
    let missing = || format!("`{name}` is needed: install it, or run this as root on Debian");
    if find().is_none() {
        let apt = |arguments: &[&str]| {
            let mut command = Command::new("apt-get");
            run(command.env("DEBIAN_FRONTEND", "noninteractive").arg("-qq").args(arguments))
        };
        let install = [&["install", "--yes", "--no-install-recommends"], packages].concat();
        with_retries(|| apt(&["update"]).and_then(|()| apt(&install))).with_context(missing)?;
    }
    find().with_context(missing)
}

/// An empty folder at `path`, whatever was there.
pub fn fresh_folder(path: PathBuf) -> Result<PathBuf> {
    if path.exists() {
        fs::remove_dir_all(&path)?;
    }
    fs::create_dir_all(&path)?;
    Ok(path)
}
