//! From a node back to a checker's type.
//!
//! Whatever the script left alone comes back as the very type that went in, with its alias, its
//! parameter names and its place in the source. Only the rest is built anew.

use hir::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Type, TypeId};

use crate::graph::*;
use crate::{Result, budget};

/// Well within a worker's stack, and as deep as the checker itself looks.
const DEEPEST_TYPE: usize = 500;
/// How many nodes are searched for a path to a changed one. Only an endless alias has more.
const WIDEST_SEARCH: usize = 10_000;

#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Use,
    /// Generics need no function around them.
    Display,
    /// `any` becomes `unknown`.
    Compare,
}

impl Graph<'_> {
    /// Fails if the type could not have been written in source code.
    pub fn export(&mut self, node: NodeId) -> Result<TypeId> {
        Writer::new(self, node, Purpose::Use)?.ty(node)
    }

    /// As a message would show it. A part of a generic function is accepted too.
    pub fn display(&mut self, node: NodeId) -> Result<String> {
        let mut writer = Writer::new(self, node, Purpose::Display)?;
        let ty = writer.ty(node)?;
        // The script asks what a type is, and its name would not say.
        Ok(self.types.display(self.types.resolve(ty)))
    }

    /// An assignment lets `any` go anywhere, but as a set of values it is as wide as `unknown`.
    pub fn is_subtype(&mut self, sub: NodeId, sup: NodeId) -> Result<bool> {
        let types = self.types;
        let mut holds = |purpose| -> Result<bool> {
            let sub = Writer::new(self, sub, purpose)?.ty(sub)?;
            Ok(types.is_subtype(sub, Writer::new(self, sup, purpose)?.ty(sup)?))
        };
        // The first test is the cheaper, since it searches for no `any`.
        Ok(holds(Purpose::Use)? && holds(Purpose::Compare)?)
    }

    /// The nodes under `root` that lead to one which its source does not stand for.
    fn stale_nodes(&mut self, root: NodeId, purpose: Purpose) -> Result<FxHashSet<NodeId>> {
        if !self.has_edited_source && purpose != Purpose::Compare {
            return Ok(FxHashSet::default());
        }
        let mut users = FxHashMap::from_iter([(root, Vec::new())]);
        let (mut queue, mut changed) = (std::collections::VecDeque::from([root]), Vec::new());
        while let Some(node) = queue.pop_front() {
            if users.len() > WIDEST_SEARCH && !self.node(node).is_read() {
                continue;
            }
            let shape = self.shape(node)?;
            let is_replaced = purpose == Purpose::Compare && shape.tag() == "any";
            if is_replaced || self.node(node).source.is_none() {
                changed.push(node);
            }
            let parts = shape.parts();
            self.budget.spend(budget::CROSSING + parts.len())?;
            for part in parts {
                let first_visit = || {
                    queue.push_back(part);
                    Vec::new()
                };
                users.entry(part).or_insert_with(first_visit).push(node);
            }
        }
        let mut stale = FxHashSet::default();
        while let Some(node) = changed.pop() {
            if stale.insert(node) {
                changed.extend(&users[&node]);
            }
        }
        Ok(stale)
    }
}

struct Writer<'g, 'a> {
    graph: &'g mut Graph<'a>,
    stale: FxHashSet<NodeId>,
    purpose: Purpose,
    /// Those of the functions around, the innermost last.
    generics: Vec<(Generic, TypeId)>,
    /// With a stand-in and its slot, once a cycle has needed one.
    started: FxHashMap<NodeId, Option<(TypeId, u32)>>,
    /// By the innermost generic too, since names mean something else in another scope.
    finished: FxHashMap<(NodeId, Option<TypeId>), TypeId>,
}

impl<'g, 'a> Writer<'g, 'a> {
    fn new(graph: &'g mut Graph<'a>, root: NodeId, purpose: Purpose) -> Result<Self> {
        let stale = graph.stale_nodes(root, purpose)?;
        let (generics, started, finished) = Default::default();
        Ok(Writer { graph, stale, purpose, generics, started, finished })
    }

    fn ty(&mut self, node: NodeId) -> Result<TypeId> {
        let types = self.graph.types;
        self.graph.budget.spend(budget::CROSSING)?;
        let key = (node, self.generics.last().map(|generic| generic.1));
        if let Some(&known) = self.finished.get(&key) {
            return Ok(known);
        }
        if let Some(stand_in) = self.started.get_mut(&node) {
            return Ok(stand_in.get_or_insert_with(|| types.defer()).0);
        }
        let source = self.graph.node(node).source.filter(|_| !self.stale.contains(&node));
        let ty = match source {
            Some(Source { ty, .. }) if !types.has_free_unknown(ty) => ty,
            _ if self.started.len() >= DEEPEST_TYPE => {
                return Err(format!("the type is nested more than {DEEPEST_TYPE} levels deep"));
            }
            _ => {
                self.started.insert(node, None);
                let ty = self.build(node)?;
                if let Some(Some((_, slot))) = self.started.remove(&node) {
                    types.fulfil(slot, ty);
                }
                ty
            }
        };
        self.finished.insert(key, ty);
        Ok(ty)
    }

