//! What Rojo makes of a file, going by its name or by a project's `syncRules`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Module,
    ServerScript,
    /// A `LocalScript`, or a `Script` where the project does not emit legacy scripts.
    ClientScript,
    LocalScript,
    Json,
    Toml,
    Yaml,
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
    ("json", Kind::Json),
    ("toml", Kind::Toml),
    ("yaml", Kind::Yaml),
    ("csv", Kind::Csv),
    ("text", Kind::Text),
    ("jsonModel", Kind::JsonModel),
    ("rbxm", Kind::BinaryModel),
    ("rbxmx", Kind::XmlModel),
    ("project", Kind::Project),
    ("ignore", Kind::Ignored),
];
