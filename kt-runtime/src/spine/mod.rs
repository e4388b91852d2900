//! The structure between a long value's two ends: what a spine must do, a `Deque`'s, and the layers around any.
//!
//! A spine holds bundles of chunks, and never looks into a chunk. So it is compiled once, whatever the elements are.

// These three declare and implement an `unsafe` trait. None has an `unsafe` block.
#[allow(unsafe_code)]
mod contract;
#[allow(unsafe_code)]
mod deque_spine;
#[allow(unsafe_code)]
mod layer;
#[forbid(unsafe_code)]
mod members;

pub use contract::{Catenable, OfCadeque, Spine, Three};
pub use deque_spine::DequeSpine;
pub use layer::Layered;
#[cfg(feature = "test-hooks")]
pub use layer::layered;
