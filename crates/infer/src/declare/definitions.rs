//! Aliases, records, classes and extern types.
//!
//! A definition is created when it is first named, with its contents deferred. That makes every
//! name visible in its whole block, and lets definitions refer to each other in any order.

use diagnostics::{Diagnostic, Origin};
use hir::{GenericId, Name, RecordForm, RecordId, TextRange, TypeDefId, TypeDefKind};
use types::{AliasDef, Extern, Gap, Prop, RecordDef, Table, TableState, Type, TypeId, TypeParam};

use super::AliasFacts;
use super::references::BUILTIN_TYPES;
use crate::body::Body;
use crate::codes;
use crate::context::{Context, Role};
use crate::function::MethodOwner;
use crate::state::tasks::Task;

impl Context<'_> {
    fn alias_facts(&self) -> &AliasFacts {
        self.alias_facts.get_or_init(|| AliasFacts::new(self))
    }

    /// The deferred contents of a definition.
    pub fn infer_definition(&self, id: TypeDefId) -> TypeId {
        let flow = self.definition_flows.borrow().get(&id).cloned().unwrap_or_default();
        let mut body = Body::new(self, self.module.root, flow);
        let def = &self.module[id];
        let ty = match &def.kind {
            &TypeDefKind::Alias(annotation) => {
                let ty = body.annotation(annotation);
                if self.alias_facts().is_circular(id) {
                    let message = format!("type `{}` is defined as itself", def.ident.name);
                    let help =
                        "a recursive type has to pass through a table, a record or a function";
                    body.report_declaration(
                        Diagnostic::new(&codes::CIRCULAR_TYPE, def.ident.range, message)
                            .with_help(help),
                    );
                    return TypeId::ERROR;
                }
                ty
            }
            TypeDefKind::Record(record) => {
                let fields = record.fields.iter().map(|field| {
                    let ty = match (field.ty, field.default) {
                        (Some(annotation), _) => body.annotation(annotation),
                        (_, Some(default)) => self.infer_default(id, default, None),
                        _ => TypeId::ANY,
                    };
                    Prop {
                        write: (!field.is_read_only).then_some(ty),
                        ..Prop::new(field.ident.name, ty, Some(Origin::Here(field.ident.range)))
                    }
                });
                self.store.table(Table { props: fields.collect(), ..Table::default() })
            }
            TypeDefKind::Extern { members, .. } => self.store.table(body.table_type(members, true)),
            &TypeDefKind::Function(function) => body.type_function_scope(function),
        };
        body.finish_pending();
        body.seal_tables();
        ty
    }
}

