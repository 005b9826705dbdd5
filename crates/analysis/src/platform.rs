//! Which host's API the code sees, and what to tell a user whose code needs another.

use hir::name;
use infer::Environment;
use project::{File, Platform, Project};

use crate::database::Db;
use crate::{Finding, Report, definitions, parse};

/// Where the types of Roblox come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RobloxApi {
    BuiltIn,
    Declared(File),
}

/// One cure for what would otherwise be a great many diagnostics.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hint {
    NoRojoProject,
    StandardPlatform,
    NoLuneAlias,
    SeveralProjects,
}

impl Hint {
    pub fn message(self) -> &'static str {
        match self {
            Hint::NoRojoProject => {
                "this looks like Roblox code, but no Rojo project file was found: name one with \
                 `project` in luau-check.toml, or set `platform = \"roblox\"` there"
            }
            Hint::StandardPlatform => {
                "this looks like Roblox code, but the platform is set to `standard`: change it to \
                 `roblox`"
            }
            Hint::SeveralProjects => {
                "there are several Rojo project files and no default one, so requires of instances \
                 are not followed: name one with `--project`, or with `project` in luau-check.toml"
            }
            Hint::NoLuneAlias => {
                "this looks like Lune code: run `lune setup`, which installs the types of `@lune` \
                 and names them in .luaurc"
            }
        }
    }
}

#[salsa::tracked(returns(copy))]
pub(crate) fn declares_instance(db: &dyn Db, file: File) -> bool {
    let module = parse::module(db, file);
    module.is_ok_and(|it| it.type_defs.values().any(|def| def.ident.name == name!("Instance")))
}

pub(crate) fn roblox_api(db: &dyn Db) -> Option<RobloxApi> {
    let settings = Project::get(db).settings(db);
    let declaring = definitions::files(db).iter().find(|&&file| declares_instance(db, file));
    let is_wanted = settings.platform == Some(Platform::Roblox)
        || settings.tree_source().is_some()
        || settings.lacks_choice_of_project();
    declaring.copied().map(RobloxApi::Declared).or(is_wanted.then_some(RobloxApi::BuiltIn))
}

/// What the definition files are loaded on top of.
pub(crate) fn built_in_environment(db: &dyn Db) -> Environment {
    match roblox_api(db) {
        Some(RobloxApi::BuiltIn) => Environment::roblox(),
        _ => Environment::standard(),
    }
}

/// Each at most once.
pub(crate) fn hints(db: &dyn Db, report: &Report) -> Vec<Hint> {
    let for_roblox = match Project::get(db).settings(db).platform {
        _ if roblox_api(db).is_some() => None,
        Some(Platform::Standard) => Some(Hint::StandardPlatform),
        _ => Some(Hint::NoRojoProject),
    };
    let hint = |file: File, Finding { diagnostic, .. }: &Finding| {
        let text = || project::text(db, file).get(std::ops::Range::from(diagnostic.range));
        match diagnostic.code.name {
            "unknown-global" | "undeclared-global" => {
                for_roblox.filter(|_| matches!(text(), Some("game" | "script" | "workspace")))
            }
            "unresolved-require" => {
                let has_alias = || project::config(db, file).alias_names().any(|it| it == "lune");
                (text()?.contains("@lune/") && !has_alias()).then_some(Hint::NoLuneAlias)
            }
            _ => None,
        }
    };
    let found =
        report.files.iter().flat_map(|it| it.findings.iter().map(|found| hint(it.file, found)));
    let mut hints: Vec<_> = found.flatten().collect();
    let lacks_choice = Project::get(db).settings(db).lacks_choice_of_project();
    hints.extend(lacks_choice.then_some(Hint::SeveralProjects));
    hints.sort();
    hints.dedup();
    hints
}
