//! `with`, in the fastest of three forms that applies: a literal in place, a function made for the
//! records in sight, or the support module's.
//!
//! The first two test the base and fall back on the third, so a wrong guess costs only time.

use hir::*;

use super::routes::RouteId;
use super::{Rewriter, quote};
use crate::shapes::string;

/// How many records a function tries in turn.
const MAX_CANDIDATES: usize = 4;

impl Rewriter<'_> {
    pub(super) fn update(&mut self, id: ExprId, base: ExprId, items: &[TableItem]) {
        let (module, range) = (self.module, self.range(id));
        let name = |item: &TableItem| match item.key {
            TableKey::Named(key) => Some(key.name),
            TableKey::Computed(key) => string(module, key).map(Name::new),
            TableKey::Positional => None,
        };
        let mut updater = None;
        if let Some(names) = items.iter().map(name).collect::<Option<Vec<Name>>>() {
            let candidates = self.candidates(range, base, &names);
            if let [route] = candidates[..]
                && self.update_in_place(range, base, items, &names, route).is_some()
            {
                return;
            }
            updater = self.updater(candidates, names);
        }
        let last = items.last().map_or(base, |item| item.value);
        if module[last].kind.is_multiple() {
            self.edits.wrap(self.range(last), "(", ")");
        }
        let leads = items.iter().map(|item| match (&updater, name(item)) {
            (Some(_), _) => ", ".to_owned(),
            (None, Some(name)) => format!(", {}, ", quote(&*name)),
            (None, None) => ", nil, ".to_owned(),
        });
        let gaps = leads.chain([")".to_owned()]).collect();
        self.fill_gaps(TextRange::new(self.range(base).end(), range.end()), items, gaps);
        let callee = updater.unwrap_or_else(|| self.names.support("with"));
        self.edits.before(range, callee + "(");
    }

    /// Replaces all of `range` but the values, with a text for each gap before, between and after.
    fn fill_gaps(&mut self, range: TextRange, items: &[TableItem], gaps: Vec<String>) {
        let values: Vec<_> = items.iter().map(|item| self.range(item.value)).collect();
        let starts = [range.start()].into_iter().chain(values.iter().map(|value| value.end()));
        let ends = values.iter().map(|value| value.start()).chain([range.end()]);
        starts
            .zip(ends)
            .zip(gaps)
            .for_each(|((start, end), gap)| self.edits.replace(start, end, gap));
    }

    /// The records that the base may be: the one that the checker names, or else the nearest.
    fn candidates(&self, site: TextRange, base: ExprId, names: &[Name]) -> Vec<RouteId> {
        let fits = |&route: &RouteId| {
            let shape = self.routes.all[route].shape;
            !shape.is_class()
                && names.iter().all(|&name| shape.field(name).is_some())
                && !self.facts.borrowed.contains(&shape.id)
                && self.routes.find(shape.id, site) == Some(route)
        };
        match self.inferred_shape(base) {
            Some(shape) => self.routes.find(shape.id, site).into_iter().filter(fits).collect(),
            None => (0..self.routes.all.len()).rev().filter(fits).take(MAX_CANDIDATES).collect(),
        }
    }

    /// This repeats the base and the values, so it is for a local and for small values.
    fn update_in_place(
        &mut self,
        range: TextRange,
        base: ExprId,
        items: &[TableItem],
        names: &[Name],
        route: RouteId,
    ) -> Option<()> {
        let ExprKind::Local(local) = self.module[base].kind else { return None };
        let is_small = |item: &TableItem| {
            let text = &self.parse.text()[self.range(item.value)];
            !["\n", "with", "function"].iter().any(|part| text.contains(part))
        };
        let is_distinct = (1..names.len()).all(|at| !names[..at].contains(&names[at]));
        if self.module[local].is_written_by_closure
            || !(is_distinct && items.iter().all(is_small))
            || self.starts_statement(range)
        {
            return None;
        }
        let (shape, base) = (self.routes.all[route].shape, self.module[local].ident.name);
        let (storage, metatable) = (self.storage(shape), self.metatable(route)?);
        let (open, close) = self.instance(storage, &metatable);
        let test = self.test_base(&format!("{base} :: any"), &metatable);

        let (mut gaps, mut gap) = (Vec::new(), format!("((if {test} then {open}{{ "));
        let mut general = format!("{}({base}", self.names.support("with"));
        for (&name, item) in names.iter().zip(items) {
            gaps.push(format!("{gap}{} = ", name));
            gap = ", ".to_owned();
            general +=
                &format!(", {}, ({})", quote(&*name), self.edits.flat(self.range(item.value)));
        }
        for entry in self.kept_fields(route, &base, names) {
            gap += &format!("{entry}, ");
        }
        // Luau's new solver may have given an assigned local a type that cannot be used.
        let is_assigned = !self.module[local].writes.is_empty();
        let ty = if is_assigned { "any".to_owned() } else { format!("typeof({base})") };
        gaps.push(format!("{gap}}}{close} :: any else {general})) :: {ty})"));
        self.fill_gaps(range, items, gaps);
        Some(())
    }

    /// The name of a function that takes the base and the values.
    fn updater(&mut self, candidates: Vec<RouteId>, names: Vec<Name>) -> Option<String> {
        let key = (candidates, names);
        if let Some(known) = self.routes.updaters.get(&key) {
            return Some(known.clone());
        }
        let (candidates, names) = &key;
        let routes = candidates.iter().map(|&route| &self.routes.all[route]);
        let innermost = routes.max_by_key(|route| self.module[route.anchor].range.end())?;
        let (anchor, owner) = (innermost.anchor, innermost.owner);

        let (typed, base) = (self.names.temporary("typed"), self.names.temporary("base"));
        let values: Vec<_> = names.iter().map(|name| self.names.fresh(name)).collect();
        let mut body = format!("local {base}: any = {typed};");
        for &route in candidates {
            let (shape, metatable) = (self.routes.all[route].shape, self.metatable(route)?);
            let storage = self.storage(shape);
            let mut entries = self.kept_fields(route, &base, names);
            for field in &shape.record.fields {
                let position = names.iter().rposition(|&name| name == field.ident.name);
                entries.extend(position.map(|at| format!("{} = {}", names[at], values[at])));
            }
            let (test, (open, close)) =
                (self.test_base(&base, &metatable), self.instance(storage, &metatable));
            body += &format!(
                " if {test} then return {open}{{ {} }}{close} :: any end;",
                entries.join(", ")
            );
        }
        let pair = |(name, value): (&Name, &String)| format!(", {}, {value}", quote(&**name));
        let pairs: String = names.iter().zip(&values).map(pair).collect();
        body += &format!(" return {}({base}{pairs})", self.names.support("with"));

        self.names.reserve(owner).then_some(())?;
        let function =
            self.names.fresh(&names.iter().fold("with".to_owned(), |it, name| it + "_" + name));
        let params: String = values.iter().map(|value| format!(", {value}: any")).collect();
        self.follow_with(
            anchor,
            format!("local function {function}<T>({typed}: T{params}): T {body} end"),
        );
        self.routes.updaters.insert(key, function.clone());
        Some(function)
    }

    fn test_base(&mut self, base: &str, metatable: &str) -> String {
        format!("{}({base}) == {metatable}.__metatable", self.names.global("getmetatable"))
    }

    /// `key = base.key` for each field that is not replaced.
    fn kept_fields(&mut self, route: RouteId, base: &str, replaced: &[Name]) -> Vec<String> {
        let shape = self.routes.all[route].shape;
        let entry = |field: &FieldDef| {
            let name = field.ident.name;
            // An absent key is slow to read through the metatable.
            if self.facts.links.contains(&name) {
                format!(
                    "{name} = {}({base} :: any, {})",
                    self.names.global("rawget"),
                    quote(&*name)
                )
            } else {
                format!("{name} = {base}.{name}")
            }
        };
        shape
            .record
            .fields
            .iter()
            .filter(|it| !replaced.contains(&it.ident.name))
            .map(entry)
            .collect()
    }
}
