//! Declared types, and exports. A block's types are allocated and named before its statements are
//! lowered, and each is filled in when its statement is reached, where it sees the right locals.

use la_arena::RawIdx;
use rustc_hash::FxHashSet;
use syntax::{Node, SyntaxKind};

use super::scope::TypeMeaning;
use super::*;

const CLASS_METAMETHODS: [&str; 16] = [
    "__call",
    "__concat",
    "__unm",
    "__add",
    "__sub",
    "__mul",
    "__div",
    "__idiv",
    "__mod",
    "__pow",
    "__tostring",
    "__eq",
    "__lt",
    "__le",
    "__iter",
    "__len",
];
const EXPORT_AND_RETURN: &str = "a module cannot both `export` values and `return`";

#[derive(Default)]
pub(super) struct Exports {
    names: FxHashSet<Name>,
    /// The shapes of exported records and classes, which are exported values unless it returns.
    shapes: Vec<LocalId>,
    module_returns: bool,
}

impl<'a> Lowerer<'a> {
    /// Names the block's types and classes, and returns the index of the first.
    pub(super) fn hoist(&mut self, block: ast::Block<'a>) -> u32 {
        let first = self.module.type_defs.len() as u32;
        let scope = self.scopes.rest_from(block.range().start());
        let mut placeholders = Vec::new();
        for stmt in block.stmts() {
            let Some(name) = stmt.declared_type() else { continue };
            let ident = self.ident(name);
            let duplicate_of = match self.scopes.get(name.text()).ty {
                Some(TypeMeaning::Def(def)) if def.into_raw().into_u32() >= first => Some(def),
                _ => None,
            };
            // An extern type takes its name from an earlier `type Name = any`.
            let replaced = duplicate_of
                .filter(|it| matches!(stmt, ast::Stmt::ExternType(_)) && placeholders.contains(it));
            let duplicate_of = duplicate_of.filter(|_| replaced.is_none());
            let def = self.module.type_defs.alloc(TypeDef {
                ident,
                is_exported: stmt.node().child(SyntaxKind::ExportKw).is_some(),
                generics: Box::default(),
                kind: TypeDefKind::Extern { parent: None, members: TableRef::default() },
                scope,
                duplicate_of,
            });
            if let Some(replaced) = replaced {
                self.module.type_defs[replaced].duplicate_of = Some(def);
            }
            if matches!(stmt, ast::Stmt::TypeAlias(it) if it.ty().node().text() == "any") {
                placeholders.push(def);
            }
            if duplicate_of.is_none() {
                self.bind_type(ident.name, TypeMeaning::Def(def));
            }
            if let ast::Stmt::Class(_) = stmt {
                self.declare_shape(def, RecordForm::Class, scope.start());
            }
        }
        first
    }

