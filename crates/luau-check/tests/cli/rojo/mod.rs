//! Rojo's project files.

mod checking;
mod discovery;
mod tree;

use crate::support::*;

pub const GAME: &str = r#"{
    "name": "Demo",
    "tree": {
        "$className": "DataModel",
        "ReplicatedStorage": {
            "Shared": { "$path": "src/shared" },
            "Packages": { "$path": { "optional": "Packages" } }
        },
        "ServerScriptService": { "Server": { "$path": "src/server" } },
        "Workspace": { "Door": { "$className": "Part" } }
    }
}"#;

/// A strict game, with `main` as its server script, and a few of Roblox's types.
pub fn game(main: &str) -> Project {
    Project::new(&[
        ("luau-check.toml", "mode = 'strict'\ndefinitions = ['roblox.d.luau']"),
        (".luaurc", r#"{ "lint": { "*": false } }"#),
        ("roblox.d.luau", include_str!("../roblox.d.luau")),
        ("default.project.json", GAME),
        ("src/server/init.server.luau", main),
        ("src/server/Spawner.luau", "return { rate = 2 }"),
        ("src/shared/Purse.luau", "return { coins = 1 }"),
    ])
}
