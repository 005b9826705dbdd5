//! How well one type fits another. Between "it fits" and "it can fail" lie the fits that are only
//! looser than the types say, which are found by asking again with more slack.

use super::Relation;
use super::functions::Surplus;
use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    Exact,
    /// Some function is given more values than it takes, or fewer where the rest may be `nil`.
    LooseCount,
    /// Some table is seen with wider or optional parts, which only a write could make unsafe.
    LooseTable,
    Not,
}

/// What a comparison lets pass.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Slack {
    /// Tables are only read.
    pub tables: bool,
    /// Surplus values are dropped, and missing ones are `nil`.
    pub counts: bool,
    /// The types are members of tables, so a method's `self` is the table itself.
    pub receivers: bool,
}

impl<'s> Solver<'s> {
    /// Like [`Solver::constrain`], but a loose fit also leaves its bounds on the variables.
    pub fn fit(&self, sub: TypeId, sup: TypeId) -> Fit {
        if self.plainly_fits(sub, sup) {
            Fit::Exact
        } else {
            self.grade(|relation| relation.relate(sub, sup))
        }
    }

    /// The same for values and the parameters that receive them.
    pub fn fit_values(&self, values: &Pack, params: &Pack) -> Fit {
        self.grade(|relation| relation.relate_packs(values, params, Surplus::Rejected))
    }

    /// Whether `sub` fits `sup` at least loosely, leaving every variable as it was.
    pub fn is_loose_subtype(&self, sub: TypeId, sup: TypeId) -> bool {
        let (snapshot, slack) = (self.snapshot(), Slack::LOOSE);
        let holds = self.decide(|it| it.with(slack, |it| it.relate(sub, sup)));
        self.roll_back(snapshot);
        holds
    }

    fn grade(&self, question: impl Fn(&mut Relation<'s>) -> bool) -> Fit {
        let grades = [
            (Slack::default(), Fit::Exact),
            (Slack { counts: true, ..Slack::default() }, Fit::LooseCount),
            (Slack::LOOSE, Fit::LooseTable),
        ];
        let holds = |slack| self.decide(|relation| relation.with(slack, &question));
        grades.into_iter().find(|grade| holds(grade.0)).map_or(Fit::Not, |grade| grade.1)
    }
}

impl Slack {
    const LOOSE: Slack = Slack { tables: true, counts: true, receivers: false };
}

impl Relation<'_> {
    pub(super) fn with(&mut self, slack: Slack, question: impl FnOnce(&mut Self) -> bool) -> bool {
        let outer = std::mem::replace(&mut self.slack, slack);
        let holds = question(self);
        self.slack = outer;
        holds
    }

    /// For what stays invariant however loose the rest may be: the parts of a record.
    pub(super) fn exactly(&mut self, question: impl FnOnce(&mut Self) -> bool) -> bool {
        self.with(Slack { tables: false, ..self.slack }, question)
    }
}
