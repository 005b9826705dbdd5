//! Members as keys in braces, and as the fields of a pattern.

use hir::{ExprId, ExprKind, Name, PatternKind, StmtKind, TableKey};
use syntax::SyntaxToken;
use types::{Prop, Props, Type, TypeId};

use super::{Completer, used_keys};
use crate::Kind;

use crate::occurrence::item_key;
use crate::text::key;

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
        let mut props = self.any_props(&holders);
        let is_guess = props.is_empty();
        if is_guess {
            props = self.likely_keys(owner);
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
            types.admits_nil(accepted.iter().find(|it| it.name == prop.name).unwrap_or(prop).ty())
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

    /// The properties of the instance that it describes, or those of its variable's earlier value.
    fn likely_keys(&self, table: ExprId) -> Vec<Prop> {
        let (sema, module) = (self.sema, &*self.sema.module);
        if let Some(instance) = sema.described_instance(table) {
            return self.properties(instance);
        }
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
