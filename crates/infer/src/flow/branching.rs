//! The `if` statement.

use hir::{BinaryOp, Block, ExprId, ExprKind, Name};
use rustc_hash::FxHashSet;
use types::{Type, TypeId};

use super::Flow;
use crate::body::Body;
use crate::expr::Purpose;
use crate::outline::name_of;

/// Each test of a tag goes through the whole union. So a long chain of them first splits the union
/// for this many arms at a time, and each arm then goes through only that part.
const ARMS_PER_SPLIT: usize = 64;

impl Body<'_> {
    pub fn if_statement(&mut self, arms: &[(ExprId, Block)], otherwise: Option<&Block>) {
        let (before, exits) = (self.flow.clone(), self.exits);
        let mut paths = Vec::with_capacity(arms.len() + 1);
        for run in arms.chunks(ARMS_PER_SPLIT) {
            let beyond = (run.len() == ARMS_PER_SPLIT).then(|| self.split_by_tags(run)).flatten();
            for (condition, block) in run {
                let branches = self.condition(*condition);
                self.flow = branches.when_true.clone();
                self.block(block);
                let exit = std::mem::replace(&mut self.flow, branches.when_false);
                paths.push((branches.when_true, exit));
            }
            if let Some(beyond) = beyond {
                self.flow = beyond;
            }
        }
        let entry = self.flow.clone();
        if let Some(block) = otherwise {
            self.block(block);
        }
        paths.push((entry, self.flow.clone()));
        let guard = before.guard;
        self.flow = before.rejoin(paths, self.types);
        // A path that raises is no way around what follows.
        if self.exits == exits {
            self.flow.guard = guard;
        }
    }

    /// If the arms all compare one place with strings, narrows it to those, and gives the flow in
    /// which it is none of them.
    fn split_by_tags(&mut self, arms: &[(ExprId, Block)]) -> Option<Flow> {
        let (subject, _) = self.tag_test(arms[0].0)?;
        let place = self.place(subject)?;
        let tag_of = |arm: &(ExprId, Block)| {
            self.tag_test(arm.0).filter(|test| self.place(test.0) == Some(place)).map(|test| test.1)
        };
        let tags: FxHashSet<Name> = arms.iter().map(tag_of).collect::<Option<_>>()?;
        let types = self.types;
        let keep = |ty, is_listed| {
            types.filter(ty, |member| match types.structure(member) {
                Type::String(tag) if tags.contains(tag) != is_listed => TypeId::NEVER,
                _ => member,
            })
        };
        let ty = self.infer_for(subject, None, Purpose::Test);
        let branches = self.split(ty, subject, |it| keep(it, true), |it| keep(it, false));
        self.flow = branches.when_true;
        Some(branches.when_false)
    }

    /// The parts of `subject == "tag"`.
    fn tag_test(&self, condition: ExprId) -> Option<(ExprId, Name)> {
        let ExprKind::Binary { op: BinaryOp::Eq, left, right } = self.module[condition].kind else {
            return None;
        };
        let ExprKind::String(tag) = &self.module[right].kind else { return None };
        Some((left, name_of(tag)))
    }
}