    fn build(&mut self, node: NodeId) -> Result<TypeId> {
        let (types, shape) = (self.graph.types, self.graph.shape(node)?);
        self.graph.budget.spend(budget::NODE + shape.weight())?;
        Ok(match &*shape {
            Shape::Simple("any", _) if self.purpose == Purpose::Compare => TypeId::UNKNOWN,
            &Shape::Simple(_, ty) => ty,
            &Shape::Extern(ty) if !self.generics.is_empty() => self.rebind(ty),
            &Shape::Extern(ty) => ty,
            &Shape::Bool(value) => TypeId::boolean(value),
            Shape::String(text) => types.singleton(name(text)),
            &Shape::Negation(inner) => match self.ty(inner)? {
                unchecked if unchecked.is_untyped() => unchecked,
                inner => types.negation(inner),
            },
            Shape::Union(parts) => types.union(self.all(parts)?),
            Shape::Intersection(parts) => self.intersection(parts)?,
            Shape::Table(table) => self.table(table)?,
            Shape::Function(function) => self.function(function)?,
            Shape::Generic(generic) if generic.is_pack && self.purpose != Purpose::Display => {
                let name = name(&generic.name);
                return Err(format!("the pack `{name}...` stands where one type should"));
            }
            Shape::Generic(generic) => self.generic(generic)?,
        })
    }

    /// A record's type arguments are not in the graph, so the generics in them are replaced here.
    fn rebind(&self, record: TypeId) -> TypeId {
        let types = self.graph.types;
        let (mut mapping, mut pending) = (Vec::new(), vec![record]);
        let mut seen = FxHashSet::default();
        while let Some(ty) = pending.pop().map(|ty| types.follow(ty)) {
            if let Type::Generic(old) = types.get(ty) {
                let new = self.generics.iter().rfind(|new| name(&new.0.name) == old.name);
                mapping.extend(new.map(|new| (ty, new.1)));
            } else if seen.insert(ty) {
                types.get(ty).for_each_part(|part| pending.push(part));
            }
        }
        types.substitute(record, &mapping)
    }

    fn all(&mut self, nodes: &[NodeId]) -> Result<Vec<TypeId>> {
        nodes.iter().map(|&node| self.ty(node)).collect()
    }

    fn optional(&mut self, node: Option<NodeId>) -> Result<Option<TypeId>> {
        node.map(|node| self.ty(node)).transpose()
    }

    /// One that only takes something away is worked out, so that messages show what is left.
    fn intersection(&mut self, parts: &[NodeId]) -> Result<TypeId> {
        let (types, parts) = (self.graph.types, self.all(parts)?);
        let is_complete = self.started.values().all(Option::is_none);
        Ok(match parts[..] {
            [a, b] | [b, a]
                if is_complete
                    && let &Type::Negation(excluded) = types.get(b)
                    && types.members(a).len() > 1 =>
            {
                let kept = types.filter(a, |it| {
                    if types.is_subtype(it, excluded) { TypeId::NEVER } else { it }
                });
                if types.are_disjoint(kept, excluded) {
                    kept
                } else {
                    types.intersection([kept, b])
                }
            }
            _ => types.intersection(parts),
        })
    }

    fn table(&mut self, table: &Table) -> Result<TypeId> {
        let types = self.graph.types;
        let mut built = types::Table::default();
        for (key, prop) in &table.props {
            let (read, write) = (self.optional(prop.read)?, self.optional(prop.write)?);
            self.graph.budget.spend(key.len() / 4)?;
            built.props.insert(types::Prop { name: name(key), read, write, origin: None });
        }
        if let Some(Indexer { key, value, is_read_only }) = table.indexer {
            let (key, value) = (self.ty(key)?, self.ty(value)?);
            built.indexer = Some(types::Indexer { key, value, is_read_only });
        }
        let built = types.table(built);
        Ok(match self.optional(table.metatable)? {
            Some(metatable) => types.add(Type::WithMetatable { table: built, metatable }),
            None => built,
        })
    }

    fn function(&mut self, function: &Function) -> Result<TypeId> {
        let outer = self.generics.len();
        for &node in &function.generics {
            let Shape::Generic(generic) = &*self.graph.shape(node)? else {
                unreachable!("the library lets nothing else into a list of generics")
            };
            self.graph.budget.spend(self.generics.len())?;
            if self.generics[outer..].iter().any(|other| other.0.name == generic.name) {
                return Err(format!("a function has two generics named `{}`", name(&generic.name)));
            }
            self.generics.push((generic.clone(), self.declare(generic)));
        }
        let (params, returns) = (self.pack(&function.params)?, self.pack(&function.returns)?);
        let generics = self.generics.drain(outer..).map(|generic| generic.1).collect();
        let function = types::Function { generics, params, returns, ..Default::default() };
        Ok(self.graph.types.function(function))
    }

    fn pack(&mut self, pack: &Pack) -> Result<types::Pack> {
        let mut built = types::Pack::of(self.all(&pack.head)?);
        if let Some(tail) = pack.tail {
            built.tail = Some(match &*self.graph.shape(tail)? {
                Shape::Generic(generic) if generic.is_pack => self.generic(generic)?,
                _ => {
                    let element = self.ty(tail)?;
                    self.graph.types.variadic(element)
                }
            });
        }
        Ok(built)
    }

    fn declare(&self, &Generic { name: ref text, is_pack, is_inferred }: &Generic) -> TypeId {
        let (types, name) = (self.graph.types, name(text));
        types.add(Type::Generic(types::Generic { name, is_pack, is_inferred, born: types.clock() }))
    }

    fn generic(&self, generic: &Generic) -> Result<TypeId> {
        self.graph.budget.spend(self.generics.len())?;
        let is_meant =
            |other: &Generic| other.name == generic.name && other.is_pack == generic.is_pack;
        match self.generics.iter().rfind(|other| is_meant(&other.0)) {
            Some(&(_, ty)) => Ok(ty),
            None if self.purpose == Purpose::Display => Ok(self.declare(generic)),
            None => Err(format!(
                "`{}{}` is not among the generics of any function around it",
                name(&generic.name),
                if generic.is_pack { "..." } else { "" }
            )),
        }
    }
}

fn name(text: &[u8]) -> Name {
    Name::new(&syntax::decode_chunk(text))
}
