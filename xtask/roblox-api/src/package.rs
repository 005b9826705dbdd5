//! The TypeScript files of `@rbxts/types`, parsed.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use tree_sitter::{Parser, Tree};

pub struct Package {
    pub version: String,
    /// Data types, their constructors and the shapes of dictionaries.
    pub data_types: Source,
    /// The methods that stand for operators.
    pub operators: Source,
    pub classes: Source,
    /// The members that only plugins can use.
    pub plugin_classes: Source,
    pub enums: Source,
}

pub struct Source {
    text: String,
    tree: Tree,
}

/// A piece of syntax, with its text at hand.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    inner: tree_sitter::Node<'a>,
    source: &'a str,
}

/// A declaration or a member, with the comment above it.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub node: Node<'a>,
    pub comment: &'a str,
}

impl Package {
    pub fn open(folder: &Path) -> Result<Package> {
        let read = |name: &str| {
            let path = folder.join(name);
            fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))
        };
        let parse = |name: &str| Source::parse(read(&format!("include/{name}.d.ts"))?);
        let manifest: serde_json::Value = serde_json::from_str(&read("package.json")?)?;
        Ok(Package {
            version: manifest["version"].as_str().context("the package has no version")?.to_owned(),
            data_types: parse("roblox")?,
            operators: parse("macro_math")?,
            classes: parse("generated/None")?,
            plugin_classes: parse("generated/PluginSecurity")?,
            enums: parse("generated/enums")?,
        })
    }

    /// The namespace of each enum.
    pub fn enums(&self) -> impl Iterator<Item = Item<'_>> {
        self.enums
            .items_of("internal_module")
            .flat_map(|it| it.members())
            .filter(|it| it.node.kind() == "internal_module")
    }
}

impl Source {
    pub fn parse(text: String) -> Result<Source> {
        let mut parser = Parser::new();
        parser.set_language(&tree_sitter_typescript::LANGUAGE_TYPESCRIPT.into())?;
        let tree = parser.parse(&text, None).context("the parser gave up")?;
        Ok(Source { text, tree })
    }

    pub fn items(&self) -> Vec<Item<'_>> {
        Node { inner: self.tree.root_node(), source: &self.text }.items()
    }

    pub fn items_of(&self, kind: &str) -> impl Iterator<Item = Item<'_>> {
        self.items().into_iter().filter(move |it| it.node.kind() == kind)
    }

    pub fn interfaces(&self) -> impl Iterator<Item = Item<'_>> {
        self.items_of("interface_declaration")
    }
}

impl<'a> Node<'a> {
    pub fn kind(self) -> &'a str {
        self.inner.kind()
    }

    pub fn text(self) -> &'a str {
        &self.source[self.inner.byte_range()]
    }

    pub fn field(self, name: &str) -> Option<Node<'a>> {
        self.inner.child_by_field_name(name).map(|inner| Node { inner, ..self })
    }

    /// The text of its name, without quotes.
    pub fn name(self) -> &'a str {
        self.field("name").map_or("", |it| it.text().trim_matches('"'))
    }

    pub fn has_token(self, token: &str) -> bool {
        self.inner.children(&mut self.inner.walk()).any(|it| it.kind() == token)
    }

    pub fn children(self) -> Vec<Node<'a>> {
        self.items().into_iter().map(|it| it.node).collect()
    }

    pub fn child(self, kind: &str) -> Option<Node<'a>> {
        self.children().into_iter().find(|it| it.kind() == kind)
    }

    /// Its children, each without the `declare`, `export` or `const` around it.
    pub fn items(self) -> Vec<Item<'a>> {
        let (mut items, mut comment) = (Vec::new(), "");
        for inner in self.inner.named_children(&mut self.inner.walk()) {
            let node = Node { inner, ..self };
            match node.kind() {
                "comment" => comment = node.text(),
                _ => items
                    .push(Item { node: node.unwrapped(), comment: std::mem::take(&mut comment) }),
            }
        }
        items
    }

    fn unwrapped(self) -> Node<'a> {
        match self.kind() {
            "ambient_declaration" | "export_statement" | "lexical_declaration" => {
                self.children().first().copied().unwrap_or(self)
            }
            _ => self,
        }
    }
}

impl<'a> Item<'a> {
    /// Those of an interface or a namespace, less the fields that only make a type nominal.
    pub fn members(self) -> Vec<Item<'a>> {
        let members = self.node.field("body").map(Node::items).unwrap_or_default();
        members.into_iter().filter(|it| !it.node.name().starts_with("_nominal_")).collect()
    }

    /// The name that Luau knows it by.
    pub fn name(self) -> &'a str {
        match self.node.kind() {
            "construct_signature" => "new",
            _ => luau_name(self.node.name()),
        }
    }

    /// The lines of its comment, without their stars.
    pub fn comment_lines(self) -> impl Iterator<Item = &'a str> {
        let inside = self.comment.strip_prefix("/**").and_then(|it| it.strip_suffix("*/"));
        let lines = inside.unwrap_or_default().lines().map(str::trim);
        lines.map(|line| {
            line.strip_prefix("* ")
                .unwrap_or(line)
                .trim_start_matches(|it| line == "*" && it == '*')
        })
    }
}

/// JavaScript has an `Object` of its own.
pub fn luau_name(name: &str) -> &str {
    if name == "RBXObject" { "Object" } else { name }
}
