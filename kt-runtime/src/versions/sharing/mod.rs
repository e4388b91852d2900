//! Comparing versions by what they share.

#[cfg(feature = "alloc")]
mod anchors;
mod common;
#[cfg(feature = "alloc")]
mod comparison;
#[cfg(feature = "alloc")]
mod diff;
#[cfg(feature = "alloc")]
mod finger;
mod matcher;
#[cfg(feature = "alloc")]
mod rejoin;
#[cfg(feature = "alloc")]
mod table;

#[cfg(feature = "alloc")]
pub use comparison::Change;
#[cfg(all(feature = "alloc", feature = "serde"))]
pub use comparison::{Comparison, Effort, change};
#[cfg(feature = "alloc")]
pub use diff::Diff;
#[cfg(all(feature = "alloc", feature = "serde"))]
pub use finger::Finger;
#[cfg(all(feature = "alloc", feature = "serde"))]
pub use matcher::Matcher;
#[cfg(feature = "alloc")]
pub use table::Table;
