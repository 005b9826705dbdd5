//! Writes a tree into the output folder without ever destroying what somebody else put there.
//!
//! A manifest lists the files that lowering wrote, with digests of their contents. Only a file that
//! still has a listed digest is replaced or removed. The manifest takes on the new digests before the
//! files change and drops the old ones after, so it is true whenever a run is interrupted. Each file
//! arrives by a rename.
//!
//! On Windows and macOS, a file whose name has only changed its letter case is still there under the
//! new name. So it is owned under either name, and the old one is removed before the new one is written.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

use project::{Problem, paths};
use serde::{Deserialize, Serialize};

use super::Tree;

const MANIFEST: &str = ".luau-check-lowered.json";
const DRAFT: &str = ".luau-check-lowered.tmp";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Manifest {
    version: u32,
    files: BTreeMap<String, Entry>,
}

#[derive(Default, Serialize, Deserialize)]
struct Entry {
    /// The paths whose lowering wants this file, as seen from the output. Several may share a folder.
    from: Vec<String>,
    digests: Vec<String>,
}

/// Whether something is at `place` that lowering may not replace.
pub fn is_foreign(out: &Path, place: &Path) -> bool {
    let manifest = Manifest::read(&out.join(MANIFEST));
    manifest.and_then(|it| it.owned(out, &out.join(place), &[&key(place)])).is_err()
}

/// Makes `out` hold `tree`, the lowering of `origin`. `sources` are never touched.
pub fn write(out: &Path, origin: &Path, tree: &Tree, sources: &[PathBuf]) -> Result<(), Problem> {
    if out.exists() && !out.is_dir() {
        return Err(Problem::new(out, "`--out` must be a folder, and this is a file"));
    }
    fs::create_dir_all(out).map_err(|error| Problem::io(out, &error))?;
    // Runs take turns, on the systems that can lock a folder.
    let _lock = fs::File::open(out).inspect(|folder| drop(folder.lock()));
    let mut manifest = Manifest::read(&out.join(MANIFEST))?;
    let (origin, sources) = (paths::relative(out, origin), HashSet::<_>::from_iter(sources));

    let mut unwanted = manifest.unwanted(tree, &origin);
    let (mut changes, mut wanted, mut respelled) = (Vec::new(), BTreeMap::new(), Vec::new());
    for (place, contents) in tree {
        let (path, key, digest) = (out.join(place), key(place), digest(contents));
        if sources.contains(&paths::real(&path)) {
            return Err(Problem::new(
                &path,
                "refusing to overwrite a source; choose another `--out`",
            ));
        }
        let former = unwanted.remove(&key.to_lowercase()).unwrap_or_default();
        let names = Vec::from_iter(former.iter().chain([&key]));
        match manifest.owned(out, &path, &names)? {
            Some(current) if current == digest && former.is_empty() => {}
            _ => changes.push((path, contents)),
        }
        respelled.extend(former.into_iter().map(|old| (old, place)));
        let entry = manifest.files.entry(key.clone()).or_default();
        add(&mut entry.from, &origin);
        add(&mut entry.digests, &digest);
        wanted.insert(key, digest);
    }
    if !changes.is_empty() {
        manifest.save(out)?;
    }
    for (old, _) in &respelled {
        manifest.discard(out, old, &sources)?;
    }
    respelled.iter().for_each(|(old, new)| respell_folders(out, Path::new(old), new));
    for (path, contents) in changes {
        replace(out, &path, contents)?;
    }

    let mut stale = Vec::new();
    for (key, entry) in &mut manifest.files {
        match wanted.remove(key) {
            Some(digest) => entry.digests = vec![digest],
            None => entry.from.retain(|from| *from != origin),
        }
        stale.extend(entry.from.is_empty().then(|| key.clone()));
    }
    for key in stale {
        manifest.discard(out, &key, &sources)?;
    }
    manifest.save(out)
}

/// A folder outlives the files that were lowered into it if it holds others, and would keep its case.
fn respell_folders(out: &Path, old: &Path, new: &Path) {
    let folders = old.ancestors().zip(new.ancestors()).skip(1);
    for (old, new) in folders.filter(|(old, new)| old.file_name() != new.file_name()) {
        let [old, new] = [old, new].map(|it| out.join(it));
        if paths::real(&old) == paths::real(&new) && !old.is_symlink() && !new.is_symlink() {
            fs::rename(old, new).ok();
        }
    }
}

