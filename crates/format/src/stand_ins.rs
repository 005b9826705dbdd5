//! The plain Luau that stands in for each construct that StyLua cannot read.
//!
//! | written | laid out as |
//! |---|---|
//! | `record P = { x, y: T }`, `record P(x, y: T)` | `type P = { x: _, y: T }` |
//! | `class C public x: T function f() end end` | `do local x: T function f() end end` |
//! | `match s case P then … case Q then … end` | `mat = s if P then … elseif Q then … end` |
//! | `P { … }`, `base with { … }` | the call `base { … }`, which keeps its braces |
//! | `export local`, `export function`, `declare x: T` | `local`, `local function`, `local x: T` |
//!
//! Where a stand-in is wider or narrower than what it stands for, a name on the same line makes up
//! the difference, so that lines break where they should. New syntax needs one more arm in `node`.

use rustc_hash::FxHashMap;
use syntax::SyntaxKind::{self, *};
use syntax::{Node, Parse, TextRange, TextSize};

use crate::disguise::{Disguise, Seam, Swap};
use crate::nodes::{self, first_token, parts};
use crate::shapes::{Imported, Shapes};
use crate::{Style, meaning};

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

    /// StyLua copies what it is told to ignore, so there the whole item gets one stand-in.
    fn list(&mut self, list: Node<'a>) {
        let (mut previous_end, mut is_off) = (list.range().start(), false);
        for item in list.children() {
            let gap = TextRange::new(previous_end, item.range().start());
            previous_end = item.range().end();
            if item.kind().is_token() {
                continue;
            }
            let mut is_ignored = false;
            for directive in self.lines_of_comments_above(gap) {
                match directive {
                    "stylua: ignore" => is_ignored = true,
                    "stylua: ignore start" => is_off = true,
                    "stylua: ignore end" => is_off = false,
                    _ => {}
                }
            }
            let count = self.swaps.len();
            self.node(item);
            let is_member = matches!(list.kind(), ClassStmt | ExternTypeStmt);
            if (is_ignored || is_off) && (is_member || self.swaps.len() > count) {
                self.keep(item, list.kind());
            }
        }
    }

    /// A comment on the line of the token before `gap` belongs to that token.
    fn lines_of_comments_above(&self, gap: TextRange) -> Vec<&'a str> {
        let text = self.source.text();
        let comments = nodes::comments_in(self.source, gap).iter();
        let is_above = |comment: &&TextRange| {
            let before = TextRange::new(gap.start(), comment.start());
            gap.start() == TextSize::new(0) || text[before].contains('\n')
        };
        let lines = comments.filter(is_above).flat_map(|&comment| text[comment].lines());
        lines.map(|line| line.trim_matches(['-', '[', '=', ']', ' ', '\t'])).collect()
    }

    fn keep(&mut self, item: Node<'a>, list: SyntaxKind) {
        let range = item.range();
        self.swaps.retain(|it| !range.contains_range(it.range));
        self.names.retain(|name, _| !range.contains_range(*name));
        let stand_in = match (list, item.kind()) {
            (TableExpr, _) => "_",
            (TableType, Indexer) if item.child(Colon).is_none() => "_",
            (TableType | RecordStmt, _) => "_: _",
            _ => "_ = _",
        };
        self.swap(range, stand_in, item.text(), Seam::Nothing);
    }

    fn record(&mut self, record: Node<'a>) {
        let Some(keyword) = record.child(RecordKw) else { return };
        self.swap(keyword.range(), "type", "record", Seam::Nothing);
        let mut surplus = -2;
        if let (Some(open), Some(close)) = (record.child(LParen), record.child(RParen)) {
            self.swap(open.range(), " = {", "(", Seam::OpensParens);
            self.swap(close.range(), "}", ")", Seam::ClosesParens);
            surplus += 5;
        } else if let (None, Some(open)) = (record.child(Assign), record.child(LBrace)) {
            self.swap(open.range(), " = {", " {", Seam::GapBefore);
            surplus += 2;
        }
        let untyped = parts(record).filter(|it| it.kind() == Binding && it.child(Colon).is_none());
        for field in untyped {
            self.swap(TextRange::empty(field.range().end()), ": _", "", Seam::GapBefore);
            surplus += 3;
        }
        self.make_up(record, surplus);
    }

    fn class(&mut self, class: Node<'a>) {
        self.block_header(class, Ident);
        for member in parts(class) {
            self.keywords(member, &[PublicKw], "local");
        }
    }

    fn match_statement(&mut self, statement: Node<'a>) {
        let (mut children, mut arms) = (statement.children(), 0);
        let (Some(keyword), Some(subject)) = (children.next(), children.next()) else { return };
        self.swap(keyword.range(), "mat = ", "match ", Seam::GapAfter);
        for child in children {
            let first = first_token(child);
            let stand_in = match (child.kind(), arms) {
                (MatchArm, 0) => "if",
                (MatchArm, _) => "elseif",
                (ElseKw, 0) => "if _ then else",
                (EndKw, 0) => "if _ then else end",
                // A lone `if` may be collapsed to one line.
                (EndKw, 1) if self.style.collapses_conditionals() => "else end",
                (ElseKw, _) => "else",
                _ => continue,
            };
            // With no blank line after the subject, as at the start of a block.
            let gap = TextRange::new(subject.range().end(), first.range().start());
            let is_bare = arms == 0 && nodes::comments_in(self.source, gap).is_empty();
            let range = if is_bare { gap.cover(first.range()) } else { first.range() };
            self.swap(
                range,
                &format!("{}{stand_in}", if is_bare { " " } else { "" }),
                first.text(),
                Seam::Nothing,
            );
            arms += if child.kind() == ElseKw { 2 } else { 1 };
            if let Some(pattern) = parts(child).next() {
                self.make_up(pattern, stand_in.len() as isize - first.text().len() as isize);
            }
        }
    }

    fn named_pattern(&mut self, pattern: Node<'a>) {
        if let Some(shape) = pattern.children().next().filter(|it| it.kind() != LBrace) {
            self.braced_call(shape, None, pattern);
        }
    }

    /// A second argument keeps the parentheses of `P("text")` whatever the style.
    fn positional_pattern(&mut self, pattern: Node<'a>) {
        let mut arguments = parts(pattern).skip(1);
        if let (Some(only), None) = (arguments.next(), arguments.next())
            && matches!(first_token(only).kind(), QuotedString | LongString | LBrace)
            && self.style.omits_call_parentheses()
        {
            self.swap(TextRange::empty(only.range().end()), ", _", "", Seam::GapBefore);
            self.make_up(pattern, 3);
        }
    }

    fn with(&mut self, with: Node<'a>) {
        if let (Some(base), Some(table)) = (parts(with).next(), parts(with).next_back()) {
            self.braced_call(base, with.child(WithKw), table);
        }
    }

    fn constructor(&mut self, call: Node<'a>) {
        let mut children = call.children();
        if let (Some(callee), Some(arguments)) = (children.next(), children.next())
            && let Some(table) = arguments.children().next().filter(|it| it.kind() == TableExpr)
            && self.shapes.includes(callee)
        {
            self.braced_call(callee, None, table);
        }
    }

    fn braced_call(&mut self, callee: Node<'a>, with: Option<Node<'a>>, braces: Node<'a>) {
        let (Some(open), Some(close)) = (braces.child(LBrace), braces.child(RBrace)) else {
            return;
        };
        let range = with.map_or(open.range(), |with| with.range().cover(open.range()));
        let opening = if with.is_some() { " with {" } else { " {" };
        self.swap(range, "{", opening, Seam::OpensCall);
        self.swap(close.range(), "}", "}", Seam::ClosesCall);
        let laid_out = if self.style.parenthesizes_tables() { "({)" } else { " {" };
        if let Some(name) = last_name_of_chain(callee) {
            self.make_up(name, laid_out.len() as isize - opening.len() as isize);
        }
    }

    fn exported_value(&mut self, statement: Node<'a>) {
        if statement.child(ExportKw).is_none() {
            return;
        }
        self.keywords(statement, &[ExportKw, LocalKw, ConstKw], "local");
        // Sorting would move it, and the anchors would no longer be in order.
        let value = parts(statement).find(|it| it.kind() != Binding).map(first_token);
        if let Some(name) = value.filter(|it| meaning::is_importer(it.text())) {
            self.names.entry(name.range()).or_insert(name.text().len());
        }
    }

    fn declaration(&mut self, statement: Node<'a>) {
        self.keywords(statement, &[DeclareKw], "local");
        self.empty_body(statement);
    }

    fn extern_type(&mut self, statement: Node<'a>) {
        let last = [WithKw, NamedType, Ident].into_iter().find(|it| statement.child(*it).is_some());
        self.block_header(statement, last.unwrap_or(Ident));
        for member in parts(statement) {
            self.empty_body(member);
            let key = member.children().take_while(|it| it.kind() != Colon).last();
            if let (Property | Indexer, Some(key)) = (member.kind(), key) {
                self.verbatim(TextRange::new(member.range().start(), key.range().end()), "local _");
            }
        }
    }

    /// Ends a function that is only declared.
    fn empty_body(&mut self, function: Node<'a>) {
        if let Some(signature) = function.child(FunctionBody) {
            self.swap(TextRange::empty(signature.range().end()), " end", "", Seam::GapBefore);
        }
    }

    /// `@[a, b]` is laid out as one attribute.
    fn attribute_lists(&mut self, node: Node<'a>) {
        let mut start = None;
        for token in node.children() {
            match (token.kind(), start) {
                (At, _) => start = Some(token.range().start()),
                (RBracket, Some(at)) => {
                    self.verbatim(TextRange::new(at, token.range().end()), "@_");
                    start = None;
                }
                _ => {}
            }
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

/// The `c` of `a.b:c(d)[e]`.
fn last_name_of_chain(expression: Node<'_>) -> Option<Node<'_>> {
    match expression.kind() {
        ParenExpr => nodes::tokens(expression).into_iter().rfind(|it| it.kind() == Ident),
        _ => expression.child(Ident).or_else(|| last_name_of_chain(parts(expression).next()?)),
    }
}
