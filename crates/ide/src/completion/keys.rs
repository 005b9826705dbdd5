//! Members as keys in braces, and as the fields of a pattern.

use hir::{ExprId, ExprKind, Ident, Name, PatternKind, StmtKind, TableKey, name};
use syntax::SyntaxToken;
use types::{Prop, Props, Type, TypeId};

use super::{Completer, used_keys};
use crate::Kind;
use crate::calls::as_call;
use crate::occurrence::item_key;
use crate::text::key;

/// The common properties that Roblox works out, besides the `Absolute` ones. Its API does not mark them.
const COMPUTED: [&str; 7] =
    ["ClassName", "ContentText", "IsLoaded", "LocalizedText", "Mass", "TextBounds", "TextFits"];

impl Completer<'_> {
    /// Says whether nothing but a key can stand here.
    pub(super) fn missing_keys(&mut self, previous: &SyntaxToken) -> bool {
        let (sema, types) = (self.sema, self.sema.types());
        let Some(braces) = previous.parent().map(|it| it.text_range()) else { return false };
        let owner = sema.module.exprs.iter().find_map(|(id, expr)| match &expr.kind {
            ExprKind::Table(items) if expr.range == braces => Some((id, items, false)),
            ExprKind::With { items, .. }
                if expr.range.end() == braces.end() && expr.range.start() < braces.start() =>
            {
                Some((id, items, true))
            }
            _ => None,
        });
        let Some((owner, items, is_update)) = owner else { return false };
        let keys: Vec<_> = items.iter().filter_map(|item| item_key(&sema.module, item)).collect();
        let is_key = keys.iter().any(|key| key.range.start() == self.start());
        let is_given =
            |name| keys.iter().any(|key| key.name == name && key.range.start() != self.start());
        let mut holders = sema.key_holders(owner);
        // Until a tag is given, the checker's choice among the alternatives is only a guess.
        if let Some(expected) = sema.inference.expected(owner).filter(|_| keys.is_empty()) {
            holders = sema.holders(expected);
        }
        holders.retain(|&it| types.kinds(it) != types::Kinds::STRING);
        // The fields of a library's own element are not what its children are called.
        holders.retain(|_| !sema.lists_children(owner));
        let mut props = self.any_props(&holders);
        let of_element = self.element_keys(owner, &keys, &props);
        let is_guess = props.is_empty() || of_element.is_some();
        if is_guess {
            props = of_element.unwrap_or_else(|| self.earlier_keys(owner));
        }
        let is_untold = props.is_empty() && !is_update;
        props.retain(|prop| !is_given(prop.name));
        let written = |name: Name| format!("{}{}", key(&name), if is_key { "" } else { " = " });
        if is_untold && let Ok(whole) = sema.snapshot.module(sema.file) {
            for name in used_keys::of_similar_tables(&whole, braces) {
                let item = self.add(&*name, Kind::Field);
                (item.text, item.detail) =
                    (Some(written(name)), Some("in similar tables".to_owned()));
            }
        }

        let accepted: Vec<_> =
            holders.iter().flat_map(|&it| types.constructor_fields(it)).collect();
        props.sort_by_key(|prop| {
            !is_guess
                && types.admits_nil(
                    accepted.iter().find(|it| it.name == prop.name).unwrap_or(prop).ty(),
                )
        });
        for prop in props {
            self.add_value(&prop.name, Kind::Field, Some(prop.ty()), prop.origin).text =
                Some(written(prop.name));
        }
        let has_names = items.iter().any(|item| item.key != TableKey::Positional);
        let takes_list = |&it: &TypeId| match types.structure(it) {
            Type::Record { .. } => !has_names,
            _ => types.indexer(it).is_some() || types.all_props(it).is_empty(),
        };
        is_update || !(is_guess || holders.iter().any(takes_list))
    }

    /// The properties of the instance that `table` describes, and then the library's own keys. `None` if
    /// `declared` has some of those properties: a library that types the class has them right.
    fn element_keys(&self, table: ExprId, given: &[Ident], declared: &[Prop]) -> Option<Vec<Prop>> {
        let sema = self.sema;
        let mut keys = self.properties(sema.described_instance(table)?);
        keys.retain(|it| !it.name.starts_with("Absolute") && !COMPUTED.contains(&&*it.name));
        let is_property = |name: Name| keys.iter().any(|it| it.name == name);
        // A generic parameter takes on whatever keys are given.
        let is_typed = |name: Name| {
            name != name!("Name") && is_property(name) && given.iter().all(|it| it.name != name)
        };
        if declared.iter().any(|it| is_typed(it.name)) {
            return None;
        }
        let mut own = self.any_props(&self.parameter_parts(table));
        own.retain(|it| !is_property(it.name));
        Some([keys, own].concat())
    }

    /// The parts of the declared parameter that `argument` is passed to.
    fn parameter_parts(&self, argument: ExprId) -> Vec<TypeId> {
        let sema = self.sema;
        let call = sema.module.exprs.iter().find_map(|(id, _)| {
            Some((id, as_call(&sema.module, id)?.args.iter().position(|&it| it == argument)?))
        });
        let Some((call, position)) = call else { return Vec::new() };
        let overloads = sema.likely_overloads(call);
        let declared = overloads.iter().filter_map(|it| it.parameter(sema, position));
        let alternatives = declared.flat_map(|it| sema.alternatives(it));
        alternatives.flat_map(|it| sema.types().conjuncts(it)).collect()
    }

    /// Those of its variable's earlier value.
    fn earlier_keys(&self, table: ExprId) -> Vec<Prop> {
        let (sema, module) = (self.sema, &*self.sema.module);
        let earlier = module.stmts.values().find_map(|stmt| match &stmt.kind {
            StmtKind::Assign { targets, values } if **values == [table] => {
                match module[*targets.first()?].kind {
                    ExprKind::Local(local) => sema.type_of_local(local),
                    _ => None,
                }
            }
            _ => None,
        });
        earlier.map(|it| self.any_props(&sema.holders(it))).unwrap_or_default()
    }

    /// The fields that at least one alternative has.
    fn any_props(&self, holders: &[TypeId]) -> Vec<Prop> {
        let types = self.sema.types();
        let mut found = Props::default();
        for &holder in holders {
            let props = types
                .record_fields(holder)
                .map_or_else(|| types.all_props(holder), |it| it.props.clone());
            for prop in props.iter() {
                let read = found.get(prop.name).map(|known| types.join(known.ty(), prop.ty()));
                found.insert(Prop { read: read.or(prop.read), ..*prop });
            }
        }
        found.to_vec()
    }

    pub(super) fn pattern_fields(&mut self, previous: &SyntaxToken) {
        let (sema, whole) = (self.sema, previous.parent().map(|it| it.text_range()));
        for (id, pattern) in sema.module.patterns.iter().filter(|it| Some(it.1.range) == whole) {
            let PatternKind::Named { fields, .. } = &pattern.kind else { continue };
            let start = self.start();
            let is_given = |name: Name| {
                fields.iter().any(|it| it.0.name == name && it.0.range.start() != start)
            };
            for prop in
                self.any_props(&sema.pattern_holders(id)).iter().filter(|it| !is_given(it.name))
            {
                self.add_value(&prop.name, Kind::Field, Some(prop.ty()), prop.origin);
            }
        }
    }
}
