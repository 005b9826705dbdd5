//! Which classes can be created, and which are services. Types cannot say either, so Roblox's
//! definition files list them in their first line.

use hir::{ModuleId, Name};
use rustc_hash::FxHashSet;
use serde::Deserialize;
use types::TypeId;

use crate::Environment;

/// A way to come by an instance from the name of its class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassUse {
    Create,
    Service,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Catalog {
    /// The file that it speaks for.
    module: ModuleId,
    lists: Lists,
}

#[derive(Debug, Deserialize, PartialEq, Eq)]
struct Lists {
    #[serde(rename = "CREATABLE_INSTANCES")]
    creatable: Option<FxHashSet<Box<str>>>,
    #[serde(rename = "SERVICES")]
    services: Option<FxHashSet<Box<str>>>,
}

impl Catalog {
    pub(crate) fn read(module: ModuleId, text: &str) -> Option<Catalog> {
        let header = text.lines().next()?.trim_start_matches('\u{feff}');
        let lists = serde_json::from_str(header.strip_prefix("--#METADATA#")?).ok()?;
        Some(Catalog { module, lists })
    }
}

impl Environment {
    /// Whether the class `name` may be used so. One that no catalog speaks for may.
    pub fn class_allows(&self, name: Name, usage: ClassUse) -> bool {
        let module = self.type_named(name).and_then(TypeId::module);
        let Some(catalog) = self.catalogs().find(|it| Some(it.module) == module) else {
            return true;
        };
        let list = match usage {
            ClassUse::Create => &catalog.lists.creatable,
            ClassUse::Service => &catalog.lists.services,
        };
        list.as_ref().is_none_or(|list| list.contains(&*name))
    }
}
