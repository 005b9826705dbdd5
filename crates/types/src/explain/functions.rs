//! Where two function types differ.

use super::Explainer;
use crate::*;

impl Explainer<'_> {
    pub(super) fn function_difference(&mut self, sub: &Function, sup: &Function) -> Option<String> {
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
