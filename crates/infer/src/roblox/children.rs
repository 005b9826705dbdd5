//! Reading a child that the tree of instances does not list.

use diagnostics::Diagnostic;
use diagnostics::spelling;
use hir::{Ident, Name, TextRange};
use types::{Extern, Gap, Kinds, Prop, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::report::suggest;

/// The services that people put things in. They may have children although no tree lists them.
const CONTAINERS: [&str; 17] = [
    "Chat",
    "CoreGui",
    "DataModel",
    "Lighting",
    "LocalizationService",
    "MaterialService",
    "ReplicatedFirst",
    "ReplicatedStorage",
    "ServerScriptService",
    "ServerStorage",
    "SoundService",
    "StarterGui",
    "StarterPack",
    "StarterPlayer",
    "Teams",
    "TextChatService",
    "Workspace",
];

impl<'a> Body<'a> {
    /// The type of `parent.child`, if that is no member, and may be a child which the tree lacks.
    pub fn unlisted_child(&mut self, parent: TypeId, child: Ident) -> Option<TypeId> {
        let (types, environment) = (self.types, self.cx.input.environment);
        let (def, is_open) = self.holder_of_children(parent)?;
        let is_mistyped =
            |it: &Prop| is_slip(child.name, it.name) && types.kinds(it.ty()) != Kinds::FUNCTION;
        if child.range.is_empty()
            || types.member(parent, child.name).is_some()
            || environment.service(types, parent, child.name).is_some()
            // Its children are named after whoever joins, so no script spells one out.
            || &*def.name == "Players"
            || types.all_props(types.class_of(parent)).iter().any(is_mistyped)
        {
            return None;
        }
        if is_open {
            return Some(Gap::Host.ty());
        }
        let holder = def.instance.unwrap_or(def.name);
        let message = format!("`{holder}` has no child or property `{}`", child.name);
        let diagnostic = Diagnostic::new(&codes::UNKNOWN_CHILD, child.range, message);
        let known = types.all_props(parent);
        self.report(suggest(diagnostic, child.name, known.iter().map(|it| it.name)));
        Some(Gap::Host.ty())
    }

    /// The type of `parent[key]` at `range`, if that picks a child by a computed name.
    pub fn computed_child(
        &mut self,
        parent: TypeId,
        key: TypeId,
        range: TextRange,
    ) -> Option<TypeId> {
        let (def, is_open) = self.holder_of_children(parent)?;
        if self.types.kinds(key) != Kinds::STRING {
            return None;
        }
        if is_open {
            return Some(Gap::Host.ty());
        }
        let message =
            format!("`{}` may have no child of this name", def.instance.unwrap_or(def.name));
        let diagnostic = Diagnostic::new(&codes::UNKNOWN_CHILD, range, message);
        self.report(diagnostic.with_help("`FindFirstChild` gives `nil` where this would raise"));
        Some(Gap::Host.ty())
    }

    /// The instance, if the tree has a say in its children, and whether it may have any others.
    fn holder_of_children(&self, ty: TypeId) -> Option<(&'a Extern, bool)> {
        let tree = self.cx.input.environment.tree()?;
        let Type::Extern(def) = self.types.structure(ty) else { return None };
        match def.instance {
            Some(_) => Some((def, tree.is_open(self.types.resolve(ty)))),
            None => CONTAINERS.contains(&&*def.name).then_some((def, tree.is_partial)),
        }
    }
}

/// Whether `written` is a mistyped `member`, rather than a name that someone would give a child.
/// A short name, or one with another beginning or ending, is too often a word of its own: `Changes`.
fn is_slip(written: Name, member: Name) -> bool {
    let (ours, theirs) = (written.as_bytes(), member.as_bytes());
    let Some(slip) = spelling::slip(&written, &member).filter(|_| ours.first() == theirs.first())
    else {
        return false;
    };
    let is_swap = slip == spelling::Slip::Swap;
    let shortest = if ours.len() == theirs.len() { 8 } else { 6 };
    is_swap || (theirs.len() >= shortest && ours.last() == theirs.last())
}
