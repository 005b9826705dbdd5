//! Modules, their types and Roblox's services, offered along with the line that brings them in.
//!
//! Only those that start as the word does are offered: a large workspace has thousands.

use hir::{Name, TextSize, name};
use infer::ClassUse;
use project::{File, InstanceId, Sourcemap, Target};
use rustc_hash::FxHashSet;

use super::preamble::{Preamble, get_service};
use super::requires::module_of;
use super::{Completer, Completion, ranking};
use crate::calls::as_call;
use crate::sides::{CLIENT_ONLY, CLIENT_SIDE, SERVER_ONLY, is_in_service, players_copy};
use crate::text::{quoted, step_to_child};
use crate::{Edit, Kind};

/// Where Wally puts packages. Git ignores them, so the workspace's files leave them out.
const PACKAGE_FOLDERS: [&str; 3] = ["Packages", "ServerPackages", "DevPackages"];
/// Where a package manager keeps what only its own links should require.
const PRIVATE_FOLDERS: [&str; 2] = ["_Index", ".pesde"];

#[derive(Clone)]
struct Import {
    argument: String,
    require: Edit,
    service: Option<Edit>,
}

impl Import {
    fn attach(self, item: &mut Completion) {
        item.detail = Some(format!("require({})", self.argument));
        (item.extra, item.service) = (Some(self.require), self.service);
    }
}

impl<'a> Completer<'a> {
    pub(super) fn unrequired_values(&mut self, workspace: &[File], taken: &FxHashSet<Name>) {
        let Some(initial) = self.initial(workspace) else { return };
        let (sema, preamble) = (self.sema, Preamble::above(self.sema, self.map(), self.start()));
        let is_wanted = |name: &str| starts_as(name, initial) && !taken.contains(&Name::new(name));
        let (declared, is_argument) = (self.declared_name(), self.is_argument_of_require());
        let is_declared = |name: &str| declared.is_some_and(|it| *it == *name);
        if sema.environment.global(name!("game")).is_some() {
            for class in self.classes(Some(ClassUse::Service), is_wanted) {
                if !preamble.has_service(class) {
                    let item = self.add(&*class, Kind::Class);
                    item.rank = ranking::of_service(&class).0;
                    item.detail = Some(get_service(class));
                    match is_declared(&class) {
                        true => item.text = Some(get_service(class)),
                        false => item.extra = Some(preamble.add_service(class)),
                    }
                }
            }
        }
        for (name, file) in self.unrequired(workspace, is_wanted) {
            let import = self.import(&preamble, &name, file);
            let in_place = match is_argument {
                true => Some(import.argument.clone()),
                false => is_declared(&name).then(|| format!("require({})", import.argument)),
            };
            let item = self.add(name, Kind::Module);
            import.attach(item);
            if in_place.is_some() {
                (item.text, item.extra) = (in_place, None);
            }
        }
    }

    /// The local whose whole value is the word, as in `local Players = Play`.
    fn declared_name(&self) -> Option<Name> {
        let (module, word) = (&*self.sema.module, self.word.as_ref()?.text_range());
        let mut locals = module.locals.values();
        Some(
            locals.find(|it| it.initializer.is_some_and(|it| module[it].range == word))?.ident.name,
        )
    }

    fn is_argument_of_require(&self) -> bool {
        let (module, word) = (&*self.sema.module, self.word.as_ref().map(|it| it.text_range()));
        let mut arguments =
            module.requires.iter().filter_map(|&it| as_call(module, it)?.args.first());
        arguments.any(|&it| Some(module[it].range) == word)
    }

