//! Checking the arguments of a call against one signature.

use diagnostics::Diagnostic;
use hir::{Call, ExprId, ExprKind, Module, TextRange};
use smallvec::SmallVec;
use types::{Fit, Function, Kinds, Pack, Signature, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::without_parens;
use crate::report::Source;

#[derive(Clone)]
pub enum Argument {
    /// Not inferred yet, so that its parameter can guide it.
    Source(ExprId),
    Known(TypeId, Source),
    /// The open end of a last call or `...`.
    Rest(TypeId),
}

#[derive(Clone)]
pub struct Site<'a> {
    pub expr: ExprId,
    pub call: &'a Call,
    /// With the receiver first, if there is one.
    pub(super) args: SmallVec<[Argument; 4]>,
    pub expected: Option<Pack>,
}

impl Site<'_> {
    pub fn name_range(&self, module: &Module) -> TextRange {
        self.call.method.map_or(module[self.call.callee].range, |method| method.range)
    }

    /// Where the value for a parameter is written, if one is.
    pub fn argument_range(&self, module: &Module, position: usize) -> Option<TextRange> {
        match *self
            .args
            .get(position)
            .or(self.args.last().filter(|_| self.spread(module).is_some()))?
        {
            Argument::Source(expr) => Some(module[expr].range),
            Argument::Known(_, source) => Some(source.range),
            Argument::Rest(_) => None,
        }
    }

    /// The last argument, if it gives any number of values and is not inferred yet.
    pub(super) fn spread(&self, module: &Module) -> Option<ExprId> {
        match self.args.last() {
            Some(&Argument::Source(last)) if module[last].kind.is_multiple() => Some(last),
            _ => None,
        }
    }

    /// Whether a value was written as an argument, rather than being one more result of the last.
    pub(super) fn is_written(&self, module: &Module, position: usize) -> bool {
        let written = self.call.args.len() + usize::from(self.call.method.is_some());
        let ends_open = self.call.args.last().is_some_and(|&last| module[last].kind.is_multiple());
        !ends_open || position + 1 < written
    }
}

impl<'a> Body<'a> {
    /// Infers the arguments with nothing expected of them.
    pub fn infer_arguments(&mut self, site: &Site<'_>) -> Pack {
        let mut values = Pack::default();
        for (position, arg) in site.args.iter().enumerate() {
            match *arg {
                Argument::Source(expr) if position + 1 == site.args.len() => {
                    values.append(self.infer_values(expr, None))
                }
                Argument::Source(expr) => values.head.push(self.infer(expr, None)),
                Argument::Known(ty, _) => values.head.push(ty),
                Argument::Rest(tail) => values.tail = Some(tail),
            }
        }
        values
    }

    /// Infers, once, the arguments that are the same whichever signature is tried.
    pub(super) fn fix_arguments(&mut self, site: &mut Site<'_>) {
        let spread = site.spread(self.module);
        site.args.truncate(site.args.len() - usize::from(spread.is_some()));
        for arg in &mut site.args {
            if let Argument::Source(expr) = *arg
                && !self.depends_on_context(expr)
            {
                *arg = Argument::Known(self.infer(expr, None), self.source(expr));
            }
        }
        if let Some(expr) = spread {
            let values = self.infer_values(expr, None);
            site.args.extend(spread_out(values, self.source(expr)));
        }
    }

    /// A quick test that rules out most overloads: no argument is of another kind than its parameter.
    pub(super) fn may_take(&self, function: &Function, site: &Site<'_>) -> bool {
        let types = self.types;
        site.args.iter().zip(&function.params.head).all(|(arg, &param)| match *arg {
            Argument::Known(ty, _) if function.generics.is_empty() => {
                types.is_loose_subtype(ty, param)
            }
            Argument::Known(ty, _) => {
                types.kinds(ty).is_empty()
                    || types.kinds(param).overlaps(types.kinds(ty) | Kinds::TABLE)
            }
            _ => true,
        })
    }

