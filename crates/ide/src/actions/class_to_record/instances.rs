//! Which expressions may be the class or an instance of it: those whose types say so, and all that
//! these reach, whatever their own types say.

use std::cell::RefCell;

use analysis::{Import, Unresolved};
use hir::*;
use project::File;
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Kinds, TypeId};

use super::class::{Class, Construction};
use crate::moves::module_of;
use crate::semantics::{Place, Semantics, bare, global_call, local_of};
use crate::value_flow::{OUTSIDE, Object, ValueFlow};

/// What tells the class and its instances in any module.
pub struct Marks<'a> {
    pub home: File,
    pub name: Name,
    pub class: &'a Class,
    pub constructions: &'a [Construction],
    pub flow: ValueFlow,
    pub table: Vec<Object>,
    pub instances: Vec<Object>,
    /// The `__index` of the class.
    index: Place,
    /// The properties that the instances' written type declares.
    declared: FxHashSet<Place>,
}

impl<'a> Marks<'a> {
    /// With the modules that may hold the class or an instance, its own first.
    pub fn new<'s>(
        sema: &Semantics<'s>,
        workspace: &[File],
        class: &'a Class,
        constructions: &'a [Construction],
    ) -> (Marks<'a>, Vec<Semantics<'s>>) {
        let (snapshot, module, home) = (sema.snapshot, &*sema.module, sema.file);
        let literal = class.literal(module).map(|it| it.0);
        let tables = || constructions.iter().map(|it| it.table);
        let mut files = vec![home];
        files.extend(snapshot.dependants(&[home], workspace).into_iter().filter(|&it| it != home));
        // A module that nothing names is for a loader to find.
        let is_unnamed = files.len() == 1;
        let path = module_of(home.path(snapshot.db()));
        let own_name = path.file_name().unwrap_or_default().to_string_lossy();
        let is_loader = |&file: &File| {
            let may_load = |it: &Import| match it.target {
                Err(Unresolved::NeedsSourcemap) => {
                    snapshot.text(file)[it.argument].contains(&*own_name)
                }
                _ => it.target == Err(Unresolved::Dynamic),
            };
            file != home && snapshot.imports(file).iter().any(may_load)
        };
        if is_unnamed {
            let loaders: Vec<_> = workspace.iter().copied().filter(is_loader).collect();
            let users = snapshot.dependants(&loaders, workspace);
            files.extend(
                users.iter().filter(|&it| *it != home && !loaders.contains(it)).chain(&loaders),
            );
        }
        let mut flow = ValueFlow::new(snapshot, &files, |file, _, expr| {
            file == home && tables().any(|it| it == expr)
        });
        if is_unnamed {
            flow.assume_loaded(snapshot, home);
        }
        let objects = |expr| flow.objects(home, expr).iter().copied();
        let table = literal.into_iter().flat_map(objects).collect();
        let instances = tables().flat_map(objects).collect();
        let declared = class.declared_tables(module).into_iter().flat_map(|it| &it.props);
        let declared = declared.map(|it| sema.here(it.ident.range)).collect();
        let index = sema.here(class.index_name);
        let mut marks = Marks {
            home,
            name: module[class.local].ident.name,
            class,
            constructions,
            flow,
            table,
            instances,
            index,
            declared,
        };

        let mut users: Vec<_> =
            files.iter().filter_map(|&it| Semantics::new(snapshot, it)).collect();
        for user in &users {
            let locals = Instances::new(user, &marks).promised_locals();
            let given = [&marks.instances[..], &[OUTSIDE]].concat();
            for (local, is_typed) in locals {
                marks.flow.assume(
                    user.file,
                    local,
                    if is_typed { &marks.instances } else { &given },
                );
            }
        }
        marks.flow.close(snapshot);
        let is_ours = |it: &Object| marks.instances.contains(it) || marks.table.contains(it);
        let reached = marks.flow.modules().filter(|&(file, module)| {
            !files.contains(&file)
                && module.exprs.iter().any(|it| marks.flow.objects(file, it.0).iter().any(is_ours))
        });
        users.extend(reached.filter_map(|it| Semantics::new(snapshot, it.0)));
        (marks, users)
    }

    /// Whether it is a table without a metatable, with an instance somewhere in it.
    pub fn is_data_with_instance(&self, objects: &[Object]) -> bool {
        self.flow.is_data_with(objects, |it| self.instances.contains(it))
    }

    /// Whether a function among `objects` returns an instance, alone or in such a table.
    pub fn is_returned_by(&self, objects: &[Object]) -> bool {
        let results = self.flow.results(objects);
        results.iter().any(|it| self.instances.contains(it)) || self.is_data_with_instance(&results)
    }
}

/// The same within one module.
pub struct Instances<'a> {
    pub sema: &'a Semantics<'a>,
    pub marks: &'a Marks<'a>,
    verdicts: RefCell<FxHashMap<TypeId, bool>>,
}

