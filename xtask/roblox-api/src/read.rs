//! The classes, data types and enums that the package declares.

use anyhow::{Context, Result};

use crate::api::{Api, Member, Members};
use crate::package::{Item, Package, luau_name};
use crate::translate::{Flow, Translator};

/// Data types that the package does not mark as nominal.
const UNMARKED_DATA_TYPES: [&str; 4] = ["Font", "QDir", "QFont", "RBXScriptConnection"];
/// Luau's own types, and one that globals.d.luau declares.
const DECLARED_ELSEWHERE: [&str; 3] = ["buffer", "vector", "SharedTable"];

pub fn api(package: &Package) -> Result<Api> {
    let is_nominal = |it: &Item| {
        it.node.text().contains("_nominal_") && !DECLARED_ELSEWHERE.contains(&it.name())
    };
    let data_types = package.data_types.interfaces();
    let data_types =
        data_types.filter(|it| is_nominal(it) || UNMARKED_DATA_TYPES.contains(&it.name()));
    let mut classes: Vec<_> = data_types.map(|it| (it, false)).collect();
    classes.extend(package.classes.interfaces().filter(is_nominal).map(|it| (it, false)));
    classes.extend(package.plugin_classes.interfaces().filter(is_nominal).map(|it| (it, true)));

    let mut api = Api::default();
    let mut translator = Translator::new(&package.data_types, classes.iter().map(|it| it.0.name()));
    for (interface, is_for_plugins) in classes {
        let class = api.classes.entry(interface.name().to_owned()).or_default();
        let parent = interface.node.child("extends_type_clause").and_then(|it| it.field("type"));
        let parent = parent.map(|it| it.field("name").unwrap_or(it).text());
        class.parent = parent.map(|it| luau_name(it).to_owned()).or(class.parent.take());
        for (name, member) in members(&mut translator, interface, true)? {
            class.members.entry(name).or_insert(Member { is_for_plugins, ..member });
        }
    }
    for interface in package.operators.interfaces() {
        let Some(class) = api.classes.get_mut(interface.name()) else { continue };
        let macros = members(&mut translator, interface, true)?;
        class.members.extend(macros.into_iter().map(|(name, it)| (format!("__{name}"), it)));
    }
    for item in package.data_types.items() {
        let Some(name) = item.name().strip_suffix("Constructor") else { continue };
        let members = match item.node.field("value") {
            Some(new) => {
                let ty = translator.ty(new, Flow::Out)?.to_string();
                Members::from([("new".to_owned(), Member::property(ty))])
            }
            None => members(&mut translator, item, false)?,
        };
        api.constructors.insert(name.to_owned(), members);
    }
    for namespace in package.enums() {
        let items = namespace
            .members()
            .into_iter()
            .filter(|it| matches!(it.node.kind(), "variable_declarator" | "interface_declaration"));
        let known = api.enums.entry(namespace.name().to_owned()).or_default();
        for item in items {
            *known.entry(item.name().to_owned()).or_default() |=
                item.comment_lines().any(|it| it.starts_with("@deprecated"));
        }
    }
    api.shapes = translator.shapes;
    Ok(api)
}

/// Where there is no `self`, a function is a property like any other.
fn members<'a>(
    translator: &mut Translator<'a>,
    interface: Item<'a>,
    has_self: bool,
) -> Result<Members> {
    let mut members = Members::new();
    for item in interface.members() {
        if item.node.has_token("set") || item.node.kind() == "index_signature" {
            continue;
        }
        let is_function = item.node.field("parameters").is_some() && !item.node.has_token("get");
        let ty = translator
            .within(&[interface.node, item.node], |it| match (is_function, has_self) {
                (true, true) => it.method(item.node),
                (true, false) => it.function(item.node, Flow::Out),
                (false, _) => Ok(it.property(item.node)?.to_string()),
            })
            .with_context(|| format!("in {}.{}", interface.name(), item.name()))?;
        let deprecation = item.comment_lines().find_map(|it| it.strip_prefix("@deprecated"));
        let member = members.entry(item.name().to_owned()).or_insert_with(|| Member {
            is_method: is_function && has_self,
            is_deprecated: deprecation.is_some(),
            // Anything longer than a name is one of their sentences.
            replacement: deprecation
                .map(str::trim)
                .filter(|it| syntax::is_name(it))
                .map(str::to_owned),
            ..Member::default()
        });
        if !member.types.contains(&ty) {
            member.types.push(ty);
        }
    }
    Ok(members)
}
