//! An arena that is made piece by piece, as its types are read. A host's API has tens of thousands,
//! of which a program meets a few hundred.
//!
//! A piece is the arena of one declaration, checked and exported like any module and then moved to
//! its own range of ids. So the id of a declaration is known before it is made, and reading an
//! ordinary arena costs nothing more: only an id beyond its end leads here.

use std::sync::{Arc, OnceLock};

use diagnostics::Origin;
use hir::ModuleId;

use crate::id::Hints;
use crate::ty::{Entry, Flags};
use crate::{Arena, Type, TypeId};

/// The low bits of an index are a position in a piece.
const POSITION_BITS: u32 = 16;

/// Neither method may read a type of the piece that it is asked for.
pub trait Supplier: Send + Sync {
    /// The first type of a piece, if it can be made without the others. Declarations that mention
    /// each other need that.
    fn head(&self, piece: usize) -> Option<Type>;

    /// The piece as an arena of its own, and what each origin in that is to become.
    fn piece(&self, piece: usize) -> (Arc<Arena>, Vec<Origin>);
}

pub(crate) struct Pieces {
    supplier: &'static dyn Supplier,
    pieces: Box<[Piece]>,
}

#[derive(Default)]
struct Piece {
    head: OnceLock<Option<Box<Entry>>>,
    entries: OnceLock<Box<[Entry]>>,
}

impl TypeId {
    pub fn in_piece(module: ModuleId, piece: usize, position: usize) -> TypeId {
        assert!(position < 1 << POSITION_BITS, "no declaration has that many types");
        TypeId::exported(module, piece << POSITION_BITS | position, Hints::UNSEEN)
    }
}

impl Arena {
    /// Its pieces may mention each other and the arena `below`.
    pub fn lazy(
        module: ModuleId,
        count: usize,
        supplier: &'static dyn Supplier,
        below: Arc<Arena>,
    ) -> Arena {
        let pieces = std::iter::repeat_with(Piece::default).take(count).collect();
        let mut arena = Arena::new(module, Vec::new(), vec![below]);
        arena.pieces = Some(Pieces { supplier, pieces });
        arena
    }

    #[inline(never)]
    pub(crate) fn lazy_entry(&self, index: usize) -> &Entry {
        let Pieces { supplier, pieces } = self.pieces.as_ref().expect("an id is within its arena");
        let (number, position) = (index >> POSITION_BITS, index % (1 << POSITION_BITS));
        let make_head =
            || supplier.head(number).map(|ty| Box::new(Entry { ty, flags: Flags::NONE }));
        if position == 0
            && let Some(head) = pieces[number].head.get_or_init(make_head)
        {
            return head;
        }
        &pieces[number].entries.get_or_init(|| self.moved_in(number, supplier.piece(number)))
            [position]
    }

    fn moved_in(&self, number: usize, (piece, origins): (Arc<Arena>, Vec<Origin>)) -> Box<[Entry]> {
        let mut piece = Arc::into_inner(piece).expect("a piece is made for this arena alone");
        let source = Some(piece.module);
        let mut new_id = |id: TypeId| match id.module() == source {
            true => TypeId::in_piece(self.module, number, id.index()),
            false => id,
        };
        let move_origin = |origin: &mut Option<Origin>| {
            if let Some(Origin::Exported { index, .. }) = *origin {
                *origin = Some(origins[index as usize]);
            }
        };
        for Entry { ty, .. } in &mut piece.entries {
            ty.map_links(&mut new_id);
            ty.map_parts(&mut new_id);
            match ty {
                Type::Table(table) => {
                    table.props.iter_mut().for_each(|it| move_origin(&mut it.origin))
                }
                Type::AliasDef(def) => move_origin(&mut def.origin),
                _ => {}
            }
        }
        std::mem::take(&mut piece.entries).into()
    }
}
