//! What the reflection database adds: the tags, and the classes, enums and properties that the
//! package leaves out although scripts can use them.

use rbx_reflection::{ClassTag, DataType, PropertyTag, Scriptability};

use crate::api::{Api, Member};

pub fn apply(api: &mut Api) {
    let database = rbx_reflection_database::get_bundled();
    for (&name, items) in &database.enums {
        let known = api.enums.entry(name.to_owned()).or_default();
        items.items.keys().for_each(|&it| _ = known.entry(it.to_owned()).or_default());
    }
    for (&name, described) in &database.classes {
        if described.tags.contains(&ClassTag::Service) {
            api.services.insert(name.to_owned());
        }
        if !described.tags.contains(&ClassTag::NotCreatable) {
            api.creatable.insert(name.to_owned());
        }
        api.classes.entry(name.to_owned()).or_default().parent =
            described.superclass.map(str::to_owned);
    }
    for (&class, described) in &database.classes {
        for (&name, property) in &described.properties {
            let is_usable = !matches!(property.scriptability, Scriptability::None);
            let Some(ty) = type_name(api, &property.data_type).filter(|_| is_usable) else {
                continue;
            };
            let members = &mut api.classes.get_mut(class).expect("added above").members;
            members.entry(name.to_owned()).or_insert_with(|| Member {
                is_deprecated: property.tags.contains(&PropertyTag::Deprecated),
                ..Member::property(ty)
            });
        }
    }
}

/// `None` for the types that only files hold.
fn type_name(api: &Api, ty: &DataType) -> Option<String> {
    let name = match ty {
        DataType::Enum(name) => {
            return api.enums.contains_key(*name).then(|| format!("Enum{name}"));
        }
        other => format!("{:?}", other.ty()),
    };
    let translated = match &*name {
        "Bool" => "boolean",
        "Float32" | "Float64" | "Int32" | "Int64" => "number",
        "String" | "BinaryString" => "string",
        "ContentId" => "ContentId",
        "Ref" => "Instance?",
        "OptionalCFrame" => "CFrame?",
        _ if api.classes.contains_key(&name) => &name,
        _ => return None,
    };
    Some(translated.to_owned())
}
