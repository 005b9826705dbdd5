//! Named types, and their arguments.

use diagnostics::Diagnostic;
use hir::{ExprKind, Ident, LocalId, Name, NamedRef, TextRange, TypeArg, TypeTarget};
use types::{BuiltinFunction, Operator, Pack, Type, TypeFunction, TypeId, TypeParam};

use crate::body::Body;
use crate::context::{Context, Role};
use crate::report::{counted, suggest};
use crate::{Import, codes};

/// The type names that need no declaration.
pub const BUILTIN_TYPES: [(&str, TypeId); 12] = [
    ("any", TypeId::ANY),
    ("unknown", TypeId::UNKNOWN),
    ("never", TypeId::NEVER),
    ("boolean", TypeId::BOOLEAN),
    ("number", TypeId::NUMBER),
    ("integer", TypeId::INTEGER),
    ("string", TypeId::STRING),
    ("thread", TypeId::THREAD),
    ("buffer", TypeId::BUFFER),
    ("record", TypeId::RECORD),
    ("object", TypeId::OBJECT),
    ("class", TypeId::CLASS),
];

impl<'a> Context<'a> {
    /// What the `M` of `M.Name` was required from.
    pub fn import_behind(&self, local: Option<LocalId>) -> Option<&'a Import> {
        // A variable that shadows the module's does not hide its types.
        std::iter::successors(local, |&it| self.module[it].shadows)
            .find_map(|it| self.import_in(it))
    }

    fn import_in(&self, local: LocalId) -> Option<&'a Import> {
        let mut value = self.module[local].initializer?;
        loop {
            match self.module[value].kind {
                ExprKind::Paren(inner) | ExprKind::Cast { value: inner, .. } => value = inner,
                ExprKind::Call(_) => return self.import(value),
                _ => return None,
            }
        }
    }
}

