//! The iterators that borrow. All are double-ended and fused, and those over elements know their exact length.

mod borrowed;
mod flat;

pub use borrowed::{Chunks, Iter, IterMut};
pub use flat::Flat;
