//! Comparing versions by what they share.

#[cfg(feature = "alloc")]
mod anchors;
mod common;
#[cfg(feature = "alloc")]
mod diff;
mod matcher;
#[cfg(feature = "alloc")]
mod table;

#[cfg(feature = "alloc")]
pub use diff::{Change, Diff};
#[cfg(all(feature = "alloc", feature = "serde"))]
pub use diff::{Effort, changes};
#[cfg(all(feature = "alloc", feature = "serde"))]
pub use matcher::Matcher;
#[cfg(feature = "alloc")]
pub use table::Table;