    /// As `Module.Type`. They are found in the text, since most modules are not checked yet.
    pub(super) fn unrequired_types(&mut self, workspace: &[File]) {
        let Some(initial) = self.initial(workspace) else { return };
        let (sema, preamble) = (self.sema, Preamble::above(self.sema, self.map(), self.start()));
        let taken = self.local_names();
        for (module, file) in self.unrequired(workspace, |it| !taken.contains(&Name::new(it))) {
            let mut import = None;
            for name in exported_type_names(sema.snapshot.text(file)) {
                if starts_as(name, initial) || starts_as(&module, initial) {
                    let import =
                        import.get_or_insert_with(|| self.import(&preamble, &module, file));
                    import.clone().attach(self.add(format!("{module}.{name}"), Kind::Type));
                }
            }
        }
    }

    /// After `module.` in a type, where nothing has that name yet.
    pub(super) fn types_of_unrequired(&mut self, workspace: &[File], module: &str) {
        if workspace.is_empty() || self.local_names().contains(&Name::new(module)) {
            return;
        }
        let (sema, preamble) = (self.sema, Preamble::above(self.sema, self.map(), self.start()));
        for (_, file) in self.unrequired(workspace, |it| it == module) {
            let import = self.import(&preamble, module, file);
            for name in exported_type_names(sema.snapshot.text(file)) {
                import.clone().attach(self.add(name, Kind::Type));
            }
        }
    }

    pub(super) fn local_names(&self) -> FxHashSet<Name> {
        let locals = self.sema.locals_at(self.start()).into_iter();
        locals.map(|it| self.sema.module[it].ident.name).collect()
    }

    fn initial(&mut self, workspace: &[File]) -> Option<char> {
        let word = self.word.as_ref().filter(|_| !workspace.is_empty());
        self.list.is_partial = self.word.is_none() && !workspace.is_empty();
        word?.text().chars().next()
    }