    /// Fills in the block's next hoisted type.
    pub(super) fn define<N: AstNode<'a>>(
        &mut self,
        next: &mut u32,
        stmt: N,
        fill: fn(&mut Self, TypeDefId, N),
    ) -> StmtKind {
        let def = TypeDefId::from_raw(RawIdx::from_u32(*next));
        *next += 1;
        fill(self, def, stmt);
        StmtKind::TypeDef(def)
    }

    pub(super) fn type_alias(&mut self, def: TypeDefId, stmt: ast::TypeAliasStmt<'a>) {
        self.scoped(stmt.range().end(), |this| {
            this.module.type_defs[def].generics = this.generics(stmt.generics());
            this.module.type_defs[def].kind = TypeDefKind::Alias(this.ty(stmt.ty()));
        });
    }

    pub(super) fn type_function(&mut self, def: TypeDefId, stmt: ast::TypeFunctionStmt<'a>) {
        let outer = self.frame;
        self.frame.hidden_locals = self.module.locals.len();
        let function = self.function(stmt.node(), Some(self.module[def].ident), stmt.body());
        self.frame = outer;
        self.module.type_defs[def].kind = TypeDefKind::Function(function);
        let source = stmt.node().text().into();
        self.module.type_functions.push(TypeFunction { function, source });
    }

    fn declare_shape(&mut self, def: TypeDefId, form: RecordForm, visible_from: TextSize) {
        let shape = self.new_local(self.module[def].ident, LocalKind::Shape(def));
        self.module.locals[shape].is_const = true;
        self.bind(&[shape], visible_from);
        let (fields, methods) = Default::default();
        self.module.type_defs[def].kind = TypeDefKind::Record(RecordDef {
            iota: 0,
            form,
            shape,
            fields,
            methods,
            defaults: None,
        });
    }

    fn record_def(&mut self, def: TypeDefId) -> &mut RecordDef {
        match &mut self.module.type_defs[def].kind {
            TypeDefKind::Record(record) => record,
            _ => unreachable!("the shape is declared first"),
        }
    }

    /// Numbers a record or class whose statement is reached, and notes its export.
    fn enter_record(&mut self, def: TypeDefId) -> LocalId {
        self.record_def(def).iota = self.record_count;
        self.record_count += 1;
        let shape = self.record_def(def).shape;
        if self.module[def].is_exported && self.block_depth == 1 {
            self.exports.shapes.push(shape);
        }
        shape
    }

    pub(super) fn record(&mut self, def: TypeDefId, stmt: ast::RecordStmt<'a>) {
        let TypeDef { ident, is_exported, .. } = self.module[def];
        if is_exported && self.block_depth > 1 {
            self.error(ident.range, "a record can only be exported at the top level of its module");
        }
        let form = if stmt.has_parens() { RecordForm::Parens } else { RecordForm::Braces };
        self.declare_shape(def, form, ident.range.end());
        self.enter_record(def);
        let fields = self.scoped(stmt.range().end(), |this| {
            this.module.type_defs[def].generics = this.generics(stmt.generics());
            this.each(stmt.fields(), |this, field| FieldDef {
                default: field.default().map(|value| this.field_default(def, value)),
                ..this.field(field)
            })
        });
        self.reject_repeats(fields.iter().map(|field| field.ident).collect(), |name| {
            format!("record `{}` already has a field `{name}`", ident.name)
        });
        self.record_def(def).fields = fields;
    }

    fn field(&mut self, field: ast::Binding<'a>) -> FieldDef {
        FieldDef {
            ident: self.ident(field.name()),
            is_read_only: field.is_read_only(),
            ty: field.ty().map(|ty| self.ty(ty)),
            default: None,
        }
    }

    /// It runs at each construction, so it captures variables as a function does.
    fn field_default(&mut self, def: TypeDefId, value: ast::Expr<'a>) -> ExprId {
        let (outer, range) = (self.frame, value.range());
        let function = self.record_def(def).defaults.unwrap_or_else(|| {
            let placeholder = functions::placeholder(Some(outer.function));
            self.module.functions.alloc(Function { range, ..placeholder })
        });
        self.record_def(def).defaults = Some(function);
        let defaults = &mut self.module.functions[function];
        defaults.range = defaults.range.cover(range);
        defaults.body.range = defaults.range;
        self.frame = Frame { function, is_variadic: false, in_loop: false, ..outer };
        let value = self.expr(value);
        self.frame = outer;
        value
    }

    pub(super) fn class(&mut self, def: TypeDefId, stmt: ast::ClassStmt<'a>) {
        let TypeDef { ident, duplicate_of, .. } = self.module[def];
        let is_class = |def: &TypeDef| matches!(&def.kind, TypeDefKind::Record(it) if it.form == RecordForm::Class);
        if self.block_depth > 1 {
            self.error(ident.range, "a class can only be declared at the top level of its module");
        } else if duplicate_of.is_some_and(|earlier| is_class(&self.module[earlier])) {
            self.error(ident.range, format!("this module already has a class `{}`", ident.name));
        }
        // A local declared since the top of the module may be hiding the hoisted name.
        let shape = self.enter_record(def);
        self.scopes.rebind(ident.name.as_str()).value = Some(shape);

        let fields = self.each(stmt.fields(), Self::field);
        let methods = self.each(stmt.methods(), Self::method);
        let mut names: Vec<Ident> = fields.iter().map(|field| field.ident).collect();
        names.extend(methods.iter().filter_map(|&method| self.module[method].name));
        names.sort_by_key(|name| name.range.start());
        self.reject_repeats(names, |name| {
            format!("class `{}` already has a member `{name}`", ident.name)
        });
        let class = self.record_def(def);
        (class.fields, class.methods) = (fields, methods);
    }

    fn method(&mut self, method: ast::Method<'a>) -> FunctionId {
        let ident = self.ident(method.name());
        if ident.name.starts_with("__") && !CLASS_METAMETHODS.contains(&&*ident.name) {
            let message = format!(
                "a class cannot define `{}`: the only methods that may start with `__` are {}",
                ident.name,
                CLASS_METAMETHODS.join(", ")
            );
            self.error(ident.range, message);
        }
        if let Some(first) = method.body().params().params().next()
            && first.name().text() == "self"
            && let Some(ty) = first.ty()
        {
            self.error(ty.range(), "`self` takes no annotation in a class: its type is the class");
        }
        self.function(method.node(), Some(ident), method.body())
    }

    pub(super) fn reject_repeats(&mut self, names: Vec<Ident>, message: impl Fn(Name) -> String) {
        let mut seen = FxHashSet::default();
        for Ident { name, range } in names {
            if !name.is_empty() && !seen.insert(name) {
                self.error(range, message(name));
            }
        }
    }

    pub(super) fn extern_type(&mut self, def: TypeDefId, stmt: ast::ExternTypeStmt<'a>) {
        self.module.type_defs[def].kind = TypeDefKind::Extern {
            parent: stmt.parent().map(|parent| self.ty(parent)),
            members: self.members(stmt.members(), Some(def)),
        };
    }

    /// The type of a function with no body: a global, or a method of the extern type `owner`.
    pub(super) fn declared_function(
        &mut self,
        node: Node<'a>,
        signature: ast::FunctionBody<'a>,
        owner: Option<TypeDefId>,
    ) -> TypeRefId {
        let function = self.scoped(node.range().end(), |this| FunctionRef {
            attributes: this.attributes(node),
            generics: this.generics(signature.generics()),
            params: this.declared_params(signature.params(), owner),
            returns: match signature.returns() {
                Some(returns) => this.pack(returns.value()),
                None => {
                    let range = TextRange::empty(signature.range().end());
                    PackRef { head: Box::default(), tail: None, range }
                }
            },
        });
        self.new_type(TypeRefKind::Function(Box::new(function)), signature.range())
    }

    fn declared_params(&mut self, list: ast::ParamList<'a>, owner: Option<TypeDefId>) -> PackRef {
        const UNTYPED: &str = "a declared function must give the type of each parameter";
        let starts_with_self = (list.params().next())
            .is_some_and(|first| first.name().text() == "self" && first.ty().is_none());
        if owner.is_some() && !starts_with_self {
            self.error(list.range(), "a method's first parameter must be `self`, with no type");
        }
        let head = self.each(list.params().enumerate(), |this, (position, param)| {
            let name = this.ident(param.name());
            let ty = match (param.ty(), owner) {
                (Some(ty), _) => this.ty(ty),
                (None, Some(owner)) if position == 0 => {
                    // Nothing is written here, so there is nothing to find or to rename.
                    let range = TextRange::empty(name.range.end());
                    let ident = Ident { name: this.module[owner].ident.name, range };
                    let named = NamedRef { ident, target: TypeTarget::Def(owner), args: None };
                    this.new_type(TypeRefKind::Named(Box::new(named)), range)
                }
                (None, _) => {
                    this.error(name.range, UNTYPED);
                    this.new_type(TypeRefKind::Missing, name.range)
                }
            };
            PackItem { name: Some(name), ty }
        });
        let tail = list.vararg().map(|vararg| {
            self.vararg_annotation(vararg).unwrap_or_else(|| {
                self.error(vararg.range(), UNTYPED);
                PackTail::Variadic(self.new_type(TypeRefKind::Missing, vararg.range()))
            })
        });
        PackRef { head, tail, range: list.range() }
    }

    pub(super) fn export_values(&mut self, keyword: TextRange, locals: &[LocalId]) {
        if self.block_depth > 1 {
            return self
                .error(keyword, "a value can only be exported at the top level of its module");
        }
        if self.exports.module_returns {
            self.error(keyword, EXPORT_AND_RETURN);
        }
        locals.iter().for_each(|&local| self.export(local));
    }

    fn export(&mut self, local: LocalId) {
        let Ident { name, range } = self.module[local].ident;
        if self.exports.names.insert(name) {
            self.module.locals[local].is_exported = true;
            self.module.exports.push(local);
        } else if !name.is_empty() {
            self.error(range, format!("`{name}` is already exported"));
        }
    }

    pub(super) fn note_return(&mut self, range: TextRange) {
        if self.frame.function == self.module.root {
            self.exports.module_returns = true;
            if !self.module.exports.is_empty() {
                self.error(range, EXPORT_AND_RETURN);
            }
        }
    }

    pub(super) fn finish_exports(&mut self) {
        if self.exports.module_returns {
            return;
        }
        for shape in std::mem::take(&mut self.exports.shapes) {
            // A redeclared type has an error of its own.
            let kind = self.module[shape].kind;
            if matches!(kind, LocalKind::Shape(def) if self.module[def].duplicate_of.is_none()) {
                self.export(shape);
            }
        }
        let Module { exports, locals, type_defs, is_export_module, .. } = &mut self.module;
        *is_export_module = !exports.is_empty() || type_defs.values().any(|def| def.is_exported);
        exports.sort_by_key(|&local| locals[local].ident.range.start());
    }
}
