//! Which of Roblox's containers a client sees, and which only the server does.

use analysis::Snapshot;
use project::File;

pub const SERVER_ONLY: [&str; 2] = ["ServerScriptService", "ServerStorage"];
pub const CLIENT_ONLY: [&str; 2] = ["StarterGui", "StarterPlayerScripts"];
/// What is in these can run on a client.
pub const CLIENT_SIDE: [&str; 5] =
    ["ReplicatedFirst", "ReplicatedStorage", "StarterGui", "StarterPack", "StarterPlayer"];

/// The child of a player in which scripts run, and the container that it is a copy of.
pub const PLAYERS_COPIES: [(&str, &[&str]); 3] = [
    ("PlayerScripts", &["StarterPlayer", "StarterPlayerScripts"]),
    ("PlayerGui", &["StarterGui"]),
    ("Backpack", &["StarterPack"]),
];

/// Whether the tree has the script below an instance of one of these classes.
pub fn is_in_service(snapshot: &Snapshot, file: File, services: &[&str]) -> bool {
    let Ok(Some(map)) = project::sourcemap(snapshot.db()) else { return false };
    map.script(file)
        .is_some_and(|id| map.ancestry(id).any(|it| services.contains(&&*map[it].class)))
}
