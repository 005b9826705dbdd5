//! TypeScript's types as Luau's.
//!
//! What the package computes from string literals is left to the checker, so a type parameter
//! becomes its bound. Its dictionaries list the fields that someone has seen, so they stay open.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt;

use anyhow::{Context, Result, bail};

use crate::api::key;
use crate::package::{Node, Source, luau_name};

const ANY_FUNCTION: &str = "(...any) -> ...any";
const DICTIONARY: &str = "{ [string]: any }";

/// Which way a value passes. What a script passes in may be narrower than its type.
#[derive(Clone, Copy, PartialEq)]
pub enum Flow {
    In,
    Out,
}

/// The alternatives of a type, each with whether it is a function.
pub struct Union(Vec<(String, bool)>);

pub struct Translator<'a> {
    classes: HashSet<&'a str>,
    declarations: HashMap<&'a str, Node<'a>>,
    /// The type parameters in scope, with their bounds.
    generics: Vec<(&'a str, Option<Node<'a>>)>,
    /// The named dictionaries that were met.
    pub shapes: BTreeMap<String, String>,
}

impl Flow {
    fn reversed(self) -> Flow {
        if self == Flow::In { Flow::Out } else { Flow::In }
    }
}

impl Union {
    fn of(text: impl Into<String>) -> Union {
        Union(vec![(text.into(), false)])
    }

    fn or(mut self, other: Union) -> Union {
        for alternative in other.0 {
            if !self.0.contains(&alternative) {
                self.0.push(alternative);
            }
        }
        if self.0.iter().any(|it| it.0 == "any") { Union::of("any") } else { self }
    }

    fn optional_if(self, is_optional: bool) -> Union {
        if is_optional { self.or(Union::of("nil")) } else { self }
    }
}

impl fmt::Display for Union {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let [(only, _)] = &self.0[..] {
            return f.write_str(only);
        }
        let operand = |(text, is_function): &(String, bool)| {
            if *is_function { format!("({text})") } else { text.clone() }
        };
        let present: Vec<_> = self.0.iter().filter(|it| it.0 != "nil").map(operand).collect();
        match &present[..] {
            all if all.len() == self.0.len() => f.write_str(&all.join(" | ")),
            [only] => write!(f, "{only}?"),
            several => write!(f, "({})?", several.join(" | ")),
        }
    }
}

