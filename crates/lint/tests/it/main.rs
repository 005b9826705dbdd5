//! The lints without a checker: here an expression's name says what type it has.

mod cases;
mod robustness;
mod settings;

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, Module, Name};
use lint::{Deprecation, Facts, Settings, ValueKind};

struct ByName<'a>(&'a Module, &'a str);

impl ByName<'_> {
    fn source(&self, expr: ExprId) -> &str {
        &self.1[self.0[expr].range]
    }
}

impl Facts for ByName<'_> {
    fn is_global(&self, name: Name) -> bool {
        ["assert", "error", "math", "print", "require", "string", "table", "type"].contains(&&*name)
    }

    fn is_type(&self, name: &str) -> bool {
        name == "Instance"
    }

    fn deprecation(&self, expr: ExprId) -> Option<Deprecation> {
        match self.0[expr].kind {
            ExprKind::Global(name) | ExprKind::Field { field: hir::Ident { name, .. }, .. } => {
                name.starts_with("old_").then(Deprecation::default)
            }
            _ => None,
        }
    }

    fn value_kind(&self, expr: ExprId) -> ValueKind {
        match self.source(expr) {
            "text" => ValueKind::String,
            "level" => ValueKind::Number,
            "dictionary" => ValueKind::Dictionary,
            _ => ValueKind::Other,
        }
    }

    fn result_count(&self, call: ExprId) -> usize {
        if self.source(call) == "pair()" { 2 } else { 1 }
    }
}

/// The module's own mode overrides that of `settings`.
fn run(text: &str, settings: Settings) -> Vec<Diagnostic> {
    let module = hir::lower(&syntax::parse(text));
    let settings = Settings { mode: module.mode.unwrap_or(settings.mode), ..settings };
    lint::run(&module, text, &settings, &ByName(&module, text))
}

fn case_path(code: &diagnostics::Code, extension: &str) -> String {
    format!("{}/../../test-data/lints/{}.{extension}", env!("CARGO_MANIFEST_DIR"), code.name)
}

fn case(code: &diagnostics::Code) -> String {
    std::fs::read_to_string(case_path(code, "luau")).unwrap()
}
