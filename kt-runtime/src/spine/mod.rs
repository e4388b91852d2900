//! The structure between a sequence's two end chunks, and the parts that specifications build it from.

mod array;
mod buffer;
pub mod deque;
mod deque_spine;
pub mod level;
mod middle;
mod shelf;
mod size;
mod threaded;

pub use buffer::{Buffer, Few};
pub use deque_spine::DequeSpine;
pub use level::{Item, Stored};
pub use size::Size;
pub use threaded::{Segment, Threaded};

use crate::chunk::Chunk;
use crate::error::Fallible;
use crate::side::Side;
use crate::traverse::Part;

/// Before a concatenation, a root this many times heavier than its sibling is raised above it.
pub const LOPSIDED_RATIO: usize = 4;

type ChunkOf<S> = Chunk<<S as Part>::Element, <S as Part>::Memory>;

/// What lies before a chunk, the chunk, and what lies after it.
type Cut<S> = (S, ChunkOf<S>, S);

/// A deque of chunks, none of them empty. An operation that fails leaves it as it was.
pub trait Spine: Part {
    const EMPTY: Self;

    fn push(&mut self, side: Side, chunk: ChunkOf<Self>) -> Fallible<()>;
    fn pop(&mut self, side: Side) -> Fallible<Option<ChunkOf<Self>>>;
    /// Cuts around the chunk that holds element `index`, which becomes relative to that chunk.
    fn split(&self, index: &mut usize) -> Fallible<Option<Cut<Self>>>;
}

#[diagnostic::on_unimplemented(
    message = "a `Deque` cannot be concatenated",
    note = "this needs a `Cadeque`; to add elements one by one, use `extend`"
)]
pub trait Catenable: Spine {
    fn concat(self, back: Self) -> Fallible<Self>;
}
