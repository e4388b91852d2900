//! The one place that says which type a value's chunks hold. Each element type compiles it again, so it is thin.

mod brand;
mod disposal;
#[cfg(feature = "rayon")]
mod divisible;
mod focus;
mod lender;
mod runs;
#[cfg(feature = "alloc")]
#[cfg_attr(not(feature = "test-hooks"), expect(dead_code, reason = "only the invariant checker reads some fields"))]
pub mod shape;
#[cfg(feature = "alloc")]
mod spans;
mod value;

pub use brand::Brand;
#[cfg(feature = "test-hooks")]
pub use brand::chunk_of_units;
pub use disposal::Disposal;
#[cfg(feature = "rayon")]
pub use divisible::Divisible;
pub use focus::Focus;
pub use lender::{DirectLender, Lender, Opener};
pub use runs::Runs;
#[cfg(feature = "alloc")]
pub use spans::Watched;
pub use value::Typed;
