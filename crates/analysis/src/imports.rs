//! What each `require` of a module leads to, found without types so that modules can be ordered
//! before any is checked.

use hir::{ExprId, ExprKind, Module, TextRange};
use project::{File, InstanceError, InstanceResolver, RequireError, Target};
use rustc_hash::FxHashSet;

use crate::database::Db;
use crate::parse;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Import {
    /// The whole call.
    pub range: TextRange,
    pub argument: TextRange,
    /// The path, where it is a string.
    pub request: Option<Box<str>>,
    pub target: Result<Target, Unresolved>,
    /// `require(x) :: T` opts out of checking: it is no dependency and no error. This is how Luau
    /// code breaks a cycle or loads a module that is chosen at run time.
    pub is_cast: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unresolved {
    Dynamic,
    /// It starts at `script` or `game`, but there is no sourcemap.
    NeedsSourcemap,
    Failed(RequireError),
}

impl Import {
    /// The file whose types this brings in.
    pub fn dependency(&self) -> Option<File> {
        match self.target {
            Ok(Target::File(file)) if !self.is_cast => Some(file),
            _ => None,
        }
    }

    /// Whether it leads where a project file does not know what there is, and so may well succeed.
    /// That holds only for a path of instances: a string that fails was written for the folders.
    pub(crate) fn is_beyond(&self, db: &dyn Db) -> bool {
        let Err(Unresolved::Failed(RequireError::Instance(failure))) = self.target else {
            return false;
        };
        self.request.is_none()
            && project::sourcemap(db).iter().flatten().any(|map| map.is_beyond(failure))
    }
}

/// Parallel to the module's `requires`.
#[salsa::tracked(returns(deref))]
pub(crate) fn imports(db: &dyn Db, file: File) -> Vec<Import> {
    let module = parse::module(db, file).ok().filter(|module| !module.requires.is_empty());
    let Some(module) = module.as_deref() else { return Vec::new() };
    let cast = cast_calls(module);
    let map = project::sourcemap(db).as_ref().ok().and_then(Option::as_ref);
    let mut instances = map.map(|map| (map, InstanceResolver::new(map, file, module)));
    let import = |&call: &ExprId| {
        let argument = match &module[call].kind {
            ExprKind::Call(call) => call.args.first().copied(),
            _ => None,
        };
        let argument = argument.unwrap_or(call);
        let request = constant_string(module, argument);
        let target = match (&request, &mut instances) {
            (Some(request), _) => {
                project::resolve_string(db, file, request).map_err(Unresolved::Failed)
            }
            (None, Some((map, instances))) => match instances.resolve(argument) {
                Ok(id) => project::resolve_instance(map, id).map_err(Unresolved::Failed),
                Err(InstanceError::NotAPath) => Err(Unresolved::Dynamic),
                Err(error) => Err(Unresolved::Failed(RequireError::Instance(error))),
            },
            (None, None) if starts_at_instance(module, argument) => Err(Unresolved::NeedsSourcemap),
            (None, None) => Err(Unresolved::Dynamic),
        };
        let (range, argument) = (module[call].range, module[argument].range);
        Import { range, argument, request, target, is_cast: cast.contains(&call) }
    };
    module.requires.iter().map(import).collect()
}

/// The calls at the heart of a cast, such as both in `require(x).new() :: T`.
fn cast_calls(module: &Module) -> FxHashSet<ExprId> {
    let casts = module.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::Cast { value, .. } => Some(value),
        _ => None,
    });
    let spines = casts.flat_map(|value| {
        std::iter::successors(Some(value), |&expr| match module[expr].kind {
            ExprKind::Paren(inner) => Some(inner),
            _ => base_of(module, expr),
        })
    });
    spines.filter(|&expr| matches!(module[expr].kind, ExprKind::Call(_))).collect()
}

fn constant_string(module: &Module, expr: ExprId) -> Option<Box<str>> {
    let origin = std::iter::successors(Some(expr), |&expr| same_value(module, expr)).last()?;
    let bytes = match &module[origin].kind {
        ExprKind::String(bytes) => bytes,
        ExprKind::Interpolation { strings, values } if values.is_empty() => strings.first()?,
        _ => return None,
    };
    Some(String::from_utf8_lossy(bytes).into())
}

fn starts_at_instance(module: &Module, expr: ExprId) -> bool {
    let step = |&expr: &ExprId| same_value(module, expr).or_else(|| base_of(module, expr));
    std::iter::successors(Some(expr), step).any(|expr| match module[expr].kind {
        ExprKind::Global(name) => matches!(&*name, "script" | "game" | "workspace"),
        _ => false,
    })
}

fn same_value(module: &Module, expr: ExprId) -> Option<ExprId> {
    match module[expr].kind {
        ExprKind::Paren(value) | ExprKind::Cast { value, .. } => Some(value),
        ExprKind::Local(local) if module[local].writes.is_empty() => module[local].initializer,
        _ => None,
    }
}

fn base_of(module: &Module, expr: ExprId) -> Option<ExprId> {
    match &module[expr].kind {
        ExprKind::Field { base, .. } | ExprKind::Index { base, .. } => Some(*base),
        ExprKind::Call(call) => Some(call.callee),
        _ => None,
    }
}
