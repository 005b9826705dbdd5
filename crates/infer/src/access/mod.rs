//! Reading and writing `value.name` and `value[key]`.

mod ahead;
mod field_writes;
mod fields;
mod indexing;

mod usage;
