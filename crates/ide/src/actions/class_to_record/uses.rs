//! What each use of the class or of an instance comes to on a record: the same, something that can be
//! written another way, or an obstacle.

use std::cell::Cell;

use hir::*;
use project::File;
use rustc_hash::FxHashSet;
use types::TypeId;

use super::Obstacle;
use super::class::{Class, Construction};
use super::fields::{Fields, raw_access};
use super::instances::{Instances, Marks};
use super::shape::{Shape, member_access};
use super::{hand_overs, kind_tests};
use crate::Edit;
use crate::actions::statements::{is_in_type, remove};
use crate::calls::as_call;
use crate::semantics::{Semantics, assignment_targets, bare, global_call, local_of};
use crate::value_flow::library_function;

const TABLE_ONLY_FUNCTIONS: [&str; 8] =
    ["pairs", "ipairs", "next", "rawget", "rawset", "rawlen", "setmetatable", "unpack"];

/// Code that would need more of [`kind_tests::detour`] is better off with tables.
const MOST_DETOURS: usize = 4;

pub struct Survey {
    pub fields: Vec<(Name, Vec<TypeId>)>,
    pub defaults: Vec<(Name, ExprId)>,
    /// Whether every instance is frozen as it is built, so that its fields are `read`.
    pub is_frozen: bool,
    pub edits: Vec<(File, Edit)>,
}

pub fn survey(
    sema: &Semantics<'_>,
    workspace: &[File],
    class: &Class,
    constructions: &[Construction],
) -> Result<Survey, Obstacle> {
    let (marks, users) = Marks::new(sema, workspace, class, constructions);
    let modules: Vec<_> = users.iter().map(|it| Instances::new(it, &marks)).collect();
    // This is the reason to give, whatever else a subclass goes on to do.
    modules.iter().try_for_each(|it| check_no_subclass(it, true))?;
    let shape = Shape::of(sema, &marks)?;
    let mut fields = Fields::of(&modules, &shape)?;
    fields.overriding.take().map_or(Ok(()), Err)?;
    let freezes: Option<Vec<_>> = constructions.iter().map(|it| it.freeze(&sema.module)).collect();
    let (freezes, mut edits) = (freezes.unwrap_or_default(), Vec::new());
    let detours = Cell::new(0);
    for instances in &modules {
        let targets = assignment_targets(&instances.sema.module).collect();
        let uses = Uses {
            instances,
            shape: &shape,
            fields: &fields,
            freezes: &freezes,
            targets,
            detours: &detours,
        };
        edits.extend(uses.edits()?.into_iter().map(|edit| (instances.sema.file, edit)));
    }
    modules.iter().try_for_each(|it| check_no_subclass(it, false))?;
    Ok(Survey {
        fields: fields.all,
        defaults: fields.defaults,
        is_frozen: !freezes.is_empty(),
        edits,
    })
}

fn check_no_subclass(user: &Instances<'_>, only_certain: bool) -> Result<(), Obstacle> {
    let (sema, module) = (user.sema, &*user.sema.module);
    let is_ours = |it: ExprId| {
        user.is_class(it) || user.is_instance(it) && (!only_certain || user.is_certain(it))
    };
    let is_construction =
        |call| user.is_home() && user.marks.constructions.iter().any(|it| it.call == call);
    let written = module.stmts.values().flat_map(|stmt| match &stmt.kind {
        StmtKind::Assign { targets, values } => targets.iter().zip(values.iter()),
        _ => [].iter().zip([].iter()),
    });
    let written =
        written.filter_map(|(&target, &value)| Some((member_access(module, target)?.1?, value)));
    let keys = module.exprs.values().flat_map(|expr| match &expr.kind {
        ExprKind::Table(items) => &**items,
        _ => &[],
    });
    let keys = keys.filter_map(|it| Some((crate::occurrence::item_key(module, it)?, it.value)));
    let parents = written.chain(keys).filter(|(key, _)| {
        key.name == name!("__index")
            && !(user.is_home() && key.range == user.marks.class.index_name)
    });
    let metatables = module.exprs.iter().filter_map(|(call, _)| {
        global_call(module, call, "setmetatable")
            .filter(|_| !is_construction(call))?
            .get(1)
            .copied()
    });
    let mut found = parents.map(|it| it.1).chain(metatables);
    match found.find(|&it| is_ours(it) && !is_in_type(module, module[it].range)) {
        Some(at) => Err(Obstacle::at(
            sema,
            module[at].range,
            "makes a subclass, and a record can have none",
        )),
        None => Ok(()),
    }
}

