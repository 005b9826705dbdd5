//! What Rojo makes of a file, going by its name or by a project's `syncRules`.

use std::path::Path;

use super::project_file::SyncRule;
use crate::DataFormat;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Module,
    ServerScript,
    /// A `LocalScript`, or a `Script` where the project does not emit legacy scripts.
    ClientScript,
    LocalScript,
    Data(DataFormat),
    Csv,
    Text,
    JsonModel,
    BinaryModel,
    XmlModel,
    Project,
    Ignored,
}

/// What `use` may say in a sync rule.
pub(super) const USES: [(&str, Kind); 18] = [
    ("moduleScript", Kind::Module),
    ("serverScript", Kind::ServerScript),
    ("clientScript", Kind::ClientScript),
    ("pluginScript", Kind::ServerScript),
    ("legacyServerScript", Kind::ServerScript),
    ("legacyClientScript", Kind::LocalScript),
    ("runContextServerScript", Kind::ServerScript),
    ("runContextClientScript", Kind::ServerScript),
    ("json", Kind::Data(DataFormat::Json)),
    ("toml", Kind::Data(DataFormat::Toml)),
    ("yaml", Kind::Data(DataFormat::Yaml)),
    ("csv", Kind::Csv),
    ("text", Kind::Text),
    ("jsonModel", Kind::JsonModel),
    ("rbxm", Kind::BinaryModel),
    ("rbxmx", Kind::XmlModel),
    ("project", Kind::Project),
    ("ignore", Kind::Ignored),
];

/// The first that a name ends in counts.
const ENDINGS: [(&str, Kind); 23] = [
    (".server.luau", Kind::ServerScript),
    (".server.lua", Kind::ServerScript),
    (".client.luau", Kind::ClientScript),
    (".client.lua", Kind::ClientScript),
    (".plugin.luau", Kind::ServerScript),
    (".plugin.lua", Kind::ServerScript),
    (".luau", Kind::Module),
    (".lua", Kind::Module),
    (".project.json", Kind::Project),
    (".project.jsonc", Kind::Project),
    (".model.json", Kind::JsonModel),
    (".model.jsonc", Kind::JsonModel),
    (".meta.json", Kind::Ignored),
    (".meta.jsonc", Kind::Ignored),
    (".json", Kind::Data(DataFormat::Json)),
    (".jsonc", Kind::Data(DataFormat::Json)),
    (".toml", Kind::Data(DataFormat::Toml)),
    (".yaml", Kind::Data(DataFormat::Yaml)),
    (".yml", Kind::Data(DataFormat::Yaml)),
    (".csv", Kind::Csv),
    (".txt", Kind::Text),
    (".rbxm", Kind::BinaryModel),
    (".rbxmx", Kind::XmlModel),
];

/// The files that stand for their folder. Of several, the first does.
pub(super) const INIT_FILES: [&str; 9] = [
    "init.luau",
    "init.lua",
    "init.server.luau",
    "init.server.lua",
    "init.client.luau",
    "init.client.lua",
    "init.plugin.luau",
    "init.plugin.lua",
    "init.csv",
];

/// What the file at `path` becomes, and under which name.
pub(super) fn classify<'a>(path: &'a Path, rules: &[SyncRule]) -> Option<(Kind, &'a str)> {
    let name = path.file_name()?.to_str()?;
    let applies = |rule: &&SyncRule| {
        rule.pattern.matches(path) && !rule.exclude.as_ref().is_some_and(|it| it.matches(path))
    };
    let Some(rule) = rules.iter().find(applies) else {
        return ENDINGS.iter().find_map(|&(ending, kind)| Some((kind, name.strip_suffix(ending)?)));
    };
    let cut = rule.suffix.as_ref().and_then(|suffix| name.strip_suffix(suffix));
    Some((rule.kind, cut.or_else(|| path.file_stem()?.to_str())?))
}

/// The format of a file that Rojo makes a module of, when no sync rule says otherwise.
pub(crate) fn data_format(path: &Path) -> Option<DataFormat> {
    match classify(path, &[])? {
        (Kind::Data(format), _) => Some(format),
        _ => None,
    }
}
