//! A value that a `match` misses, written as the pattern that would take it.

use hir::{Name, RecordForm};
use types::{Kinds, Solver, Type, TypeId};

#[derive(Clone)]
pub enum Missing {
    Anything,
    Type(TypeId),
    /// An item of a Roblox enum.
    Item(TypeId, Name),
    /// A value of this type, and what those of its fields hold that the arms look at.
    Fields(TypeId, Vec<(Name, Missing)>),
}

impl Missing {
    /// Where only `_` would take a whole subject, this gives its type.
    pub fn describe(&self, types: Solver<'_>) -> String {
        self.pattern(types).unwrap_or_else(|| match self {
            &Missing::Type(ty) | &Missing::Fields(ty, _) => types.display(ty),
            _ => "_".to_owned(),
        })
    }

    /// `None` stands for `_`.
    fn pattern(&self, types: Solver<'_>) -> Option<String> {
        let (ty, fields) = match self {
            Missing::Anything => return None,
            Missing::Item(ty, name) => return Some(format!("{}.{name}", types.display(*ty))),
            Missing::Type(ty) => (*ty, &[][..]),
            Missing::Fields(ty, fields) => (*ty, &fields[..]),
        };
        let of_field = |name| fields.iter().find(|it| it.0 == name)?.1.pattern(types);
        let props =
            types.record_fields(ty).map_or_else(|| types.all_props(ty), |it| it.props.clone());
        let named = |name, pattern: Option<String>| Some(format!("{name} = {}", pattern?));
        match *types.structure(ty) {
            Type::Record { def, .. } if types.record_def(def).form == RecordForm::Parens => {
                let items = props.iter().map(|it| of_field(it.name).unwrap_or_else(|| "_".into()));
                Some(format!(
                    "{}({})",
                    types.record_def(def).name,
                    Vec::from_iter(items).join(", ")
                ))
            }
            Type::Record { def, .. } => {
                let items = props.iter().filter_map(|it| named(it.name, of_field(it.name)));
                Some(format!("{} {}", types.record_def(def).name, braced(items.collect())))
            }
            _ if types.kinds(ty) == Kinds::TABLE => {
                // A tag says which table is meant, though no arm may have looked at it.
                let tag = props.iter().find_map(|it| Some((it.name, literal(types, it.read?)?)));
                let items = props.iter().filter_map(|it| match &tag {
                    Some((name, value)) if *name == it.name => named(it.name, Some(value.clone())),
                    _ => named(it.name, of_field(it.name)),
                });
                Some(items.collect()).filter(|it: &Vec<_>| !it.is_empty()).map(braced)
            }
            _ => literal(types, ty),
        }
    }
}

/// Whether the type has just one value, which a literal can name.
pub fn is_single(types: Solver<'_>, ty: TypeId) -> bool {
    matches!(
        types.structure(ty),
        Type::String(_) | Type::Primitive(Kinds::NIL | Kinds::TRUE | Kinds::FALSE)
    )
}

fn literal(types: Solver<'_>, ty: TypeId) -> Option<String> {
    is_single(types, ty).then(|| types.display(types.resolve(ty)))
}

fn braced(items: Vec<String>) -> String {
    if items.is_empty() { "{}".to_owned() } else { format!("{{ {} }}", items.join(", ")) }
}
