//! The cursors, and the iterators that borrow. Those are all double-ended and fused, and those over elements know their exact length.

mod borrowed;
mod chunks;
mod cursor;
mod cursor_mut;
mod flat;

#[cfg(feature = "rayon")]
pub(crate) use borrowed::flat_iterator;
pub use borrowed::{Iter, IterMut};
pub use chunks::{Chunks, ChunksMut};
pub use cursor::Cursor;
pub use cursor_mut::CursorMut;
pub use flat::Flat;
