//! Sets of objects, and the rules by which one set feeds another. A call is no rule of its own: it
//! stores its arguments in the function and loads the results from it.

use analysis::Snapshot;
use hir::Name;
use rustc_hash::FxHashMap;

use super::computed_keys::ComputedKeys;

pub type Node = u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Object(u32);

/// Whatever the host, an unresolved module or a library's user gives.
pub const OUTSIDE: Object = Object(0);

/// What a `require` gives whose module is chosen at run time. It comes with `OUTSIDE`.
pub const LOADED: Object = Object(1);

/// A helper that everything passes through would make the work quadratic. What does not fit in a
/// node escapes, and the node holds `OUTSIDE` for it.
const CROWD: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Name(Name),
    /// What was stored under anything but a written name.
    Element,
    /// The part of that whose key may have been a string.
    Computed,
    /// What a computed key may find.
    Anything,
    /// The keys themselves.
    Keys,
    Metatable,
    /// The `__index` of the metatable.
    Parent,
    /// The tables that have it as their metatable.
    Instances,
    Param(usize),
    Result(usize),
}

#[derive(Clone, Copy)]
enum Rule {
    CopyTo(Node),
    /// From what computed keys stored, to the field of this name.
    CopyAs(Name, Node),
    Load(Key, Node),
    Store(Key, Node),
    /// Passes each object to its own method, and so to no method of another in the same node.
    Receive(Name),
    /// From the arguments of one of `calls` to its results, for a function that returns a parameter.
    HandBack(u32),
    Escape,
}

#[derive(Default)]
struct Set {
    objects: Vec<Object>,
    rules: Vec<Rule>,
    /// How many of the objects and of the rules have met.
    done: (u32, u32),
    is_queued: bool,
    has_overflowed: bool,
}

#[derive(Default)]
struct Facts {
    /// The node that holds only this object.
    own: Node,
    fields: Vec<(Key, Node)>,
    /// The one name that a computed key gives it.
    name: Option<Name>,
    /// The position of each parameter that it returns, and that of the result.
    handed_back: Vec<(usize, usize)>,
    is_pinned: bool,
    /// Whether it is all its own fields, and takes no part in anything else.
    is_data: bool,
    has_escaped: bool,
    is_called: bool,
}

#[derive(Default)]
pub struct Graph {
    sets: Vec<Set>,
    facts: Vec<Facts>,
    fields: FxHashMap<(Object, Key), Node>,
    /// The arguments and the results of each.
    calls: Vec<[Box<[Node]>; 2]>,
    pub computed_keys: ComputedKeys,
    queue: std::collections::VecDeque<Node>,
}

impl Graph {
    pub fn new() -> Graph {
        let mut graph = Graph::default();
        graph.object(true);
        graph.object(true);
        graph.facts[0].has_escaped = true;
        graph
    }

    /// The first of `count` new nodes.
    pub fn nodes(&mut self, count: usize) -> Node {
        let first = self.sets.len();
        self.sets.resize_with(first + count, Set::default);
        first as Node
    }

    pub fn object(&mut self, is_pinned: bool) -> Object {
        let (object, own) = (Object(self.facts.len() as u32), self.nodes(1));
        self.facts.push(Facts { own, is_pinned, ..Facts::default() });
        self.add(own, object);
        object
    }

    pub fn data(&mut self) -> Object {
        let object = self.object(false);
        self.facts[object.0 as usize].is_data = true;
        object
    }

    fn facts(&self, object: Object) -> &Facts {
        &self.facts[object.0 as usize]
    }

    pub fn only(&self, object: Object) -> Node {
        self.facts(object).own
    }

    pub fn objects(&self, node: Node) -> &[Object] {
        &self.sets[node as usize].objects
    }

    pub fn objects_under(&self, holder: Object, key: Key) -> &[Object] {
        self.fields.get(&(holder, key)).map_or(&[], |&it| self.objects(it))
    }

    pub fn has_escaped(&self, object: Object) -> bool {
        self.facts(object).has_escaped
    }

    /// What of `node` may go by this name.
    pub fn named(&mut self, node: Node, name: Name) -> Node {
        let into = self.nodes(1);
        self.rule(node, Rule::CopyAs(name, into));
        into
    }

