//! Types, packs and generics as they are written.

use syntax::{Node, SyntaxKind};

use super::scope::TypeMeaning;
use super::*;

impl<'a> Lowerer<'a> {
    pub(super) fn ty(&mut self, ty: ast::Type<'a>) -> TypeRefId {
        let kind = match ty {
            ast::Type::Missing(_) => TypeRefKind::Missing,
            ast::Type::Literal(it) => match self.literal(it.token()) {
                ExprKind::Bool(value) => TypeRefKind::Bool(value),
                ExprKind::String(bytes) => TypeRefKind::String(bytes),
                _ => TypeRefKind::Nil,
            },
            ast::Type::Named(it) => TypeRefKind::Named(Box::new(self.named_type(it))),
            ast::Type::Typeof(it) => TypeRefKind::Typeof(self.expr(it.expr())),
            ast::Type::Table(it) => TypeRefKind::Table(Box::new(self.members(it.members(), None))),
            ast::Type::Function(it) => self.scoped(it.range().end(), |this| {
                TypeRefKind::Function(Box::new(FunctionRef {
                    attributes: this.attributes(it.node()),
                    generics: this.generics(it.generics()),
                    params: this.list_pack(it.params()),
                    returns: this.pack(it.returns()),
                }))
            }),
            ast::Type::Paren(it) => return self.ty(it.inner()),
            ast::Type::Optional(it) => TypeRefKind::Optional(self.ty(it.inner())),
            ast::Type::Union(it) => TypeRefKind::Union(self.each(it.members(), Self::ty)),
            ast::Type::Intersection(it) => {
                TypeRefKind::Intersection(self.each(it.members(), Self::ty))
            }
        };
        // A leading `|` or `&` before a single type is only layout.
        if let TypeRefKind::Union(members) | TypeRefKind::Intersection(members) = &kind
            && let [only] = **members
        {
            return only;
        }
        self.new_type(kind, ty.range())
    }

    pub(super) fn new_type(&mut self, kind: TypeRefKind, range: TextRange) -> TypeRefId {
        self.module.type_refs.alloc(TypeRef { kind, range })
    }

    fn named_type(&mut self, ty: ast::NamedType<'a>) -> NamedRef {
        let entry = self.scopes.get(ty.first().text());
        let first = Ident { name: entry.name, range: ty.first().range() };
        let (ident, target) = match (ty.qualified(), entry.ty) {
            (Some(name), _) => {
                (self.ident(name), TypeTarget::Qualified { prefix: first, local: entry.value })
            }
            (None, Some(TypeMeaning::Def(def))) => (first, TypeTarget::Def(def)),
            (None, Some(TypeMeaning::Generic(generic))) => (first, TypeTarget::Generic(generic)),
            (None, None) => (first, TypeTarget::Global),
        };
        NamedRef { ident, target, args: ty.args().map(|args| self.type_args(args)) }
    }

    pub(super) fn type_args(&mut self, list: ast::TypeArgList<'a>) -> Box<[TypeArg]> {
        self.each(list.args(), Self::type_arg)
    }

    fn type_arg(&mut self, arg: ast::TypeOrPack<'a>) -> TypeArg {
        match arg {
            ast::TypeOrPack::Type(ty) => TypeArg::Type(self.ty(ty)),
            ast::TypeOrPack::Pack(_) => TypeArg::Pack(self.pack(arg)),
        }
    }

