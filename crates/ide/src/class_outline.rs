//! A class of tables and metatables, shown as a record is: its name, its fields, then its methods.

use hir::name;
use types::{Prop, Solver, Type, TypeId};

use crate::render::{braced, field, lines, short, signature, takes_self};

/// For an instance, or for the table that holds a class's methods. An `alias` names it in place of
/// its class.
pub fn class_outline(types: Solver<'_>, ty: TypeId, alias: Option<&str>) -> Option<String> {
    let (instance, tables): (_, Vec<_>) = match class_table(types, ty) {
        Some(_) => (instance_of(types, ty)?, [ty].into_iter().chain(types.lineage(ty)).collect()),
        None => (types.metatable(ty).map(|_| ty)?, types.lineage(ty).collect()),
    };
    if types.kinds(instance) != types::Kinds::TABLE {
        return None;
    }
    let name = match alias {
        Some(alias) => alias.to_owned(),
        None => types.class_held_by(*tables.first()?)?.name.to_string(),
    };
    let (mut shared, mut methods) = (Vec::new(), Vec::new());
    for (depth, &table) in tables.iter().enumerate() {
        let ancestor = types.class_held_by(table).filter(|_| depth > 0);
        let owner = ancestor.map_or(name.as_str(), |it| it.name.as_str());
        for prop in types.all_props(table).iter() {
            if types.own_prop(table, prop.name).is_none() || shared.contains(&prop.name) {
                continue;
            }
            shared.push(prop.name);
            methods.extend((prop.name != name!("__index")).then(|| member(types, owner, prop)));
        }
    }
    let props = types.all_props(instance);
    let is_field =
        |it: &&Prop| !shared.contains(&it.name) || types.own_prop(instance, it.name).is_some();
    let indexer = types.indexer(types.without_metatable(instance));
    let indexer =
        indexer.map(|it| format!("[{}]: {}", short(types, it.key), short(types, it.value)));
    // What a constructor's caller gives has a name only within that constructor.
    let unnamed = |ty| types.filter(ty, |it| if types.is_lenient(it) { TypeId::ANY } else { it });
    let shown = |it: &Prop| field(types, &Prop { read: it.read.map(unnamed), ..*it });
    let fields = indexer.into_iter().chain(props.iter().filter(is_field).map(shown));
    let text = format!("type {name} = {}\n{}", braced(fields.collect()), lines(methods, "", ""));
    Some(text.trim_end().to_owned())
}

/// The class that a table holds the methods of, if anything builds instances of it.
pub fn class_table(types: Solver<'_>, ty: TypeId) -> Option<types::Class> {
    types.class_held_by(ty).filter(|class| !class.is_singleton)
}

/// What a constructor in the table returns, or else just the fields that its methods assign.
fn instance_of(types: Solver<'_>, table: TypeId) -> Option<TypeId> {
    let (class, props) = (types.class_held_by(table)?, types.all_props(table));
    let mut results = props.iter().filter_map(|prop| match types.structure(prop.ty()) {
        Type::Function(function) => types.value_at(&function.returns, 0),
        _ => None,
    });
    Some(results.find(|&it| types.class_name(it) == Some(class.name)).unwrap_or(class.fields))
}

fn member(types: Solver<'_>, owner: &str, prop: &Prop) -> String {
    let Type::Function(function) = types.structure(prop.ty()) else {
        return format!("{owner}.{}", field(types, prop));
    };
    let has_self = takes_self(function);
    let path = format!("{owner}{}{}", if has_self { ':' } else { '.' }, prop.name);
    format!("function {}", signature(types, &path, function, has_self).label)
}
