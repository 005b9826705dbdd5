//! Keys given twice in a table, or in a table type.

use rustc_hash::FxHashMap;

use super::*;

pub(super) static CODE: Code = Code {
    name: "table-literal",
    category: Category::Lint("TableLiteral"),
    explanation: "A table constructor or a table type gives the same key twice, so only one of \
        the entries counts. An explicit index also collides with the positional value at that \
        place.",
    example: "return { width = 4, height = 3, width = 5 }\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut keys = FxHashMap::default();
    for items in cx.tables.iter().filter(|items| items.len() > 1) {
        constructor(cx, items, &mut keys, found);
        reset(&mut keys);
    }
    let mut uses = FxHashMap::default();
    for ty in cx.module.type_refs.values() {
        if let TypeRefKind::Table(table) = &ty.kind {
            table_type(&table.props, &mut uses, found);
            reset(&mut uses);
        }
    }
}

/// Clearing costs as much as the capacity, so that of one huge table must not be kept.
fn reset<K: Eq + std::hash::Hash, V>(map: &mut FxHashMap<K, V>) {
    map.clear();
    map.shrink_to(64);
}

#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Text(&'a [u8]),
    Index(u32),
}

fn constructor<'a>(
    cx: &Context<'a>,
    items: &[TableItem],
    keys: &mut FxHashMap<Key<'a>, TextRange>,
    found: &mut Vec<Diagnostic>,
) {
    let positional = items.iter().filter(|item| item.key == TableKey::Positional).count();
    for item in items {
        let (key, range) = match item.key {
            TableKey::Positional => continue,
            TableKey::Named(key) if key.name.is_empty() => continue,
            TableKey::Named(key) => (Key::Text(key.name.as_str().as_bytes()), key.range),
            TableKey::Computed(key) => match (cx.string(key), cx.number(key)) {
                (Some(text), _) => (Key::Text(text), cx.range(key)),
                (_, Some(n)) if n == f64::from(n as i32) => (Key::Index(n as u32), cx.range(key)),
                _ => continue,
            },
        };
        if matches!(key, Key::Index(index) if (1..=positional).contains(&(index as usize))) {
            let message = format!("index {} already has a positional value", &cx.text[range]);
            found.push(Diagnostic::new(&CODE, range, message));
        } else if let Some(earlier) = keys.insert(key, range) {
            found.push(duplicate(
                format!("the key `{}` is given twice", &cx.text[range]),
                range,
                earlier,
            ));
        }
    }
}

/// A property may be declared once for reading and once for writing.
fn table_type(
    props: &[PropRef],
    uses: &mut FxHashMap<Name, [Option<TextRange>; 2]>,
    found: &mut Vec<Diagnostic>,
) {
    for PropRef { ident, access, .. } in props.iter().filter(|prop| !prop.ident.name.is_empty()) {
        let [read, write] = uses.entry(ident.name).or_default();
        let read = (*access != Access::Write).then(|| read.replace(ident.range)).flatten();
        let write = (*access != Access::Read).then(|| write.replace(ident.range)).flatten();
        if let Some(earlier) = read.or(write) {
            let message = format!("the property `{}` is declared twice", ident.name);
            found.push(duplicate(message, ident.range, earlier));
        }
    }
}

fn duplicate(message: String, range: TextRange, earlier: TextRange) -> Diagnostic {
    Diagnostic::new(&CODE, range, message).with_related(Origin::Here(earlier), "also here")
}
