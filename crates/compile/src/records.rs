//! Declaring, constructing and updating records and classes.

use hir::{ExprId, ExprKind, LocalKind, RecordDef, TableItem, TypeDefId, TypeDefKind};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::{Compiler, MAX_LIST};
use crate::facts::unwrap;
use crate::tables::distinct_names;

/// A call that is sure to build a record.
pub(crate) struct Construction {
    /// The values in the order written, each with the field that it fills, if any.
    values: Vec<(ExprId, Option<usize>)>,
    record: TypeDefId,
}

impl Compiler<'_> {
    pub fn type_definition(&mut self, id: TypeDefId) -> Result {
        let module = self.module;
        let TypeDefKind::Record(record) = &module[id].kind else { return Ok(()) };
        if record.fields.len() > MAX_LIST {
            return self.error(format!("A record or class can have at most {MAX_LIST} fields"));
        }
        let fields = record.fields.iter().map(|f| (f.ident.name.as_str(), f.is_read_only));
        let name = module[id].ident.name.as_str();
        let layout = self.chunk.layouts.len() as u32;
        let (form, has_defaults) = (record.form, record.defaults.is_some());
        self.chunk.layouts.push(Layout { name, form, fields: fields.collect(), has_defaults });

        let shape = self.reserve(1)?;
        self.emit(NewShape { to: shape, layout });
        if record.form != RecordForm::Class {
            self.declare(record.shape, shape)?;
            return self.scoped(|this| this.builder(record, shape));
        }
        let from = self.reserve(1)?;
        for &method in &record.methods {
            let Some(ident) = module[method].name else { continue };
            self.closure(method, from)?;
            let name = self.name(ident.name);
            self.emit(SetField { object: shape, name, from });
        }
        self.emit(SealClass { register: shape });
        self.write_local(record.shape, shape)?;
        self.frame().top = shape;
        Ok(())
    }

    /// Gives the shape the function that applies its defaults, if it has any.
    fn builder(&mut self, record: &RecordDef, shape: Register) -> Result {
        let Some(id) = record.defaults else { return Ok(()) };
        let function = self.function_with(id, record.fields.len(), |this| {
            for (left, field) in (0..).zip(&record.fields) {
                let Some(default) = field.default else { continue };
                let (given, right) = (this.label(), Operand::Constant(Constant::Nil));
                let outcome = Outcome::JumpIf(false, given);
                this.emit(Compare { comparison: Comparison::Equal, left, right, outcome });
                this.scoped(|this| this.evaluate(default, left, false))?;
                this.bind(given);
            }
            let to = this.reserve(1)?;
            this.read_local(record.shape, to)?;
            this.emit(Construct { to, shape: to, values: (0..to).collect() });
            this.emit(Return { first: to, count: Count::Fixed(1) });
            Ok(())
        })?;
        let from = self.reserve(1)?;
        self.emit(Closure { to: from, function });
        self.emit(SetBuilder { shape, from });
        Ok(())
    }

    /// The record whose shape the expression names. A class may still be nil, so is never known.
    fn known_shape(&self, id: ExprId) -> Option<(TypeDefId, &RecordDef)> {
        let ExprKind::Local(local) = self.module[unwrap(self.module, id)].kind else { return None };
        let LocalKind::Shape(definition) = self.module[local].kind else { return None };
        match &self.module[definition].kind {
            TypeDefKind::Record(record) if record.form != RecordForm::Class => {
                Some((definition, record))
            }
            _ => None,
        }
    }

    pub fn known_construction(&mut self, call: &hir::Call) -> Option<Construction> {
        let (id, record) = self.known_shape(call.callee).filter(|_| call.method.is_none())?;
        let fields = record.fields.len();
        let by_position = |(index, value)| (value, (index < fields).then_some(index));
        if record.form == RecordForm::Parens {
            // Values past the last field are dropped, so a call in that field gives just one.
            let is_short = call.args.len() < fields;
            if is_short && call.args.last().is_some_and(|&last| self.is_multiple(last)) {
                return None;
            }
            let values = call.args.iter().copied().enumerate().map(by_position).collect();
            return Some(Construction { values, record: id });
        }
        let [argument] = *call.args else { return None };
        let ExprKind::Table(items) = &self.module[argument].kind else { return None };
        if items.len() > MAX_LIST {
            return None;
        }
        let values = items.iter().map(|item| item.value);
        let values = match distinct_names(items) {
            Some(names) => {
                let field = |name| record.fields.iter().position(|field| field.ident.name == name);
                values.zip(names.into_iter().map(field)).collect()
            }
            None if self.is_plain_list(items) => values.enumerate().map(by_position).collect(),
            None => return None,
        };
        Some(Construction { values, record: id })
    }

    pub fn construct(
        &mut self,
        shape: ExprId,
        construction: Construction,
        to: Register,
        spare: Option<Register>,
    ) -> Result {
        let module = self.module;
        let TypeDefKind::Record(record) = &module[construction.record].kind else {
            unreachable!("a known shape is a record's")
        };
        let shape = self.register_or(shape, spare)?;
        let mut values = vec![None; record.fields.len()];
        let mut needs_builder = false;
        for (value, field) in construction.values {
            let Some(field) = field else {
                self.discard(value)?;
                continue;
            };
            values[field] = Some(self.register(value)?);
            needs_builder |= record.fields[field].default.is_some()
                && self.constant(value).is_none_or(|it| it == Constant::Nil);
        }
        for (value, field) in values.iter_mut().zip(&record.fields).filter(|it| it.0.is_none()) {
            match field.default.map(|default| self.constant(default)) {
                Some(Some(constant)) => {
                    let to = *value.insert(self.reserve(1)?);
                    self.emit(Load { to, constant });
                }
                Some(None) => needs_builder = true,
                None => {}
            }
        }
        let nil = self.top();
        if values.contains(&None) {
            self.reserve(1)?;
            self.emit(Load { to: nil, constant: Constant::Nil });
        }
        let values = values.into_iter().map(|value| value.unwrap_or(nil)).collect();
        match needs_builder {
            true => self.call_builder(shape, values, to)?,
            false => self.emit(Construct { to, shape, values }),
        }
        Ok(())
    }

    fn call_builder(&mut self, shape: Register, values: Box<[Register]>, to: Register) -> Result {
        let (function, arguments) = (self.reserve(1)?, Count::Fixed(values.len() as u16));
        self.emit(GetBuilder { to: function, shape });
        for from in values {
            let to = self.reserve(1)?;
            self.emit_move(to, from);
        }
        self.emit(Call { function, arguments, results: Count::Fixed(1) });
        self.frame().top = function + 1;
        self.emit_move(to, function);
        Ok(())
    }

    pub fn with(&mut self, base: ExprId, items: &[TableItem], to: Register) -> Result {
        let base = self.register(base)?;
        let line = self.line;
        let mut fields: Vec<(StringId, Register)> = Vec::new();
        for item in items {
            let name = match item.key {
                hir::TableKey::Named(ident) => Some(self.name(ident.name)),
                hir::TableKey::Computed(key) => match self.constant(key) {
                    Some(Constant::String(name)) => Some(name),
                    _ => None,
                },
                hir::TableKey::Positional => None,
            };
            let value = self.register(item.value)?;
            let Some(name) = name else {
                self.emit(Fail { message: "every value after 'with' needs the name of a field" });
                return Ok(());
            };
            fields.retain(|&(earlier, _)| earlier != name);
            fields.push((name, value));
        }
        let (names, values): (Vec<_>, Vec<_>) = fields.into_iter().unzip();
        let literal = Box::new(Literal { names: Some(names.into()), values: values.into() });
        self.line = line;
        self.emit(With { to, base, literal });
        Ok(())
    }
}
