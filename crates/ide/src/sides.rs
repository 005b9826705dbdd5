//! Which of Roblox's containers a client sees, and which only the server does.

use analysis::Snapshot;
use hir::Name;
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

/// For the names from `game` down into a starter container: the way from `Players` to the copy that runs,
/// and how many of the names it stands for. The original's modules would be other modules.
pub fn players_copy(path: &[Name]) -> Option<(String, usize)> {
    let is_around = |starter: &[&str]| {
        path.iter().map(|it| it.as_str()).take(starter.len()).eq(starter.iter().copied())
    };
    let (copy, starter) = PLAYERS_COPIES.iter().find(|it| is_around(it.1))?;
    Some((format!(".LocalPlayer:WaitForChild(\"{copy}\")"), starter.len()))
}
