//! Name resolution. Each distinct name has one entry that holds its current meanings, and a scope is
//! a log of how to undo them. One hash lookup thus both interns a name and resolves it, however many
//! locals are in scope.

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::*;
use crate::packed::Packed;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum TypeMeaning {
    Def(TypeDefId),
    Generic(GenericId),
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub name: Name,
    pub value: Option<LocalId>,
    pub ty: Option<TypeMeaning>,
}

pub(super) struct Scopes<'a> {
    short: FxHashMap<Packed, u32>,
    long: FxHashMap<&'a str, u32>,
    entries: Vec<Entry>,
    /// Each entry that an open scope changed, as it was before.
    undo: Vec<(u32, Entry)>,
    /// Where the innermost scope ends in the source.
    end: TextSize,
}

impl<'a> Scopes<'a> {
    pub(super) fn new(text_size: usize) -> Self {
        let capacity = (text_size / 64).min(1024);
        Scopes {
            short: FxHashMap::with_capacity_and_hasher(capacity, FxBuildHasher),
            long: FxHashMap::with_capacity_and_hasher(capacity / 4, FxBuildHasher),
            entries: Vec::with_capacity(capacity),
            undo: Vec::new(),
            end: TextSize::new(0),
        }
    }

    fn position(&mut self, text: &'a str) -> u32 {
        let mut add = |name| {
            self.entries.push(Entry { name, value: None, ty: None });
            self.entries.len() as u32 - 1
        };
        match Packed::new(text) {
            Some(packed) => {
                *self.short.entry(packed).or_insert_with(|| add(Name::short(packed, text)))
            }
            None => *self.long.entry(text).or_insert_with(|| add(Name::new(text))),
        }
    }

    pub(super) fn get(&mut self, text: &'a str) -> Entry {
        let position = self.position(text);
        self.entries[position as usize]
    }

    /// The entry, to be changed until the innermost scope ends.
    pub(super) fn rebind(&mut self, text: &'a str) -> &mut Entry {
        let position = self.position(text);
        let entry = &mut self.entries[position as usize];
        self.undo.push((position, *entry));
        entry
    }

    pub(super) fn rest_from(&self, start: TextSize) -> TextRange {
        TextRange::new(start.min(self.end), self.end)
    }
}

impl<'a> Lowerer<'a> {
    /// Runs `lower` in a scope that reaches to `end`.
    pub(super) fn scoped<T>(&mut self, end: TextSize, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (outer_end, outer_changes) = (self.scopes.end, self.scopes.undo.len());
        self.scopes.end = end;
        let result = lower(self);
        for (position, entry) in self.scopes.undo.drain(outer_changes..).rev() {
            self.scopes.entries[position as usize] = entry;
        }
        self.scopes.end = outer_end;
        result
    }

    pub(super) fn ident(&mut self, name: ast::Ident<'a>) -> Ident {
        Ident { name: self.scopes.get(name.text()).name, range: name.range() }
    }

    /// A local that no name refers to until it is bound.
    pub(super) fn new_local(&mut self, ident: Ident, kind: LocalKind) -> LocalId {
        self.module.locals.alloc(Local {
            ident,
            kind,
            annotation: None,
            owner: self.frame.function,
            scope: TextRange::default(),
            shadows: None,
            initializer: None,
            writes: Vec::new(),
            is_const: false,
            is_exported: false,
            is_captured: false,
            is_written_by_closure: false,
        })
    }

    pub(super) fn binding(&mut self, binding: ast::Binding<'a>, kind: LocalKind) -> LocalId {
        let ident = self.ident(binding.name());
        let annotation = binding.ty().map(|ty| self.ty(ty));
        let local = self.new_local(ident, kind);
        self.module.locals[local].annotation = annotation;
        local
    }

    /// Makes the locals visible from `start` to the end of the scope.
    pub(super) fn bind(&mut self, ids: &[LocalId], start: TextSize) {
        for &id in ids {
            let local = &mut self.module.locals[id];
            local.scope = self.scopes.rest_from(start);
            if !local.ident.name.is_empty() {
                local.shadows = self.scopes.rebind(local.ident.name.as_str()).value.replace(id);
            }
        }
    }

    pub(super) fn bind_type(&mut self, name: Name, meaning: TypeMeaning) -> Option<TypeMeaning> {
        if name.is_empty() { None } else { self.scopes.rebind(name.as_str()).ty.replace(meaning) }
    }

    pub(super) fn variable(&mut self, name: ast::Ident<'a>) -> ExprKind {
        let entry = self.scopes.get(name.text());
        let Some(id) = entry.value else {
            return if entry.name.is_empty() {
                ExprKind::Missing
            } else {
                ExprKind::Global(entry.name)
            };
        };
        if (id.into_raw().into_u32() as usize) < self.frame.hidden_locals {
            // There, the name of a record stands for its type, as that of an alias does.
            if matches!(self.module.locals[id].kind, LocalKind::Shape(_)) {
                return ExprKind::Global(entry.name);
            }
            let message = format!(
                "a type function cannot use the local `{}`: it runs before the module does",
                entry.name
            );
            self.error(name.range(), message);
            return ExprKind::Missing;
        }
        let local = &mut self.module.locals[id];
        local.is_captured |= local.owner != self.frame.function;
        ExprKind::Local(id)
    }

    /// Notes that `target` is assigned to.
    pub(super) fn note_write(&mut self, target: ExprId) {
        let Expr { kind, range } = &self.module.exprs[target];
        match *kind {
            ExprKind::Global(_) => self.module.global_writes.push(target),
            ExprKind::Local(id) => {
                let local = &mut self.module.locals[id];
                local.writes.push(target);
                local.is_written_by_closure |= local.owner != self.frame.function;
                if local.is_const {
                    let what = match local.kind {
                        LocalKind::Shape(_) => "the name of a record or class",
                        LocalKind::Function(_) if local.is_exported => "an exported function",
                        _ => "a constant",
                    };
                    let message = format!("cannot assign to `{}`: it is {what}", local.ident.name);
                    self.error(*range, message);
                }
            }
            _ => {}
        }
    }
}
