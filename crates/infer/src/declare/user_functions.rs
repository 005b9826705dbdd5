//! A `type function`'s definition, and the names that its body sees.
//!
//! The body is inferred like any function's, but it runs in a sandbox before the module does. Its
//! globals are the sandbox's, and the module's types are values in it rather than annotations.

use std::sync::LazyLock;

use diagnostics::{Diagnostic, Origin};
use hir::{ExprId, ExprKind, FunctionId, Module, Name, TextRange, TypeDefId, TypeDefKind, name};
use type_functions::GLOBALS;
use types::{FunctionDef, Gap, Prop, Table, Type, TypeId};

use crate::body::Body;
use crate::context::Context;
use crate::flow::Flow;
use crate::report::suggest;
use crate::state::tasks::Task;
use crate::{Environment, codes};

/// The standard library with `types` and `type`. Only a module with a type function loads it.
pub static SANDBOX: LazyLock<Environment> = LazyLock::new(|| {
    let module = hir::lower(&syntax::parse(type_functions::DECLARATIONS));
    let id = crate::environment::TYPES_LIBRARY;
    Environment::standard().with_definitions(id, "the types library", &module).0
});

fn sandbox_globals() -> impl Iterator<Item = &'static str> {
    GLOBALS.into_iter().chain(["types"])
}

/// The innermost definition of that name which is visible to a type function that starts at `range`.
fn visible_definition(module: &Module, range: TextRange, name: Name) -> Option<TypeDefId> {
    let visible = module.type_defs.iter().filter(|(_, def)| {
        def.ident.name == name && def.duplicate_of.is_none() && def.scope.contains_range(range)
    });
    visible.min_by_key(|(_, def)| def.scope.len()).map(|(id, _)| id)
}

impl Context<'_> {
    /// The range of the innermost type function that holds the code at `range`.
    pub fn type_function_around(&self, range: TextRange) -> Option<TextRange> {
        let functions = self.module.type_functions.iter().map(|it| self.module[it.function].range);
        functions.filter(|it| it.contains_range(range)).min_by_key(|it| it.len())
    }
}

impl Body<'_> {
    pub fn define_type_function(&mut self, id: TypeDefId, function: FunctionId) -> TypeId {
        let (module, ident) = (self.module, self.module[id].ident);
        let range = module[function].range;
        let is_broken = module.errors.iter().any(|error| range.contains_range(error.range));
        let written = module.type_functions.iter().find(|it| it.function == function);
        self.types.add(Type::FunctionDef(Box::new(FunctionDef {
            name: ident.name,
            arity: module[function].params.len(),
            source: written.filter(|_| !is_broken).map(|it| it.source.clone()),
            scope: self.cx.defer(Task::Definition(id)),
            origin: Some(Origin::Here(ident.range)),
        })))
    }

    /// The [`FunctionDef::scope`] of a type function.
    pub fn type_function_scope(&mut self, function: FunctionId) -> TypeId {
        let (module, range) = (self.module, self.module[function].range);
        let mut scope = Table::default();
        for expr in module.exprs.values().filter(|expr| range.contains_range(expr.range)) {
            if let ExprKind::Global(name) = expr.kind
                && scope.props.get(name).is_none()
                && let Some(def) = visible_definition(module, range, name)
            {
                scope.props.insert(Prop::read_only(name, self.definition(def), None));
            }
        }
        self.types.table(scope)
    }

    /// The type of a global in the type function at `around`.
    pub fn read_sandbox_global(&mut self, expr: ExprId, name: Name, around: TextRange) -> TypeId {
        if let Some(global) =
            SANDBOX.global(name).filter(|_| sandbox_globals().any(|it| it == &*name))
        {
            return global.ty;
        }
        match visible_definition(self.module, around, name).map(|def| &self.module[def].kind) {
            Some(&TypeDefKind::Function(function)) => self.type_function_as_value(function),
            // A type, or a function that makes one from a number of others that a pack may vary.
            Some(_) => TypeId::ANY,
            None => {
                self.report_certain(self.unknown_sandbox_global(expr, name, around));
                TypeId::ERROR
            }
        }
    }

    fn type_function_as_value(&mut self, function: FunctionId) -> TypeId {
        self.cx.function_types.get(function).unwrap_or_else(|| {
            // Its annotations may lead back here.
            self.cx.function_types.set(function, Gap::Recursion.ty());
            let mut outside = Body::new(self.cx, self.module.root, Flow::default());
            let ty = outside.declare_function(function, None, None);
            self.cx.hoisted.borrow_mut().insert(function, ty);
            ty
        })
    }

    fn unknown_sandbox_global(&self, expr: ExprId, name: Name, around: TextRange) -> Diagnostic {
        let (module, range) = (self.module, self.module[expr].range);
        if self.cx.input.environment.global(name).is_some() {
            let message = format!("`{name}` does not exist in a type function");
            return Diagnostic::new(&codes::UNKNOWN_GLOBAL, range, message)
                .with_help("a type function runs in a sandbox, while the module is being checked");
        }
        let locals = module.locals.values();
        let locals =
            locals.filter(|it| around.contains_range(it.scope) && it.scope.contains_range(range));
        let defs = module.type_defs.values().filter(|def| def.scope.contains_range(around));
        let names = locals.map(|it| it.ident.name).chain(defs.map(|it| it.ident.name));
        let unknown =
            Diagnostic::new(&codes::UNKNOWN_GLOBAL, range, format!("unknown global `{name}`"));
        suggest(unknown, name, names.chain(sandbox_globals().map(Name::new)))
    }

    pub fn report_sandbox_write(&mut self, expr: ExprId, name: Name) {
        let message = format!("a type function cannot assign to the global `{name}`");
        let diagnostic = Diagnostic::new(&codes::UNKNOWN_GLOBAL, self.module[expr].range, message);
        self.report_certain(diagnostic.with_help("declare it with `local`"));
    }

    /// What a type's name means inside a type function, where that differs from outside.
    pub fn sandbox_type(&self, named: &hir::NamedRef) -> Option<TypeId> {
        let (name, range) = (named.ident.name, named.ident.range);
        let around = self.cx.type_function_around(range)?;
        let is_outer = match named.target {
            hir::TypeTarget::Def(def) => self.module[def].scope.contains_range(around),
            hir::TypeTarget::Global => false,
            _ => return None,
        };
        if name == name!("type") && (is_outer || named.target == hir::TypeTarget::Global) {
            return SANDBOX.type_named(name);
        }
        is_outer.then(|| {
            let message = format!("inside a type function, `{name}` is a value rather than a type");
            let help = "annotate a value that describes a type with `type`";
            self.report_declaration(
                Diagnostic::new(&codes::UNKNOWN_TYPE, range, message).with_help(help),
            );
            TypeId::ERROR
        })
    }

    /// Reports what the type functions that are applied in `ty` print.
    pub fn report_output(&self, ty: TypeId, range: TextRange) {
        for message in self.types.output(ty) {
            self.report_declaration(Diagnostic::new(&codes::TYPE_FUNCTION_OUTPUT, range, message));
        }
    }
}
