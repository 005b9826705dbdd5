//! Roblox's API, inside the binary.
//!
//! It is an ordinary definition file, but checking all of it would take longer than checking a small
//! game. So only the first line of each declaration is read at the start, and the rest when one of
//! its types is first looked at.

use std::sync::{Arc, LazyLock};

use diagnostics::Origin;
use hir::{Name, TextRange};
use types::{Arena, Extern, Supplier, Type, TypeId};

use super::shown_name;
use crate::context::Role;
use crate::environment::{ROBLOX_DECLARATION, ROBLOX_MODULE};
use crate::{Environment, Global, Interface};

/// An origin in [`ROBLOX_MODULE`] is the offset of a name in this text.
pub static ROBLOX_API: &str =
    concat!(include_str!("generated.d.luau"), include_str!("globals.d.luau"));

/// An extern type is the first type that its declaration exports, and its members are the second.
const MEMBERS_POSITION: usize = 1;

static DECLARATIONS: LazyLock<Declarations> = LazyLock::new(Declarations::read);

static ENVIRONMENT: LazyLock<Environment> = LazyLock::new(|| {
    let interface = Arc::new(DECLARATIONS.interface());
    Environment::standard().with_interface(interface).with_metadata(ROBLOX_MODULE, ROBLOX_API)
});

/// The day on which the API was published, as `YYYY-MM-DD`.
pub fn roblox_api_date() -> &'static str {
    ROBLOX_API.lines().find_map(|line| line.strip_prefix("-- Date: ")).unwrap_or_default()
}

/// The name in [`ROBLOX_API`] that an origin's `index` stands for.
pub fn roblox_api_name(index: u32) -> TextRange {
    let rest = &ROBLOX_API[index as usize..];
    let is_quoted = rest.starts_with('"');
    let length = rest
        .find(|it: char| if is_quoted { it == ']' } else { !it.is_alphanumeric() && it != '_' });
    TextRange::at(index.into(), (length.unwrap_or(0) as u32).into())
}

impl Environment {
    /// The standard library and Roblox's API.
    pub fn roblox() -> Environment {
        ENVIRONMENT.clone()
    }
}

struct Declarations(Vec<Declaration>);

struct Declaration {
    /// Where its text starts, with any attribute. It runs up to the next one's.
    start: usize,
    name: &'static str,
    name_offset: usize,
    kind: Kind,
}

enum Kind {
    Extern {
        parent: Option<&'static str>,
    },
    Alias,
    /// With its type, if that is just a name.
    Global(Option<&'static str>),
}

impl Declaration {
    fn read(start: usize, line: &'static str) -> Option<Declaration> {
        let (keyword, rest) = ["declare extern type ", "declare function ", "declare ", "type "]
            .into_iter()
            .find_map(|keyword| Some((keyword, line.split_once(keyword)?.1)))?;
        let (name, tail) = rest.split_at(rest.find([' ', ':', '(', '<'])?);
        let kind = match keyword {
            "declare extern type " => Kind::Extern {
                parent: tail.strip_prefix(" extends ").and_then(|it| it.split(' ').next()),
            },
            "type " => Kind::Alias,
            _ => Kind::Global(tail.strip_prefix(": ").filter(|it| syntax::is_name(it))),
        };
        Some(Declaration { start, name, name_offset: start + line.len() - rest.len(), kind })
    }
}

impl Declarations {
    fn read() -> Declarations {
        let starts = memchr::memchr_iter(b'\n', ROBLOX_API.as_bytes()).map(|at| at + 1);
        let declarations = starts.filter_map(|start| {
            matches!(ROBLOX_API.as_bytes().get(start)?, b'd' | b't' | b'@').then_some(())?;
            Declaration::read(start, ROBLOX_API[start..].lines().next()?)
        });
        Declarations(declarations.collect())
    }

    fn interface(&'static self) -> Interface {
        let id = |piece| TypeId::in_piece(ROBLOX_MODULE, piece, 0);
        let (mut types, mut globals) = (Vec::with_capacity(self.0.len()), Vec::new());
        for (piece, declaration) in self.0.iter().enumerate() {
            let name = Name::new(declaration.name);
            let ty = match declaration.kind {
                Kind::Extern { .. } | Kind::Alias => {
                    types.push((name, id(piece)));
                    continue;
                }
                Kind::Global(None) => id(piece),
                Kind::Global(Some("any")) => TypeId::ANY,
                Kind::Global(Some(class)) => {
                    let class = Name::new(class);
                    types.iter().find(|it| it.0 == class).expect("a class precedes its globals").1
                }
            };
            globals.push(Global { name, ty, origin: Some(origin(declaration.name_offset)) });
        }
        let standard = Environment::standard_library().interface.arena.clone();
        let arena = Arc::new(Arena::lazy(ROBLOX_MODULE, self.0.len(), self, standard));
        Interface { arena, value: TypeId::ERROR, types, globals }
    }
}

impl Supplier for Declarations {
    fn head(&self, piece: usize) -> Option<Type> {
        let Declaration { name, name_offset, kind: Kind::Extern { parent }, .. } = self.0[piece]
        else {
            return None;
        };
        Some(Type::Extern(Box::new(Extern {
            name: shown_name(Name::new(name), parent.unwrap_or_default()),
            parent: parent.and_then(|it| ENVIRONMENT.type_named(Name::new(it))),
            members: TypeId::in_piece(ROBLOX_MODULE, piece, MEMBERS_POSITION),
            instance: None,
            origin: Some(origin(name_offset)),
        })))
    }

    fn piece(&self, piece: usize) -> (Arc<Arena>, Vec<Origin>) {
        let start = self.0[piece].start;
        let end = self.0.get(piece + 1).map_or(ROBLOX_API.len(), |next| next.start);
        let module = hir::lower(&syntax::parse(&ROBLOX_API[start..end]));
        let checked =
            ENVIRONMENT.check(ROBLOX_DECLARATION, "Roblox's API", &module, Role::Definitions);
        let origins = checked.origins.iter().map(|it| origin(start + usize::from(it.start())));
        (checked.interface.arena.clone(), origins.collect())
    }
}

fn origin(offset: usize) -> Origin {
    Origin::Exported { module: ROBLOX_MODULE, index: offset as u32 }
}
