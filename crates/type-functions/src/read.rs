//! From a checker's type to a node's shape, one level at a time.

use hir::Name;
use types::{Kinds, Type, TypeId};

use crate::Result;
use crate::graph::*;

fn text(name: Name) -> Text {
    syntax::encode(&name).as_ref().into()
}

impl Graph<'_> {
    pub fn read(&mut self, Source { ty, family }: Source) -> Result<Shape> {
        let types = self.types;
        let ty = types.resolve(ty);
        if let Some(&(tag, ty)) = SIMPLE_TYPES.iter().find(|simple| simple.1 == ty) {
            return Ok(Shape::Simple(tag, ty));
        }
        Ok(match types.store.get(ty) {
            Type::Primitive(Kinds::TRUE) => Shape::Bool(true),
            Type::Primitive(Kinds::FALSE) => Shape::Bool(false),
            &Type::String(name) => Shape::String(text(name)),
            &Type::Negation(inner) => Shape::Negation(self.import_into(family, inner)?),
            Type::Union(parts) => Shape::Union(self.read_all(family, parts)?),
            Type::Intersection(parts) => Shape::Intersection(self.read_all(family, parts)?),
            Type::Table(_) | Type::Open(_) | Type::Primitive(Kinds::TABLE) => {
                Shape::Table(self.read_table(family, ty)?)
            }
            &Type::Shape(def) => {
                Shape::Table(self.read_table(family, types.record_def(def).shape)?)
            }
            &Type::WithMetatable { table, metatable } => Shape::Table(Table {
                metatable: Some(self.import_into(family, metatable)?),
                ..self.read_table(family, table)?
            }),
            Type::Function(function) => Shape::Function(Function {
                generics: self.read_all(family, &function.generics)?,
                params: self.read_pack(family, &function.params)?,
                returns: self.read_pack(family, &function.returns)?,
            }),
            Type::Primitive(Kinds::FUNCTION) => {
                let any = self.read_pack(family, &types::Pack::tail(TypeId::ANY_TAIL))?;
                Shape::Function(Function { generics: vec![], params: any.clone(), returns: any })
            }
            &Type::Generic(types::Generic { name, is_pack, is_inferred, .. }) => {
                Shape::Generic(Generic { name: text(name), is_pack, is_inferred })
            }
            Type::Extern(_) | Type::Record { .. } | Type::Primitive(_) => Shape::Extern(ty),
            // An error, or something that inference has not decided.
            _ => Shape::Simple("any", types::Gap::TypeFunction.ty()),
        })
    }

    fn read_all(&mut self, family: u32, parts: &[TypeId]) -> Result<Vec<NodeId>> {
        parts.iter().map(|&part| self.import_into(family, part)).collect()
    }

    fn read_optional(&mut self, family: u32, ty: Option<TypeId>) -> Result<Option<NodeId>> {
        ty.map(|ty| self.import_into(family, ty)).transpose()
    }

    fn read_pack(&mut self, family: u32, pack: &types::Pack) -> Result<Pack> {
        let pack = self.types.flatten(pack);
        let tail = self.types.variadic_element(pack.tail).or(pack.tail);
        Ok(Pack {
            head: self.read_all(family, &pack.head)?,
            tail: self.read_optional(family, tail)?,
        })
    }

    /// The table under a metatable may be an intersection, whose members are merged.
    fn read_table(&mut self, family: u32, ty: TypeId) -> Result<Table> {
        let types = self.types;
        let mut table = Table::default();
        for part in types.conjuncts(types.without_metatable(ty)) {
            if let Some(view) = types.table_view(types.resolve(types.without_metatable(part))) {
                self.read_members(family, &view, &mut table)?;
            }
        }
        Ok(table)
    }

    fn read_members(&mut self, family: u32, from: &types::Table, into: &mut Table) -> Result<()> {
        for prop in from.props.iter() {
            let read = self.read_optional(family, prop.read)?;
            let write = self.read_optional(family, prop.write)?;
            into.props.insert(text(prop.name), Prop { read, write });
        }
        if let Some(types::Indexer { key, value, is_read_only }) = from.indexer {
            let (key, value) = (self.import_into(family, key)?, self.import_into(family, value)?);
            into.indexer = Some(Indexer { key, value, is_read_only });
        }
        Ok(())
    }

    /// An extern type's own members, with its metamethods as the metatable; or a record's fields,
    /// with its methods as the metatable.
    pub fn read_extern(&mut self, ty: TypeId) -> Result<Table> {
        let (types, family) = (self.types, self.new_family());
        let mut table = Table::default();
        if let Some(fields) = types.record_fields(ty) {
            self.read_members(family, &fields, &mut table)?;
            table.metatable = self.read_optional(family, types.metatable(ty))?;
        } else if let Some(members) = types.extern_members(ty) {
            self.read_members(family, &members, &mut table)?;
            let (metamethods, props): (Props, _) =
                table.props.into_iter().partition(|(name, _)| name.starts_with(b"__"));
            table.props = props;
            if !metamethods.is_empty() {
                let metatable = Table { props: metamethods, ..Table::default() };
                table.metatable = Some(self.add(Shape::Table(metatable))?);
            }
        }
        Ok(table)
    }
}
