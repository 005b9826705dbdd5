//! Watches what the client does not: definitions and sourcemaps, which may lie outside its folders,
//! and those folders too if it has no watcher. Watching a large tree is slow to start, so this has a
//! thread of its own.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;

use notify::event::CreateKind;
use notify::{Event, EventKind, RecursiveMode, Watcher as _};
use rustc_hash::FxHashSet;

use crate::client::Client;
use crate::workspace::Message;

/// What is written to a new folder before its watch begins goes unreported, so the folder is read
/// once more after this long.
const NEW_FOLDER_GAP: Duration = Duration::from_millis(500);

pub struct Watcher {
    wishes: Sender<PathBuf>,
    watched: FxHashSet<PathBuf>,
}

impl Watcher {
    pub fn new(changes: Sender<Message>, client: Client) -> Watcher {
        let (wishes, received) = mpsc::channel();
        std::thread::spawn(move || {
            if let Err(error) = run(&received, &changes, &client) {
                client.warn(format!("cannot watch for changes on disk: {error}"));
            }
        });
        Watcher { wishes, watched: FxHashSet::default() }
    }

    /// A folder with all that is in it, or a file that need not exist yet.
    pub fn watch(&mut self, path: PathBuf) {
        if self.watched.insert(path.clone()) {
            self.wishes.send(path).ok();
        }
    }
}

fn run(
    wishes: &Receiver<PathBuf>,
    changes: &Sender<Message>,
    client: &Client,
) -> notify::Result<()> {
    let (sender, runtime) = (changes.clone(), client.runtime.clone());
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
        if let Ok(Event { kind: EventKind::Create(CreateKind::Folder), paths, .. }) = &event {
            let (sender, again) = (sender.clone(), Message::ChangedOnDisk(paths.clone()));
            runtime.spawn(async move {
                tokio::time::sleep(NEW_FOLDER_GAP).await;
                sender.send(again).ok();
            });
        }
        let message = match event {
            Ok(event) if event.need_rescan() => Message::ChangedAnywhere,
            Ok(event) if !matches!(event.kind, EventKind::Access(_)) => {
                Message::ChangedOnDisk(event.paths)
            }
            _ => return,
        };
        sender.send(message).ok();
    })?;
    let mut trees: Vec<PathBuf> = Vec::new();
    for path in wishes.iter() {
        if trees.iter().any(|tree| path.starts_with(tree)) {
            continue;
        }
        if path.is_dir() {
            if let Err(error) = watcher.watch(&path, RecursiveMode::Recursive) {
                client.warn(format!("cannot watch {} for changes: {error}", path.display()));
            }
            trees.push(path.clone());
        } else if let Some(folder) = path.parent() {
            // Its folder, since tools replace a file rather than write to it. That may be missing.
            watcher.watch(folder, RecursiveMode::NonRecursive).ok();
        }
        // It may have changed since it was read.
        changes.send(Message::ChangedOnDisk(vec![path])).ok();
    }
    Ok(())
}
