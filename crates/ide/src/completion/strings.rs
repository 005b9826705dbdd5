//! Strings that the types know: singletons, the keys of a table, and Roblox's class names.

use hir::{BinaryOp, ExprId, ExprKind, Name, TextRange, TextSize, name};
use infer::ClassUse;
use syntax::{SyntaxKind, SyntaxToken};
use types::{Prop, Type, TypeId};

use super::{Completer, ranking};
use crate::calls::{as_call, position_in};
use crate::text::{code_before, escaped, parent_kind};
use crate::{Kind, docs};

/// The functions of Roblox that take the name of a class.
const TAKE_A_CLASS: [&str; 7] = [
    "GetService",
    "FindService",
    "IsA",
    "FindFirstChildOfClass",
    "FindFirstChildWhichIsA",
    "FindFirstAncestorOfClass",
    "FindFirstAncestorWhichIsA",
];

/// Whether `offset` is in the text of a string, rather than after its closing quote.
pub fn is_inside(token: &SyntaxToken, offset: TextSize) -> bool {
    use SyntaxKind::*;
    let text = token.text();
    let is_closed = text.len() > 1 && text.ends_with(['"', '\'', '`', '{', ']']);
    matches!(
        token.kind(),
        QuotedString | LongString | InterpWhole | InterpStart | InterpMid | InterpEnd
    ) && (offset < token.text_range().end() || !is_closed && text != "}")
}

