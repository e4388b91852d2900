//! The iterators. All are double-ended and fused, and those over elements know their exact length.

mod borrowed;
mod flat;
mod owned;

pub use borrowed::{Chunks, Iter, IterMut};
pub use owned::{Drain, IntoIter};
