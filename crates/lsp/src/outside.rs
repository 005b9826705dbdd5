//! Notices changes to what a project reads outside its folder: required files and `.luaurc`s.
//!
//! These are few and scattered, and some lie in folders that do not exist yet or that are as busy as
//! the home folder. So they are looked at in turn, rather than watched.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant, SystemTime};

use rustc_hash::FxHashMap;

use crate::workspace::Message;

const INTERVAL: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub struct Outside(Sender<Vec<(PathBuf, bool)>>);

#[derive(PartialEq)]
enum State {
    Missing,
    Folder,
    File(Option<SystemTime>, u64),
}

impl Outside {
    pub fn new(changes: Sender<Message>) -> Outside {
        let (sender, wishes) = mpsc::channel();
        std::thread::spawn(move || run(&wishes, &changes));
        Outside(sender)
    }

    /// Each path comes with whether the project found anything there.
    pub fn follow(&self, paths: Vec<(PathBuf, bool)>) {
        self.0.send(paths).ok();
    }
}

impl State {
    fn of(path: &Path) -> State {
        match path.metadata() {
            Ok(it) if it.is_dir() => State::Folder,
            Ok(it) => State::File(it.modified().ok(), it.len()),
            Err(_) => State::Missing,
        }
    }
}

fn run(wishes: &Receiver<Vec<(PathBuf, bool)>>, changes: &Sender<Message>) {
    let (start, mut next) = (SystemTime::now(), Instant::now() + INTERVAL);
    let mut known = FxHashMap::<PathBuf, State>::default();
    loop {
        let mut changed = Vec::new();
        match wishes.recv_timeout(next.saturating_duration_since(Instant::now())) {
            Ok(paths) => {
                for (path, was_found) in paths {
                    known.entry(path).or_insert_with_key(|path| {
                        // It may have changed since it was read.
                        let state = State::of(path);
                        let is_fresh =
                            matches!(state, State::File(Some(time), _) if time + INTERVAL > start);
                        if is_fresh || was_found == (state == State::Missing) {
                            changed.push(path.clone());
                        }
                        state
                    });
                }
            }
            Err(RecvTimeoutError::Timeout) => {
                for (path, state) in &mut known {
                    if std::mem::replace(state, State::of(path)) != *state {
                        changed.push(path.clone());
                    }
                }
                next = Instant::now() + INTERVAL;
            }
            Err(RecvTimeoutError::Disconnected) => return,
        }
        if !changed.is_empty() {
            changes.send(Message::ChangedOnDisk(changed)).ok();
        }
    }
}
