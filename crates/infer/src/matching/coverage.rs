//! Which values the arms of a `match` take, nested patterns included.
//!
//! The arms are the rows of a matrix, with a column for each part of the value that is still to be
//! looked at. A value escapes if some alternative of the first column's type escapes the rows that
//! apply to that alternative, with its fields opened up as new columns. This is the method of Luc
//! Maranget's "Warnings for pattern matching".

use std::cell::Cell;

use hir::{LocalId, Name};
use rustc_hash::FxHashMap;
use types::{Solver, TypeId};

use super::missing::Missing;
use super::test::{Test, WILDCARD, alternatives, field_value};

pub struct Coverage<'s> {
    types: Solver<'s>,
    subject: TypeId,
    /// Each alternative of the subject, until no value of it escapes the arms.
    open: Vec<Option<Open>>,
    /// Where each is in `open`.
    positions: FxHashMap<TypeId, usize>,
    /// How many of those that are open have been taken in part.
    partly_taken: usize,
    arms: Vec<Test>,
}

/// An alternative, with the arms that take some of its values.
type Open = (TypeId, Vec<usize>);

/// A search is exponential at worst. Past this many steps it gives up.
const FUEL: u32 = 50_000;

type Column<'t> = (TypeId, &'t Test);
type Row<'t> = Vec<&'t Test>;

impl<'s> Coverage<'s> {
    pub fn new(types: Solver<'s>, subject: TypeId) -> Coverage<'s> {
        let all = alternatives(types, subject);
        let open = all.iter().map(|&it| Some((it, Vec::new()))).collect();
        let positions = all.into_iter().zip(0..).collect();
        Coverage { types, subject, open, positions, partly_taken: 0, arms: Vec::new() }
    }

    pub fn remaining(&self) -> TypeId {
        if self.arms.is_empty() {
            self.subject
        } else {
            self.types.union(self.open.iter().flatten().map(|it| it.0))
        }
    }

    /// The positions of the alternatives that `test` may fit.
    fn candidates(&self, test: &Test) -> Vec<usize> {
        let looked_up = || {
            let members = self.types.members(test.look_up(self.types, self.subject)?);
            members.iter().map(|it| self.positions.get(it).copied()).collect::<Option<Vec<_>>>()
        };
        looked_up().unwrap_or_else(|| (0..self.open.len()).collect())
    }

    fn open_for(&self, test: &Test) -> impl Iterator<Item = &Open> {
        self.candidates(test).into_iter().filter_map(|it| self.open[it].as_ref())
    }

    /// The part of what remains that may fit `test`.
    pub fn select(&self, test: &Test) -> TypeId {
        let left = || self.types.union(self.open_for(test).map(|it| it.0));
        test.select(self.types, if self.arms.is_empty() { self.subject } else { left() })
    }

    /// Whether some value fits `test` and none of the arms so far.
    pub fn is_useful(&self, test: &Test) -> bool {
        self.may_escape(test, None)
    }

    /// What is left of `ty`, the type of a name in `test`, once the arms so far have had their turn.
    pub fn narrow_binding(&self, test: &Test, local: LocalId, ty: TypeId) -> TypeId {
        let all = alternatives(self.types, ty);
        if all.len() < 2 || self.partly_taken == 0 {
            return ty;
        }
        let mut left = all.clone();
        left.retain(|&member| self.may_escape(test, Some((local, member))));
        if left.is_empty() || left.len() == all.len() { ty } else { self.types.union(left) }
    }

    /// A search that gives up takes the match to be complete.
    pub fn add(&mut self, test: Test) {
        let (types, arm, candidates) = (self.types, self.arms.len(), self.candidates(&test));
        self.arms.push(test);
        for position in candidates {
            let test = &self.arms[arm];
            let may_fit = |it: &mut Open| {
                matches!(test, Test::Anything(_)) || test.select(types, it.0) != TypeId::NEVER
            };
            let Some((member, mut arms)) = self.open[position].take_if(may_fit) else { continue };
            self.partly_taken -= usize::from(!arms.is_empty());
            arms.push(arm);
            if !self.escapees(&Search::new(types, 1), member, &arms, WILDCARD).is_empty() {
                self.partly_taken += 1;
                self.open[position] = Some((member, arms));
            }
        }
    }

    /// Some of the values that escape, and at most `limit` for each alternative.
    pub fn missing(&self, limit: usize) -> Vec<Missing> {
        let of_member = |(member, arms): &Open| {
            let found = self.escapees(&Search::new(self.types, limit), *member, arms, WILDCARD);
            let named = |it| if let Missing::Anything = it { Missing::Type(*member) } else { it };
            found.into_iter().flatten().map(named).collect::<Vec<_>>()
        };
        self.open.iter().flatten().flat_map(of_member).collect()
    }

    fn may_escape(&self, test: &Test, focus: Option<(LocalId, TypeId)>) -> bool {
        let search = Search { focus, ..Search::new(self.types, 1) };
        let escapes =
            |(member, arms): &Open| !self.escapees(&search, *member, arms, test).is_empty();
        self.open_for(test).any(escapes) || search.fuel.get() == 0
    }

    fn escapees(
        &self,
        search: &Search<'_>,
        member: TypeId,
        arms: &[usize],
        wanted: &Test,
    ) -> Vec<Vec<Missing>> {
        let rows: Vec<_> = arms.iter().map(|&arm| vec![&self.arms[arm]]).collect();
        search.run(&[(member, wanted)], &rows)
    }
}

struct Search<'s> {
    types: Solver<'s>,
    /// How many values are wanted.
    limit: usize,
    /// Only those values count that bind this local to this alternative.
    focus: Option<(LocalId, TypeId)>,
    fuel: Cell<u32>,
}

