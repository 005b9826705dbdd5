//! What the compiler hands to the VM.
//!
//! This form is for reading, not for running: the VM links it into its own threaded code, so it is
//! plain enums with no packing. It is never stored. Only the compiler can make a [`Chunk`], which
//! is why the VM may trust every register, index and label in one.

pub use hir::RecordForm;

/// A slot of the running function's frame.
pub type Register = u16;

/// An index into [`Chunk::strings`].
pub type StringId = u32;

/// An index into [`Function::labels`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

/// A compiled module.
#[derive(Debug)]
pub struct Chunk {
    pub(crate) strings: Vec<Box<[u8]>>,
    pub(crate) layouts: Vec<Layout>,
    pub(crate) functions: Vec<Function>,
    pub(crate) is_export_module: bool,
}

impl Chunk {
    pub fn strings(&self) -> &[Box<[u8]>] {
        &self.strings
    }

    pub fn layouts(&self) -> &[Layout] {
        &self.layouts
    }

    /// Whether it returns the table that `export` builds.
    pub fn is_export_module(&self) -> bool {
        self.is_export_module
    }

    /// Each function after those it contains, so the entry point is the last.
    pub fn functions(&self) -> &[Function] {
        &self.functions
    }
}

/// The declaration of a record or class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Layout {
    pub name: &'static str,
    pub form: RecordForm,
    /// Each field's name, and whether it is read-only.
    pub fields: Box<[(&'static str, bool)]>,
    /// Whether its instances are made by a function: see [`Instruction::SetBuilder`].
    pub has_defaults: bool,
}

#[derive(Debug, Default)]
pub struct Function {
    pub name: Option<StringId>,
    pub line: u32,
    pub parameters: u16,
    pub is_variadic: bool,
    pub frame_size: u16,
    pub captures: Vec<Capture>,
    /// Whether evaluating it again with the same captured values may give the same closure.
    pub is_shareable: bool,
    pub code: Vec<Step>,
    /// The position in `code` of each label.
    pub labels: Vec<u32>,
    /// The positions of instructions whose result is read once by the next, and by nothing else.
    pub passed_on: Vec<u32>,
}

/// Where a new closure copies an upvalue from. A variable that changes is captured as its cell.
#[derive(Clone, Copy, Debug)]
pub enum Capture {
    Register(Register),
    Upvalue(u16),
}

#[derive(Debug)]
pub struct Step {
    pub instruction: Instruction,
    pub line: u32,
    /// How many registers hold something that this or a later instruction may read.
    pub live: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant {
    Nil,
    Bool(bool),
    Number(f64),
    Integer(i64),
    String(StringId),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operand {
    Register(Register),
    Constant(Constant),
}

/// The length of a list of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    Fixed(u16),
    /// As a result, all that there are. As an input, up to the end of the previous instruction's.
    Open,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    FloorDiv,
    Mod,
    Pow,
}

impl Arithmetic {
    /// What the operator does to two numbers, for constant folding and for the VM alike, which has
    /// a faster `floor` than the standard one.
    #[inline(always)]
    pub fn apply(self, left: f64, right: f64, floor: impl Fn(f64) -> f64) -> f64 {
        match self {
            Arithmetic::Add => left + right,
            Arithmetic::Sub => left - right,
            Arithmetic::Mul => left * right,
            Arithmetic::Div => left / right,
            Arithmetic::FloorDiv => floor(left / right),
            Arithmetic::Mod => left - floor(left / right) * right,
            Arithmetic::Pow => left.powf(right),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    Less,
    LessEqual,
    /// Only with a constant on the right. Two registers are swapped instead.
    Greater,
    GreaterEqual,
}

/// What becomes of a comparison's outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    JumpIf(bool, Label),
    /// Stores whether the outcome equals the flag.
    Store(bool, Register),
}

/// The items of a table literal, already evaluated.
#[derive(Debug)]
pub struct Literal {
    /// One for each value, all different. `None` for a list.
    pub names: Option<Box<[StringId]>>,
    pub values: Box<[Register]>,
}

#[derive(Debug)]
#[rustfmt::skip]
pub enum Instruction {
    Move { to: Register, from: Register },
    Load { to: Register, constant: Constant },
    /// Replaces the register's value with a new cell that holds it.
    NewCell { register: Register },
    GetCell { to: Register, cell: Register },
    SetCell { cell: Register, from: Register },
    GetUpvalue { to: Register, index: u16 },
    GetUpvalueCell { to: Register, index: u16 },
    SetUpvalueCell { index: u16, from: Register },
    GetGlobal { to: Register, name: StringId },
    SetGlobal { name: StringId, from: Register },
    /// `GetGlobal` of a name that the module never assigns. With a `member`, the next instruction
    /// reads that field into the same register. The VM may look both up in advance.
    Import { to: Register, name: StringId, member: Option<StringId> },

    GetField { to: Register, object: Register, name: StringId },
    SetField { object: Register, name: StringId, from: Register },
    GetElement { to: Register, object: Register, index: u16 },
    SetElement { object: Register, index: u16, from: Register },
    GetIndex { to: Register, object: Register, key: Register },
    SetIndex { object: Register, key: Register, from: Register },
    /// Puts the method in `to` and the object in the register after it.
    GetMethod { to: Register, object: Register, name: StringId },

    /// At most one operand is a constant, and it is a number.
    Arithmetic { operator: Arithmetic, to: Register, left: Operand, right: Operand },
    Not { to: Register, from: Register },
    Negate { to: Register, from: Register },
    Length { to: Register, from: Register },
    Concat { to: Register, parts: Box<[Operand]> },
    /// Like `Concat`, but converts each part as `tostring` does.
    Interpolate { to: Register, parts: Box<[Operand]> },
    /// An ordering takes no constant but a number.
    Compare { comparison: Comparison, left: Register, right: Operand, outcome: Outcome },

    Jump { target: Label },
    /// A jump backwards, which counts against the limits.
    Loop { target: Label },
    JumpIf { value: Register, truthy: bool, target: Label },
    /// `state` is the limit, the step and the counter. Jumps if the loop runs no times.
    ForEnter { state: Register, exit: Label },
    ForNext { state: Register, body: Label, step_is_positive: bool },
    /// `state` is the iterator, its state, the control value and then the variables, with room for
    /// at least three. Jumps to the `IterateNext`.
    IterateEnter { state: Register, next: Label },
    /// Steps through a table and skips the `IterateCheck` that follows, or calls the iterator.
    IterateNext { state: Register, variables: u16, body: Label },
    IterateCheck { state: Register, body: Label },

    /// The arguments follow the function, and the results replace it.
    Call { function: Register, arguments: Count, results: Count },
    /// `f { ... }`, which needs no table if `f` turns out to be a shape.
    CallLiteral { function: Register, literal: Box<Literal>, results: Count },
    /// Computes a library function in place, or jumps to code that makes the ordinary call. Only
    /// the second of two arguments may be a constant, and it is a number.
    Builtin { name: &'static str, to: Register, arguments: Box<[Operand]>, fallback: Label },
    /// `select('#', ...)`, or with an `index` one value of `select(index, ...)`.
    Select { to: Register, index: Option<Register>, fallback: Label },
    Return { first: Register, count: Count },
    /// Starts a variadic function.
    EnterVariadic,
    Varargs { to: Register, count: Count },
    Closure { to: Register, function: u32 },

    NewTable { to: Register, array: u32, hash: u32 },
    /// Stores the values from `first` on at the keys after `offset`.
    SetList { table: Register, first: Register, count: Count, offset: u32 },
    BuildTable { to: Register, literal: Box<Literal> },
    Freeze { table: Register },

    NewShape { to: Register, layout: u32 },
    /// Gives a shape the function that takes a value for each field, applies the defaults and
    /// returns the instance.
    SetBuilder { shape: Register, from: Register },
    GetBuilder { to: Register, shape: Register },
    /// Turns a shape that holds its methods into a class object.
    SealClass { register: Register },
    /// Builds a record from one value for each field, where the shape is known to be one.
    Construct { to: Register, shape: Register, values: Box<[Register]> },
    With { to: Register, base: Register, literal: Box<Literal> },
    /// `positions` is the number of fields that a positional pattern takes the shape to have.
    MatchShape { value: Register, shape: Register, positions: Option<u16>, mismatch: Label },
    /// Jumps unless the value is a table, record or object.
    MatchStructure { value: Register, mismatch: Label },
    /// Reads a field of a structure or jumps. A table lacks a `required` field that is nil.
    MatchField { to: Register, value: Register, name: StringId, required: bool, mismatch: Label },
    /// Reads by position from a value that `MatchShape` accepted.
    GetPosition { to: Register, record: Register, position: u16 },
    NoMatch { subject: Register },
    Fail { message: &'static str },
}

impl Instruction {
    /// Where it may jump to.
    pub fn target(&self) -> Option<Label> {
        use Instruction::*;
        match *self {
            Compare { outcome: Outcome::JumpIf(_, target), .. }
            | Jump { target }
            | Loop { target }
            | JumpIf { target, .. }
            | ForEnter { exit: target, .. }
            | ForNext { body: target, .. }
            | IterateEnter { next: target, .. }
            | IterateNext { body: target, .. }
            | IterateCheck { body: target, .. }
            | Builtin { fallback: target, .. }
            | Select { fallback: target, .. }
            | MatchShape { mismatch: target, .. }
            | MatchStructure { mismatch: target, .. }
            | MatchField { mismatch: target, .. } => Some(target),
            _ => None,
        }
    }
}
