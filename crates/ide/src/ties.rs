//! The declarations of a property that must agree, because a value of one type flows into the other.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Function, Kinds, Pack, Type, TypeId};

use crate::semantics::{Place, Semantics, bare, global_call};

/// How far into two types to look for the property. A use that is missed for lying deeper is still
/// caught when a rename is tried.
const DEPTH: u32 = 4;

/// Each list holds places that declare `name`, and can only be renamed together.
pub fn ties(sema: &Semantics<'_>, name: Name) -> Vec<Vec<Place>> {
    let (seen, reaching) = Default::default();
    let mut flows = Flows { sema, name, seen, reaching, ties: Vec::new() };
    sema.module.exprs.iter().for_each(|it| flows.expression(it.0));
    sema.module.stmts.values().for_each(|it| flows.statement(&it.kind));
    flows.ties
}

struct Flows<'a> {
    sema: &'a Semantics<'a>,
    name: Name,
    seen: FxHashSet<(TypeId, TypeId)>,
    reaching: FxHashMap<(TypeId, u32), bool>,
    ties: Vec<Vec<Place>>,
}

impl Flows<'_> {
    /// A cast hides a value's type, but not what the value holds.
    fn value(&self, expr: ExprId) -> Option<TypeId> {
        self.sema.type_of(bare(&self.sema.module, expr))
    }

    fn flow(&mut self, value: ExprId, into: Option<TypeId>) {
        if let (Some(value), Some(into)) = (self.value(value), into) {
            self.tie(value, into, DEPTH);
        }
    }

    fn expression(&mut self, id: ExprId) {
        let sema = self.sema;
        self.flow(id, sema.inference.expected(id));
        match &sema.module[id].kind {
            ExprKind::Cast { .. } => self.flow(id, sema.inference.expr(id)),
            &ExprKind::Binary { op: BinaryOp::Or, left, right } => {
                self.flow(right, self.value(left));
            }
            ExprKind::If { arms, otherwise } => {
                arms.iter().for_each(|arm| self.flow(arm.1, self.value(*otherwise)));
            }
            // The rows of a list share one type, which names only the first row's keys.
            ExprKind::Table(items) => {
                let mut rows = items.iter().filter(|it| !matches!(it.key, TableKey::Named(_)));
                let first = rows.next().and_then(|it| self.value(it.value));
                rows.for_each(|row| self.flow(row.value, first));
            }
            ExprKind::Call(call) => {
                if let Some(&[table, _]) = global_call(&sema.module, id, "setmetatable") {
                    self.flow(table, sema.inference.expected(id));
                    return self.flow(table, sema.inference.expr(id));
                }
                if let [overload] = &sema.overloads(id)[..] {
                    let receiver = overload.has_receiver.then_some(&call.callee);
                    let params = self.params(&overload.function);
                    let args = receiver.into_iter().chain(&call.args);
                    args.zip(params.head).for_each(|(&arg, param)| self.flow(arg, Some(param)));
                }
            }
            _ => {}
        }
    }

    fn statement(&mut self, stmt: &StmtKind) {
        let (sema, module) = (self.sema, &*self.sema.module);
        match stmt {
            StmtKind::Assign { targets, values } => {
                for (&target, &value) in targets.iter().zip(values) {
                    let held = match module[target].kind {
                        ExprKind::Local(local) => sema.type_of_local(local),
                        _ => sema.type_of(target),
                    };
                    self.flow(value, held);
                    if let ExprKind::Function(function) = module[value].kind {
                        self.method(target, function);
                    }
                }
            }
            &StmtKind::Function { target, function } => self.method(target, function),
            _ => {}
        }
    }

    /// The type that is written for a `self` describes the table that holds the method.
    fn method(&mut self, target: ExprId, function: FunctionId) {
        let module = &*self.sema.module;
        if let ExprKind::Field { base, .. } = module[target].kind
            && let Some(&receiver) = module[function].params.first()
            && module[receiver].ident.name == name!("self")
        {
            self.flow(base, self.sema.type_of_local(receiver));
        }
    }

    fn params(&self, function: &Function) -> Pack {
        let types = self.sema.types();
        let mut params = types.flatten(&function.params);
        for param in &mut params.head {
            let bound = function.bounds.iter().find(|it| it.0 == types.follow(*param));
            *param = bound.map_or(*param, |it| it.1);
        }
        params
    }

    fn tie(&mut self, value: TypeId, into: TypeId, depth: u32) {
        let (sema, types) = (self.sema, self.sema.types());
        if value == into
            || !self.reaches(into, depth)
            || !self.reaches(value, depth)
            || !self.seen.insert((value, into))
        {
            return;
        }
        let wanted = sema.holders(into);
        for given in sema.holders(value) {
            for &wanted in &wanted {
                match (types.structure(given), types.structure(wanted)) {
                    (Type::Function(a), Type::Function(b)) => {
                        let results = [a, b].map(|it| types.flatten(&it.returns));
                        for [a, b] in [[self.params(b), self.params(a)], results] {
                            a.parts().zip(b.parts()).for_each(|it| self.tie(it.0, it.1, depth - 1));
                        }
                    }
                    // Records are nominal: nothing ties the field of one to that of another.
                    (Type::Record { .. }, Type::Record { .. }) => {}
                    (Type::Extern(_), _) => self.tie_members(given, wanted),
                    _ if [given, wanted].iter().all(|&it| self.has_members(it)) => {
                        self.tie_members(given, wanted);
                        self.tie_contents(given, wanted, depth - 1);
                    }
                    _ => {}
                }
            }
        }
    }

    /// Whether the property lies within `depth` of a type. Few do, and comparing two costs far more.
    fn reaches(&mut self, ty: TypeId, depth: u32) -> bool {
        let (sema, types) = (self.sema, self.sema.types());
        let Some(deeper) = depth.checked_sub(1) else { return false };
        if let Some(&known) = self.reaching.get(&(ty, depth)) {
            return known;
        }
        let reaches = sema.holders(ty).into_iter().any(|holder| {
            let parts: Vec<_> = match types.structure(holder) {
                Type::Function(it) => {
                    self.params(it).parts().chain(types.flatten(&it.returns).parts()).collect()
                }
                _ if !sema.find_members(&[holder], self.name).is_empty() => return true,
                _ if deeper == 0 || !self.has_members(holder) => return false,
                _ => {
                    let entries = types.indexer(holder).map(|it| it.value);
                    types.all_props(holder).iter().map(|it| it.ty()).chain(entries).collect()
                }
            };
            parts.into_iter().any(|part| self.reaches(part, deeper))
        });
        self.reaching.insert((ty, depth), reaches);
        reaches
    }

    fn has_members(&self, ty: TypeId) -> bool {
        let types = self.sema.types();
        types.kinds(ty) == Kinds::TABLE || matches!(types.structure(ty), Type::Record { .. })
    }

    fn tie_members(&mut self, given: TypeId, wanted: TypeId) {
        let members = self.sema.find_members(&[given, wanted], self.name);
        let places: Vec<_> = members.iter().filter_map(|it| self.sema.place(it.origin?)).collect();
        if places.len() > 1 {
            self.ties.push(places);
        }
    }

    fn tie_contents(&mut self, given: TypeId, wanted: TypeId, depth: u32) {
        let types = self.sema.types();
        let (props, entries) = (types.all_props(wanted), types.indexer(wanted));
        for prop in types.all_props(given).iter() {
            if let Some(into) =
                props.get(prop.name).map(|it| it.ty()).or(entries.map(|it| it.value))
            {
                self.tie(prop.ty(), into, depth);
            }
        }
        if let (Some(given), Some(wanted)) = (types.indexer(given), entries) {
            self.tie(given.value, wanted.value, depth);
        }
    }
}
