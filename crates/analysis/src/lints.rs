//! Runs the lints, and answers their questions about types.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, Module, Name};
use infer::{Environment, Inference};
use lint::{Deprecation, ValueKind};
use project::{File, Project};
use types::{Kinds, Type};

use crate::database::Db;
use crate::{definitions, parse, rules};

/// The Luau-style name of the one lint that this crate raises itself.
pub(crate) const UNUSED_IGNORE: &str = "UnusedIgnore";

pub(crate) fn settings<'a>(db: &'a dyn Db, file: File, module: &Module) -> lint::Settings<'a> {
    let (mode, switches) = (parse::mode(db, file, module), switches(db, file));
    lint::Settings { mode, switches, other_lints: &[UNUSED_IGNORE] }
}

#[salsa::tracked(returns(deref))]
fn switches(db: &dyn Db, file: File) -> Vec<(String, bool)> {
    let wanted = rules::wanted_lints(Project::get(db).settings(db));
    let configured = project::config(db, file).lints.iter().cloned();
    configured.chain(wanted.into_iter().map(|name| (name.to_owned(), true))).collect()
}

pub(crate) fn run(
    db: &dyn Db,
    file: File,
    module: &Module,
    inference: &Inference,
) -> Vec<Diagnostic> {
    let (environment, globals) = (definitions::environment(db), &project::config(db, file).globals);
    let facts = Facts { module, inference, environment, globals };
    lint::run(module, project::text(db, file), &settings(db, file, module), &facts)
}

struct Facts<'a> {
    module: &'a Module,
    inference: &'a Inference,
    environment: &'a Environment,
    globals: &'a [Name],
}

impl lint::Facts for Facts<'_> {
    fn is_global(&self, name: Name) -> bool {
        self.environment.global(name).is_some() || self.globals.contains(&name)
    }

    fn is_type(&self, name: &str) -> bool {
        self.environment.type_named(Name::new(name)).is_some()
    }

    fn may_be_deprecated(&self, expr: ExprId) -> bool {
        self.inference.expr(expr).is_some_and(|ty| self.inference.types().may_be_deprecated(ty))
    }

    fn deprecation(&self, expr: ExprId) -> Option<Deprecation> {
        let ty = match self.module[expr].kind {
            ExprKind::Call(_) => self.inference.callee(expr),
            _ => self.inference.expr(expr),
        };
        let Type::Function(function) = self.inference.types().structure(ty?) else { return None };
        let types::Deprecation { replacement, reason } = function.deprecation.as_deref()?;
        let text = |name: &Option<Name>| name.map(|name| name.to_string());
        Some(Deprecation { replacement: text(replacement), reason: text(reason) })
    }

    fn value_kind(&self, expr: ExprId) -> ValueKind {
        let types = self.inference.types();
        let Some(ty) = self.inference.expr(expr) else { return ValueKind::Other };
        let is_dictionary = |table: &types::Table| match table.indexer {
            Some(indexer) => types.kinds(indexer.key) == Kinds::STRING,
            None => !table.props.is_empty(),
        };
        match types.kinds(ty) {
            Kinds::STRING => ValueKind::String,
            Kinds::NUMBER => ValueKind::Number,
            _ if types.table_view(types.resolve(ty)).is_some_and(|it| is_dictionary(&it)) => {
                ValueKind::Dictionary
            }
            _ => ValueKind::Other,
        }
    }

    fn result_count(&self, call: ExprId) -> usize {
        let types = self.inference.types();
        let overloads = self.inference.callee(call).into_iter().flat_map(|it| types.conjuncts(it));
        let counts = overloads.filter_map(|overload| match types.structure(overload) {
            Type::Function(function) => Some(types.flatten(&function.returns).head.len()),
            _ => None,
        });
        counts.max().unwrap_or(0)
    }
}
