//! Types as declarations, for people to read. See `annotation` for types that must also compile.

use std::fmt::Write;
use std::ops::Range;

use hir::RecordForm;
use types::{Function, Prop, Solver, Type, TypeId, TypeParam};

use crate::class_outline::class_outline;
use crate::text::{key, mentions};

/// The room for a type within a line.
const LINE: usize = 72;
/// A longer list of members would hide the documentation below it.
const MOST_MEMBERS: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    pub label: String,
    /// Where each parameter is in the label, in bytes.
    pub parameters: Vec<Range<usize>>,
}

impl Signature {
    pub(crate) fn new(open: String, items: impl IntoIterator<Item = String>, close: &str) -> Self {
        let (mut label, mut parameters) = (open, Vec::new());
        for item in items {
            label.push_str(if parameters.is_empty() { "" } else { ", " });
            parameters.push(label.len()..label.len() + item.len());
            label.push_str(&item);
        }
        Signature { label: label + close, parameters }
    }
}

pub fn short(types: Solver<'_>, ty: TypeId) -> String {
    types.display_briefly(ty, LINE)
}

/// `name<T>(a: T): R`. A method leaves out its `self`.
pub fn signature(types: Solver<'_>, name: &str, function: &Function, is_method: bool) -> Signature {
    let function = &types.as_shown(function);
    let params = types.flatten(&function.params);
    let named = params.head.iter().enumerate().skip(is_method.into()).map(|(position, &ty)| {
        let bound = function.bounds.iter().find(|pair| pair.0 == types.follow(ty));
        let ty = short(types, bound.map_or(ty, |pair| types.intersection([pair.0, pair.1])));
        match function.param_names.get(position) {
            Some(Some(name)) => format!("{name}: {ty}"),
            _ => ty,
        }
    });
    let rest =
        params.tail.map(|tail| format!("...: {}", short(types, tail).trim_start_matches("...")));
    let close = match types.flatten(&function.returns) {
        results if results.is_empty() => ")".to_owned(),
        results => format!("): {}", results_within(types, &results, LINE)),
    };
    let items: Vec<_> = named.chain(rest).collect();
    // Inference may have made one for a `self` that is not shown.
    let is_shown = |&&generic: &&TypeId| {
        let name = short(types, generic);
        !types.is_lenient(generic)
            || items.iter().chain([&close]).any(|it| mentions(it, name.trim_end_matches('.')))
    };
    let generics = angled(function.generics.iter().filter(is_shown).map(|&it| short(types, it)));
    Signature::new(format!("{name}{generics}("), items, &close)
}

/// `T` or `(T, U)`.
pub fn results_within(types: Solver<'_>, results: &types::Pack, budget: usize) -> String {
    let parts: Vec<_> = results.parts().collect();
    let whole = if let [only] = parts[..] { only } else { types.pack_type(results.clone()) };
    types.display_briefly(whole, budget)
}

pub fn angled(items: impl Iterator<Item = String>) -> String {
    let items: Vec<_> = items.collect();
    if items.is_empty() { String::new() } else { format!("<{}>", items.join(", ")) }
}

pub fn field(types: Solver<'_>, prop: &Prop) -> String {
    let access = match (prop.read, prop.write) {
        (Some(_), None) => "read ",
        (None, _) => "write ",
        _ => "",
    };
    format!("{access}{}: {}", key(&prop.name), short(types, prop.ty()))
}

/// A type on one line if it fits, and otherwise with a line for each member.
pub fn spread(types: Solver<'_>, ty: TypeId) -> String {
    let line = short(types, ty);
    let is_table = |&it: &TypeId| {
        matches!(types.structure(it), Type::Table(_) | Type::Open(_) | Type::WithMetatable { .. })
    };
    match types.get(types.settle(ty)) {
        _ if line.len() <= LINE && !line.contains('…') => line,
        Type::Alias { .. } => line,
        _ if types.class_name(ty).is_some() => line,
        _ if types.conjuncts(ty).iter().all(is_table) => {
            let indexer = types
                .indexer(ty)
                .map(|it| format!("[{}]: {}", short(types, it.key), short(types, it.value)));
            let props = types.all_props(ty);
            // A table of data has the same long row over and over.
            let mut above = String::new();
            let row = |prop: &Prop| {
                let (row, shown) = (field(types, prop), short(types, prop.ty()));
                let is_repeat = std::mem::replace(&mut above, shown) == above
                    && above.starts_with('{')
                    && above.len() > LINE / 2;
                if is_repeat { row.replace(&above, "{ … }") } else { row }
            };
            braced(indexer.into_iter().chain(props.iter().map(row)).collect())
        }
        _ => types.display_briefly(ty, LINE * 5),
    }
}

