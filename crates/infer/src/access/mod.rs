//! Reading and writing `value.name` and `value[key]`.

mod ahead;
mod field_writes;
mod fields;
mod indexing;
mod receiver;
mod usage;

pub use receiver::Receiver;