impl Body<'_> {
    pub fn definition(&mut self, id: TypeDefId) -> TypeId {
        if let Some(known) = self.cx.defs.get(id) {
            return known;
        }
        // A default or a parent that leads back here finds a gap.
        self.cx.defs.set(id, Gap::Recursion.ty());
        let (types, def) = (self.types, &self.module[id]);
        let (name, origin) = (def.ident.name, Some(Origin::Here(def.ident.range)));
        let params = self.type_params(&def.generics);
        let captured = self.captured_params(def);
        let ty = match &def.kind {
            TypeDefKind::Alias(_) => {
                let facts = self.cx.alias_facts();
                types.add(Type::AliasDef(Box::new(AliasDef {
                    name,
                    module_name: Name::new(self.cx.input.name),
                    params,
                    body: self.cx.defer(Task::Definition(id)),
                    is_nested: facts.is_nested(id),
                    is_recursive: facts.is_recursive(id),
                    applies_functions: facts.applies_functions(id),
                    origin,
                })))
            }
            TypeDefKind::Record(record) => types.add(Type::RecordDef(Box::new(RecordDef {
                id: RecordId { module: self.cx.input.id, iota: record.iota },
                name,
                module_name: Name::new(self.cx.input.name),
                form: record.form,
                params: params.iter().copied().chain(captured.iter().copied()).collect(),
                captured: captured.len(),
                defaults: record
                    .fields
                    .iter()
                    .filter(|it| it.default.is_some())
                    .map(|it| it.ident.name)
                    .collect(),
                fields: self.cx.defer(Task::Definition(id)),
                shape: types.open_table(Table::new(TableState::Unsealed)),
                origin,
            }))),
            TypeDefKind::Extern { parent, .. } => {
                let parent = parent.and_then(|it| self.extern_parent(it));
                let name = match parent.map(|it| types.get(it)) {
                    Some(Type::Extern(parent)) => crate::roblox::shown_name(name, &parent.name),
                    _ => name,
                };
                types.add(Type::Extern(Box::new(Extern {
                    instance: None,
                    origin,
                    name,
                    parent,
                    members: self.cx.defer(Task::Definition(id)),
                })))
            }
            &TypeDefKind::Function(function) => self.define_type_function(id, function),
        };
        self.cx.defs.set(id, ty);
        if let TypeDefKind::Record(record) = &def.kind
            && record.form == RecordForm::Class
        {
            self.declare_class_methods(ty, record);
        }
        ty
    }

    fn extern_parent(&mut self, annotation: hir::TypeRefId) -> Option<TypeId> {
        let parent = self.annotation(annotation);
        let parent = self.types.resolve(parent);
        if !matches!(self.types.get(parent), Type::Extern(_) | Type::Error) {
            let message = format!(
                "an extern type can extend only another, not `{}`",
                self.types.display(parent)
            );
            self.report_declaration(Diagnostic::new(
                &codes::TYPE_MISMATCH,
                self.module[annotation].range,
                message,
            ));
        }
        matches!(self.types.get(parent), Type::Extern(_)).then_some(parent)
    }

    fn type_params(&mut self, ids: &[GenericId]) -> Box<[TypeParam]> {
        let generics = self.generics(ids);
        let param = |(&id, generic): (&GenericId, TypeId)| {
            let declared = &self.module[id];
            TypeParam {
                generic,
                default: declared
                    .default
                    .as_ref()
                    .map(|it| self.type_argument(it, declared.is_pack)),
            }
        };
        ids.iter().zip(generics).map(param).collect()
    }

    /// A class is hoisted with all its methods, and is frozen from the start.
    fn declare_class_methods(&mut self, def: TypeId, class: &hir::RecordDef) {
        let shape = self.types.record_def(def).shape;
        let mut outside = Body::new(self.cx, self.module.root, Default::default());
        for &method in &class.methods {
            let function = &self.module[method];
            let takes_self = function
                .params
                .first()
                .is_some_and(|&first| &*self.module[first].ident.name == "self");
            let ty = outside.declare_function(
                method,
                None,
                takes_self.then_some(MethodOwner::Record(def)),
            );
            if let Some(name) = function.name {
                self.types.edit_table(shape, |it| {
                    it.props.insert(Prop::read_only(name.name, ty, Some(Origin::Here(name.range))))
                });
            }
        }
        self.types.edit_table(shape, |it| it.state = TableState::Exact);
    }

    pub fn definition_statement(&mut self, range: TextRange, id: TypeDefId) {
        let def = &self.module[id];
        if !self.flow.is_empty() {
            self.cx.definition_flows.borrow_mut().insert(id, self.flow.clone());
        }
        let ty = self.definition(id);
        let name = def.ident.name;
        let clash =
            |message| Diagnostic::new(&codes::DUPLICATE_DEFINITION, def.ident.range, message);
        // A repeated class is a syntax error already.
        let is_class = |def: TypeDefId| matches!(&self.module[def].kind, TypeDefKind::Record(it) if it.form == RecordForm::Class);
        // Roblox's older definitions have both `type Name = any` and the class.
        let is_placeholder = |other: TypeDefId| {
            matches!(self.module[other].kind, TypeDefKind::Extern { .. })
                && matches!(def.kind, TypeDefKind::Alias(it) if matches!(&self.module[it].kind, hir::TypeRefKind::Named(it) if &*it.ident.name == "any"))
        };
        let is_reported =
            |&first: &TypeDefId| !(is_class(first) && is_class(id) || is_placeholder(first));
        if let Some(first) = def.duplicate_of.filter(is_reported) {
            let first = Origin::Here(self.module[first].ident.range);
            self.report_declaration(
                clash(format!("type `{name}` is declared twice"))
                    .with_related(first, "first declared here"),
            );
        } else if &*name == "typeof"
            || BUILTIN_TYPES.iter().any(|&(builtin, ty)| {
                builtin == &*name
                    && !matches!(
                        ty,
                        TypeId::RECORD | TypeId::OBJECT | TypeId::CLASS | TypeId::INTEGER
                    )
            })
        {
            self.report_declaration(clash(format!(
                "`{name}` is built in, and cannot name another type"
            )));
        }
        match &def.kind {
            TypeDefKind::Record(record) => {
                self.cx.locals.set(record.shape, self.types.intern(Type::Shape(ty)));
                self.pending.extend(
                    record
                        .methods
                        .iter()
                        .filter_map(|&method| Some((method, self.cx.bodies.get(method)?))),
                );
            }
            &TypeDefKind::Function(function) => _ = self.function_literal(function, None),
            TypeDefKind::Extern { .. } if self.cx.role == Role::Module => {
                self.report_misplaced_declaration(range)
            }
            _ => {}
        }
    }

    /// Reads what nothing has needed of a definition, so that its errors are found too.
    pub fn complete_definition(&mut self, id: TypeDefId) {
        let def = self.definition(id);
        let contents = match self.types.get(def) {
            Type::AliasDef(def) => def.body,
            Type::RecordDef(def) => def.fields,
            Type::Extern(def) => def.members,
            _ => return,
        };
        self.types.settle(contents);
        self.check_defaults(id, contents);
    }
}
