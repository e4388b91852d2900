//! The structure between a long value's two ends: what specifications build with, a `Deque`'s spine, the flat one, and the
//! layers around any. The proof backs the `unsafe` traits that are implemented here.
//!
//! A spine holds bundles of chunks, and never looks into a chunk. So it is compiled once, whatever the elements are.

#[forbid(unsafe_code)]
pub mod kit;

#[forbid(unsafe_code)]
pub mod buffers;

#[forbid(unsafe_code)]
mod members;

#[cfg(all(test, not(loom)))]
mod helper_costs;

// These implement `unsafe` traits. None has an `unsafe` block.
#[allow(unsafe_code)]
mod deque_spine;
#[allow(unsafe_code)]
mod flat;
#[allow(unsafe_code)]
mod layer;

pub use deque_spine::{DequeSpine, DequeTree};
pub use flat::Flat;
pub use layer::Layered;
#[cfg(feature = "test-hooks")]
pub use layer::layered;