    pub fn name_objects(&mut self, node: Node, name: Name) {
        for object in self.objects(node).to_vec().into_iter().filter(|it| it.0 > LOADED.0) {
            self.facts[object.0 as usize].name = Some(name);
        }
    }

    pub fn is_called(&self, object: Object) -> bool {
        self.facts(object).is_called
    }

    pub fn add(&mut self, node: Node, object: Object) {
        let (set, facts) = (&self.sets[node as usize], self.facts(object));
        let is_covered = set.has_overflowed && facts.has_escaped && !facts.is_pinned;
        if is_covered || set.objects.contains(&object) {
            return;
        }
        if set.objects.len() >= CROWD && !facts.is_pinned {
            self.sets[node as usize].has_overflowed = true;
            self.let_escape(object);
            return self.add(node, OUTSIDE);
        }
        self.sets[node as usize].objects.push(object);
        self.enqueue(node);
    }

    pub fn copy(&mut self, from: Node, into: Node) {
        self.rule(from, Rule::CopyTo(into));
    }

    pub fn load(&mut self, base: Node, key: Key) -> Node {
        let into = self.nodes(1);
        self.load_into(base, key, into);
        into
    }

    pub fn load_into(&mut self, base: Node, key: Key, into: Node) {
        self.rule(base, Rule::Load(key, into));
    }

    pub fn store(&mut self, base: Node, key: Key, value: Node) {
        if let Key::Name(name) = key {
            self.computed_keys.note_value(name, value);
        }
        self.rule(base, Rule::Store(key, value));
    }

    /// Tells that a function returns a parameter, which each caller then gets from its own argument.
    pub fn hand_back(&mut self, function: Object, param: usize, result: usize) {
        self.facts[function.0 as usize].handed_back.push((param, result));
    }

    pub fn take_back(&mut self, callee: Node, args: &[Node], results: &[Node]) {
        self.rule(callee, Rule::HandBack(self.calls.len() as u32));
        self.calls.push([args.into(), results.into()]);
    }

    /// Lets the field of this name have all that computed keys store in `table`.
    pub fn open_to_computed(&mut self, table: Object, name: Name) {
        let (computed, field) =
            (self.field(table, Key::Computed), self.field(table, Key::Name(name)));
        self.rule(computed, Rule::CopyAs(name, field));
    }

    /// The same for one object.
    pub fn add_computed(&mut self, table: Object, name: Name, object: Object) {
        let field = self.field(table, Key::Name(name));
        self.apply(Rule::CopyAs(name, field), object);
    }

    pub fn receive(&mut self, receiver: Node, method: Name) {
        self.rule(receiver, Rule::Receive(method));
    }

    pub fn escape(&mut self, node: Node) {
        self.rule(node, Rule::Escape);
    }

    fn rule(&mut self, node: Node, rule: Rule) {
        self.sets[node as usize].rules.push(rule);
        self.enqueue(node);
    }

    fn enqueue(&mut self, node: Node) {
        let set = &mut self.sets[node as usize];
        if !set.is_queued && !set.objects.is_empty() && !set.rules.is_empty() {
            set.is_queued = true;
            self.queue.push_back(node);
        }
    }

    pub fn field(&mut self, object: Object, key: Key) -> Node {
        if let Some(&node) = self.fields.get(&(object, key)) {
            return node;
        }
        let node = self.nodes(1);
        self.fields.insert((object, key), node);
        if object == OUTSIDE {
            return node;
        }
        self.facts[object.0 as usize].fields.push((key, node));
        if let Key::Name(_) | Key::Element = key {
            let (anything, parent) =
                (self.field(object, Key::Anything), self.field(object, Key::Parent));
            self.copy(node, anything);
            self.load_into(parent, key, node);
        }
        match key {
            Key::Name(name) => self.computed_keys.note_field(object, name),
            Key::Computed => {
                let elements = self.field(object, Key::Element);
                self.copy(node, elements);
            }
            _ => {}
        }
        if self.has_escaped(object) {
            self.open_field(key, node);
        }
        node
    }

    fn let_escape(&mut self, object: Object) {
        let facts = &mut self.facts[object.0 as usize];
        if !std::mem::replace(&mut facts.has_escaped, true) {
            facts.fields.clone().into_iter().for_each(|(key, node)| self.open_field(key, node));
        }
    }