    pub fn call_function(&mut self, function: &'a Function, site: &Site<'a>) -> Pack {
        if let Some(results) = function.intrinsic.and_then(|it| self.intrinsic_call(it, site)) {
            return results;
        }
        let (args, results) = self.apply(function, site);
        match function.intrinsic {
            Some(intrinsic) => self.intrinsic_results(intrinsic, site, &args, results),
            None => results,
        }
    }

    /// Checks the call, and gives the arguments' types and the results.
    pub fn apply(&mut self, function: &Function, site: &Site<'_>) -> (Pack, Pack) {
        let types = self.types;
        let (reported, first_var) = (self.diagnostics.len(), types.var_count());
        let (args, signature) =
            self.solve_with_expectation(function, site.expected.as_ref(), |this, signature| {
                this.check_arguments(function, &signature.params, site)
            });
        let mut results = types.flatten(&signature.returns);
        if args.tail.is_none() && args.head.len() < function.params.head.len() {
            results.head.iter_mut().for_each(|it| *it = types.without_unsaid(*it, first_var));
        }
        if !self.has_failed_since(reported) {
            self.check_receiver(function, site, &args);
            self.discharge(function, &signature.obligations, site);
        }
        // Operators on unannotated parameters are obligations, which know what paths reach them.
        let is_declared =
            |&it: &TypeId| matches!(types.get(it), Type::Generic(it) if !it.is_inferred);
        if function.generics.iter().any(is_declared)
            && let Some(reason) = results.parts().find_map(|result| types.first_failure(result))
        {
            self.error(&codes::TYPE_FUNCTION_FAILED, self.module[site.expr].range, reason);
        }
        if !function.generics.is_empty() {
            results.parts().for_each(|it| self.report_output(it, self.module[site.expr].range));
        }
        (args, results)
    }

    /// Instantiates a function, lets `check` bound its type arguments, and solves them. What is
    /// expected of the results comes first, so that it reaches the literals among the arguments.
    pub fn solve_with_expectation<T>(
        &mut self,
        function: &Function,
        expected: Option<&Pack>,
        check: impl Fn(&mut Self, &Signature) -> T,
    ) -> (T, Signature) {
        let types = self.types;
        if function.generics.is_empty() {
            let signature = types.instantiate(function);
            return (check(self, &signature), signature);
        }
        let read = |this: &mut Self, expected: Option<&Pack>| {
            let first = types.var_count();
            let signature = types.instantiate(function);
            let results = types.flatten(&signature.returns);
            for (position, &result) in results.head.iter().enumerate() {
                let wanted = expected.and_then(|it| this.expected_at(it, position));
                if let Some(wanted) =
                    wanted.filter(|&it| !types.has_variable(it) && !types.is_lenient(it))
                {
                    types.constrain(result, wanted);
                }
            }
            let checked = check(this, &signature);
            types.solve_arguments(first);
            (checked, signature)
        };
        let is_guided = expected
            .is_some_and(|it| it.parts().any(|it| !matches!(it, TypeId::ANY | TypeId::ANY_TAIL)))
            && self.may_reread()
            && self.cx.is_strict();
        let guided = is_guided.then(|| self.attempt(|this| read(this, expected))).flatten();
        guided.unwrap_or_else(|| read(self, None))
    }

    /// A function literal with an unannotated parameter waits for what the other arguments say.
    pub(super) fn is_late(&self, arg: &Argument) -> bool {
        let &Argument::Source(expr) = arg else { return false };
        let ExprKind::Function(function) = self.module[without_parens(self.module, expr)].kind
        else {
            return false;
        };
        self.module[function].params.iter().any(|&param| self.module[param].annotation.is_none())
    }

