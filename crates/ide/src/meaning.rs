//! What an occurrence of a name stands for: its declarations, its type and its kind.

use diagnostics::Origin;
use hir::*;
use types::{Kinds, Member, Type, TypeId};

use crate::Kind;
use crate::occurrence::{Occurrence, Role, Site, occurrence_at, occurrences};
use crate::semantics::{Place, Semantics};

impl Semantics<'_> {
    pub fn occurrences(&self) -> Vec<Occurrence> {
        occurrences(&self.module, self.text)
    }

    pub fn occurrence_at(&self, offset: TextSize) -> Option<Occurrence> {
        occurrence_at(&self.occurrences(), offset)
    }

    /// The types that it is a member of.
    pub fn holders_at(&self, site: Site) -> Vec<TypeId> {
        match site {
            Site::Field { base, .. } | Site::Method { base, .. } => self.holders_of(base),
            Site::Key { owner, .. } => self.key_holders(owner),
            Site::PatternField(pattern) => self.pattern_holders(pattern),
            Site::RecordField(def) | Site::ClassMethod(def) => {
                Vec::from_iter(self.inference.definition(def).map(|def| self.own_instance(def)))
            }
            _ => Vec::new(),
        }
    }

    pub fn members_at(&self, at: &Occurrence) -> Vec<Member> {
        let found = self.find_members(&self.holders_at(at.site), at.name);
        match at.site {
            Site::Field { base, .. } | Site::Method { base, .. }
                if found.iter().all(|it| it.origin.is_none())
                    && let Some(declared) = self.function_declared_on(base, at.name) =>
            {
                vec![declared]
            }
            _ => found,
        }
    }

    /// A member of a union has one for each alternative.
    pub fn origins(&self, at: &Occurrence) -> Vec<Origin> {
        let module = &*self.module;
        let here = |range| vec![Origin::Here(range)];
        match at.site {
            Site::Local(local, _) => here(module[local].ident.range),
            Site::TypeDef(def) => here(module[def].ident.range),
            Site::Generic(generic) => here(module[generic].ident.range),
            Site::Global(_) => Vec::from_iter(self.global_origin(at.name)),
            Site::ForeignType(_) => {
                Vec::from_iter(self.type_at(at).and_then(|it| self.definition_origin(it)))
            }
            _ if at.role == Role::Declaration => here(at.written),
            _ => {
                let declared: Vec<_> =
                    self.members_at(at).iter().filter_map(|it| it.origin).collect();
                // A key that nothing asked for declares itself.
                let is_own = declared.is_empty() && matches!(at.site, Site::Key { .. });
                if is_own { here(at.written) } else { declared }
            }
        }
    }

    pub fn places(&self, at: &Occurrence) -> Vec<Place> {
        let mut places = Vec::new();
        for place in self.origins(at).into_iter().filter_map(|it| self.place(it)) {
            if !places.contains(&place) {
                places.push(place);
            }
        }
        if places.is_empty() {
            places.extend(self.service_member(at));
        }
        places
    }

    pub fn global_origin(&self, name: Name) -> Option<Origin> {
        let declared = self.environment.global(name).and_then(|it| it.origin);
        declared.or_else(|| {
            let mut writes = self.module.global_writes.iter().map(|&it| &self.module[it]);
            writes.find(|it| it.kind == ExprKind::Global(name)).map(|it| Origin::Here(it.range))
        })
    }

    /// Where a named type, or its definition, is declared.
    pub fn definition_origin(&self, ty: TypeId) -> Option<Origin> {
        let types = self.types();
        match types.get(types.settle(ty)) {
            Type::Alias { def, .. } | Type::Record { def, .. } | Type::Shape(def) => {
                self.definition_origin(*def)
            }
            Type::AliasDef(def) => def.origin,
            Type::RecordDef(def) => def.origin,
            Type::FunctionDef(def) => def.origin,
            Type::Extern(_) => match types.get(types.class_of(ty)) {
                Type::Extern(class) => class.origin,
                _ => None,
            },
            _ => None,
        }
    }

    /// For the name of a type, its definition.
    pub fn type_at(&self, at: &Occurrence) -> Option<TypeId> {
        let declared = || {
            let members = self.members_at(at);
            let found: Vec<_> = members.iter().filter_map(|it| it.read.or(it.write)).collect();
            (!found.is_empty()).then(|| self.types().union(found))
        };
        // Where the checker left `self` open, it knows less than the declaration does.
        let informative =
            |ty: Option<TypeId>| ty.filter(|&it| !self.is_vague(it)).or_else(declared).or(ty);
        match at.site {
            Site::Local(local, expr) => {
                expr.and_then(|it| self.type_of(it)).or(self.type_of_local(local))
            }
            Site::Global(expr) => self.type_of(expr),
            Site::Field { expr, .. } => informative(self.type_of(expr)),
            Site::Method { call, .. } => declared().or(self.inference.callee(call)),
            Site::Key { value, .. } => declared().or(self.type_of(value)),
            Site::PatternField(_) | Site::RecordField(_) | Site::ClassMethod(_) => declared(),
            Site::Property(ty) | Site::Declared(ty) => self.inference.annotation(ty),
            Site::TypeDef(def) => self.inference.definition(def),
            Site::Generic(_) => None,
            Site::ForeignType(id) => match &self.module[id].kind {
                TypeRefKind::Named(named) => match named.target {
                    TypeTarget::Qualified { local: None, .. } => self.inference.annotation(id),
                    TypeTarget::Qualified { local: Some(local), .. } => {
                        self.interface_behind(local)?.type_named(at.name)
                    }
                    _ => self.environment.type_named(at.name),
                },
                _ => None,
            },
        }
    }

    pub fn kind_at(&self, at: &Occurrence) -> Kind {
        let ty = self.type_at(at);
        match at.site {
            Site::Local(local, _) => self.local_kind(local),
            Site::Global(_) | Site::Declared(_) => self.value_kind(ty, Kind::Variable),
            Site::Method { .. } | Site::ClassMethod(_) => Kind::Method,
            Site::Generic(_) => Kind::TypeParameter,
            Site::TypeDef(_) | Site::ForeignType(_) => self.value_kind(ty, Kind::Type),
            _ if self.follows_colon(at) => Kind::Method,
            _ => self.value_kind(ty, Kind::Field),
        }
    }

    /// Whether it is the `m` of `o:m()` or of `function T:m()`.
    pub fn follows_colon(&self, at: &Occurrence) -> bool {
        matches!(at.site, Site::Field { .. } | Site::Method { .. })
            && self.text[..at.written.start().into()].trim_end().ends_with(':')
    }

    pub fn local_kind(&self, local: LocalId) -> Kind {
        match self.module[local].kind {
            LocalKind::Parameter | LocalKind::ImplicitSelf => Kind::Parameter,
            _ => {
                let plain =
                    if self.required_by(local).is_some() { Kind::Module } else { Kind::Variable };
                self.value_kind(self.type_of_local(local), plain)
            }
        }
    }

    /// `plain`, unless the type says more.
    pub fn value_kind(&self, ty: Option<TypeId>, plain: Kind) -> Kind {
        let (types, Some(ty)) = (self.types(), ty) else { return plain };
        let of_form = |form| if form == RecordForm::Class { Kind::Class } else { Kind::Record };
        match types.structure(ty) {
            Type::Shape(def) => of_form(types.record_def(*def).form),
            Type::RecordDef(def) => of_form(def.form),
            Type::Extern(_) if plain == Kind::Type => Kind::Class,
            Type::AliasDef(_) | Type::FunctionDef(_) => plain,
            _ if types.kinds(ty) == Kinds::FUNCTION => Kind::Function,
            _ => plain,
        }
    }

    pub fn is_deprecated(&self, ty: TypeId) -> bool {
        matches!(self.types().structure(ty), Type::Function(it) if it.deprecation.is_some())
    }
}
