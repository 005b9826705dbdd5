//! A module that returns a literal through an untyped helper, as Roact does with `strict({ ... })`.

use hir::*;
use project::{File, Target};

use super::{Outlined, literal};
use crate::calls::as_call;
use crate::occurrence::item_key;
use crate::semantics::{Semantics, bare, local_of};

/// A package's link and its entry are two.
const MOST_LINKS: usize = 4;

impl Semantics<'_> {
    pub(super) fn wrapped_members(&self, base: ExprId) -> Option<Vec<Outlined>> {
        let local = local_of(&self.module, base)
            .filter(|_| self.type_of(base).is_none_or(|it| self.is_vague(it)))?;
        let mut file = self.required_by(local)?;
        for _ in 0..MOST_LINKS {
            let module = self.snapshot.module(file).ok()?;
            let value = returned(&module)?;
            match module.requires.iter().position(|&it| it == value) {
                Some(position) => match self.snapshot.imports(file).get(position)?.target {
                    Ok(Target::File(next)) => file = next,
                    _ => return None,
                },
                None => return keys_of_argument(file, &module, value),
            }
        }
        None
    }
}

fn returned(module: &Module) -> Option<ExprId> {
    let StmtKind::Return(values) = &module[*module[module.root].body.stmts.last()?].kind else {
        return None;
    };
    let value = *values.first()?;
    Some(bare(
        module,
        local_of(module, value).and_then(|it| module[it].initializer).unwrap_or(value),
    ))
}

fn keys_of_argument(file: File, module: &Module, call: ExprId) -> Option<Vec<Outlined>> {
    let items = literal(module, *as_call(module, call)?.args.first()?)?;
    Some(items.iter().filter_map(|it| Some(Outlined::key(file, item_key(module, it)?))).collect())
}