pub fn braced(members: Vec<String>) -> String {
    let line = members.join(", ");
    if line.len() <= LINE - 16 {
        return if line.is_empty() { "{}".to_owned() } else { format!("{{ {line} }}") };
    }
    format!("{{\n{}}}", lines(members, "    ", ","))
}

pub fn lines(members: Vec<String>, before: &str, after: &str) -> String {
    let mut text = String::new();
    for member in members.iter().take(MOST_MEMBERS) {
        let _ = writeln!(text, "{before}{member}{after}");
    }
    if members.len() > MOST_MEMBERS {
        let _ = writeln!(text, "{before}-- and {} more", members.len() - MOST_MEMBERS);
    }
    text
}

/// The declaration of a named type, with its arguments filled in where `ty` has them.
pub fn declaration(types: Solver<'_>, ty: TypeId) -> Option<String> {
    let ty = types.settle(ty);
    let parameters = |params: &[TypeParam]| {
        angled(params.iter().map(|param| match param.default {
            Some(default) => format!("{} = {}", short(types, param.generic), short(types, default)),
            None => short(types, param.generic),
        }))
    };
    Some(match types.get(ty) {
        Type::AliasDef(def) => {
            alias(types, &format!("{}{}", def.name, parameters(&def.params)), def.body)
        }
        Type::Alias { .. } => alias(types, &short(types, ty), types.unfold(ty)?),
        Type::RecordDef(def) => {
            let args = def.params.iter().map(|param| param.generic).collect();
            let name = format!("{}{}", def.name, parameters(def.own_params()));
            record(types, &name, types.intern(Type::Record { def: ty, args }))?
        }
        Type::Record { .. } => record(types, &short(types, ty), ty)?,
        Type::Shape(def) => declaration(types, *def)?,
        Type::FunctionDef(def) => format!("type function {}", def.name),
        Type::Extern(def) => match def.parent {
            Some(parent) => {
                format!("declare extern type {} extends {}", def.name, short(types, parent))
            }
            None => format!("declare extern type {}", def.name),
        },
        _ => class_outline(types, ty, None)?,
    })
}

fn alias(types: Solver<'_>, name: &str, body: TypeId) -> String {
    class_outline(types, body, Some(name))
        .unwrap_or_else(|| format!("type {name} = {}", spread(types, behind_aliases(types, body))))
}

/// `type Node = Tree.Node` would otherwise show as `type Node = Node`.
fn behind_aliases(types: Solver<'_>, ty: TypeId) -> TypeId {
    match types.get(types.settle(ty)) {
        Type::Alias { .. } => types.resolve(ty),
        _ => ty,
    }
}

fn record(types: Solver<'_>, name: &str, instance: TypeId) -> Option<String> {
    let Type::Record { def, .. } = types.get(instance) else { return None };
    let def = types.record_def(*def);
    let with_default =
        |it: &Prop| field(types, it) + if def.defaults.contains(&it.name) { " = …" } else { "" };
    let fields: Vec<_> = types.record_fields(instance)?.props.iter().map(with_default).collect();
    let is_class = def.form == RecordForm::Class;
    let method = |prop: &Prop| {
        let Type::Function(function) = types.structure(method_of(types, instance, prop.ty()))
        else {
            return None;
        };
        let has_self = !is_class && takes_self(function);
        let path = match has_self {
            _ if is_class => prop.name.to_string(),
            true => format!("{}:{}", def.name, prop.name),
            false => format!("{}.{}", def.name, prop.name),
        };
        Some(format!("function {}", signature(types, &path, function, has_self).label))
    };
    let methods: Vec<_> = types.all_props(def.shape).iter().filter_map(method).collect();
    let text = match def.form {
        RecordForm::Braces => {
            format!("record {name} = {}\n{}", braced(fields), lines(methods, "", ""))
        }
        RecordForm::Parens => {
            format!("record {name}({})\n{}", fields.join(", "), lines(methods, "", ""))
        }
        RecordForm::Class => {
            format!(
                "class {name}\n{}{}end",
                lines(fields, "    public ", ""),
                lines(methods, "    ", "")
            )
        }
    };
    Some(text.trim_end().to_owned())
}

pub fn takes_self(function: &Function) -> bool {
    function.param_names.first() == Some(&Some(hir::name!("self")))
}

/// A method of a generic record, for the type arguments of `instance`.
pub fn method_of(types: Solver<'_>, instance: TypeId, method: TypeId) -> TypeId {
    match (types.structure(instance), types.structure(method)) {
        (Type::Record { def, args }, Type::Function(function)) if !args.is_empty() => {
            let params = types.record_def(*def).params.iter().map(|param| param.generic);
            types.specialize(function, &params.zip(args.iter().copied()).collect::<Vec<_>>())
        }
        _ => method,
    }
}
