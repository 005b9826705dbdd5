//! The plain Luau that stands in for each construct that StyLua cannot read.
//!
//! Where a stand-in is wider or narrower than what it stands for, a name on the same line makes up
//! the difference, so that lines break where they should. New syntax needs one more arm in `node`.

mod ignored;
mod matching;
mod newer_luau;
mod records;

use rustc_hash::FxHashMap;
use syntax::SyntaxKind::{self, *};
use syntax::{Node, Parse, TextRange, TextSize};

use crate::Style;
use crate::disguise::{Disguise, Seam, Swap};
use crate::nodes::{self, first_token, parts};
use crate::shapes::{Imported, Shapes};

pub fn disguise<'a>(source: &'a Parse, style: Style, imported: &'a Imported<'a>) -> Disguise {
    let (shapes, swaps, names) = (Shapes::of(source, imported), Vec::new(), FxHashMap::default());
    let mut builder = Builder { source, style, shapes, swaps, names };
    builder.node(nodes::root(source));
    let Builder { mut swaps, names, .. } = builder;
    swaps.extend(names.into_iter().map(|(range, width)| {
        // The first letter stays, since StyLua's layout of a chain of calls depends on its case.
        let name = &source.text()[range];
        let stand_in = format!("{:_<width$}", &name[..1]);
        Swap { range, stand_in, restored: name.to_owned(), seam: Seam::Nothing }
    }));
    Disguise::new(source.text(), swaps)
}

struct Builder<'a> {
    source: &'a Parse,
    style: Style,
    shapes: Shapes<'a>,
    swaps: Vec<Swap>,
    /// The width of each name that gets a stand-in.
    names: FxHashMap<TextRange, usize>,
}

impl<'a> Builder<'a> {
    fn node(&mut self, node: Node<'a>) {
        match node.kind() {
            RecordStmt => self.record(node),
            ClassStmt => self.class(node),
            MatchStmt => self.match_statement(node),
            MatchArm => self.operators(node, IfKw, "or"),
            AlternativesPattern => self.operators(node, Pipe, "+"),
            NamedPattern => self.named_pattern(node),
            PositionalPattern => self.positional_pattern(node),
            WithExpr => self.with(node),
            CallExpr => self.constructor(node),
            LocalStmt | LocalFunctionStmt => self.exported_value(node),
            DeclareStmt | DeclareFunctionStmt => self.declaration(node),
            ExternTypeStmt => self.extern_type(node),
            FunctionType if first_token(node).kind() == At => {
                return self.verbatim(node.range(), "_");
            }
            // An integer, which StyLua would read as a number and then a name.
            Number if node.text().ends_with('i') => self.verbatim(node.range(), "_"),
            _ => {}
        }
        self.attribute_lists(node);
        match nodes::is_list(node.kind()) {
            true => self.list(node),
            false => node.children().for_each(|child| self.node(child)),
        }
    }

    /// `do` for the words of `statement`, up to the first child of the kind `last`.
    fn block_header(&mut self, statement: Node<'a>, last: SyntaxKind) {
        let count = statement.children().take_while(|it| it.kind() != last).count();
        self.words(&Vec::from_iter(statement.children().take(count + 1)), "do");
    }

    /// `stand_in` for those children of `node` that are of `kinds`.
    fn keywords(&mut self, node: Node<'a>, kinds: &[SyntaxKind], stand_in: &str) {
        let words: Vec<_> = node.children().filter(|it| kinds.contains(&it.kind())).collect();
        if let Some(width) = self.words(&words, stand_in)
            && let Some(name) = node.children().find(|it| matches!(it.kind(), Ident | Binding))
        {
            self.make_up(first_token(name), stand_in.len() as isize - width as isize);
        }
    }

    /// `stand_in` for adjacent `words`. Gives their width on one line.
    fn words(&mut self, words: &[Node<'a>], stand_in: &str) -> Option<usize> {
        let range = words.first()?.range().cover(words.last()?.range());
        let restored = Vec::from_iter(words.iter().map(|it| it.text())).join(" ");
        self.swap(range, stand_in, &restored, Seam::Nothing);
        Some(restored.len())
    }

    /// Keeps `range` as it is written. The `stand_in` ends in a name, which grows to its width.
    fn verbatim(&mut self, range: TextRange, stand_in: &str) {
        let text = &self.source.text()[range];
        let width = text.lines().next().map_or(0, str::len);
        self.swap(range, &format!("{stand_in:_<width$}"), text, Seam::Nothing);
    }

    fn swap(&mut self, range: TextRange, stand_in: &str, restored: &str, seam: Seam) {
        let (stand_in, restored) = (stand_in.to_owned(), restored.to_owned());
        self.swaps.push(Swap { range, stand_in, restored, seam });
    }

    /// Takes `surplus` columns from the names in `node`, or adds them to its first if it is negative.
    fn make_up(&mut self, node: Node<'a>, mut surplus: isize) {
        for name in nodes::tokens(node).into_iter().filter(|it| it.kind() == Ident) {
            if surplus == 0 {
                break;
            }
            let width = self.names.entry(name.range()).or_insert(name.text().len());
            let taken = surplus.min(*width as isize - 1);
            *width = width.saturating_add_signed(-taken);
            surplus -= taken;
        }
    }
}
