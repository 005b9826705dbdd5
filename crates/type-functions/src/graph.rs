//! Types as a script sees them: a graph that it can change, and that may be invalid meanwhile.
//!
//! A node that came from the checker remembers its source. It is read only when the script looks
//! inside, so an argument may be as large as all of Roblox's classes, or have no end at all.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use types::{Solver, TypeId};

use crate::Result;
use crate::budget::{self, Budget};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NodeId(pub u32);

/// Bytes rather than a `Name`, since those are never freed.
pub type Text = Rc<[u8]>;

#[derive(Clone)]
pub enum Shape {
    /// A type with no parts, by its tag and the checker's constant.
    Simple(&'static str, TypeId),
    Bool(bool),
    String(Text),
    Negation(NodeId),
    Union(Vec<NodeId>),
    Intersection(Vec<NodeId>),
    Table(Table),
    Function(Function),
    /// Also a record or a class. Its members are read on demand, and nothing can change them.
    Extern(TypeId),
    Generic(Generic),
}

/// Those of the `types` library, and `nil`.
pub const SIMPLE_TYPES: [(&str, TypeId); 10] = [
    ("any", TypeId::ANY),
    ("unknown", TypeId::UNKNOWN),
    ("never", TypeId::NEVER),
    ("nil", TypeId::NIL),
    ("boolean", TypeId::BOOLEAN),
    ("number", TypeId::NUMBER),
    ("integer", TypeId::INTEGER),
    ("string", TypeId::STRING),
    ("thread", TypeId::THREAD),
    ("buffer", TypeId::BUFFER),
];
pub const NIL: Shape = Shape::Simple("nil", TypeId::NIL);

#[derive(Clone, Default)]
pub struct Table {
    pub props: Props,
    pub indexer: Option<Indexer>,
    pub metatable: Option<NodeId>,
}

pub type Props = indexmap::IndexMap<Text, Prop, rustc_hash::FxBuildHasher>;

#[derive(Clone, Copy, Default)]
pub struct Prop {
    pub read: Option<NodeId>,
    pub write: Option<NodeId>,
}

#[derive(Clone, Copy)]
pub struct Indexer {
    pub key: NodeId,
    pub value: NodeId,
    pub is_read_only: bool,
}

#[derive(Clone, Default)]
pub struct Function {
    pub generics: Vec<NodeId>,
    pub params: Pack,
    pub returns: Pack,
}

#[derive(Clone, Default)]
pub struct Pack {
    pub head: Vec<NodeId>,
    /// A generic pack, or else the type of each further value.
    pub tail: Option<NodeId>,
}

/// As in source code, it means the nearest generic of its name.
#[derive(Clone, PartialEq)]
pub struct Generic {
    pub name: Text,
    pub is_pack: bool,
    pub is_inferred: bool,
}

impl Shape {
    pub fn tag(&self) -> &'static str {
        match self {
            Shape::Simple(tag, _) => tag,
            Shape::Bool(_) | Shape::String(_) => "singleton",
            Shape::Negation(_) => "negation",
            Shape::Union(_) => "union",
            Shape::Intersection(_) => "intersection",
            Shape::Table(_) => "table",
            Shape::Function(_) => "function",
            Shape::Extern(_) => "extern",
            Shape::Generic(_) => "generic",
        }
    }

    pub fn parts(&self) -> Vec<NodeId> {
        let mut parts = Vec::new();
        self.clone().for_each_part(|part| parts.push(*part));
        parts
    }

    fn for_each_part(&mut self, visit: impl FnMut(&mut NodeId)) {
        match self {
            Shape::Negation(inner) => [inner].into_iter().for_each(visit),
            Shape::Union(parts) | Shape::Intersection(parts) => parts.iter_mut().for_each(visit),
            Shape::Table(Table { props, indexer, metatable }) => props
                .values_mut()
                .flat_map(|prop| prop.read.iter_mut().chain(&mut prop.write))
                .chain(indexer.iter_mut().flat_map(|it| [&mut it.key, &mut it.value]))
                .chain(metatable)
                .for_each(visit),
            Shape::Function(Function { generics, params, returns }) => [params, returns]
                .into_iter()
                .flat_map(|pack| pack.head.iter_mut().chain(&mut pack.tail))
                .chain(generics)
                .for_each(visit),
            _ => {}
        }
    }

