//! A program on disk, and the three things that can be done with it.

use std::cell::RefCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use analysis::{Analysis, Run, Severity, Snapshot};
use project::{File, Position, Settings, Target, paths};
use tempfile::TempDir;

/// Far more than any of these programs needs, unless a fault makes it recurse.
const MEMORY: usize = 32 << 20;
const STEPS: u64 = 1_000_000;

pub struct Program {
    analysis: Analysis,
    root: PathBuf,
    main: File,
    _folder: Option<TempDir>,
}

#[derive(Debug)]
pub struct Outcome {
    pub printed: String,
    pub error: Option<String>,
}

pub struct Finding {
    pub line: usize,
    pub is_error: bool,
    pub message: String,
}

pub fn repository() -> PathBuf {
    paths::real(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."))
}

impl Program {
    /// It requires nothing from above its folder.
    pub fn at(main: &Path) -> Program {
        let root = main.parent().unwrap().to_owned();
        let analysis = Analysis::new(&root, Settings::default());
        Program { main: analysis.file(main), analysis, root, _folder: None }
    }

    /// The first of `files` is the one to run.
    pub fn of(files: &[(impl AsRef<Path>, impl AsRef<[u8]>)]) -> Program {
        let folder = tempfile::tempdir().unwrap();
        let root = paths::real(folder.path());
        files.iter().for_each(|(path, text)| write(&root.join(path), text.as_ref()));
        Program { _folder: Some(folder), ..Program::at(&root.join(&files[0].0)) }
    }

    pub fn check(&self) -> Vec<Finding> {
        let snapshot = self.analysis.snapshot();
        let report = snapshot.check(&[], &[self.main], Run { threads: 1, ..Run::default() });
        assert_eq!(report.problems, []);
        let mut findings = Vec::new();
        for file in &report.files {
            for found in &file.findings {
                let start = found.diagnostic.range.start();
                let line = Position::of(snapshot.line_index(file.file), start).line as usize;
                let name = file.file.name(snapshot.db());
                let message = format!("{name}:{line}: {}", found.diagnostic.message);
                findings.push(Finding {
                    line,
                    is_error: found.severity == Severity::Error,
                    message,
                });
            }
        }
        findings
    }

    pub fn errors(&self) -> Vec<String> {
        self.check().into_iter().filter(|it| it.is_error).map(|it| it.message).collect()
    }

    pub fn run(&self) -> Outcome {
        let (mut vm, printed) = (vm::Vm::new(), Rc::new(RefCell::new(Vec::new())));
        let sink = printed.clone();
        vm.on_print(move |line| std::io::Write::write_all(&mut *sink.borrow_mut(), line));
        let mut loader = Loader(self.analysis.snapshot());
        let name = self.main.name(loader.0.db());
        let chunk = vm::Loader::compile(&mut loader, &name).map_err(vm::Error::runtime);
        vm.set_loader(loader);
        vm.set_limits(vm::Limits { memory: Some(MEMORY), steps: Some(STEPS), time: None });
        let script = chunk.and_then(|chunk| vm.load_chunk(&name, &chunk, None));
        let error = script.and_then(|script| vm.call(&script, &[])).err().map(|it| it.message);
        Outcome { printed: String::from_utf8_lossy(&printed.take()).into(), error }
    }

    pub fn run_lowered(&self, optimisation: u8) -> Outcome {
        let (snapshot, out) = (self.analysis.snapshot(), tempfile::tempdir().unwrap());
        let files = snapshot.with_dependencies(&[self.main]);
        let has_cycle = files.iter().any(|&it| !snapshot.cycle_of(it).is_empty());
        run_official(&self.write_lowered(out.path()), optimisation, has_cycle)
    }

    /// Gives the path of the script to run. Asserts that lowering kept every line and every comment.
    pub fn write_lowered(&self, out: &Path) -> PathBuf {
        let snapshot = self.analysis.snapshot();
        let place = |file: File| file.path(snapshot.db()).strip_prefix(&self.root).unwrap();
        let files = snapshot.with_dependencies(&[self.main]);
        let files: Vec<_> = files.into_iter().map(|file| (file, place(file))).collect();
        let lowered = lower::lower(&snapshot, &files).unwrap();
        for &(file, place) in &files {
            let source = snapshot.text(file);
            let text = lowered.iter().find(|it| it.file == file).map_or(source, |it| &it.text);
            assert_eq!(layout(text), layout(source), "{text}");
            write(&out.join(place), &syntax::encode(text));
        }
        write(&out.join(lower::SUPPORT_FILE), lower::SUPPORT.as_bytes());
        if let Ok(aliases) = fs::read(self.root.join(".luaurc")) {
            write(&out.join(".luaurc"), &aliases);
        }
        out.join(place(self.main))
    }

    /// What it prints, which is the same on both VMs, at each level of optimisation.
    #[track_caller]
    pub fn agreed_output(&self, name: &str) -> String {
        let ours = self.run();
        assert_eq!(ours.error, None, "{name}");
        for optimisation in 0..=2 {
            let official = self.run_lowered(optimisation);
            assert_eq!(official.error, None, "{name}, lowered, after:\n{}", official.printed);
            let mut lines = ours.printed.lines().zip(official.printed.lines());
            assert_eq!(lines.find(|(ours, official)| ours != official), None, "{name}");
            assert_eq!(official.printed, ours.printed, "{name}");
        }
        ours.printed
    }
}

struct Loader(Snapshot);

impl Loader {
    fn file(&self, name: &str) -> File {
        File::at(self.0.db(), &self.0.root().join(name))
    }
}

impl vm::Loader for Loader {
    fn resolve(&mut self, from: &str, path: &str) -> Result<String, String> {
        match project::resolve_string(self.0.db(), self.file(from), path) {
            Ok(Target::File(file)) => Ok(file.name(self.0.db())),
            other => Err(format!("cannot require {path}: {other:?}")),
        }
    }

    fn compile(&mut self, name: &str) -> Result<vm::Chunk, String> {
        let module = self.0.module(self.file(name)).map_err(|problem| problem.message)?;
        vm::compile(&module, self.0.text(self.file(name))).map_err(|it| format!("{name}:{it}"))
    }
}

/// With what it prints.
pub fn official_vm(optimisation: u8) -> (mlua::Lua, Rc<RefCell<String>>) {
    let (lua, printed) = (mlua::Lua::new(), Rc::new(RefCell::new(String::new())));
    lua.set_compiler(mlua::chunk::Compiler::new().set_optimization_level(optimisation));
    let sink = printed.clone();
    let write_line = lua.create_function(move |_, line: mlua::LuaString| {
        sink.borrow_mut().push_str(&(line.to_string_lossy() + "\n"));
        Ok(())
    });
    let print = "local writeLine = ...
        function print(...)
            local texts = table.pack(...)
            for index = 1, texts.n do texts[index] = tostring(texts[index]) end
            writeLine(table.concat(texts, '\\t'))
        end";
    lua.load(print).call::<()>(write_line.unwrap()).unwrap();
    (lua, printed)
}

pub fn run_official(main: &Path, optimisation: u8, has_cycle: bool) -> Outcome {
    let (lua, printed) = official_vm(optimisation);
    if has_cycle {
        allow_cycles(&lua, main.parent().unwrap().to_owned());
    }
    lua.sandbox(true).unwrap();
    lua.set_memory_limit(MEMORY).unwrap();
    let chunk = lua
        .load(fs::read(main).unwrap())
        .set_name(format!("@{}", main.with_extension("").display()));
    let error = chunk.exec().err().map(|error| error.to_string());
    Outcome { printed: printed.take(), error }
}

/// The `luau` command turns `export` on and loads cycles, which `mlua` leaves to its host. This does
/// the same for the modules of one folder.
fn allow_cycles(lua: &mlua::Lua, folder: PathBuf) {
    mlua::Lua::set_fflag("LuauExportValueSyntax", true).unwrap();
    let load = lua.create_function(move |lua, name: String| {
        let text = fs::read(folder.join(&name).with_extension("luau")).unwrap();
        lua.load(text).set_name(format!("@{name}")).into_function()
    });
    let require = "local load, modules = ..., {}
        function require(name)
            if not modules[name] then
                local loading = { __index = function() error(`{name} is still loading`) end }
                modules[name] = setmetatable({}, loading)
                for key, value in load(name)() do modules[name][key] = value end
                table.freeze(setmetatable(modules[name], nil))
            end
            return modules[name]
        end";
    lua.load(require).call::<()>(load.unwrap()).unwrap();
}

/// The number of lines, and each comment with its line.
fn layout(text: &str) -> (usize, Vec<(usize, &str)>) {
    let line = |offset: syntax::TextSize| text[..offset.into()].matches('\n').count();
    let comments =
        syntax::parse(text).comments().iter().map(|&it| (line(it.start()), &text[it])).collect();
    (text.matches('\n').count(), comments)
}

pub fn write(path: &Path, contents: &[u8]) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, contents).unwrap();
}
