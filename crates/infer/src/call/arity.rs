//! Whether a call gives as many arguments as its function takes.

use diagnostics::Diagnostic;
use hir::name;
use types::{Function, Pack, Type, TypeId};

use super::{Argument, Site};
use crate::body::Body;
use crate::codes;
use crate::outline::field_of;
use crate::report::counted;

impl Body<'_> {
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