impl Body<'_> {
    pub fn named_type(&mut self, named: &NamedRef, range: TextRange) -> TypeId {
        let args = named.args.as_deref();
        let name = named.ident.name;
        let def = match named.target {
            _ if let Some(ty) = self.sandbox_type(named) => Some(ty),
            TypeTarget::Def(def) => Some(self.definition(def)),
            TypeTarget::Generic(generic) if self.module[generic].is_pack => {
                self.report_declaration(Diagnostic::new(
                    &codes::UNKNOWN_TYPE,
                    range,
                    format!("`{name}` is a pack, not a type: write `{name}...`"),
                ));
                None
            }
            TypeTarget::Generic(generic) => Some(self.generic(generic)),
            TypeTarget::Qualified { prefix, local } => {
                self.imported_definition(prefix, local, named.ident, range)
            }
            TypeTarget::Global => {
                match (self.global_definition(name), BuiltinFunction::named(&name)) {
                    (None, Some(function)) => {
                        return self.apply_function(
                            TypeFunction::Builtin(function),
                            args.unwrap_or_default(),
                            range,
                        );
                    }
                    (None, None) => self.report_unknown_type(named.ident),
                    (def, _) => def,
                }
            }
        };
        match def.map(|def| (def, self.types.store.get(def))) {
            Some((def, Type::AliasDef(alias))) => {
                let Some(args) = self.bind_arguments(name, &alias.params, args, range) else {
                    return TypeId::ERROR;
                };
                let is_generic = !args.is_empty();
                let ty = self.types.intern(Type::Alias { def, args });
                if is_generic && alias.applies_functions {
                    self.cx.applications.borrow_mut().push((ty, range));
                }
                ty
            }
            Some((def, Type::RecordDef(record))) => {
                match self.bind_arguments(name, record.own_params(), args, range) {
                    Some(own) => {
                        let args = own.into_iter().chain(record.captured_generics()).collect();
                        self.types.intern(Type::Record { def, args })
                    }
                    None => TypeId::ERROR,
                }
            }
            Some((_, Type::FunctionDef(_))) if args.is_none() => {
                let message = format!("`{name}` is a type function: apply it, as in `{name}<>`");
                self.report_declaration(Diagnostic::new(&codes::TYPE_ARGUMENTS, range, message));
                TypeId::ERROR
            }
            Some((def, Type::FunctionDef(_))) => {
                self.apply_function(TypeFunction::User(def), args.unwrap_or_default(), range)
            }
            Some((ty, _)) if !ty.is_unknowable() => {
                self.bind_arguments(name, &[], args, range).map_or(TypeId::ERROR, |_| ty)
            }
            _ => {
                args.into_iter().flatten().for_each(|arg| _ = self.type_argument(arg, false));
                def.unwrap_or(TypeId::ERROR)
            }
        }
    }

    fn global_definition(&self, name: Name) -> Option<TypeId> {
        let builtin = BUILTIN_TYPES.iter().find(|entry| entry.0 == &*name).map(|entry| entry.1);
        // The library's own signatures need to say "any table", which programs cannot.
        let private = || {
            (self.cx.role == Role::StandardLibrary && &*name == "table").then_some(TypeId::TABLE)
        };
        builtin.or_else(|| self.cx.input.environment.type_named(name)).or_else(private)
    }

    fn report_unknown_type(&self, ident: Ident) -> Option<TypeId> {
        let is_visible = |scope: TextRange| scope.contains(ident.range.start());
        let defs = self
            .module
            .type_defs
            .values()
            .filter(|def| is_visible(def.scope))
            .map(|def| def.ident.name);
        let generics =
            self.module.generics.values().filter(|it| is_visible(it.scope)).map(|it| it.ident.name);
        let global = BUILTIN_TYPES
            .iter()
            .map(|entry| Name::new(entry.0))
            .chain(self.cx.input.environment.types().map(|entry| entry.0));
        if !ident.name.is_empty() {
            let diagnostic = Diagnostic::new(
                &codes::UNKNOWN_TYPE,
                ident.range,
                format!("unknown type `{}`", ident.name),
            );
            self.report_declaration(suggest(
                diagnostic,
                ident.name,
                self.candidates_among(|| defs.chain(generics).chain(global)),
            ));
        }
        None
    }

    fn imported_definition(
        &self,
        prefix: Ident,
        local: Option<LocalId>,
        ident: Ident,
        range: TextRange,
    ) -> Option<TypeId> {
        if &*prefix.name == "Enum"
            && let Some(items) = self.cx.input.environment.enum_type(self.types, ident.name)
        {
            return Some(items);
        }
        let unknown = |range, why: &str| {
            Diagnostic::new(
                &codes::UNKNOWN_TYPE,
                range,
                format!("unknown type `{}.{}`: {why}", prefix.name, ident.name),
            )
        };
        let diagnostic = match self.cx.import_behind(local) {
            _ if ident.name.is_empty() => return None,
            Some(Import::Module(interface)) => match interface.type_named(ident.name) {
                Some(def) => return Some(def),
                None => suggest(
                    unknown(ident.range, "the module exports no such type"),
                    ident.name,
                    interface.types.iter().map(|it| it.0),
                ),
            },
            Some(&Import::Peer(peer)) => match self.cx.peer_type(peer, ident.name) {
                Ok(def) => return Some(def),
                Err(known) => suggest(
                    unknown(ident.range, "the module exports no such type"),
                    ident.name,
                    known,
                ),
            },
            Some(Import::Opaque | Import::Beyond) => return Some(types::Gap::Require.ty()),
            Some(Import::Missing) => unknown(range, "its module was not found"),
            None => unknown(range, &format!("`{}` is not a required module", prefix.name)),
        };
        self.report_declaration(diagnostic);
        None
    }

    fn apply_function(
        &mut self,
        function: TypeFunction,
        args: &[TypeArg],
        range: TextRange,
    ) -> TypeId {
        let mut args: Box<[_]> = args.iter().map(|arg| self.type_argument(arg, false)).collect();
        // `mul<T>` is `mul<T, T>`.
        if let (TypeFunction::Builtin(BuiltinFunction::Operator(Operator::Binary(_))), &[only]) =
            (function, &*args)
        {
            args = [only, only].into();
        }
        let has_pack = args.iter().any(|&arg| self.types.is_pack(arg));
        let message = match function {
            _ if has_pack => "a type function takes types, not packs".to_owned(),
            TypeFunction::Builtin(builtin) if args.len() != builtin.arity() => {
                format!(
                    "`{}` takes {}, but is given {}",
                    builtin.name(),
                    counted(builtin.arity(), "type argument"),
                    args.len()
                )
            }
            TypeFunction::User(def) if args.len() != self.types.function_def(def).arity => {
                let def = self.types.function_def(def);
                let wanted = counted(def.arity, "type argument");
                format!("`{}` takes {wanted}, but is given {}", def.name, args.len())
            }
            _ => {
                let ty = self.types.intern(Type::Apply { function, args });
                self.cx.applications.borrow_mut().push((ty, range));
                return ty;
            }
        };
        self.report_declaration(Diagnostic::new(&codes::TYPE_ARGUMENTS, range, message));
        TypeId::ERROR
    }

    pub fn check_applications(&mut self) {
        for (ty, range) in self.cx.applications.take() {
            if let Some(reason) = self.types.first_failure(ty) {
                self.report_declaration(Diagnostic::new(
                    &codes::TYPE_FUNCTION_FAILED,
                    range,
                    reason,
                ));
            }
            self.report_output(ty, range);
        }
    }

    /// One argument for each parameter. Surplus types make up the first pack, and defaults the rest.
    fn bind_arguments(
        &mut self,
        name: Name,
        params: &[TypeParam],
        written: Option<&[TypeArg]>,
        range: TextRange,
    ) -> Option<Box<[TypeId]>> {
        if params.is_empty() && written.is_none() {
            return Some(Box::default());
        }
        let types = self.types;
        let plain_count = params.iter().filter(|param| !types.is_pack(param.generic)).count();
        let (mut plain, mut packs) = (Vec::new(), Vec::new());
        let mut is_ordered = true;
        for arg in written.unwrap_or_default() {
            let is_pack = matches!(arg, TypeArg::Pack(pack) if pack.head.len() != 1 || pack.tail.is_some() || plain.len() >= plain_count && params.len() > plain_count);
            is_ordered &= is_pack || packs.is_empty();
            (if is_pack { &mut packs } else { &mut plain }).push(self.type_argument(arg, is_pack));
        }
        if plain.len() > plain_count && params.len() > plain_count {
            packs.insert(0, types.pack_type(Pack::of(plain.split_off(plain_count))));
        }
        let given = plain.len() + packs.len();
        let (mut plain, mut packs) = (plain.into_iter(), packs.into_iter());
        let mut mapping = Vec::new();
        for (position, param) in params.iter().enumerate() {
            let is_pack = types.is_pack(param.generic);
            let arg = if is_pack { packs.next() } else { plain.next() };
            let default = || param.default.map(|default| types.substitute(default, &mapping));
            let empty = || {
                (is_pack
                    && written.is_some()
                    && position == plain_count
                    && params.len() == plain_count + 1)
                    .then(|| types.pack_type(Pack::default()))
            };
            mapping.extend(arg.or_else(default).or_else(empty).map(|arg| (param.generic, arg)));
        }
        if is_ordered && mapping.len() == params.len() && plain.len() + packs.len() == 0 {
            return Some(mapping.into_iter().map(|pair| pair.1).collect());
        }
        let shown: Vec<_> = params.iter().map(|param| types.display(param.generic)).collect();
        let message = match params {
            [] => format!("`{name}` takes no type arguments"),
            _ if !is_ordered || given == params.len() => format!(
                "the arguments do not match `{name}<{}>`: types come first, then packs",
                shown.join(", ")
            ),
            _ => format!(
                "`{name}<{}>` is given {}",
                shown.join(", "),
                counted(given, "type argument")
            ),
        };
        self.report_declaration(Diagnostic::new(&codes::TYPE_ARGUMENTS, range, message));
        None
    }
}
