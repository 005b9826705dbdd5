//! Functions and their attributes. A function is allocated before its parts, which name it as their
//! owner.

use syntax::{Node, SyntaxKind};

use super::scope::TypeMeaning;
use super::*;

const ATTRIBUTES: [&str; 3] = ["checked", "deprecated", "native"];

pub(super) fn placeholder(parent: Option<FunctionId>) -> Function {
    Function {
        name: None,
        parent,
        attributes: Box::default(),
        generics: Box::default(),
        params: Box::default(),
        vararg: None,
        returns: None,
        body: Block::default(),
        range: TextRange::default(),
        params_range: TextRange::default(),
    }
}

/// What stands before a function's body.
struct Header<'a> {
    /// The statement or expression, which holds the attributes and the `function` keyword.
    node: Node<'a>,
    name: Option<Ident>,
    /// The colon that declares `self`.
    colon: Option<TextRange>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn function(
        &mut self,
        node: Node<'a>,
        name: Option<Ident>,
        body: ast::FunctionBody<'a>,
    ) -> FunctionId {
        let id = self.new_function();
        self.fill_function(id, Header { node, name, colon: None }, body);
        id
    }

    fn new_function(&mut self) -> FunctionId {
        self.module.functions.alloc(placeholder(Some(self.frame.function)))
    }

    pub(super) fn local_function(&mut self, stmt: ast::LocalFunctionStmt<'a>) -> StmtKind {
        let (name, function) = (self.ident(stmt.name()), self.new_function());
        let local = self.new_local(name, LocalKind::Function(function));
        self.module.locals[local].is_const = !stmt.is_local();
        self.bind(&[local], name.range.end());
        if let Some(keyword) = stmt.export() {
            self.export_values(keyword.range(), &[local]);
        }
        let header = Header { node: stmt.node(), name: Some(name), colon: None };
        self.fill_function(function, header, stmt.body());
        StmtKind::LocalFunction { local, function }
    }

    pub(super) fn function_statement(&mut self, stmt: ast::FunctionStmt<'a>) -> StmtKind {
        let target = self.target(stmt.target());
        let (name, colon) = match stmt.target() {
            ast::Expr::Field(it) => (Some(it.name()), it.colon().map(Node::range)),
            ast::Expr::Name(it) => (Some(it.name()), None),
            _ => (None, None),
        };
        let header = Header { node: stmt.node(), name: name.map(|it| self.ident(it)), colon };
        let function = self.new_function();
        self.scoped(stmt.range().end(), |this| {
            if colon.is_some() {
                this.bind_record_generics(target);
            }
            this.fill_function(function, header, stmt.body());
        });
        StmtKind::Function { target, function }
    }

    /// In `function Box:get()`, the generics of `record Box<T>` are in scope.
    fn bind_record_generics(&mut self, method: ExprId) {
        if let ExprKind::Field { base, .. } = self.module[method].kind
            && let ExprKind::Local(local) = self.module[base].kind
            && let LocalKind::Shape(def) = self.module[local].kind
        {
            for generic in self.module[def].generics.clone() {
                self.bind_type(self.module[generic].ident.name, TypeMeaning::Generic(generic));
            }
        }
    }

    fn fill_function(&mut self, id: FunctionId, header: Header<'a>, body: ast::FunctionBody<'a>) {
        let attributes = self.attributes(header.node);
        let keyword = header.node.child(SyntaxKind::FunctionKw).unwrap_or(header.node);
        let range = keyword.range().cover(body.range());
        let (list, outer) = (body.params(), self.frame);
        let is_variadic = list.vararg().is_some();
        self.frame = Frame { function: id, is_variadic, in_loop: false, ..outer };
        let function = self.scoped(range.end(), |this| {
            let generics = this.generics(body.generics());
            let mut params =
                Vec::with_capacity(usize::from(header.colon.is_some()) + list.params().count());
            if let Some(range) = header.colon {
                let ident = Ident { name: name!("self"), range };
                params.push(this.new_local(ident, LocalKind::ImplicitSelf));
            }
            params.extend(list.params().map(|it| this.binding(it, LocalKind::Parameter)));
            let vararg = list.vararg().map(|it| Vararg {
                range: it.dots().range(),
                annotation: this.vararg_annotation(it),
            });
            Function {
                name: header.name,
                parent: Some(outer.function),
                attributes,
                generics,
                vararg,
                returns: body.returns().map(|it| this.pack(it.value())),
                body: body.block().map(|it| this.block_with(&params, it)).unwrap_or_default(),
                params: params.into(),
                range,
                params_range: list.range(),
            }
        });
        self.module.functions[id] = function;
        self.frame = outer;
    }

    pub(super) fn vararg_annotation(&mut self, vararg: ast::VarargParam<'a>) -> Option<PackTail> {
        match vararg.annotation()? {
            ast::TypeOrPack::Type(ty) => Some(PackTail::Variadic(self.ty(ty))),
            pack => self.pack(pack).tail,
        }
    }

    /// The attributes among the children of `node`.
    pub(super) fn attributes(&mut self, node: Node<'a>) -> Box<[Attribute]> {
        let mut attributes: Vec<Attribute> = Vec::new();
        for attribute in node.children().filter_map(ast::Attribute::cast) {
            let ident = self.ident(attribute.name());
            let name = ident.name;
            if name.is_empty() {
                continue;
            } else if !ATTRIBUTES.contains(&&*name) {
                let known = ATTRIBUTES.map(|known| format!("`@{known}`")).join(", ");
                self.error(ident.range, format!("unknown attribute `@{name}`: there are {known}"));
            } else if attributes.iter().any(|earlier| earlier.ident.name == name) {
                self.error(ident.range, format!("the attribute `@{name}` is given twice"));
            } else {
                let args = attribute.args().map(|list| self.each(list.args(), Self::expr));
                let attribute = Attribute { ident, args: args.unwrap_or_default() };
                if let Some((range, message)) = self.attribute_fault(&attribute) {
                    self.error(range, message);
                }
                attributes.push(attribute);
            }
        }
        attributes.into()
    }

    fn attribute_fault(&self, attribute: &Attribute) -> Option<(TextRange, &'static str)> {
        let module = &self.module;
        if let Some(&arg) = attribute.args.iter().find(|&&arg| !is_literal(module, arg)) {
            return Some((module[arg].range, "an attribute's arguments must be literals"));
        }
        if &*attribute.ident.name != "deprecated" {
            return None;
        }
        const USAGE: &str = "`@deprecated` takes one table, with the strings `use` and `reason`";
        let details = &module[*attribute.args.first()?];
        let (ExprKind::Table(items), 1) = (&details.kind, attribute.args.len()) else {
            return Some((details.range, USAGE));
        };
        let is_valid = |item: &TableItem| {
            matches!(item.key, TableKey::Named(key) if matches!(&*key.name, "use" | "reason"))
                && matches!(module[item.value].kind, ExprKind::String(_))
        };
        items.iter().find(|item| !is_valid(item)).map(|item| (module[item.value].range, USAGE))
    }
}

fn is_literal(module: &Module, expr: ExprId) -> bool {
    use ExprKind::*;
    match &module[expr].kind {
        Missing | Nil | Bool(_) | Number(_) | Integer(_) | String(_) => true,
        Table(items) => items.iter().all(|item| {
            !matches!(item.key, TableKey::Computed(_)) && is_literal(module, item.value)
        }),
        _ => false,
    }
}
