//! The `match` statement.

mod coverage;
mod missing;
mod resolve;
mod test;

use coverage::Coverage;
use diagnostics::{Diagnostic, Origin};
use hir::{Block, ExprId, Ident, LocalId, PatternId, PatternKind, TextRange, TextSize};
use test::{Test, WILDCARD};
use types::{Gap, TypeId};

use crate::body::Body;
use crate::codes;
use crate::flow::Flow;
use crate::report::listed;

/// How many missing cases a message names.
const MOST_NAMED: usize = 5;

impl Body<'_> {
    pub fn match_statement(
        &mut self,
        range: TextRange,
        subject: ExprId,
        arms: &[(PatternId, Block)],
        otherwise: Option<&Block>,
    ) {
        let types = self.types;
        let ty = self.infer(subject, None);
        // An unannotated parameter could be anything, and the arms say what they need of it.
        let (given, exits_before) = (ty, self.exits);
        let mut reach = Vec::new();
        let ty = if types.has_variable(ty) { Gap::Parameter.ty() } else { types.widen(ty) };
        let (before, mut exits) = (self.flow.clone(), vec![self.flow.unreachable()]);
        let mut coverage = Coverage::new(types, ty);
        // The arms with a name that may have been meant as a constant.
        let mut doubtful = Vec::new();
        let mut is_sound = true;
        self.has_branched = true;
        for (pattern, block) in arms {
            let (pattern, guard) = self.module.split_guard(*pattern);
            let reported = self.diagnostics.len();
            self.flow = before.clone();
            let test = self.pattern_test(pattern, ty);
            let is_well_formed = !self.has_failed_since(reported);
            is_sound &= is_well_formed;
            let matched = coverage.select(&test);
            if is_sound && !coverage.is_useful(&test) {
                let diagnostic = Diagnostic::new(
                    &codes::UNREACHABLE_ARM,
                    self.module[pattern].range,
                    "this arm can never be reached",
                );
                self.report(diagnostic.with_label("no value that gets here fits it"));
                self.blame_hiding_names(&mut doubtful, ty, &test);
            }
            reach.push(test.reach(types));
            self.flow.guard = self.flow.guard.and(self.guard_of(subject, false));
            self.narrow_subject(subject, matched);
            self.bind_pattern(pattern, &test, matched, &coverage);
            if let Some(guard) = guard {
                self.flow = self.condition(guard).when_true;
            }
            self.block(block);
            exits.push(self.flow.clone());
            if is_well_formed && guard.is_none() {
                doubtful.extend(self.hiding_name(pattern).map(|local| (local, test.clone())));
                coverage.add(test);
            }
        }
        let guard = before.guard;
        self.flow = before;
        if otherwise.is_none() && is_sound && types.has_variable(given) {
            self.owe(types::Usage::Match, &[given, types.union(reach)], self.module[subject].range);
        }
        let missed = coverage.remaining();
        self.cx.uncovered.borrow_mut().insert(subject, missed);
        if let Some(block) = otherwise {
            self.blame_hiding_names(&mut doubtful, ty, WILDCARD);
            self.flow.guard = guard.and(self.guard_of(subject, false));
            self.narrow_subject(subject, missed);
            self.block(block);
            exits.push(self.flow.clone());
        } else if is_sound && missed != TypeId::NEVER && !types.is_partly_lenient(missed) {
            let is_guarded = arms.iter().any(|arm| self.module.split_guard(arm.0).1.is_some());
            self.report_missing_cases(range, &coverage, is_guarded);
        }
        self.flow = Flow::join_all(&exits, types);
        if self.exits == exits_before {
            self.flow.guard = guard;
        }
        self.end_scope(range);
    }

    fn report_missing_cases(
        &mut self,
        range: TextRange,
        coverage: &Coverage<'_>,
        is_guarded: bool,
    ) {
        let mut cases = Vec::new();
        for case in coverage.missing(MOST_NAMED + 1).iter().map(|it| it.describe(self.types)) {
            if cases.len() <= MOST_NAMED && !cases.contains(&case) {
                cases.push(case);
            }
        }
        let cases = match cases.len() > MOST_NAMED {
            true => format!("`{}` and more", cases[..MOST_NAMED].join("`, `")),
            false => listed(cases),
        };
        let head = TextRange::at(range.start(), TextSize::of("match").min(range.len()));
        let message = format!("this `match` does not cover {cases}");
        let help = match is_guarded {
            true => "add the missing arms, or an `else`: an arm with a guard covers nothing",
            false => "add the missing arms, or an `else`",
        };
        self.report(Diagnostic::new(&codes::NON_EXHAUSTIVE_MATCH, head, message).with_help(help));
    }

    fn narrow_subject(&mut self, subject: ExprId, ty: TypeId) {
        let mut flow = self.flow.clone();
        let types = self.types;
        self.refine(&mut flow, subject, &|current| {
            if types.members(current).len() == 1 && !types.are_disjoint(current, ty) {
                ty
            } else {
                types.meet(ty, current)
            }
        });
        self.flow = flow;
    }

    fn bind_pattern(
        &mut self,
        pattern: PatternId,
        test: &Test,
        ty: TypeId,
        earlier: &Coverage<'_>,
    ) {
        let (types, mut found) = (self.types, Vec::new());
        test.bindings(types, ty, &mut found);
        for (local, _) in self.module.bindings(pattern) {
            let own: Vec<_> = found.iter().filter(|it| it.0 == local).map(|it| it.1).collect();
            let ty = match own[..] {
                [] => types.derived(ty),
                [only] => only,
                _ => types.join_all(own),
            };
            self.declare_local(local, earlier.narrow_binding(test, local, ty));
        }
    }

    /// A name of the pattern that hides a local that is never assigned. `{ name }` is no such slip.
    fn hiding_name(&self, pattern: PatternId) -> Option<LocalId> {
        let module = self.module;
        match &module[pattern].kind {
            &PatternKind::Bind(local) => {
                module[module[local].shadows?].writes.is_empty().then_some(local)
            }
            PatternKind::Named { fields, .. } => {
                let written = fields.iter().filter(|it| it.0.range != module[it.1].range);
                written.filter_map(|it| self.hiding_name(it.1)).next()
            }
            PatternKind::Positional { items: all, .. } | PatternKind::Alternatives(all) => {
                all.iter().find_map(|&it| self.hiding_name(it))
            }
            _ => None,
        }
    }

    /// Reports, and takes out, each of the `doubtful` arms that alone leaves nothing for `later`.
    fn blame_hiding_names(
        &mut self,
        doubtful: &mut Vec<(LocalId, Test)>,
        ty: TypeId,
        later: &Test,
    ) {
        let types = self.types;
        let takes_all = |(_, test): &mut (LocalId, Test)| {
            let mut alone = Coverage::new(types, ty);
            let could_fit = alone.is_useful(later);
            alone.add(test.clone());
            could_fit && !alone.is_useful(later)
        };
        for (local, _) in doubtful.extract_if(.., takes_all) {
            let Ident { name, range } = self.module[local].ident;
            let message =
                format!("`{name}` fits any value here, and is not compared with the local");
            let mut diagnostic = Diagnostic::new(&codes::PATTERN_HIDES_CONSTANT, range, message)
                .with_help(format!("to compare, use a guard: `case value if value == {name}`"));
            if let Some(hidden) = self.module[local].shadows {
                let hidden = Origin::Here(self.module[hidden].ident.range);
                diagnostic = diagnostic.with_related(hidden, "it hides this");
            }
            self.report_certain(diagnostic);
        }
    }
}
