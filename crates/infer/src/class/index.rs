//! Which tables of a module are classes, which calls build their instances, and which locals hold
//! one. It goes by what names resolve to, so that a method can ask before the rest is inferred.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::context::Context;
use crate::flow::Place;
use crate::outline::{Write, field_of, key_of, without_parens};

/// Luau gives up on a longer chain of `__index` tables too.
const LONGEST_LINEAGE: usize = 100;

/// A class is known by the place of the table that holds its methods.
pub struct ClassSyntax {
    pub name: Name,
    /// Each `setmetatable` that makes an instance.
    pub constructions: SmallVec<[ExprId; 1]>,
    /// The assignments to fields of its instances, in source order.
    pub writes: Vec<(Ident, Write)>,
    /// Where in `writes` each field is assigned.
    pub writes_by_name: FxHashMap<Name, SmallVec<[usize; 2]>>,
    /// The expressions that put entries into the table in a field, by the field.
    pub fills: FxHashMap<Name, SmallVec<[ExprId; 2]>>,
    /// All the classes that descend from it, in order.
    pub subclasses: Vec<Place>,
    pub parent: Option<Place>,
    pub has_methods: bool,
    /// What it defines with a `self`, and what its methods call on theirs with `:`.
    pub methods: FxHashSet<Name>,
    /// An instance is filled under computed keys, or handed to code that may add to it.
    pub is_open: bool,
}

#[derive(Default)]
pub struct ClassIndex {
    pub classes: FxHashMap<Place, ClassSyntax>,
    /// Each unannotated `self`, and each local in which a constructor builds an instance.
    pub objects: FxHashMap<LocalId, Place>,
    /// The class of each construction, with the expression that names it.
    pub built: FxHashMap<ExprId, (Place, ExprId)>,
}

struct Scan<'a> {
    cx: &'a Context<'a>,
    module: &'a Module,
    index: ClassIndex,
    /// The first assignment to the `__index` of each table.
    index_writes: FxHashMap<Place, Write>,
}

impl ClassIndex {
    pub fn new<'a>(cx: &'a Context<'a>) -> ClassIndex {
        let mut scan = Scan {
            cx,
            module: cx.module,
            index: ClassIndex::default(),
            index_writes: FxHashMap::default(),
        };
        scan.methods();
        scan.constructions();
        if !scan.index.objects.is_empty() {
            scan.uses();
            scan.index.list_subclasses();
        }
        scan.index
    }

    fn list_subclasses(&mut self) {
        let mut children: Vec<_> =
            self.classes.iter().filter(|it| it.1.parent.is_some()).map(|it| *it.0).collect();
        children.sort();
        for child in children {
            let ancestors: Vec<_> = self.lineage(child).skip(1).map(|it| it.0).collect();
            for ancestor in ancestors {
                self.classes.entry(ancestor).and_modify(|it| it.subclasses.push(child));
            }
        }
    }

    /// The class and its ancestors in this module, nearest first.
    pub fn lineage(&self, class: Place) -> impl Iterator<Item = (Place, &ClassSyntax)> {
        let entry = |place| Some((place, self.classes.get(&place)?));
        std::iter::successors(entry(class), move |it| entry(it.1.parent?))
            .take(self.classes.len().min(LONGEST_LINEAGE))
    }

    pub fn object_class(&self, module: &Module, expr: ExprId) -> Option<Place> {
        let ExprKind::Local(local) = module[without_casts(module, expr)].kind else { return None };
        self.objects.get(&local).copied()
    }
}

fn without_casts(module: &Module, expr: ExprId) -> ExprId {
    match module[expr].kind {
        ExprKind::Paren(inner) | ExprKind::Cast { value: inner, .. } => {
            without_casts(module, inner)
        }
        _ => expr,
    }
}

/// The `self` of a method, unless an annotation says what it is.
pub fn open_receiver(module: &Module, function: FunctionId) -> Option<LocalId> {
    let first = *module[function].params.first()?;
    (module[first].ident.name == name!("self") && module[first].annotation.is_none())
        .then_some(first)
}

