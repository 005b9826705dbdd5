//! The options that describe a project, which every subcommand that analyses code shares.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use project::{Platform, Problem, Settings, paths};

#[derive(clap::Args, Clone, Default)]
#[command(next_help_heading = "Project")]
pub struct ProjectOptions {
    /// The mode of files for which neither a comment nor a .luaurc sets one [default: nonstrict]
    #[arg(long, value_parser = PossibleValuesParser::new(["strict", "nonstrict", "nocheck"])
        .try_map(|mode| project::parse_mode(&mode)))]
    mode: Option<hir::Mode>,
    /// Make type errors of the warnings about code that is only looser than its types
    #[arg(long)]
    pedantic: bool,
    /// Load declarations of globals and types; may be repeated
    #[arg(long, visible_alias = "defs", value_name = "[@NAME=]PATH")]
    definitions: Vec<String>,
    /// Use this Rojo project file [default: the nearest default.project.json]
    #[arg(long, value_name = "PATH")]
    project: Option<PathBuf>,
    /// Use this Rojo sourcemap in place of a project file
    #[arg(long, value_name = "PATH")]
    sourcemap: Option<PathBuf>,
    /// Say nothing of a child that the project's tree of instances lacks
    #[arg(long)]
    no_strict_dm_types: bool,
    /// With `standard`, no project file or sourcemap is read
    #[arg(long, value_parser = PossibleValuesParser::new(["standard", "roblox"])
        .try_map(|platform| platform.parse::<Platform>()))]
    platform: Option<Platform>,
    /// Report nothing for files that match, as in a .gitignore; may be repeated
    #[arg(long, value_name = "GLOB")]
    ignore: Vec<String>,
    /// A .luaurc that applies below all others
    #[arg(long, value_name = "PATH")]
    base_luaurc: Option<PathBuf>,
    /// Report only the diagnostics that this file does not list
    #[arg(long, value_name = "PATH")]
    baseline: Option<PathBuf>,
    /// Use this file in place of the nearest luau-check.toml
    #[arg(long, value_name = "PATH")]
    config: Option<PathBuf>,
    /// Read luau-lsp's settings from this JSON file
    #[arg(long, value_name = "PATH")]
    settings: Option<PathBuf>,
    #[command(flatten)]
    _without_effect: WithoutEffect,
}

/// Accepted so that a command line written for luau-analyze or luau-lsp keeps working.
#[derive(clap::Args, Clone, Default)]
struct WithoutEffect {
    #[arg(long, hide = true)]
    solver: Option<String>,
    #[arg(long, hide = true)]
    flag: Vec<String>,
    #[arg(long, hide = true)]
    fflags: Vec<String>,
    #[arg(long, hide = true)]
    no_flags_enabled: bool,
}

impl ProjectOptions {
    /// The settings for checking the absolute `targets`, with the project file that they belong to.
    pub fn resolve(&self, cwd: &Path, targets: &[PathBuf]) -> (Settings, Vec<Problem>) {
        let (mut settings, problems) = self.written(cwd, targets);
        settings.find_project(common_ancestor(targets).unwrap_or(cwd));
        (settings, problems)
    }

    /// What `luau-check.toml` says, then `--settings`, then the command line. Lists add up;
    /// otherwise the last wins.
    pub fn written(&self, cwd: &Path, targets: &[PathBuf]) -> (Settings, Vec<Problem>) {
        let (mut settings, mut problems) = (Settings::default(), Vec::new());
        let absolute = |path: &Option<PathBuf>| path.as_ref().map(|path| paths::expand(cwd, path));
        let nearest = || common_ancestor(targets).into_iter().chain([cwd]).find_map(Settings::find);
        if let Some(path) = absolute(&self.config).or_else(nearest) {
            problems.extend(settings.read_toml(&path));
        }
        if let Some(path) = absolute(&self.settings) {
            problems.extend(settings.read_editor_settings(&path, cwd));
        }
        settings.mode = self.mode.or(settings.mode);
        settings.pedantic |= self.pedantic;
        settings.allows_unknown_children |= self.no_strict_dm_types;
        settings.platform = self.platform.or(settings.platform);
        absolute(&self.project).into_iter().for_each(|path| settings.choose_project(path));
        settings.sourcemap = absolute(&self.sourcemap).or(settings.sourcemap);
        settings.base_luaurc = absolute(&self.base_luaurc).or(settings.base_luaurc);
        settings.baseline = absolute(&self.baseline).or(settings.baseline);
        self.definitions.iter().for_each(|written| settings.add_definitions(cwd, written));
        self.ignore.iter().for_each(|glob| settings.add_ignore(cwd, &paths::typed_glob(glob)));
        (settings, problems)
    }

    /// The files named here that [`Self::resolve`] reads.
    pub fn settings_files(&self) -> impl Iterator<Item = &PathBuf> {
        self.config.iter().chain(&self.settings)
    }
}

/// The real path of the current folder.
pub fn current_folder() -> Result<PathBuf, String> {
    let cwd =
        std::env::current_dir().map_err(|error| format!("cannot use the current folder: {error}"));
    cwd.map(|cwd| paths::real(&cwd))
}

fn common_ancestor(targets: &[PathBuf]) -> Option<&Path> {
    targets
        .first()?
        .ancestors()
        .find(|ancestor| targets.iter().all(|target| target.starts_with(ancestor)))
}
