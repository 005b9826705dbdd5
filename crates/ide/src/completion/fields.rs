//! Members after `.` and `:`.

use diagnostics::Origin;
use hir::{ExprId, ExprKind, Name, StmtKind, TextRange};
use rustc_hash::FxHashSet;
use syntax::{SyntaxKind, SyntaxToken};
use types::{Prop, Props, Type, TypeId};

use super::{Completer, Rank};
use crate::render::{method_of, takes_self};
use crate::text::{line_at, quoted};
use crate::{Edit, Kind, docs};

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
        let is_declaration = self.is_declared_function(expr);
        if !is_declaration {
            self.expect_value_at(sema.module[base].range.start());
        }
        // A likely class has all that an instance is known to have, and in a better order.
        let likely = sema.likely_type(base).filter(|_| !is_declaration);
        let is_narrower = likely.is_some() && holders.iter().any(|&it| sema.is_instance(it));
        let props = match is_narrower {
            true => Vec::new(),
            false => self.members_of(&holders, separator, name),
        };
        if let Some(likely) = likely {
            let first = self.list.items.len();
            self.members_of(&sema.holders(likely), separator, name);
            let note = format!("if it is `{}`", crate::render::short(types, types.widen(likely)));
            for item in &mut self.list.items[first..] {
                item.detail =
                    Some(format!("{} ({note})", item.detail.as_deref().unwrap_or_default()));
            }
            // What a body uses of a parameter is known by name only.
            let guessed: FxHashSet<_> =
                self.list.items[first..].iter().map(|it| it.label.clone()).collect();
            self.list.items.extract_if(..first, |it| guessed.contains(&it.label)).for_each(drop);
        }
        if sema.module[base].kind == ExprKind::Global(Name::new("Enum")) {
            let expected = self.expected_enum_names();
            let fitting = self.list.items.iter_mut().filter(|it| expected.contains(&&*it.label));
            fitting.for_each(|it| it.rank = Rank::Fits);
        }
        if !is_declaration {
            self.outlined_members(base, name, wants_method);
        }
        self.used_members(base, name, wants_method);
        if !wants_method {
            self.character_children(base, Kind::Field);
            self.class_index(base);
        }
        if is_declaration {
            let is_free = |name: &&str| props.iter().all(|prop| &*prop.name != *name);
            METAMETHODS
                .into_iter()
                .filter(is_free)
                .for_each(|name| _ = self.add(name, Kind::Method));
        }
    }

    fn outlined_members(&mut self, base: ExprId, typed: TextRange, wants_method: bool) {
        for member in self.sema.outline(base) {
            let is_new = member.place != self.sema.here(typed)
                && self.list.items.iter().all(|it| *it.label != *member.name);
            if is_new && (member.is_method || !wants_method) && syntax::is_name(&member.name) {
                let docs = docs::at(self.sema.snapshot, member.place);
                let is_called = self.adds_calls && member.header.is_some();
                let item = self.add(
                    &*member.name,
                    if member.header.is_some() { Kind::Method } else { Kind::Field },
                );
                (item.detail, item.docs, item.arguments) =
                    (member.header, docs, is_called.then(|| "$0".to_owned()));
            }
        }
    }

    /// `__index = Class`, in the statement after `local Class = {}`.
    fn class_index(&mut self, base: ExprId) {
        let module = &*self.sema.module;
        let ExprKind::Local(class) = module[base].kind else { return };
        let Some(value) = module[class].initializer.map(|it| module[it].range) else { return };
        let gap = self.sema.text.get(value.end().into()..module[base].range.start().into());
        let table = &self.sema.text[value];
        if (table == "{}" || table.starts_with("setmetatable({},"))
            && module[class].owner == module.root
            && module[class].ident.name.starts_with(char::is_uppercase)
            && gap.is_some_and(|it| it.trim().is_empty())
            && self.sema.text
                [TextRange::new(self.list.range.end(), line_at(self.sema.text, self.start()).end())]
            .trim()
            .is_empty()
        {
            self.add("__index", Kind::Field).text =
                Some(format!("__index = {}", module[class].ident.name));
        }
    }

    /// Adds the members that can follow `separator`, and gives all that `holders` share.
    fn members_of(
        &mut self,
        holders: &[TypeId],
        separator: &SyntaxToken,
        typed: TextRange,
    ) -> Vec<Prop> {
        let (sema, types) = (self.sema, self.sema.types());
        let wants_method = separator.kind() == SyntaxKind::Colon;
        let mut props = self.shared_props(holders, wants_method, typed);
        if let Some(&holder) = holders.first() {
            self.order_members(holder, &mut props, wants_method);
        }
        for prop in &props {
            let ty = method_of(types, holders[0], prop.ty());
            if wants_method && !self.is_method(holders[0], ty) {
                continue;
            }
            let kind =
                if wants_method { Kind::Method } else { sema.value_kind(Some(ty), Kind::Field) };
            let item = self.add_value(&prop.name, kind, Some(ty), prop.origin);
            if !syntax::is_name(&prop.name) {
                item.text = Some(format!("[{}]", quoted(&prop.name)));
                item.extra = Some(Edit::replace(separator.text_range(), ""));
            }
        }
        props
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
}
