//! What a member's name means beyond its uses. A check of the renamed code sees none of it: no type
//! follows a key as a string, and a nonstrict module reports nothing when a field hides a method.

use analysis::Snapshot;
use hir::*;
use project::{File, paths};

use crate::followed_uses::{Objects, Tables};
use crate::occurrence::{Site, item_key, string_key};
use crate::references::Search;
use crate::semantics::{Semantics, assignment_targets, bare, global_call, local_of};
use crate::trial::position;
use crate::value_flow::{OUTSIDE, Object};

/// The host's methods that store the keys of a table, send them away, or give them a meaning.
const READ_KEYS: [&str; 9] = [
    "SetAsync",
    "UpdateAsync",
    "AddAsync",
    "PublishAsync",
    "JSONEncode",
    "RequestAsync",
    "SetCore",
    "SetTeleportData",
    "gsub",
];

pub fn check(
    snapshot: &Snapshot,
    tables: &mut Tables,
    [old, new]: [Name; 2],
    search: &Search,
) -> Result<(), String> {
    for other in &search.others {
        if let Site::Field { base, .. } | Site::Method { base, .. } = other.name.site {
            tables.flow.pass_to_metamethods(snapshot, other.file, base, tables.foreign_key);
        }
    }
    let inherited: Objects = tables.ours.iter().flat_map(|&it| tables.flow.lineage(it)).collect();
    let is_own =
        |file: File| paths::package_store(file.path(snapshot.db()), snapshot.root()).is_none();
    let is_carried = is_only_carried(snapshot, search);
    for (file, module) in tables.flow.modules().filter(|it| !is_carried || is_own(it.0)) {
        let user =
            User { tables, inherited: &inherited, file, module, old, is_hosts: search.is_hosts };
        let place = |range: TextRange| position(snapshot, file, range.start());
        if let Some(range) = user.use_of(new) {
            return Err(format!("`{new}` is already in use at {}", place(range)));
        }
        if let Some(range) = user.instance_named_by_key() {
            return Err(format!("{} names an instance for the key `{old}`", place(range)));
        }
        for (id, expr) in module.exprs.iter() {
            if user.needs_string(id) {
                return Err(format!("{} gets the key `{old}` as a string", place(expr.range)));
            }
            if let Some(method) = user.hands_over(id) {
                let place = place(method.range);
                return Err(format!(
                    "{place} gives this table to `{}`, which needs its keys as they are",
                    method.name
                ));
            }
        }
    }
    Ok(())
}

/// Whether packages just carry it from one of the workspace's modules to another: a component's property,
/// or a member of a service. Their loops and logs then meet every key, and need none.
fn is_only_carried(snapshot: &Snapshot, search: &Search) -> bool {
    search.uses.iter().any(|it| match it.name.site {
        Site::Key { owner, .. } => {
            Semantics::new(snapshot, it.file).is_some_and(|it| it.is_props(owner))
        }
        _ => it.is_served,
    })
}

/// One module that the tables may reach.
struct User<'a> {
    tables: &'a Tables,
    /// Ours, and what they inherit from.
    inherited: &'a Objects,
    file: File,
    module: &'a Module,
    old: Name,
    /// Whether the host's own values have a member of that name.
    is_hosts: bool,
}

