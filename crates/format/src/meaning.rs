//! Whether two texts are the same program. Trees are compared rather than tokens, because a layout
//! may add or drop separators, quotes and those parentheses that group nothing.

use syntax::SyntaxKind::{self, *};
use syntax::{Node, Parse, TextSize, literal};

use crate::nodes::{self, first_token, parts};

#[derive(PartialEq)]
enum Atom<'a> {
    Open(SyntaxKind),
    Close,
    Token(&'a str),
    Number(literal::Number),
    String(Box<[u8]>),
    /// The parentheses of `(f())`, which keep only the first value.
    FirstValue,
    /// The name before this refers to a `require` above it, in a run that may be sorted.
    AfterItsRequire,
}

/// Where in `before` the two part ways.
pub fn first_difference(before: &Parse, after: &Parse, sorts_requires: bool) -> Option<TextSize> {
    let [old, new] = [before, after].map(|parse| Outline::of(parse, sorts_requires));
    // A syntax error need not show in the tree, so the atom nearest to it is blamed.
    let error = after.errors().first().map(|error| error.range.start());
    let agrees = |(old, new): &(&(Atom<'_>, TextSize), &(Atom<'_>, TextSize))| {
        old.0 == new.0 && error.is_none_or(|error| new.1 < error)
    };
    let same = old.iter().zip(&new).take_while(agrees).count();
    let is_equal = same == old.len() && same == new.len() && error.is_none();
    (!is_equal).then(|| old[same.min(old.len() - 1)].1)
}

#[derive(Default)]
struct Outline<'a> {
    atoms: Vec<(Atom<'a>, TextSize)>,
}

impl<'a> Outline<'a> {
    fn of(parse: &'a Parse, sorts_requires: bool) -> Vec<(Atom<'a>, TextSize)> {
        let mut outline = Outline::default();
        let statements: Vec<_> = parts(nodes::root(parse)).flat_map(parts).collect();
        let is_movable = |it: &Node<'_>| sorts_requires && required_name(*it).is_some();
        for run in statements.chunk_by(|a, b| is_movable(a) && is_movable(b)) {
            match run {
                [statement] => outline.node(*statement, Block),
                requires => outline.in_order_of_name(requires),
            }
        }
        outline.atoms.push((Atom::Close, TextSize::of(parse.text())));
        outline.atoms
    }

    fn in_order_of_name(&mut self, requires: &[Node<'a>]) {
        let names: Vec<_> = requires.iter().filter_map(|it| required_name(*it)).collect();
        let mut order: Vec<_> = (0..requires.len()).collect();
        order.sort_by_key(|&index| names[index]);
        for index in order {
            self.node(requires[index], Block);
            nodes::visit(requires[index], &mut |it| {
                if matches!(it.kind(), NameExpr | NamedType) {
                    let name = first_token(it).text();
                    self.push(Atom::Token(name), it);
                    for _ in names[..index].iter().filter(|earlier| **earlier == name) {
                        self.push(Atom::AfterItsRequire, it);
                    }
                }
            });
        }
    }

    fn push(&mut self, atom: Atom<'a>, node: Node<'_>) {
        self.atoms.push((atom, node.range().start()));
    }

    /// `parent` is the nearest node around it that is more than parentheses.
    fn node(&mut self, node: Node<'a>, parent: SyntaxKind) {
        let (kind, text) = (node.kind(), node.text());
        match kind {
            LParen | RParen | Comma | Semicolon | Pipe | Amp if parent != RecordStmt => {}
            Comma | Semicolon => {}
            Number => {
                self.push(literal::number(text).map_or(Atom::Token(text), Atom::Number), node)
            }
            QuotedString | LongString | InterpWhole | InterpStart | InterpMid | InterpEnd => {
                self.push(
                    literal::string(kind, text).map_or(Atom::Token(text), Atom::String),
                    node,
                );
            }
            _ if kind.is_token() => self.push(Atom::Token(text), node),
            _ if adds_nothing(node, parent) => {
                if kind == ParenExpr && spreads_values(parent) && parts(node).any(has_many_values) {
                    self.push(Atom::FirstValue, node);
                }
                parts(node).for_each(|part| self.node(part, parent));
            }
            _ => {
                self.push(Atom::Open(kind), node);
                node.children().for_each(|child| self.node(child, kind));
                self.atoms.push((Atom::Close, node.range().end()));
            }
        }
    }
}

/// Whether it only groups, which the shape of the tree shows without it.
fn adds_nothing(node: Node<'_>, parent: SyntaxKind) -> bool {
    let has_one_part = || parts(node).count() == 1;
    match node.kind() {
        ParenExpr | ParenType => true,
        kind @ (UnionType | IntersectionType) => kind == parent || has_one_part(),
        // `-> (T)` is `-> T`. The parameters of a function type are told apart by the arrow.
        ListPack => matches!(parent, ReturnType | FunctionType) && has_one_part(),
        _ => false,
    }
}

fn spreads_values(parent: SyntaxKind) -> bool {
    matches!(
        parent,
        ArgList | ReturnStmt | PositionalItem | LocalStmt | AssignStmt | GenericForStmt
    )
}

fn has_many_values(expression: Node<'_>) -> bool {
    matches!(expression.kind(), CallExpr | VarargExpr)
}

/// The variable of `local NAME = require(...)` or `local NAME = game:GetService(...)`.
fn required_name(statement: Node<'_>) -> Option<&str> {
    let mut parts = parts(statement).filter(|_| statement.kind() == LocalStmt);
    let (binding, value) = (parts.next()?, parts.next()?);
    let is_import = value.kind() != Binding && is_importer(first_token(value).text());
    is_import.then(|| first_token(binding).text())
}

pub fn is_importer(name: &str) -> bool {
    matches!(name, "require" | "game")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn are_same(before: &str, after: &str) -> bool {
        first_difference(&syntax::parse(before), &syntax::parse(after), true).is_none()
    }

    #[test]
    fn what_a_layout_may_change_is_no_difference() {
        for (before, after) in [
            ("f 'a\\'' ; g { .5; }", "f(\"a'\") g({ 0.5 })"),
            ("if (f()) then x = (a * b) + ((g())) end", "if f() then x = a * b + (g()) end"),
            ("type T = | (A) | (B | C) type F = () -> (A)", "type T = A | B | C type F = () -> A"),
            (
                "local b = require(b) local a = require(a)",
                "local a = require(a) local b = require(b)",
            ),
        ] {
            assert!(are_same(before, after), "{before}");
        }
    }

    #[test]
    fn any_other_change_is_one() {
        for (before, after) in [
            ("x = (a + b) * c", "x = a + b * c"),
            ("return (f())", "return f()"),
            ("x = { (...) }", "x = { ... }"),
            ("x = a; (f)()", "x = a (f)()"),
            ("x = a; with {}", "x = a with {}"),
            ("f(a)", "f\n(a)"),
            ("x = 'a'", "x = 'b'"),
            ("x = 1i", "x = 1"),
            ("record P(x)", "record P { x }"),
            ("type T = (() -> A) | B", "type T = () -> A | B"),
            ("type T = F<(A)>", "type T = F<A>"),
            ("local b = f() local a = g()", "local a = g() local b = f()"),
            ("f() g()", "f()"),
        ] {
            assert!(!are_same(before, after), "{before}");
        }
    }
}
