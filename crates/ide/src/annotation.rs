//! Types as source code that means the same at a given place: `Shapes.Circle` where a message would
//! say `Circle`. What cannot be written there has no annotation.

use hir::{Name, TextSize};
use types::{Function, Kinds, Pack, Table, Type, TypeId};

use crate::render::angled;
use crate::semantics::Semantics;
use crate::text::{key, quoted};

/// A longer annotation is better written as an alias. This also ends recursive types.
const MOST_PARTS: u32 = 48;

impl Semantics<'_> {
    pub fn annotation(&self, ty: TypeId, offset: TextSize) -> Option<String> {
        Writer { sema: self, offset, parts_left: MOST_PARTS, generics: Vec::new() }.ty(ty)
    }

    /// As it follows a function's parameters.
    pub fn result_annotation(&self, results: &Pack, offset: TextSize) -> Option<String> {
        Writer { sema: self, offset, parts_left: MOST_PARTS, generics: Vec::new() }.results(results)
    }

    /// An expression for the shape of the record that `def` defines.
    pub fn shape_path(&self, def: TypeId, offset: TextSize) -> Option<String> {
        let types = self.types();
        let is_shape = |ty| *types.structure(ty) == Type::Shape(def);
        let locals = self.locals_at(offset).into_iter();
        let locals: Vec<_> = locals
            .filter_map(|it| Some((self.module[it].ident.name, self.inference.local(it)?)))
            .collect();
        locals.iter().find(|it| is_shape(it.1)).map(|it| it.0.to_string()).or_else(|| {
            locals.iter().find_map(|&(local, ty)| {
                let props = types.all_props(ty);
                let found = props
                    .iter()
                    .find(|it| syntax::is_name(&it.name) && it.read.is_some_and(is_shape))?;
                Some(format!("{local}.{}", found.name))
            })
        })
    }

    /// The type that is declared under the name of an instance's class, here or in a required module.
    fn alias_of_class(&self, instance: TypeId, offset: TextSize) -> Option<String> {
        let (types, name) = (self.types(), self.types().class_name(instance)?);
        let own =
            self.type_defs_at(offset).into_iter().filter_map(|it| self.inference.definition(it));
        let modules = self.locals_at(offset).into_iter().filter_map(|it| self.interface_behind(it));
        let is_it = |&def: &TypeId| matches!(types.get(def), Type::AliasDef(it) if it.name == name && it.params.is_empty() && types.is_subtype(instance, it.body));
        let def = own.chain(modules.filter_map(|it| it.type_named(name))).find(is_it)?;
        self.type_path(name, def, offset)
    }

    fn type_path(&self, name: Name, def: TypeId, offset: TextSize) -> Option<String> {
        let own =
            self.type_defs_at(offset).into_iter().find(|&it| self.module[it].ident.name == name);
        let visible = match own {
            Some(own) => self.inference.definition(own),
            None => self.environment.type_named(name),
        };
        if visible == Some(def) {
            return Some(name.to_string());
        }
        let exports = |&local: &_| {
            self.interface_behind(local).is_some_and(|it| it.type_named(name) == Some(def))
        };
        let module = self.locals_at(offset).into_iter().find(exports)?;
        Some(format!("{}.{name}", self.module[module].ident.name))
    }
}

struct Writer<'a> {
    sema: &'a Semantics<'a>,
    offset: TextSize,
    parts_left: u32,
    /// Those of the function types being written.
    generics: Vec<TypeId>,
}

