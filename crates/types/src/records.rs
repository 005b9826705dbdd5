//! The fields of a record as its constructor takes them, and as a test of its shape shows them.

use hir::name;

use crate::*;

impl RecordDef {
    /// The parameters that are written with its name.
    pub fn own_params(&self) -> &[TypeParam] {
        &self.params[..self.params.len() - self.captured]
    }

    /// The generics of the functions around it, which a call of those decides.
    pub fn captured_generics(&self) -> impl Iterator<Item = TypeId> {
        self.params[self.own_params().len()..].iter().map(|param| param.generic)
    }
}

impl Solver<'_> {
    /// A field with a default may be given `nil`.
    pub fn constructor_fields(&self, instance: TypeId) -> Vec<Prop> {
        let Type::Record { def, .. } = self.structure(instance) else { return Vec::new() };
        let accepted = |field: &Prop| match self.record_def(*def).defaults.contains(&field.name) {
            true => Prop::new(field.name, self.union([field.ty(), TypeId::NIL]), field.origin),
            false => *field,
        };
        self.record_fields(instance).iter().flat_map(|it| it.props.iter()).map(accepted).collect()
    }

    /// A type argument that nothing tells. It is `unknown`, but unlike that admits no writes.
    fn untold(&self) -> TypeId {
        let def = self.intern(Type::AliasDef(Box::new(AliasDef {
            name: name!("unknown"),
            module_name: name!(""),
            params: Box::default(),
            body: TypeId::UNKNOWN,
            is_nested: false,
            is_recursive: false,
            applies_functions: false,
            origin: None,
        })));
        self.intern(Type::Alias { def, args: Box::default() })
    }

    fn is_untold(&self, arg: TypeId) -> bool {
        matches!(self.get(arg), Type::Alias { def, .. } if self.alias_def(*def).name == name!("unknown"))
    }

    /// What passing a test of its shape shows of a value whose type says nothing.
    pub(crate) fn with_untold_arguments(&self, test: TypeId) -> TypeId {
        match self.get(test) {
            Type::Record { def, args } if args.contains(&TypeId::ANY) => {
                let untold = |&arg| if arg == TypeId::ANY { self.untold() } else { arg };
                self.intern(Type::Record { def: *def, args: args.iter().map(untold).collect() })
            }
            _ => test,
        }
    }

    /// The table of a record's fields, with its type arguments filled in.
    pub(crate) fn applied_fields(&self, def: &RecordDef, args: &[TypeId]) -> TypeId {
        let declared = self.resolve(def.fields);
        // An untold argument becomes `untold`, or else stays the parameter.
        let apply = |untold: Option<TypeId>| {
            let pairs = def.params.iter().map(|param| param.generic).zip(args.iter().copied());
            let told = |(generic, arg)| {
                (generic, if self.is_untold(arg) { untold.unwrap_or(generic) } else { arg })
            };
            let mapping: Vec<_> = pairs.map(told).collect();
            match def.captured {
                0 => self.apply_params(
                    declared,
                    &def.params,
                    &Vec::from_iter(mapping.iter().map(|it| it.1)),
                ),
                // An alias in the same function may mention them too.
                _ => self.substitute(declared, &mapping),
            }
        };
        let read = apply(Some(TypeId::UNKNOWN));
        let written = args.iter().any(|&arg| self.is_untold(arg)).then(|| apply(None));
        let view = |ty| self.table_view(self.resolve(ty));
        let Some((written, read)) = written.and_then(|it| view(it).zip(view(read))) else {
            return read;
        };
        let pairs = read.props.iter().zip(written.props.iter());
        let props = pairs.map(|(read, written)| Prop { write: written.write, ..*read }).collect();
        self.table(Table { props, ..Table::default() })
    }

    /// Whether a value of this type may be a record or an object, although the type is a table's.
    pub(crate) fn is_interface(&self, ty: TypeId) -> bool {
        self.conjuncts(ty).into_iter().all(|part| {
            matches!(self.structure(part), Type::Table(it) if it.indexer.is_none() && !it.is_literal())
        })
    }
}
