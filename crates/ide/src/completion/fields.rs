//! Members: after `.` and `:`, as keys in braces, and as the fields of a pattern.

use diagnostics::Origin;
use hir::{ExprId, ExprKind, Name, PatternKind, StmtKind, TableKey, TextRange};
use syntax::{SyntaxKind, SyntaxToken};
use types::{Prop, Props, Type, TypeId};

use super::{Completer, Rank};
use crate::occurrence::item_key;
use crate::render::{method_of, takes_self};
use crate::text::{key, quoted};
use crate::{Edit, Kind};

const METAMETHODS: [&str; 16] = [
    "__add",
    "__call",
    "__concat",
    "__div",
    "__eq",
    "__idiv",
    "__iter",
    "__le",
    "__len",
    "__lt",
    "__mod",
    "__mul",
    "__pow",
    "__sub",
    "__tostring",
    "__unm",
];

impl Completer<'_> {
    pub(super) fn members(&mut self, separator: &SyntaxToken) {
        let (sema, types, at) = (self.sema, self.sema.types(), separator.text_range());
        let accessed = sema.module.exprs.iter().find_map(|(id, expr)| {
            let (base, name) = match &expr.kind {
                ExprKind::Field { base, field } => (*base, *field),
                ExprKind::Call(call) => (call.callee, call.method?),
                _ => return None,
            };
            let is_between =
                sema.module[base].range.end() <= at.start() && at.end() <= name.range.start();
            is_between.then_some((id, base, name.range))
        });
        let Some((expr, base, name)) = accessed else { return };
        let (holders, wants_method) =
            (sema.holders_of(base), separator.kind() == SyntaxKind::Colon);
        let mut props = self.shared_props(&holders, wants_method, name);
        if let Some(&holder) = holders.first() {
            self.order_members(holder, &mut props, wants_method);
        }
        if !self.is_declared_function(expr) {
            self.expect_value_at(sema.module[base].range.start());
        }
        let is_enum_root = sema.module[base].kind == ExprKind::Global(Name::new("Enum"));
        let enums = if is_enum_root { self.expected_enum_names() } else { Vec::new() };
        for prop in &props {
            let ty = method_of(types, holders[0], prop.ty());
            if wants_method && !self.is_method(holders[0], ty) {
                continue;
            }
            let kind =
                if wants_method { Kind::Method } else { sema.value_kind(Some(ty), Kind::Field) };
            let item = self.add_value(&prop.name, kind, Some(ty), prop.origin);
            if enums.contains(&&*prop.name) {
                item.rank = Rank::Fits;
            }
            if !syntax::is_name(&prop.name) {
                item.text = Some(format!("[{}]", quoted(&prop.name)));
                item.extra = Some(Edit::replace(at, ""));
            }
        }
        self.used_members(base, name, wants_method);
        if self.is_declared_function(expr) {
            let is_free = |name: &&str| props.iter().all(|prop| &*prop.name != *name);
            METAMETHODS
                .into_iter()
                .filter(is_free)
                .for_each(|name| _ = self.add(name, Kind::Method));
        }
    }

    /// What every alternative has. `typed` is the name at the cursor, which declares nothing yet.
    fn shared_props(&self, holders: &[TypeId], wants_method: bool, typed: TextRange) -> Vec<Prop> {
        let types = self.sema.types();
        let props_of = |&holder: &TypeId| {
            let mut parts = types.conjuncts(holder).into_iter();
            let record = parts.find(|&it| matches!(types.structure(it), Type::Record { .. }));
            let shape = record.filter(|_| wants_method).and_then(|it| types.metatable(it));
            types.all_props(shape.unwrap_or(holder))
        };
        let all: Vec<Props> = holders.iter().map(props_of).collect();
        let is_offered = |prop: &&Prop| {
            let is_metamethod = prop.name.starts_with("__")
                && (METAMETHODS.contains(&&*prop.name)
                    || matches!(&*prop.name, "__index" | "__newindex"));
            !is_metamethod
                && !prop.name.is_empty()
                && prop.origin != Some(Origin::Here(typed))
                && all.iter().all(|other| other.get(prop.name).is_some())
        };
        let merged = |prop: &Prop| {
            let alternatives = all.iter().filter_map(|it| it.get(prop.name)).map(Prop::ty);
            if wants_method {
                *prop
            } else {
                Prop { read: Some(types.union(alternatives)), ..*prop }
            }
        };
        all.iter().take(1).flat_map(|it| it.iter()).filter(is_offered).map(merged).collect()
    }

    /// Whether its first parameter is meant for the receiver.
    fn is_method(&self, receiver: TypeId, ty: TypeId) -> bool {
        let types = self.sema.types();
        types.overloads(types.strip_nil(ty)).iter().any(|function| {
            let first = types.flatten(&function.params).head.first().copied();
            let fits = |first| {
                let is_open = types.is_lenient(first) || types.resolve(first) == TypeId::UNKNOWN;
                !is_open && types.is_subtype(receiver, first)
            };
            takes_self(function) || first.is_some_and(fits)
        })
    }

    fn is_declared_function(&self, expr: ExprId) -> bool {
        let mut stmts = self.sema.module.stmts.values();
        stmts.any(|stmt| matches!(stmt.kind, StmtKind::Function { target, .. } if target == expr))
    }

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
        props.retain(|prop| !is_given(prop.name));
        let accepted: Vec<_> =
            holders.iter().flat_map(|&it| types.constructor_fields(it)).collect();
        props.sort_by_key(|prop| {
            types.admits_nil(accepted.iter().find(|it| it.name == prop.name).unwrap_or(prop).ty())
        });
        for prop in props {
            let text = format!("{}{}", key(&prop.name), if is_key { "" } else { " = " });
            self.add_value(&prop.name, Kind::Field, Some(prop.ty()), prop.origin).text = Some(text);
        }
        let has_names = items.iter().any(|item| item.key != TableKey::Positional);
        let takes_list = |&it: &TypeId| match types.structure(it) {
            Type::Record { .. } => !has_names,
            _ => types.indexer(it).is_some() || types.all_props(it).is_empty(),
        };
        is_update || !(holders.is_empty() || holders.iter().any(takes_list))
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
