//! Declarations of records and classes, their methods, and their export.
//!
//! The types follow Luau's idiom for objects, `typeof(setmetatable({} :: Fields, Shape))`, so its
//! checker sees the fields, and every method and operator that the module gives the shape.

use hir::*;
use rustc_hash::FxHashMap;
use syntax::ast::{self, AstNode};
use syntax::{Node, SyntaxKind};

use super::storage::Storage;
use super::{Rewriter, quote};
use crate::shapes::{Shape, ShapeId};

impl<'a> Rewriter<'a> {
    pub(super) fn declarations(&mut self) {
        let module = self.module;
        if self.unit.declared().next().is_none() {
            return;
        }
        let mut nodes = FxHashMap::default();
        find_declarations(self.parse.ast().node(), &mut nodes);
        for (id, stmt) in module.stmts.iter() {
            match stmt.kind {
                StmtKind::TypeDef(def) if let Some(&node) = nodes.get(&stmt.range.start()) => {
                    let shape = self.program.shape(ShapeId { file: self.unit.file, def });
                    match ast::ClassStmt::cast(node) {
                        Some(class) => self.class(id, shape, class),
                        None => self.record(id, shape, node),
                    }
                }
                StmtKind::Function { target, function } => self.method(target, &module[function]),
                _ => {}
            }
        }
        self.return_shapes();
    }

    fn record(&mut self, stmt: StmtId, shape: Shape<'a>, node: Node<'a>) {
        let (name, range) = (shape.name(), node.range());
        let is_opener =
            |it: &Node<'_>| matches!(it.kind(), SyntaxKind::LBrace | SyntaxKind::LParen);
        let Some(opener) = node.children().find(is_opener) else { return };
        let written = node.child(SyntaxKind::GenericList).map(|it| self.edits.flat(it.range()));
        let (fields, constructor) = (self.field_types(shape), self.constructor_type(shape));
        let is_repeated = !self.module[self.module.root].body.stmts.contains(&stmt);
        let declare = format!(
            "{}({name}, {}{})",
            self.names.support("declareRecord"),
            self.declaration(shape),
            if is_repeated { ", true" } else { "" }
        );
        let alias = format!("{}{}", type_keyword(shape), written.unwrap_or_default());
        let (setmetatable, meta) =
            (self.names.global("setmetatable"), shape_type(shape, &constructor));
        // The old solver can apply a generic type only after its declaration.
        let (local, tail) = match shape.def.generics.is_empty() {
            true => (self.shape_local(shape, Some(&constructor)) + "; " + &declare, String::new()),
            false => (
                self.shape_local(shape, None),
                format!("; {setmetatable}({name}, {meta}); {declare}"),
            ),
        };
        let head = format!("{local}; {alias} = typeof({setmetatable}({{}} :: {{");
        let tail = format!("}}, {name})){tail}");
        if !shape.def.generics.is_empty() {
            // This ends it with a `;`.
            self.sequels.entry(stmt).or_default();
        }
        if shape.record.defaults.is_some() {
            // This ends it with a `;`.
            self.sequels.entry(stmt).or_default();
            return self.declare_defaults(shape, range, &format!("{head} {fields} {tail}"));
        }
        let space = if shape.record.form == RecordForm::Parens { " " } else { "" };
        self.edits.replace(range.start(), opener.range().end(), head + space);
        for field in ast::RecordStmt::cast(node).into_iter().flat_map(|it| it.fields()) {
            // Only `read` can come before the name.
            let (start, end) = (field.range().start(), field.name().range().start());
            if start < end {
                self.edits.replace(start, end, "");
            }
        }
        for field in shape.record.fields.iter().filter(|field| field.ty.is_none()) {
            self.edits.after(field.ident.range, ": any");
        }
        let closer = range.end() - TextSize::of('}');
        self.edits.replace(closer, range.end(), format!("{space}{tail}"));
    }

