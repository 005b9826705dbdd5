//! Calls whose result depends on a class's name, or on an instance's.

use diagnostics::Diagnostic;
use hir::{Call, ExprId, ExprKind, Name, name};
use types::{Indexer, Kinds, Pack, Table, TypeId};

use super::selector::selected_classes;
use super::{ClassUse, instance_name};
use crate::body::Body;
use crate::codes;
use crate::outline::{name_of, without_parens};
use crate::report::closest;

impl Body<'_> {
    /// Better results than the `declared` ones, where there are any.
    pub fn roblox_results(&mut self, expr: ExprId, call: &Call, declared: Pack) -> Pack {
        self.roblox_result(expr, call).map_or(declared, Pack::one)
    }

    fn roblox_result(&mut self, expr: ExprId, call: &Call) -> Option<TypeId> {
        let (types, environment) = (self.types, self.cx.input.environment);
        let any_instance = environment.type_named(name!("Instance"))?;
        let Some(method) = call.method else {
            return self.constructed_instance(expr, call, any_instance);
        };
        let root = types.ancestors(any_instance).last()?;
        let receiver = self.receiver_below(call, root)?;
        let known = |name| types.extern_members(receiver)?.props.get(name)?.read;
        let is_mapped = instance_name(types, receiver).is_some();
        match &*method.name {
            "Clone" | "clone" => self.receiver_below(call, any_instance),
            "GetService" | "FindService" | "getService" | "service" => {
                let class = self.usable_class(call, ClassUse::Service)?;
                let children = types.extern_members(receiver).filter(|_| is_mapped);
                let mut children = children.iter().flat_map(|it| it.props.iter()).map(|it| it.ty());
                Some(children.find(|&child| types.class_of(child) == class).unwrap_or(class))
            }
            "FindFirstChildOfClass"
            | "FindFirstChildWhichIsA"
            | "FindFirstAncestorOfClass"
            | "FindFirstAncestorWhichIsA" => {
                Some(types.union([self.named_class(call)?, TypeId::NIL]))
            }
            "WaitForChild" | "FindFirstChild" if is_mapped => known(self.literal_argument(call)?),
            "FindFirstAncestor" if is_mapped => {
                let name = self.literal_argument(call)?;
                let parent =
                    |&ty: &TypeId| types.extern_members(ty)?.props.get(name!("Parent"))?.read;
                let mut ancestors = std::iter::successors(parent(&receiver), parent);
                ancestors.find(|&it| instance_name(types, it) == Some(name))
            }
            "IsA" => self.named_class(call).and(None),
            "QueryDescendants" => self.queried_instances(call, any_instance),
            "GetPropertyChangedSignal" => {
                self.check_property_name(call, receiver);
                None
            }
            _ => None,
        }
    }

    /// `Instance.new` and `Instance.fromExisting`, under whatever name they are called.
    fn constructed_instance(
        &mut self,
        expr: ExprId,
        call: &Call,
        any_instance: TypeId,
    ) -> Option<TypeId> {
        let (types, callee) = (self.types, self.cx.callees.get(expr)?);
        let library = self.cx.input.environment.global(name!("Instance"))?.ty;
        let calls = |name| types.member(library, name).is_some_and(|it| it.read == Some(callee));
        if calls(name!("new")) {
            return self.usable_class(call, ClassUse::Create);
        }
        let original = self.cx.exprs.get(*call.args.first()?)?;
        // The copy has none of the original's children.
        (calls(name!("fromExisting")) && self.is_below(original, any_instance))
            .then(|| types.filter(original, |it| types.class_of(types.resolve(it))))
    }

    fn queried_instances(&mut self, call: &Call, any_instance: TypeId) -> Option<TypeId> {
        let selector = self.literal_argument(call)?;
        let classes: Vec<_> = selected_classes(&selector)
            .into_iter()
            .map(|name| name.map_or(any_instance, |it| self.class_or_report(call, Name::new(it))))
            .collect();
        let indexer = Some(Indexer::new(TypeId::NUMBER, self.types.join_all(classes)));
        Some(self.types.store.table(Table { indexer, ..Table::default() }))
    }

    /// Methods, events and children are no properties, and have no signal for their changes.
    fn check_property_name(&mut self, call: &Call, receiver: TypeId) {
        let types = self.types;
        let Some(name) = self.literal_argument(call) else { return };
        let is_value = |ty| {
            types.kinds(ty) != Kinds::FUNCTION && types.own_prop(ty, name!("Connect")).is_none()
        };
        let classes = |member| {
            types.conjuncts(member).into_iter().map(|it| types.class_of(types.resolve(it)))
        };
        let has_it =
            |class| types.member(class, name).is_some_and(|it| it.read.is_none_or(is_value));
        let members = types.members(receiver);
        let Some(&lacking) = members.iter().find(|&&it| !classes(it).any(has_it)) else { return };
        let message = format!("`{}` has no property `{name}`", types.display(lacking));
        let diagnostic =
            Diagnostic::new(&codes::UNKNOWN_FIELD, self.module[call.args[0]].range, message);
        let props: Vec<_> = classes(lacking).map(|it| types.all_props(it)).collect();
        let values = props.iter().flat_map(|it| it.iter()).filter(|it| is_value(it.ty()));
        self.report(match closest(name, values.map(|it| it.name)) {
            _ if types.member(lacking, name).is_some() => {
                diagnostic.with_label("a method, an event or a child is not a property")
            }
            Some(likely) => diagnostic.with_label(format!("did you mean `{likely}`?")),
            None => diagnostic,
        });
    }

    /// For `value:IsA("Name")`, the value and the type that it is tested for.
    pub fn class_test(&self, call: &Call) -> Option<(ExprId, TypeId)> {
        call.method.filter(|method| method.name == name!("IsA"))?;
        let (environment, name) = (self.cx.input.environment, self.literal_argument(call)?);
        let is_enum =
            environment.type_named(name!("EnumItem")).and_then(|it| self.receiver_below(call, it));
        let test = match is_enum {
            Some(_) => environment.enum_type(self.types, name),
            None => environment.class(self.types, name),
        };
        Some((call.callee, test?))
    }

    /// The receiver's type, if it is known to be `class` or a subclass.
    fn receiver_below(&self, call: &Call, class: TypeId) -> Option<TypeId> {
        let receiver = self.types.strip_nil(self.cx.exprs.get(call.callee)?);
        self.is_below(receiver, class).then_some(receiver)
    }

    fn is_below(&self, ty: TypeId, class: TypeId) -> bool {
        let types = self.types;
        let extends =
            |&member: &TypeId| types.conjuncts(member).iter().any(|&it| types.extends(it, class));
        let members = types.members(ty);
        !members.is_empty() && members.iter().all(extends)
    }

    /// The class that the first argument spells out.
    fn named_class(&mut self, call: &Call) -> Option<TypeId> {
        let name = self.literal_argument(call)?;
        Some(self.class_or_report(call, name))
    }

    /// Like [`Body::named_class`], where Roblox raises for some classes.
    fn usable_class(&mut self, call: &Call, usage: ClassUse) -> Option<TypeId> {
        let (environment, name) = (self.cx.input.environment, self.literal_argument(call)?);
        let class = self.class_or_report(call, name);
        if class.is_unknowable() || environment.class_allows(name, usage) {
            return Some(class);
        }
        let (fault, other_use, cure) = match usage {
            ClassUse::Create => ("cannot be created", ClassUse::Service, "game:GetService"),
            ClassUse::Service => ("is not a service", ClassUse::Create, "Instance.new"),
        };
        let range = self.module[call.args[0]].range;
        let diagnostic = Diagnostic::new(&codes::TYPE_MISMATCH, range, format!("`{name}` {fault}"));
        self.report(if environment.class_allows(name, other_use) {
            diagnostic.with_help(format!("use `{cure}(\"{name}\")`"))
        } else {
            diagnostic
        });
        Some(class)
    }

    fn class_or_report(&mut self, call: &Call, name: Name) -> TypeId {
        let (types, environment) = (self.types, self.cx.input.environment);
        environment.class(types, name).unwrap_or_else(|| {
            let (range, message) =
                (self.module[call.args[0]].range, format!("unknown class `{name}`"));
            let diagnostic = Diagnostic::new(&codes::UNKNOWN_TYPE, range, message);
            let classes = environment
                .types()
                .map(|it| it.0)
                .filter(|&it| environment.class(types, it).is_some());
            self.report(match closest(name, classes) {
                Some(likely) => diagnostic.with_label(format!("did you mean `{likely}`?")),
                None => diagnostic
                    .with_help("if Roblox added it lately, declare it in a definition file"),
            });
            self.failure()
        })
    }

    /// The first argument, if it is a string, or a local that only ever holds one.
    fn literal_argument(&self, call: &Call) -> Option<Name> {
        let mut argument = without_parens(self.module, *call.args.first()?);
        if let ExprKind::Local(local) = self.module[argument].kind {
            argument =
                self.module[local].initializer.filter(|_| self.module[local].writes.is_empty())?;
        }
        match &self.module[argument].kind {
            ExprKind::String(bytes) => Some(name_of(bytes)),
            _ => None,
        }
    }
}
