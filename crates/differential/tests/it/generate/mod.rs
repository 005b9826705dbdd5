//! Strict programs over records, classes, `with` and `match`, with no `any` and no casts.
//!
//! The generator tracks the type of all that it writes, so its programs are sound and always end. A
//! faulty one differs in one choice, made without regard to types: that may be harmless, or may
//! raise. Records draw their names from small pools, so that a wrong choice often looks right.

mod declarations;
mod expressions;
mod interfaces;
mod statements;

use fastrand::Rng;

const FIELDS: [&str; 6] = ["x", "y", "name", "next", "item", "size"];
/// One of them is also the name of a field.
const METHODS: [&str; 4] = ["total", "label", "step", "size"];

#[derive(Clone, Copy, PartialEq)]
pub enum Intent {
    Sound,
    Faulty,
}

/// Records are named by their position among the declarations.
#[derive(Clone, Copy, PartialEq)]
enum Type {
    Number,
    String,
    Record(usize),
    Optional(usize),
    Either(usize, usize),
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Braces,
    Parens,
    Class,
}

#[derive(Clone, Copy)]
struct Field {
    name: &'static str,
    ty: Type,
    is_read_only: bool,
    has_default: bool,
}

#[derive(Clone)]
struct Record {
    form: Form,
    fields: Vec<Field>,
    /// Each takes a number, and gives this type.
    methods: Vec<(&'static str, Type)>,
    has_add: bool,
    has_len: bool,
}

#[derive(Clone)]
struct Variable {
    name: String,
    ty: Type,
    is_assignable: bool,
}

struct Generator {
    rng: Rng,
    records: Vec<Record>,
    scope: Vec<Variable>,
    /// What qualifies a record's name in the module being written.
    prefix: &'static str,
    text: String,
    indent: usize,
    names: usize,
    choices: usize,
    /// Which choice is the wrong one.
    fault: Option<usize>,
}

/// The files of a program, the one to run first.
pub fn generate(seed: u64, intent: Intent) -> Vec<(&'static str, String)> {
    let mut sound = Generator::new(seed, None);
    let files = sound.program();
    match intent {
        Intent::Sound => files,
        Intent::Faulty => Generator::new(seed, Some(sound.rng.usize(..sound.choices))).program(),
    }
}

impl Generator {
    fn new(seed: u64, fault: Option<usize>) -> Generator {
        let (records, scope, text) = Default::default();
        let rng = Rng::with_seed(seed);
        Generator { rng, records, scope, prefix: "", text, indent: 0, names: 0, choices: 0, fault }
    }

    fn program(&mut self) -> Vec<(&'static str, String)> {
        let is_split = self.rng.bool();
        self.line("--!strict");
        for _ in 0..self.rng.usize(2..=4) {
            self.declare_record(if is_split { "export " } else { "" });
        }
        let mut files = Vec::new();
        if is_split {
            files.push(("shapes.luau", std::mem::take(&mut self.text)));
            self.prefix = "Shapes.";
            self.line("--!strict\nlocal Shapes = require(\"./shapes\")");
        }
        self.line("record Box<T> = { value: T }");
        for _ in 0..self.rng.usize(2..=4) {
            self.scenario();
        }
        files.insert(0, ("main.luau", std::mem::take(&mut self.text)));
        files
    }

    /// Whether to get the next choice wrong. One with more `weight` is picked more often.
    fn errs(&mut self, weight: usize) -> bool {
        let first = self.choices;
        self.choices += weight;
        self.fault.is_some_and(|fault| (first..self.choices).contains(&fault))
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        self.rng.choice(items).cloned()
    }

    fn any_record(&mut self) -> usize {
        self.rng.usize(..self.records.len())
    }

    /// A type that mentions only the records declared so far.
    fn any_type(&mut self) -> Type {
        if self.records.is_empty() || self.rng.bool() {
            return if self.rng.bool() { Type::Number } else { Type::String };
        }
        match (self.rng.u8(..3), self.any_record(), self.any_record()) {
            (0, record, _) => Type::Optional(record),
            (1, one, other) if one != other => Type::Either(one, other),
            (_, record, _) => Type::Record(record),
        }
    }

    fn shape(&self, record: usize) -> String {
        format!("{}R{record}", self.prefix)
    }

    fn written(&self, ty: Type) -> String {
        match ty {
            Type::Number => "number".to_owned(),
            Type::String => "string".to_owned(),
            Type::Record(record) => self.shape(record),
            Type::Optional(record) => self.shape(record) + "?",
            Type::Either(one, other) => format!("{} | {}", self.shape(one), self.shape(other)),
        }
    }

    fn fresh(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    fn bind(&mut self, name: &str, ty: Type, is_assignable: bool) {
        self.scope.retain(|variable| variable.name != name);
        self.scope.push(Variable { name: name.to_owned(), ty, is_assignable });
    }

    fn line(&mut self, line: impl AsRef<str>) {
        self.text += &format!("{}{}\n", "\t".repeat(self.indent), line.as_ref());
    }

    /// Writes `header`, then an indented block with a scope of its own.
    fn block(&mut self, header: impl AsRef<str>, body: impl FnOnce(&mut Generator)) {
        self.line(header);
        let outer = self.scope.clone();
        self.indent += 1;
        body(self);
        self.indent -= 1;
        self.scope = outer;
    }
}
