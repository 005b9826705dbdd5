//! The syntax tree to a [`Module`], in one pass that resolves names as it goes.
//!
//! It also reports the syntax errors that depend on context or on a literal's value, which leaves
//! the parser with the grammar alone.

mod declarations;
mod expressions;
mod functions;
mod patterns;
mod scope;
mod statements;
mod types;

use syntax::ast::{self, AstNode};
use syntax::{Parse, SyntaxKind as Kind};

use self::scope::Scopes;
use crate::*;

/// More than this, and the file is probably not Luau at all.
const MAX_ERRORS: usize = 100;

pub fn lower(parse: &Parse) -> Module {
    let block = parse.ast().block();
    let function_count = parse.count(Kind::FunctionBody..=Kind::FunctionBody) + 1;
    let mut functions = Arena::with_capacity(function_count);
    let root = functions.alloc(functions::placeholder(None));
    let directives = directives(parse, block);
    let module = Module {
        exprs: Arena::with_capacity(parse.count(Kind::MissingExpr..=Kind::WithExpr)),
        stmts: Arena::with_capacity(parse.count(Kind::LocalStmt..=Kind::DeclareFunctionStmt)),
        patterns: Arena::new(),
        type_refs: Arena::with_capacity(
            parse.count(Kind::MissingType..=Kind::IntersectionType) + function_count,
        ),
        type_defs: Arena::new(),
        generics: Arena::new(),
        locals: Arena::with_capacity(parse.count(Kind::Binding..=Kind::Binding) + function_count),
        functions,
        root,
        requires: Vec::new(),
        exports: Vec::new(),
        is_export_module: false,
        global_writes: Vec::new(),
        type_functions: Vec::new(),
        mode: mode(&directives),
        directives,
        errors: parse.errors().to_vec(),
    };
    let mut lowerer = Lowerer {
        module,
        scopes: Scopes::new(parse.text().len()),
        frame: Frame { function: root, is_variadic: true, in_loop: false, hidden_locals: 0 },
        block_depth: 0,
        record_count: 0,
        exports: declarations::Exports::default(),
    };
    let body = lowerer.block(block);
    lowerer.finish_exports();

    let mut module = lowerer.module;
    let chunk = &mut module.functions[root];
    chunk.vararg = Some(Vararg { range: TextRange::default(), annotation: None });
    chunk.range = body.range;
    chunk.body = body;
    module.requires.sort_by_key(|&call| module.exprs[call].range.start());
    module.errors.sort_by_key(|error| error.range.start());
    if let Some(first_hidden) = module.errors.get_mut(MAX_ERRORS) {
        first_hidden.message =
            format!("too many syntax errors: only the first {MAX_ERRORS} are shown");
        module.errors.truncate(MAX_ERRORS + 1);
    }
    module
}

struct Lowerer<'a> {
    module: Module,
    scopes: Scopes<'a>,
    frame: Frame,
    /// 1 at the top level.
    block_depth: usize,
    record_count: u32,
    exports: declarations::Exports,
}

/// What depends on the function being lowered.
#[derive(Clone, Copy)]
struct Frame {
    function: FunctionId,
    is_variadic: bool,
    in_loop: bool,
    /// Inside a type function, the count of locals declared before it, which it cannot see.
    hidden_locals: usize,
}

impl Lowerer<'_> {
    #[cold]
    fn error(&mut self, range: TextRange, message: impl Into<String>) {
        self.module.errors.push(SyntaxError { range, message: message.into() });
    }

    /// Lowers each node into a slice that is allocated once.
    fn each<N, T>(
        &mut self,
        nodes: impl Iterator<Item = N> + Clone,
        mut lower: impl FnMut(&mut Self, N) -> T,
    ) -> Box<[T]> {
        let mut lowered = Vec::with_capacity(nodes.clone().count());
        for node in nodes {
            lowered.push(lower(self, node));
        }
        lowered.into()
    }
}

fn directives(parse: &Parse, block: ast::Block<'_>) -> Vec<Directive> {
    let first_token = block.node().children().next().map(|first| first.range().start());
    let directive = |&range: &TextRange| {
        let text = parse.text()[range].strip_prefix("--!")?.trim_end().into();
        let in_header = first_token.is_none_or(|first| range.start() < first);
        Some(Directive { text, range, in_header })
    };
    parse.comments().iter().filter_map(directive).collect()
}

fn mode(directives: &[Directive]) -> Option<Mode> {
    directives.iter().take_while(|it| it.in_header).find_map(|it| match &*it.text {
        "strict" => Some(Mode::Strict),
        "nonstrict" => Some(Mode::Nonstrict),
        "nocheck" => Some(Mode::NoCheck),
        _ => None,
    })
}
