//! The one scan of the module that all the lints share.

use diagnostics::Code;
use hir::*;
use rustc_hash::FxHashMap;

use crate::{Facts, Settings, luau_name, walk};

/// What a mention of a variable or a field does with it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Read,
    /// `x = 1`
    Assign,
    /// `x += 1`
    Update,
    /// `function x() end`
    Define,
    /// Inside `typeof(...)` in a type, which is never evaluated.
    InType,
}

pub(crate) struct Global {
    pub name: Name,
    /// Whether the environment provides it.
    pub is_builtin: bool,
    /// In source order.
    pub mentions: Vec<ExprId>,
}

pub(crate) struct Context<'a> {
    pub module: &'a Module,
    pub text: &'a str,
    pub settings: &'a Settings<'a>,
    pub facts: &'a dyn Facts,
    pub blocks: Vec<&'a Block>,
    pub calls: Vec<(ExprId, &'a Call)>,
    /// The unary, binary and `if` expressions, each after its operands.
    pub operators: Vec<ExprId>,
    pub tables: Vec<&'a [TableItem]>,
    /// The numbers too large for every integer near them to be exact.
    pub large_numbers: Vec<(ExprId, f64)>,
    /// Each mention of a local or a field.
    pub references: Vec<ExprId>,
    /// In the order of their first mentions.
    pub globals: Vec<Global>,
    global_positions: FxHashMap<Name, usize>,
    roles: Vec<Role>,
    used_locals: Vec<bool>,
}

const LARGEST_EXACT_RUN: f64 = (1u64 << 53) as f64;

pub(crate) fn position<T>(id: Idx<T>) -> usize {
    id.into_raw().into_u32() as usize
}

impl<'a> Context<'a> {
    pub(crate) fn new(
        module: &'a Module,
        text: &'a str,
        settings: &'a Settings<'a>,
        facts: &'a dyn Facts,
    ) -> Self {
        let expr_count = module.exprs.len();
        let mut context = Context {
            module,
            text,
            settings,
            facts,
            blocks: module.functions.values().map(|function| &function.body).collect(),
            calls: Vec::with_capacity(expr_count / 4),
            operators: Vec::with_capacity(expr_count / 8),
            tables: Vec::new(),
            large_numbers: Vec::new(),
            references: Vec::with_capacity(expr_count / 2),
            globals: Vec::new(),
            global_positions: FxHashMap::default(),
            roles: vec![Role::Read; expr_count],
            used_locals: vec![false; module.locals.len()],
        };
        context.scan_statements();
        context.scan_types();
        context.scan_expressions();
        context
    }

    fn scan_statements(&mut self) {
        for stmt in self.module.stmts.values() {
            match &stmt.kind {
                StmtKind::Assign { targets, .. } => {
                    targets.iter().for_each(|&it| self.roles[position(it)] = Role::Assign);
                }
                StmtKind::CompoundAssign { target, .. } => {
                    self.roles[position(*target)] = Role::Update;
                }
                StmtKind::Function { target, .. } => self.roles[position(*target)] = Role::Define,
                kind => walk::blocks(kind, |block| self.blocks.push(block)),
            }
        }
    }

    fn scan_types(&mut self) {
        for ty in self.module.type_refs.values() {
            match &ty.kind {
                TypeRefKind::Typeof(expr) => self.mark_in_type(*expr),
                TypeRefKind::Named(named) => {
                    if let TypeTarget::Qualified { local: Some(local), .. } = named.target {
                        self.used_locals[position(local)] = true;
                    }
                }
                _ => {}
            }
        }
    }

    fn mark_in_type(&mut self, expr: ExprId) {
        self.roles[position(expr)] = Role::InType;
        walk::operands(&self.module[expr].kind, |operand| self.mark_in_type(operand));
    }

    fn scan_expressions(&mut self) {
        for (id, expr) in self.module.exprs.iter() {
            match &expr.kind {
                ExprKind::Local(local) => {
                    self.used_locals[position(*local)] |= self.role(id) != Role::Assign;
                    self.references.push(id);
                }
                ExprKind::Field { .. } => self.references.push(id),
                ExprKind::Global(name) => self.note_global(*name, id),
                ExprKind::Call(call) => self.calls.push((id, call)),
                ExprKind::Unary { .. } | ExprKind::Binary { .. } | ExprKind::If { .. } => {
                    self.operators.push(id);
                }
                ExprKind::Table(items) | ExprKind::With { items, .. } => self.tables.push(items),
                ExprKind::Number(value) if value.abs() >= LARGEST_EXACT_RUN => {
                    self.large_numbers.push((id, value.abs()));
                }
                _ => {}
            }
        }
    }

