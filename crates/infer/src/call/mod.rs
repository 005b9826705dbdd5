//! Calls: finding what is called, and choosing among its overloads.

mod arguments;
mod arity;
mod explicit;
mod intrinsics;
mod library;
mod patterns;
mod record_library;
mod unpack;

use arguments::Argument;
pub use arguments::Site;
use diagnostics::Diagnostic;
use hir::{Call, ExprId, Ident, name};
use smallvec::SmallVec;
use types::{Function, Gap, Kinds, Pack, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::expr::Purpose;
use crate::report::suggest;

impl<'a> Body<'a> {
    pub fn call(&mut self, expr: ExprId, call: &'a Call, expected: Option<&Pack>) -> Pack {
        let mut callee = self.infer(call.callee, None);
        let mut args = SmallVec::new();
        if let Some(method) = call.method {
            let receiver = self.require_present(callee, call.callee);
            args.push(Argument::Known(receiver, self.source(call.callee)));
            callee = self.method_type(call.callee, receiver, method);
            if let Some(type_args) = &call.type_args {
                callee = self.instantiate_explicitly(callee, type_args, self.module[expr].range);
            }
        }
        self.cx.callees.set(expr, callee);
        args.extend(call.args.iter().map(|&arg| Argument::Source(arg)));

        let results =
            self.call_value(callee, Site { expr, call, args, expected: expected.cloned() });

        if callee.is_untyped() {
            self.check_untyped_receiver(call);
        }
        self.unpacked(expr, call).unwrap_or_else(|| self.roblox_results(expr, call, results))
    }

    /// A record's methods live in its shape, and everything else's among its properties.
    fn method_type(&mut self, base: ExprId, receiver: TypeId, method: Ident) -> TypeId {
        let types = self.types;
        if receiver.is_untyped() {
            return receiver;
        }
        let members = types.members(receiver);
        if !members.iter().any(|&member| types.kinds(member) == Kinds::RECORD) {
            return self
                .narrowed_field(base, method.name)
                .unwrap_or_else(|| self.field_type(base, receiver, method, Purpose::Call));
        }
        let methods: Vec<_> = members
            .iter()
            .map(|&member| match types.kinds(member) {
                Kinds::RECORD => self.shape_method(base, member, method),
                _ => self.field_type(base, member, method, Purpose::Call),
            })
            .collect();
        types.union(methods)
    }

    fn shape_method(&mut self, base: ExprId, record: TypeId, method: Ident) -> TypeId {
        let types = self.types;
        if types.record_method(record, method.name).is_none() {
            self.member_ahead(base, record, method, Purpose::Value);
        }
        if let Some(found) = types.record_method(record, method.name).and_then(|it| it.read) {
            return found;
        }
        let (name, shown) = (method.name, types.display(record));
        if !name.is_empty() {
            let methods =
                types.metatable(record).map(|it| self.member_names(it)).unwrap_or_default();
            let diagnostic = match types.member(record, name) {
                Some(_) => self.wrong_call_style(
                    base,
                    method,
                    format!("`{name}` is a field of record `{shown}`, not a method"),
                    ".",
                ),
                None => suggest(
                    Diagnostic::new(
                        &codes::UNKNOWN_FIELD,
                        method.range,
                        format!("record `{shown}` has no method `{name}`"),
                    ),
                    name,
                    methods,
                ),
            };
            self.report_if(self.is_certainly(record, base), diagnostic);
        }
        self.failure()
    }

    fn call_value(&mut self, callee: TypeId, mut site: Site<'a>) -> Pack {
        let types = self.types;
        let callee = match site.call.method {
            Some(method) if types.members(callee).len() > 1 && types.is_optional(callee) => {
                self.error(
                    &codes::POSSIBLY_NIL,
                    method.range,
                    format!("method `{}` may be `nil`", method.name),
                );
                types.strip_nil(callee)
            }
            _ => self.require_present(callee, site.call.callee),
        };
        let members = types.members(callee);
        if let [only] = *members {
            return self.call_member(only, site);
        }
        if members.is_empty() || types.is_partly_lenient(callee) {
            self.infer_arguments(&site);
            return Pack::tail(if members.is_empty() {
                TypeId::NEVER_TAIL
            } else {
                self.types.variadic(types.derived(callee))
            });
        }
        self.fix_arguments(&mut site);
        let reported = self.diagnostics.len();
        let mut results = Vec::new();
        for &member in members.iter() {
            if !self.has_failed_since(reported) {
                results.push(self.call_alternative(member, &site));
            }
        }
        self.keep_one_since(reported);
        crate::function::join_packs(types, &results.iter().collect::<Vec<_>>())
    }

    /// Each alternative of a method is called only on the receivers that it came from.
    fn call_alternative(&mut self, callee: TypeId, site: &Site<'a>) -> Pack {
        let types = self.types;
        let mut site = site.clone();
        if let (Some(method), Some(Argument::Known(receiver, _))) =
            (site.call.method, site.args.first_mut())
        {
            let provides = |member| {
                let found = types
                    .record_method(member, method.name)
                    .or_else(|| types.member(member, method.name));
                found.and_then(|it| it.read).is_none_or(|it| {
                    types.members(it).iter().any(|&it| types.resolve(it) == types.resolve(callee))
                })
            };
            *receiver = types
                .filter(*receiver, |member| if provides(member) { member } else { TypeId::NEVER });
        }
        self.rereading(|this| this.call_member(callee, site))
    }

    fn call_member(&mut self, callee: TypeId, mut site: Site<'a>) -> Pack {
        let types = self.types;
        if let Type::Function(function) = types.structure(callee) {
            return self.call_function(function, &site);
        }
        if types.is_lenient(callee) {
            self.infer_arguments(&site);
            return Pack::tail(types.variadic(types.derived(callee)));
        }
        if let &Type::Shape(def) = types.structure(callee) {
            return Pack::one(self.construct(def, &site));
        }
        let overloads = self.overloads_for(callee, &site);
        if !overloads.is_empty() {
            return self.call_overloads(&overloads, site);
        }
        if types.as_variable(callee).is_some()
            && types.kinds(callee).overlaps(Kinds::FUNCTION | Kinds::TABLE)
        {
            if let Some(required) = self.required_function(callee) {
                return self.call_member(required, site);
            }
            let args = self.infer_arguments(&site);
            return self.used_call(callee, args, site.call.method.map(|_| name!("self")));
        }
        let handler = types.metamethod(callee, name!("__call"));
        if let Some(handler) = handler.filter(|&it| types.kinds(it).overlaps(Kinds::FUNCTION)) {
            site.args.insert(0, Argument::Known(callee, self.source(site.call.callee)));
            return self.call_value(types.select(handler, TypeId::FUNCTION), site);
        }
        self.infer_arguments(&site);
        let mut diagnostic = Diagnostic::new(
            &codes::NOT_CALLABLE,
            site.name_range(self.module),
            format!("cannot call `{}`", types.display(callee)),
        );
        if types.kinds(callee) == Kinds::FUNCTION {
            diagnostic = diagnostic
                .with_help("its parameters are unknown: cast it to a function type first");
        }
        self.report_if(
            site.call.method.is_none()
                && types.kinds(callee) != Kinds::FUNCTION
                && self.is_certainly(callee, site.call.callee),
            diagnostic,
        );
        Pack::tail(self.types.variadic(self.failure()))
    }

    /// The overloads of `callee`, less those of a long set that a string argument rules out.
    fn overloads_for(&self, callee: TypeId, site: &Site<'_>) -> SmallVec<[&'a Function; 2]> {
        let taking = |(position, arg): (usize, &Argument)| match *arg {
            Argument::Source(expr) if let hir::ExprKind::String(text) = &self.module[expr].kind => {
                self.types.overloads_taking(callee, position, crate::outline::name_of(text))
            }
            _ => None,
        };
        site.args
            .iter()
            .enumerate()
            .find_map(taking)
            .unwrap_or_else(|| self.types.overloads(callee))
    }

    fn call_overloads(&mut self, overloads: &[&'a Function], mut site: Site<'a>) -> Pack {
        let types = self.types;
        let mut fitting: SmallVec<[_; 4]> =
            overloads.iter().copied().filter(|it| self.takes_count(it, &site)).collect();
        if let [only] = fitting[..] {
            // `f(a, nil)` is taken to be `f(a)`, where that is an overload too.
            let has_shorter =
                overloads.iter().any(|it| it.params.head.len() + 1 == site.args.len());
            if has_shorter && only.generics.is_empty() && site.spread(self.module).is_none() {
                self.fix_arguments(&mut site);
                if let Some(Argument::Known(last, _)) = site.args.last_mut() {
                    *last = types.strip_nil(*last);
                }
            }
            return self.call_function(only, &site);
        }
        self.fix_arguments(&mut site);
        fitting = overloads.iter().copied().filter(|it| self.takes_count(it, &site)).collect();
        // Nonstrict mode reports too little for a failed attempt to show, so the types decide.
        let possible: SmallVec<[_; 4]> =
            fitting.iter().copied().filter(|it| self.may_take(it, &site)).collect();
        match possible[..] {
            [] if fitting.len() == 1 => return self.call_function(fitting[0], &site),
            [only] => return self.call_function(only, &site),
            [first, ..] if !self.may_reread() => return self.call_function(first, &site),
            _ => {}
        }
        let is_ambiguous =
            site.args.iter().any(|arg| matches!(arg, Argument::Known(ty, _) if ty.is_untyped()));
        let with_callbacks = |this: &mut Self, function| {
            let results = this.call_function(function, &site);
            this.reject_failing_callbacks(&site);
            results
        };
        let has_callback = site.args.iter().any(|arg| self.is_late(arg));
        let chosen = has_callback.then(|| self.first_fitting(&possible, with_callbacks)).flatten();
        if let Some(results) = chosen
            .or_else(|| self.first_fitting(&possible, |this, it| this.call_function(it, &site)))
        {
            let differ = || possible.iter().any(|it| it.returns != possible[0].returns);
            return if is_ambiguous && differ() {
                Pack::tail(Gap::Overload.tail())
            } else {
                results
            };
        }
        let args = self.infer_arguments(&site);
        let message = format!(
            "no overload of {} takes `{}`",
            self.callee_name(&site),
            types.display_arguments(&args)
        );
        let shown = overloads.iter().map(|it| types.display_arguments(&it.params));
        let diagnostic =
            Diagnostic::new(&codes::NO_MATCHING_OVERLOAD, self.module[site.expr].range, message);
        let takes_record =
            args.head.first().is_some_and(|&it| matches!(types.structure(it), Type::Record { .. }));
        self.report_if(
            takes_record && overloads[0].is_native,
            diagnostic.with_help(format!("it takes {}", crate::report::listed(shown))),
        );
        Pack::tail(self.types.variadic(self.failure()))
    }

    /// Fails the attempt at an overload if a callback's body does not check with the parameters that
    /// the overload gives it.
    fn reject_failing_callbacks(&mut self, site: &Site<'_>) {
        for &arg in &site.call.args {
            let hir::ExprKind::Function(callback) = self.module[arg].kind else { continue };
            self.cx.demand_body(callback);
            let found = self.cx.body_diagnostics.borrow().get(&callback).cloned();
            let error = found.into_iter().flatten().find(|it| !codes::is_loose(it));
            self.diagnostics
                .extend(error.map(|it| Diagnostic { code: &codes::TYPE_MISMATCH, ..it }));
        }
    }

    /// "`table.insert`", or "this function".
    pub fn callee_name(&self, site: &Site<'_>) -> String {
        let name = site
            .call
            .method
            .map(|it| it.name.to_string())
            .or_else(|| self.spelling(site.call.callee));
        name.map_or_else(|| "this function".to_owned(), |name| format!("`{name}`"))
    }

    /// Whether a call's `never` is what the callee declares, rather than what narrowing left over.
    pub fn is_declared_divergent(&self, call: ExprId) -> bool {
        let callee = self.cx.callees.get(call).map(|it| self.types.structure(it));
        matches!(callee, Some(Type::Function(function)) if function.returns.head.first() == Some(&TypeId::NEVER))
    }
}
