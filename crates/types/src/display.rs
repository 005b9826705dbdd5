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
    /// It leaves out metatables and spells operators out, which only a mismatch needs in full.
    is_brief: bool,
    enclosing: Vec<TypeId>,
    /// The aliases and records that it has named, each with its module.
    named: Vec<(Name, Name)>,
    /// The names that need their module, because the message has two types of that name.
    ambiguous: Vec<Name>,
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
            is_brief: false,
            enclosing: Vec::new(),
            named: Vec::new(),
            ambiguous: Vec::new(),
        }
    }

    /// For a message.
    pub fn display(&self, ty: TypeId) -> String {
        let [text] = self.display_together([(ty, false)], MESSAGE_BUDGET);
        text
    }

    /// The two sides of a mismatch, which never read the same. A literal is shown as itself where
    /// singletons were expected.
    pub fn display_against(&self, actual: TypeId, expected: TypeId) -> [String; 2] {
        let sides =
            [(actual, self.kinds(actual).overlaps(self.kinds(expected))), (expected, false)];
        let mut attempts = [1, 4].map(|times| self.display_together(sides, times * MESSAGE_BUDGET));
        let differing = attempts.iter().position(|[a, b]| a != b);
        let [actual, expected] = std::mem::take(&mut attempts[differing.unwrap_or(0)]);
        [if differing.is_some() { actual } else { format!("{actual} (another)") }, expected]
    }

    /// The same for lists of values.
    pub fn display_packs_against(&self, actual: &Pack, expected: &Pack) -> [String; 2] {
        let as_type = |pack: &Pack| match self.flatten(pack) {
            flat if flat.head.len() == 1 && flat.tail.is_none() => flat.head[0],
            flat => self.pack_type(flat),
        };
        self.display_against(as_type(actual), as_type(expected))
    }

    /// Each type, with whether its literals matter, such that one name means one type in them all.
    fn display_together<const N: usize>(
        &self,
        types: [(TypeId, bool); N],
        budget: usize,
    ) -> [String; N] {
        let print = |ambiguous: &[Name]| {
            types.map(|(ty, shows_literals)| {
                let ambiguous = ambiguous.to_vec();
                let mut printer = Printer { shows_literals, ambiguous, ..self.printer(budget) };
                printer.ty(if shows_literals { self.sharpen(ty) } else { ty }, Inside::Nothing);
                printer
            })
        };
        let printers = print(&[]);
        let named = || printers.iter().flat_map(|printer| &printer.named);
        let clashing = named().filter(|a| named().any(|b| a.0 == b.0 && a.1 != b.1));
        let ambiguous: Vec<_> = clashing.map(|pair| pair.0).collect();
        if ambiguous.is_empty() { printers } else { print(&ambiguous) }.map(|printer| printer.text)
    }

    /// Cut soon after `budget` bytes.
    pub fn display_within(&self, ty: TypeId, budget: usize) -> String {
        let mut printer = self.printer(budget);
        printer.ty(ty, Inside::Nothing);
        printer.text
    }

    /// The same for an editor, whose reader is not looking for a difference.
    pub fn display_briefly(&self, ty: TypeId, budget: usize) -> String {
        let mut printer = Printer { is_brief: true, ..self.printer(budget) };
        printer.ty(ty, Inside::Nothing);
        printer.text
    }

    /// A method as its reader thinks of it: `self` is an instance of its class, whatever generic or
    /// bound stands for it.
    pub fn as_shown(&self, function: &Function) -> Function {
        let (Some(name), Some(&receiver)) = (function.class, function.params.head.first()) else {
            return function.clone();
        };
        let instance =
            self.add(Type::Generic(Generic { name, is_pack: false, is_inferred: true, born: 0 }));
        let mut shown = match self
            .get(self.specialize(function, &[(self.follow(receiver), instance)]))
        {
            Type::Function(specialized) if function.generics.contains(&self.follow(receiver)) => {
                Function::clone(specialized)
            }
            _ => function.clone(),
        };
        shown.params.head[0] = instance;
        Function { class: None, ..shown }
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

/// What a module is usually called where it is required.
fn stem(path: &str) -> &str {
    let mut steps = path.rsplit('/').map(|step| step.split('.').next().unwrap_or(step));
    steps.find(|step| !matches!(*step, "init" | "src" | "")).unwrap_or(path)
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
            Type::Any | Type::Error | Type::Unchecked(_) | Type::Deferred(_) => self.push("any"),
            Type::Unknown => self.push("unknown"),
            Type::Never => self.push("never"),
            Type::Primitive(kinds) => self.push(kinds.name()),
            Type::String(text) => self.quoted(*text),
            Type::Fresh(literal) if self.shows_literals => self.ty(*literal, inside),
            Type::Fresh(_) => self.ty(types.widen(id), inside),
            Type::Union(_) => self.union(id, inside),
            Type::Subset(_) => self.ty(types.follow(id), inside),
            Type::Intersection(parts) => self.intersection(parts, inside),
            Type::Negation(excluded) if Kinds::FALSY.contains(types.kinds(*excluded)) => {
                self.push("unknown")
            }
            Type::Negation(excluded) => {
                self.push("~");
                self.ty(*excluded, Inside::Intersection);
            }
            Type::Table(_) | Type::Open(_) | Type::WithMetatable { .. }
                if self.is_brief
                    && let Some(class) = types.class_held_by(id).filter(|it| !it.is_singleton) =>
            {
                let _ = write!(self.text, "typeof({})", class.name);
            }
            Type::Table(_) | Type::Open(_) => {
                self.table(&types.table_view(id).expect("it is a table"))
            }
            Type::WithMetatable { .. } if let Some(class) = types.class_name(id) => {
                self.push(&class)
            }
            Type::Effects(_) => {}
            Type::WithMetatable { table, .. } if self.is_brief => self.ty(*table, inside),
            Type::Apply {
                function: TypeFunction::Builtin(BuiltinFunction::Operator(op)),
                args,
            } if self.is_brief => {
                self.grouped(inside != Inside::Nothing, |this| {
                    this.push(if args.len() == 1 { op.symbol() } else { "" });
                    let separator = format!(" {} ", op.symbol());
                    this.list(args.iter(), &separator, |this, &it| this.ty(it, Inside::Union));
                });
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
            Type::AliasDef(def) => self.definition(def.name, def.module_name),
            Type::RecordDef(def) => self.definition(def.name, def.module_name),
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

    fn definition(&mut self, name: Name, module: Name) {
        if self.ambiguous.contains(&name) {
            let twins = self.named.iter().filter(|it| it.0 == name && it.1 != module);
            let is_enough = twins.map(|it| stem(&it.1)).all(|other| other != stem(&module));
            let _ = write!(self.text, "{}.", if is_enough { stem(&module) } else { &module });
        }
        self.named.push((name, module));
        self.push(&name);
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
        let reduced = |part| match types.get(part) {
            Type::Apply { .. } => types.unfold(part).unwrap_or(part),
            // What `a and b` leaves of an `a` that only the callers know.
            Type::Intersection(both)
                if self.is_brief
                    && let [open, falsy @ (TypeId::NIL | TypeId::FALSE)] = both[..]
                    && types.is_lenient(open) =>
            {
                falsy
            }
            _ => part,
        };
        let tidy = types.widen(types.union(parts.iter().map(|&part| reduced(types.follow(part)))));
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
        let mut shown: Vec<_> = parts.iter().copied().filter(is_telling).collect();
        // What each constructor of one class builds.
        shown.dedup_by(|a, b| {
            types.class_name(*a).is_some_and(|it| Some(it) == types.class_name(*b))
        });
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
            return self.push(if table.state == TableState::Usage { "table" } else { "{}" });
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
        let function = &self.types.as_shown(function);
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
