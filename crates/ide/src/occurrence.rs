//! Every name in a module, in one list. Hover, navigation, rename and highlighting all read it, so
//! they agree on what is a name, and a new kind of syntax is taught to all of them here.

use hir::*;
use rustc_hash::FxHashSet;

use crate::semantics::assignment_targets;
use crate::text::size;

#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    pub name: Name,
    /// As declarations are recorded: for `["name"]`, with the quotes.
    pub written: TextRange,
    /// The name alone.
    pub range: TextRange,
    pub site: Site,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Declaration,
    Write,
    Read,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Site {
    /// With the expression, where it is one.
    Local(LocalId, Option<ExprId>),
    Global(ExprId),
    /// `base.name` or `base["name"]`
    Field {
        base: ExprId,
        expr: ExprId,
    },
    /// `base:name()`
    Method {
        base: ExprId,
        call: ExprId,
    },
    /// In a table constructor or after `with`.
    Key {
        owner: ExprId,
        value: ExprId,
    },
    PatternField(PatternId),
    TypeDef(TypeDefId),
    Generic(GenericId),
    /// A type of another module or of the environment.
    ForeignType(TypeRefId),
    RecordField(TypeDefId),
    ClassMethod(TypeDefId),
    /// A property of a table type or of an extern type.
    Property(TypeRefId),
    /// `declare name: T`
    Declared(TypeRefId),
}

impl Site {
    /// Whether it belongs to a table or a record, rather than to a scope.
    pub fn is_member(self) -> bool {
        use Site::*;
        !matches!(
            self,
            Local(..) | Global(_) | TypeDef(_) | Generic(_) | ForeignType(_) | Declared(_)
        )
    }
}

/// In source order. The `x` of the pattern `{ x }` is there twice: as a local, and then as a field.
pub fn occurrences(module: &Module, text: &str) -> Vec<Occurrence> {
    let mut collector = Collector { module, text, found: Vec::new() };
    collector.declarations();
    collector.expressions();
    collector.annotations();
    collector.found.sort_by_key(|it| it.range.start());
    collector.found
}

/// The name under the cursor, or else the one that ends at it.
pub fn occurrence_at(all: &[Occurrence], offset: TextSize) -> Option<Occurrence> {
    let under = all.iter().find(|it| it.range.contains(offset));
    under.or_else(|| all.iter().find(|it| it.range.end() == offset)).copied()
}

/// The key of an item that has a constant string for one.
pub fn item_key(module: &Module, item: &TableItem) -> Option<Ident> {
    match item.key {
        TableKey::Named(key) => Some(key),
        TableKey::Computed(key) => string_key(module, key),
        TableKey::Positional => None,
    }
}

pub fn string_key(module: &Module, key: ExprId) -> Option<Ident> {
    let ExprKind::String(bytes) = &module[key].kind else { return None };
    Some(Ident { name: Name::new(str::from_utf8(bytes).ok()?), range: module[key].range })
}

struct Collector<'a> {
    module: &'a Module,
    text: &'a str,
    found: Vec<Occurrence>,
}

