//! Calls whose result depends on a class's name, or on an instance's.

use diagnostics::Diagnostic;
use hir::{Call, ExprId, ExprKind, Name, name};
use types::{Pack, TypeId};

use super::instance_name;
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
            let constructor =
                types.member(environment.global(name!("Instance"))?.ty, name!("new"))?;
            return (self.cx.callees.get(expr) == constructor.read)
                .then(|| self.named_class(call))?;
        };
        let receiver = self.receiver_below(call, any_instance)?;
        let known = |name| types.extern_members(receiver)?.props.get(name)?.read;
        let is_mapped = instance_name(types, receiver).is_some();
        match &*method.name {
            "Clone" => Some(receiver),
            "GetService" | "FindService" | "service" => {
                let class = self.named_class(call)?;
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
            _ => None,
        }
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
        let types = self.types;
        let receiver = types.strip_nil(self.cx.exprs.get(call.callee)?);
        let extends =
            |&member: &TypeId| types.conjuncts(member).iter().any(|&it| types.extends(it, class));
        let members = types.members(receiver);
        (!members.is_empty() && members.iter().all(extends)).then_some(receiver)
    }

    /// The class that the first argument spells out. It is an error if there is none of that name.
    fn named_class(&mut self, call: &Call) -> Option<TypeId> {
        let (types, environment) = (self.types, self.cx.input.environment);
        let name = self.literal_argument(call)?;
        environment.class(types, name).or_else(|| {
            let (range, message) =
                (self.module[call.args[0]].range, format!("unknown class `{name}`"));
            let diagnostic = Diagnostic::new(&codes::UNKNOWN_TYPE, range, message);
            let classes = environment
                .types()
                .map(|it| it.0)
                .filter(|&it| environment.class(types, it).is_some());
            self.report(match closest(name, classes) {
                Some(likely) => diagnostic.with_label(format!("did you mean `{likely}`?")),
                None => diagnostic.with_help("if Roblox added it lately, update the definitions"),
            });
            Some(TypeId::ERROR)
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