    /// What keeping or walking it costs.
    pub fn weight(&self) -> usize {
        match self {
            Shape::String(text) | Shape::Generic(Generic { name: text, .. }) => text.len() / 4,
            Shape::Union(parts) | Shape::Intersection(parts) => parts.len(),
            Shape::Table(table) => table.props.len() * PROP_WEIGHT,
            Shape::Function(it) => it.generics.len() + it.params.head.len() + it.returns.head.len(),
            _ => 0,
        }
    }
}

pub const PROP_WEIGHT: usize = 12;

/// A checker's type, within one argument or use of an alias. Two of those share no node, so that
/// changing one leaves the other as it was.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Source {
    pub ty: TypeId,
    pub family: u32,
}

#[derive(Clone, Default)]
pub struct Node {
    /// `None` until it is read from the source.
    shape: Option<Rc<Shape>>,
    /// Forgotten when the node is changed.
    pub source: Option<Source>,
    pub is_frozen: bool,
}

impl Node {
    pub fn is_read(&self) -> bool {
        self.shape.is_some()
    }
}

pub struct Graph<'a> {
    pub types: Solver<'a>,
    pub budget: &'a Budget,
    nodes: Vec<Node>,
    by_source: FxHashMap<Source, NodeId>,
    families: u32,
    /// Whether the script has changed any node that had a source.
    pub has_edited_source: bool,
}

impl<'a> Graph<'a> {
    pub fn new(types: Solver<'a>, budget: &'a Budget) -> Graph<'a> {
        let (nodes, by_source) = Default::default();
        Graph { types, budget, nodes, by_source, families: 0, has_edited_source: false }
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    fn push(&mut self, node: Node) -> Result<NodeId> {
        self.budget.spend(budget::NODE)?;
        self.nodes.push(node);
        Ok(NodeId(self.nodes.len() as u32 - 1))
    }

    pub fn add(&mut self, shape: Shape) -> Result<NodeId> {
        self.budget.spend(shape.weight())?;
        self.push(Node { shape: Some(shape.into()), ..Node::default() })
    }

    /// A checker's type, sharing nothing with what the script already has.
    pub fn import(&mut self, ty: TypeId) -> Result<NodeId> {
        let family = self.new_family();
        self.import_into(family, ty)
    }

    pub fn new_family(&mut self) -> u32 {
        self.families += 1;
        self.families
    }

    pub fn import_frozen(&mut self, ty: TypeId) -> Result<NodeId> {
        let id = self.import(ty)?;
        self.nodes[id.0 as usize].is_frozen = true;
        Ok(id)
    }

    pub fn import_into(&mut self, family: u32, ty: TypeId) -> Result<NodeId> {
        let ty = self.types.widen(self.types.observe(ty));
        let key = Source { ty: self.types.resolve(ty), family };
        if let Some(&known) = self.by_source.get(&key) {
            return Ok(known);
        }
        let is_frozen = matches!(self.types.get(key.ty), types::Type::Shape(_));
        // An alias that is still being defined has no meaning yet, and must not stand for another.
        let id = self.push(Node { shape: None, source: Some(Source { ty, family }), is_frozen })?;
        if !key.ty.is_unknowable() {
            self.by_source.insert(key, id);
        }
        Ok(id)
    }

    pub fn shape(&mut self, id: NodeId) -> Result<Rc<Shape>> {
        if let Some(shape) = &self.node(id).shape {
            return Ok(shape.clone());
        }
        let shape = Rc::new(self.read(self.node(id).source.expect("an unread node has a source"))?);
        self.budget.spend(shape.weight())?;
        self.nodes[id.0 as usize].shape = Some(shape.clone());
        Ok(shape)
    }

    pub fn edit(&mut self, id: NodeId) -> Result<&mut Shape> {
        self.shape(id)?;
        let node = &mut self.nodes[id.0 as usize];
        if node.is_frozen {
            return Err("this type is frozen: change a `types.copy` of it".into());
        }
        self.has_edited_source |= node.source.take().is_some();
        let shape = node.shape.as_mut().expect("read above");
        if Rc::strong_count(shape) > 1 {
            self.budget.spend(shape.weight())?;
        }
        Ok(Rc::make_mut(shape))
    }

