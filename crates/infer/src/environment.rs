//! The globals and type names that every module sees: the standard library, Roblox's API where
//! it applies, then any definition files.

use std::sync::{Arc, LazyLock};

use diagnostics::Origin;
use hir::{Mode, Module, ModuleId, Name, name};
use rustc_hash::FxHashMap;
use types::{Store, TypeId};

use crate::context::Role;
use crate::roblox::Catalog;
use crate::{Checked, Input, Instance, Interface, module, roblox};

/// The source of the standard library's types. It is module 0.
pub const STANDARD_LIBRARY: &str = include_str!("stdlib.d.luau");

pub(crate) const TYPES_LIBRARY: ModuleId = ModuleId(1);
pub const ROBLOX_MODULE: ModuleId = ModuleId(2);
/// One declaration of Roblox's API, until it is moved to [`ROBLOX_MODULE`].
pub(crate) const ROBLOX_DECLARATION: ModuleId = ModuleId(3);
/// The ids below this belong to the built-in declarations.
pub const FIRST_MODULE: ModuleId = ModuleId(4);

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
pub struct Environment(Arc<Layers>, Script);

/// The type of `script`, where the module's place in the sourcemap is known.
type Script = Option<TypeId>;

#[derive(Clone, Debug, Default)]
struct Layers {
    interfaces: Vec<Arc<Interface>>,
    globals: FxHashMap<Name, Global>,
    types: FxHashMap<Name, TypeId>,
    tree: Option<roblox::Tree>,
    catalogs: Vec<Arc<Catalog>>,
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

    /// Takes note of the `--#METADATA#` line that may open the `text` of definition file `id`.
    pub fn with_metadata(mut self, id: ModuleId, text: &str) -> Environment {
        if let Some(catalog) = Catalog::read(id, text) {
            Arc::make_mut(&mut self.0).catalogs.push(catalog.into());
        }
        self
    }

    pub(crate) fn catalogs(&self) -> impl Iterator<Item = &Catalog> {
        self.0.catalogs.iter().map(|it| &**it)
    }

    fn extend(
        &self,
        id: ModuleId,
        name: &str,
        module: &Module,
        role: Role,
    ) -> (Environment, Checked) {
        let checked = self.check(id, name, module, role);
        (self.with_interface(checked.interface.clone()), checked)
    }

    pub(crate) fn with_interface(&self, interface: Arc<Interface>) -> Environment {
        Environment(Arc::new(self.layers_with(interface)), None)
    }

    pub(crate) fn check(&self, id: ModuleId, name: &str, module: &Module, role: Role) -> Checked {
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
        module::run(&input, role).into_checked()
    }

    fn layers_with(&self, interface: Arc<Interface>) -> Layers {
        let mut layers = Layers::clone(&self.0);
        layers.globals.extend(interface.globals.iter().map(|global| (global.name, *global)));
        layers.types.extend(interface.types.iter().copied());
        layers.interfaces.push(interface);
        layers
    }

    /// Adds a sourcemap, which does nothing unless Roblox's definitions came first.
    pub fn with_instances(&self, id: ModuleId, instances: &[Instance]) -> Environment {
        let Some((interface, tree)) = roblox::instance_types(self, id, instances) else {
            return self.clone();
        };
        Environment(
            Arc::new(Layers { tree: Some(tree), ..self.layers_with(interface.into()) }),
            None,
        )
    }

    /// As the module at that position of the sourcemap sees it.
    pub fn for_script(&self, position: Option<usize>) -> Environment {
        Environment(self.0.clone(), self.tree().and_then(|tree| tree.script(position)))
    }

    pub(crate) fn tree(&self) -> Option<&roblox::Tree> {
        self.0.tree.as_ref()
    }

    pub fn global(&self, name: Name) -> Option<Global> {
        let global = *self.0.globals.get(&name)?;
        let script = self.1.filter(|_| name == name!("script"));
        Some(Global { ty: script.unwrap_or(global.ty), ..global })
    }

    /// In the order of their declaration.
    pub fn globals(&self) -> impl Iterator<Item = Global> {
        let declared = self.0.interfaces.iter().flat_map(|interface| &interface.globals).copied();
        let current = declared.filter(|global| self.0.globals.get(&global.name) == Some(global));
        current.filter_map(|global| self.global(global.name))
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
            && self.0.catalogs == other.0.catalogs
            && self.0.tree == other.0.tree
            && self.1 == other.1
    }
}

impl Eq for Environment {}
