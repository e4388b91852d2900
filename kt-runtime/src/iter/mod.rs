//! The cursor, and the iterators that borrow. Those are all double-ended and fused, and those over elements know their exact length.

mod borrowed;
mod chunks;
mod cursor;
mod flat;

pub use borrowed::{Iter, IterMut};
pub use chunks::{Chunks, ChunksMut};
pub use cursor::Cursor;
pub use flat::Flat;