    /// Outside code reads a field of an escaped object, but is not taken to write it.
    fn open_field(&mut self, key: Key, node: Node) {
        match key {
            Key::Param(_) => self.add(node, OUTSIDE),
            Key::Instances | Key::Anything => {}
            Key::Name(_) => {
                let written = self.field(OUTSIDE, key);
                self.copy(written, node);
                self.escape(node);
            }
            _ => self.escape(node),
        }
    }

    fn apply(&mut self, rule: Rule, object: Object) {
        match rule {
            Rule::CopyAs(name, _) if self.facts(object).name.is_some_and(|it| it != name) => {}
            Rule::CopyTo(into) | Rule::CopyAs(_, into) => self.add(into, object),
            Rule::Load(Key::Name(_) | Key::Element | Key::Anything, into)
                if self.facts(object).is_data =>
            {
                self.add(into, object)
            }
            _ if object == LOADED || self.facts(object).is_data => {}
            Rule::Escape => self.let_escape(object),
            Rule::Load(_, into) if object == OUTSIDE => self.add(into, OUTSIDE),
            Rule::Store(key, value) if object == OUTSIDE => {
                let written = self.field(OUTSIDE, key);
                self.add(written, OUTSIDE);
                self.escape(value);
            }
            Rule::Receive(_) if object == OUTSIDE => {}
            Rule::Load(key, into) => {
                self.facts[object.0 as usize].is_called |= key == Key::Result(0);
                let field = self.field(object, key);
                self.copy(field, into);
            }
            Rule::Store(key, value) => {
                if let Key::Name(name) = key {
                    self.computed_keys.note_store(object, name);
                }
                let field = self.field(object, key);
                self.copy(value, field);
            }
            Rule::HandBack(call) => {
                for (param, result) in self.facts(object).handed_back.clone() {
                    let [args, results] = &self.calls[call as usize];
                    if let (Some(&from), Some(&into)) = (args.get(param), results.get(result)) {
                        self.copy(from, into);
                    }
                }
            }
            Rule::Receive(method) => {
                let method = self.field(object, Key::Name(method));
                self.store(method, Key::Param(0), self.only(object));
            }
        }
    }

    /// An escaped table may come back as `OUTSIDE`. A pinned object in it is then found by the name
    /// that it was stored under.
    pub fn recover_strays(&mut self) {
        let mut strays = FxHashMap::<Name, Vec<Object>>::default();
        for set in self.sets.iter().filter(|set| set.objects.iter().any(|&it| self.has_escaped(it)))
        {
            for rule in &set.rules {
                if let &Rule::Store(Key::Name(name), value) = rule
                    && !self.sets[value as usize].has_overflowed
                {
                    let is_stray = |it: &&Object| it.0 > LOADED.0 && self.facts(**it).is_pinned;
                    strays
                        .entry(name)
                        .or_default()
                        .extend(self.objects(value).iter().filter(is_stray));
                }
            }
        }
        let unknown = self.sets.iter().filter(|it| it.has_overflowed || it.objects == [OUTSIDE]);
        let reads = unknown.flat_map(|it| &it.rules).filter_map(|rule| match *rule {
            Rule::Load(Key::Name(name), into) => Some((strays.get(&name)?, into)),
            _ => None,
        });
        for (objects, into) in reads.collect::<Vec<_>>() {
            objects.iter().for_each(|&it| self.add(into, it));
        }
    }

    pub fn solve(&mut self, snapshot: &Snapshot) {
        loop {
            self.drain(snapshot);
            let mut computed_keys = std::mem::take(&mut self.computed_keys);
            computed_keys.release(self);
            self.computed_keys = computed_keys;
            if self.queue.is_empty() {
                return;
            }
        }
    }

    fn drain(&mut self, snapshot: &Snapshot) {
        while let Some(node) = self.queue.pop_front() {
            if node % 1024 == 0 {
                snapshot.poll();
            }
            let set = &mut self.sets[node as usize];
            let all = (set.objects.len() as u32, set.rules.len() as u32);
            let done = std::mem::replace(&mut set.done, all);
            set.is_queued = false;
            let first_rule = if done.0 == all.0 { done.1 } else { 0 };
            for rule in first_rule..all.1 {
                for object in if rule < done.1 { done.0 } else { 0 }..all.0 {
                    let set = &self.sets[node as usize];
                    self.apply(set.rules[rule as usize], set.objects[object as usize]);
                }
            }
        }
    }
}
