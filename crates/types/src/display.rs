//! Printing types as users write them: aliases keep their names, long types are cut, and nothing of
//! the solver shows.

use std::fmt::Write;

use hir::{Name, RecordForm};

use crate::*;

/// How much of a type a message shows.
const MESSAGE_BUDGET: usize = 90;

struct Printer<'s> {
    types: Solver<'s>,
    text: String,
    /// The length after which the remaining members of each list are left out.
    budget: usize,
    shows_literals: bool,
    enclosing: Vec<TypeId>,
}

/// What a type stands inside, which decides whether it needs parentheses.
#[derive(Clone, Copy, PartialEq)]
enum Inside {
    Nothing,
    Union,
    Intersection,
}

impl<'s> Solver<'s> {
    fn printer(&self, budget: usize) -> Printer<'s> {
        Printer {
            types: *self,
            text: String::new(),
            budget,
            shows_literals: false,
            enclosing: Vec::new(),
        }
    }

    /// For a message.
    pub fn display(&self, ty: TypeId) -> String {
        self.display_within(ty, MESSAGE_BUDGET)
    }

    /// For a message in which it may matter which string or boolean a literal was.
    pub(crate) fn display_literally(&self, ty: TypeId) -> String {
        let mut printer = Printer { shows_literals: true, ..self.printer(MESSAGE_BUDGET) };
        printer.ty(self.sharpen(ty), Inside::Nothing);
        printer.text
    }

    /// Cut soon after `budget` bytes.
    pub fn display_within(&self, ty: TypeId, budget: usize) -> String {
        let mut printer = self.printer(budget);
        printer.ty(ty, Inside::Nothing);
        printer.text
    }

    /// As arguments are written: `()`, `(number)` or `(number, ...string)`.
    pub fn display_arguments(&self, pack: &Pack) -> String {
        let mut printer = self.printer(MESSAGE_BUDGET);
        printer.grouped(true, |this| this.pack(pack, &[]));
        printer.text
    }

    /// As results are written: `()`, `number` or `(number, ...string)`.
    pub fn display_pack(&self, pack: &Pack) -> String {
        let mut printer = self.printer(MESSAGE_BUDGET);
        printer.results(pack);
        printer.text
    }
}

/// Whether a key can be written after a dot.
pub(crate) fn is_identifier(name: &str) -> bool {
    !name.is_empty()
        && !name.starts_with(|c: char| c.is_ascii_digit())
        && name.chars().all(|c| c == '_' || c.is_ascii_alphanumeric())
}

