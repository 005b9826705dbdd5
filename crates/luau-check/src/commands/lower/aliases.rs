//! Require aliases from a `.luaurc` above the lowered folder.
//!
//! Left alone, they would be out of the output's sight or lead from it back to the sources. So the
//! output's own `.luaurc` gets each of them, pointed at the lowered copy.

use std::fs;
use std::path::Path;

use project::{Problem, parse_luaurc, paths, read_text};
use serde_json::{Map, Value};

use super::Tree;

const LUAURC: &str = ".luaurc";

type Object = Map<String, Value>;

pub fn carry_over(root: &Path, out: &Path, tree: &mut Tree) -> Result<(), Problem> {
    let mut own = read(&root.join(LUAURC))?;
    let mut aliases = take_aliases(&mut own);
    let count = aliases.len();
    for folder in root.ancestors().skip(1) {
        for (name, target) in take_aliases(&mut read(&folder.join(LUAURC))?) {
            let is_hidden = aliases.keys().any(|nearer| nearer.eq_ignore_ascii_case(&name));
            if let Some(target) = target.as_str().filter(|_| !is_hidden) {
                aliases.insert(name, retarget(target, folder, root, out).into());
            }
        }
    }
    // A folder may have only one of the two files.
    if aliases.len() > count && !tree.contains_key(Path::new(".config.luau")) {
        own.insert("aliases".to_owned(), aliases.into());
        tree.insert(LUAURC.into(), format!("{:#}\n", Value::from(own)).into());
    }
    Ok(())
}

fn retarget(target: &str, folder: &Path, root: &Path, out: &Path) -> String {
    if target.starts_with(['@', '~']) {
        return target.to_owned();
    }
    let path = paths::join(folder, target);
    let base = if path.starts_with(root) { root } else { out };
    paths::dotted(base, &path)
}

fn take_aliases(config: &mut Object) -> Object {
    match config.remove("aliases") {
        Some(Value::Object(aliases)) => aliases,
        _ => Object::new(),
    }
}

fn read(path: &Path) -> Result<Object, Problem> {
    if !path.is_file() {
        return Ok(Object::new());
    }
    let file = fs::File::open(path).map_err(|error| Problem::io(path, &error))?;
    parse_luaurc(path, &read_text(path, file, 0)?)
}
