//! Declarations of locals, and assignments.

use hir::{BinaryOp, ExprId, ExprKind, FunctionId, Ident, LocalId, Name, TextRange};
use smallvec::SmallVec;
use types::{Gap, Pack, TypeId};

use crate::body::Body;
use crate::codes;
use crate::flow::Place;
use crate::outline::field_of;
use crate::report::Source;
use crate::report::counted;

/// The left side of an assignment, with its operands inferred.
#[derive(Clone, Copy)]
enum Target {
    Local(LocalId),
    Global(Name),
    Field { base: ExprId, table: TypeId, field: Ident },
    Index { base: ExprId, table: TypeId, key: ExprId, key_ty: TypeId },
    Invalid,
}

impl Body<'_> {
    pub fn local_statement(&mut self, locals: &[LocalId], exprs: &[ExprId]) {
        let declared: SmallVec<[_; 4]> = locals
            .iter()
            .map(|&local| self.module[local].annotation.map(|it| self.annotation(it)))
            .collect();
        if let (&[local], &[value], [None]) = (locals, exprs, &declared[..])
            && let Some(collection) = self.returned_collection(local, value)
        {
            let ty = self.infer(value, Some(collection));
            return self.declare_local(local, ty);
        }
        let values = self.values_for(&declared, exprs);
        for (position, (&local, declared)) in locals.iter().zip(declared).enumerate() {
            let value = values[position];
            if let (Some(declared), Some(value)) = (declared, value) {
                self.require(value, declared, self.source(exprs[position.min(exprs.len() - 1)]));
            }
            // What a parent's constructor built goes on to be given fields, or methods.
            let is_subclass = |ty| self.types.metatable(ty).is_some() && self.cx.is_extended(local);
            let value = match value {
                Some(ty)
                    if declared.is_none()
                        && matches!(self.types.get(ty), types::Type::WithMetatable { .. })
                        && is_subclass(ty) =>
                {
                    Some(self.reopened(ty))
                }
                _ => value,
            };
            self.declare_local(local, declared.or(value).unwrap_or(TypeId::NIL));
        }
        if let (&[status, value, ..], &[call]) = (locals, exprs) {
            self.note_outcome(status, value, call);
        }
    }

    /// `local list = {}` in a function that ends with `return list` is the collection that it declares.
    fn returned_collection(&self, local: LocalId, value: ExprId) -> Option<TypeId> {
        let (module, types) = (self.module, self.types);
        if !matches!(&module[value].kind, ExprKind::Table(items) if items.is_empty())
            || !module[local].writes.is_empty()
        {
            return None;
        }
        let hir::StmtKind::Return(results) =
            &module[*module[self.function].body.stmts.last()?].kind
        else {
            return None;
        };
        let position = results.iter().position(|&it| module[it].kind == ExprKind::Local(local))?;
        let declared = types.strip_nil(*self.returns.declared.as_ref()?.head.get(position)?);
        let table = types.table_view(types.resolve(declared))?;
        (table.props.is_empty() && table.indexer.is_some_and(|it| !it.is_read_only))
            .then_some(declared)
    }

    /// Infers a list of expressions as one value for each of `expected`, where it supplies one.
    fn values_for(
        &mut self,
        expected: &[Option<TypeId>],
        exprs: &[ExprId],
    ) -> SmallVec<[Option<TypeId>; 4]> {
        let mut values = Pack::default();
        for (position, &expr) in exprs.iter().enumerate() {
            if position + 1 < exprs.len() || !self.module[expr].kind.is_multiple() {
                values.head.push(self.infer(expr, expected.get(position).copied().flatten()));
                continue;
            }
            let rest = expected.get(position..).unwrap_or_default();
            let wanted = rest.iter().any(Option::is_some).then(|| Pack {
                head: rest.iter().map(|it| it.unwrap_or(TypeId::ANY)).collect(),
                tail: Some(TypeId::ANY_TAIL),
            });
            let results = self.infer_values(expr, wanted.as_ref());
            if results.tail.is_none()
                && results.head.len() < rest.len()
                && results.head.first() != Some(&TypeId::NEVER)
            {
                let given = if results.head.is_empty() {
                    "nothing".to_owned()
                } else {
                    format!("only {}", counted(results.head.len(), "value"))
                };
                let message = format!(
                    "this returns {given}, but is assigned to {}",
                    counted(rest.len(), "variable")
                );
                let mut unfilled = rest[results.head.len()..].iter().flatten();
                let (code, filler) = match unfilled.all(|&it| self.types.admits_nil(it)) {
                    true => (&codes::LOOSE_ARITY, self.types.variadic(TypeId::NIL)),
                    false => (&codes::VALUE_COUNT, self.types.variadic(self.failure())),
                };
                self.error(code, self.module[expr].range, message);
                values.append(Pack { tail: Some(filler), ..results });
            } else {
                values.append(results);
            }
        }
        (0..expected.len()).map(|position| self.types.value_at(&values, position)).collect()
    }

    pub fn assignment(&mut self, exprs: &[ExprId], sources: &[ExprId]) {
        let targets: SmallVec<[_; 2]> = exprs.iter().map(|&expr| self.target(expr)).collect();
        let expected: SmallVec<[_; 2]> =
            targets.iter().map(|&target| self.expected_by(target)).collect();
        let values = self.values_for(&expected, sources);
        for (position, (&expr, &target)) in exprs.iter().zip(&targets).enumerate() {
            let source = sources.get(position).or(sources.last()).map_or(expr, |&it| it);
            self.store(expr, target, values[position].unwrap_or(TypeId::NIL), self.source(source));
        }
        if let (&[Target::Local(status), Target::Local(value), ..], &[call]) =
            (&targets[..], sources)
        {
            self.note_outcome(status, value, call);
        }
        if let [source] = *sources
            && let ExprKind::Function(function) = self.module[source].kind
        {
            self.recapture(function);
        }
    }

    pub fn compound_assignment(
        &mut self,
        range: TextRange,
        op: BinaryOp,
        expr: ExprId,
        source: ExprId,
    ) {
        let operands = [(expr, self.infer(expr, None)), (source, self.infer(source, None))];
        let result = self.binary(range, op, operands);
        let (current, types) = (operands[0].1, self.types);
        // Its operands were inferred above, and whatever is wrong with them was reported there.
        let reported = self.diagnostics.len();
        let target = self.target(expr);
        self.diagnostics.truncate(reported);
        let is_retyped = matches!(target, Target::Local(_))
            && types.are_disjoint(result, current)
            && !types.kinds(current).is_empty();
        if is_retyped && result != TypeId::NEVER {
            self.require(result, current, range);
        } else if !current.is_unknowable() {
            self.store(expr, target, result, range.into());
        }
    }

    pub fn function_statement(&mut self, expr: ExprId, function: FunctionId) {
        let target = self.target(expr);
        let owner = match target {
            Target::Field { table, .. } => self.method_owner(function, table),
            _ => None,
        };
        let expected = self.expected_by(target);
        let ty = self.method_literal(function, expected, owner);
        let range = TextRange::new(
            self.statement_start,
            self.module[function].params_range.end().max(self.statement_start),
        );
        match target {
            Target::Global(name) => {
                self.cx.globals.borrow_mut().insert(name, ty);
                self.cx.exprs.set(expr, ty);
            }
            _ => self.store(expr, target, ty, range.into()),
        }
        self.recapture(function);
    }

    fn target(&mut self, expr: ExprId) -> Target {
        if let Some((base, field)) = field_of(self.module, expr) {
            return Target::Field { base, table: self.infer(base, None), field };
        }
        match self.module[expr].kind {
            ExprKind::Local(local) => Target::Local(local),
            ExprKind::Global(name) => Target::Global(name),
            ExprKind::Index { base, key } => {
                let table = self.infer(base, None);
                Target::Index { base, table, key, key_ty: self.infer(key, None) }
            }
            _ => {
                self.infer(expr, None);
                Target::Invalid
            }
        }
    }

    /// The type that a target is declared to take, if it has one yet.
    fn expected_by(&mut self, target: Target) -> Option<TypeId> {
        let types = self.types;
        let declared = match target {
            Target::Local(local) => self.module[local].annotation.and(self.cx.locals.get(local)),
            Target::Field { table, field, .. } if let Some(var) = types.as_variable(table) => {
                self.held_by_receiver(var, field.name).filter(|&it| it != TypeId::UNKNOWN)
            }
            Target::Field { table, field, .. } => {
                let found =
                    types.member(*types.members(types.strip_nil(table)).first()?, field.name)?;
                found
                    .write
                    .filter(|_| !found.is_inherited)
                    .map(|it| if found.is_dynamic { types.optional(it) } else { it })
            }
            Target::Index { table, .. } => {
                types.indexer(types.strip_nil(table)).map(|it| types.optional(it.value))
            }
            Target::Global(_) | Target::Invalid => None,
        };
        // A property whose own statement is this one was only hoisted.
        declared.filter(|&it| !matches!(types.get(it), types::Type::Deferred(_)))
    }

    fn store(&mut self, expr: ExprId, target: Target, value: TypeId, source: Source) {
        let is_own =
            matches!(target, Target::Local(local) if self.module[local].owner == self.function);
        if !is_own && !self.types.is_settled(value) {
            self.types.let_escape(value);
        }
        let held = match target {
            Target::Local(local) => return self.store_local(expr, local, value, source),
            Target::Global(name) => self.store_global(expr, name, value, source),
            Target::Field { base, table, field } => {
                self.write_field(base, table, field, value, source)
            }
            Target::Index { base, table, key, key_ty } => {
                self.write_index(base, table, (key, key_ty), value, source)
            }
            Target::Invalid => None,
        };
        self.cx.exprs.set(expr, held.filter(|&it| it != TypeId::UNKNOWN).unwrap_or(value));
        match (target, held) {
            (Target::Field { base, field, .. }, Some(held)) => {
                self.note_write(base, Some(field.name), value, held, self.module[expr].range)
            }
            (Target::Index { base, .. }, Some(held)) => {
                self.note_write(base, None, value, held, self.module[expr].range)
            }
            _ => {}
        }
        if let Some(place) = self.place(expr) {
            self.forget(place);
            let narrowed = held.map(|held| self.types.narrow_by_assignment(held, value));
            if let Some(narrowed) = narrowed.filter(|&it| Some(it) != held && it != TypeId::NIL) {
                self.flow.set(place, narrowed);
            }
        }
    }

    fn store_local(&mut self, expr: ExprId, local: LocalId, value: TypeId, source: Source) {
        let initial = self.cx.locals.get(local).unwrap_or(Gap::AssignedLater.ty());
        let is_declared = self.cx.is_declared(local) && !self.types.has_variable(initial);
        let held = match is_declared {
            true if self.require(value, initial, source) => {
                self.types.narrow_by_assignment(initial, value)
            }
            true => initial,
            false if initial == TypeId::ANY => initial,
            false => value,
        };
        self.forget(Place::of(local));
        if held != initial || !is_declared {
            self.flow.set(Place::of(local), held);
        }
        self.cx.exprs.set(expr, held);
    }

    fn store_global(
        &mut self,
        expr: ExprId,
        name: Name,
        value: TypeId,
        source: Source,
    ) -> Option<TypeId> {
        if self.cx.type_function_around(self.module[expr].range).is_some() {
            self.report_sandbox_write(expr, name);
            return None;
        }
        let input = self.cx.input;
        let own = self.cx.globals.borrow().get(&name).copied();
        match own.or_else(|| input.environment.global(name).map(|it| it.ty)) {
            Some(declared) => drop(self.require(value, declared, source)),
            // `_` is where unwanted values go, declared or not.
            None if input.extra_globals.contains(&name) || &*name == "_" => {}
            None => {
                let diagnostic = self.unknown_global(expr, name);
                self.report(diagnostic.with_help("declare it with `local`"));
            }
        }
        None
    }
}
