//! The type of one field, from what the class's constructors give it and its methods assign.

use hir::{ExprId, ExprKind, Name};
use smallvec::SmallVec;
use types::{Gap, Kinds, TableState, Type, TypeId};

use crate::context::Context;
use crate::flow::Place;
use crate::outline::Write;

type Values = SmallVec<[TypeId; 2]>;

pub(super) enum Field {
    Typed(TypeId),
    /// It is whatever the constructor was given, which only the caller knows.
    PerCaller,
    /// Nothing in the class gives it a value.
    Absent,
}

/// What a field is before any method has run.
pub(super) enum Initial {
    /// The instance has an annotated type, which has the last word.
    Declared(TypeId),
    Values(Values),
}

/// How deep the tables in a field are opened to the methods that fill them.
const DEEPEST_CONTAINER: u32 = 3;

impl Context<'_> {
    /// What each constructor builds, or `None` for one that has not got so far. A class that has no
    /// constructor uses its parent's.
    pub(super) fn built_types(&self, class: Place) -> SmallVec<[(ExprId, Option<TypeId>); 1]> {
        let mut lineage = self.class_index().lineage(class).map(|it| &it.1.constructions);
        let calls = lineage.find(|it| !it.is_empty()).into_iter().flatten();
        calls.map(|&call| (call, self.written_type(call))).collect()
    }

    pub(super) fn initial(&self, class: Place, name: Name) -> Initial {
        let types = self.types();
        let mut values = Values::new();
        for (call, built) in self.built_types(class) {
            let Some(own) = built.map(|it| types.resolve(types.without_metatable(it))) else {
                continue;
            };
            let Some(ty) = types.own_prop(own, name).and_then(|it| it.read) else { continue };
            let ty = self.without_generics(ty, call);
            if !types.table_view(own).is_some_and(|it| it.is_literal()) {
                return Initial::Declared(ty);
            }
            values.push(ty);
        }
        Initial::Values(values)
    }

    /// Those of the class and its ancestors, in source order.
    fn writes_of(&self, class: Place, name: Name) -> SmallVec<[Write; 4]> {
        let mut writes = SmallVec::<[Write; 4]>::new();
        for (_, class) in self.class_index().lineage(class) {
            let positions = class.writes_by_name.get(&name).into_iter().flatten();
            writes.extend(positions.map(|&it| class.writes[it].1));
        }
        writes.sort_by_key(|it| self.module[it.target].range.start());
        writes
    }

    pub(super) fn field(&self, class: Place, name: Name) -> Field {
        let types = self.types();
        if let Some(&known) = self.classes.fields.borrow().get(&(class, name)) {
            return Field::Typed(known);
        }
        let mut values = match self.initial(class, name) {
            Initial::Declared(ty) => return Field::Typed(ty),
            Initial::Values(values) => values,
        };
        if values.is_empty() {
            // A method or a default, unless the class's own assignments are all that is found.
            let table = self.classes.tables.borrow().get(&class).copied();
            let shared = table.and_then(|it| types.member(it, name)).filter(|it| !it.is_dynamic);
            values.extend(shared.and_then(|it| it.read).filter(|&it| !self.is_field_task(it)));
        }
        let writes = self.writes_of(class, name);
        let constructors = self.built_types(class);
        let around = |expr| self.outline().function_around(self.module, expr);
        let is_fixed = writes
            .iter()
            .all(|it| constructors.iter().any(|built| around(built.0) == around(it.target)));
        match values[..] {
            [] if writes.is_empty() => return Field::Absent,
            [only] if writes.is_empty() && matches!(types.get(only), Type::Deferred(_)) => {
                return Field::Typed(only);
            }
            [only] if is_fixed && matches!(types.get(types.follow(only)), Type::Generic(_)) => {
                return Field::PerCaller;
            }
            _ => {}
        }
        let mut is_whole = constructors.iter().all(|it| it.1.is_some());
        if let Some(plain) = self.plain_type(&values) {
            return Field::Typed(plain);
        }
        for write in writes {
            let value = self.assigned_type(write);
            is_whole &= value.is_some();
            // A method that clears a field is done with it.
            values.extend(value.map(|it| types.strip_nil(self.without_generics(it, write.target))));
        }
        let began_empty = values.iter().any(|&it| types.is_empty_literal(it));
        let ty = self.common_type(values, is_whole);
        if began_empty && types.table_view(ty).is_some_and(|it| it.is_literal()) {
            self.classes.containers.borrow_mut().insert(ty);
        }
        self.open_containers(ty, DEEPEST_CONTAINER);
        if is_whole && ty != Gap::Recursion.ty() {
            self.classes.fields.borrow_mut().insert((class, name), ty);
            // Whoever reads the table should find what every method puts in it.
            let fills = self.class_index().classes[&class].fills.get(&name).filter(|_| began_empty);
            fills.into_iter().flatten().for_each(|&it| self.demand_body(around(it)));
        }
        Field::Typed(ty)
    }

    /// A constant needs no inference, which may be under way for its function.
    fn assigned_type(&self, write: Write) -> Option<TypeId> {
        match write.value.map(|it| &self.module[it].kind) {
            Some(ExprKind::Nil) => Some(TypeId::NIL),
            Some(ExprKind::Bool(true)) => Some(TypeId::BOOLEAN),
            Some(ExprKind::Bool(false)) => Some(TypeId::FRESH_FALSE),
            Some(ExprKind::Number(_)) => Some(TypeId::NUMBER),
            Some(ExprKind::String(_)) => Some(TypeId::STRING),
            _ => {
                let stored = self.written_type(write.target)?;
                Some(write.value.and_then(|it| self.exprs.get(it)).unwrap_or(stored))
            }
        }
    }

    /// The field of `object`'s class that `name` may be a slip for, if nothing reads `name`.
    pub fn intended_field(&self, object: ExprId, name: Name) -> Option<Name> {
        let (module, types) = (self.module, self.types());
        let is_local = matches!(module[object].kind, ExprKind::Local(_)) && self.is_strict();
        let class = is_local.then(|| self.class_index().object_class(module, object))??;
        let names = self.outline().field_names(module);
        if names.is_mentioned_twice(name) {
            return None;
        }
        let built = self.built_types(class);
        let literals = || {
            built
                .iter()
                .filter_map(|it| types.table_view(types.resolve(types.without_metatable(it.1?))))
        };
        let is_field = |&name: &Name| {
            !self.writes_of(class, name).is_empty()
                || literals().any(|it| it.props.get(name).is_some())
        };
        names.near(name).into_iter().filter(|it| crate::report::is_slip(&name, it)).find(is_field)
    }

    /// The type of `object.name`, if `object` is a `self` or an instance being built.
    pub fn field_of_object(&self, object: ExprId, name: Name) -> Option<TypeId> {
        let class = self.class_index().object_class(self.module, object)?;
        self.classes.fields.borrow().get(&(class, name)).copied()
    }

    /// The work behind the deferred type that outside code finds for a field.
    pub fn infer_field(&self, class: Place, name: Name) -> TypeId {
        match self.field(class, name) {
            Field::Typed(ty) => ty,
            Field::PerCaller => Gap::Parameter.ty(),
            Field::Absent => Gap::Subclass.ty(),
        }
    }

    /// A field that begins as a number or a string stays one, and assignments are held to that.
    pub(super) fn plain_type(&self, values: &[TypeId]) -> Option<TypeId> {
        let types = self.types();
        let plain = types.widen(*values.first()?);
        let is_alike = values.iter().all(|&it| types.widen(it) == plain);
        (is_alike && matches!(plain, TypeId::NUMBER | TypeId::STRING)).then_some(plain)
    }

    /// The one type that describes all that a field is given.
    fn common_type(&self, mut values: Values, is_whole: bool) -> TypeId {
        let types = self.types();
        values.retain(|it| !matches!(*it, TypeId::NIL | TypeId::NEVER));
        let literal = |ty| types.table_view(types.resolve(ty)).filter(|it| it.is_literal());
        let is_empty = |ty| types.is_empty_literal(ty);
        if let Some(&open) =
            values.iter().find(|&&it| types.is_partly_lenient(it) || types.has_variable(it))
        {
            return types.derived(open);
        }
        let is_placeholder = |&ty: &TypeId| ty == TypeId::FRESH_FALSE || literal(ty).is_some();
        if !is_whole && values.iter().all(is_placeholder) {
            return Gap::Recursion.ty();
        }
        let covers = |whole: TypeId, part: TypeId| match literal(whole) {
            _ if whole == part || is_empty(part) && types.kinds(whole).overlaps(Kinds::TABLE) => {
                true
            }
            Some(_) => {
                !is_empty(whole)
                    && types.is_loose_subtype(part, whole)
                    && types.is_loose_subtype(whole, part)
            }
            None => {
                types.kinds(whole) != Kinds::FUNCTION
                    && types.is_loose_subtype(part, types.widen(whole))
            }
        };
        match values.iter().find(|&&whole| values.iter().all(|&part| covers(whole, part))) {
            Some(&common) => types.widen(common),
            None if values.is_empty() => Gap::Subclass.ty(),
            None => Gap::Mixed.ty(),
        }
    }

    /// Lets methods go on filling the table literals that a field holds.
    fn open_containers(&self, ty: TypeId, depth: u32) {
        let types = self.types();
        let table = types.follow(ty);
        let Some(view) = types.table_view(table).filter(|it| it.is_literal() && depth > 0) else {
            return;
        };
        if view.props.is_empty() {
            self.classes.containers.borrow_mut().insert(table);
        }
        view.props.iter().for_each(|it| self.open_containers(it.ty(), depth - 1));
        drop(view);
        types.edit_table(table, |it| it.state = TableState::Unsealed);
    }

    /// Whether a table literal is kept, at any depth, in a table that a field began with empty.
    /// Methods take such entries out and add to them.
    pub fn is_contained(&self, ty: TypeId) -> bool {
        let (types, goal) = (self.types(), self.store.follow(ty));
        if !matches!(types.get(goal), Type::Open(_)) {
            return false;
        }
        let mut seen = self.classes.containers.borrow().clone();
        let mut pending: Vec<_> = seen.iter().copied().collect();
        while let Some(next) = pending.pop() {
            let parts = match (types.get(next), types.table_view(next)) {
                (Type::Open(_), Some(table)) => table
                    .props
                    .iter()
                    .map(|it| it.ty())
                    .chain(table.indexer.map(|it| it.value))
                    .collect(),
                (Type::Var(_), _) => types.lower_bounds(next).to_vec(),
                (Type::Union(parts), _) => parts.to_vec(),
                _ => Vec::new(),
            };
            pending
                .extend(parts.into_iter().map(|it| types.follow(it)).filter(|&it| seen.insert(it)));
        }
        seen.contains(&goal)
    }

    /// The type parameters of the function that stores a value mean nothing to other methods.
    fn without_generics(&self, ty: TypeId, at: ExprId) -> TypeId {
        let (module, types) = (self.module, self.types());
        let functions =
            std::iter::successors(Some(self.outline().function_around(module, at)), |&it| {
                module[it].parent
            });
        let generics = functions
            .flat_map(|it| module[it].generics.iter().filter_map(|&it| self.generics.get(it)));
        let erased =
            |it| if types.is_pack(it) { Gap::Parameter.tail() } else { Gap::Parameter.ty() };
        let mapping: SmallVec<[_; 2]> = generics.map(|it| (it, erased(it))).collect();
        if mapping.is_empty() { ty } else { types.substitute(ty, &mapping) }
    }
}
