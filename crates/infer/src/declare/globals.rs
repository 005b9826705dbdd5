//! `declare`, in definition files and the standard library.

use diagnostics::{Diagnostic, Origin};
use hir::{Ident, TextRange, TypeRefId, TypeRefKind};
use types::{Function, Intrinsic};

use crate::body::Body;
use crate::context::Role;
use crate::{Global, codes};

/// They go by name, so that a definition file that declares one again keeps its behaviour.
fn intrinsic(library: Option<&str>, name: &str) -> Option<Intrinsic> {
    Some(match (library, name) {
        (None, "assert") => Intrinsic::Assert,
        (None, "require") => Intrinsic::Require,
        (None, "select") => Intrinsic::Select,
        (None, "type") => Intrinsic::Type,
        (None, "typeof") => Intrinsic::Typeof,
        (None, "setmetatable") => Intrinsic::SetMetatable,
        (None, "getmetatable") => Intrinsic::GetMetatable,
        (None, "pcall" | "xpcall") => Intrinsic::ProtectedCall,
        (None, "pairs" | "ipairs") => Intrinsic::Pairs,
        (None, "rawget") => Intrinsic::RawGet,
        (None, "rawset") => Intrinsic::RawSet,
        (Some("coroutine"), "wrap") => Intrinsic::Wrap,
        (Some("string"), "gsub") => Intrinsic::Gsub,
        (Some("table"), "find") => Intrinsic::TableFind,
        (Some("string"), "format") => Intrinsic::Format,
        (Some("string"), "match") => Intrinsic::Match,
        (Some("string"), "gmatch") => Intrinsic::Gmatch,
        (Some("string"), "find") => Intrinsic::Find,
        (Some("table"), "freeze") => Intrinsic::Freeze,
        (Some("table"), "clone") => Intrinsic::Clone,
        (Some("table"), "pack") => Intrinsic::TablePack,
        (Some("record" | "class"), "isinstance") => Intrinsic::IsInstance,
        (Some("record"), "fields") => Intrinsic::RecordFields,
        (Some("record"), "totable") => Intrinsic::RecordToTable,
        _ => return None,
    })
}

impl Body<'_> {
    pub fn declare_global(&mut self, range: TextRange, name: Ident, annotation: TypeRefId) {
        if self.cx.role == Role::Module {
            self.report_misplaced_declaration(range);
        }
        match &self.module[annotation].kind {
            TypeRefKind::Table(library) => {
                library.props.iter().for_each(|prop| {
                    self.mark_intrinsic(prop.ty, intrinsic(Some(&name.name), &prop.ident.name))
                });
            }
            _ => self.mark_intrinsic(annotation, intrinsic(None, &name.name)),
        }
        let ty = self.annotation(annotation);
        self.cx.globals.borrow_mut().insert(name.name, ty);
        if self.cx.role != Role::Module {
            self.cx.declared.borrow_mut().push(Global {
                name: name.name,
                ty,
                origin: Some(Origin::Here(name.range)),
            });
        }
    }

    fn mark_intrinsic(&mut self, annotation: TypeRefId, intrinsic: Option<Intrinsic>) {
        if let (TypeRefKind::Function(function), Some(_)) =
            (&self.module[annotation].kind, intrinsic)
        {
            let function = Function { intrinsic, ..self.function_type(function) };
            self.cx.annotations.set(annotation, self.types.function(function));
        }
    }

    pub fn report_misplaced_declaration(&self, range: TextRange) {
        let keyword = TextRange::at(range.start(), range.len().min(hir::TextSize::of("declare")));
        let diagnostic = Diagnostic::new(
            &codes::MISPLACED_DECLARE,
            keyword,
            "`declare` belongs in a definition file",
        );
        self.report_declaration(diagnostic.with_help("pass such a file with `--definitions`"));
    }
}
