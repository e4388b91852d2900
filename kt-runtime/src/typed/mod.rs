//! The one place that says which type a value's chunks hold. Each element type compiles it again, so it is thin: it has
//! the common cases, and leaves the rest to the untyped floor.

mod cuts;
mod disposal;
#[cfg(feature = "rayon")]
mod divisible;
mod lender;
mod pop;
mod positions;
mod push;
mod runs;
mod steps;
mod value;
#[cfg(feature = "alloc")]
mod watched;
mod window;
mod writer;

pub use disposal::Disposal;
#[cfg(feature = "rayon")]
pub use divisible::Divisible;
pub use lender::{DirectLender, Lender, Opener};
pub use runs::Runs;
pub use value::Typed;
#[cfg(feature = "alloc")]
pub use watched::Watched;
pub use window::Window;
#[cfg(feature = "test-hooks")]
pub use writer::chunk_of_units;
