//! What `for ... in` yields.

use diagnostics::Diagnostic;
use hir::{ExprId, name};
use smallvec::{SmallVec, smallvec};
use types::{Gap, Kinds, Pack, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::report::counted;

type Yielded = SmallVec<[TypeId; 2]>;

impl Body<'_> {
    /// The type of each of a loop's `count` variables.
    pub fn iteration(&mut self, exprs: &[ExprId], count: usize) -> Yielded {
        let types = self.types;
        let values = self.infer_list(exprs, None);
        let Some(&source) = exprs.first() else { return smallvec![TypeId::ERROR; count] };
        let Some(iterable) = types.value_at(&values, 0) else {
            self.error(
                &codes::NOT_ITERABLE,
                self.module[source].range,
                "this returns nothing to iterate over",
            );
            return smallvec![self.failure(); count];
        };
        let iterable = self.require_present(iterable, source);
        let members = types.members(iterable);
        let packs: SmallVec<[Pack; 1]> = members
            .iter()
            .filter_map(|&member| self.yielded_by(member, &values, source, count))
            .collect();
        let at = |position| {
            if packs.is_empty() && !members.is_empty() {
                return Gap::Empty.ty();
            }
            let ty =
                types.join_all(packs.iter().map(|pack| {
                    types.observe(types.value_at(pack, position).unwrap_or(TypeId::NIL))
                }));
            // The loop ends at the first `nil`.
            if position == 0 && ty != TypeId::NIL { types.strip_nil(ty) } else { ty }
        };
        (0..count).map(at).collect()
    }

    /// `None` for a table that is known to be empty.
    fn yielded_by(
        &mut self,
        iterable: TypeId,
        values: &Pack,
        source: ExprId,
        count: usize,
    ) -> Option<Pack> {
        let types = self.types;
        if types.is_lenient(iterable) {
            return Some(Pack::tail(types.variadic(types.derived(iterable))));
        }
        if types.as_variable(iterable).is_some() {
            if values.head.len() > 1 || values.tail.is_some() {
                return Some(Pack::tail(Gap::Parameter.tail()));
            }
            let indexer = self.used_indexer(iterable, None);
            return Some(Pack::of([indexer.key, indexer.value]));
        }
        if let Some(handler) = types.metamethod(iterable, name!("__iter")) {
            let Some(values) = types.call(handler, &[iterable]) else {
                let message =
                    format!("the `__iter` of `{}` cannot be called on it", types.display(iterable));
                self.error(&codes::NOT_ITERABLE, self.module[source].range, message);
                return Some(Pack::tail(self.types.variadic(self.failure())));
            };
            return Some(self.call_iterator(types.first(&values), &values, source, count));
        }
        if !types.overloads(iterable).is_empty()
            || types.metamethod(iterable, name!("__call")).is_some()
                && types.indexer(iterable).is_none()
        {
            return Some(self.call_iterator(iterable, values, source, count));
        }
        if types.kinds(iterable) == Kinds::TABLE {
            self.note_table_use(source, self.module[source].range);
            return self.table_entries(iterable, source);
        }
        let mut diagnostic = Diagnostic::new(
            &codes::NOT_ITERABLE,
            self.module[source].range,
            format!("cannot iterate over `{}`", types.display(iterable)),
        );
        if matches!(types.structure(iterable), Type::Record { .. }) {
            diagnostic = diagnostic.with_help("it needs an `__iter` metamethod");
        }
        self.report_if(self.is_certainly(iterable, source), diagnostic);
        Some(Pack::tail(self.types.variadic(self.failure())))
    }

    fn table_entries(&mut self, table: TypeId, source: ExprId) -> Option<Pack> {
        let types = self.types;
        let own = types.resolve(types.without_metatable(table));
        if let Some(indexer) = types.indexer(own) {
            return Some(Pack::of([indexer.key, types.strip_nil(types.observe(indexer.value))]));
        }
        match types.table_view(own) {
            Some(view) if view.is_literal() && view.props.is_empty() => None,
            Some(view) if !view.props.is_empty() => {
                if !view.is_literal() && own == types.resolve(table) {
                    let message = format!(
                        "`{}` has no indexer, so it may hold entries of other types than its fields",
                        types.display(table)
                    );
                    self.error(&codes::COMPUTED_KEY, self.module[source].range, message);
                }
                let values = types.join_all(view.props.iter().map(|it| it.ty()));
                Some(Pack::of([TypeId::STRING, types.strip_nil(values)]))
            }
            _ if own == TypeId::TABLE => Some(Pack::of([TypeId::UNKNOWN, TypeId::UNKNOWN])),
            _ => Some(Pack::tail(Gap::Empty.tail())),
        }
    }

    fn call_iterator(
        &mut self,
        iterator: TypeId,
        values: &Pack,
        source: ExprId,
        count: usize,
    ) -> Pack {
        let types = self.types;
        let args = [1, 2].map(|position| types.value_at(values, position).unwrap_or(TypeId::NIL));
        let range = self.module[source].range;
        let Some(mut results) = types.call(iterator, &args) else {
            let message = format!(
                "the iterator `{}` cannot be called with `{}`",
                types.display(iterator),
                types.display_pack(&Pack::of(args))
            );
            self.error(&codes::NOT_ITERABLE, range, message);
            return Pack::tail(self.types.variadic(self.failure()));
        };
        if results.tail.is_none() && results.head.len() < count {
            let message = format!(
                "the iterator yields {}, but the loop has {}",
                counted(results.head.len(), "value"),
                counted(count, "variable")
            );
            self.error(&codes::LOOSE_ARITY, range, message);
        }
        // `next`, `pairs` and `ipairs` never yield an entry that is `nil`.
        let is_builtin = types.overloads(iterator).first().is_some_and(|it| it.is_native);
        if let Some(value) =
            results.head.get_mut(1).filter(|_| is_builtin && types.kinds(args[0]) == Kinds::TABLE)
        {
            *value = types.strip_nil(types.observe(*value));
        }
        results
    }
}