struct Uses<'a> {
    instances: &'a Instances<'a>,
    shape: &'a Shape,
    fields: &'a Fields,
    /// In the class's own module.
    freezes: &'a [ExprId],
    targets: FxHashSet<ExprId>,
    /// How many reads have been sent round to the shape, in all modules.
    detours: &'a Cell<usize>,
}

/// The edits that a use needs, or what it does that a record cannot.
type Verdict = Result<Vec<Edit>, String>;

impl Uses<'_> {
    fn is_instance(&self, expr: ExprId) -> bool {
        self.instances.is_instance(expr)
    }

    fn edits(&self) -> Result<Vec<Edit>, Obstacle> {
        let (sema, mut edits) = (self.instances.sema, Vec::new());
        let module = &*sema.module;
        let index = Some(self.instances.marks.class.index).filter(|_| self.instances.is_home());
        for (id, expr) in module.exprs.iter() {
            let verdict = self.expression(id);
            if verdict != Ok(Vec::new())
                && !is_in_type(module, expr.range)
                && !index.is_some_and(|it| it.contains_range(expr.range))
            {
                edits.extend(verdict.map_err(|why| Obstacle::at(sema, expr.range, &why))?);
            }
        }
        for stmt in module.stmts.values() {
            self.statement(&stmt.kind).map_err(|why| Obstacle::at(sema, stmt.range, why))?;
        }
        Ok(edits)
    }

    fn statement(&self, stmt: &StmtKind) -> Result<(), &'static str> {
        let module = &*self.instances.sema.module;
        match stmt {
            StmtKind::GenericFor { values, .. } => {
                let is_next = |it: ExprId| module[it].kind == ExprKind::Global(name!("next"));
                let has = |name| self.shape.own.contains(&name);
                match **values {
                    [first, table, ..] if is_next(first) && self.is_instance(table) => {}
                    [first, ..]
                        if self.is_instance(first)
                            && !has(name!("__iter"))
                            && !has(name!("__call")) => {}
                    _ => return Ok(()),
                }
                Err("iterates over an instance")
            }
            StmtKind::Assign { targets, values } => {
                let sema = self.instances.sema;
                let is_lost = |(&target, &value): (&ExprId, &ExprId)| {
                    member_access(module, target).is_some_and(|(base, key)| {
                        let holders = sema.holders_of(base);
                        let entries = holders
                            .iter()
                            .filter_map(|&it| sema.types().indexer(it))
                            .map(|it| it.value);
                        let members =
                            key.into_iter().flat_map(|it| sema.find_members(&holders, it.name));
                        let mut slots = members.filter_map(|it| it.write).chain(entries);
                        let (flow, tables) =
                            (&self.instances.marks.flow, self.instances.objects(base));
                        !tables.is_empty()
                            && tables.iter().all(|&it| flow.is_public(it))
                            && self.is_instance(value)
                            && slots.all(|it| sema.is_vague(it))
                    })
                };
                let is_reply = |(&target, &value): (&ExprId, &ExprId)| {
                    let key = member_access(module, target).and_then(|it| it.1);
                    key.is_some_and(|it| {
                        matches!(&*it.name, "OnInvoke" | "OnServerInvoke" | "OnClientInvoke")
                    }) && self.instances.marks.is_returned_by(self.instances.objects(value))
                };
                match targets.iter().zip(values).any(is_lost) {
                    _ if targets.iter().zip(values).any(is_reply) => {
                        Err("returns an instance to Roblox, which copies only tables")
                    }
                    true => Err("stores an instance in a table whose readers are not known"),
                    false => Ok(()),
                }
            }
            _ => Ok(()),
        }
    }

    fn expression(&self, id: ExprId) -> Verdict {
        let module = &*self.instances.sema.module;
        match (&module[id].kind, member_access(module, id)) {
            (_, Some((base, key))) if self.is_instance(base) => {
                self.access(id, base, key.ok_or("indexes an instance with a computed key")?)
            }
            (_, Some((base, Some(key))))
                if key.name == name!("__index") && self.instances.is_class(base) =>
            {
                Err("reads the `__index` of the class".to_owned())
            }
            (&ExprKind::Unary { op: UnaryOp::Len, operand }, _)
                if self.is_instance(operand) && !self.shape.own.contains(&name!("__len")) =>
            {
                Err("takes the length of an instance".to_owned())
            }
            (ExprKind::Call(call), _) => match library_function(module, call) {
                Some(name) => self.library_call(id, call, &name),
                None => {
                    hand_overs::check(self.instances, id, call)?;
                    call.method.map_or(Ok(Vec::new()), |method| self.method_call(call, method))
                }
            },
            _ => Ok(Vec::new()),
        }
    }

    /// On a record, `.` reaches only fields.
    fn access(&self, id: ExprId, base: ExprId, field: Ident) -> Verdict {
        let (sema, module) = (self.instances.sema, &*self.instances.sema.module);
        let (name, is_write) = (field.name, self.targets.contains(&id));
        if is_write && !self.freezes.is_empty() && !self.is_folded(field) {
            return Err(format!("writes `{name}` of an instance that is frozen later"));
        }
        if self.fields.contains(name) {
            let may_raise =
                self.shape.is_guarded && !is_write && self.fields.missing.contains(&name);
            return match may_raise && !follows_raw_test(module, field) {
                true => Err(format!("reads `{name}`, for which the class raises while it is nil")),
                false => Ok(Vec::new()),
            };
        }
        let is_absent = !self.shape.members.contains(&name) && !self.shape.is_open;
        if is_absent && self.fields.rule_out(self.instances, self.shape, id, base) {
            return Ok(Vec::new());
        }
        let is_member = self.shape.members.contains(&name);
        let (variable, whole) = (local_of(module, base), module[base].range);
        let mut calls = module.exprs.iter().filter_map(|it| as_call(module, it.0));
        if let Some(call) = calls.find(|it| it.callee == id && it.method.is_none())
            && let Some((&first, rest)) = call.args.split_first()
            && variable.is_some_and(|it| module[first].kind == ExprKind::Local(it))
            && syntax::is_name(&name)
            && is_member
        {
            let end =
                rest.first().map_or(module[first].range.end(), |&it| module[it].range.start());
            return Ok(vec![Edit::replace(TextRange::new(whole.end(), end), format!(":{name}("))]);
        }
        if !self.instances.is_certain(base) {
            self.detours.update(|it| it + 1);
            let edits = kind_tests::detour(self.instances, base)
                .filter(|_| self.detours.get() <= MOST_DETOURS);
            return edits
                .ok_or_else(|| format!("reads `{name}`, which is no field of an instance"));
        }
        let class = self.instances.marks.class.local;
        let is_in_scope =
            self.instances.is_home() && sema.locals_at(whole.start()).contains(&class);
        Ok(match variable.is_some() && is_in_scope {
            true => vec![Edit::replace(whole, &*module[class].ident.name)],
            false => {
                vec![Edit::insert(whole.start(), "getmetatable("), Edit::insert(whole.end(), ")")]
            }
        })
    }

    /// Whether its assignment becomes part of a construction.
    fn is_folded(&self, field: Ident) -> bool {
        let (sema, constructions) = (self.instances.sema, self.instances.marks.constructions);
        self.instances.is_home()
            && constructions.iter().any(|it| {
                let value = if it.holder.is_some() { it.table } else { it.call };
                it.assignments_after(sema, value).iter().any(|it| it.field.range == field.range)
            })
    }

    /// On a record, `:` reaches only methods.
    fn method_call(&self, call: &Call, method: Ident) -> Verdict {
        let (sema, module) = (self.instances.sema, &*self.instances.sema.module);
        if !self.fields.contains(method.name) || !self.is_instance(call.callee) {
            return Ok(Vec::new());
        }
        let receiver =
            local_of(module, call.callee).filter(|_| sema.text[call.args_range].starts_with('('));
        let Some(receiver) = receiver.filter(|_| call.type_args.is_none()) else {
            return Err(format!("calls the field `{}` as a method", method.name));
        };
        let comma = if call.args.is_empty() { "" } else { ", " };
        let head = TextRange::new(
            module[call.callee].range.end(),
            call.args_range.start() + TextSize::new(1),
        );
        Ok(vec![Edit::replace(
            head,
            format!(".{}({}{comma}", method.name, module[receiver].ident.name),
        )])
    }

    fn library_call(&self, id: ExprId, call: &Call, name: &str) -> Verdict {
        let (sema, module) = (self.instances.sema, &*self.instances.sema.module);
        let (range, is_home) = (module[id].range, self.instances.is_home());
        if matches!(name, "pcall" | "xpcall" | "task.spawn" | "task.defer" | "task.delay") {
            return hand_overs::check(self.instances, id, call).map(|()| Vec::new());
        }
        let Some(&first) = call.args.first().filter(|&&it| self.is_instance(it)) else {
            return Ok(Vec::new());
        };
        let (first_range, is_statement) =
            (module[first].range, module.stmts.values().any(|it| it.kind == StmtKind::Expr(id)));
        let before = TextRange::new(range.start(), first_range.start());
        let after = TextRange::new(first_range.end(), range.end());
        match (name, raw_access(module, id), &*call.args) {
            _ if is_home && self.instances.marks.constructions.iter().any(|it| it.call == id) => {
                Ok(Vec::new())
            }
            _ if is_home && self.freezes.contains(&id) => {
                Ok(match is_statement && local_of(module, first).is_some() {
                    true => vec![remove(sema.text, range)],
                    false => vec![Edit::replace(before, ""), Edit::replace(after, "")],
                })
            }
            (_, Some((_, Some(key))), args)
                if self.fields.contains(key.name)
                    && !self.shape.members.contains(&key.name)
                    && matches!(
                        module[first].kind,
                        ExprKind::Local(_) | ExprKind::Field { .. }
                    )
                    && self.instances.is_certain(first)
                    && (name == "rawget" && !is_statement
                        || name == "rawset" && is_statement && args.len() == 3) =>
            {
                let mut edits = vec![Edit::replace(before, "")];
                edits.extend(
                    match args.get(2).filter(|_| is_statement).map(|&it| module[it].range) {
                        Some(value) => vec![
                            Edit::replace(
                                TextRange::new(after.start(), value.start()),
                                format!(".{} = ", key.name),
                            ),
                            Edit::replace(TextRange::new(value.end(), range.end()), ""),
                        ],
                        None => vec![Edit::replace(after, format!(".{}", key.name))],
                    },
                );
                Ok(edits)
            }
            ("table.clone", ..)
                if !is_statement
                    && matches!(
                        module[first].kind,
                        ExprKind::Local(_) | ExprKind::Field { .. }
                    )
                    && self.instances.is_certain(first) =>
            {
                Ok(vec![Edit::replace(before, ""), Edit::replace(after, " with {}")])
            }
            ("type" | "typeof", ..)
                if let Some(edits) = kind_tests::rewrite(self.instances, id, first) =>
            {
                Ok(edits)
            }
            _ if matches!(name, "type" | "typeof")
                || name.starts_with("table.") && !matches!(name, "table.pack")
                || TABLE_ONLY_FUNCTIONS.contains(&name) =>
            {
                Err(format!("passes an instance to `{name}`, to which a record is no table"))
            }
            _ => Ok(Vec::new()),
        }
    }
}

/// Whether the field is read under `if rawget(self, "field") then`.
fn follows_raw_test(module: &Module, field: Ident) -> bool {
    let tests_it = |condition: ExprId| {
        let held = local_of(module, condition).and_then(|it| module[it].initializer);
        let key = raw_access(module, bare(module, held.unwrap_or(condition))).and_then(|it| it.1);
        key.is_some_and(|it| it.name == field.name)
    };
    module.stmts.values().any(|stmt| {
        matches!(&stmt.kind, StmtKind::If { arms, .. }
            if arms.iter().any(|arm| arm.1.range.contains_range(field.range) && tests_it(arm.0)))
    })
}
