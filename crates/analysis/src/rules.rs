//! How severe each kind of diagnostic is, given the settings.

use diagnostics::{Category, Code};
use project::{Config, Level, Problem, Project, Rule, Settings, closest};

use crate::Severity;
use crate::database::Db;

/// The severity of `code`, and its kind in the one-line formats. `None` if it is turned off.
///
/// Those formats show no severity, and their readers take `TypeError` for an error. So a rule that
/// moves a code across that line changes its kind too.
pub(crate) fn judge(
    settings: &Settings,
    config: &Config,
    code: &Code,
) -> Option<(Severity, &'static str)> {
    if settings.allows_unknown_children && std::ptr::eq(code, &infer::UNKNOWN_CHILD) {
        return None;
    }
    let error_if = |is_error| if is_error { Severity::Error } else { Severity::Warning };
    Some(match (code.category, level(settings, code)) {
        (Category::Syntax, _) => (Severity::Error, code.kind()),
        (_, Some(Level::Off)) => return None,
        (Category::Lint(name), None) => (error_if(config.lint_errors), name),
        (Category::Lint(name), Some(level)) => (error_if(level == Level::Error), name),
        (_, Some(Level::Error)) => (Severity::Error, "TypeError"),
        (Category::Type, Some(Level::Warn)) => (Severity::Warning, "TypeWarning"),
        (Category::Loose { .. }, None) if settings.pedantic => {
            (error_if(config.type_errors), "TypeError")
        }
        (Category::Loose { kind, .. }, _) => (Severity::Warning, kind),
        (Category::Type, None) => (error_if(config.type_errors), "TypeError"),
    })
}

/// A rule for the code itself wins over one for a lint's name, which several codes may share.
fn level(settings: &Settings, code: &Code) -> Option<Level> {
    let rule = |name| settings.rules.iter().find(|rule| rule.code == name);
    code.names().find_map(rule).map(|rule| rule.level)
}

/// The Luau names of the lints that a rule asks for, whatever a `.luaurc` says of them.
pub(crate) fn wanted_lints(settings: &Settings) -> Vec<&'static str> {
    if settings.rules.is_empty() {
        return Vec::new();
    }
    let lints = crate::codes().filter(|code| matches!(code.category, Category::Lint(_)));
    let wanted = lints.filter(|code| level(settings, code).is_some_and(|it| it != Level::Off));
    wanted.map(Code::kind).collect()
}

pub(crate) fn problems(db: &dyn Db) -> impl Iterator<Item = Problem> {
    Project::get(db).settings(db).rules.iter().filter_map(|rule| {
        Some(Problem { position: Some(rule.position), ..Problem::new(&rule.path, fault(rule)?) })
    })
}

fn fault(rule: &Rule) -> Option<String> {
    match crate::codes().find(|code| code.is_named(&rule.code)) {
        Some(code) => (code.category == Category::Syntax && rule.level != Level::Error)
            .then(|| format!("`{}` is always an error: the file does not compile", code.name)),
        None => Some(unknown_code(&rule.code)),
    }
}

/// Says that no diagnostic has this code, and what may have been meant.
pub fn unknown_code(written: &str) -> String {
    match closest(written, crate::codes().flat_map(Code::names)) {
        Some(likely) => format!("unknown code `{written}`; did you mean `{likely}`?"),
        None => format!("unknown code `{written}`; `luau-check explain` lists them all"),
    }
}
