//! Each program in `test-data/run` prints the `.out` beside it. A folder with a `main.luau` is one
//! program. Those in `plain` use nothing but Luau, which prints the same.

use std::fs;
use std::path::{Path, PathBuf};

use luau_check_vm::{Chunk, Loader, Vm};

use crate::support::{stressed, transcript};

/// Just enough of `require` for the cases.
struct Files;

impl Loader for Files {
    fn resolve(&mut self, from: &str, path: &str) -> Result<String, String> {
        let module = Path::new(from).with_file_name(path.replace("@self", "."));
        let candidates = [module.with_extension("luau"), module.join("init.luau")];
        let file = candidates.iter().find_map(|file| file.canonicalize().ok());
        file.map(|file| file.display().to_string()).ok_or(format!("no module {path}"))
    }

    fn compile(&mut self, name: &str) -> Result<Chunk, String> {
        let text = fs::read_to_string(name).unwrap();
        let module = hir::lower(&syntax::parse(&text));
        luau_check_vm::compile(&module, &text).map_err(|error| error.to_string())
    }
}

fn programs(folder: &Path) -> Vec<PathBuf> {
    if folder.join("main.luau").exists() {
        return vec![folder.join("main.luau")];
    }
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths = paths.flat_map(|path| if path.is_dir() { programs(&path) } else { vec![path] });
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "luau")).collect()
}

fn run_all(new_vm: fn() -> Vm) {
    let programs = programs(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test-data/run"));
    assert!(programs.len() > 10);
    for path in programs {
        let mut vm = new_vm();
        vm.set_loader(Files);
        let source = fs::read_to_string(&path).unwrap();
        let printed = transcript(&mut vm, &path.display().to_string(), &source);
        expect_test::expect_file![path.with_extension("out")].assert_eq(&printed);
    }
}

#[test]
fn programs_print_their_output() {
    run_all(Vm::new);
}

#[test]
fn programs_print_the_same_with_a_collection_at_every_allocation() {
    run_all(stressed);
}