impl Completer<'_> {
    pub(super) fn string(&mut self, token: &SyntaxToken) {
        let (sema, start) = (self.sema, token.text_range().start());
        let Some(quote @ ('"' | '\'')) = token.text().chars().next() else { return };
        self.previous = code_before(&self.root, start);
        self.list.range = TextRange::new(start + TextSize::of(quote), self.list.range.end());
        let call = sema.call_around(&self.root, self.list.range.start()).map(|it| it.0);
        let first_of = call.and_then(|it| as_call(&sema.module, it)).filter(|call| {
            call.args.first().is_some_and(|&first| sema.module[first].range.start() == start)
        });
        let (mut texts, mut parent) = (Vec::new(), None);
        match first_of
            .map(|call| (call.callee, call.method, &sema.text[sema.module[call.callee].range]))
        {
            Some((_, None, "require")) => return self.require_paths(),
            Some((_, None, "Instance.new")) => {
                texts = self.classes(Some(ClassUse::Create), |_| true)
            }
            Some((base, Some(method), _)) if &*method.name == "IsA" && self.is_enum_item(base) => {
                texts = self.enum_names();
            }
            Some((base, Some(method), _)) if &*method.name == "GetPropertyChangedSignal" => {
                let class =
                    sema.likely_type(base).or_else(|| sema.holders_of(base).first().copied());
                texts =
                    class.iter().flat_map(|&it| self.properties(it)).map(|it| it.name).collect();
            }
            Some((_, Some(method), _)) if TAKE_A_CLASS.contains(&&*method.name) => {
                let is_service = method.name.ends_with("Service");
                texts = self.classes(is_service.then_some(ClassUse::Service), |_| true);
                if is_service {
                    texts.sort_by_cached_key(|it| ranking::of_service(it));
                }
            }
            Some((base, Some(method), _))
                if matches!(&*method.name, "WaitForChild" | "FindFirstChild") =>
            {
                texts = self.children(base);
                parent = Some(base);
            }
            _ => {}
        }
        texts.extend(self.expected_strings());
        // A generic parameter takes on whatever is written.
        let is_echo = texts.iter().any(|it| **it == *token.text().trim_matches(quote));
        if let Some(call) = first_of.filter(|_| is_echo || !self.expects_only_singletons()) {
            let mut more = match sema.makes_element(call) {
                true => self.classes(Some(ClassUse::Create), |_| true),
                false => sema.service_names(call),
            };
            more.retain(|it| !texts.contains(it));
            texts.extend(more);
        }
        texts.retain(|it| !it.is_empty());
        for text in texts {
            self.add(escaped(&text, quote), Kind::Literal);
        }
        self.used_strings(start, quote);
        parent.into_iter().for_each(|it| self.character_children(it, Kind::Literal));
    }

    pub(super) fn classes(
        &self,
        usage: Option<ClassUse>,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Vec<Name> {
        let (environment, types) = (&self.sema.environment, self.sema.types());
        let Some(instance) = environment.type_named(name!("Instance")) else { return Vec::new() };
        // The name goes first, since reading a class is what makes it load.
        let is_allowed = |name| usage.is_none_or(|usage| environment.class_allows(name, usage));
        let named = environment.types().filter(|it| is_wanted(&it.0) && is_allowed(it.0));
        let mut classes: Vec<_> =
            named.filter(|it| types.extends(it.1, instance)).map(|it| it.0).collect();
        classes.sort_by_cached_key(|it| ranking::of_class(it));
        classes
    }

    fn is_enum_item(&self, expr: ExprId) -> bool {
        let item = self.sema.environment.type_named(name!("EnumItem"));
        let holder = self.sema.holders_of(expr).first().copied();
        holder.zip(item).is_some_and(|(holder, item)| self.sema.types().extends(holder, item))
    }

    /// Roblox's definitions spell the type `Enum.Material` without the dot.
    pub(super) fn enum_names(&self) -> Vec<Name> {
        let (environment, types) = (&self.sema.environment, self.sema.types());
        let Some(item) = environment.type_named(name!("EnumItem")) else { return Vec::new() };
        let named =
            environment.types().filter_map(|it| Some((it.0.as_str().strip_prefix("Enum")?, it.1)));
        named
            .filter(|it| it.1 != item && types.extends(it.1, item))
            .map(|it| Name::new(it.0))
            .collect()
    }

    /// The members of an instance's class that are neither methods nor events.
    pub(super) fn properties(&self, instance: TypeId) -> Vec<Prop> {
        let (sema, types) = (self.sema, self.sema.types());
        if !sema.is_instance(instance) {
            return Vec::new();
        }
        let class = types.class_of(types.resolve(instance));
        let mut props = types.all_props(class).to_vec();
        props.retain(|prop| {
            types.overloads(types.strip_nil(prop.ty())).is_empty()
                && types.member(prop.ty(), name!("Connect")).is_none_or(|it| it.is_dynamic)
        });
        self.order_members(class, &mut props, false);
        props.sort_by_cached_key(|it| {
            it.origin.and_then(|it| sema.place(it)).is_some_and(docs::is_deprecated)
        });
        props
    }

    /// Those that the sourcemap gives an instance.
    fn children(&self, parent: ExprId) -> Vec<Name> {
        let types = self.sema.types();
        let is_mapped = |&it: &TypeId| matches!(types.structure(it), Type::Extern(def) if def.instance.is_some());
        let tables = self
            .sema
            .holders_of(parent)
            .into_iter()
            .filter(is_mapped)
            .filter_map(|it| types.extern_members(it));
        let names =
            tables.flat_map(|table| table.props.iter().map(|it| it.name).collect::<Vec<_>>());
        names.filter(|&name| name != name!("Parent")).collect()
    }

    fn expects_only_singletons(&self) -> bool {
        let (types, expected) = (self.sema.types(), self.expected_types(self.start()));
        let is_singleton = |it: &TypeId| matches!(types.structure(*it), Type::String(_));
        let is_closed = |&ty: &TypeId| {
            let alternatives = self.sema.alternatives(ty);
            alternatives.iter().any(is_singleton)
                && !alternatives.iter().any(|&it| {
                    self.sema.is_vague(it) || matches!(types.structure(it), Type::Generic(_))
                })
        };
        !expected.is_empty() && expected.iter().all(is_closed)
    }

    /// The singletons among the types that the value at the cursor may have.
    pub(super) fn expected_strings(&self) -> Vec<Name> {
        let types = self.sema.types();
        let mut found = Vec::new();
        for ty in self.expected_types(self.start()) {
            for member in self.sema.holders(ty) {
                if let Type::String(text) = *types.structure(member)
                    && !found.contains(&text)
                {
                    found.push(text);
                }
            }
        }
        found
    }

    /// For a value that begins at `cursor`, or a string whose text does.
    pub(super) fn expected_types(&self, cursor: TextSize) -> Vec<TypeId> {
        let (sema, types, module) = (self.sema, self.sema.types(), &*self.sema.module);
        let previous = match cursor == self.start() {
            true => self.previous.clone(),
            false => code_before(&self.root, cursor),
        };
        let Some(previous) = &previous else { return Vec::new() };
        // Every overload has its say, although the checker has settled on one.
        let is_argument =
            parent_kind(previous) == SyntaxKind::ArgList && previous.kind() != SyntaxKind::RParen;
        if let Some((call, list)) = sema.call_around(&self.root, cursor).filter(|_| is_argument) {
            let position = position_in(&list, cursor);
            return sema
                .likely_overloads(call)
                .iter()
                .filter_map(|it| it.parameter(sema, position))
                .collect();
        }
        let after = previous.text_range().end();
        let later =
            module.exprs.values().map(|it| it.range.start()).filter(|&start| start >= after);
        let Some(start) = later.min() else { return Vec::new() };
        let is_value = |it: ExprId| module[it].range.start() == start;
        let of_expr = |(id, expr): (ExprId, &hir::Expr)| match &expr.kind {
            &ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne, left, right }
                if is_value(right) =>
            {
                sema.type_of(left)
            }
            &ExprKind::Index { base, key } if is_value(key) => {
                let holder = *sema.holders_of(base).first()?;
                let props = types.all_props(holder);
                let keys = props.iter().map(|prop| types.singleton(prop.name));
                Some(types.union(keys.chain(
                    types.indexer(holder).map(|it| it.key).filter(|&it| it != TypeId::STRING),
                )))
            }
            // A tag that is still being typed must not decide which alternative is meant.
            ExprKind::Table(items) if !is_value(id) => {
                let key = crate::occurrence::item_key(
                    module,
                    items.iter().find(|it| is_value(it.value))?,
                )?;
                let of = |owner: Option<TypeId>| {
                    Some(sema.find_members(&sema.holders(owner?), key.name))
                        .filter(|it| !it.is_empty())
                };
                let declared = of(sema.inference.expected(id));
                let is_told = declared.iter().flatten().any(|it| !sema.says_little(it.read));
                let fields = of(sema.described_instance(id)).filter(|_| !is_told).or(declared)?;
                Some(types.union(fields.iter().filter_map(|it| it.read)))
            }
            // An element's properties are generic, so there this would be only what is written.
            _ if is_value(id) => sema
                .inference
                .expected(id)
                .filter(|&it| !(sema.says_little(Some(it)) && sema.is_property_value(id))),
            _ => None,
        };
        let patterns = module
            .patterns
            .iter()
            .filter(|it| it.1.range.contains_inclusive(cursor) && it.1.range.start() >= after);
        module
            .exprs
            .iter()
            .filter_map(of_expr)
            .chain(patterns.filter_map(|it| sema.pattern_subject(it.0)))
            .collect()
    }
}