impl Printer<'_> {
    fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn list<T>(
        &mut self,
        items: impl ExactSizeIterator<Item = T>,
        separator: &str,
        mut item: impl FnMut(&mut Self, T),
    ) {
        let count = items.len();
        for (position, value) in items.enumerate() {
            if position > 0 {
                self.push(separator);
                if self.text.len() > self.budget {
                    let _ = write!(self.text, "… {} more", count - position);
                    return;
                }
            }
            item(self, value);
        }
    }

    fn ty(&mut self, id: TypeId, inside: Inside) {
        let types = self.types;
        let mut id = types.settle(id);
        if matches!(types.get(id), Type::Apply { .. }) {
            id = types.unfold(id).map_or(id, |result| types.settle(result));
        }
        let is_compound = matches!(
            types.get(id),
            Type::Table(_) | Type::Open(_) | Type::Function(_) | Type::WithMetatable { .. }
        );
        let is_too_long = self.text.len() > self.budget * 3 / 2 && is_compound
            || self.text.len() > self.budget * 3;
        if self.enclosing.contains(&id) || is_too_long || self.enclosing.len() > 24 {
            return self.push("…");
        }
        self.enclosing.push(id);
        self.structure(id, inside);
        self.enclosing.pop();
    }

    fn structure(&mut self, id: TypeId, inside: Inside) {
        let types = self.types;
        match types.store.get(id) {
            Type::Any | Type::Error | Type::Deferred(_) => self.push("any"),
            Type::Unknown => self.push("unknown"),
            Type::Never => self.push("never"),
            Type::Primitive(kinds) => self.push(kinds.name()),
            Type::String(text) => self.quoted(*text),
            Type::Fresh(literal) if self.shows_literals => self.ty(*literal, inside),
            Type::Fresh(_) => self.ty(types.widen(id), inside),
            Type::Union(_) => self.union(id, inside),
            Type::Intersection(parts) => self.intersection(parts, inside),
            Type::Negation(excluded) if Kinds::FALSY.contains(types.kinds(*excluded)) => {
                self.push("unknown")
            }
            Type::Negation(excluded) => {
                self.push("~");
                self.ty(*excluded, Inside::Intersection);
            }
            Type::Table(_) | Type::Open(_) => {
                self.table(&types.table_view(id).expect("it is a table"))
            }
            Type::WithMetatable { table, metatable } => {
                self.named("setmetatable", &[*table, *metatable])
            }
            Type::Function(function) => {
                self.grouped(inside != Inside::Nothing, |this| this.function(function))
            }
            Type::Generic(generic) => {
                self.push(&generic.name);
                self.push(if generic.is_pack { "..." } else { "" });
            }
            Type::Extern(def) => self.push(&def.name),
            Type::Alias { def, args }
            | Type::Record { def, args }
            | Type::Apply { function: TypeFunction::User(def), args } => {
                self.structure(*def, inside);
                self.named("", args);
            }
            Type::Apply { function: TypeFunction::Builtin(function), args } => {
                self.named(function.name(), args)
            }
            Type::Shape(def) => {
                let _ = write!(self.text, "typeof({})", types.record_def(*def).name);
            }
            Type::AliasDef(def) => self.push(&def.name),
            Type::RecordDef(def) => self.push(&def.name),
            Type::FunctionDef(def) => self.push(&def.name),
            Type::Pack(pack) => self.grouped(true, |this| this.pack(pack, &[])),
            Type::Variadic(element) => {
                self.push("...");
                self.ty(*element, Inside::Nothing);
            }
            Type::Var(_) if types.with_var(id, |var| var.is_pack) => self.push("...any"),
            Type::Var(_) => self.ty(types.estimate(id).unwrap_or(TypeId::UNKNOWN), inside),
        }
    }

    fn grouped(&mut self, is_grouped: bool, contents: impl FnOnce(&mut Self)) {
        self.push(if is_grouped { "(" } else { "" });
        contents(self);
        self.push(if is_grouped { ")" } else { "" });
    }

    fn quoted(&mut self, text: Name) {
        let shown: String = text.chars().take(self.budget).collect();
        let _ = write!(
            self.text,
            "\"{}{}\"",
            shown.escape_debug().to_string().replace("\\'", "'"),
            if shown.len() < text.len() { "…" } else { "" }
        );
    }

    fn named(&mut self, name: &str, args: &[TypeId]) {
        self.push(name);
        if !args.is_empty() {
            self.push("<");
            self.list(args.iter(), ", ", |this, &arg| this.ty(arg, Inside::Nothing));
            self.push(">");
        }
    }

    fn union(&mut self, id: TypeId, inside: Inside) {
        let types = self.types;
        let Type::Union(parts) = types.get(id) else { return };
        let tidy = types.widen(types.union(parts.iter().map(|&part| types.follow(part))));
        let Type::Union(parts) = types.get(tidy) else { return self.ty(tidy, inside) };
        let present: Vec<_> = parts.iter().copied().filter(|&part| part != TypeId::NIL).collect();
        let is_optional = present.len() < parts.len();
        let is_grouped = present.len() > 1 && (is_optional || inside == Inside::Intersection);
        self.grouped(is_grouped, |this| {
            this.list(present.into_iter(), " | ", |this, part| this.ty(part, Inside::Union))
        });
        self.push(if is_optional { "?" } else { "" });
    }

    /// What a value was found not to be says little beside what it is.
    fn intersection(&mut self, parts: &[TypeId], inside: Inside) {
        let types = self.types;
        let is_telling = |part: &TypeId| match types.get(types.follow(*part)) {
            Type::Negation(_) | Type::Unknown => false,
            Type::Var(_) => types.estimate(types.follow(*part)).is_some(),
            _ => true,
        };
        let shown: Vec<_> = parts.iter().copied().filter(is_telling).collect();
        match shown[..] {
            [] => self.push("unknown"),
            [only] => self.ty(only, inside),
            _ => self.grouped(inside == Inside::Union, |this| {
                this.list(shown.into_iter(), " & ", |this, part| {
                    this.ty(part, Inside::Intersection)
                });
            }),
        }
    }

    fn table(&mut self, table: &Table) {
        if table.props.is_empty() && table.indexer.is_none() {
            return self.push("{}");
        }
        self.push("{ ");
        if let Some(indexer) = table.indexer {
            self.push(if indexer.is_read_only { "read " } else { "" });
            if !table.props.is_empty() || self.types.follow(indexer.key) != TypeId::NUMBER {
                self.push("[");
                self.ty(indexer.key, Inside::Nothing);
                self.push("]: ");
            }
            self.ty(indexer.value, Inside::Nothing);
            self.push(if table.props.is_empty() { "" } else { ", " });
        }
        self.list(table.props.iter(), ", ", |this, prop| match (prop.read, prop.write) {
            (Some(read), Some(write)) if read != write => {
                this.prop("read ", prop.name, read);
                this.prop(", write ", prop.name, write);
            }
            (Some(_), None) => this.prop("read ", prop.name, prop.ty()),
            (None, _) => this.prop("write ", prop.name, prop.ty()),
            _ => this.prop("", prop.name, prop.ty()),
        });
        self.push(" }");
    }

    fn prop(&mut self, access: &str, name: Name, ty: TypeId) {
        self.push(access);
        if is_identifier(&name) {
            self.push(&name);
        } else {
            self.push("[");
            self.quoted(name);
            self.push("]");
        }
        self.push(": ");
        self.ty(ty, Inside::Nothing);
    }

    fn function(&mut self, function: &Function) {
        self.named("", &function.generics);
        let mut params = self.types.flatten(&function.params);
        for param in &mut params.head {
            let bound = function.bounds.iter().find(|pair| pair.0 == self.types.follow(*param));
            *param =
                bound.map_or(*param, |&(generic, bound)| self.types.intersection([generic, bound]));
        }
        self.grouped(true, |this| this.pack(&params, &function.param_names));
        self.push(" -> ");
        self.results(&function.returns);
    }

    fn results(&mut self, pack: &Pack) {
        let flat = self.types.flatten(pack);
        self.grouped(flat.parts().count() != 1, |this| this.pack(&flat, &[]));
    }

    fn pack(&mut self, pack: &Pack, names: &[Option<Name>]) {
        let flat = self.types.flatten(pack);
        let parts: Vec<_> = flat.parts().collect();
        self.list(parts.into_iter().enumerate(), ", ", |this, (position, part)| {
            if let Some(Some(name)) = names.get(position).filter(|_| position < flat.head.len()) {
                let _ = write!(this.text, "{name}: ");
            }
            this.ty(part, Inside::Nothing);
        });
    }
}

impl RecordDef {
    /// What to call it in a message.
    pub fn noun(&self) -> &'static str {
        if self.form == RecordForm::Class { "class" } else { "record" }
    }
}
