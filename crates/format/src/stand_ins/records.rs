//! Records, classes, constructors and `with`.
//!
//! | written | laid out as |
//! |---|---|
//! | `record P = { x, y: T }`, `record P(x, y: T)` | `type P = { x: _, y: T }` |
//! | the fields `x = 1`, `y: T = 2` | `x: typeof(1)?`, `y: T, _: typeof(2)?` |
//! | `class C public x: T function f() end end` | `do local x: T function f() end end` |
//! | `P { … }`, `base with { … }` | the call `base({ … })` |

use super::*;

impl<'a> Builder<'a> {
    pub(super) fn record(&mut self, record: Node<'a>) {
        let Some(keyword) = record.child(RecordKw) else { return };
        self.swap(keyword.range(), "type", "record", Seam::Nothing);
        let mut surplus = -2;
        if let (Some(open), Some(close)) = (record.child(LParen), record.child(RParen)) {
            self.swap(open.range(), " = {", "(", Seam::OpensParens);
            self.swap(close.range(), "}", ")", Seam::ClosesParens);
            surplus += 5;
        } else if let (None, Some(open)) = (record.child(Assign), record.child(LBrace)) {
            self.swap(open.range(), " = {", " {", Seam::OpensBraces);
            surplus += 2;
        }
        for field in parts(record).filter(|it| it.kind() == Binding) {
            let (end, is_typed) =
                (TextRange::empty(field.range().end()), field.child(Colon).is_some());
            if let Some(equals) = field.child(Assign) {
                let opening = if is_typed { ", _: typeof(" } else { ": typeof(" };
                self.swap(equals.range(), opening, " = ", Seam::OpensDefault);
                self.swap(end, ")?", "", Seam::ClosesDefault);
                surplus += opening.len() as isize - 1;
            } else if !is_typed {
                self.swap(end, ": _", "", Seam::GapBefore);
                surplus += 3;
            }
        }
        self.make_up(record, surplus);
    }

    pub(super) fn class(&mut self, class: Node<'a>) {
        self.block_header(class, Ident);
        for member in parts(class) {
            self.keywords(member, &[PublicKw], "local");
        }
    }

    pub(super) fn with(&mut self, with: Node<'a>) {
        if let (Some(base), Some(table)) = (parts(with).next(), parts(with).next_back()) {
            self.braced_call(base, with.child(WithKw), table);
        }
    }

    pub(super) fn constructor(&mut self, call: Node<'a>) {
        let mut children = call.children();
        if let (Some(callee), Some(arguments)) = (children.next(), children.next())
            && let Some(table) = arguments.children().next().filter(|it| it.kind() == TableExpr)
            && self.shapes.includes(callee)
        {
            self.braced_call(callee, None, table);
        }
    }

    pub(super) fn braced_call(
        &mut self,
        callee: Node<'a>,
        with: Option<Node<'a>>,
        braces: Node<'a>,
    ) {
        let (Some(open), Some(close)) = (braces.child(LBrace), braces.child(RBrace)) else {
            return;
        };
        let range = TextRange::new(callee.range().end(), open.range().end());
        let opening = if with.is_some() { " with {" } else { " {" };
        // StyLua measures a call short if it has to add the parentheses itself.
        let (before, after) =
            if self.style.parenthesizes_tables() { ("({", "})") } else { (" {", "}") };
        self.swap(range, before, opening, Seam::OpensCall);
        self.swap(close.range(), after, "}", Seam::ClosesCall);
        if let Some(name) = last_name_of_chain(callee) {
            self.make_up(
                name,
                (before.len() + after.len()) as isize - (opening.len() + 1) as isize,
            );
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
