//! What the lints need to know beyond the module's text.

use hir::{Attribute, ExprId, ExprKind, Module, Name, TableKey};

/// Answers from the environment and from the checker. The defaults are those for a module that has
/// no types, and only ever cost a warning.
pub trait Facts {
    /// Whether the environment provides the global: the standard library, a definition file, or the
    /// `globals` of the configuration.
    fn is_global(&self, name: Name) -> bool;

    /// Whether the environment has a type of that name.
    fn is_type(&self, name: &str) -> bool;

    /// A quick test, which every name gets before [`Facts::deprecation`].
    fn may_be_deprecated(&self, _: ExprId) -> bool {
        true
    }

    /// Whether `expr` (a variable, a field, or a method call) names something deprecated. Functions
    /// that the module itself marks are found without this.
    fn deprecation(&self, _expr: ExprId) -> Option<Deprecation> {
        None
    }

    fn value_kind(&self, _expr: ExprId) -> ValueKind {
        ValueKind::Other
    }

    /// How many values the function called by `call` returns, not counting a variadic tail. For an
    /// overloaded function, the most.
    fn result_count(&self, _call: ExprId) -> usize {
        0
    }
}

/// As much of an expression's type as a lint can use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueKind {
    String,
    Number,
    /// A table with no metatable, and with either string keys only, or properties and no indexer.
    Dictionary,
    Other,
}

/// The details of `@[deprecated { use = "...", reason = "..." }]`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Deprecation {
    pub replacement: Option<String>,
    pub reason: Option<String>,
}

impl Deprecation {
    pub(crate) fn of(module: &Module, attributes: &[Attribute]) -> Option<Deprecation> {
        let attribute = attributes.iter().find(|it| &*it.ident.name == "deprecated")?;
        let detail = |wanted: &str| {
            let ExprKind::Table(items) = &module[*attribute.args.first()?].kind else {
                return None;
            };
            items.iter().find_map(|item| match (item.key, &module[item.value].kind) {
                (TableKey::Named(key), ExprKind::String(text)) if &*key.name == wanted => {
                    Some(String::from_utf8_lossy(text).into_owned())
                }
                _ => None,
            })
        };
        Some(Deprecation { replacement: detail("use"), reason: detail("reason") })
    }
}
