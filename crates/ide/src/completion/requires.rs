//! The path in a `require`, and modules that are offered along with the line that requires them.

use std::path::{Path, PathBuf};

use hir::{Name, StmtKind, TextRange, TextSize};
use project::{File, InstanceId, Sourcemap, Target, module_path, paths};
use rustc_hash::FxHashSet;

use super::Completer;
use crate::text::{next_line, quoted, size};
use crate::{Edit, Kind};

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

    /// Only those that start as the word does: a large workspace has thousands.
    pub(super) fn unrequired_modules(&mut self, workspace: &[File], taken: &FxHashSet<Name>) {
        let (sema, db) = (self.sema, self.sema.snapshot.db());
        let Some(initial) = self.word.as_ref().and_then(|word| word.text().chars().next()) else {
            self.list.is_partial = !workspace.is_empty();
            return;
        };
        let imports = sema.snapshot.imports(sema.file);
        let offset = self.require_offset();
        for &file in workspace {
            let module = module_of(file.path(db));
            if let Some(name) = module.file_name().and_then(|name| name.to_str())
                && name.starts_with(|c: char| c.eq_ignore_ascii_case(&initial))
                && syntax::is_name(name)
                && !taken.contains(&Name::new(name))
                && file != sema.file
                && imports.iter().all(|import| import.dependency() != Some(file))
            {
                let argument =
                    self.instance_path(file).unwrap_or_else(|| quoted(&self.string_path(&module)));
                let item = self.add(name, Kind::Module);
                item.detail = Some(format!("require({argument})"));
                item.extra =
                    Some(Edit::insert(offset, format!("local {name} = require({argument})\n")));
            }
        }
    }

    /// After the last `require` above the cursor, or else after the comments that open the file.
    fn require_offset(&self) -> TextSize {
        let (module, text) = (&*self.sema.module, self.sema.text);
        let stmts = module[module.root].body.stmts.iter().map(|&it| &module[it]);
        let last = stmts.rev().find(|stmt| {
            matches!(stmt.kind, StmtKind::Local { .. })
                && text
                    .get(stmt.range.end().into()..self.start().into())
                    .is_some_and(|it| it.contains('\n'))
                && module.requires.iter().any(|&call| stmt.range.contains_range(module[call].range))
        });
        let header = module.directives.iter().rfind(|it| it.in_header).map(|it| it.range.end());
        let shebang = text.starts_with("#!").then_some(TextSize::new(0));
        let after = last.map(|stmt| stmt.range.end()).or(header).or(shebang);
        after.map_or(TextSize::new(0), |end| next_line(text, end))
    }

    /// The shortest of the relative path and those through an alias.
    fn string_path(&self, module: &Path) -> String {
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

    /// Through the tree of instances, and as a string if the file's own requires are strings.
    fn instance_path(&self, target: File) -> Option<String> {
        let snapshot = self.sema.snapshot;
        let map = project::sourcemap(snapshot.db()).as_ref().ok()?.as_ref()?;
        let uses_strings = snapshot.imports(self.sema.file).iter().any(|it| it.request.is_some());
        let (db, file) = (snapshot.db(), self.sema.file);
        let on_disk = uses_strings.then(|| self.string_path(&module_of(target.path(db))));
        let is_right =
            |it: &String| project::resolve_string(db, file, it) == Ok(Target::File(target));
        let (own, instance) = (map.script(file)?, map.script(target)?);
        if let Some(on_disk) = on_disk {
            let path = Some(on_disk).filter(is_right).or_else(|| map.require_path(own, instance));
            return path.map(|path| quoted(&path));
        }
        let down: Vec<_> = map.ancestry(instance).collect();
        let mut shared = map.ancestry(own).enumerate();
        let (ups, downs) =
            shared.find_map(|(ups, it)| Some((ups, down.iter().position(|&step| step == it)?)))?;
        Some(match down[..downs].split_last() {
            Some((&service, rest)) if Some(down[downs]) == map.game() => {
                format!("game:GetService({}){}", quoted(&map[service].class), steps_down(map, rest))
            }
            _ => format!("script{}{}", ".Parent".repeat(ups), steps_down(map, &down[..downs])),
        })
    }
}

/// `chain` has the deepest first.
fn steps_down(map: &Sourcemap, chain: &[InstanceId]) -> String {
    let step = |name: Name| {
        if syntax::is_name(&name) { format!(".{name}") } else { format!("[{}]", quoted(&name)) }
    };
    chain.iter().rev().map(|&it| step(map[it].name)).collect()
}

/// A file as `require` names it: without its extension, and an `init` file as its folder.
fn module_of(file: &Path) -> PathBuf {
    match file.parent() {
        Some(folder) if paths::is_init(file) => folder.to_owned(),
        _ => file.with_extension(""),
    }
}
