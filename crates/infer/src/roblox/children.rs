//! Reading a child that the tree of instances does not list.

use diagnostics::Diagnostic;
use hir::{Ident, Name};
use types::{Gap, Type, TypeId};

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

impl Body<'_> {
    /// The type of `parent.child`, if that is no member, and may be a child which the tree lacks.
    pub fn unlisted_child(&mut self, parent: TypeId, child: Ident) -> Option<TypeId> {
        let (types, environment) = (self.types, self.cx.input.environment);
        let tree = environment.tree()?;
        let Type::Extern(def) = types.structure(parent) else { return None };
        let is_open = match def.instance {
            Some(_) => tree.is_open(types.resolve(parent)),
            None => CONTAINERS.contains(&&*def.name).then_some(tree.is_partial)?,
        };
        if child.range.is_empty()
            || types.member(parent, child.name).is_some()
            || environment.service(types, parent, child.name).is_some()
            // Its children are named after whoever joins, so no script spells one out.
            || &*def.name == "Players"
            || types.all_props(types.class_of(parent)).iter().any(|it| is_slip(child.name, it.name))
        {
            return None;
        }
        if is_open {
            return Some(TypeId::ANY);
        }
        let holder = def.instance.unwrap_or(def.name);
        let message = format!("`{holder}` has no child or property `{}`", child.name);
        let diagnostic = Diagnostic::new(&codes::UNKNOWN_CHILD, child.range, message);
        let known = types.all_props(parent);
        self.report(suggest(diagnostic, child.name, known.iter().map(|it| it.name)));
        Some(Gap::Host.ty())
    }
}

/// Whether `written` is a mistyped `member`, rather than a name that someone would give a child.
/// A short name, or one with another beginning or ending, is too often a word of its own: `Clones`.
fn is_slip(written: Name, member: Name) -> bool {
    let (ours, theirs) = (written.as_bytes(), member.as_bytes());
    if ours.first() != theirs.first()
        || ours.len().abs_diff(theirs.len()) > 1
        || strsim::osa_distance(&written, &member) != 1
    {
        return false;
    }
    let is_swap = strsim::levenshtein(&written, &member) == 2;
    is_swap || (theirs.len() >= 6 && ours.last() == theirs.last())
}
