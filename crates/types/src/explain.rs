//! Why one type does not fit another: the first place where they differ, and the path to it.
//!
//! This runs only once a check has failed, so subtyping itself keeps no trace.

use diagnostics::Origin;

use crate::display::is_identifier;
use crate::*;

pub struct Mismatch {
    /// The difference, if it lies deeper than the two types themselves.
    pub reason: Option<String>,
    /// Whether the reason is about a part of the value, rather than the whole.
    pub is_in_part: bool,
    pub help: Option<String>,
    /// Declarations worth showing, each with what to say of it.
    pub related: Vec<(Origin, String)>,
}

struct Explainer<'s> {
    types: Solver<'s>,
    path: String,
    steps_left: u32,
    /// Not even a loose fit exists, so what is merely loose is not the reason.
    is_error: bool,
    has_looked_inside: bool,
    mismatch: Mismatch,
}

impl Solver<'_> {
    pub fn explain(&self, sub: TypeId, sup: TypeId) -> Mismatch {
        let mismatch =
            Mismatch { reason: None, is_in_part: false, help: None, related: Vec::new() };
        let mut explainer = Explainer {
            types: *self,
            path: String::new(),
            steps_left: 12,
            has_looked_inside: false,
            is_error: !self.is_loose_subtype(sub, sup),
            mismatch,
        };
        let snapshot = self.snapshot();
        explainer.mismatch.reason = explainer.difference(sub, sup);
        explainer.mismatch.is_in_part = !explainer.path.is_empty();
        self.roll_back(snapshot);
        explainer.mismatch
    }

    /// What a value was really held against: for a variable, the bound that it broke.
    pub fn demand(&self, sub: TypeId, sup: TypeId) -> TypeId {
        let var = self.resolve(sup);
        let bounds = self.var_role(var).map(|_| self.upper_bounds(var)).unwrap_or_default();
        let broken = bounds.into_iter().find(|&bound| !self.is_subtype(sub, bound));
        broken.and_then(|bound| self.descend(|| self.demand(sub, bound))).unwrap_or(sup)
    }
}