impl Writer<'_> {
    fn ty(&mut self, ty: TypeId) -> Option<String> {
        let (sema, types) = (self.sema, self.sema.types());
        self.parts_left = self.parts_left.checked_sub(1)?;
        let ty = types.widen(types.settle(ty));
        Some(match types.get(ty) {
            Type::Primitive(Kinds::TABLE | Kinds::FUNCTION | Kinds::USERDATA) => return None,
            Type::Any | Type::Unknown | Type::Never | Type::Primitive(_) => types.display(ty),
            Type::String(text) => quoted(text),
            Type::Var(_) => self.ty(types.estimate(ty)?)?,
            Type::Apply { .. } => self.ty(types.unfold(ty)?)?,
            Type::Union(parts) => self.union(parts)?,
            Type::Intersection(parts) => self.each(parts, Self::operand)?.join(" & "),
            Type::Table(_) | Type::Open(_) => self.table(&*types.table_view(ty)?)?,
            Type::Function(function) => self.function(function)?,
            Type::Variadic(element) => format!("...{}", self.operand(*element)?),
            Type::Pack(pack) => format!("({})", self.pack(pack, &[])?),
            Type::Generic(generic) if !generic.is_inferred => {
                let mut declared = sema.module.generics.values();
                let is_visible = self.generics.contains(&ty)
                    || declared
                        .any(|it| it.ident.name == generic.name && it.scope.contains(self.offset));
                is_visible.then(|| types.display(ty))?
            }
            Type::Extern(def) if def.name.contains("Enum.") => def.name.to_string(),
            Type::Extern(def) => match sema.type_path(def.name, ty, self.offset) {
                Some(path) => path,
                None => self.ty(def.parent?)?,
            },
            Type::Alias { def, args } => match self.named(types.alias_def(*def).name, *def, args) {
                Some(path) => path,
                None => self.ty(types.unfold(ty)?)?,
            },
            Type::Record { def, args } => self.named(types.record_def(*def).name, *def, args)?,
            Type::WithMetatable { .. } => sema.alias_of_class(ty, self.offset)?,
            Type::Shape(def) => format!("typeof({})", sema.shape_path(*def, self.offset)?),
            _ => return None,
        })
    }

    fn each(
        &mut self,
        parts: &[TypeId],
        write: fn(&mut Self, TypeId) -> Option<String>,
    ) -> Option<Vec<String>> {
        parts.iter().map(|&part| write(self, part)).collect()
    }

    fn named(&mut self, name: Name, def: TypeId, args: &[TypeId]) -> Option<String> {
        let path = self.sema.type_path(name, def, self.offset)?;
        Some(path + &angled(self.each(args, Self::ty)?.into_iter()))
    }

    /// A type that stands beside an operator.
    fn operand(&mut self, ty: TypeId) -> Option<String> {
        let text = self.ty(ty)?;
        let types = self.sema.types();
        let is_compound = matches!(
            types.structure(ty),
            Type::Union(_) | Type::Intersection(_) | Type::Function(_)
        );
        Some(if is_compound && text.contains([' ', '?']) { format!("({text})") } else { text })
    }

    fn union(&mut self, parts: &[TypeId]) -> Option<String> {
        let types = self.sema.types();
        let present: Vec<_> =
            parts.iter().copied().filter(|&it| types.follow(it) != TypeId::NIL).collect();
        let text = self.each(&present, Self::operand)?.join(" | ");
        Some(match present.len() {
            count if count == parts.len() => text,
            0 => "nil".to_owned(),
            1 => format!("{text}?"),
            _ => format!("({text})?"),
        })
    }

    fn table(&mut self, table: &Table) -> Option<String> {
        let mut items = Vec::new();
        if let Some(indexer) = table.indexer {
            let (key, value) = (self.ty(indexer.key)?, self.ty(indexer.value)?);
            let access = if indexer.is_read_only { "read " } else { "" };
            let is_list = key == "number" && table.props.is_empty();
            items.push(if is_list {
                format!("{access}{value}")
            } else {
                format!("{access}[{key}]: {value}")
            });
        }
        for prop in table.props.iter() {
            let access = if prop.write.is_none() { "read " } else { "" };
            items.push(format!("{access}{}: {}", key(&prop.name), self.ty(prop.read?)?));
        }
        Some(if items.is_empty() { "{}".to_owned() } else { format!("{{ {} }}", items.join(", ")) })
    }

    fn function(&mut self, function: &Function) -> Option<String> {
        self.generics.extend(&function.generics);
        let generics = angled(self.each(&function.generics, Self::ty)?.into_iter());
        let params = self.pack(&function.params, &function.param_names)?;
        Some(format!("{generics}({params}) -> {}", self.results(&function.returns)?))
    }

    fn results(&mut self, pack: &Pack) -> Option<String> {
        let text = self.pack(pack, &[])?;
        let is_single = self.sema.types().flatten(pack).parts().count() == 1;
        Some(if is_single { text } else { format!("({text})") })
    }

    fn pack(&mut self, pack: &Pack, names: &[Option<Name>]) -> Option<String> {
        let pack = self.sema.types().flatten(pack);
        let mut items = self.each(&pack.head, Self::ty)?;
        for (item, name) in items.iter_mut().zip(names) {
            if let Some(name) = name {
                *item = format!("{name}: {item}");
            }
        }
        if let Some(tail) = pack.tail {
            items.push(self.ty(tail)?);
        }
        Some(items.join(", "))
    }
}
