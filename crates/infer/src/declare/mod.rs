//! Types as they are written: annotations, and the definitions that they name.

mod alias_facts;
mod annotations;
mod definitions;
mod globals;
mod records;
mod references;
mod user_functions;

pub use alias_facts::AliasFacts;
pub use annotations::deprecation;
pub use references::BUILTIN_TYPES;
pub use user_functions::SANDBOX;
