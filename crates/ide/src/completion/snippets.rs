//! Calls and callbacks with places to fill in, in the snippet syntax that editors share.

use types::{Function, Kinds, Type, TypeId};

use super::{Completer, Rank};
use crate::Kind;

impl Completer<'_> {
    /// What goes between the parentheses of a call of `ty`: its required arguments.
    pub(super) fn arguments(&self, ty: TypeId, is_method: bool) -> String {
        let types = self.sema.types();
        let [function] = types.overloads(ty)[..] else { return "$0".to_owned() };
        let params = types.flatten(&function.params);
        let is_required = |&ty: &TypeId| {
            !types.is_optional(ty) || types.is_lenient(ty) || types.resolve(ty) == TypeId::UNKNOWN
        };
        let count = params.head.iter().rposition(is_required).map_or(0, |last| last + 1);
        let first = usize::from(is_method);
        let argument = |position: usize| {
            let (ty, stop) = (params.head[position], position + 1 - first);
            match types.overloads(ty)[..] {
                [callback] if position + 1 == count && params.tail.is_none() => {
                    callback_snippet(&self.parameter_names(callback), stop)
                }
                _ => format!("${{{stop}:{}}}", self.parameter_name(function, position, ty)),
            }
        };
        let arguments: Vec<_> = (first..count).map(argument).collect();
        let takes_more = params.tail.is_some() || params.head.len() > first;
        if arguments.is_empty() && takes_more { "$0".to_owned() } else { arguments.join(", ") }
    }

    /// A function literal for each function type that is expected.
    pub(super) fn callbacks(&mut self) {
        let (sema, types) = (self.sema, self.sema.types());
        for ty in self.expected.clone().into_iter().flat_map(|it| sema.holders(it)) {
            let [callback] = types.overloads(ty)[..] else { continue };
            let names = self.parameter_names(callback);
            let label = format!("function({})", names.join(", "));
            if self.list.items.iter().all(|item| item.label != label) {
                let item = self.add(&label, Kind::Function);
                item.text = Some(format!("{label} end"));
                (item.rank, item.snippet) = (Rank::Fits, Some(callback_snippet(&names, 1)));
            }
        }
    }

    /// Whether a function is wanted as it is, and not what it returns.
    pub(super) fn expects_function(&self) -> bool {
        let types = self.sema.types();
        let mut alternatives = self.expected.iter().flat_map(|&it| self.sema.holders(it));
        alternatives.any(|it| types.kinds(it) == Kinds::FUNCTION)
    }

    fn parameter_names(&self, function: &Function) -> Vec<String> {
        let mut names = Vec::new();
        for (position, &ty) in self.sema.types().flatten(&function.params).head.iter().enumerate() {
            let name = self.parameter_name(function, position, ty);
            names.push(if names.contains(&name) {
                format!("{name}{}", position + 1)
            } else {
                name
            });
        }
        names
    }

    /// The declared one, or else one made from its type: `player` for a `Player`.
    fn parameter_name(&self, function: &Function, position: usize, ty: TypeId) -> String {
        if let Some(Some(name)) = function.param_names.get(position) {
            return name.to_string();
        }
        let types = self.sema.types();
        let ty = types.strip_nil(ty);
        let shown = crate::render::short(types, ty);
        let word = shown.rsplit('.').next().unwrap_or_default();
        let is_named = word.starts_with(|c: char| c.is_ascii_uppercase())
            && !matches!(types.structure(ty), Type::Generic(_));
        let name = is_named.then(|| word[..1].to_ascii_lowercase() + &word[1..]);
        name.filter(|it| syntax::is_name(it)).unwrap_or_else(|| "value".to_owned())
    }
}

fn callback_snippet(names: &[String], first_stop: usize) -> String {
    let stops = names.iter().zip(first_stop..).map(|(name, stop)| format!("${{{stop}:{name}}}"));
    format!("function({})\n\t$0\nend", stops.collect::<Vec<_>>().join(", "))
}
