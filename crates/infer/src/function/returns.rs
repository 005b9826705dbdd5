//! `return`, and the results of a function that does not declare them.

use diagnostics::Diagnostic;
use hir::{ExprId, TextRange, TextSize};
use types::{Fit, Gap, Kinds, Pack, Solver, TypeId};

use crate::body::Body;
use crate::codes;
use crate::report::counted;

#[derive(Default)]
pub struct Returns {
    /// Flattened.
    pub declared: Option<Pack>,
    seen: Vec<Pack>,
    /// The latest `return` statement that has been read.
    latest: Option<TextRange>,
}

impl Returns {
    pub fn declared(declared: Option<Pack>) -> Returns {
        Returns { declared, ..Returns::default() }
    }

    /// Whether the code that has just been read has a `return`.
    pub fn statements_within(&self, range: TextRange) -> bool {
        self.latest.is_some_and(|it| range.contains_range(it))
    }

    pub fn count(&self) -> usize {
        self.seen.len()
    }

    pub fn truncate(&mut self, count: usize) {
        self.seen.truncate(count);
    }

    pub fn first_value(&self, types: Solver<'_>) -> Option<TypeId> {
        types.value_at(&self.inferred(types), 0)
    }

    pub fn inferred(&self, types: Solver<'_>) -> Pack {
        // A recursive call has no type yet, and returns what the other paths do.
        let is_recursive = |pack: &&Pack| {
            pack.parts().eq([Gap::Recursion.ty()]) || pack.parts().eq([Gap::Recursion.tail()])
        };
        let known: Vec<_> = self.seen.iter().filter(|it| !is_recursive(it)).collect();
        let is_falsy = |pack: &&Pack| {
            pack.head
                .first()
                .is_none_or(|&it| Kinds::FALSY.contains(types.kinds(types.sharpen(it))))
        };
        if known.len() < self.seen.len() && known.iter().all(is_falsy) {
            // The way out of a search that finds nothing says little about the other ways.
            return Pack::tail(Gap::Recursion.tail());
        }
        if known.len() < 2 {
            return known.first().copied().or(self.seen.first()).cloned().unwrap_or_default();
        }
        join_packs(types, &known)
    }
}

/// The union of the values at each position, where a pack that has ended gives `nil`.
pub fn join_packs(types: Solver<'_>, packs: &[&Pack]) -> Pack {
    let length = packs.iter().map(|pack| pack.head.len()).max().unwrap_or(0);
    let at = |position| {
        types.join_all(
            packs.iter().map(|pack| types.value_at(pack, position).unwrap_or(TypeId::NIL)),
        )
    };
    let head = (0..length).map(at).collect();
    Pack { head, tail: packs.iter().find_map(|pack| types.flatten(pack).tail) }
}