impl Explainer<'_> {
    fn fits(&self, sub: TypeId, sup: TypeId) -> bool {
        if self.is_error {
            self.types.is_loose_subtype(sub, sup)
        } else {
            self.types.is_subtype(sub, sup)
        }
    }

    /// The alternative that the value was most likely meant to be.
    fn nearest(&self, sub: TypeId, options: &[TypeId]) -> Option<TypeId> {
        let types = self.types;
        let own = types.all_props(sub);
        let likeness = |&option: &TypeId| {
            let wanted = types.all_props(option);
            let shared = || wanted.iter().filter_map(|it| Some((own.get(it.name)?.ty(), it.ty())));
            (
                types.is_loose_subtype(sub, option),
                !types.are_disjoint(sub, option),
                shared().filter(|&(a, b)| self.fits(a, b)).count(),
                shared().count(),
                types.indexer(sub).is_some() == types.indexer(option).is_some(),
            )
        };
        let compound = Kinds::TABLE | Kinds::FUNCTION | Kinds::RECORD;
        let alike =
            options.iter().filter(|&&it| types.kinds(it).overlaps(types.kinds(sub) & compound));
        alike.rev().copied().max_by_key(likeness)
    }

    fn subject(&self) -> String {
        match self.path.as_str() {
            "" => "it".to_owned(),
            "[number]" => "an element".to_owned(),
            "[string]" => "an entry".to_owned(),
            path => format!("`{path}`"),
        }
    }

    fn plain(&self, sub: TypeId, sup: TypeId) -> Option<String> {
        let [actual, expected] = self.types.display_against(sub, self.types.demand(sub, sup));
        (!self.path.is_empty())
            .then(|| format!("{} is `{actual}`, not `{expected}`", self.subject()))
    }

    fn difference(&mut self, sub: TypeId, sup: TypeId) -> Option<String> {
        let types = self.types;
        if self.steps_left == 0 {
            return self.plain(sub, sup);
        }
        self.steps_left -= 1;
        let members = types.members(sub);
        if members.len() > 1 {
            let culprit = members.iter().copied().find(|&member| !self.fits(member, sup))?;
            if !types.kinds(culprit).overlaps(types.kinds(sup))
                || types.kinds(culprit) == Kinds::STRING
            {
                let reason = format!("{} may be `{}`", self.subject(), types.display(culprit));
                return self.plain(sub, sup).or(Some(reason));
            }
            return self.difference(culprit, sup);
        }
        let options = types.members(sup);
        if options.len() > 1 {
            let Some(nearest) = self.nearest(sub, &options) else { return self.plain(sub, sup) };
            let is_only = types.members(types.strip_nil(sup)).len() == 1;
            let reason = self.difference(sub, nearest).or_else(|| self.plain(sub, sup))?;
            let name = types.display(nearest);
            return Some(if is_only {
                reason
            } else {
                format!("{reason} (taking it as `{name}`)")
            });
        }
        let deeper = match (types.structure(sub), types.structure(sup)) {
            (_, Type::Var(_)) => types
                .upper_bounds(types.resolve(sup))
                .into_iter()
                .find(|&it| !self.fits(sub, it))
                .and_then(|it| self.difference(sub, it)),
            (_, Type::Intersection(_)) => {
                let part = types.conjuncts(sup).into_iter().find(|&part| !self.fits(sub, part))?;
                self.difference(sub, part)
            }
            (Type::Function(a), Type::Function(b)) => self.function_difference(a, b),
            (Type::WithMetatable { .. }, Type::Function(wanted))
                if let Some(handler) = types.metamethod(sub, hir::name!("__call")) =>
            {
                let mut params = wanted.params.clone();
                params.head.insert(0, sub);
                let call = Function { params, ..Function::clone(wanted) };
                let handler = types.overloads(handler).first().copied().filter(|_| self.is_error);
                let reason = handler.and_then(|it| self.function_difference(it, &call));
                reason.or_else(|| {
                    Some(format!("{} can be called, but is no function", self.subject()))
                })
            }
            (_, Type::Record { def, .. }) => self.record_difference(sub, *def),
            (_, Type::WithMetatable { table, .. }) if types.kinds(sub) == Kinds::TABLE => {
                match types.metatable(sub) {
                    None => Some(format!("{} has no metatable", self.subject())),
                    Some(_) if !self.fits(sub, *table) => self.difference(sub, *table),
                    Some(_) => Some(format!("{} has a different metatable", self.subject())),
                }
            }
            (_, Type::Table(_) | Type::Open(_))
                if (Kinds::TABLE | Kinds::NOMINAL).contains(types.kinds(sub)) =>
            {
                self.table_difference(sub, types.resolve(sup))
            }
            (_, Type::Generic(generic)) => {
                self.mismatch.help = Some(format!(
                    "`{}` is chosen by the caller, so only a value of that very type fits",
                    generic.name
                ));
                None
            }
            _ => None,
        };
        deeper.or_else(|| self.plain(sub, sup))
    }

    fn record_difference(&mut self, sub: TypeId, def: TypeId) -> Option<String> {
        let types = self.types;
        let wanted = types.record_def(def);
        match types.structure(sub) {
            Type::Record { def: other, .. }
                if *other != def && types.record_def(*other).name == wanted.name =>
            {
                let given = types.record_def(*other);
                self.mismatch.related.extend(
                    wanted.origin.map(|it| (it, "the expected one is declared here".to_owned())),
                );
                self.mismatch
                    .related
                    .extend(given.origin.map(|it| (it, "the other is declared here".to_owned())));
                Some(format!(
                    "`{}` from {} is not `{}` from {}",
                    given.name, given.module_name, wanted.name, wanted.module_name
                ))
            }
            Type::Record { def: other, .. } if *other == def => {
                self.mismatch.help = Some("a record's type arguments must match exactly, unless only `read` fields hold them".to_owned());
                None
            }
            Type::Table(_) | Type::Open(_) | Type::WithMetatable { .. } => {
                let call =
                    if wanted.form == hir::RecordForm::Parens { "(…)" } else { " { … }" };
                self.mismatch.help =
                    Some(format!("build one with its constructor: `{}{call}`", wanted.name));
                Some(format!("a table is never a {}", wanted.noun()))
            }
            _ => None,
        }
    }

    fn enter(&mut self, name: &str) {
        if !is_identifier(name) {
            self.path.push_str(&format!("[{name:?}]"));
        } else {
            self.path.push_str(if self.path.is_empty() { "" } else { "." });
            self.path.push_str(name);
        }
    }

    fn table_difference(&mut self, sub: TypeId, sup: TypeId) -> Option<String> {
        let types = self.types;
        let wanted = types.table_view(sup)?;
        let alone =
            |table: Table| !self.fits(sub, types.table(Table { state: wanted.state, ..table }));
        let is_record = matches!(types.structure(sub), Type::Record { .. });
        let fails = |prop: &&Prop| {
            // Without its table, a method is known only by the name of its first parameter.
            let mut prop = **prop;
            if is_record && let Some(method) = types.as_method(&prop, sup) {
                let param_names = Box::new([Some(hir::name!("self"))]);
                prop.read = Some(types.function(Function { param_names, ..method.clone() }));
            }
            alone(Table { props: [prop].into_iter().collect(), ..Table::default() })
        };
        // A method that returns its own kind of object fails whenever any other member does.
        let is_absent = |prop: &&Prop| types.member(sub, prop.name).is_none();
        let is_data = |prop: &&Prop| types.kinds(prop.ty()) != Kinds::FUNCTION;
        let in_order =
            wanted.props.iter().filter(is_absent).chain(wanted.props.iter().filter(is_data));
        let Some(prop) = in_order.chain(wanted.props.iter()).find(fails) else {
            return self.indexer_difference(sub, wanted.indexer?);
        };
        self.mismatch.related.clear();
        self.mismatch.related.extend(
            prop.origin.map(|it| (it, format!("`{}` is expected because of this", prop.name))),
        );
        self.enter(&prop.name);
        let is_method = is_record && types.as_method(prop, sup).is_some();
        let found = if is_method {
            types.record_method(sub, prop.name)
        } else {
            types.member(sub, prop.name)
        };
        let Some(found) = found else {
            if prop.read.is_some_and(|ty| types.is_optional(ty)) {
                self.mismatch.help = Some(if is_record {
                    "reading a field that a record lacks raises, so even an optional one must be there".to_owned()
                } else {
                    format!(
                        "the value may hold anything under that key; if it is only read, declare it `read {}`",
                        prop.name
                    )
                });
            }
            return Some(format!(
                "{}{} is missing",
                if is_method { "method " } else { "" },
                self.subject()
            ));
        };
        match (found.read, prop.read) {
            (Some(given), Some(ty)) if is_method => {
                match (types.structure(given), types.as_method(prop, sup)) {
                    (Type::Function(a), Some(b)) => {
                        let mut params = types.flatten(&b.params);
                        params.head[0] = sub;
                        self.function_difference(a, &Function { params, ..b.clone() })
                    }
                    _ => self.plain(given, ty),
                }
            }
            (Some(given), Some(ty)) if !self.fits(given, ty) => self.difference(given, ty),
            (None, Some(_)) => Some(format!("{} is write-only", self.subject())),
            (Some(given), Some(ty)) => {
                self.mismatch.help =
                    Some(format!("if it is only read, declare it `read {}`", prop.name));
                Some(match found.write.filter(|_| !found.is_inherited) {
                    Some(_) => self.invariance(given, ty),
                    None => format!("{} is read-only, but must be writable", self.subject()),
                })
            }
            _ => {
                Some(format!("{} does not accept a `{}`", self.subject(), types.display(prop.ty())))
            }
        }
    }

    fn invariance(&self, given: TypeId, wanted: TypeId) -> String {
        let [given, wanted] = self.types.display_against(self.types.widen(given), wanted);
        format!(
            "{} is `{given}`, but must be exactly `{wanted}` because it can be written",
            self.subject()
        )
    }

    fn indexer_difference(&mut self, sub: TypeId, wanted: Indexer) -> Option<String> {
        let types = self.types;
        let Some(given) = types.indexer(sub) else {
            let misfit = types
                .all_props(sub)
                .iter()
                .find(|prop| !types.is_subtype(prop.ty(), wanted.value))
                .copied();
            if let Some(prop) = misfit.filter(|_| types.kinds(wanted.key).overlaps(Kinds::STRING)) {
                self.enter(&prop.name);
                return self.difference(prop.ty(), wanted.value);
            }
            return Some(format!(
                "{} has no indexer `[{}]`",
                self.subject(),
                types.display(wanted.key)
            ));
        };
        let is_wider = self.is_error && self.fits(given.key, wanted.key);
        if !is_wider && !types.is_equivalent(given.key, wanted.key) {
            let [given, wanted] = types.display_against(given.key, wanted.key);
            return Some(format!("{} has `{given}` keys, not `{wanted}` keys", self.subject()));
        }
        self.path.push_str(&format!("[{}]", types.display(wanted.key)));
        if !self.fits(given.value, wanted.value) {
            return self.difference(given.value, wanted.value);
        }
        let read_only =
            Table { indexer: Some(Indexer { is_read_only: true, ..wanted }), ..Table::default() };
        self.mismatch.help = Some(format!(
            "if it is only read, declare it `{}`",
            types.display(types.table(read_only))
        ));
        Some(match given.is_read_only {
            true => format!("{} is read-only, but must be writable", self.subject()),
            false => self.invariance(given.value, wanted.value),
        })
    }

    fn function_difference(&mut self, sub: &Function, sup: &Function) -> Option<String> {
        let types = self.types;
        let subject = self.subject();
        let signature = types.instantiate(sub);
        let (taken, passed) = (types.flatten(&signature.params), types.flatten(&sup.params));
        for (position, &param) in taken.head.iter().enumerate() {
            let name = match sub
                .param_names
                .get(position)
                .filter(|_| sub.param_names.len() == taken.head.len())
            {
                Some(Some(name)) => format!("`{name}`"),
                _ => format!("parameter {}", position + 1),
            };
            match types.value_at(&passed, position) {
                Some(value) if name == "`self`" => _ = types.constrain(value, param),
                Some(value) if self.fits(value, param) => _ = types.fit(value, param),
                Some(value) => {
                    let [shown, taken] = types.display_against(value, types.demand(value, param));
                    let why = self.inner_reason(value, param);
                    return Some(format!(
                        "{subject} takes `{taken}` for {name}, but would be given `{shown}`{why}"
                    ));
                }
                None if !types.admits_nil(param) => {
                    return Some(format!("{subject} needs {name}, which it would not be given"));
                }
                _ => {}
            }
        }
        let is_given_more = passed.head.len() > taken.head.len() || passed.tail.is_some();
        let drops_surplus = sub.has_body || sub.is_native || self.is_error;
        if !drops_surplus && taken.tail.is_none() && is_given_more {
            return Some(format!("{subject} would be given more arguments than it takes"));
        }
        let (given, wanted) = (types.flatten(&signature.returns), types.flatten(&sup.returns));
        let misfit = given.head.iter().zip(&wanted.head).find(|pair| !self.fits(*pair.0, *pair.1));
        let is_alike =
            given.head.len() == wanted.head.len() && given.tail.is_some() == wanted.tail.is_some();
        if misfit.is_none() && is_alike && types.fit_values(&given, &wanted) == Fit::Exact {
            let rest = types.display_arguments(&passed);
            let taken = types.display_arguments(&taken);
            return (rest != taken).then(|| format!("{subject} takes `{taken}`, not `{rest}`"));
        }
        let why = misfit.map(|(&a, &b)| self.inner_reason(a, b)).unwrap_or_default();
        let [given, wanted] = types.display_packs_against(&given, &wanted);
        Some(format!("{subject} returns `{given}`, not `{wanted}`{why}"))
    }

    /// Why a parameter or a result does not fit, as a clause to append.
    fn inner_reason(&mut self, sub: TypeId, sup: TypeId) -> String {
        // A method that returns its own kind of object would only repeat what has been said.
        let is_compound = (Kinds::TABLE | Kinds::FUNCTION).contains(self.types.kinds(sub));
        if !is_compound || std::mem::replace(&mut self.has_looked_inside, true) {
            return String::new();
        }
        let outer = std::mem::take(&mut self.path);
        let reason = self.difference(sub, sup);
        self.path = outer;
        reason.map(|reason| format!(": {reason}")).unwrap_or_default()
    }
}
