//! Lua's string patterns, as Luau has them.
//!
//! [`items`] is the one reader of their syntax, for the checker and the lints as for the VM. A
//! [`Pattern`] is those items compiled, and a [`Search`] runs one.
//!
//! ```
//! use pattern::{Capture, Caret, Pattern, Search};
//!
//! let pattern = Pattern::new(b"(%a+) = %d+", Caret::Anchors);
//! let mut search = Search::new(&pattern);
//! let unlimited = |_steps| Ok::<(), ()>(());
//! assert_eq!(search.find(b"local count = 12", 0, unlimited), Ok(Some(6..16)));
//! assert_eq!(search.capture(0), Ok(Capture::Text(6..11)));
//! ```

mod bytes;
mod cache;
mod compile;
mod fault;
mod replacement;
mod search;
mod syntax;

pub use bytes::is_class;
pub use cache::Cache;
pub use compile::{Caret, Pattern};
pub use fault::Fault;
pub use replacement::{BadEscape, Piece, pieces};
pub use search::{Capture, Search, Stop};
pub use syntax::{Class, Item, Member, Repeat, Set, items};
