//! Taking a library call's arguments apart, and putting its result together.

use std::ops::RangeInclusive;
use std::rc::Rc;

use vm::{Table, Value, Vm};

use crate::graph::{Graph, NodeId, Shape};
use crate::run::{Run, node_of, table_of};
use crate::{Result, budget};

pub struct Call<'c, 'a> {
    pub run: &'c Run<'a>,
    pub graph: &'c mut Graph<'a>,
    pub vm: &'c mut Vm,
    this: Option<NodeId>,
    /// Without `self`.
    pub args: &'c [Value],
}

/// "a number", "nil"
pub fn describe(vm: &Vm, value: &Value) -> String {
    match value {
        Value::Nil => "nil".into(),
        _ => with_article(&vm.type_of(value)),
    }
}

fn with_article(noun: &str) -> String {
    let takes_an = noun.starts_with(['a', 'e', 'i', 'o']) || noun == "unknown";
    format!("{} {noun}", if takes_an { "an" } else { "a" })
}

/// The error for a type that is not of the `wanted` kind.
pub fn wrong_tag(wanted: &str, found: &Shape) -> String {
    format!("expected {} type, found {} type", with_article(wanted), with_article(found.tag()))
}

impl<'c, 'a> Call<'c, 'a> {
    pub fn new(
        run: &'c Run<'a>,
        graph: &'c mut Graph<'a>,
        vm: &'c mut Vm,
        args: &'c [Value],
        is_method: bool,
    ) -> Result<Self> {
        let this = args.first().and_then(node_of).filter(|_| is_method);
        if is_method && this.is_none() {
            return Err("it is a method: call it with `:` on a type".into());
        }
        Ok(Call { run, graph, vm, this, args: &args[usize::from(is_method)..] })
    }

    pub fn check_count(&self, counts: &RangeInclusive<usize>) -> Result<()> {
        let (least, most, given) = (*counts.start(), *counts.end(), self.args.len());
        if counts.contains(&given) {
            return Ok(());
        }
        let (bound, count) = match least == most {
            true => ("", least),
            false if given < least => ("at least ", least),
            false => ("at most ", most),
        };
        let plural = if count == 1 { "" } else { "s" };
        Err(format!("it takes {bound}{count} argument{plural}, but is given {given}"))
    }

    pub fn this(&self) -> NodeId {
        self.this.expect("only a method asks for `self`")
    }

    pub fn shape(&mut self) -> Result<Rc<Shape>> {
        self.graph.shape(self.this())
    }

    /// `self`, to be changed, if it has that tag.
    pub fn edit(&mut self, tag: &str) -> Result<&mut Shape> {
        let shape = self.shape()?;
        if shape.tag() != tag {
            return Err(wrong_tag(tag, &shape));
        }
        // While it is shared, changing it would copy it.
        drop(shape);
        self.graph.edit(self.this())
    }

    pub fn arg(&self, position: usize) -> &'c Value {
        self.args.get(position).unwrap_or(&Value::Nil)
    }

    pub fn expected(&self, wanted: &str, role: &str, found: &Value) -> String {
        format!("expected {wanted} for {role}, found {}", describe(self.vm, found))
    }

    pub fn node(&self, value: &Value, role: &str) -> Result<NodeId> {
        node_of(value).ok_or_else(|| self.expected("a type", role, value))
    }

    pub fn optional_node(&self, value: &Value, role: &str) -> Result<Option<NodeId>> {
        (*value != Value::Nil).then(|| self.node(value, role)).transpose()
    }

    pub fn optional_table<'v>(&self, value: &'v Value, role: &str) -> Result<Option<&'v Table>> {
        match value {
            Value::Nil => Ok(None),
            Value::Table(table) => Ok(Some(table)),
            _ => Err(self.expected("a table", role, value)),
        }
    }

    /// The types in an array up to its first hole, or none for `nil`.
    pub fn nodes(&self, value: &Value, role: &str) -> Result<Vec<NodeId>> {
        let Some(list) = self.optional_table(value, role)? else { return Ok(Vec::new()) };
        let items = (1..).map(|index| self.vm.get(list, f64::from(index)));
        let role = format!("each of {role}");
        let nodes = items.take_while(|item| *item != Value::Nil).map(|it| self.node(&it, &role));
        let nodes = nodes.collect::<Result<Vec<_>>>()?;
        self.graph.budget.spend(nodes.len() * budget::CROSSING)?;
        Ok(nodes)
    }

    pub fn value(&mut self, node: NodeId) -> Value {
        self.run.value(self.vm, node)
    }

    /// A part of some type. As in Luau, changing what is handed out leaves the whole as it was.
    pub fn part(&mut self, node: Option<NodeId>) -> Result<Value> {
        let detached = node.map(|node| self.graph.detach(node)).transpose()?;
        Ok(detached.map_or(Value::Nil, |node| self.value(node)))
    }

    pub fn make(&mut self, shape: Shape) -> Result<Value> {
        let node = self.graph.add(shape)?;
        Ok(self.value(node))
    }

    pub fn list(&mut self, parts: &[NodeId]) -> Result<Value> {
        self.graph.budget.spend(parts.len() * budget::CROSSING)?;
        let values = parts.iter().map(|&node| self.part(Some(node))).collect::<Result<Vec<_>>>()?;
        Ok(self.vm.list(&values).into())
    }

    pub fn fields(&mut self, parts: &[(&str, Option<NodeId>)]) -> Result<Value> {
        let fields = parts.iter().map(|&(key, node)| Ok((key, self.part(node)?)));
        let fields = fields.collect::<Result<Vec<_>>>()?;
        Ok(table_of(self.vm, fields).into())
    }
}