    fn class(&mut self, stmt: StmtId, shape: Shape<'a>, class: ast::ClassStmt<'a>) {
        let (module, name, range) = (self.module, shape.name(), class.range());
        let source = self.names.fresh(&format!("{name}Source"));
        let metatable = self.routes.all[self.routes.own(shape.id)].metatable.clone();

        // Until the statement ends, the class cannot be called and `setmetatable` gets `false`.
        let mut head = vec![self.shape_local(shape, Some(&format!("(any, {source}) -> {name}")))];
        head.extend(metatable.iter().map(|it| format!("local {it}: any = false")));
        if self.is_mentioned(shape.record.shape, TextSize::new(0), range.start()) {
            self.prelude.append(&mut head);
            let hides = |it: &Local| it.ident.name == name && it.ident != shape.def.ident;
            if module.locals.values().any(|it| hides(it) && it.scope.contains(range.start())) {
                let saved = self.names.fresh(&name);
                self.prelude.push(format!("local {saved} = {name}"));
                head.push(format!("local {name} = {saved}"));
            }
        }
        head.push(format!("type {source} = {{ {} }}", self.source_types(shape)));
        let (setmetatable, fields) = (self.names.global("setmetatable"), self.field_types(shape));
        let instance = format!("{setmetatable}({{}} :: {{ {fields} }}, {name})");
        head.push(format!("{} = typeof({instance});", type_keyword(shape)));
        self.edits.replace(range.start(), shape.def.ident.range.end(), head.join("; "));

        for field in class.fields().map(AstNode::range) {
            let end = self.edits.skip(field.end(), ";").unwrap_or(field.end());
            self.edits.replace(field.start(), end, "");
        }
        for (method, &function) in class.methods().zip(&shape.record.methods) {
            if let Some(public) = method.node().child(SyntaxKind::PublicKw).map(Node::range) {
                self.edits.replace(public.start(), self.edits.next_token(public.end()), "");
            }
            let written = method.name().range();
            self.edits.replace(
                written.start(),
                written.end(),
                format!("{name}.{}", method.name().text()),
            );
            let first = module[function].params.first().map(|&first| module[first].ident);
            if let Some(receiver) = first.filter(|ident| &*ident.name == "self") {
                let typed = self.receiver(&module[function], &name);
                self.edits.replace(receiver.range.start(), receiver.range.end(), typed);
            }
        }
        let assignment = metatable.map(|it| it + " = ").unwrap_or_default();
        let declare =
            format!("{}({name}, {})", self.names.support("declareClass"), self.declaration(shape));
        // This ends it with a `;`.
        self.sequels.entry(stmt).or_default();
        self.edits.replace(range.end() - TextSize::of("end"), range.end(), assignment + &declare);
    }

    /// `function Point:m()` gets the `self` that the checker gave it.
    fn method(&mut self, target: ExprId, function: &Function) {
        let module = self.module;
        if let ExprKind::Field { base, field } = module[target].kind
            && field.name.starts_with("__")
            && self.unit.shape_of(base).is_some()
        {
            // Luau would take the operands for `unknown`, and refuse to compute with their fields.
            let params = function.params.iter().map(|&param| &module[param]);
            for param in
                params.filter(|it| it.kind == LocalKind::Parameter && it.annotation.is_none())
            {
                self.edits.after(param.ident.range, ": any");
            }
        }
        if let ExprKind::Field { base, field } = module[target].kind
            && let ExprKind::Local(local) = module[base].kind
            && let LocalKind::Shape(def) = module[local].kind
            && let Some(receiver) = function.params.first().map(|&first| &module[first])
            && receiver.kind == LocalKind::ImplicitSelf
        {
            let (record, colon) = (&module[def], receiver.ident.range);
            let is_hidden = |&outer: &GenericId| {
                function
                    .generics
                    .iter()
                    .any(|&own| module[own].ident.name == module[outer].ident.name)
            };
            let inherited = record.generics.iter().copied().filter(|outer| !is_hidden(outer));
            let generics = self.generic_list(inherited.chain(function.generics.iter().copied()));
            let args = self.generic_list(record.generics.iter().copied());
            let has_more = function.params.len() > 1 || function.vararg.is_some();
            let separator = if has_more { ", " } else { "" };
            let receiver = match args.is_empty() {
                true => self.receiver(function, &record.ident.name),
                false => format!("self: {}{args}", record.ident.name),
            };
            let receiver = format!("{generics}({receiver}{separator}");
            self.edits.replace(colon.start(), colon.end(), ".");
            let opener_end = function.params_range.start() + TextSize::of('(');
            self.edits.replace(field.range.end(), opener_end, receiver);
        }
    }