impl Manifest {
    /// The files that `origin` alone wanted and that `tree` lacks, by their names in lower case.
    fn unwanted(&self, tree: &Tree, origin: &str) -> HashMap<String, Vec<String>> {
        let mut unwanted = HashMap::<_, Vec<_>>::new();
        for (key, entry) in &self.files {
            if entry.from == [origin] && !tree.contains_key(Path::new(key)) {
                unwanted.entry(key.to_lowercase()).or_default().push(key.clone());
            }
        }
        unwanted
    }

    /// Forgets a file, and removes it if it is still as it was lowered.
    fn discard(
        &mut self,
        out: &Path,
        key: &String,
        sources: &HashSet<&PathBuf>,
    ) -> Result<(), Problem> {
        let path = out.join(key);
        if self.owned(out, &path, &[key]).is_ok_and(|it| it.is_some())
            && !sources.contains(&paths::real(&path))
        {
            fs::remove_file(&path).map_err(|error| Problem::io(&path, &error))?;
            // An empty folder beside a module of its name would make `require` ambiguous.
            let mut folders = path.ancestors().skip(1).take_while(|folder| *folder != out);
            folders.try_for_each(fs::remove_dir).ok();
        }
        self.files.remove(key);
        Ok(())
    }

    fn read(path: &Path) -> Result<Manifest, Problem> {
        let bytes = match fs::read(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                return Ok(Manifest { version: VERSION, files: BTreeMap::new() });
            }
            read => read.map_err(|error| Problem::io(path, &error))?,
        };
        let is_inside =
            |key: &String| Path::new(key).components().all(|it| matches!(it, Component::Normal(_)));
        let manifest = serde_json::from_slice::<Manifest>(&bytes).ok();
        manifest.filter(|it| it.version == VERSION && it.files.keys().all(is_inside)).ok_or_else(
            || {
                let cause = "this list of lowered files is damaged, or is from a newer luau-check";
                Problem::new(path, format!("{cause}; empty the folder or choose another `--out`"))
            },
        )
    }

    fn save(&self, out: &Path) -> Result<(), Problem> {
        let path = out.join(MANIFEST);
        let text = serde_json::to_string_pretty(self).expect("it has only string keys") + "\n";
        if fs::read(&path).is_ok_and(|current| current == text.as_bytes()) {
            return Ok(());
        }
        replace(out, &path, text.as_bytes())
    }

    /// The digest of the file at `path`, if there is one. Anything that lowering did not write under
    /// one of `names` is an error.
    fn owned(&self, out: &Path, path: &Path, names: &[&String]) -> Result<Option<String>, Problem> {
        let refuse = |what: &str| {
            Err(Problem::new(
                path,
                format!("refusing to overwrite {what}; move it or choose another `--out`"),
            ))
        };
        if path.ancestors().take_while(|it| *it != out).any(Path::is_symlink) {
            return refuse("a link, or through one");
        }
        let contents = match fs::metadata(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            Ok(metadata) if !metadata.is_file() => return refuse("something that is not a file"),
            _ => fs::read(path).map_err(|error| Problem::io(path, &error))?,
        };
        let digest = digest(&contents);
        let entries = Vec::from_iter(names.iter().filter_map(|&name| self.files.get(name)));
        match entries.iter().any(|entry| entry.digests.contains(&digest)) {
            true => Ok(Some(digest)),
            false if !entries.is_empty() => refuse("a file that was edited after it was lowered"),
            false => refuse("a file that lowering did not write"),
        }
    }
}

fn replace(out: &Path, path: &Path, contents: &[u8]) -> Result<(), Problem> {
    let draft = out.join(DRAFT);
    // An interrupted run may have left one.
    fs::remove_file(&draft).ok();
    let written = fs::create_dir_all(path.parent().unwrap_or(out))
        .and_then(|()| fs::write(&draft, contents))
        .and_then(|()| fs::rename(&draft, path));
    written.map_err(|error| {
        fs::remove_file(&draft).ok();
        Problem::io(path, &error)
    })
}

fn add(list: &mut Vec<String>, item: &String) {
    if !list.contains(item) {
        list.push(item.clone());
    }
}

fn key(place: &Path) -> String {
    paths::display(Path::new(""), place)
}

/// FNV-1a, which no release may change: it is stored. It need only notice an edit.
fn digest(bytes: &[u8]) -> String {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}
