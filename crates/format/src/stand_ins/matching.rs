//! `match s case P then … case Q then … end` is laid out as `mat = s if P then … elseif Q then … end`,
//! so a pattern must look like an expression: `A | B if guard` is `A + B or guard`.

use super::*;

impl<'a> Builder<'a> {
    pub(super) fn match_statement(&mut self, statement: Node<'a>) {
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
            let (range, space) =
                if is_bare { (gap.cover(first.range()), " ") } else { (first.range(), "") };
            self.swap(range, &format!("{space}{stand_in}"), first.text(), Seam::Nothing);
            arms += if child.kind() == ElseKw { 2 } else { 1 };
            if let Some(pattern) = parts(child).next() {
                self.make_up(pattern, stand_in.len() as isize - first.text().len() as isize);
            }
        }
    }

    /// `stand_in` for each of the node's own tokens of that kind.
    pub(super) fn operators(&mut self, node: Node<'a>, kind: SyntaxKind, stand_in: &str) {
        for token in node.children().filter(|it| it.kind() == kind) {
            self.swap(token.range(), stand_in, token.text(), Seam::Nothing);
        }
    }

    pub(super) fn named_pattern(&mut self, pattern: Node<'a>) {
        if let Some(shape) = pattern.children().next().filter(|it| it.kind() != LBrace) {
            self.braced_call(shape, None, pattern);
        }
    }

    /// A second argument keeps the parentheses of `P("text")` whatever the style.
    pub(super) fn positional_pattern(&mut self, pattern: Node<'a>) {
        let mut arguments = parts(pattern).skip(1);
        if let (Some(only), None) = (arguments.next(), arguments.next())
            && matches!(first_token(only).kind(), QuotedString | LongString | LBrace)
            && only.kind() != AlternativesPattern
            && self.style.omits_call_parentheses()
        {
            self.swap(TextRange::empty(only.range().end()), ", _", "", Seam::GapBefore);
            self.make_up(pattern, 3);
        }
    }
}