    /// The first parameter of a method. Luau refuses to call a method on a union whose members
    /// disagree on it, so a method that several types have takes `any` and types it inside.
    fn receiver(&mut self, method: &Function, owner: &str) -> String {
        if method.name.is_none_or(|it| it.name.starts_with("__") || !self.facts.is_shared(it.name))
        {
            return format!("self: {owner}");
        }
        let name = self.names.temporary("self");
        let signature = TextRange::new(method.range.start(), method.body.range.start());
        if self.is_mentioned(method.params[0], method.body.range.start(), method.range.end()) {
            self.edits.after(signature, format!(" local self: {owner} = {name};"));
        }
        name + ": any"
    }

    /// A module whose only exported values are shapes does without `export`, which few VMs have.
    /// One in a cycle cannot.
    fn exports_only_shapes(&self) -> bool {
        let is_shape = |&local: &LocalId| matches!(self.module[local].kind, LocalKind::Shape(_));
        self.module.exports.iter().all(is_shape) && self.unit.cycle.is_empty()
    }

    fn return_shapes(&mut self) {
        let module = self.module;
        if !module.exports.is_empty()
            && self.exports_only_shapes()
            && let Some(&last) = module[module.root].body.stmts.last()
        {
            let mut entries = Vec::new();
            for local in module.exports.iter().map(|&local| &module[local]) {
                let (name, mut value) = (local.ident.name, local.ident.name.to_string());
                let hides = |it: &Local| it.ident.name == name && it.ident != local.ident;
                if module.locals.values().any(|it| hides(it) && it.scope.end() == local.scope.end())
                    && let Some(stmt) = { self.enclosing(local.ident.range).next() }
                {
                    value = self.names.fresh(&name);
                    self.follow_with(stmt, format!("local {value} = {name}"));
                }
                entries.push(format!("{name} = {value}"));
            }
            let table = self.names.global("table");
            self.follow_with(last, format!("return {table}.freeze({{ {} }})", entries.join(", ")));
        }
    }

    fn shape_local(&mut self, shape: Shape<'_>, constructor: Option<&str>) -> String {
        let is_exported =
            self.module[shape.record.shape].is_exported && !self.exports_only_shapes();
        let (export, name) = (if is_exported { "export " } else { "" }, shape.name());
        let table = constructor.map_or("{}".to_owned(), |constructor| {
            format!(
                "{}({{}}, {})",
                self.names.global("setmetatable"),
                shape_type(shape, constructor)
            )
        });
        format!("{export}local {name} = {table}; {name}.__index = {name}")
    }

    /// The quoted form that the support module reads: `Pet { const name, age }`.
    fn declaration(&self, shape: Shape<'_>) -> String {
        let read = if self.storage(shape) == Storage::Plain { "" } else { "const " };
        let field =
            |it: &FieldDef| format!("{}{}", if it.is_read_only { read } else { "" }, it.ident.name);
        let fields = shape.record.fields.iter().map(field).collect::<Vec<_>>().join(", ");
        quote(match shape.record.form {
            RecordForm::Parens => format!("{}({fields})", shape.name()),
            _ => format!("{} {{ {fields} }}", shape.name()),
        })
    }

    /// `<T, U...>`, with the packs last, or nothing.
    pub(super) fn generic_list(&self, generics: impl Iterator<Item = GenericId>) -> String {
        let mut generics: Vec<_> = generics.map(|id| &self.module[id]).collect();
        generics.sort_by_key(|generic| generic.is_pack);
        let name =
            |it: &&Generic| format!("{}{}", it.ident.name, if it.is_pack { "..." } else { "" });
        let names: Vec<_> = generics.iter().map(name).collect();
        if names.is_empty() { String::new() } else { format!("<{}>", names.join(", ")) }
    }
}

/// A stand-in for the shape's metatable. The name keeps records with the same fields apart.
fn shape_type(shape: Shape<'_>, constructor: &str) -> String {
    format!("{{}} :: {{ __call: {constructor}, __name: \"{}\" }}", shape.name())
}

fn type_keyword(shape: Shape<'_>) -> String {
    format!("{}type {}", if shape.def.is_exported { "export " } else { "" }, shape.name())
}

/// The statements that declare a record or a class, by where they start.
fn find_declarations<'a>(node: Node<'a>, found: &mut FxHashMap<TextSize, Node<'a>>) {
    if matches!(node.kind(), SyntaxKind::RecordStmt | SyntaxKind::ClassStmt) {
        found.insert(node.range().start(), node);
    }
    node.children().for_each(|child| find_declarations(child, found));
}
