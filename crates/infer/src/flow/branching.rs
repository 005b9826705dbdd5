//! The `if` statement.

use hir::{Block, ExprId};
use smallvec::SmallVec;

use super::Flow;
use crate::body::Body;

impl Body<'_> {
    pub fn if_statement(&mut self, arms: &[(ExprId, Block)], otherwise: Option<&Block>) {
        let (before, exits) = (self.flow.clone(), self.exits);
        let [mut entries, mut ends]: [SmallVec<[Flow; 3]>; 2] = Default::default();

        for (condition, block) in arms {
            let branches = self.condition(*condition);
            self.flow = branches.when_true.clone();
            self.block(block);
            entries.push(branches.when_true);
            ends.push(std::mem::replace(&mut self.flow, branches.when_false));
        }

        entries.push(self.flow.clone());
        if let Some(block) = otherwise {
            self.block(block);
        }
        ends.push(std::mem::take(&mut self.flow));
        let guard = before.guard;
        self.flow = before.rejoin(&entries, &ends, self.types);
        // A path that raises is no way around what follows.
        if self.exits == exits {
            self.flow.guard = guard;
        }
    }
}