impl<'a> Instances<'a> {
    pub fn new(sema: &'a Semantics<'a>, marks: &'a Marks<'a>) -> Instances<'a> {
        Instances { sema, marks, verdicts: RefCell::default() }
    }

    pub fn is_home(&self) -> bool {
        self.sema.file == self.marks.home
    }

    pub fn objects(&self, expr: ExprId) -> &'a [Object] {
        self.marks.flow.objects(self.sema.file, expr)
    }

    /// The locals that are meant for an instance, even if no code here gives them one: by their
    /// type (`true`), or because they are tested for being one.
    fn promised_locals(&self) -> Vec<(LocalId, bool)> {
        let (sema, module) = (self.sema, &*self.sema.module);
        let is_typed = |&it: &LocalId| {
            let holders = sema.type_of_local(it).map(|it| sema.holders(it)).unwrap_or_default();
            module[it].initializer.is_none_or(|it| !self.is_class(it))
                && holders.iter().any(|&it| self.is_instance_type(it))
        };
        let typed = module.locals.iter().map(|it| it.0).filter(is_typed).map(|it| (it, true));
        let tested = module.exprs.iter().filter_map(|it| self.class_test(it.0));
        typed.chain(tested.map(|it| (it, false))).collect()
    }

    /// The `x` of `getmetatable(x) == Class`, or of `~=`.
    pub fn class_test(&self, expr: ExprId) -> Option<LocalId> {
        let module = &*self.sema.module;
        let ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne, left, right } = module[expr].kind
        else {
            return None;
        };
        [(left, right), (right, left)].into_iter().find_map(|(call, class)| {
            let &[value] = global_call(module, bare(module, call), "getmetatable")? else {
                return None;
            };
            local_of(module, value).filter(|_| self.is_class(class))
        })
    }

    fn is_class_type(&self, ty: TypeId) -> bool {
        let index = self.sema.types().own_prop(ty, name!("__index"));
        index.and_then(|it| self.sema.place(it.origin?)) == Some(self.marks.index)
    }

    pub fn is_class(&self, expr: ExprId) -> bool {
        let objects = self.objects(expr);
        objects.iter().any(|it| self.marks.table.contains(it)) && !objects.contains(&OUTSIDE)
            || self.sema.holders_of(expr).iter().any(|&it| self.is_class_type(it))
    }

    fn has_class_as_metatable(&self, ty: TypeId) -> bool {
        self.sema.types().lineage(ty).next().is_some_and(|it| self.is_class_type(it))
    }

    fn is_instance_type(&self, ty: TypeId) -> bool {
        let (sema, types, declared) = (self.sema, self.sema.types(), &self.marks.declared);
        *self.verdicts.borrow_mut().entry(ty).or_insert_with(|| {
            let is_declared = |it: &types::Prop| {
                it.origin.and_then(|it| sema.place(it)).is_some_and(|it| declared.contains(&it))
            };
            self.has_class_as_metatable(ty)
                || !declared.is_empty()
                    && types.kinds(ty) == Kinds::TABLE
                    && types.all_props(ty).iter().any(is_declared)
        })
    }

    pub fn is_instance(&self, expr: ExprId) -> bool {
        let (types, expr) = (self.sema.types(), bare(&self.sema.module, expr));
        let (objects, holders) = (self.objects(expr), self.sema.holders_of(expr));
        if !objects.iter().any(|it| self.marks.instances.contains(it)) {
            let is_unseen = objects.is_empty() || objects.contains(&OUTSIDE);
            return is_unseen
                && holders.iter().any(|&it| self.is_instance_type(it))
                && !self.is_class(expr);
        }
        // The flow knows no tests, and mixes up the callers of a function. The type does neither.
        let is_mixed = objects.iter().any(|it| !self.marks.instances.contains(it));
        let is_list = |it| {
            types
                .indexer(it)
                .is_some_and(|it| it.key == TypeId::NUMBER && !self.sema.is_vague(it.value))
        };
        let admits = |&it: &TypeId| {
            self.sema.is_vague(it)
                || types.kinds(it).overlaps(Kinds::TABLE) && !(is_mixed && is_list(it))
        };
        holders.is_empty() || holders.iter().any(admits)
    }

    /// Whether it can be nothing but an instance, so that its use can be written another way.
    pub fn is_certain(&self, expr: ExprId) -> bool {
        let module = &*self.sema.module;
        let (expr, is_self) =
            (bare(module, expr), |it: LocalId| module[it].ident.name == name!("self"));
        let holders = self.sema.holders_of(expr);
        let are_all = |test: &dyn Fn(TypeId) -> bool| {
            !holders.is_empty() && holders.iter().all(|&it| test(it))
        };
        let is_promised = are_all(&|it| self.is_instance_type(it))
            || self.is_home() && local_of(module, expr).is_some_and(is_self);
        let is_one =
            |it: &Object| self.marks.instances.contains(it) || *it == OUTSIDE && is_promised;
        self.objects(expr).iter().all(is_one)
            || !self.objects(expr).iter().any(|it| self.marks.table.contains(it))
                && are_all(&|it| self.has_class_as_metatable(it))
    }
}
