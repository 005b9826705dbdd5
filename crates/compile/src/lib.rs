//! Compiles a module's HIR to register bytecode in one pass over each function.
//!
//! It knows nothing of types or of the VM's values. A variable that is both captured and assigned
//! lives in a heap cell and every other capture is a copy, so no upvalue ever points into a stack.

mod assign;
mod builtins;
pub mod bytecode;
mod calls;
mod conditions;
mod emit;
mod expressions;
mod facts;
mod functions;
mod loops;
mod patterns;
mod records;
mod statements;
mod tables;

use std::fmt;

pub use builtins::BUILTINS;
pub use bytecode::Chunk;
use hir::{FunctionId, Module};

/// A syntax error, or a limit of the bytecode that the code exceeds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompileError {
    pub line: u32,
    pub message: String,
}

impl fmt::Display for CompileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.line, self.message)
    }
}

impl std::error::Error for CompileError {}

type Result<T = ()> = std::result::Result<T, CompileError>;

/// Compiles a whole module. `text` is its source, which gives the line numbers.
pub fn compile(module: &Module, text: &str) -> Result<Chunk> {
    compile_function(module, text, module.root)
}

/// Compiles one function as the chunk's entry point, so that the loaded chunk takes its parameters.
/// It must capture no local. Only syntax errors inside it count.
pub fn compile_function(module: &Module, text: &str, function: FunctionId) -> Result<Chunk> {
    let mut compiler = emit::Compiler::new(module, text);
    let range = module[function].range;
    let mut errors = module.errors.iter();
    if let Some(error) = errors.find(|e| function == module.root || range.contains_range(e.range)) {
        let line = compiler.line_of(error.range.start());
        return Err(CompileError { line, message: error.message.to_string() });
    }
    compiler.function(function)?;
    Ok(compiler.chunk)
}
