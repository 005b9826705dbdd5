//! Loops. A body is read again while its end can contradict what was assumed at its start.

use hir::{Block, ExprId, ExprKind, TextRange};

use super::Flow;
use crate::body::Body;

pub struct Loop {
    pub range: TextRange,
    breaks: Flow,
    continues: Flow,
}

/// After this many readings, whatever still changes is given up for its declared type.
const MOST_READINGS: u32 = 4;

impl Body<'_> {
    /// `pass` reads the loop once, from its head to its back edge, and gives the flow that leaves
    /// it other than by `break`.
    pub fn run_loop(&mut self, range: TextRange, mut pass: impl FnMut(&mut Self) -> Flow) {
        let mut head = self.flow.clone();
        let (diagnostics, returns) = (self.diagnostics.len(), self.returns.count());
        for reading in 1.. {
            let spent = self.cx.effort.spent();
            self.flow = head.clone();
            self.loops.push(Loop {
                range,
                breaks: head.unreachable(),
                continues: head.unreachable(),
            });
            let exit = if reading == 1 { pass(self) } else { self.rereading(&mut pass) };
            let breaks = self.loops.pop().expect("it was pushed above").breaks;
            let is_last = reading > MOST_READINGS || !self.may_reread();
            if is_last || head.is_unreachable || head.holds_at(&self.flow, self.types) {
                self.flow = exit.join(breaks, self.types);
                return self.end_scope(range);
            }
            if reading == MOST_READINGS {
                head.keep_shared(&self.flow);
            } else {
                head = head.join(self.flow.clone(), self.types);
            }
            self.diagnostics.truncate(diagnostics);
            self.returns.truncate(returns);
            self.cx.effort.waste_since(spent);
        }
    }

    /// Reads a loop's statements, up to where `continue` leads.
    pub fn loop_body(&mut self, body: &Block) {
        self.statements(body);
        let continues =
            self.loops.last().expect("a body is read inside its loop").continues.clone();
        self.flow = self.flow.clone().join(continues, self.types);
    }

    pub fn while_loop(&mut self, range: TextRange, condition: ExprId, body: &Block) {
        self.run_loop(range, |this| {
            let branches = this.condition(condition);
            this.flow = branches.when_true;
            this.loop_body(body);
            if this.is_constant(condition, true) {
                branches.when_false.unreachable()
            } else {
                branches.when_false
            }
        });
    }

    pub fn repeat_loop(&mut self, range: TextRange, body: &Block, condition: ExprId) {
        self.run_loop(range, |this| {
            this.loop_body(body);
            let branches = this.condition(condition);
            this.flow = if this.is_constant(condition, true) {
                branches.when_false.unreachable()
            } else {
                branches.when_false
            };
            if this.is_constant(condition, false) {
                branches.when_true.unreachable()
            } else {
                branches.when_true
            }
        });
    }

    /// Reads a `for` loop, whose variables `bind` declares.
    pub fn for_loop(&mut self, range: TextRange, body: &Block, bind: impl Fn(&mut Self)) {
        self.run_loop(range, |this| {
            let head = this.flow.clone();
            bind(this);
            this.loop_body(body);
            head.join(this.flow.clone(), this.types)
        });
    }

    fn is_constant(&self, condition: ExprId, value: bool) -> bool {
        self.module[crate::outline::without_parens(self.module, condition)].kind
            == ExprKind::Bool(value)
    }

    pub fn leave_loop(&mut self, is_break: bool) {
        if let Some(innermost) = self.loops.last_mut() {
            let edge = if is_break { &mut innermost.breaks } else { &mut innermost.continues };
            *edge = edge.clone().join(self.flow.clone(), self.types);
        }
        self.flow.is_unreachable = true;
    }
}
