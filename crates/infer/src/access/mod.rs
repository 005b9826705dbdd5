//! Reading and writing `value.name` and `value[key]`.

mod fields;
mod indexing;
mod receiver;
mod usage;

pub use receiver::Receiver;
