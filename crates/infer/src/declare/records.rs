//! What a record's declaration takes from the scope around it: defaults, and generics.

use hir::{ExprId, TypeDef, TypeDefId, TypeDefKind};
use types::{TypeId, TypeParam};

use crate::body::Body;
use crate::context::Context;

impl Context<'_> {
    /// Checks a default against the field's type, or else gives the type that it implies.
    pub(super) fn infer_default(
        &self,
        id: TypeDefId,
        value: ExprId,
        declared: Option<TypeId>,
    ) -> TypeId {
        let function = self.outline().function_around(self.module, value);
        let flow = self.definition_flows.borrow().get(&id).cloned().unwrap_or_default();
        let mut body = Body::new(self, function, flow);
        // It runs at each construction, whatever has been assigned since.
        body.forget_locals(|local| !self.module[local].writes.is_empty());
        let ty = match declared {
            Some(declared) => {
                body.check(value, declared);
                declared
            }
            None => self.types().widen(body.infer(value, None)),
        };
        body.finish_pending();
        body.seal_tables();
        self.diagnostics.borrow_mut().append(&mut body.diagnostics);
        ty
    }
}

impl Body<'_> {
    /// `fields` is the table type of the definition's contents.
    pub(super) fn check_defaults(&mut self, id: TypeDefId, fields: TypeId) {
        let TypeDefKind::Record(record) = &self.module[id].kind else { return };
        let Some(fields) = self.types.table_view(self.types.resolve(fields)) else { return };
        for field in record.fields.iter().filter(|field| field.ty.is_some()) {
            if let Some(default) = field.default {
                self.cx.infer_default(
                    id,
                    default,
                    fields.props.get(field.ident.name).map(|it| it.ty()),
                );
            }
        }
    }

    /// A record in a generic function is generic in the same way, so that the function's results
    /// say what each call made of it.
    pub(super) fn captured_params(&mut self, def: &TypeDef) -> Vec<TypeParam> {
        let module = self.module;
        if !matches!(def.kind, TypeDefKind::Record(_))
            || def.scope == module[module.root].body.range
        {
            return Vec::new();
        }
        let around = module.functions.values().filter(|it| it.body.range.contains_range(def.scope));
        let generics = around.flat_map(|function| function.generics.iter().copied());
        generics.map(|it| TypeParam { generic: self.generic(it), default: None }).collect()
    }
}