    fn map(&self) -> Option<&'a Sourcemap> {
        project::sourcemap(self.sema.snapshot.db()).as_ref().ok()?.as_ref()
    }

    /// The modules that this file may require and does not, each with the name for its local.
    fn unrequired(
        &self,
        workspace: &[File],
        is_wanted: impl Fn(&str) -> bool,
    ) -> Vec<(String, File)> {
        let (snapshot, db, own) = (self.sema.snapshot, self.sema.snapshot.db(), self.sema.file);
        let mut files = workspace.to_vec();
        match self.map() {
            Some(map) => files.extend(map.instances().iter().filter_map(|it| it.file)),
            None => {
                for folder in PACKAGE_FOLDERS.map(|it| snapshot.root().join(it)) {
                    let names = project::modules_in(db, &folder).iter();
                    files.extend(
                        names.filter_map(|it| project::module_at(db, &folder.join(it)).ok()),
                    );
                }
            }
        }
        let required = self.sema.imports().iter().filter_map(|it| it.dependency());
        let mut seen: FxHashSet<File> = required.chain([own]).collect();
        let named = |file: File| {
            let module = module_of(file.path(db));
            let name = module.file_name()?.to_str()?;
            // Many a package's root is a folder called `src` or `lib`.
            let instance = self.map().and_then(|map| Some(map[map.script(file)?].name.as_str()));
            let name = instance.filter(|it| !it.eq_ignore_ascii_case(name)).unwrap_or(name);
            let is_offered = is_wanted(name) && syntax::is_name(name) && self.may_require(file);
            (is_offered && seen.insert(file)).then(|| (name.to_owned(), file))
        };
        files.into_iter().filter_map(named).collect()
    }

    fn may_require(&self, target: File) -> bool {
        let (db, own) = (self.sema.snapshot.db(), self.sema.file);
        let is_private = target.path(db).ancestors().any(|folder| {
            PRIVATE_FOLDERS.iter().any(|it| folder.ends_with(it))
                && !own.path(db).starts_with(folder)
        });
        let Some((map, script)) = self.map().and_then(|map| Some((map, map.script(own)?))) else {
            return !is_private;
        };
        let is_in = |file, services: &[&str]| is_in_service(self.sema.snapshot, file, services);
        let is_client = &*map[script].class == "LocalScript" || is_in(own, &CLIENT_SIDE);
        let is_reachable = |id: InstanceId| {
            &*map[id].class == "ModuleScript"
                && !(is_client && is_in(target, &SERVER_ONLY))
                && !(is_in(own, &SERVER_ONLY) && is_in(target, &CLIENT_ONLY))
        };
        !is_private && map.script(target).is_none_or(is_reachable)
    }

    /// Through the tree of instances, and as a string if the file's own requires are strings.
    fn import(&self, preamble: &Preamble<'_>, name: &str, target: File) -> Import {
        let (db, file) = (self.sema.snapshot.db(), self.sema.file);
        let finish = |argument: String, earliest, service| Import {
            require: preamble.add_require(name, &argument, earliest),
            argument,
            service,
        };
        let plain = |argument| finish(argument, TextSize::new(0), None);
        let on_disk = || self.string_path(&module_of(target.path(db)));
        let mapped = self.map().and_then(|map| Some((map, map.script(file)?, map.script(target)?)));
        let Some((map, own, instance)) = mapped else { return plain(quoted(&on_disk())) };
        if self.sema.imports().iter().any(|it| it.request.is_some()) {
            let path = on_disk();
            let is_right = project::resolve_string(db, file, &path) == Ok(Target::File(target));
            let by_tree = (!is_right).then(|| map.require_path(own, instance)).flatten();
            return plain(quoted(&by_tree.unwrap_or(path)));
        }
        let down: Vec<_> = map.ancestry(instance).collect();
        let steps_down = |chain: &[InstanceId]| -> String {
            chain.iter().rev().map(|&it| step_to_child(map[it].name, preamble.waits())).collect()
        };
        let mut shared = map.ancestry(own).enumerate();
        let Some((ups, downs)) =
            shared.find_map(|(ups, it)| Some((ups, down.iter().position(|&step| step == it)?)))
        else {
            return plain(quoted(&on_disk()));
        };
        let mut near = down.iter().enumerate().take(ups + downs + 1);
        if let Some((depth, local)) =
            near.find_map(|(depth, &it)| Some((depth, preamble.local_for(it)?)))
        {
            let argument = format!("{}{}", local.name, steps_down(&down[..depth]));
            return finish(argument, preamble.below(local), None);
        }
        match down[..downs].split_last() {
            Some((&service, rest)) if Some(down[downs]) == map.game() => {
                let names: Vec<_> = down[..downs].iter().rev().map(|&it| map[it].name).collect();
                let copy = players_copy(&names)
                    .filter(|_| !is_in_service(self.sema.snapshot, file, &SERVER_ONLY));
                let (class, steps) = match copy {
                    Some((path, depth)) => {
                        (name!("Players"), path + &steps_down(&down[..downs - depth]))
                    }
                    None => (map[service].class, steps_down(rest)),
                };
                if &*class == name || self.local_names().contains(&class) {
                    return plain(get_service(class) + &steps);
                }
                let service = preamble.add_service_above_require(class);
                finish(format!("{class}{steps}"), service.range.end(), Some(service))
            }
            _ => plain(format!("script{}{}", ".Parent".repeat(ups), steps_down(&down[..downs]))),
        }
    }
}

fn starts_as(name: &str, initial: char) -> bool {
    name.starts_with(|c: char| c.eq_ignore_ascii_case(&initial))
}

fn exported_type_names(text: &str) -> impl Iterator<Item = &str> {
    let exports =
        text.match_indices("export ").filter(|it| it.0 == 0 || text[..it.0].ends_with('\n'));
    exports.filter_map(|(at, word)| {
        let mut words = text[at + word.len()..].split(|c: char| !c.is_alphanumeric() && c != '_');
        words.next().filter(|it| matches!(*it, "type" | "record" | "class"))?;
        words.find(|&it| it != "function").filter(|it| syntax::is_name(it))
    })
}