impl Scan<'_> {
    fn class(&mut self, holder: ExprId) -> Option<(Place, &mut ClassSyntax)> {
        let (place, name) = (self.cx.place(holder)?, self.name_of(holder)?);
        let class = self.index.classes.entry(place).or_insert_with(|| ClassSyntax {
            name,
            constructions: SmallVec::new(),
            writes: Vec::new(),
            writes_by_name: FxHashMap::default(),
            fills: FxHashMap::default(),
            subclasses: Vec::new(),
            parent: None,
            has_methods: false,
            methods: FxHashSet::default(),
            is_open: false,
        });
        Some((place, class))
    }

    /// The instances of `Queue.prototype` are queues.
    fn name_of(&self, holder: ExprId) -> Option<Name> {
        match self.module[without_parens(self.module, holder)].kind {
            ExprKind::Local(local) => Some(self.module[local].ident.name),
            ExprKind::Global(name) => Some(name),
            ExprKind::Field { base, field } => {
                let role = field.name.trim_start_matches('_').to_ascii_lowercase();
                let is_part = matches!(&*role, "prototype" | "proto" | "index" | "methods" | "mt");
                if is_part { self.name_of(base) } else { Some(field.name) }
            }
            _ => None,
        }
    }

    fn methods(&mut self) {
        let module = self.module;
        for write in &self.cx.outline().function_writes {
            let receiver = write.function.and_then(|it| open_receiver(module, it));
            if let Some((holder, field)) = field_of(module, write.target)
                && !matches!(module[holder].kind, ExprKind::Local(it) if module[it].ident.name == name!("self"))
                && let Some((place, class)) = self.class(holder)
            {
                class.has_methods = true;
                class.methods.extend(receiver.map(|_| field.name));
                self.index.objects.extend(receiver.map(|it| (it, place)));
            }
        }
    }

    fn constructions(&mut self) {
        let (module, calls) = (self.module, &self.cx.outline().metatable_calls);
        if calls.is_empty() {
            return;
        }
        for &write in self.cx.outline().field_writes.get(&name!("__index")).into_iter().flatten() {
            if let Some(place) = field_of(module, write.target).and_then(|it| self.cx.place(it.0)) {
                self.index_writes.entry(place).or_insert(write);
            }
        }
        let initialised = module
            .locals
            .iter()
            .filter_map(|(id, it)| Some((without_casts(module, it.initializer?), id)));
        let holders: FxHashMap<_, _> =
            initialised.filter(|it| matches!(module[it.0].kind, ExprKind::Call(_))).collect();
        for &(call, table, metatable) in calls {
            let given = match module[without_casts(module, table)].kind {
                ExprKind::Local(local) => Some(local),
                _ => None,
            };
            let locals = || given.into_iter().chain(holders.get(&call).copied());
            let index = self.index_of(metatable).unwrap_or(metatable);
            let own_class = self.index.object_class(module, index);
            let Some(place) = own_class.or_else(|| Some(self.class(index)?.0)) else { continue };
            let is_outermost = self.cx.outline().function_around(module, call) == module.root;
            let mut places = locals().map(Place::of).chain(self.cx.place(table));
            let subclass = places.find(|it| {
                self.index.classes.get(it).is_some_and(|it| it.has_methods && is_outermost)
            });
            if let Some(subclass) = subclass {
                let parent = Some(place).filter(|&it| it != subclass);
                self.index.classes.entry(subclass).and_modify(|it| it.parent = parent);
                continue;
            }
            self.index.built.insert(call, (place, index));
            for local in locals().filter(|&it| {
                module[it].ident.name != name!("self") || module[it].kind == LocalKind::Variable
            }) {
                self.index.objects.insert(local, place);
            }
            // The metamethods of a separate metatable have the same instances.
            for place in [Some(place), self.cx.place(metatable).filter(|&it| it != place)]
                .into_iter()
                .flatten()
            {
                self.index.classes.entry(place).and_modify(|it| it.constructions.push(call));
            }
        }
    }

    /// What the `__index` of a metatable is written as.
    fn index_of(&self, metatable: ExprId) -> Option<ExprId> {
        let module = self.module;
        let metatable = without_casts(module, metatable);
        let is_path = |&it: &ExprId| self.cx.place(it).is_some();
        let listed = |literal: ExprId| {
            let ExprKind::Table(items) = &module[without_casts(module, literal)].kind else {
                return None;
            };
            let item = items
                .iter()
                .find(|it| key_of(module, it).is_some_and(|it| it.name == name!("__index")));
            item.map(|it| without_casts(module, it.value)).filter(is_path)
        };
        let assigned = || {
            let write = self.index_writes.get(&self.cx.place(metatable)?)?;
            let value = without_casts(module, write.value?);
            Some(if matches!(module[value].kind, ExprKind::Table(_)) {
                write.target
            } else {
                value
            })
            .filter(is_path)
        };
        match module[metatable].kind {
            ExprKind::Local(local) => assigned().or_else(|| listed(module[local].initializer?)),
            ExprKind::Table(_) => listed(metatable),
            _ => assigned(),
        }
    }

    fn uses(&mut self) {
        let (module, outline) = (self.module, self.cx.outline());
        for &write in outline.field_writes.values().flatten() {
            if let Some((base, field)) = field_of(module, write.target)
                && let Some(class) = self.class_of(base)
                && field.name != name!("__index")
            {
                class.writes.push((field, write));
            }
        }
        for class in self.index.classes.values_mut() {
            class.writes.sort_by_key(|it| it.0.range.start());
            for (position, (field, _)) in class.writes.iter().enumerate() {
                class.writes_by_name.entry(field.name).or_default().push(position);
            }
        }
        for (id, expr) in module.exprs.iter() {
            if let ExprKind::Call(call) = &expr.kind
                && let Some(method) = call.method
                && let Some(class) = self.class_of(call.callee)
            {
                class.methods.insert(method.name);
            }
            let filled = match &expr.kind {
                ExprKind::Index { base, .. } if outline.writes.contains_key(&id) => Some(*base),
                ExprKind::Call(call)
                    if field_of(module, call.callee)
                        .is_some_and(|it| it.1.name == name!("insert")) =>
                {
                    call.args.first().copied()
                }
                _ => None,
            };
            if let Some((object, field)) = filled.and_then(|it| field_of(module, it))
                && let Some(class) = self.class_of(object)
            {
                class.fills.entry(field.name).or_default().push(id);
            }
            let handed = match &expr.kind {
                ExprKind::Index { base, key }
                    if !matches!(module[*key].kind, ExprKind::String(_)) =>
                {
                    std::slice::from_ref(base)
                }
                ExprKind::Call(call) if call.method.is_none() && self.may_fill(call.callee) => {
                    &call.args[..]
                }
                _ => continue,
            };
            for &object in handed {
                if let Some(class) = self.class_of(object) {
                    class.is_open = true;
                }
            }
        }
    }

    /// Whether a function may give its argument fields by writes that this module does not show.
    fn may_fill(&self, callee: ExprId) -> bool {
        let module = self.module;
        let path = std::iter::successors(Some(without_casts(module, callee)), |&it| {
            Some(field_of(module, it)?.0)
        });
        match module[path.last().unwrap_or(callee)].kind {
            ExprKind::Global(name) => name == name!("rawset"),
            ExprKind::Local(local) => {
                !self.index.classes.get(&Place::of(local)).is_some_and(|it| it.has_methods)
            }
            _ => true,
        }
    }

    fn class_of(&mut self, object: ExprId) -> Option<&mut ClassSyntax> {
        let place = self.index.object_class(self.module, object)?;
        self.index.classes.get_mut(&place)
    }
}
