//! User-defined `type function`s. They are not evaluated yet: each application is left unchecked.

use diagnostics::Origin;
use hir::{FunctionId, TypeDefId};
use types::{FunctionDef, Solver, Type, TypeId};

use crate::body::Body;

impl Body<'_> {
    pub fn define_type_function(&mut self, id: TypeDefId, _function: FunctionId) -> TypeId {
        let ident = self.module[id].ident;
        let origin = Some(Origin::Here(ident.range));
        let def = FunctionDef { name: ident.name, program: [].into(), scope: TypeId::NIL, origin };
        self.types.add(Type::FunctionDef(Box::new(def)))
    }
}

pub fn run(_types: Solver<'_>, _def: TypeId, _args: &[TypeId]) -> Result<TypeId, String> {
    Ok(TypeId::ERROR)
}
