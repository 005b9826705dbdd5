//! The order of a list. Within a rank, items stay in the order in which they were added.

use hir::TextSize;
use rustc_hash::FxHashSet;
use types::{Prop, Type, TypeId};

use super::Completer;
use crate::likely::COMMON_CLASSES;
use crate::semantics::Home;

/// What games use most of Roblox's classes, which declare hundreds of members in no useful order.
const COMMON_MEMBERS: &str = "Name Parent Character CharacterAdded UserId LocalPlayer PlayerAdded \
    PlayerRemoving GetPlayers GetPlayerFromCharacter GetService Position CFrame Size Anchored \
    CanCollide Transparency Color Touched Value Text Visible Enabled Health WalkSpeed Connect \
    FindFirstChild WaitForChild Destroy Clone GetChildren GetDescendants IsA GetAttribute \
    SetAttribute GetPropertyChangedSignal GetAttributeChangedSignal GetPivot PivotTo GetTagged \
    OnServerEvent OnClientEvent FireServer FireClient FireAllClients Activated MouseButton1Click \
    Heartbeat RenderStepped Play new fromRGB fromScale fromOffset Angles lookAt KeyCode Material \
    UserInputType EasingStyle EasingDirection HumanoidStateType";

const COMMON_SERVICES: &str = "Players ReplicatedStorage RunService TweenService UserInputService \
    ServerStorage ServerScriptService Workspace CollectionService DataStoreService HttpService \
    MarketplaceService ContextActionService Debris Lighting SoundService StarterGui Teams \
    TeleportService TextChatService TextService PathfindingService PhysicsService ReplicatedFirst \
    BadgeService ContentProvider GuiService MemoryStoreService MessagingService \
    ProximityPromptService StarterPlayer";

const COMMON_GLOBALS: &str = "game script workspace require print warn task table math string \
    Instance Vector3 CFrame Color3 UDim2 Enum pairs ipairs pcall typeof tostring tonumber type \
    setmetatable assert error os Vector2 TweenInfo coroutine";

pub fn of_global(name: &str) -> usize {
    COMMON_GLOBALS.split(' ').position(|it| it == name).unwrap_or(usize::MAX)
}

/// With its place among the common ones.
pub fn of_class(class: &str) -> (Rank, usize) {
    place_in(COMMON_CLASSES, class)
}

pub fn of_service(class: &str) -> (Rank, usize) {
    place_in(COMMON_SERVICES, class)
}

fn place_in(common: &str, name: &str) -> (Rank, usize) {
    common.split(' ').position(|it| it == name).map_or((Rank::Rare, 0), |it| (Rank::Plain, it))
}

/// The names that follow a `.` or a `:` in `text`, but for the one that starts at `cursor`.
fn accessed_names(text: &str, cursor: TextSize) -> FxHashSet<&str> {
    let starts = memchr::memchr2_iter(b'.', b':', text.as_bytes()).map(|it| it + 1);
    let name = |start: usize| {
        let length =
            text[start..].bytes().take_while(|it| it.is_ascii_alphanumeric() || *it == b'_');
        &text[start..start + length.count()]
    };
    starts.filter(|&it| it != usize::from(cursor)).map(name).collect()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Fits,
    /// A call of it fits.
    Yields,
    Plain,
    /// A service or a type that few games use.
    Rare,
    Deprecated,
}

impl Completer<'_> {
    pub(super) fn rank(&self, ty: TypeId) -> Rank {
        let types = self.sema.types();
        let fits = |ty: TypeId| {
            let is_vague =
                types.is_partly_lenient(ty) || types.has_variable(ty) || ty == TypeId::NEVER;
            let ty = types.strip_nil(ty);
            !is_vague
                && ty != TypeId::NEVER
                && self.expected.iter().any(|&expected| types.is_subtype(ty, expected))
        };
        let yields = || {
            let functions = types.overloads(ty).into_iter().filter(|it| it.generics.is_empty());
            functions.filter_map(|it| types.flatten(&it.returns).head.first().copied()).any(fits)
        };
        match self.expected[..] {
            [] => Rank::Plain,
            _ if fits(ty) => Rank::Fits,
            _ if yields() => Rank::Yields,
            _ => Rank::Plain,
        }
    }

    /// The `Material` of each `Enum.Material` whose item is expected.
    pub(super) fn expected_enum_names(&self) -> Vec<&'static str> {
        let mut names = Vec::new();
        for ty in self.expected.iter().flat_map(|&it| self.sema.holders(it)) {
            if let Type::Extern(def) = self.sema.types().structure(ty)
                && let Some(name) = def.name.as_str().strip_prefix("Enum.")
                && !names.contains(&name)
            {
                names.push(name);
            }
        }
        names
    }

    /// Children, the names that the file uses, common members, and then each class before its
    /// ancestors. Private ones go last.
    pub(super) fn order_members(&self, holder: TypeId, props: &mut [Prop], wants_method: bool) {
        let (sema, types) = (self.sema, self.sema.types());
        let classes: Vec<_> = (types.ancestors(holder))
            .filter_map(|it| Some((types.class_of(it) != it, types.extern_members(it)?)))
            .collect();
        let used = accessed_names(sema.text, self.start());
        props.sort_by_cached_key(|prop| {
            let depth = classes.iter().position(|it| it.1.props.get(prop.name).is_some());
            let is_misplaced = depth.is_some()
                && !wants_method
                && matches!(types.structure(prop.ty()), Type::Function(_) | Type::Intersection(_));
            let is_child = depth.is_some_and(|it| classes[it].0) && &*prop.name != "Parent";
            let is_hosts = depth.is_some()
                || prop
                    .origin
                    .and_then(|it| sema.place(it))
                    .is_some_and(|it| it.home == Home::RobloxApi);
            let common = place_in(if is_hosts { COMMON_MEMBERS } else { "" }, &prop.name);
            let is_private = prop.name.starts_with('_');
            (is_private, is_misplaced, !is_child, !used.contains(&*prop.name), common, depth)
        });
    }
}
