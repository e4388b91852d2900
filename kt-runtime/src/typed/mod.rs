//! The one place that says which type a value's chunks hold. Each element type compiles it again, so it is thin: it has
//! the common cases, and leaves the rest to the untyped floor.

mod cuts;
mod disposal;
mod pop;
mod positions;
mod push;
mod runs;
mod value;
mod writer;

pub use disposal::Disposal;
pub use runs::{Lender, Runs};
pub use value::Typed;
#[cfg(feature = "test-hooks")]
pub use writer::chunk_of_units;