impl Collector<'_> {
    /// Passes over a name that is implied rather than written, such as `self`.
    fn add(&mut self, Ident { name, range: written }: Ident, site: Site, role: Role) {
        let spelling = &self.text[written];
        let inner = spelling.trim_start_matches(['[', '"', '\'']);
        if !name.is_empty() && inner.trim_end_matches([']', '"', '\'']) == &*name {
            let start = written.start() + size(spelling.len() - inner.len());
            let range = TextRange::at(start, size(name.len()));
            self.found.push(Occurrence { name, written, range, site, role });
        }
    }

    fn declare(&mut self, ident: Ident, site: Site) {
        self.add(ident, site, Role::Declaration);
    }

    fn declarations(&mut self) {
        let module = self.module;
        for (id, local) in module.locals.iter() {
            if !matches!(local.kind, LocalKind::Shape(_)) {
                self.declare(local.ident, Site::Local(id, None));
            }
        }
        module.generics.iter().for_each(|(id, it)| self.declare(it.ident, Site::Generic(id)));
        for (id, def) in module.type_defs.iter() {
            self.declare(def.ident, Site::TypeDef(id));
            match &def.kind {
                TypeDefKind::Record(record) => {
                    record
                        .fields
                        .iter()
                        .for_each(|it| self.declare(it.ident, Site::RecordField(id)));
                    let methods = record.methods.iter().filter_map(|&it| module[it].name);
                    methods.for_each(|name| self.declare(name, Site::ClassMethod(id)));
                }
                TypeDefKind::Extern { members, .. } => self.properties(members),
                TypeDefKind::Alias(_) | TypeDefKind::Function(_) => {}
            }
        }
        for stmt in module.stmts.values() {
            if let StmtKind::Declare { name, ty } = stmt.kind {
                self.declare(name, Site::Declared(ty));
            }
        }
        for (id, pattern) in module.patterns.iter() {
            match pattern.kind {
                PatternKind::Named { ref fields, .. } => {
                    fields.iter().for_each(|it| self.add(it.0, Site::PatternField(id), Role::Read));
                }
                // In an alternative after the first.
                PatternKind::Bind(local) if module[local].ident.range != pattern.range => {
                    let ident = Ident { range: pattern.range, ..module[local].ident };
                    self.declare(ident, Site::Local(local, None));
                }
                _ => {}
            }
        }
    }

    fn expressions(&mut self) {
        let module = self.module;
        let targets: FxHashSet<ExprId> = assignment_targets(module).collect();
        for (expr, &Expr { ref kind, range }) in module.exprs.iter() {
            let role = if targets.contains(&expr) { Role::Write } else { Role::Read };
            match *kind {
                ExprKind::Local(local) => {
                    self.add(
                        Ident { range, ..module[local].ident },
                        Site::Local(local, Some(expr)),
                        role,
                    );
                }
                ExprKind::Global(name) => self.add(Ident { name, range }, Site::Global(expr), role),
                ExprKind::Field { base, field } => {
                    self.add(field, Site::Field { base, expr }, role)
                }
                ExprKind::Index { base, key } => {
                    if let Some(key) = string_key(module, key) {
                        self.add(key, Site::Field { base, expr }, role);
                    }
                }
                ExprKind::Call(ref call) => {
                    if let Some(method) = call.method {
                        self.add(method, Site::Method { base: call.callee, call: expr }, role);
                    }
                    self.type_arguments(call.type_args.iter().flatten());
                }
                ExprKind::Instantiate { ref args, .. } => self.type_arguments(args),
                ExprKind::Table(ref items) | ExprKind::With { ref items, .. } => {
                    for item in items {
                        if let Some(key) = item_key(module, item) {
                            self.add(
                                key,
                                Site::Key { owner: expr, value: item.value },
                                Role::Write,
                            );
                        }
                    }
                }
                _ => {}
            }
        }
    }

    fn annotations(&mut self) {
        let module = self.module;
        for (id, annotation) in module.type_refs.iter() {
            match &annotation.kind {
                TypeRefKind::Named(named) => self.named_type(id, named),
                TypeRefKind::Table(table) => self.properties(table),
                TypeRefKind::Function(function) => {
                    self.pack_tail(function.params.tail);
                    self.pack_tail(function.returns.tail);
                }
                _ => {}
            }
        }
        for function in module.functions.values() {
            self.pack_tail(function.vararg.as_ref().and_then(|it| it.annotation));
            self.pack_tail(function.returns.as_ref().and_then(|it| it.tail));
        }
        self.type_arguments(module.generics.values().filter_map(|it| it.default.as_ref()));
    }

    fn named_type(&mut self, id: TypeRefId, named: &NamedRef) {
        let site = match named.target {
            TypeTarget::Def(def) => Site::TypeDef(def),
            TypeTarget::Generic(generic) => Site::Generic(generic),
            TypeTarget::Qualified { .. } | TypeTarget::Global => Site::ForeignType(id),
        };
        if let TypeTarget::Qualified { prefix, local: Some(local) } = named.target {
            self.add(prefix, Site::Local(local, None), Role::Read);
        }
        self.add(named.ident, site, Role::Read);
        self.type_arguments(named.args.iter().flatten());
    }

    fn properties(&mut self, table: &TableRef) {
        table.props.iter().for_each(|prop| self.declare(prop.ident, Site::Property(prop.ty)));
    }

    fn type_arguments<'m>(&mut self, args: impl IntoIterator<Item = &'m TypeArg>) {
        for arg in args {
            if let TypeArg::Pack(pack) = arg {
                self.pack_tail(pack.tail);
            }
        }
    }

    fn pack_tail(&mut self, tail: Option<PackTail>) {
        if let Some(PackTail::Generic(ident, Some(generic))) = tail {
            self.add(ident, Site::Generic(generic), Role::Read);
        }
    }
}
