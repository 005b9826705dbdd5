//! The globals and type names that every module sees: the standard library, then any definition files.

use std::sync::{Arc, LazyLock};

use diagnostics::Origin;
use hir::{Mode, Module, ModuleId, Name, name};
use rustc_hash::FxHashMap;
use types::{Store, TypeId};

use crate::context::Role;
use crate::{Checked, Input, Interface, inference};

/// The source of the standard library's types. It is module 0.
pub const STANDARD_LIBRARY: &str = include_str!("stdlib.d.luau");

static STANDARD: LazyLock<(Environment, Checked)> = LazyLock::new(|| {
    let module = hir::lower(&syntax::parse(STANDARD_LIBRARY));
    Environment::default().extend(
        ModuleId(0),
        "the standard library",
        &module,
        Role::StandardLibrary,
    )
});

#[derive(Clone, Debug, Default)]
pub struct Environment(Arc<Layers>);

#[derive(Clone, Debug, Default)]
struct Layers {
    interfaces: Vec<Arc<Interface>>,
    globals: FxHashMap<Name, Global>,
    types: FxHashMap<Name, TypeId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Global {
    pub name: Name,
    pub ty: TypeId,
    pub origin: Option<Origin>,
}

impl Environment {
    pub fn standard() -> Environment {
        STANDARD.0.clone()
    }

    /// The result of checking [`STANDARD_LIBRARY`], which locates its declarations.
    pub fn standard_library() -> &'static Checked {
        &STANDARD.1
    }

    /// Adds a definition file. Its names replace earlier ones.
    pub fn with_definitions(
        &self,
        id: ModuleId,
        name: &str,
        module: &Module,
    ) -> (Environment, Checked) {
        self.extend(id, name, module, Role::Definitions)
    }

    fn extend(
        &self,
        id: ModuleId,
        name: &str,
        module: &Module,
        role: Role,
    ) -> (Environment, Checked) {
        let input = Input {
            module,
            id,
            name,
            mode: Mode::Strict,
            environment: self,
            imports: &[],
            extra_globals: &[],
            poll: &|| {},
        };
        let checked = inference::run(&input, role).into_checked();
        let mut layers = Layers::clone(&self.0);
        layers
            .globals
            .extend(checked.interface.globals.iter().map(|global| (global.name, *global)));
        layers.types.extend(checked.interface.types.iter().copied());
        layers.interfaces.push(checked.interface.clone());
        (Environment(Arc::new(layers)), checked)
    }

    pub fn global(&self, name: Name) -> Option<Global> {
        self.0.globals.get(&name).copied()
    }

    /// In the order of their declaration.
    pub fn globals(&self) -> impl Iterator<Item = Global> {
        let declared = self.0.interfaces.iter().flat_map(|interface| &interface.globals).copied();
        declared.filter(|global| self.global(global.name) == Some(*global))
    }

    /// The definition of a declared type name.
    pub fn type_named(&self, name: Name) -> Option<TypeId> {
        self.0.types.get(&name).copied()
    }

    /// In the order of their declaration.
    pub fn types(&self) -> impl Iterator<Item = (Name, TypeId)> {
        let declared = self.0.interfaces.iter().flat_map(|interface| &interface.types).copied();
        declared.filter(|&(name, def)| self.type_named(name) == Some(def))
    }

    pub(crate) fn install(&self, store: &mut Store) {
        self.0.interfaces.iter().for_each(|interface| store.import(&interface.arena));
        if let Some(library) = self.global(name!("string")) {
            store.set_string_library(library.ty);
        }
    }
}

impl PartialEq for Environment {
    fn eq(&self, other: &Environment) -> bool {
        self.0.interfaces == other.0.interfaces
    }
}

impl Eq for Environment {}
