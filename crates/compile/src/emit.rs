//! The compiler's state, and the primitives that every construct uses: registers, labels, lines.
//!
//! Registers form a stack. A construct takes what it needs above `top` and gives it back only after
//! emitting the instruction that reads it, because `top` is also what the collector treats as live.

use hir::{ExprId, FunctionId, LocalId, Module, TextSize};
use rustc_hash::FxHashMap;

use crate::bytecode::*;
use crate::facts::Facts;
use crate::{CompileError, Result};

/// Luau's limits, kept so that what runs here also runs there.
pub(crate) const MAX_VARIABLES: usize = 200;
pub(crate) const MAX_LIST: usize = 255;
/// The VM addresses registers by 16-bit byte offsets.
const MAX_REGISTERS: usize = 4000;
/// The VM jumps by 32-bit byte offsets.
pub(crate) const MAX_INSTRUCTIONS: usize = 1 << 25;

/// What a closure can capture.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Variable {
    Local(LocalId),
    /// The table that a module with `export` returns.
    Exports,
}

#[derive(Clone, Copy)]
pub(crate) struct Loop {
    pub exit: Label,
    pub next: Label,
}

/// A function being compiled.
pub(crate) struct Frame {
    pub id: FunctionId,
    pub function: Function,
    pub top: Register,
    /// The registers of the variables in scope.
    pub variables: Vec<Register>,
    pub upvalues: Vec<Variable>,
    pub loops: Vec<Loop>,
    /// Rarely run code, which goes after the function's end to keep the rest dense.
    pub cold: Vec<(Label, Vec<Step>)>,
}

#[derive(Clone, Copy)]
pub(crate) struct Home {
    pub register: Register,
    /// Whether it is declared at the top of the module and outside loops, so only once.
    pub is_unique: bool,
}

pub(crate) struct Compiler<'a> {
    pub module: &'a Module,
    pub facts: Facts,
    pub chunk: Chunk,
    pub frames: Vec<Frame>,
    pub homes: FxHashMap<Variable, Home>,
    /// Locals that are never assigned and start as a constant.
    pub constants: FxHashMap<LocalId, Constant>,
    pub folded: FxHashMap<ExprId, Option<Constant>>,
    /// The line given to the next instruction.
    pub line: u32,
    line_starts: Vec<u32>,
    string_ids: FxHashMap<Box<[u8]>, StringId>,
}

impl<'a> Compiler<'a> {
    pub fn new(module: &'a Module, text: &str) -> Self {
        let after_breaks = text.match_indices('\n').map(|(offset, _)| offset as u32 + 1);
        Compiler {
            module,
            facts: Facts::of(module),
            chunk: Chunk {
                strings: Vec::new(),
                layouts: Vec::new(),
                functions: Vec::new(),
                is_export_module: module.is_export_module,
            },
            frames: Vec::new(),
            homes: FxHashMap::default(),
            constants: FxHashMap::default(),
            folded: FxHashMap::default(),
            line: 1,
            line_starts: std::iter::once(0).chain(after_breaks).collect(),
            string_ids: FxHashMap::default(),
        }
    }

    pub fn line_of(&self, offset: TextSize) -> u32 {
        self.line_starts.partition_point(|&start| start <= offset.into()) as u32
    }

    pub fn locate(&mut self, offset: TextSize) {
        self.line = self.line_of(offset);
    }

    pub fn error<T>(&self, message: impl Into<String>) -> Result<T> {
        Err(CompileError { line: self.line, message: message.into() })
    }

    pub fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("code is compiled inside a function")
    }

    pub fn emit(&mut self, instruction: Instruction) {
        let line = self.line;
        let frame = self.frame();
        frame.function.code.push(Step { instruction, line, live: frame.top });
    }

    /// Emits an instruction that is the last to read each of these operands, unless it is a local.
    pub fn emit_last_use(&mut self, operands: &[Register], instruction: Instruction) {
        use Instruction::*;
        let Frame { function, variables, .. } = self.frame();
        if let Some(
            Load { to, .. }
            | GetUpvalue { to, .. }
            | GetUpvalueCell { to, .. }
            | GetField { to, .. }
            | GetElement { to, .. }
            | GetIndex { to, .. }
            | Arithmetic { to, .. },
        ) = function.code.last().map(|step| &step.instruction)
            && operands.contains(to)
            && !variables.contains(to)
        {
            function.passed_on.push(function.code.len() as u32 - 1);
        }
        self.emit(instruction);
    }

    pub fn emit_move(&mut self, to: Register, from: Register) {
        if to != from {
            self.emit(Instruction::Move { to, from });
        }
    }

    pub fn label(&mut self) -> Label {
        let labels = &mut self.frame().function.labels;
        labels.push(0);
        Label(labels.len() as u32 - 1)
    }

    /// Makes the label stand for the next instruction.
    pub fn bind(&mut self, label: Label) {
        let function = &mut self.frame().function;
        function.labels[label.0 as usize] = function.code.len() as u32;
    }

    pub fn label_here(&mut self) -> Label {
        let label = self.label();
        self.bind(label);
        label
    }

    /// Emits straight-line code at `entry`, out of the way, which then continues from here.
    pub fn cold(&mut self, entry: Label, body: impl FnOnce(&mut Self) -> Result) -> Result {
        let resume = self.label_here();
        let function = &self.frame().function;
        let (start, passed_on) = (function.code.len(), function.passed_on.len());
        self.scoped(body)?;
        self.emit(Instruction::Jump { target: resume });
        let frame = self.frame();
        frame.function.passed_on.truncate(passed_on);
        frame.cold.push((entry, frame.function.code.split_off(start)));
        Ok(())
    }

    pub fn top(&mut self) -> Register {
        self.frame().top
    }

    /// Takes `count` registers and returns the first.
    pub fn reserve(&mut self, count: usize) -> Result<Register> {
        let first = self.top();
        let end = usize::from(first) + count;
        if count > MAX_LIST || end > MAX_REGISTERS {
            return self.out_of_registers(count);
        }
        let frame = self.frame();
        frame.top = end as Register;
        frame.function.frame_size = frame.function.frame_size.max(frame.top);
        Ok(first)
    }

    pub fn out_of_registers<T>(&self, count: usize) -> Result<T> {
        self.error(format!(
            "Out of registers when trying to allocate {count} registers: exceeded limit {MAX_LIST}"
        ))
    }

    /// Runs `body`, then frees the registers and forgets the variables that it added.
    pub fn scoped<T>(&mut self, body: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (top, variables) = (self.top(), self.frame().variables.len());
        let result = body(self)?;
        let frame = self.frame();
        frame.top = top;
        frame.variables.truncate(variables);
        Ok(result)
    }

    pub fn string(&mut self, bytes: impl AsRef<[u8]>) -> StringId {
        let bytes = bytes.as_ref();
        if let Some(&id) = self.string_ids.get(bytes) {
            return id;
        }
        let id = self.chunk.strings.len() as StringId;
        self.chunk.strings.push(bytes.into());
        self.string_ids.insert(bytes.into(), id);
        id
    }

    pub fn name(&mut self, name: hir::Name) -> StringId {
        self.string(name.as_str())
    }
}
