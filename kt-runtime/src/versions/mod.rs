//! What makes use of the sharing between versions. A mistake here gives a wrong answer.

// From the lowest up: each uses only those before it.
pub mod sharing;

#[cfg(feature = "alloc")]
pub mod patch;

#[cfg(all(feature = "alloc", feature = "serde"))]
pub mod history;

#[cfg(feature = "alloc")]
pub mod picture;

#[cfg(feature = "alloc")]
pub mod summaries;
