//! The public types, methods and traits. They check the user's arguments, turn sides and positions into the stored ones,
//! and turn a lack of memory into a panic. A mistake here gives a wrong answer or a panic, and nothing worse.

// From the lowest up: each uses only those before it. rustdoc lists methods in this order too. The blank lines keep
// rustfmt from sorting them.
pub mod iter;

pub mod sequence;

pub mod algorithms;

pub mod traits;

pub mod aliases;

#[cfg(feature = "alloc")]
pub mod number;

#[cfg(feature = "rayon")]
pub mod parallel;
