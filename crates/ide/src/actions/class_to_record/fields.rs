//! The record's fields: all that an instance is declared with, given, or asked for in vain.

use hir::*;
use rustc_hash::FxHashSet;
use types::TypeId;

use super::Obstacle;
use super::copies::fields_of_new_table;
use super::instances::Instances;
use super::shape::{Shape, member_access};
use crate::occurrence::string_key;
use crate::semantics::{assignment_targets, global_call};

/// Code that takes other values too may try a name on an instance, such as an optional `cleanup`.
/// More than a few such fields would bury the record's own.
const MOST_TRIED_NAMES: usize = 2;

/// In the order in which they are first given, with the types of the class's own module.
#[derive(Default)]
pub struct Fields {
    pub all: Vec<(Name, Vec<TypeId>)>,
    /// Those that a construction leaves out, or that are set to `nil`.
    pub missing: FxHashSet<Name>,
    /// Those that start as a constant of the class, which is not `nil`.
    pub defaults: Vec<(Name, ExprId)>,
    /// Where an instance is first given a name that the class has.
    pub overriding: Option<Obstacle>,
}

impl Fields {
    /// The first of `modules` is the class's own.
    pub fn of(modules: &[Instances<'_>], shape: &Shape) -> Result<Fields, Obstacle> {
        let (home, mut fields) = (&modules[0], Fields::default());
        let (sema, marks) = (home.sema, home.marks);
        let declared =
            marks.class.declared_tables(&sema.module).into_iter().flat_map(|it| &it.props);
        for name in declared.map(|it| it.ident.name) {
            if !shape.members.contains(&name) && !name.starts_with("__") {
                fields.add(name, None);
            }
        }
        for construction in marks.constructions {
            if construction.is_copy(&sema.module) {
                let (table, why) = (
                    construction.table,
                    "makes an instance of a table that is built elsewhere, and may be kept there",
                );
                let copied = fields_of_new_table(&marks.flow, sema.file, table)
                    .filter(|_| !shape.is_guarded);
                for name in
                    copied.ok_or_else(|| Obstacle::at(sema, sema.module[table].range, why))?
                {
                    fields.give(home, shape, name, table, Some(TypeId::ERROR));
                }
            }
            for &(name, value) in &construction.fields {
                fields.give(home, shape, name, value, sema.inference.expr(value));
            }
        }
        for user in modules {
            let module = &*user.sema.module;
            for target in assignment_targets(module) {
                if let Some((base, Some(field))) = member_access(module, target)
                    && user.is_instance(base)
                {
                    let ty = user.sema.inference.expr(target).filter(|_| user.is_home());
                    fields.give(user, shape, field.name, target, ty);
                }
            }
        }
        fields.add_those_read(modules, shape);
        fields.find_defaults(modules, shape)?;
        fields.find_missing(modules);
        Ok(fields)
    }

    pub fn contains(&self, name: Name) -> bool {
        self.all.iter().any(|it| it.0 == name)
    }

    /// Whether no instance can come to a `read` of a name that it lacks: the `nil` would raise, or
    /// the type of `base` needs a member that it lacks.
    pub fn rule_out(
        &self,
        user: &Instances<'_>,
        shape: &Shape,
        read: ExprId,
        base: ExprId,
    ) -> bool {
        let (sema, types) = (user.sema, user.sema.types());
        let is_lacking = |prop: &types::Prop| {
            let is_needed = !sema.is_vague(prop.ty()) && !types.admits_nil(prop.ty());
            is_needed && !self.contains(prop.name) && !shape.members.contains(&prop.name)
        };
        let holders = sema.holders_of(base);
        cannot_be_nil(&sema.module, read)
            || !holders.is_empty()
                && holders.iter().all(|&it| types.all_props(it).iter().any(is_lacking))
    }

    fn add(&mut self, name: Name, ty: Option<TypeId>) {
        match self.all.iter_mut().find(|it| it.0 == name) {
            Some(field) => field.1.extend(ty),
            None => self.all.push((name, Vec::from_iter(ty))),
        }
    }

    fn give(
        &mut self,
        user: &Instances<'_>,
        shape: &Shape,
        name: Name,
        at: ExprId,
        ty: Option<TypeId>,
    ) {
        let why = match syntax::is_name(&name) {
            false => format!("gives an instance the key `{name}`, which is no name"),
            true if shape.members.contains(&name)
                && (shape.is_open || !shape.constants.contains_key(&name)) =>
            {
                format!("gives an instance a `{name}` of its own, beside the class's")
            }
            true => return self.add(name, ty.or(Some(TypeId::ERROR))),
        };
        self.overriding.get_or_insert(Obstacle::at(user.sema, user.sema.module[at].range, &why));
        self.add(name, None);
    }

    /// A field that nothing sets reads as `nil`, as it did on the table.
    fn add_those_read(&mut self, modules: &[Instances<'_>], shape: &Shape) {
        let mut tried = Vec::new();
        for user in modules {
            let module = &*user.sema.module;
            for (id, _) in module.exprs.iter() {
                let access =
                    member_access(module, id).filter(|_| !shape.is_open && !shape.is_guarded);
                if let Some((base, Some(Ident { name, .. }))) =
                    access.or_else(|| raw_access(module, id))
                    && !self.contains(name)
                    && !shape.members.contains(&name)
                    && syntax::is_name(&name)
                    && user.is_instance(base)
                {
                    if user.is_certain(base) {
                        self.add(name, Some(TypeId::ERROR));
                    } else if !tried.contains(&name) && !self.rule_out(user, shape, id, base) {
                        tried.push(name);
                    }
                }
            }
        }
        if tried.len() <= MOST_TRIED_NAMES {
            tried.into_iter().for_each(|it| self.add(it, Some(TypeId::ERROR)));
        }
    }

    fn find_defaults(&mut self, modules: &[Instances<'_>], shape: &Shape) -> Result<(), Obstacle> {
        let home = modules[0].sema;
        for (name, types) in &mut self.all {
            if let Some(&value) =
                shape.constants.get(name).filter(|&&it| home.module[it].kind != ExprKind::Nil)
            {
                types.extend(home.inference.expr(value));
                self.defaults.push((*name, value));
            }
        }
        // On a table, `nil` brings the class's value back.
        for user in modules {
            let (sema, module) = (user.sema, &*user.sema.module);
            let is_value = |&it: &ExprId| {
                sema.inference
                    .expr(it)
                    .is_some_and(|it| !sema.is_vague(it) && !sema.types().admits_nil(it))
            };
            for stmt in module.stmts.values() {
                let StmtKind::Assign { targets, values } = &stmt.kind else { continue };
                for (position, &target) in targets.iter().enumerate() {
                    if let Some((base, Some(Ident { name, range }))) = member_access(module, target)
                        && self.defaults.iter().any(|it| it.0 == name)
                        && user.is_instance(base)
                        && !values.get(position).is_some_and(is_value)
                    {
                        let why = format!("may set `{name}` to nil, which uncovers the class's");
                        return Err(Obstacle::at(sema, range, &why));
                    }
                }
            }
        }
        Ok(())
    }

    fn find_missing(&mut self, modules: &[Instances<'_>]) {
        let (sema, marks) = (modules[0].sema, modules[0].marks);
        let may_be_nil = |user: &Instances<'_>, value: ExprId| {
            let (types, ty) = (user.sema.types(), user.sema.inference.expr(value));
            ty.is_some_and(|it| !user.sema.is_vague(it) && types.admits_nil(it))
        };
        for construction in marks.constructions {
            let lines = construction.assignments_after(sema, construction.call);
            let is_given = |name: Name| {
                construction.fields.iter().any(|it| it.0 == name && !may_be_nil(&modules[0], it.1))
                    || lines.iter().any(|it| it.field.name == name)
            };
            self.missing.extend(self.all.iter().map(|it| it.0).filter(|&it| !is_given(it)));
        }
        for user in modules {
            let module = &*user.sema.module;
            for stmt in module.stmts.values() {
                let StmtKind::Assign { targets, values } = &stmt.kind else { continue };
                for (&target, &value) in targets.iter().zip(values) {
                    if let Some((base, Some(field))) = member_access(module, target)
                        && may_be_nil(user, value)
                        && user.is_instance(base)
                    {
                        self.missing.insert(field.name);
                    }
                }
            }
        }
    }
}

/// The table and the constant key of a `rawget` or a `rawset`.
pub fn raw_access(module: &Module, call: ExprId) -> Option<(ExprId, Option<Ident>)> {
    let args = global_call(module, call, "rawget").or(global_call(module, call, "rawset"))?;
    let &[table, key, ..] = args else { return None };
    Some((table, string_key(module, key)))
}

fn cannot_be_nil(module: &Module, read: ExprId) -> bool {
    let needs_it = |it: &Expr| match &it.kind {
        ExprKind::Field { base, .. } | ExprKind::Index { base, .. } => *base == read,
        ExprKind::Call(call) => call.callee == read,
        ExprKind::Binary {
            op: BinaryOp::Eq | BinaryOp::Ne | BinaryOp::And | BinaryOp::Or, ..
        } => false,
        ExprKind::Binary { left, right, .. } => *left == read || *right == read,
        _ => false,
    };
    module.exprs.values().any(needs_it)
}