impl<'s> Search<'s> {
    fn new(types: Solver<'s>, limit: usize) -> Search<'s> {
        Search { types, limit, focus: None, fuel: Cell::new(FUEL) }
    }

    /// Values, of the columns' types and fitting their tests, that no row takes. Each has a part for
    /// every column, the first last.
    fn run(&self, columns: &[Column<'_>], rows: &[Row<'_>]) -> Vec<Vec<Missing>> {
        let Some((&(ty, wanted), rest)) = columns.split_first() else {
            return Vec::from_iter(rows.is_empty().then(Vec::new));
        };
        let takes_all = |row: &Row<'_>| row.iter().all(|it| matches!(it, Test::Anything(_)));
        let Some(fuel) = self.fuel.get().checked_sub(1).filter(|_| !rows.iter().any(takes_all))
        else {
            return Vec::new();
        };
        self.fuel.set(fuel);
        let rows: Vec<(&Test, &[&Test])> = (rows.iter())
            .flat_map(|row| row[0].choices().iter().map(|first| (first, &row[1..])))
            .collect();
        let mut found = Vec::new();
        for wanted in wanted.choices() {
            let (types, mut ty) = (self.types, wanted.select(self.types, ty));
            if let (&Test::Anything(Some(local)), Some((focus, member))) = (wanted, self.focus)
                && local == focus
            {
                ty = if types.are_disjoint(ty, member) { TypeId::NEVER } else { member };
            }
            let is_open = |test: &Test| matches!(test, Test::Anything(_));
            if ty != TypeId::NEVER && is_open(wanted) && rows.iter().all(|row| is_open(row.0)) {
                self.step(Missing::Anything, rows.iter().map(|row| row.1), rest, &mut found);
                continue;
            }
            for member in alternatives(types, ty) {
                if found.len() < self.limit {
                    self.split((member, wanted), rest, &rows, &mut found);
                }
            }
        }
        found
    }

    /// Goes on past a first column that has no parts.
    fn step<'t>(
        &self,
        value: Missing,
        rows: impl Iterator<Item = &'t [&'t Test]>,
        rest: &[Column<'_>],
        found: &mut Vec<Vec<Missing>>,
    ) {
        for mut parts in self.run(rest, &rows.map(<[_]>::to_vec).collect::<Vec<_>>()) {
            parts.push(value.clone());
            found.push(parts);
        }
    }

    /// Goes on with one alternative of the first column.
    fn split<'t>(
        &self,
        (member, wanted): Column<'t>,
        rest: &[Column<'t>],
        rows: &[(&'t Test, &'t [&'t Test])],
        found: &mut Vec<Vec<Missing>>,
    ) {
        let types = self.types;
        let (applicable, others): (Vec<_>, Vec<_>) =
            rows.iter().copied().partition(|row| row.0.applies_to_all(types, member));
        let item = |test: &'t Test| match test {
            Test::Item { ty, name, all } if *ty == types.resolve(member) => Some((name, &**all)),
            _ => None,
        };
        let items = item(wanted).map(|it| std::slice::from_ref(it.0));
        if let Some(names) = items.or_else(|| others.iter().find_map(|row| Some(item(row.0)?.1))) {
            for name in names {
                let named = others.iter().filter(|row| item(row.0).is_some_and(|it| it.0 == name));
                let rows = applicable.iter().chain(named).map(|row| row.1);
                if found.len() < self.limit {
                    self.step(Missing::Item(member, *name), rows, rest, found);
                }
            }
            return;
        }

        let mut names: Vec<Name> = Vec::new();
        for field in applicable.iter().map(|row| row.0).chain([wanted]).flat_map(Test::fields) {
            if !names.contains(&field.name) {
                names.push(field.name);
            }
        }
        let opened = names.iter().map(|&name| {
            let (ty, test) = match wanted.field(name) {
                Some(field) => (field.candidates(types, member), &field.test),
                None => (field_value(types, member, name), WILDCARD),
            };
            (ty.unwrap_or(TypeId::UNKNOWN), test)
        });
        let columns: Vec<_> = opened.chain(rest.iter().copied()).collect();
        let open_row = |row: &(&'t Test, &'t [&'t Test])| {
            let test = |&name| row.0.field(name).map_or(WILDCARD, |it| it.covering(types, member));
            names.iter().map(test).chain(row.1.iter().copied()).collect()
        };
        for mut parts in self.run(&columns, &applicable.iter().map(open_row).collect::<Vec<_>>()) {
            let values = parts.split_off(rest.len()).into_iter().rev();
            parts.push(Missing::Fields(member, names.iter().copied().zip(values).collect()));
            found.push(parts);
        }
    }
}
