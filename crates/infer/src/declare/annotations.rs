//! From an annotation to a type. Nothing here expands an alias, so any of them may be unfinished.

use diagnostics::{Diagnostic, Origin};
use hir::{
    Access, Attribute, ExprKind, FunctionRef, GenericId, Module, PackRef, PackTail, TableRef,
    TypeArg, TypeRefId, TypeRefKind, name,
};
use types::{Deprecation, Function, Generic, Indexer, Pack, Prop, Table, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::context::Role;
use crate::outline::{key_of, name_of};

impl Body<'_> {
    pub fn annotation(&mut self, id: TypeRefId) -> TypeId {
        if let Some(known) = self.cx.annotations.get(id) {
            return known;
        }
        let types = self.types;
        let ty = match &self.module[id].kind {
            TypeRefKind::Missing => TypeId::ERROR,
            TypeRefKind::Nil => TypeId::NIL,
            TypeRefKind::Bool(value) => TypeId::boolean(*value),
            TypeRefKind::String(text) => types.singleton(name_of(text)),
            TypeRefKind::Named(named) => self.named_type(named, self.module[id].range),
            &TypeRefKind::Typeof(expr) => {
                // It is read as if it stood here, but never runs.
                let mut aside = Body::new(self.cx, self.function, self.flow.clone());
                (aside.varargs, aside.statement_start) =
                    (self.varargs.clone(), self.statement_start);
                let ty = aside.infer(expr, None);
                self.pending.append(&mut aside.pending);
                self.tables.append(&mut aside.tables);
                self.cx.diagnostics.borrow_mut().append(&mut aside.diagnostics);
                types.widen(ty)
            }
            TypeRefKind::Table(table) => types.table(self.table_type(table, false)),
            TypeRefKind::Function(function) => types.function(self.function_type(function)),
            &TypeRefKind::Optional(inner) => {
                types.written_union(&[self.annotation(inner), TypeId::NIL])
            }
            TypeRefKind::Union(parts) => types.written_union(
                &parts.iter().map(|&part| self.annotation(part)).collect::<Vec<_>>(),
            ),
            TypeRefKind::Intersection(parts) => types
                .intersection(parts.iter().map(|&part| self.annotation(part)).collect::<Vec<_>>()),
        };
        self.cx.annotations.set(id, ty);
        ty
    }

    /// In an extern type, a repeated name adds an overload.
    pub fn table_type(&mut self, written: &TableRef, is_extern: bool) -> Table {
        let mut table = Table::default();
        for prop in &written.props {
            let ty = self.annotation(prop.ty);
            let (read, write) = (
                (prop.access != Access::Write).then_some(ty),
                (prop.access != Access::Read).then_some(ty),
            );
            let mut new = Prop {
                name: prop.ident.name,
                read,
                write,
                origin: Some(Origin::Here(prop.ident.range)),
            };
            match table.props.get(new.name) {
                Some(old) if is_extern && new.read == new.write => {
                    new = Prop::new(new.name, self.types.intersection([old.ty(), ty]), old.origin)
                }
                Some(old) => (new.read, new.write) = (read.or(old.read), write.or(old.write)),
                None => {}
            }
            table.props.insert(new);
        }
        if let Some(indexer) = written.indexer {
            let key = indexer.key.map_or(TypeId::NUMBER, |key| self.annotation(key));
            table.indexer = Some(Indexer {
                key,
                value: self.annotation(indexer.value),
                is_read_only: indexer.access == Access::Read,
            });
            if indexer.access == Access::Write {
                self.report_declaration(Diagnostic::new(
                    &codes::WRITE_ONLY,
                    self.module[indexer.value].range,
                    "an indexer cannot be write-only",
                ));
            }
        }
        table
    }

    pub fn function_type(&mut self, function: &FunctionRef) -> Function {
        Function {
            generics: self.generics(&function.generics).into(),
            params: self.pack(&function.params),
            param_names: function
                .params
                .head
                .iter()
                .map(|param| param.name.map(|it| it.name))
                .collect(),
            returns: self.pack(&function.returns),
            deprecation: deprecation(self.module, &function.attributes),
            is_native: self.cx.role == Role::StandardLibrary,
            ..Function::default()
        }
    }

    pub fn pack(&mut self, pack: &PackRef) -> Pack {
        Pack {
            head: pack.head.iter().map(|item| self.annotation(item.ty)).collect(),
            tail: pack.tail.map(|tail| self.pack_tail(tail)),
        }
    }

    pub fn pack_tail(&mut self, tail: PackTail) -> TypeId {
        let types = self.types;
        let (ident, message) = match tail {
            PackTail::Variadic(element) => return types.variadic(self.annotation(element)),
            PackTail::Generic(_, Some(generic)) if self.module[generic].is_pack => {
                return self.generic(generic);
            }
            PackTail::Generic(ident, Some(_)) => (
                ident,
                format!(
                    "`{0}` is a type, not a pack: write `...{0}` for any number of them",
                    ident.name
                ),
            ),
            PackTail::Generic(ident, None) => {
                (ident, format!("unknown type pack `{}...`", ident.name))
            }
        };
        self.report_declaration(Diagnostic::new(&codes::UNKNOWN_TYPE, ident.range, message));
        TypeId::ERROR_TAIL
    }

    /// `(A)` is a type or a pack, as its place needs.
    pub fn type_argument(&mut self, arg: &TypeArg, is_pack: bool) -> TypeId {
        let types = self.types;
        match arg {
            TypeArg::Type(ty) if is_pack => types.pack_type(Pack::one(self.annotation(*ty))),
            TypeArg::Type(ty) => self.annotation(*ty),
            TypeArg::Pack(pack) if !is_pack && pack.head.len() == 1 && pack.tail.is_none() => {
                self.annotation(pack.head[0].ty)
            }
            TypeArg::Pack(pack) => types.pack_type(self.pack(pack)),
        }
    }

    pub fn generic(&mut self, id: GenericId) -> TypeId {
        self.cx.generics.get(id).unwrap_or_else(|| {
            let declared = &self.module[id];
            let generic = Generic {
                name: declared.ident.name,
                is_pack: declared.is_pack,
                is_inferred: false,
                born: self.types.clock(),
            };
            let ty = self.types.add(Type::Generic(generic));
            self.cx.generics.set(id, ty);
            ty
        })
    }

    pub fn generics(&mut self, ids: &[GenericId]) -> Vec<TypeId> {
        for (position, &id) in ids.iter().enumerate() {
            let ident = self.module[id].ident;
            if ids[..position].iter().any(|&earlier| self.module[earlier].ident.name == ident.name)
            {
                self.report_declaration(Diagnostic::new(
                    &codes::DUPLICATE_DEFINITION,
                    ident.range,
                    format!("type parameter `{}` is declared twice", ident.name),
                ));
            }
        }
        ids.iter().map(|&id| self.generic(id)).collect()
    }
}

/// What a `@deprecated` among the attributes says.
pub fn deprecation(module: &Module, attributes: &[Attribute]) -> Option<Box<Deprecation>> {
    let attribute = attributes.iter().find(|it| it.ident.name == name!("deprecated"))?;
    let text = |name| {
        let ExprKind::Table(items) = &module[*attribute.args.first()?].kind else { return None };
        let item =
            items.iter().find(|item| key_of(module, item).is_some_and(|key| key.name == name))?;
        let ExprKind::String(text) = &module[item.value].kind else { return None };
        Some(name_of(text))
    };
    Some(Box::new(Deprecation { replacement: text(name!("use")), reason: text(name!("reason")) }))
}
