//! What each use of the class or of an instance comes to on a record: the same, something that can be
//! written another way, or an obstacle.

use hir::*;
use project::File;
use rustc_hash::FxHashSet;
use types::TypeId;

use super::Obstacle;
use super::class::{Class, Construction, local_of};
use super::instances::{Instances, Marks};
use crate::Edit;
use crate::calls::as_call;
use crate::semantics::{Semantics, assignment_targets, global_call};

/// A record's shape is not asked for these, or not in the same way.
const TABLE_ONLY_MEMBERS: [&str; 4] = ["__index", "__newindex", "__metatable", "__mode"];
const TABLE_ONLY_FUNCTIONS: [&str; 8] =
    ["pairs", "ipairs", "next", "rawget", "rawset", "rawlen", "setmetatable", "unpack"];

pub struct Survey {
    /// In the order in which they are first given, with the types of the class's own module.
    pub fields: Vec<(Name, Vec<TypeId>)>,
    pub edits: Vec<(File, Edit)>,
}

pub fn survey(
    sema: &Semantics<'_>,
    workspace: &[File],
    class: &Class,
    constructions: &[Construction],
) -> Result<Survey, Obstacle> {
    let (module, written) = (&*sema.module, class.members(&sema.module));
    if let Some((name, at)) = written.iter().find(|it| TABLE_ONLY_MEMBERS.contains(&&*it.0)) {
        let why = format!("sets `{name}`, which a record ignores");
        return Err(Obstacle::at(sema, module[*at].range, &why));
    }
    let members: FxHashSet<_> = written.iter().map(|it| it.0).collect();
    let declared: Vec<_> = class.declared_tables(module).iter().flat_map(|it| &it.props).collect();
    let mut marks = Marks {
        index: sema.here(class.index_name),
        declared: declared.iter().map(|it| sema.here(it.ident.range)).collect(),
        makers: FxHashSet::default(),
    };
    let users = sema.snapshot.dependants(&[sema.file], workspace).into_iter();
    let users = users.filter(|&it| it != sema.file);
    let users: Vec<_> = users.filter_map(|it| Semantics::new(sema.snapshot, it)).collect();
    let mut modules = vec![Instances::new(sema, Some((class, constructions)), &mut marks)];
    modules.extend(users.iter().map(|it| Instances::new(it, None, &mut marks)));

    let mut fields: Vec<(Name, Vec<TypeId>)> = Vec::new();
    let mut add = |name: Name, ty: Option<TypeId>| match fields.iter_mut().find(|it| it.0 == name) {
        Some(field) => field.1.extend(ty),
        None => fields.push((name, Vec::from_iter(ty))),
    };
    let is_field = |name: &Name| !members.contains(name) && !name.starts_with("__");
    declared.iter().map(|it| it.ident.name).filter(is_field).for_each(|name| add(name, None));
    let mut overriding = None;
    for instances in &modules {
        let (user, is_own) = (instances.sema, instances.class.is_some());
        let built = instances.class.iter().flat_map(|it| it.1).flat_map(|it| &it.fields).copied();
        let assigned =
            assignment_targets(&user.module).filter_map(|it| match user.module[it].kind {
                ExprKind::Field { base, field } if instances.is_instance(&marks, base) => {
                    Some((field.name, it))
                }
                _ => None,
            });
        for (name, value) in built.chain(assigned) {
            if members.contains(&name) {
                let why = format!("gives an instance a `{name}` of its own, beside the class's");
                overriding.get_or_insert(Obstacle::at(user, user.module[value].range, &why));
            }
            add(name, user.inference.expr(value).filter(|_| is_own).or(Some(TypeId::ERROR)));
        }
    }
    let (names, mut edits) = (fields.iter().map(|it| it.0).collect(), Vec::new());
    for instances in &modules {
        let uses = Uses { instances, marks: &marks, fields: &names, members: &members };
        edits.extend(uses.edits()?.into_iter().map(|edit| (instances.sema.file, edit)));
    }
    // Last, since the table of a subclass looks like such an instance.
    overriding.map_or(Ok(Survey { fields, edits }), Err)
}

