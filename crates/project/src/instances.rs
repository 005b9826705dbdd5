//! Follows an expression such as `script.Parent:WaitForChild("Util")` through the sourcemap.
//!
//! This reads names and not types, because a module's requires must be known before it is checked.

use hir::{BinaryOp, Call, ExprId, ExprKind, LocalId, Module, Name, name};
use rustc_hash::FxHashMap;

use crate::{File, InstanceId, Sourcemap};

/// How long a chain of locals and steps may be. It bounds the recursion.
const MAX_DEPTH: u32 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstanceError {
    /// The expression is not a fixed path from `script`, `game` or `workspace`.
    NotAPath,
    ScriptNotMapped,
    NoGame,
    AboveRoot,
    NoChild(InstanceId, Name),
    NoAncestor(InstanceId, Name),
}

type Resolved = Result<InstanceId, InstanceError>;

pub struct InstanceResolver<'a> {
    map: &'a Sourcemap,
    module: &'a Module,
    script: Option<InstanceId>,
    locals: FxHashMap<LocalId, Resolved>,
    depth: u32,
}

impl<'a> InstanceResolver<'a> {
    pub fn new(map: &'a Sourcemap, file: File, module: &'a Module) -> Self {
        let script = map.script(file);
        InstanceResolver { map, module, script, locals: FxHashMap::default(), depth: 0 }
    }

    pub fn resolve(&mut self, expr: ExprId) -> Resolved {
        if self.depth == MAX_DEPTH {
            return Err(InstanceError::NotAPath);
        }
        self.depth += 1;
        let resolved = self.step(expr);
        self.depth -= 1;
        resolved
    }

    fn step(&mut self, expr: ExprId) -> Resolved {
        let game = self.map.game().ok_or(InstanceError::NoGame);
        match &self.module[expr].kind {
            ExprKind::Global(global) => match global.as_str() {
                "script" => self.script.ok_or(InstanceError::ScriptNotMapped),
                "game" | "Game" => game,
                "workspace" | "Workspace" => self.service(game?, name!("Workspace")),
                _ => Err(InstanceError::NotAPath),
            },
            ExprKind::Local(local) => self.local(*local),
            ExprKind::Paren(value) | ExprKind::Cast { value, .. } => self.resolve(*value),
            ExprKind::Field { base, field } => self.member(*base, field.name),
            ExprKind::Index { base, key } => self.member(*base, self.literal(*key)?),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Binary { op: BinaryOp::Or, left, right } => match self.resolve(*left) {
                Err(InstanceError::NoChild(..) | InstanceError::NoAncestor(..)) => {
                    self.resolve(*right)
                }
                resolved => resolved,
            },
            _ => Err(InstanceError::NotAPath),
        }
    }

    fn local(&mut self, id: LocalId) -> Resolved {
        if let Some(&known) = self.locals.get(&id) {
            return known;
        }
        let local = &self.module[id];
        let value = local.initializer.filter(|_| local.writes.is_empty());
        let resolved = value.map_or(Err(InstanceError::NotAPath), |value| self.resolve(value));
        self.locals.insert(id, resolved);
        resolved
    }

    fn member(&mut self, base: ExprId, name: Name) -> Resolved {
        let base = self.resolve(base)?;
        match name.as_str() {
            "Parent" => self.map[base].parent.ok_or(InstanceError::AboveRoot),
            _ => self.child(base, name),
        }
    }

    fn call(&mut self, call: &Call) -> Resolved {
        let &first = call.args.first().ok_or(InstanceError::NotAPath)?;
        let Some(method) = call.method else {
            let asserts = self.module[call.callee].kind == ExprKind::Global(name!("assert"));
            return if asserts { self.resolve(first) } else { Err(InstanceError::NotAPath) };
        };
        let name = self.literal(first)?;
        let base = self.resolve(call.callee)?;
        let recursive = call.args.get(1).map(|&arg| &self.module[arg].kind);
        match method.name.as_str() {
            "GetService" | "FindService" | "FindFirstChildOfClass" => self.service(base, name),
            "FindFirstChild" if recursive == Some(&ExprKind::Bool(true)) => {
                self.descendant(base, name).ok_or(InstanceError::NoChild(base, name))
            }
            "WaitForChild" | "FindFirstChild" => self.child(base, name),
            "FindFirstAncestor" => {
                let mut ancestors = self.map.ancestry(base).skip(1);
                let found = ancestors.find(|&ancestor| self.map[ancestor].name == name);
                found.ok_or(InstanceError::NoAncestor(base, name))
            }
            _ => Err(InstanceError::NotAPath),
        }
    }

    fn child(&self, parent: InstanceId, name: Name) -> Resolved {
        self.map.child(parent, name).ok_or(InstanceError::NoChild(parent, name))
    }

    fn descendant(&self, parent: InstanceId, name: Name) -> Option<InstanceId> {
        let mut children = self.map[parent].children.iter();
        self.map.child(parent, name).or_else(|| children.find_map(|&it| self.descendant(it, name)))
    }

    fn service(&self, parent: InstanceId, class: Name) -> Resolved {
        self.map.child_of_class(parent, class).map_or_else(|| self.child(parent, class), Ok)
    }

    fn literal(&self, expr: ExprId) -> Result<Name, InstanceError> {
        match &self.module[expr].kind {
            ExprKind::String(bytes) => Ok(Name::new(&String::from_utf8_lossy(bytes))),
            _ => Err(InstanceError::NotAPath),
        }
    }
}