    fn note_global(&mut self, name: Name, mention: ExprId) {
        let position = *self.global_positions.entry(name).or_insert_with(|| {
            let is_builtin = self.facts.is_global(name);
            self.globals.push(Global { name, is_builtin, mentions: Vec::new() });
            self.globals.len() - 1
        });
        self.globals[position].mentions.push(mention);
    }

    pub(crate) fn is_enabled(&self, code: &Code) -> bool {
        self.settings.is_enabled(self.module, luau_name(code))
    }

    /// Lints about the shape of statements would only echo a syntax error.
    pub(crate) fn is_broken(&self) -> bool {
        !self.module.errors.is_empty()
    }

    pub(crate) fn role(&self, expr: ExprId) -> Role {
        self.roles[position(expr)]
    }

    /// Whether anything but a plain assignment mentions it.
    pub(crate) fn is_used(&self, local: LocalId) -> bool {
        self.used_locals[position(local)]
    }

    pub(crate) fn global(&self, name: Name) -> Option<&Global> {
        self.global_positions.get(&name).map(|&position| &self.globals[position])
    }

    pub(crate) fn is_assigned(&self, global: &Global) -> bool {
        global.mentions.iter().any(|&it| matches!(self.role(it), Role::Assign | Role::Define))
    }

    pub(crate) fn kind(&self, expr: ExprId) -> &'a ExprKind {
        &self.module[expr].kind
    }

    pub(crate) fn range(&self, expr: ExprId) -> TextRange {
        self.module[expr].range
    }

    pub(crate) fn source(&self, expr: ExprId) -> &'a str {
        &self.text[self.range(expr)]
    }

    /// The value of a string literal, in any quotes.
    pub(crate) fn string(&self, expr: ExprId) -> Option<&'a [u8]> {
        match self.kind(expr) {
            ExprKind::String(bytes) => Some(bytes),
            ExprKind::Interpolation { strings, values } if values.is_empty() => Some(&strings[0]),
            _ => None,
        }
    }

    pub(crate) fn number(&self, expr: ExprId) -> Option<f64> {
        match self.kind(expr) {
            ExprKind::Number(value) => Some(*value),
            _ => None,
        }
    }

    /// The `t` of `#t`.
    pub(crate) fn length_operand(&self, expr: ExprId) -> Option<ExprId> {
        match self.kind(expr) {
            ExprKind::Unary { op: UnaryOp::Len, operand } => Some(*operand),
            _ => None,
        }
    }

    /// The name and the arguments of a call of a global.
    pub(crate) fn global_call(&self, expr: ExprId) -> Option<(&'static str, &'a [ExprId])> {
        let ExprKind::Call(call) = self.kind(expr) else { return None };
        match self.kind(call.callee) {
            ExprKind::Global(name) if call.method.is_none() => Some((name.as_str(), &call.args)),
            _ => None,
        }
    }

    /// The two names of `library.member`, where `library` is a global.
    pub(crate) fn library_member(&self, expr: ExprId) -> Option<(&'static str, &'static str)> {
        let ExprKind::Field { base, field } = self.kind(expr) else { return None };
        let ExprKind::Global(library) = self.kind(*base) else { return None };
        Some((library.as_str(), field.name.as_str()))
    }

    /// Where the line that holds `offset` ends.
    pub(crate) fn line_end(&self, offset: TextSize) -> TextSize {
        let rest = &self.text.as_bytes()[offset.into()..];
        offset + TextSize::new(memchr::memchr(b'\n', rest).unwrap_or(rest.len()) as u32)
    }

    /// The part of `range` that is on its first line, so that a warning underlines no whole block.
    pub(crate) fn first_line(&self, range: TextRange) -> TextRange {
        let line = self.text[range].lines().next().unwrap_or_default();
        TextRange::at(range.start(), TextSize::of(line))
    }
}
