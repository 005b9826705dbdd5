//! Members that are read off another module's source, where its types have lost them. They have a name and
//! a place, but no type.

mod knit;
mod wrapped;

use hir::*;
use project::File;

use crate::occurrence::{Occurrence, Site};
use crate::semantics::{Home, Place, Semantics, bare};

pub struct Outlined {
    pub name: Name,
    pub place: Place,
    /// For a function statement, its text up to the body.
    pub header: Option<String>,
    pub is_method: bool,
}

impl Outlined {
    fn key(file: File, Ident { name, range }: Ident) -> Outlined {
        Outlined {
            name,
            place: Place { home: Home::File(file), range },
            header: None,
            is_method: false,
        }
    }
}

impl Semantics<'_> {
    /// Those that `base` has for certain, and then those that it probably has.
    pub fn outline(&self, base: ExprId) -> Vec<Outlined> {
        let certain = self.service_members(base);
        if certain.is_empty() { self.wrapped_members(base).unwrap_or_default() } else { certain }
    }

    pub fn outlined(&self, at: &Occurrence) -> Option<Outlined> {
        let (Site::Field { base, .. } | Site::Method { base, .. }) = at.site else { return None };
        self.outline(base).into_iter().find(|it| it.name == at.name)
    }
}

fn literal(module: &Module, expr: ExprId) -> Option<&[TableItem]> {
    match &module[bare(module, expr)].kind {
        ExprKind::Table(items) => Some(items),
        _ => None,
    }
}