impl<'a> Translator<'a> {
    pub fn new(source: &'a Source, classes: impl Iterator<Item = &'a str>) -> Translator<'a> {
        Translator {
            classes: classes.collect(),
            declarations: (source.items().into_iter())
                .filter(|it| it.node.kind().ends_with("_declaration"))
                .map(|it| (it.name(), it.node))
                .collect(),
            generics: Vec::new(),
            shapes: BTreeMap::new(),
        }
    }

    /// Translates with the type parameters of `owners` in scope.
    pub fn within<T>(&mut self, owners: &[Node<'a>], translate: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.generics.len();
        let declared =
            owners.iter().filter_map(|it| it.field("type_parameters")).flat_map(Node::children);
        self.generics.extend(declared.map(|it| (it.name(), it.field("constraint"))));
        let translated = translate(self);
        self.generics.truncate(outer);
        translated
    }

    pub fn property(&mut self, node: Node<'a>) -> Result<Union> {
        let annotation = node.field("type").or(node.field("return_type")).context("no type")?;
        // A constructor is called by scripts, and a callback by the engine.
        let is_callback =
            annotation.children()[0].kind() == "union_type" && annotation.text().contains("=>");
        let flow = if is_callback { Flow::In } else { Flow::Out };
        Ok(self.ty(annotation, flow)?.optional_if(node.has_token("?")))
    }

    /// What follows a method's name.
    pub fn method(&mut self, node: Node<'a>) -> Result<String> {
        let params = self.params(node, Flow::In)?;
        let params = params.iter().map(|(name, ty)| format!(", {name}: {ty}")).collect::<String>();
        Ok(match &*self.results(node, Flow::Out)? {
            "()" => format!("(self{params})"),
            results => format!("(self{params}): {results}"),
        })
    }

    pub fn function(&mut self, node: Node<'a>, flow: Flow) -> Result<String> {
        let param = |(name, ty): &(String, Union)| match &**name {
            "..." => variadic(ty),
            _ => format!("{name}: {ty}"),
        };
        self.within(&[node], |this| {
            let params: Vec<_> = this.params(node, flow.reversed())?.iter().map(param).collect();
            Ok(format!("({}) -> {}", params.join(", "), this.results(node, flow)?))
        })
    }

    fn params(&mut self, function: Node<'a>, flow: Flow) -> Result<Vec<(String, Union)>> {
        let mut params = Vec::new();
        for param in function.field("parameters").context("no parameters")?.children() {
            let name = param.field("pattern").context("no name")?.text();
            let annotation = param.field("type").context("no type")?;
            let is_optional = param.kind() == "optional_parameter";
            params.push(match name {
                "this" => continue,
                "userId" if flow == Flow::In && annotation.text() == ": number" => {
                    (name.to_owned(), user().optional_if(is_optional))
                }
                _ if name.starts_with("...") => {
                    ("...".to_owned(), self.element(annotation.children()[0], flow)?)
                }
                _ if syntax::is_name(name) => {
                    (name.to_owned(), self.ty(annotation, flow)?.optional_if(is_optional))
                }
                keyword => {
                    (format!("{keyword}_"), self.ty(annotation, flow)?.optional_if(is_optional))
                }
            });
        }
        Ok(params)
    }

    /// The type of each value of a rest parameter.
    fn element(&mut self, array: Node<'a>, flow: Flow) -> Result<Union> {
        match (array.name(), arguments(array).first()) {
            ("Array" | "ReadonlyArray", Some(&element)) => self.ty(element, flow),
            _ => Ok(Union::of("any")),
        }
    }

    fn results(&mut self, function: Node<'a>, flow: Flow) -> Result<String> {
        let mut node =
            function.field("return_type").or(function.field("type")).context("no result")?;
        if node.kind() == "type_annotation" {
            node = node.children()[0];
        }
        match (node.text(), node.name()) {
            ("void", _) if flow == Flow::Out => Ok("()".to_owned()),
            // The engine takes whatever a callback returns, and `unknown` is often several values.
            ("void" | "unknown", _) | (_, "ReturnType") => Ok("...any".to_owned()),
            (_, "LuaTuple") => self.tuple(arguments(node)[0], flow),
            _ => Ok(self.ty(node, flow)?.to_string()),
        }
    }

    /// Several values. Alternative lists of them become one list of unions.
    fn tuple(&mut self, node: Node<'a>, flow: Flow) -> Result<String> {
        let lists = alternatives(node);
        if lists.iter().any(|it| it.kind() != "tuple_type") {
            return Ok(variadic(&self.element(node, flow)?));
        }
        let longest = lists.iter().map(|it| it.children().len()).max().unwrap_or(0);
        let mut values = Vec::new();
        for position in 0..longest {
            let mut value = Union(Vec::new());
            for list in &lists {
                value = value.or(match list.children().get(position) {
                    Some(&item) => self.ty(item, flow)?,
                    None => Union::of("nil"),
                });
            }
            values.push(value.to_string());
        }
        Ok(format!("({})", values.join(", ")))
    }

    pub fn ty(&mut self, node: Node<'a>, flow: Flow) -> Result<Union> {
        let (text, children) = (node.text(), node.children());
        Ok(match node.kind() {
            "type_annotation" | "parenthesized_type" | "constraint" => {
                self.ty(children[0], flow)?
            }
            "optional_type" => self.ty(children[0], flow)?.optional_if(true),
            "required_parameter" | "optional_parameter" => self
                .ty(node.field("type").context("no type")?, flow)?
                .optional_if(node.kind() == "optional_parameter"),
            "predefined_type" | "literal_type" => Union::of(match text {
                "boolean" | "true" | "false" => "boolean",
                "void" | "undefined" => "nil",
                "object" if flow == Flow::In => "{ [any]: any }",
                "object" => DICTIONARY,
                "any" | "unknown" | "never" => "any",
                _ if text == "string" || text.starts_with('"') => "string",
                _ if text == "number" || text.parse::<f64>().is_ok() => "number",
                _ => bail!("cannot translate `{text}`"),
            }),
            "type_predicate_annotation" => Union::of("boolean"),
            "type_identifier" | "generic_type" => self.named(node, flow)?,
            "nested_type_identifier" => match text.split('.').collect::<Vec<_>>()[..] {
                ["Enum", name, ..] => Union::of(format!("Enum{name}")),
                _ => Union::of("number"),
            },
            "union_type" => {
                let mut union = Union(Vec::new());
                for alternative in alternatives(node) {
                    union = union.or(self.ty(alternative, flow)?);
                }
                // No script could read a field of a union of dictionaries without a test.
                let is_table =
                    |it: &&(String, bool)| it.0.starts_with('{') || self.shapes.contains_key(&it.0);
                match union.0.iter().filter(is_table).count() {
                    tables if tables > 1 && tables == union.0.len() => Union::of("{ [any]: any }"),
                    _ => union,
                }
            }
            "function_type" | "constructor_type" => Union(vec![(self.function(node, flow)?, true)]),
            "array_type" => Union::of(list(&self.ty(children[0], flow)?, flow)),
            "tuple_type" => Union::of("{ any }"),
            "object_type" => Union::of(self.dictionary(&children, flow)?),
            "intersection_type" => Union::of(DICTIONARY),
            "index_type_query" if text.contains("BrickColors") => Union::of("number"),
            "index_type_query" => Union::of("string"),
            "lookup_type" => Union::of(match children[0].text() {
                "Instances" | "CreatableInstances" | "S" => "Instance",
                "BrickColorsByNumber" => "string",
                _ if children[1].text() == "\"Name\"" => "string",
                _ => "any",
            }),
            // The alternative for a string that is no literal.
            "conditional_type" => self.ty(node.field("consequence").context("no branch")?, flow)?,
            kind => bail!("cannot translate the {kind} `{text}`"),
        })
    }

    fn named(&mut self, node: Node<'a>, flow: Flow) -> Result<Union> {
        let (name, args) = (luau_name(node.field("name").unwrap_or(node).text()), arguments(node));
        if let Some(&(_, bound)) = self.generics.iter().rfind(|it| it.0 == name) {
            return bound.map_or(Ok(Union::of("any")), |it| self.ty(it, flow));
        }
        Ok(match (name, &args[..]) {
            ("Array" | "ReadonlyArray", &[element]) => {
                Union::of(list(&self.ty(element, flow)?, flow))
            }
            ("Map" | "ReadonlyMap" | "Record", &[key, value]) => Union::of(format!(
                "{{ {}[{}]: {} }}",
                access(flow),
                self.ty(key, flow)?,
                self.ty(value, flow)?
            )),
            ("CastsToEnum", &[item]) => self.ty(item, flow)?,
            ("Partial", _) => Union::of(DICTIONARY),
            ("InstancePropertyNames", _) => Union::of("string"),
            ("Callback", _) => Union(vec![(ANY_FUNCTION.to_owned(), true)]),
            ("RBXScriptSignal", &[handler]) if handler.kind() == "function_type" => {
                let value = |(name, ty): &(String, Union)| {
                    if name == "..." { variadic(ty) } else { ty.to_string() }
                };
                let values: Vec<_> = self.params(handler, Flow::Out)?.iter().map(value).collect();
                Union::of(format!("RBXScriptSignal<({})>", values.join(", ")))
            }
            ("defined" | "SharedTableValue", _) => Union::of("any"),
            ("User", _) if flow == Flow::In => user(),
            // Those that globals.d.luau declares, and Luau's own.
            (
                "RBXScriptSignal" | "RaycastResult" | "ContentId" | "TeleportData" | "SharedTable"
                | "EnumItem" | "Enum" | "thread" | "buffer",
                _,
            ) => Union::of(name),
            _ if self.classes.contains(name) => Union::of(name),
            _ => self.declared(name, flow)?,
        })
    }

    fn declared(&mut self, name: &'a str, flow: Flow) -> Result<Union> {
        let Some(&node) = self.declarations.get(name) else {
            eprintln!("the package does not declare `{name}`, which becomes `any`");
            return Ok(Union::of("any"));
        };
        match node.kind() {
            "type_alias_declaration" => self.ty(node.field("value").context("no value")?, flow),
            "enum_declaration" => Ok(Union::of("number")),
            _ => {
                let shape = self.dictionary(&self.fields(node), flow)?;
                if flow == Flow::In {
                    return Ok(Union::of(shape));
                }
                self.shapes.insert(name.to_owned(), shape);
                Ok(Union::of(name))
            }
        }
    }

    /// With those that it inherits.
    fn fields(&self, interface: Node<'a>) -> Vec<Node<'a>> {
        let parents =
            interface.child("extends_type_clause").map(Node::children).unwrap_or_default();
        let parents = parents.iter().filter_map(|it| self.declarations.get(it.text()));
        let own = interface.field("body").map(Node::children).unwrap_or_default();
        parents.flat_map(|&it| self.fields(it)).chain(own).collect()
    }

    fn dictionary(&mut self, fields: &[Node<'a>], flow: Flow) -> Result<String> {
        let (mut items, mut rest) = (Vec::new(), "[string]: any".to_owned());
        for &field in fields {
            let ty = self.ty(field.field("type").context("no type")?, flow)?;
            match field.field("index_type") {
                Some(index) => rest = format!("[{}]: {ty}", self.ty(index, flow)?),
                None => {
                    let ty = ty.optional_if(flow == Flow::In || field.has_token("?"));
                    items.push(format!("{}{}: {ty}", access(flow), key(field.name())));
                }
            }
        }
        items.push(format!("{}{rest}", access(flow)));
        Ok(format!("{{ {} }}", items.join(", ")))
    }
}

/// Whatever takes one of these takes the other.
fn user() -> Union {
    Union::of("User").or(Union::of("number"))
}

fn access(flow: Flow) -> &'static str {
    if flow == Flow::In { "read " } else { "" }
}

fn list(element: &Union, flow: Flow) -> String {
    format!("{{ {}{element} }}", access(flow))
}

fn variadic(element: &Union) -> String {
    if element.0.len() > 1 { format!("...({element})") } else { format!("...{element}") }
}

fn arguments(node: Node<'_>) -> Vec<Node<'_>> {
    node.field("type_arguments").map(Node::children).unwrap_or_default()
}

fn alternatives(node: Node<'_>) -> Vec<Node<'_>> {
    match node.kind() {
        "union_type" => node.children().into_iter().flat_map(alternatives).collect(),
        _ => vec![node],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn method(signature: &str) -> Result<String> {
        let text = format!("interface Info {{ Id: number }} interface Part {{ {signature} }}");
        let source = Source::parse(text)?;
        let node = source.items()[1].members()[0].node;
        Translator::new(&source, ["Part"].into_iter()).within(&[node], |it| it.method(node))
    }

    #[test]
    fn what_is_particular_to_typescript_is_undone() {
        for (written, expected) in [
            ("f(this: Part, end?: CastsToEnum<Enum.Axis>): void", "(self, end_: EnumAxis?)"),
            ("f(): LuaTuple<[Part, number] | [undefined]>", "(self): (Part?, number?)"),
            ("f(...parts: Array<Part>): LuaTuple<Array<unknown>>", "(self, ...: Part): ...any"),
            ("f<T extends Part>(all: Array<T>): Array<T>", "(self, all: { read Part }): { Part }"),
            ("f(info: Info): Info", "(self, info: { read Id: number?, read [string]: any }): Info"),
        ] {
            assert_eq!(method(written).unwrap(), expected);
        }
    }

    #[test]
    fn an_unknown_kind_of_type_stops_the_work() {
        assert_eq!(method("f(): symbol").unwrap_err().to_string(), "cannot translate `symbol`");
    }
}