    fn check_arguments(&mut self, function: &Function, params: &Pack, site: &Site<'_>) -> Pack {
        let types = self.types;
        let mut args = site.args.clone();
        let mut values = Pack::default();
        let mut late = SmallVec::<[(usize, ExprId, TypeId); 2]>::new();
        let mut params = types.flatten(params);
        let mut checked = 0;
        while let Some(arg) = args.get(values.head.len()).cloned() {
            let position = values.head.len();
            if position >= params.head.len() {
                params = types.flatten(&params);
            }
            let param = self.expected_at(&params, position);
            let (ty, range) = match arg {
                Argument::Source(expr)
                    if position + 1 == args.len() && self.module[expr].kind.is_multiple() =>
                {
                    let results = self.infer_values(expr, Some(&params.skip(position)));
                    args.pop();
                    args.extend(spread_out(results, self.source(expr)));
                    continue;
                }
                Argument::Source(expr)
                    if param.is_some() && !function.generics.is_empty() && self.is_late(&arg) =>
                {
                    late.extend(param.map(|param| (position, expr, param)));
                    (TypeId::FUNCTION, self.source(expr))
                }
                Argument::Source(expr) => (self.infer(expr, param), self.source(expr)),
                Argument::Known(ty, range) => (ty, range),
                Argument::Rest(tail) => {
                    values.tail = Some(tail);
                    break;
                }
            };
            if let Some(param) = param {
                if late.last().is_none_or(|it| it.0 != position) {
                    let is_literal = !self.cx.is_strict()
                        && matches!(arg, Argument::Source(expr) if self.is_certainly(ty, expr));
                    self.require_argument(function, (ty, is_literal), (position, param), range);
                }
                checked = position + 1;
            }
            values.head.push(ty);
        }
        self.check_remainder(function, &types.flatten(&params), site, &values, checked);
        // `table.insert`, the one library function that stores its last argument in its first.
        if function.is_native
            && function.returns.is_empty()
            && function.generics.len() == 1
            && function.params.head.last() == function.generics.first()
            && let (Some(&list), Some(&value)) = (site.call.args.first(), values.head.last())
        {
            self.note_write(list, None, value, TypeId::UNKNOWN, self.module[site.expr].range);
        }
        for (position, expr, param) in late {
            values.head[position] = self.check(expr, param);
        }
        values
    }

    fn require_argument(
        &mut self,
        function: &Function,
        (ty, is_literal): (TypeId, bool),
        (position, param): (usize, TypeId),
        source: Source,
    ) {
        let (types, range) = (self.types, source.range);
        // `keyof<T>` says nothing until the earlier arguments have decided `T`.
        if types.may_apply_functions(param) && !matches!(types.get(param), Type::Alias { .. }) {
            types.commit_arguments(param);
        }
        if function.is_native
            && types.is_record(ty)
            && types.kinds(param) == Kinds::TABLE
            && !types.is_subtype(ty, param)
        {
            let message = format!("expected a table, found `{}`", types.display(ty));
            let diagnostic = Diagnostic::new(&codes::TYPE_MISMATCH, range, message);
            return self.report_certain(diagnostic.with_help(
                "records and objects are not tables, so the table functions raise on them",
            ));
        }
        if function.is_native
            && types.kinds(param) == Kinds::TABLE
            && let Some(expr) = source.expr
        {
            self.note_table_use(expr, range);
        }
        let fit = match self.fit(ty, param, source) {
            // The library writes to each table that it does not declare `read`.
            Fit::LooseTable
                if function.is_native
                    && types.indexer(ty).is_some_and(|it| it.is_read_only)
                    && types.indexer(types.strip_nil(param)).is_some_and(|it| !it.is_read_only) =>
            {
                Fit::Not
            }
            // It keeps no wider view of what it is given.
            Fit::LooseTable if function.is_native && function.generics.is_empty() => Fit::Exact,
            fit => fit,
        };
        if fit == Fit::Not
            || self.check_effects(function, (position, param), (ty, fit == Fit::LooseTable), source)
        {
            self.report_fit(fit, ty, param, source);
        }
        if fit != Fit::Not || self.cx.is_strict() || !function.is_native {
            return;
        }
        // Nonstrict code often has `nil` or `false` standing in for a value that comes later.
        let kinds = types.kinds(ty);
        if !kinds.overlaps(types.kinds(param)) && (is_literal || !kinds.overlaps(Kinds::FALSY)) {
            let diagnostic = self.mismatch(&codes::TYPE_MISMATCH, ty, param, range);
            self.report_certain(diagnostic);
        }
    }
}

fn spread_out(values: Pack, source: Source) -> impl Iterator<Item = Argument> {
    values
        .head
        .into_iter()
        .map(move |ty| Argument::Known(ty, source))
        .chain(values.tail.map(Argument::Rest))
}
