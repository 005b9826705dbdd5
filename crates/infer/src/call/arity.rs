//! Whether a call gives as many arguments as its function takes.

use diagnostics::Diagnostic;
use hir::name;
use types::{Fit, Function, Pack, Type, TypeId};

use super::{Argument, Site};
use crate::body::Body;
use crate::codes;
use crate::outline::field_of;
use crate::report::counted;

impl Body<'_> {
    /// How many arguments must be given, for `params` that are `function`'s as instantiated.
    fn required_count(&self, function: &Function, params: &Pack) -> usize {
        let types = self.types;
        let is_generic = |ty| {
            let is_own = |&member: &TypeId| function.generics.contains(&types.resolve(member));
            types.members(ty).iter().any(is_own)
        };
        let is_required = |position: usize| {
            let declared = function.params.head.get(position).copied();
            // The library tells no value from `nil`: `tostring()` raises.
            let is_checked = function.is_native && declared == Some(TypeId::ANY);
            let is_receiver = position == 0
                && function.param_names.first() == Some(&Some(name!("self")))
                && declared != Some(TypeId::ANY)
                && !types.is_optional(params.head[0]);
            let is_listed_without_nil = types.members(params.head[position]).len() > 1
                && !types
                    .members(params.head[position])
                    .iter()
                    .any(|&it| !types.resolve(it).is_unknowable() && types.admits_nil(it));
            is_checked
                || is_receiver
                || is_listed_without_nil
                || !types.admits_nil(params.head[position])
                || declared.is_some_and(|it| {
                    !types.admits_nil(it) && (function.is_native || !is_generic(it))
                })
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

    /// Checks what the positions did not pair up: surplus or missing values, and the tails.
    pub(super) fn check_remainder(
        &mut self,
        function: &Function,
        params: &Pack,
        site: &Site<'_>,
        values: &Pack,
        checked: usize,
    ) {
        let types = self.types;
        let (given, mut wanted) = (values.skip(checked), params.skip(checked));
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
            // A `T?` that is left out says nothing of `T`, but a `T` is `nil`.
            for &param in wanted.head.iter().filter(|&&it| !types.is_optional(it)) {
                types.constrain(TypeId::NIL, param);
            }
            wanted.head.clear();
        } else if given.head.is_empty() && wanted.is_empty() {
            return;
        }
        let is_short = given.is_empty() && !wanted.head.is_empty();
        if !is_surplus && !is_short {
            let code = match types.fit_values(&given, &wanted) {
                Fit::Exact => return,
                Fit::LooseCount => &codes::LOOSE_ARITY,
                Fit::LooseTable => &codes::LOOSE_TABLE,
                Fit::Not => &codes::TYPE_MISMATCH,
            };
            let values = types.value_at(&given, 0).zip(self.expected_at(&wanted, 0));
            let why = values.and_then(|(given, wanted)| types.explain(given, wanted).reason);
            let why = why.map(|it| format!(": {it}")).unwrap_or_default();
            let [found, wanted] = types.display_packs_against(&given, &wanted);
            let found = if given.is_empty() { "none".to_owned() } else { format!("`{found}`") };
            let message =
                format!("expected `{wanted}` for the remaining arguments, found {found}{why}");
            return self.error(
                code,
                self.module[site.call.args.last().copied().unwrap_or(site.expr)].range,
                message,
            );
        }
        let diagnostic = self.wrong_count(function, params, site, values.head.len());
        self.report_if(function.is_native && !codes::is_loose(&diagnostic), diagnostic);
    }

    /// Whether the first parameter is meant for the value before the `:`, by its name or its type.
    fn expects_receiver(&self, function: &Function, receiver: hir::ExprId) -> bool {
        let types = self.types;
        let receiver = self.cx.exprs.get(receiver).unwrap_or(TypeId::ANY);
        let name = function.param_names.first().copied().flatten();
        matches!(types.structure(receiver), Type::Record { .. })
            || name.is_some_and(|it| matches!(it.trim_start_matches('_'), "self" | "this" | ""))
            || function.params.head.first().is_some_and(|&first| {
                types.kinds(first) != types::Kinds::ALL && types.is_loose_subtype(receiver, first)
            })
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
                if given == most + 1 && !self.expects_receiver(function, site.call.callee) =>
            {
                let message = format!("{name} takes no `self`, but `:` passes one");
                let diagnostic = self.wrong_call_style(site.call.callee, method, message, ".");
                // With no parameters, nothing is shifted out of its place.
                let code = if most == 0 { &codes::LOOSE_ARITY } else { diagnostic.code };
                return Diagnostic { code, ..diagnostic };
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
        // A value that a record has no field for would be lost.
        let builds_record = self
            .cx
            .callees
            .get(site.expr)
            .is_some_and(|it| matches!(self.types.structure(it), Type::Shape(_)));
        let code = if given > most && !builds_record {
            &codes::LOOSE_ARITY
        } else {
            &codes::ARGUMENT_COUNT
        };
        let [least, most, given] = [least, most, given].map(|count| count.saturating_sub(implicit));
        let takes = match (least == most, params.tail) {
            (_, Some(_)) => format!("at least {}", counted(least, "argument")),
            (true, None) => counted(most, "argument"),
            (false, None) => format!("{least} to {most} arguments"),
        };
        let diagnostic = Diagnostic::new(
            code,
            site.name_range(self.module),
            format!("{name} takes {takes}, but is given {given}"),
        );
        match function.param_names.get(given + implicit) {
            Some(Some(missing)) => diagnostic.with_label(format!("`{missing}` is missing")),
            _ => diagnostic,
        }
    }
}
