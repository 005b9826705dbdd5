//! What Roblox's definitions cannot say: types that follow from a string, and a project's own tree.
//!
//! None of it applies unless the built-in API or a definition file declares `Instance`.

mod api;
mod calls;
mod catalog;
mod children;
mod selector;
mod sides;
mod tree;

pub use api::{ROBLOX_API, roblox_api_date, roblox_api_name};
pub(crate) use catalog::Catalog;
pub use catalog::ClassUse;
use hir::{Name, name};
pub(crate) use sides::of_both_sides;
pub use tree::Instance;
pub(crate) use tree::{Tree, instance_types};
use types::{Solver, Type, TypeId};

use crate::Environment;

impl Environment {
    /// The declared type `name`, if it is `Instance` or shares an ancestor with it.
    fn class(&self, types: Solver<'_>, name: Name) -> Option<TypeId> {
        let (class, instance) = (self.type_named(name)?, self.type_named(name!("Instance"))?);
        types.extends(class, types.ancestors(instance).last()?).then_some(class)
    }

    /// The type of the items of `Enum.name`, which the definitions spell without the dot.
    pub(crate) fn enum_type(&self, types: Solver<'_>, name: Name) -> Option<TypeId> {
        let item = self.type_named(name!("EnumItem"))?;
        let declared = self.type_named(Name::new(&format!("Enum{name}")))?;
        (declared != item && types.extends(declared, item)).then_some(declared)
    }

    /// `game.Players`: a service is a child of the game whether or not a sourcemap lists it.
    pub(crate) fn service(&self, types: Solver<'_>, game: TypeId, name: Name) -> Option<TypeId> {
        let is_game = types.extends(game, self.type_named(name!("DataModel"))?);
        (is_game && self.class_allows(name, ClassUse::Service)).then(|| self.class(types, name))?
    }
}

/// The name of the instance, if `ty` is that of one in the sourcemap.
fn instance_name(types: Solver<'_>, ty: TypeId) -> Option<Name> {
    match types.structure(ty) {
        Type::Extern(def) => def.instance,
        _ => None,
    }
}

/// The name to show for an extern type. Scripts write `Enum.Material` for what Roblox's definitions
/// declare as `EnumMaterial`, and have no name for the `EnumMaterial_INTERNAL` that holds its items.
pub(crate) fn shown_name(declared: Name, parent: &str) -> Name {
    let shown = declared.strip_prefix("Enum").and_then(|name| match parent {
        "EnumItem" => Some(format!("Enum.{name}")),
        "Enum" => Some(format!("typeof(Enum.{})", name.strip_suffix("_INTERNAL")?)),
        _ => None,
    });
    shown.map_or(declared, |it| Name::new(&it))
}
