//! A text with stand-ins for what StyLua cannot read, and the way back.
//!
//! A stand-in is found again by counting. StyLua adds and drops separators and parentheses, but keeps
//! every other token, an *anchor*, in order. So a stand-in needs no marker and can have any width, but
//! must have an anchor.

use syntax::SyntaxKind::*;
use syntax::{Node, Parse, TextRange, TextSize};

use crate::nodes;

/// What goes with a stand-in when it is put back, besides its own tokens.
#[derive(Clone, Copy, PartialEq)]
pub enum Seam {
    Nothing,
    /// All since the token before it, and a comma there.
    GapBefore,
    /// All up to the token after it.
    GapAfter,
    /// The gap before it: `{` for `= {`.
    OpensBraces,
    /// The same, and a space between it and the next token: `(` for `= { `.
    OpensParens,
    /// A space between it and the token before.
    ClosesParens,
    /// The gap before it, and any `(` there: the opening of a call with braces.
    OpensCall,
    /// The `)` that goes with that.
    ClosesCall,
    /// Like `GapBefore`, and the `(` after it with its gap.
    OpensDefault,
    /// The `)` before it, with its gap.
    ClosesDefault,
}

pub struct Swap {
    /// In the source.
    pub range: TextRange,
    pub stand_in: String,
    /// What takes the stand-in's place in the end.
    pub restored: String,
    pub seam: Seam,
}

pub struct Disguise {
    text: String,
    /// In order, each with the range of its stand-in.
    swaps: Vec<(Swap, TextRange)>,
}

impl Disguise {
    /// A swap that lies within another is dropped.
    pub fn new(source: &str, mut all: Vec<Swap>) -> Disguise {
        all.sort_by_key(|it| (it.range.start(), !it.range.is_empty(), !u32::from(it.range.end())));
        let (mut text, mut swaps, mut copied) = (String::new(), Vec::new(), TextSize::new(0));
        for swap in all {
            if swap.range.start() >= copied {
                text += &source[TextRange::new(copied, swap.range.start())];
                let placed = TextRange::at(TextSize::of(&text), TextSize::of(&swap.stand_in));
                text += &swap.stand_in;
                copied = swap.range.end();
                swaps.push((swap, placed));
            }
        }
        Disguise { text: text + &source[copied.into()..], swaps }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn is_plain(&self) -> bool {
        self.swaps.is_empty()
    }

    /// The place in the source of a place in the disguised text.
    pub fn origin(&self, offset: TextSize) -> TextSize {
        let before = self.swaps.partition_point(|(_, placed)| placed.start() <= offset);
        match self.swaps[..before].last() {
            None => offset,
            Some((swap, placed)) if offset < placed.end() => swap.range.start(),
            Some((swap, placed)) => swap.range.end() + (offset - placed.end()),
        }
    }

    /// `formatted` without the stand-ins. It has the same anchors as `disguised`, this text's tree.
    pub fn undo(&self, disguised: &Parse, formatted: &Parse) -> String {
        let mut old = nodes::tokens(nodes::root(disguised));
        old.retain(is_anchor);
        let tokens = nodes::tokens(nodes::root(formatted));
        let anchors: Vec<_> = (0..tokens.len()).filter(|&it| is_anchor(&tokens[it])).collect();
        let count_before = |offset| old.partition_point(|it| it.range().start() < offset);

        let mut output = Output { text: formatted.text(), tokens, added_parens: Vec::new() };
        let edits = self.swaps.iter().map(|(swap, placed)| {
            let first = anchors[count_before(placed.start())];
            let last = anchors[count_before(placed.end()) - 1];
            let reach = output.reach(first, last, swap.seam);
            // Where StyLua broke the line at the `=`, a break after the bracket has the next pass
            // give each field a line.
            let opens_fields = matches!(swap.seam, Seam::OpensBraces | Seam::OpensParens);
            let is_broken = opens_fields && formatted.text()[reach].contains('\n');
            (reach, swap.restored.clone() + if is_broken { "\n" } else { "" })
        });
        nodes::splice(formatted.text(), edits)
    }
}

fn is_anchor(token: &Node<'_>) -> bool {
    !matches!(token.kind(), LParen | RParen | Comma | Semicolon | Pipe | Amp)
}

struct Output<'a> {
    text: &'a str,
    tokens: Vec<Node<'a>>,
    /// For each open call with braces, whether they are in parentheses.
    added_parens: Vec<bool>,
}

impl Output<'_> {
    /// What is replaced for a stand-in from the token `first` to the token `last`.
    fn reach(&mut self, first: usize, last: usize, seam: Seam) -> TextRange {
        let (start, end) = (self.tokens[first].range().start(), self.tokens[last].range().end());
        let (before, after) = (self.gap_before(first), self.gap_before(last + 1));
        let is_space = |gap: TextRange| &self.text[gap] == " ";
        let (start, end) = match seam {
            Seam::GapBefore if self.tokens[first - 1].kind() == Comma => {
                (self.gap_before(first - 1).start(), end)
            }
            Seam::GapBefore | Seam::OpensBraces => (before.start(), end),
            Seam::OpensDefault => {
                (self.reach(first, last, Seam::GapBefore).start(), self.gap_before(last + 2).end())
            }
            Seam::ClosesDefault => (self.gap_before(first - 1).start(), end),
            Seam::GapAfter => (start, after.end()),
            Seam::OpensParens => (before.start(), if is_space(after) { after.end() } else { end }),
            Seam::ClosesParens if is_space(before) => (before.start(), end),
            Seam::OpensCall => {
                let is_added = self.tokens[first - 1].kind() == LParen;
                self.added_parens.push(is_added);
                (self.gap_before(first - usize::from(is_added)).start(), end)
            }
            Seam::ClosesCall if self.added_parens.pop() == Some(true) => {
                (start, self.tokens[last + 1].range().end())
            }
            _ => (start, end),
        };
        TextRange::new(start, end)
    }

    fn gap_before(&self, token: usize) -> TextRange {
        let start = token.checked_sub(1).map(|it| self.tokens[it].range().end());
        let end = self.tokens.get(token).map_or(TextSize::of(self.text), |it| it.range().start());
        TextRange::new(start.unwrap_or_default(), end)
    }
}
