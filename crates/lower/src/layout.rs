//! Where each module finds the support module.
//!
//! Inside a folder that Rojo maps, the instances mirror the files, wherever the folder goes. So each
//! such folder has a copy, which a relative path reaches in the game and on disk alike.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use hir::{LocalKind, TextRange, TextSize};

use crate::edits::Edits;
use crate::{SUPPORT, SUPPORT_FILE};

#[derive(Default)]
pub(crate) struct Layout {
    /// What some `$path` names, as paths in the output.
    pub(crate) mapped: Vec<PathBuf>,
}

impl Layout {
    /// The folder with the copy for the module at `path`. A file that is mapped by itself has none.
    pub(crate) fn home<'a>(&self, path: &'a Path) -> Option<&'a Path> {
        let nearest = path.ancestors().find(|it| self.mapped.iter().any(|mapped| mapped == it));
        Some(nearest.unwrap_or(Path::new(""))).filter(|home| *home != path)
    }

    /// An expression for the support module. An `init` file stands for its folder.
    pub(crate) fn support(&self, path: &Path) -> String {
        static INLINE: LazyLock<String> = LazyLock::new(inline_support);
        let Some(home) = self.home(path) else { return INLINE.clone() };
        let depth = path.components().count() - home.components().count() - 1;
        let start = match depth.checked_sub(usize::from(project::paths::is_init(path))) {
            None => "@self/".to_owned(),
            Some(0) => "./".to_owned(),
            Some(levels) => "../".repeat(levels),
        };
        format!("require(\"{start}{}\")", SUPPORT_FILE.trim_end_matches(".luau"))
    }
}

/// The support module on one line. It takes on the mode of its host, so all its types are `any`.
fn inline_support() -> String {
    let parse = syntax::parse(SUPPORT);
    let (module, mut edits) = (hir::lower(&parse), Edits::new(&parse));
    for local in module.locals.values() {
        let is_function = SUPPORT[..local.ident.range.start().into()].ends_with("function ");
        if !is_function && local.kind != LocalKind::ImplicitSelf {
            edits.after(local.ident.range, ": any");
        }
    }
    for (_, function) in module.functions.iter().filter(|(id, _)| *id != module.root) {
        edits.after(function.params_range, ": ...any");
    }
    module.stmts.values().for_each(|stmt| edits.after(stmt.range, ";"));
    let text = edits.flat(TextRange::up_to(TextSize::of(SUPPORT)));
    let loosen = |name| format!("local {name}: any = {name}; ");
    let globals = ["table", "setmetatable", "type"].map(loosen).concat();
    format!("(function(): any {globals}{} end)()", text.trim())
}

/// Whether it is a copy of the support module, from any release.
pub(crate) fn is_support(path: &Path) -> bool {
    let signature = "`luau-check lower` writes this file";
    path.ends_with(SUPPORT_FILE)
        && std::fs::read_to_string(path).is_ok_and(|text| text.contains(signature))
}
