//! Loops. A body is read again while its end can contradict what was assumed at its start.

use hir::{Block, ExprId, ExprKind, TextRange};

use types::Gap;

use super::{Flow, Place};
use crate::body::Body;
use crate::obligation::Guard;

pub struct Loop {
    pub range: TextRange,
    breaks: Flow,
    continues: Flow,
}

/// A place whose type has grown this often would grow for ever, and is widened.
const MOST_CHANGES: usize = 4;

impl Body<'_> {
    /// `pass` reads the loop once, from its head to its back edge, and gives the flow that leaves
    /// it other than by `break`.
    pub fn run_loop(&mut self, range: TextRange, mut pass: impl FnMut(&mut Self) -> Flow) {
        let mut head = self.flow.clone();
        let (diagnostics, returns) = (self.diagnostics.len(), self.returns.count());
        let mut changes = rustc_hash::FxHashMap::<Place, usize>::default();
        let mut is_last = !self.may_reread();
        if is_last {
            self.widen_assigned(&mut head, range);
        }
        loop {
            let spent = self.cx.effort.spent();
            self.flow = head.clone();
            self.loops.push(Loop {
                range,
                breaks: head.unreachable(),
                continues: head.unreachable(),
            });
            let exit = if changes.is_empty() { pass(self) } else { self.rereading(&mut pass) };
            let breaks = self.loops.pop().expect("it was pushed above").breaks;
            let changed = head.changed_at(&self.flow, self.types);
            if is_last || changed.is_empty() {
                self.flow = exit.join(breaks, self.types);
                let has_return = self.returns.statements_within(range);
                self.flow.guard =
                    if has_return { head.guard.and(Guard::Unknown) } else { head.guard };
                return self.end_scope(range);
            }
            for place in changed {
                let is_growing =
                    *changes.entry(place).and_modify(|it| *it += 1).or_insert(1) > MOST_CHANGES;
                match head.get(place).zip(self.flow.get(place)) {
                    Some((known, ty)) if !is_growing => head.set(place, self.types.join(known, ty)),
                    Some(_) => self.widen(&mut head, place),
                    None => head.remove(place),
                }
            }
            self.diagnostics.truncate(diagnostics);
            self.returns.truncate(returns);

            self.cx.effort.waste_since(spent);
            is_last = !self.may_reread();
            if is_last {
                self.widen_assigned(&mut head, range);
            }
        }
    }

    /// Gives a place a type that no turn can go beyond: its declared one, if it has one.
    fn widen(&self, head: &mut Flow, place: Place) {
        match self.cx.places.borrow().as_local(place) {
            Some(local) if self.cx.is_free_local(local) => head.set(place, Gap::Limit.ty()),
            _ => head.remove(place),
        }
    }

    /// Widens each local that the loop assigns, so that one reading is enough.
    fn widen_assigned(&self, head: &mut Flow, range: TextRange) {
        head.facts.clone().for_each(&mut |place, _| {
            let local = self.cx.places.borrow().as_local(place);
            let is_inside = |&write: &ExprId| range.contains_range(self.module[write].range);
            if local.is_some_and(|it| self.module[it].writes.iter().any(is_inside)) {
                self.widen(head, place);
            }
        });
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
        self.exits += 1;
        if let Some(innermost) = self.loops.last_mut() {
            let edge = if is_break { &mut innermost.breaks } else { &mut innermost.continues };
            *edge = edge.clone().join(self.flow.clone(), self.types);
        }
        self.flow.is_unreachable = true;
    }
}