impl User<'_> {
    fn objects(&self, expr: ExprId) -> &[Object] {
        self.tables.flow.objects(self.file, expr)
    }

    /// Whether a key of the value is looked up in one of `tables`.
    fn looks_in(&self, expr: ExprId, tables: &Objects) -> bool {
        self.objects(expr)
            .iter()
            .any(|&it| self.tables.flow.lineage(it).iter().any(|it| tables.contains(it)))
    }

    /// Where one of our tables gets `name` or is asked for it, itself or through its class or a subclass.
    fn use_of(&self, name: Name) -> Option<TextRange> {
        let module = self.module;
        let is_related = |table: ExprId| {
            self.looks_in(table, &self.tables.ours)
                || self
                    .objects(table)
                    .iter()
                    .any(|it| *it != OUTSIDE && self.inherited.contains(it))
        };
        module.exprs.iter().find_map(|(id, expr)| {
            let (table, key) = match &expr.kind {
                &ExprKind::Field { base, field } => (base, field),
                ExprKind::Call(call) => (call.callee, call.method?),
                ExprKind::Table(items) => (
                    id,
                    items
                        .iter()
                        .filter_map(|it| item_key(module, it))
                        .find(|it| it.name == name)?,
                ),
                _ => return None,
            };
            (key.name == name && is_related(table)).then_some(key.range)
        })
    }

    /// Whether the name as a string meets a table or a string that would then disagree with it.
    fn needs_string(&self, id: ExprId) -> bool {
        let (module, Tables { flow, ours, foreign, .. }) = (self.module, self.tables);
        let is_spelled = |it: ExprId| self.objects(it).iter().any(|&it| flow.is_string(it));
        let is_sent = |it: ExprId| self.objects(it).contains(&OUTSIDE) && flow.has_string_escaped();
        let is_own = |it: ExprId| self.objects(it).contains(&self.tables.own_key);
        let raw = global_call(module, id, "rawget").or(global_call(module, id, "rawset"));
        let (table, key) = match (&module[id].kind, raw) {
            (&ExprKind::Index { base, key }, _) if string_key(module, key).is_none() => (base, key),
            (_, Some(&[table, key, ..])) => (table, key),
            (&ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne, left, right }, _) => {
                let is_name = |it| string_key(module, it).is_some_and(|it| it.name == self.old);
                return is_own(left) && is_name(right) || is_name(left) && is_own(right);
            }
            _ => return false,
        };
        let is_hosts_property = || {
            self.is_hosts
                && self.objects(table) == [OUTSIDE]
                && assignment_targets(module).any(|it| it == id)
        };
        // A helper that tables of both kinds pass through is taken to keep them apart.
        match (is_own(key), self.objects(key).contains(&self.tables.foreign_key)) {
            _ if (is_spelled(key) || is_sent(key) || self.is_hosts_text(key))
                && self.looks_in(table, ours) =>
            {
                true
            }
            (false, true) => self.looks_in(table, ours),
            (true, false) if self.looks_in(table, foreign) => !self.looks_in(table, ours),
            (true, _) => is_hosts_property(),
            _ => false,
        }
    }

    /// As in `stat.Name = key`. Other scripts then find the instance by that name.
    fn instance_named_by_key(&self) -> Option<TextRange> {
        let module = self.module;
        let is_name = |target: ExprId| match module[target].kind {
            ExprKind::Field { base, field } => {
                field.name == name!("Name") && self.objects(base).iter().all(|&it| it == OUTSIDE)
            }
            _ => false,
        };
        module.stmts.values().find_map(|stmt| {
            let StmtKind::Assign { targets, values } = &stmt.kind else { return None };
            let is_key = |value: ExprId| self.objects(value).contains(&self.tables.own_key);
            let mut pairs = targets.iter().zip(values);
            pairs.any(|(&target, &value)| is_name(target) && is_key(value)).then_some(stmt.range)
        })
    }

    /// Whether it is an instance's name, or a string that an instance holds.
    fn is_hosts_text(&self, expr: ExprId) -> bool {
        let module = self.module;
        let value = local_of(module, expr).and_then(|it| module[it].initializer).unwrap_or(expr);
        let (base, name) = match &module[bare(module, value)].kind {
            &ExprKind::Field { base, field } => (base, field.name),
            ExprKind::Call(call) if let Some(method) = call.method => (call.callee, method.name),
            _ => return false,
        };
        matches!(&*name, "Name" | "ClassName" | "Value" | "Text" | "GetAttribute")
            && self.objects(base).iter().all(|&it| it == OUTSIDE)
    }

    fn hands_over(&self, id: ExprId) -> Option<Ident> {
        let (flow, ExprKind::Call(call)) = (&self.tables.flow, &self.module[id].kind) else {
            return None;
        };
        let method = call.method.filter(|_| !flow.is_followed(self.file, id))?;
        let is_ours = |it: &Object| self.tables.ours.contains(it);
        let has_ours = |&arg: &ExprId| {
            let given = [self.objects(arg), &flow.results(self.objects(arg))].concat();
            given.iter().any(is_ours) || flow.is_data_with(&given, is_ours)
        };
        let reads_keys = match &*method.name {
            "Create" => self.is_hosts,
            "SetAttribute" | "GetAttribute" | "FindFirstChild" | "WaitForChild" => {
                return call
                    .args
                    .first()
                    .filter(|&&it| self.objects(it).contains(&self.tables.own_key))
                    .map(|_| method);
            }
            name => READ_KEYS.contains(&name),
        };
        (reads_keys && call.args.iter().any(has_ours)).then_some(method)
    }
}