    /// A shallow copy, if it is of a kind that can be changed.
    pub fn detach(&mut self, id: NodeId) -> Result<NodeId> {
        match self.node(id).shape.as_deref() {
            None | Some(Shape::Table(_) | Shape::Function(_)) => {
                self.push(Node { is_frozen: false, ..self.node(id).clone() })
            }
            Some(_) => Ok(id),
        }
    }

    /// A deep copy with the same cycles, in which nothing is frozen.
    pub fn copy(&mut self, root: NodeId) -> Result<NodeId> {
        let mut originals = indexmap::IndexSet::<_, rustc_hash::FxBuildHasher>::default();
        originals.insert(root);
        let mut shapes = Vec::new();
        while let Some(&original) = originals.get_index(shapes.len()) {
            let mut shape = Shape::clone(&*self.shape(original)?);
            self.budget.spend(shape.weight())?;
            shape.for_each_part(|part| *part = NodeId(originals.insert_full(*part).0 as u32));
            shapes.push(shape);
        }
        // Reading may have added nodes, so only now is it known where the copies start.
        let start = self.nodes.len() as u32;
        for (mut shape, original) in shapes.into_iter().zip(originals) {
            shape.for_each_part(|part| part.0 += start);
            let source = self.node(original).source;
            self.push(Node { shape: Some(shape.into()), source, is_frozen: false })?;
        }
        Ok(NodeId(start))
    }

    /// What `==` says: whether both are written alike, apart from metatables and property order.
    pub fn are_equal(&mut self, a: NodeId, b: NodeId) -> Result<bool> {
        let (mut seen, mut pending) = (FxHashSet::default(), vec![(a, b)]);
        while let Some((a, b)) = pending.pop() {
            if a == b || self.have_one_source(a, b) || !seen.insert((a, b)) {
                continue;
            }
            let (a, b) = (self.shape(a)?, self.shape(b)?);
            self.budget.spend(budget::CROSSING + a.weight())?;
            if !pair_up(&a, &b, &mut pending, self.types) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn have_one_source(&self, a: NodeId, b: NodeId) -> bool {
        let source = |id| self.node(id).source.map(|source| source.ty);
        !self.has_edited_source && source(a).is_some() && source(a) == source(b)
    }
}

/// Whether two shapes are alike, provided that the parts which it adds to `pairs` are.
fn pair_up(a: &Shape, b: &Shape, pairs: &mut Vec<(NodeId, NodeId)>, types: Solver<'_>) -> bool {
    let mut pair = |a: &[NodeId], b: &[NodeId]| {
        pairs.extend(a.iter().copied().zip(b.iter().copied()));
        a.len() == b.len()
    };
    match (a, b) {
        (Shape::Simple(a, _), Shape::Simple(b, _)) => a == b,
        (Shape::Bool(a), Shape::Bool(b)) => a == b,
        (Shape::String(a), Shape::String(b)) => a == b,
        (Shape::Generic(a), Shape::Generic(b)) => a == b,
        (&Shape::Extern(a), &Shape::Extern(b)) => types.is_equivalent(a, b),
        (&Shape::Negation(a), &Shape::Negation(b)) => pair(&[a], &[b]),
        (Shape::Union(a), Shape::Union(b)) | (Shape::Intersection(a), Shape::Intersection(b)) => {
            pair(a, b)
        }
        (Shape::Table(a), Shape::Table(b)) => {
            let indexer = |table: &Table| table.indexer.map(|it| [it.key, it.value]);
            a.props.len() == b.props.len()
                && pair(indexer(a).as_slice().as_flattened(), indexer(b).as_slice().as_flattened())
                && a.props.iter().all(|(name, a)| {
                    b.props.get(name).is_some_and(|b| {
                        pair(a.read.as_slice(), b.read.as_slice())
                            && pair(a.write.as_slice(), b.write.as_slice())
                    })
                })
        }
        (Shape::Function(a), Shape::Function(b)) => {
            pair(&a.generics, &b.generics)
                && [(&a.params, &b.params), (&a.returns, &b.returns)].iter().all(|(a, b)| {
                    pair(&a.head, &b.head) && pair(a.tail.as_slice(), b.tail.as_slice())
                })
        }
        _ => false,
    }
}
