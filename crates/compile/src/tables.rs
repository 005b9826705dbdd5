//! Table constructors. A small one with only names, or only positions, is a single instruction.

use hir::{ExprId, TableItem, TableKey};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::Compiler;
use crate::expressions::Key;

/// How many values wait in registers before they go into their table.
const MAX_PENDING: usize = 32;
/// Nested literals all wait at once. Past this many registers they are built item by item.
const MAX_WAITING: Register = 1000;

/// The items' names, if each has one and no two are the same.
pub(crate) fn distinct_names(items: &[TableItem]) -> Option<Vec<hir::Name>> {
    let mut names = Vec::with_capacity(items.len());
    for item in items {
        match item.key {
            TableKey::Named(ident) if !names.contains(&ident.name) => names.push(ident.name),
            _ => return None,
        }
    }
    Some(names)
}

impl Compiler<'_> {
    /// Whether the items are single values without keys.
    pub fn is_plain_list(&mut self, items: &[TableItem]) -> bool {
        items.iter().all(|item| item.key == TableKey::Positional)
            && !items.last().is_some_and(|item| self.is_multiple(item.value))
    }

    /// Evaluates the items, if they suit a `Literal`. Otherwise emits nothing.
    pub fn literal(&mut self, items: &[TableItem]) -> Result<Option<Box<Literal>>> {
        if items.is_empty() || items.len() > MAX_PENDING || self.top() > MAX_WAITING {
            return Ok(None);
        }
        let names = match distinct_names(items) {
            Some(names) => Some(names.into_iter().map(|name| self.name(name)).collect()),
            None if self.is_plain_list(items) => None,
            None => return Ok(None),
        };
        let values = items.iter().map(|item| self.register(item.value)).collect::<Result<_>>()?;
        Ok(Some(Box::new(Literal { names, values })))
    }

    pub fn table(
        &mut self,
        id: ExprId,
        items: &[TableItem],
        to: Register,
        is_temporary: bool,
    ) -> Result {
        if let Some(literal) = self.literal(items)? {
            self.emit(BuildTable { to, literal });
            return Ok(());
        }
        let table = if is_temporary || items.is_empty() { to } else { self.reserve(1)? };
        let (array, hash) = self.table_size(id, items);
        self.emit(NewTable { to: table, array, hash });

        let first = self.top();
        let mut offset = 0;
        let mut flush = |this: &mut Self, is_open: bool| {
            let pending = this.top() - first;
            if pending > 0 || is_open {
                let count = if is_open { Count::Open } else { Count::Fixed(pending) };
                this.emit(SetList { table, first, count, offset });
                offset += u32::from(pending);
                this.frame().top = first;
            }
        };
        for (index, item) in items.iter().enumerate() {
            // Items are stored in the order written, so a key may overwrite an earlier position.
            let is_crowded = usize::from(self.top() - first) == MAX_PENDING;
            if item.key != TableKey::Positional || is_crowded || first > MAX_WAITING {
                flush(self, false);
            }
            let key = match item.key {
                TableKey::Positional
                    if index + 1 == items.len() && self.is_multiple(item.value) =>
                {
                    self.push_values(item.value, Count::Open)?;
                    flush(self, true);
                    continue;
                }
                TableKey::Positional => {
                    self.push(item.value)?;
                    continue;
                }
                TableKey::Named(ident) => Key::Name(self.name(ident.name)),
                TableKey::Computed(key) => self.key(key)?,
            };
            let line = self.line;
            let value = self.register(item.value)?;
            self.line = line;
            self.set(table, key, value);
            self.frame().top = first;
        }
        flush(self, false);
        self.emit_move(to, table);
        Ok(())
    }

    /// The sizes to give the array and hash parts.
    fn table_size(&mut self, id: ExprId, items: &[TableItem]) -> (u32, u32) {
        let Some(last) = items.last() else {
            return (0, self.facts.expected_fields.get(&id).copied().unwrap_or(0));
        };
        let (mut listed, mut named, mut computed, mut counted) = (0, 0, 0, 0);
        for item in items {
            match item.key {
                TableKey::Positional => listed += 1,
                TableKey::Named(_) => named += 1,
                TableKey::Computed(key) => {
                    computed += 1;
                    let next = Constant::Number(f64::from(counted + 1));
                    counted += u32::from(self.constant(key) == Some(next));
                }
            }
        }
        if listed == 0 && counted == computed {
            // `{ [1] = a, [2] = b }` is an array too.
            return (counted, named);
        }
        let is_varargs = self.module[last.value].kind == hir::ExprKind::Varargs;
        (listed - u32::from(last.key == TableKey::Positional && is_varargs), named + computed)
    }
}
