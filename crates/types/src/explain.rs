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
    mismatch: Mismatch,
}

impl Solver<'_> {
    pub fn explain(&self, sub: TypeId, sup: TypeId) -> Mismatch {
        let mismatch =
            Mismatch { reason: None, is_in_part: false, help: None, related: Vec::new() };
        let mut explainer =
            Explainer { types: *self, path: String::new(), steps_left: 12, mismatch };
        let snapshot = self.snapshot();
        explainer.mismatch.reason = explainer.difference(sub, sup);
        explainer.mismatch.is_in_part = !explainer.path.is_empty();
        self.roll_back(snapshot);
        explainer.mismatch
    }

    /// The actual type of a mismatch: a literal is shown as itself where singletons were expected.
    pub fn display_against(&self, actual: TypeId, expected: TypeId) -> String {
        let is_near = self.kinds(actual).overlaps(self.kinds(expected));
        if is_near { self.display_literally(actual) } else { self.display(actual) }
    }
}

impl Explainer<'_> {
    fn subject(&self) -> String {
        match self.path.as_str() {
            "" => "it".to_owned(),
            "[number]" => "an element".to_owned(),
            "[string]" => "an entry".to_owned(),
            path => format!("`{path}`"),
        }
    }

    fn plain(&self, sub: TypeId, sup: TypeId) -> Option<String> {
        let (actual, expected) = (self.types.display_against(sub, sup), self.types.display(sup));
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
            let culprit = members.iter().copied().find(|&member| !types.is_subtype(member, sup))?;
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
            let mut near = options.iter().filter(|&&option| !types.are_disjoint(sub, option));
            return match (near.next(), near.next()) {
                (Some(&only), None) => self.difference(sub, only),
                _ => self.plain(sub, sup),
            };
        }
        let deeper = match (types.structure(sub), types.structure(sup)) {
            (_, Type::Var(_)) => types
                .upper_bounds(types.resolve(sup))
                .into_iter()
                .find(|&it| !types.is_subtype(sub, it))
                .and_then(|it| self.difference(sub, it)),
            (_, Type::Intersection(_)) => {
                let part =
                    types.conjuncts(sup).into_iter().find(|&part| !types.is_subtype(sub, part))?;
                self.difference(sub, part)
            }
            (Type::Function(a), Type::Function(b)) => self.function_difference(a, b),
            (_, Type::Record { def, .. }) => self.record_difference(sub, *def),
            (_, Type::WithMetatable { table, .. }) if types.kinds(sub) == Kinds::TABLE => {
                match types.metatable(sub) {
                    None => Some(format!("{} has no metatable", self.subject())),
                    Some(_) if !types.is_subtype(sub, *table) => self.difference(sub, *table),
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
        let alone = |table: Table| {
            !types.is_subtype(sub, types.table(Table { state: wanted.state, ..table }))
        };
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
            (Some(given), Some(ty)) if !types.is_subtype(given, ty) => self.difference(given, ty),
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
        let (given, wanted) = (self.types.display(given), self.types.display(wanted));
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
        if !types.is_equivalent(given.key, wanted.key) {
            let (given, wanted) = (types.display(given.key), types.display(wanted.key));
            return Some(format!("{} has `{given}` keys, not `{wanted}` keys", self.subject()));
        }
        self.path.push_str(&format!("[{}]", types.display(wanted.key)));
        if !types.is_subtype(given.value, wanted.value) {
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
                Some(value) if !types.constrain(value, param) && name != "`self`" => {
                    let (param, value) = (types.display(param), types.display(value));
                    return Some(format!(
                        "{subject} takes `{param}` for {name}, but would be given `{value}`"
                    ));
                }
                None if !types.admits_nil(param) => {
                    return Some(format!("{subject} needs {name}, which it would not be given"));
                }
                _ => {}
            }
        }
        if !sub.has_body && taken.tail.is_none() && passed.head.len() > taken.head.len() {
            return Some(format!("{subject} would be given more arguments than it takes"));
        }
        let (given, wanted) =
            (types.display_pack(&signature.returns), types.display_pack(&sup.returns));
        (given != wanted).then(|| format!("{subject} returns `{given}`, not `{wanted}`"))
    }
}
