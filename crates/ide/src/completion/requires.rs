//! The path in a `require`.

use std::path::{Path, PathBuf};

use hir::TextRange;
use project::{Sourcemap, module_path, paths};

use super::Completer;
use crate::Kind;
use crate::text::size;

impl Completer<'_> {
    pub(super) fn require_paths(&mut self) {
        let (db, file, range) = (self.sema.snapshot.db(), self.sema.file, self.list.range);
        let typed = &self.sema.text[range];
        let map = project::sourcemap(db).as_ref().ok().and_then(Option::as_ref);
        let Some(slash) = typed.rfind('/') else {
            let game = map.and_then(Sourcemap::game).map(|_| "game");
            let aliases = project::config(db, file).alias_names().chain(["self"]).chain(game);
            for start in ["./", "../"]
                .map(str::to_owned)
                .into_iter()
                .chain(aliases.map(|it| format!("@{it}/")))
            {
                self.add(start, Kind::Module);
            }
            return;
        };
        self.list.range = TextRange::new(range.start() + size(slash + 1), range.end());
        if let Some(map) = map
            && let Ok(parent) = project::instance_at(map, file, &typed[..=slash])
        {
            let leads_to_module = |it: &&project::Instance| {
                !it.children.is_empty() || (&*it.class == "ModuleScript" && it.file != Some(file))
            };
            for child in map[parent].children.iter().map(|&it| &map[it]).filter(leads_to_module) {
                self.add(child.name.as_str(), Kind::Module);
            }
            return;
        }
        let Ok(folder) = module_path(db, file, &typed[..=slash]) else { return };
        let own = module_of(file.path(db));
        for name in project::modules_in(db, &folder).iter().filter(|name| folder.join(name) != own)
        {
            self.add(name, Kind::Module);
        }
    }

    /// The shortest of the relative path and those through an alias.
    pub(super) fn string_path(&self, module: &Path) -> String {
        let (db, file) = (self.sema.snapshot.db(), self.sema.file);
        let own = module_of(file.path(db));
        let relative = paths::relative(own.parent().unwrap_or(&own), module);
        let relative = if relative.starts_with("../") { relative } else { format!("./{relative}") };
        let aliased = project::config(db, file).alias_names().chain(["self"]).filter_map(|alias| {
            let rest =
                module.strip_prefix(module_path(db, file, &format!("@{alias}")).ok()?).ok()?;
            Some(
                format!("@{alias}/{}", paths::relative(Path::new(""), rest))
                    .trim_end_matches('/')
                    .to_owned(),
            )
        });
        let steps = |path: &String| (path.matches('/').count(), path.starts_with('@'));
        aliased.fold(relative, |best, path| if steps(&path) < steps(&best) { path } else { best })
    }
}

/// A file as `require` names it: without its extension, and an `init` file as its folder.
pub(super) fn module_of(file: &Path) -> PathBuf {
    match file.parent() {
        Some(folder) if paths::is_init(file) => folder.to_owned(),
        _ => file.with_extension(""),
    }
}
