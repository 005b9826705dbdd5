//! Why one type does not fit another: the first place where they differ, and the path to it.
//!
//! This runs only once a check has failed, so subtyping itself keeps no trace.

mod functions;
mod tables;

use diagnostics::Origin;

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
        if let Some(reason) = self.argument_difference(sub, sup) {
            return Some(reason);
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

    /// Two instances of a recursive alias whose methods are all that differ: those would only lead
    /// back to the same two types.
    fn argument_difference(&self, sub: TypeId, sup: TypeId) -> Option<String> {
        let types = self.types;
        let (Type::Alias { def, args: given }, Type::Alias { def: other, args: wanted }) =
            (types.get(types.follow(sub)), types.get(types.follow(sup)))
        else {
            return None;
        };
        let alias = types.alias_def(*def);
        let is_alike = |prop: &Prop| {
            let own = types.member(sub, prop.name).and_then(|it| it.read);
            types.kinds(prop.ty()) == Kinds::FUNCTION
                || own.is_some_and(|it| types.is_equivalent(it, prop.ty()))
        };
        let table =
            types.table_view(types.resolve(sup)).filter(|_| def == other && alias.is_recursive)?;
        if table.indexer.is_some() || !table.props.iter().all(is_alike) {
            return None;
        }
        let shown = |ty| {
            if types.is_pack(ty) { types.display_pack(&Pack::tail(ty)) } else { types.display(ty) }
        };
        let mut arguments = alias.params.iter().zip(given.iter().zip(wanted));
        let (param, (&given, &wanted)) =
            arguments.find(|(_, pair)| shown(*pair.0) != shown(*pair.1))?;
        let (param, subject) = (types.display(param.generic), self.subject());
        Some(format!("{subject} has `{}` for `{param}`, not `{}`", shown(given), shown(wanted)))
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
}
