//! The Roblox class that a name suggests, by the habits of those who write games.

use hir::{ExprId, ExprKind, LocalId, Module, Name, name};
use types::TypeId;

use crate::semantics::{Semantics, is_same_path_if, last_name};

/// The most used first.
pub const COMMON_CLASSES: &str = "Part Instance Player BasePart Model Folder Humanoid Vector3 CFrame \
    Color3 UDim2 Vector2 RemoteEvent RemoteFunction BindableEvent RBXScriptConnection \
    RBXScriptSignal Frame TextLabel TextButton ImageLabel ImageButton ScreenGui GuiObject TextBox \
    ScrollingFrame BillboardGui SurfaceGui UIListLayout UICorner UIStroke UIPadding Tool Sound \
    Animation AnimationTrack Animator Attachment MeshPart Camera Tween TweenInfo InputObject \
    RaycastParams RaycastResult ProximityPrompt ClickDetector ParticleEmitter PointLight Beam Trail \
    Highlight Decal WeldConstraint Weld Motor6D IntValue NumberValue StringValue BoolValue \
    ObjectValue ModuleScript LocalScript Script PlayerGui Accessory";

/// What every avatar has in it.
pub const CHARACTER_CHILDREN: [&str; 3] = ["Humanoid", "HumanoidRootPart", "Head"];

/// Last words of names, other than those of classes.
const HABITS: [(&str, &str); 11] = [
    ("Plr", "Player"),
    ("Character Char", "Model"),
    ("Hum", "Humanoid"),
    ("Part Hit Hrp HRP Head Torso Handle", "BasePart"),
    ("Leaderstats", "Folder"),
    ("Button", "TextButton"),
    ("Label", "TextLabel"),
    ("Remote", "RemoteEvent"),
    ("Input", "InputObject"),
    ("Position Pos Direction Velocity", "Vector3"),
    ("Cframe Cf", "CFrame"),
];

/// A child is most often named for its class.
pub fn of_child(sema: &Semantics<'_>, name: Name) -> Option<TypeId> {
    let is_instance = |it: &TypeId| sema.is_instance(*it);
    let own = sema.environment.type_named(name).filter(is_instance);
    own.or_else(|| suggested(sema, &name)).filter(is_instance)
}

pub fn of_local(sema: &Semantics<'_>, local: LocalId) -> Option<TypeId> {
    let module = &*sema.module;
    let class = suggested(sema, &module[local].ident.name)?;
    let used = members(module).filter(|it| module[it.0].kind == ExprKind::Local(local));
    borne_out(sema, class, sema.type_of_local(local), used.map(|it| it.1))
}

/// For a field of a table, as in `self.humanoid`.
pub fn of_path(sema: &Semantics<'_>, path: ExprId) -> Option<TypeId> {
    let class = suggested(sema, &last_name(&sema.module, path)?)?;
    borne_out(sema, class, sema.type_of(path), uses_of(&sema.module, path))
}

fn borne_out(
    sema: &Semantics<'_>,
    class: TypeId,
    known: Option<TypeId>,
    used: impl Iterator<Item = Name>,
) -> Option<TypeId> {
    if known.is_some_and(|it| sema.is_instance(sema.types().strip_nil(it))) {
        return Some(class).filter(|&it| sema.is_instance(it));
    }
    let (fitting, other): (Vec<_>, Vec<_>) =
        used.partition(|&it| !sema.find_members(&[class], it).is_empty());
    // A `player` may be a table of the game's own. One of the others is the name being typed.
    (!fitting.is_empty() || other.len() <= 1).then_some(class)
}

/// The members that the file uses of a variable or a path.
pub fn uses_of(module: &Module, path: ExprId) -> impl Iterator<Item = Name> {
    members(module).filter(move |it| is_same_path(module, it.0, path)).map(|it| it.1)
}

/// Each access, as its base and its name.
fn members(module: &Module) -> impl Iterator<Item = (ExprId, Name)> {
    module.exprs.values().filter_map(|it| match &it.kind {
        &ExprKind::Field { base, field } => Some((base, field.name)),
        ExprKind::Call(call) => Some((call.callee, call.method?.name)),
        _ => None,
    })
}

/// Every `self` in a file is taken for the same.
pub fn is_same_path(module: &Module, a: ExprId, b: ExprId) -> bool {
    let is_self = |it: LocalId| module[it].ident.name == name!("self");
    is_same_path_if(module, a, b, &|a, b| a == b || is_self(a) && is_self(b))
}

/// By the longest run of last words that is a common class or a habit.
fn suggested(sema: &Semantics<'_>, name: &str) -> Option<TypeId> {
    sema.environment.type_named(name!("Instance"))?;
    let mut starts = name.char_indices().filter(|it| it.0 == 0 || it.1.is_ascii_uppercase());
    let class = starts.find_map(|(start, initial)| {
        let words =
            format!("{}{}", initial.to_ascii_uppercase(), &name[start + initial.len_utf8()..]);
        let habit = HABITS.iter().find(|it| it.0.split(' ').any(|it| it == words));
        habit.map(|it| it.1).or_else(|| COMMON_CLASSES.split(' ').find(|&it| it == words))
    })?;
    sema.environment.type_named(Name::new(class))
}
