//! One file with its types: what every feature starts from.

use std::rc::Rc;
use std::sync::Arc;

use analysis::{Excerpt, Import, Snapshot};
use diagnostics::Origin;
use hir::*;
use infer::{Environment, Inference, Interface};
use project::{File, Target};
use rustc_hash::FxHashSet;
use types::{Gap, Solver, Type, TypeId};

use crate::{FileOffset, FileRange};

/// A module with fewer expressions is inferred whole in less time than anyone notices.
const LARGE_MODULE: usize = 4000;

pub struct Semantics<'a> {
    pub snapshot: &'a Snapshot,
    pub file: File,
    pub text: &'a str,
    pub module: Arc<Module>,
    pub inference: Rc<Inference>,
    pub environment: Environment,
    /// The tree and the imports, if `module` is not that of the whole text.
    excerpt: Option<(Arc<syntax::Parse>, Arc<[Import]>)>,
}

/// The name in a declaration. It is the identity of what is declared, in every module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub home: Home,
    pub range: TextRange,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Home {
    File(File),
    StandardLibrary,
    RobloxApi,
}

impl Place {
    pub fn in_file(self) -> Option<FileRange> {
        let Home::File(file) = self.home else { return None };
        Some(FileRange { file, range: self.range })
    }
}

impl<'a> Semantics<'a> {
    /// `None` for a file that cannot be read or checked, which its diagnostics report.
    pub fn new(snapshot: &'a Snapshot, file: File) -> Option<Semantics<'a>> {
        // Other modes forget what functions return: that avoids errors, but helps nobody here.
        let (module, inference) = snapshot.shared_inference(file, Mode::Strict).ok()?;
        Some(Semantics::with(snapshot, file, module, inference))
    }

    /// Good only for what is being typed `at`: in a large module, most functions go unread.
    pub fn around(snapshot: &'a Snapshot, at: FileOffset) -> Option<Semantics<'a>> {
        let partial = match snapshot.excerpt_around(at.file, Mode::Strict, at.offset) {
            Some(Excerpt { tree, module, inference, imports }) => {
                let sema = Semantics::with(snapshot, at.file, module, inference.into());
                Some(Semantics { excerpt: Some((tree, imports)), ..sema })
            }
            None => {
                let module = snapshot.module(at.file).ok()?;
                let is_large = module.exprs.len() >= LARGE_MODULE;
                let partial =
                    is_large.then(|| snapshot.infer_around(at.file, Mode::Strict, at.offset));
                partial.flatten().map(|it| Semantics::with(snapshot, at.file, module, it.into()))
            }
        };
        partial
            .filter(|it| it.knows_members_at(at.offset))
            .or_else(|| Semantics::new(snapshot, at.file))
    }

    /// Whether no unread function can add to what a name or a key at `offset` is a member of.
    fn knows_members_at(&self, offset: TextSize) -> bool {
        let (module, types) = (&*self.module, self.types());
        let is_declared = |&ty: &TypeId| {
            let is_named = ty.module().is_some()
                || types.kinds(ty) == types::Kinds::STRING
                || matches!(types.get(types.follow(ty)), Type::Alias { .. } | Type::Record { .. });
            is_named && !types.all_props(ty).iter().any(|prop| self.is_unread(prop.ty()))
        };
        module.exprs.values().all(|expr| {
            let (base, end) = match &expr.kind {
                ExprKind::Field { base, field } => (*base, field.range.end()),
                ExprKind::Index { base, .. } => (*base, expr.range.end()),
                ExprKind::Call(call) if let Some(name) = call.method => {
                    (call.callee, name.range.end())
                }
                _ => return true,
            };
            !(module[base].range.end() < offset && offset <= end)
                || self.type_of(base).is_some_and(|ty| {
                    !self.says_little(Some(ty))
                        && !self.holders(ty).iter().any(|&it| self.has_unknown_children(it))
                        && (is_declared(&ty) || self.holders(ty).iter().all(is_declared))
                })
        })
    }

    /// Whether it is the type of a function of which only the header has been read.
    pub fn is_unread(&self, ty: TypeId) -> bool {
        ty.module().is_none()
            && matches!(self.types().structure(ty), Type::Function(it)
                if it.returns.tail == Some(Gap::Recursion.tail())
                    || it.params.head.contains(&Gap::Recursion.ty()))
    }

    fn with(
        snapshot: &'a Snapshot,
        file: File,
        module: Arc<Module>,
        inference: Rc<Inference>,
    ) -> Semantics<'a> {
        let text = snapshot.text(file);
        let environment = snapshot.environment(file);
        Semantics { snapshot, file, text, module, inference, environment, excerpt: None }
    }

    pub fn tree(&self) -> Arc<syntax::Parse> {
        self.excerpt.as_ref().map_or_else(|| self.snapshot.tree(self.file), |it| it.0.clone())
    }

    /// Parallel to the module's `requires`.
    pub fn imports(&self) -> &[Import] {
        self.excerpt.as_ref().map_or_else(|| self.snapshot.imports(self.file), |it| &it.1)
    }

    pub fn types(&self) -> Solver<'_> {
        self.inference.types()
    }

    /// Whether a type says little or nothing of its values.
    pub fn is_vague(&self, ty: TypeId) -> bool {
        self.types().is_lenient(ty) || self.types().has_variable(ty)
    }

    pub fn here(&self, range: TextRange) -> Place {
        Place { home: Home::File(self.file), range }
    }

