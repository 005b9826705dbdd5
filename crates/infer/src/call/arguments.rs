//! Checking the arguments of a call against one signature.

use diagnostics::Diagnostic;
use hir::{Call, ExprId, ExprKind, Module, TextRange, name};
use smallvec::SmallVec;
use types::{Function, Kinds, Pack, Signature, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::{field_of, without_parens};
use crate::report::counted;

#[derive(Clone)]
pub enum Argument {
    /// Not inferred yet, so that its parameter can guide it.
    Source(ExprId),
    Known(TypeId, TextRange),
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

    /// The last argument, if it gives any number of values and is not inferred yet.
    fn spread(&self, module: &Module) -> Option<ExprId> {
        match self.args.last() {
            Some(&Argument::Source(last)) if module[last].kind.is_multiple() => Some(last),
            _ => None,
        }
    }

    /// Whether a value was written as an argument, rather than being one more result of the last.
    fn is_written(&self, module: &Module, position: usize) -> bool {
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
                *arg = Argument::Known(self.infer(expr, None), self.module[expr].range);
            }
        }
        if let Some(expr) = spread {
            let values = self.infer_values(expr, None);
            site.args.extend(spread_out(values, self.module[expr].range));
        }
    }

    /// How many arguments must be given, for `params` that are `function`'s as instantiated.
    fn required_count(&self, function: &Function, params: &Pack) -> usize {
        let types = self.types;
        let is_required = |position: usize| {
            let declared = function.params.head.get(position).copied();
            // The library tells no value from `nil`: `tostring()` raises.
            let is_checked = function.is_native && declared == Some(TypeId::ANY);
            let is_receiver = position == 0
                && function.param_names.first() == Some(&Some(name!("self")))
                && declared != Some(TypeId::ANY)
                && !types.is_optional(params.head[0]);
            is_checked
                || is_receiver
                || !types.admits_nil(params.head[position])
                || declared.is_some_and(|it| !types.admits_nil(it))
        };
        (0..params.head.len()).rposition(is_required).map_or(0, |last| last + 1)
    }

    pub(super) fn takes_count(&self, function: &Function, site: &Site<'_>) -> bool {
        let params = self.types.flatten(&function.params);
        let is_open = site.spread(self.module).is_some()
            || matches!(site.args.last(), Some(Argument::Rest(..)));
        let given = site.args.len() - usize::from(is_open);
        let written = (0..given)
            .filter(|&position| position == 0 || site.is_written(self.module, position - 1))
            .count();
        (is_open || given >= self.required_count(function, &params))
            && (params.tail.is_some() || written <= params.head.len())
    }

    /// A quick test that rules out most overloads: no argument is of another kind than its parameter.
    pub(super) fn may_take(&self, function: &Function, site: &Site<'_>) -> bool {
        let types = self.types;
        site.args.iter().zip(&function.params.head).all(|(arg, &param)| match *arg {
            Argument::Known(ty, _) if function.generics.is_empty() => types.is_subtype(ty, param),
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
        let (args, signature) =
            self.solve_with_expectation(function, site.expected.as_ref(), |this, signature| {
                this.check_arguments(function, &signature.params, site)
            });
        let results = types.flatten(&signature.returns);
        if !function.generics.is_empty()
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
    fn is_late(&self, arg: &Argument) -> bool {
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
                    args.extend(spread_out(results, self.module[expr].range));
                    continue;
                }
                Argument::Source(expr)
                    if param.is_some() && !function.generics.is_empty() && self.is_late(&arg) =>
                {
                    late.extend(param.map(|param| (position, expr, param)));
                    (TypeId::ERROR, self.module[expr].range)
                }
                Argument::Source(expr) => (self.infer(expr, param), self.module[expr].range),
                Argument::Known(ty, range) => (ty, range),
                Argument::Rest(tail) => {
                    values.tail = Some(tail);
                    break;
                }
            };
            if let Some(param) = param {
                if ty != TypeId::ERROR || late.last().is_none_or(|it| it.0 != position) {
                    let is_literal =
                        matches!(arg, Argument::Source(expr) if self.is_certainly(ty, expr));
                    self.require_argument(function, (ty, is_literal), param, range);
                }
                checked = position + 1;
            }
            values.head.push(ty);
        }
        self.check_remainder(function, &types.flatten(&params), site, &values, checked);
        for (position, expr, param) in late {
            values.head[position] = self.check(expr, param);
        }
        values
    }

    fn require_argument(
        &mut self,
        function: &Function,
        (ty, is_literal): (TypeId, bool),
        param: TypeId,
        range: TextRange,
    ) {
        let types = self.types;
        // `keyof<T>` says nothing until the earlier arguments have decided `T`.
        if types.may_apply_functions(param) && !matches!(types.get(param), Type::Alias { .. }) {
            types.commit_arguments(param);
        }
        let is_record = |ty| matches!(types.structure(ty), Type::Record { .. });
        if function.is_native
            && is_record(ty)
            && types.kinds(param) == Kinds::TABLE
            && !types.is_subtype(ty, param)
        {
            let message = format!("expected a table, found `{}`", types.display(ty));
            let diagnostic = Diagnostic::new(&codes::TYPE_MISMATCH, range, message);
            return self.report_certain(diagnostic.with_help(
                "records and objects are not tables, so the table functions raise on them",
            ));
        }
        if self.require(ty, param, range) || self.cx.is_strict() || !function.is_native {
            return;
        }
        // Nonstrict code often has `nil` or `false` standing in for a value that comes later.
        let kinds = types.kinds(ty);
        if !kinds.overlaps(types.kinds(param)) && (is_literal || !kinds.overlaps(Kinds::FALSY)) {
            let diagnostic = self.mismatch(ty, param, range);
            self.report_certain(diagnostic);
        }
    }

    /// Checks what the positions did not pair up: surplus or missing values, and the tails.
    fn check_remainder(
        &mut self,
        function: &Function,
        params: &Pack,
        site: &Site<'_>,
        values: &Pack,
        checked: usize,
    ) {
        let types = self.types;
        let (given, wanted) = (values.skip(checked), params.skip(checked));
        let is_surplus = !given.head.is_empty() && wanted.is_empty();
        if is_surplus && !site.is_written(self.module, checked)
            || given.is_empty() && wanted.is_empty()
        {
            return;
        }
        if given.head.is_empty()
            && given.tail.is_none()
            && self.required_count(function, params) <= checked
        {
            // A parameter that is left out says nothing of the type arguments in it.
            if types.constrain_arguments(&given, &Pack { tail: wanted.tail, ..Pack::default() }) {
                return;
            }
        } else if given.head.is_empty() && wanted.is_empty()
            || !is_surplus
                && (given.tail.is_some() || !given.head.is_empty())
                && types.constrain_arguments(&given, &wanted)
        {
            return;
        }
        if given.tail.is_some() && !is_surplus || !given.head.is_empty() && wanted.tail.is_some() {
            let message = format!(
                "expected `{}` for the remaining arguments, found `{}`",
                types.display_pack(&wanted),
                types.display_pack(&given)
            );
            return self.error(
                &codes::TYPE_MISMATCH,
                self.module[site.call.args.last().copied().unwrap_or(site.expr)].range,
                message,
            );
        }
        let diagnostic = self.wrong_count(function, params, site, values.head.len());
        self.report_if(function.is_native, diagnostic);
    }

    fn wrong_count(
        &self,
        function: &Function,
        params: &Pack,
        site: &Site<'_>,
        given: usize,
    ) -> Diagnostic {
        let implicit = site
            .args
            .len()
            .min(given)
            .saturating_sub(site.call.args.len())
            .min(1)
            .max(usize::from(site.call.method.is_some()));
        let (least, most) = (self.required_count(function, params), params.head.len());
        let name = self.callee_name(site);
        let takes_self = function.param_names.first() == Some(&Some(name!("self")));
        match (site.call.method, field_of(self.module, site.call.callee)) {
            (Some(method), _)
                if !takes_self
                    && given == most + 1
                    && !matches!(
                        self.types.structure(
                            self.cx.exprs.get(site.call.callee).unwrap_or(TypeId::ERROR)
                        ),
                        Type::Record { .. }
                    ) =>
            {
                return self.wrong_call_style(
                    site.call.callee,
                    method,
                    format!("{name} takes no `self`, but `:` passes one"),
                    ".",
                );
            }
            (None, Some((base, field))) if takes_self && given + 1 == least => {
                return self.wrong_call_style(
                    base,
                    field,
                    format!("{name} takes `self`, which `.` does not pass"),
                    ":",
                );
            }
            _ => {}
        }
        let [least, most, given] = [least, most, given].map(|count| count.saturating_sub(implicit));
        let takes = match (least == most, params.tail) {
            (_, Some(_)) => format!("at least {}", counted(least, "argument")),
            (true, None) => counted(most, "argument"),
            (false, None) => format!("{least} to {most} arguments"),
        };
        let diagnostic = Diagnostic::new(
            &codes::ARGUMENT_COUNT,
            site.name_range(self.module),
            format!("{name} takes {takes}, but is given {given}"),
        );
        match function.param_names.get(given + implicit) {
            Some(Some(missing)) => diagnostic.with_label(format!("`{missing}` is missing")),
            _ => diagnostic,
        }
    }
}

fn spread_out(values: Pack, range: TextRange) -> impl Iterator<Item = Argument> {
    values
        .head
        .into_iter()
        .map(move |ty| Argument::Known(ty, range))
        .chain(values.tail.map(Argument::Rest))
}