struct Uses<'a> {
    instances: &'a Instances<'a>,
    marks: &'a Marks,
    fields: &'a FxHashSet<Name>,
    members: &'a FxHashSet<Name>,
}

/// The edits that a use needs, or what it does that a record cannot.
type Verdict = Result<Vec<Edit>, String>;

impl Uses<'_> {
    fn is_instance(&self, expr: ExprId) -> bool {
        self.instances.is_instance(self.marks, expr)
    }

    fn is_class(&self, expr: ExprId) -> bool {
        self.instances.is_class(self.marks, expr)
    }

    fn edits(&self) -> Result<Vec<Edit>, Obstacle> {
        let (sema, mut edits) = (self.instances.sema, Vec::new());
        let module = &*sema.module;
        let index = self.instances.class.map(|it| it.0.index);
        let unchecked: Vec<_> = module.type_refs.values().map(|it| it.range).chain(index).collect();
        for (id, expr) in module.exprs.iter() {
            let verdict = self.expression(id);
            if verdict != Ok(Vec::new())
                && !unchecked.iter().any(|it| it.contains_range(expr.range))
            {
                edits.extend(verdict.map_err(|why| Obstacle::at(sema, expr.range, &why))?);
            }
        }
        for stmt in module.stmts.values() {
            let why = match &stmt.kind {
                StmtKind::GenericFor { values, .. }
                    if values.first().is_some_and(|&it| self.is_instance(it))
                        && !self.members.contains(&name!("__iter")) =>
                {
                    "iterates over an instance"
                }
                StmtKind::Assign { targets, values }
                    if Some(stmt.range) != index
                        && targets.iter().zip(values).any(|(&target, &value)| {
                            matches!(module[target].kind, ExprKind::Field { field, .. } if field.name == name!("__index"))
                                && self.is_class(value)
                        }) =>
                {
                    "makes a subclass"
                }
                _ => continue,
            };
            return Err(Obstacle::at(sema, stmt.range, why));
        }
        Ok(edits)
    }

    fn expression(&self, id: ExprId) -> Verdict {
        let module = &*self.instances.sema.module;
        let inherits = |item: &TableItem| {
            matches!(item.key, TableKey::Named(key) if key.name == name!("__index"))
                && (self.is_class(item.value) || self.is_instance(item.value))
        };
        match &module[id].kind {
            &ExprKind::Field { base, field } if self.is_instance(base) => {
                self.read(id, base, field)
            }
            &ExprKind::Index { base, .. } if self.is_instance(base) => {
                Err("indexes an instance with a computed key".to_owned())
            }
            &ExprKind::Unary { op: UnaryOp::Len, operand }
                if self.is_instance(operand) && !self.members.contains(&name!("__len")) =>
            {
                Err("takes the length of an instance".to_owned())
            }
            ExprKind::Table(items) if items.iter().any(inherits) => {
                Err("makes a subclass".to_owned())
            }
            ExprKind::Call(call) => {
                self.arguments(id, call)?;
                call.method.map_or(Ok(Vec::new()), |method| self.method_call(call, method))
            }
            _ => Ok(Vec::new()),
        }
    }

    /// Whether it can be nothing but an instance, so that its use can be written another way.
    fn is_certain(&self, expr: ExprId) -> bool {
        let (sema, types) = (self.instances.sema, self.instances.sema.types());
        let is_vague = |it: TypeId| types.is_lenient(it) || types.has_variable(it);
        let holders = sema.holders_of(expr);
        holders.len() < 2
            || holders
                .iter()
                .all(|&it| is_vague(it) || self.instances.is_instance_type(self.marks, it))
    }

    /// On a record, `.` reaches only fields.
    fn read(&self, id: ExprId, base: ExprId, field: Ident) -> Verdict {
        let (sema, module) = (self.instances.sema, &*self.instances.sema.module);
        if self.fields.contains(&field.name) {
            return Ok(Vec::new());
        }
        if !self.members.contains(&field.name) || !self.is_certain(base) {
            return Err(format!("reads `{}`, which is no field of an instance", field.name));
        }
        let (variable, whole) = (local_of(module, base), module[base].range);
        let mut calls = module.exprs.iter().filter_map(|it| as_call(module, it.0));
        if let Some(call) = calls.find(|it| it.callee == id && it.method.is_none())
            && let Some((&first, rest)) = call.args.split_first()
            && variable.is_some_and(|it| module[first].kind == ExprKind::Local(it))
        {
            let end =
                rest.first().map_or(module[first].range.end(), |&it| module[it].range.start());
            let head = TextRange::new(whole.end(), end);
            return Ok(vec![Edit::replace(head, format!(":{}(", field.name))]);
        }
        let class = self.instances.class.map(|it| it.0.local);
        Ok(
            match class
                .filter(|it| variable.is_some() && sema.locals_at(whole.start()).contains(it))
            {
                Some(class) => vec![Edit::replace(whole, &*module[class].ident.name)],
                None => vec![
                    Edit::insert(whole.start(), "getmetatable("),
                    Edit::insert(whole.end(), ")"),
                ],
            },
        )
    }

    /// On a record, `:` reaches only methods.
    fn method_call(&self, call: &Call, method: Ident) -> Verdict {
        let (sema, module) = (self.instances.sema, &*self.instances.sema.module);
        if !self.is_instance(call.callee) || self.members.contains(&method.name) {
            return Ok(Vec::new());
        }
        let ExprKind::Local(receiver) = module[call.callee].kind else {
            return Err(format!("calls `{}`, which is no method of the class", method.name));
        };
        if !self.fields.contains(&method.name) || !sema.text[call.args_range].starts_with('(') {
            return Err(format!("calls `{}`, which is no method of the class", method.name));
        }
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

    fn arguments(&self, id: ExprId, call: &Call) -> Result<(), String> {
        let (sema, module) = (self.instances.sema, &*self.instances.sema.module);
        if self.instances.class.is_some_and(|it| it.1.iter().any(|it| it.call == id)) {
            return Ok(());
        }
        if let Some(args) = global_call(module, id, "setmetatable") {
            match *args {
                [table, ..] if self.is_class(table) => {
                    return Err("gives the class a metatable".to_owned());
                }
                [_, parent] if self.is_class(parent) || self.is_instance(parent) => {
                    return Err("makes a subclass, or an instance of its own".to_owned());
                }
                _ => {}
            }
        }
        let mut passed =
            call.args.iter().enumerate().filter(|it| self.is_instance(*it.1)).peekable();
        let Some(&(first, _)) = passed.peek() else { return Ok(()) };
        let callee = &sema.text[module[call.callee].range];
        let library = match module[call.callee].kind {
            ExprKind::Field { base, .. } => base,
            _ => call.callee,
        };
        if let ExprKind::Global(global) = module[library].kind {
            let needs_table = &*global == "table" || TABLE_ONLY_FUNCTIONS.contains(&&*global);
            let asks_kind = matches!(&*global, "type" | "typeof") && !rules_out_table(module, id);
            return match first == 0 && (needs_table || asks_kind) {
                true => {
                    Err(format!("passes an instance to `{callee}`, to which a record is no table"))
                }
                false => Ok(()),
            };
        }
        let is_followed = self.instances.local_callee(call).is_some()
            || self.instances.member_called(self.marks, id).is_some();
        let overloads = sema.overloads(id);
        let is_typed = |position| {
            let mut params = overloads.iter().filter_map(|it| it.parameter(sema, position));
            params.any(|it| infer::Untyped::of(sema.types(), it).is_none())
        };
        if is_followed || passed.all(|it| is_typed(it.0)) {
            return Ok(());
        }
        let name = call.method.map_or(callee, |it| it.name.as_str());
        Err(format!("passes an instance to `{name}`, whose type does not say what it does with it"))
    }
}

/// Whether the result of `type` is compared with a name that neither a table nor a record has.
fn rules_out_table(module: &Module, call: ExprId) -> bool {
    module.exprs.values().any(|it| match it.kind {
        ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne, left, right } if left == call => {
            matches!(&module[right].kind, ExprKind::String(name) if &**name != b"table")
        }
        _ => false,
    })
}
