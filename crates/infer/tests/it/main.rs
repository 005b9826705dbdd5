//! Source text in, diagnostics out, so that the checker's insides can be rewritten freely.

mod cases;
mod interfaces;
mod long_shapes;
mod roblox_api;
mod robustness;

use std::path::{Path, PathBuf};

use hir::{Mode, Module, ModuleId};
use infer::{Checked, Environment, Import, Input};

fn check_lowered(module: &Module, id: u32, name: &str, imports: &[Import]) -> Checked {
    infer_lowered(module, id, name, imports).into_checked()
}

fn infer_lowered(module: &Module, id: u32, name: &str, imports: &[Import]) -> infer::Inference {
    infer::infer_module(&Input {
        module,
        id: ModuleId(id),
        name,
        mode: module.mode.unwrap_or(Mode::Strict),
        environment: &Environment::standard(),
        imports,
        extra_globals: &[],
        poll: &|| {},
    })
}

/// Checks a module whose requires all lead to `imports`, in order, or else to unknown modules.
fn check(text: &str, id: u32, imports: &[Import]) -> Checked {
    let module = hir::lower(&syntax::parse(text));
    let mut imports = imports.to_vec();
    imports.resize(module.requires.len(), Import::Opaque);
    check_lowered(&module, id, "module", &imports)
}

fn codes(checked: &Checked) -> Vec<&'static str> {
    checked.diagnostics.iter().map(|diagnostic| diagnostic.code.name).collect()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.is_dir() || path.extension().is_some_and(|it| it == "luau"));
    paths.sort();
    paths
}

fn all_cases() -> Vec<PathBuf> {
    entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test-data/check"))
}
