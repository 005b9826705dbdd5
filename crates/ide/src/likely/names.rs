//! The Roblox class that a name suggests, by the habits of those who write games.

use hir::{ExprKind, LocalId, Name, name};
use types::TypeId;

use crate::semantics::Semantics;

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
    let (module, types) = (&*sema.module, sema.types());
    let class = suggested(sema, &module[local].ident.name)?;
    let is_known_instance =
        sema.type_of_local(local).is_some_and(|it| sema.is_instance(types.strip_nil(it)));
    let used = module.exprs.values().filter_map(|it| match &it.kind {
        &ExprKind::Field { base, field } => Some((base, field.name)),
        ExprKind::Call(call) => Some((call.callee, call.method?.name)),
        _ => None,
    });
    let used = used.filter(|it| module[it.0].kind == ExprKind::Local(local));
    let (fitting, other): (Vec<_>, Vec<_>) =
        used.partition(|it| !sema.find_members(&[class], it.1).is_empty());
    // A `player` may be a table of the game's own. One of the others is the name being typed.
    let is_borne_out = !fitting.is_empty() || other.len() <= 1;
    (if is_known_instance { sema.is_instance(class) } else { is_borne_out }).then_some(class)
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