    pub fn place(&self, origin: Origin) -> Option<Place> {
        // Past the end lie the other modules of its cycle.
        if let Origin::Here(range) = origin
            && usize::from(range.start()) <= self.text.len()
        {
            return Some(self.here(range));
        }
        if let Origin::Exported { module: ModuleId(0), index } = origin {
            let range = *Environment::standard_library().origins.get(index as usize)?;
            return Some(Place { home: Home::StandardLibrary, range });
        }
        if let Origin::Exported { module: infer::ROBLOX_MODULE, index } = origin {
            return Some(Place { home: Home::RobloxApi, range: infer::roblox_api_name(index) });
        }
        let (file, range) = self.snapshot.locate(self.file, origin)?;
        Some(Place { home: Home::File(file), range })
    }

    /// The type at that point, narrowed.
    pub fn type_of(&self, expr: ExprId) -> Option<TypeId> {
        let receiver = match self.module[expr].kind {
            ExprKind::Local(local) => self.inference.receiver(local),
            _ => None,
        };
        receiver.or_else(|| self.inference.expr(expr))
    }

    pub fn type_of_local(&self, local: LocalId) -> Option<TypeId> {
        self.inference.receiver(local).or_else(|| self.inference.local(local))
    }

    /// The locals that a name at `offset` can stand for, the innermost first.
    pub fn locals_at(&self, offset: TextSize) -> Vec<LocalId> {
        let visible = self.module.locals.iter().filter(|it| it.1.scope.contains_inclusive(offset));
        let mut visible: Vec<_> = visible.filter(|it| !it.1.ident.name.is_empty()).collect();
        visible.sort_by_key(|(_, local)| local.scope.start());
        let mut seen = FxHashSet::default();
        visible.iter().rev().filter(|it| seen.insert(it.1.ident.name)).map(|it| it.0).collect()
    }

    /// The same for the module's own types.
    pub fn type_defs_at(&self, offset: TextSize) -> Vec<TypeDefId> {
        let visible =
            self.module.type_defs.iter().filter(|(_, def)| {
                def.scope.contains_inclusive(offset) && !def.ident.name.is_empty()
            });
        let mut visible: Vec<_> = visible.collect();
        visible.sort_by_key(|(_, def)| def.scope.len());
        let mut seen = FxHashSet::default();
        visible.iter().filter(|it| seen.insert(it.1.ident.name)).map(|it| it.0).collect()
    }

    /// The file of `local name = require(...)`.
    pub fn required_by(&self, local: LocalId) -> Option<File> {
        let value = bare(&self.module, self.module[local].initializer?);
        let position = self.module.requires.iter().position(|&call| call == value)?;
        match self.imports().get(position)?.target {
            Ok(Target::File(file)) => Some(file),
            _ => None,
        }
    }

    /// What holds the types that can be written as `local.Name`.
    pub fn interface_behind(&self, local: LocalId) -> Option<Arc<Interface>> {
        let value = bare(&self.module, self.module[local].initializer?);
        let peer = self.inference.peer(self.module.requires.iter().position(|&it| it == value)?);
        peer.or_else(|| self.snapshot.imported_interface(self.file, self.required_by(local)?))
    }
}

/// An expression without the parentheses and casts around it.
pub fn bare(module: &Module, mut expr: ExprId) -> ExprId {
    while let ExprKind::Paren(inner) | ExprKind::Cast { value: inner, .. } = module[expr].kind {
        expr = inner;
    }
    expr
}

/// The local that an expression is, in any parentheses and casts.
pub fn local_of(module: &Module, expr: ExprId) -> Option<LocalId> {
    match module[bare(module, expr)].kind {
        ExprKind::Local(local) => Some(local),
        _ => None,
    }
}

/// The arguments of a call of the global `name`.
pub fn global_call<'m>(module: &'m Module, expr: ExprId, name: &str) -> Option<&'m [ExprId]> {
    let ExprKind::Call(call) = &module[expr].kind else { return None };
    let is_named = matches!(module[call.callee].kind, ExprKind::Global(it) if &*it == name);
    (is_named && call.method.is_none()).then_some(&call.args)
}

/// The targets of every assignment, `function` statements included.
pub fn assignment_targets(module: &Module) -> impl Iterator<Item = ExprId> {
    let targets = module.stmts.values().flat_map(|stmt| match &stmt.kind {
        StmtKind::Assign { targets, .. } => &**targets,
        StmtKind::CompoundAssign { target, .. } | StmtKind::Function { target, .. } => {
            std::slice::from_ref(target)
        }
        _ => &[],
    });
    targets.copied()
}

/// The name that a variable or a path of fields ends in.
pub fn last_name(module: &Module, expr: ExprId) -> Option<Name> {
    match module[bare(module, expr)].kind {
        ExprKind::Local(local) => Some(module[local].ident.name),
        ExprKind::Global(name) => Some(name),
        ExprKind::Field { field, .. } => Some(field.name),
        _ => None,
    }
}

/// Whether both are the same fields of one variable.
pub fn is_same_path_if(
    module: &Module,
    a: ExprId,
    b: ExprId,
    is_same_local: &impl Fn(LocalId, LocalId) -> bool,
) -> bool {
    match (&module[a].kind, &module[b].kind) {
        (&ExprKind::Local(a), &ExprKind::Local(b)) => is_same_local(a, b),
        (ExprKind::Global(a), ExprKind::Global(b)) => a == b,
        (ExprKind::Field { base: a, field: x }, ExprKind::Field { base: b, field: y }) => {
            x.name == y.name && is_same_path_if(module, *a, *b, is_same_local)
        }
        _ => false,
    }
}