impl Body<'_> {
    pub fn return_statement(&mut self, range: TextRange, exprs: &[ExprId]) {
        (self.returns.latest, self.exits) = (Some(range), self.exits + 1);
        let declared = self.returns.declared.clone();
        let values = self.infer_list(exprs, declared.as_ref());
        match declared {
            Some(declared) => self.check_returned(range, exprs, &values, &declared),
            None => self.add_returned(range, values),
        }
        self.flow.is_unreachable = true;
    }

    fn check_returned(
        &mut self,
        range: TextRange,
        exprs: &[ExprId],
        values: &Pack,
        declared: &Pack,
    ) {
        let types = self.types;
        let mut checked = 0;
        while let (Some(&value), Some(wanted)) =
            (values.head.get(checked), self.expected_at(declared, checked))
        {
            self.require(value, wanted, self.source(exprs[checked.min(exprs.len() - 1)]));
            checked += 1;
        }
        // An `any` at the end of either list stands for however many values there are.
        let ends_open = |pack: &Pack| {
            pack.tail.is_none() && pack.head.last().is_some_and(|&it| types.is_lenient(it))
        };
        let is_forgotten = exprs.is_empty()
            && !declared.head.is_empty()
            && !ends_open(declared)
            && self.module[self.function].returns.is_some();
        if ends_open(values) || ends_open(declared) && values.head.len() >= declared.head.len() {
            return;
        }
        let code = match types.fit_values(&values.skip(checked), &declared.skip(checked)) {
            Fit::Exact if !is_forgotten => return,
            Fit::Not => &codes::RETURN_MISMATCH,
            // Whoever passed the function has asked for no more than it takes.
            _ if self.module[self.function].returns.is_none() => return,
            _ => &codes::LOOSE_ARITY,
        };
        let [given, wanted] = types.display_packs_against(values, declared);
        let verb =
            if self.module[self.function].returns.is_some() { "declared" } else { "expected" };
        let message = if values.tail.is_none() && values.head.len() != declared.head.len() {
            format!(
                "this returns {}, but the function is {verb} to return `{wanted}`",
                if values.is_empty() {
                    "nothing".to_owned()
                } else {
                    counted(values.head.len(), "value")
                }
            )
        } else {
            format!("this returns `{given}`, but the function is {verb} to return `{wanted}`")
        };
        self.error(code, range, message);
    }

    /// Results of unrelated kinds are more often a slip than a union, so those must be declared.
    fn add_returned(&mut self, range: TextRange, values: Pack) {
        let types = self.types;
        let earliest =
            self.returns.seen.first().filter(|_| self.cx.is_strict()).cloned().unwrap_or_default();
        for (&first, &value) in earliest.head.iter().zip(&values.head) {
            let (earlier, now) =
                (types.kinds(first) & !Kinds::NIL, types.kinds(value) & !Kinds::NIL);
            let is_unrelated = !types.has_variable(first)
                && !types.has_variable(value)
                && !earlier.is_empty()
                && !now.is_empty()
                && !earlier.overlaps(now)
                && !Kinds::BOOLEAN.contains(earlier | now);
            if is_unrelated {
                let message = format!(
                    "this returns `{}`, but an earlier `return` gives `{}`",
                    types.display(value),
                    types.display(first)
                );
                let diagnostic = Diagnostic::new(&codes::RETURN_MISMATCH, range, message);
                return self.report(
                    diagnostic.with_help("if both are meant, declare the function's return type"),
                );
            }
        }
        self.returns.seen.push(values);
    }

    /// The results of a function that declares none, once its body has been read.
    pub fn inferred_results(&mut self) -> Pack {
        if self.returns.seen.is_empty() && self.flow.is_unreachable {
            return Pack::tail(TypeId::NEVER_TAIL);
        }
        let function = &self.module[self.function];
        let receiver = self.owed.params.first();
        if function.body.stmts.is_empty()
            && receiver.is_some_and(|it| self.cx.classes.receivers.borrow().contains_key(it))
        {
            // A method without a body is there to be overridden.
            return Pack::tail(Gap::Subclass.tail());
        }
        let mut results = self.returns.inferred(self.types);
        self.check_fall_through(&results);
        if !self.flow.is_unreachable && !self.flow.is_impossible() && self.cx.is_strict() {
            results.head.iter_mut().for_each(|it| *it = self.types.optional(*it));
        }
        results
    }

    /// Reports a path that reaches the function's `end` where a value is owed.
    pub fn check_fall_through(&mut self, results: &Pack) {
        let function = &self.module[self.function];
        let is_owed = match &self.returns.declared {
            // A callback whose result is free to be anything may also have none.
            Some(declared) if function.returns.is_none() => {
                declared.head.iter().any(|&it| !self.types.admits_nil(it))
            }
            Some(declared) => !declared.head.is_empty(),
            None => self
                .returns
                .seen
                .first()
                .is_some_and(|first| first.head.first().is_some_and(|&it| !it.is_unknowable())),
        };
        if is_owed && !self.flow.is_unreachable {
            let end = TextRange::new(
                function.body.range.end().min(function.range.end()),
                function.range.end(),
            );
            let end = TextRange::new(end.end() - end.len().min(TextSize::of("end")), end.end());
            let message = format!(
                "the function can reach its end without returning `{}`",
                self.types.display_pack(results)
            );
            let can_fail = self.returns.declared.is_some()
                && !self.flow.is_impossible()
                && results.head.iter().any(|&it| !self.types.admits_nil(it));
            self.error(
                if can_fail { &codes::MISSING_RETURN } else { &codes::LOOSE_ARITY },
                end,
                message,
            );
        }
    }
}
