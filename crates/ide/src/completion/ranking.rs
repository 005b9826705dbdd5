//! The order of a list. Within a rank, items stay in the order in which they were added.

use hir::Name;
use types::{Prop, Type, TypeId};

use super::Completer;
use crate::likely::COMMON_CLASSES;

/// What games use most of Roblox's classes, which declare hundreds of members in no useful order.
const COMMON_MEMBERS: &str = "Name Parent Character CharacterAdded UserId LocalPlayer PlayerAdded \
    PlayerRemoving GetPlayers GetPlayerFromCharacter GetService Position CFrame Size Anchored \
    CanCollide Transparency Color Touched Value Text Visible Enabled Health WalkSpeed Connect \
    FindFirstChild WaitForChild Destroy Clone GetChildren GetDescendants IsA GetAttribute \
    SetAttribute";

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
    let position = COMMON_CLASSES.split(' ').position(|it| it == class);
    position.map_or((Rank::Rare, 0), |it| (Rank::Plain, it))
}

pub fn of_service(class: &str) -> Rank {
    if COMMON_SERVICES.split(' ').any(|it| it == class) { Rank::Plain } else { Rank::Rare }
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

    /// Children, common members, and then each class before its ancestors. Private ones go last.
    pub(super) fn order_members(&self, holder: TypeId, props: &mut [Prop], wants_method: bool) {
        let types = self.sema.types();
        let classes: Vec<_> = (types.ancestors(holder))
            .filter_map(|it| Some((types.class_of(it) != it, types.extern_members(it)?)))
            .collect();
        let common = |name: Name| COMMON_MEMBERS.split(' ').position(|it| it == &*name);
        props.sort_by_cached_key(|prop| {
            let depth = classes.iter().position(|it| it.1.props.get(prop.name).is_some());
            let host_order = depth.map(|depth| {
                let is_misplaced = !wants_method
                    && matches!(
                        types.structure(prop.ty()),
                        Type::Function(_) | Type::Intersection(_)
                    );
                let is_child = classes[depth].0 && &*prop.name != "Parent";
                (is_misplaced, !is_child, common(prop.name).unwrap_or(usize::MAX), depth)
            });
            (prop.name.starts_with('_'), host_order)
        });
    }
}