    /// A lone type is a pack of one.
    pub(super) fn pack(&mut self, pack: ast::TypeOrPack<'a>) -> PackRef {
        let (head, tail): (Box<[PackItem]>, _) = match pack {
            ast::TypeOrPack::Type(ty) => {
                (Box::new([PackItem { name: None, ty: self.ty(ty) }]), None)
            }
            ast::TypeOrPack::Pack(ast::Pack::List(list)) => return self.list_pack(list),
            ast::TypeOrPack::Pack(ast::Pack::Variadic(it)) => {
                (Box::default(), Some(PackTail::Variadic(self.ty(it.ty()))))
            }
            ast::TypeOrPack::Pack(ast::Pack::Generic(it)) => {
                let generic = match self.scopes.get(it.name().text()).ty {
                    Some(TypeMeaning::Generic(generic)) => Some(generic),
                    _ => None,
                };
                (Box::default(), Some(PackTail::Generic(self.ident(it.name()), generic)))
            }
        };
        PackRef { head, tail, range: pack.range() }
    }

    fn list_pack(&mut self, list: ast::ListPack<'a>) -> PackRef {
        let items = list.node().children().filter_map(|child| match ast::Binding::cast(child) {
            Some(named) => Some((Some(named.name()), named.ty()?)),
            None => Some((None, ast::Type::cast(child)?)),
        });
        let head = self.each(items, |this, (name, ty)| PackItem {
            name: name.map(|name| this.ident(name)),
            ty: this.ty(ty),
        });
        let tail = list.tail().and_then(|tail| self.pack(ast::TypeOrPack::Pack(tail)).tail);
        PackRef { head, tail, range: list.range() }
    }

    /// The members of a table type, or of the extern type `owner`.
    pub(super) fn members(
        &mut self,
        members: impl Iterator<Item = ast::Member<'a>> + Clone,
        owner: Option<TypeDefId>,
    ) -> TableRef {
        let mut props = Vec::with_capacity(members.clone().count());
        let mut indexer = None;
        for member in members {
            let access = access(member.node());
            match member {
                ast::Member::Property(it) => {
                    let ident = self.property_name(it.key());
                    props.push(PropRef { ident, access, ty: self.ty(it.ty()) });
                }
                ast::Member::Method(it) => {
                    let ident = self.ident(it.name());
                    let ty = self.declared_function(it.node(), it.body(), owner);
                    props.push(PropRef { ident, access, ty });
                }
                ast::Member::Indexer(it) if indexer.is_some() => {
                    self.error(it.range(), "a type cannot have more than one indexer");
                }
                ast::Member::Indexer(it) => {
                    let key = it.has_key().then(|| self.ty(it.key()));
                    indexer = Some(IndexerRef { access, key, value: self.ty(it.value()) });
                }
            }
        }
        TableRef { props: props.into(), indexer }
    }

    fn property_name(&mut self, key: Node<'a>) -> Ident {
        if let Some(name) = ast::Ident::cast(key) {
            return self.ident(name);
        }
        let bytes = self.string(key);
        if bytes.contains(&0) {
            self.error(key.range(), "a property's name cannot contain `\\0`");
        }
        Ident { name: Name::new(&syntax::decode_chunk(&bytes)), range: key.range() }
    }

    /// Binds the generics until the end of the current scope.
    pub(super) fn generics(&mut self, list: Option<ast::GenericList<'a>>) -> Box<[GenericId]> {
        let Some(list) = list else { return Box::default() };
        self.each(list.params(), |this, param| {
            let (ident, is_pack) = (this.ident(param.name()), param.is_pack());
            let default = param.default().map(|default| {
                if is_pack && matches!(default, ast::TypeOrPack::Type(_)) {
                    let message = "the default of a generic pack must be a pack, such as `(T)`";
                    this.error(default.range(), message);
                    return TypeArg::Pack(this.pack(default));
                }
                this.type_arg(default)
            });
            let scope = this.scopes.rest_from(param.range().end());
            let id = this.module.generics.alloc(Generic { ident, is_pack, default, scope });
            this.bind_type(ident.name, TypeMeaning::Generic(id));
            id
        })
    }
}

fn access(member: Node<'_>) -> Access {
    match member.children().next().map(Node::kind) {
        Some(SyntaxKind::ReadKw) => Access::Read,
        Some(SyntaxKind::WriteKw) => Access::Write,
        _ => Access::ReadWrite,
    }
}
