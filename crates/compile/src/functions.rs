//! Functions, and how their variables are stored and captured.

use hir::{FunctionId, LocalId, LocalKind, RecordForm, TypeDefKind};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::*;

/// Where a variable is, seen from the function being compiled.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    Register(Register),
    Upvalue(u16),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Storage {
    Direct,
    /// Captured, and assigned after that may have happened.
    Cell,
    /// Exported and assigned: a field of the module's table, so that freezing that stops writes.
    Export,
}

impl Compiler<'_> {
    /// Compiles a function and returns its index in the chunk.
    pub fn function(&mut self, id: FunctionId) -> Result<u32> {
        let source = &self.module[id];
        self.function_with(id, source.params.len(), |this| {
            for (register, &parameter) in (0..).zip(&source.params) {
                this.declare(parameter, register)?;
            }
            if id == this.module.root {
                this.start_module()?;
            }
            this.statements(&source.body.stmts)
        })
    }

    /// The same with any `body`, which finds the parameters in the first registers.
    pub fn function_with(
        &mut self,
        id: FunctionId,
        parameters: usize,
        body: impl FnOnce(&mut Self) -> Result,
    ) -> Result<u32> {
        let source = &self.module[id];
        let outer_line = self.line;
        self.locate(source.range.start());
        let name = source.name.map(|ident| ident.name).or(self.facts.field_names.get(&id).copied());
        let function = Function {
            name: name.map(|name| self.name(name)),
            line: self.line,
            parameters: parameters as u16,
            is_variadic: source.vararg.is_some() || id == self.module.root,
            ..Function::default()
        };
        let (variables, upvalues, loops, cold) = Default::default();
        self.frames.push(Frame { id, function, top: 0, variables, upvalues, loops, cold });

        self.reserve(parameters)?;
        if self.frame().function.is_variadic {
            self.emit(EnterVariadic);
        }
        body(self)?;
        self.locate(source.range.end());
        self.finish_function(id)?;

        let Frame { mut function, upvalues, cold, .. } = self.frames.pop().expect("pushed above");
        for (entry, code) in cold {
            function.labels[entry.0 as usize] = function.code.len() as u32;
            function.code.extend(code);
        }
        if function.code.len() > MAX_INSTRUCTIONS {
            return self.error("Exceeded function size limit; simplify the code to compile");
        }
        function.is_shareable = !self.facts.touches_environments
            && upvalues.iter().all(|&variable| self.is_same_each_time(variable, id));
        for variable in upvalues {
            function.captures.push(match self.place(variable)? {
                Place::Register(register) => Capture::Register(register),
                Place::Upvalue(index) => Capture::Upvalue(index),
            });
        }
        self.line = outer_line;
        self.chunk.functions.push(function);
        Ok(self.chunk.functions.len() as u32 - 1)
    }

    fn is_same_each_time(&self, variable: Variable, capturer: FunctionId) -> bool {
        let Variable::Local(local) = variable else { return false };
        self.storage(local) == Storage::Direct
            && (self.homes.get(&variable).is_some_and(|home| home.is_unique)
                || self.module[local].kind == LocalKind::Function(capturer))
    }

    /// Makes the table of exports, and the variables of classes, which are visible before their
    /// declarations.
    fn start_module(&mut self) -> Result {
        let module = self.module;
        if module.is_export_module {
            let register = self.reserve(1)?;
            self.emit(NewTable { to: register, array: 0, hash: module.exports.len() as u32 });
            self.homes.insert(Variable::Exports, Home { register, is_unique: true });
        }
        for definition in module.type_defs.values() {
            if let TypeDefKind::Record(class) = &definition.kind
                && class.form == RecordForm::Class
            {
                let register = self.reserve(1)?;
                self.emit(Load { to: register, constant: Constant::Nil });
                self.declare(class.shape, register)?;
            }
        }
        Ok(())
    }

    fn finish_function(&mut self, id: FunctionId) -> Result {
        match self.homes.get(&Variable::Exports) {
            Some(&Home { register, .. }) if id == self.module.root => {
                self.emit(Freeze { table: register });
                self.emit(Return { first: register, count: Count::Fixed(1) });
            }
            _ => self.emit(Return { first: 0, count: Count::Fixed(0) }),
        }
        Ok(())
    }

    pub fn storage(&self, id: LocalId) -> Storage {
        let local = &self.module[id];
        let is_class = matches!(local.kind, LocalKind::Shape(definition)
            if matches!(&self.module[definition].kind,
                TypeDefKind::Record(record) if record.form == RecordForm::Class));
        if !local.writes.is_empty() && self.is_exported(id) {
            Storage::Export
        } else if local.is_captured && (is_class || !local.writes.is_empty()) {
            Storage::Cell
        } else {
            Storage::Direct
        }
    }

    fn is_exported(&self, id: LocalId) -> bool {
        self.module[id].is_exported && self.module.exports.contains(&id)
    }

    /// Brings a local into scope with the value that is in `register`.
    pub fn declare(&mut self, id: LocalId, register: Register) -> Result {
        let is_unique = self.frames.len() == 1 && self.frame().loops.is_empty();
        self.homes.insert(Variable::Local(id), Home { register, is_unique });
        self.frame().variables.push(register);
        if self.frame().variables.len() > MAX_VARIABLES {
            let ident = self.module[id].ident;
            self.locate(ident.range.start());
            return self.error(format!(
                "Out of local registers when trying to allocate {}: exceeded limit {MAX_VARIABLES}",
                ident.name
            ));
        }
        self.export(id, register)?;
        if self.storage(id) == Storage::Cell {
            self.emit(NewCell { register });
        }
        Ok(())
    }

    /// Stores the value in the module's table, if the local is exported.
    fn export(&mut self, id: LocalId, from: Register) -> Result {
        if !self.is_exported(id) {
            return Ok(());
        }
        self.scoped(|this| {
            let object = this.variable_register(Variable::Exports)?;
            let name = this.name(this.module[id].ident.name);
            this.emit(SetField { object, name, from });
            Ok(())
        })
    }

    pub fn place(&mut self, variable: Variable) -> Result<Place> {
        let (owner, name) = match variable {
            Variable::Local(id) => (self.module[id].owner, self.module[id].ident.name.as_str()),
            Variable::Exports => (self.module.root, "export"),
        };
        let (Some(home), false) = (self.homes.get(&variable).copied(), self.frames.is_empty())
        else {
            return self.error(format!("Local '{name}' is not available here"));
        };
        let frame = self.frame();
        if frame.id == owner {
            return Ok(Place::Register(home.register));
        }
        let index = frame.upvalues.iter().position(|&known| known == variable);
        let index = index.unwrap_or_else(|| {
            frame.upvalues.push(variable);
            frame.upvalues.len() - 1
        });
        if index >= MAX_VARIABLES {
            return self.error(format!(
                "Out of upvalue registers when trying to allocate {name}: exceeded limit {MAX_VARIABLES}"
            ));
        }
        Ok(Place::Upvalue(index as u16))
    }

    fn variable_register(&mut self, variable: Variable) -> Result<Register> {
        match self.place(variable)? {
            Place::Register(register) => Ok(register),
            Place::Upvalue(index) => {
                let to = self.reserve(1)?;
                self.emit(GetUpvalue { to, index });
                Ok(to)
            }
        }
    }

    /// The register that holds the local's value itself, if one does.
    pub fn local_register(&mut self, id: LocalId) -> Option<Register> {
        let is_here = self.module[id].owner == self.frame().id;
        let home = self.homes.get(&Variable::Local(id))?;
        (is_here && self.storage(id) == Storage::Direct).then_some(home.register)
    }

    pub fn read_local(&mut self, id: LocalId, to: Register) -> Result {
        let storage = self.storage(id);
        if storage == Storage::Export {
            return self.scoped(|this| {
                let object = this.variable_register(Variable::Exports)?;
                let name = this.name(this.module[id].ident.name);
                this.emit(GetField { to, object, name });
                Ok(())
            });
        }
        match (self.place(Variable::Local(id))?, storage) {
            (Place::Register(cell), Storage::Cell) => self.emit(GetCell { to, cell }),
            (Place::Register(from), _) => self.emit_move(to, from),
            (Place::Upvalue(index), Storage::Cell) => self.emit(GetUpvalueCell { to, index }),
            (Place::Upvalue(index), _) => self.emit(GetUpvalue { to, index }),
        }
        Ok(())
    }

    pub fn write_local(&mut self, id: LocalId, from: Register) -> Result {
        self.export(id, from)?;
        let storage = self.storage(id);
        if storage == Storage::Export {
            return Ok(());
        }
        match (self.place(Variable::Local(id))?, storage) {
            (Place::Register(cell), Storage::Cell) => self.emit(SetCell { cell, from }),
            (Place::Register(to), _) => self.emit_move(to, from),
            (Place::Upvalue(index), _) => self.emit(SetUpvalueCell { index, from }),
        }
        Ok(())
    }

    pub fn closure(&mut self, id: FunctionId, to: Register) -> Result {
        let function = self.function(id)?;
        self.emit(Closure { to, function });
        Ok(())
    }

    /// `local function`, whose body sees the local.
    pub fn local_function(&mut self, local: LocalId, id: FunctionId) -> Result {
        let register = self.reserve(1)?;
        if self.storage(local) == Storage::Direct {
            // The VM stores a closure before it copies the captures, so it can capture itself.
            let is_unique = self.frames.len() == 1 && self.frame().loops.is_empty();
            self.homes.insert(Variable::Local(local), Home { register, is_unique });
            self.closure(id, register)?;
            return self.declare(local, register);
        }
        self.emit(Load { to: register, constant: Constant::Nil });
        self.declare(local, register)?;
        self.scoped(|this| {
            let closure = this.reserve(1)?;
            this.closure(id, closure)?;
            this.write_local(local, closure)
        })
    }
}
