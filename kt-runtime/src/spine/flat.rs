//! The spine of a declaration with a small capacity: a row of chunks. More than a bundle holds is a panic.

use super::members::Height;
use crate::raw::{Bundle, Catenable, Fallible, OfCadeque, Policy, Side, Spine, Three};

mod indexed {
    use crate::raw::{Open, Three};
    use crate::spine::kit::basics::*;
    use crate::spine::members::*;

    kt_macros::specified!(flat);
}

pub use indexed::Flat;

/// Its members are chunks.
const HEIGHT: Height = Height(1);

// SAFETY: it gives back the members that it was given, and has no `Threaded`.
unsafe impl<M: Policy> Spine<M> for Flat<M> {
    const EMPTY: Self = Self(None);
    const MOST_NODES: [usize; 3] = [2, 2, 7];

    fn is_void(&self) -> bool {
        self.0.is_none()
    }

    fn push(&mut self, side: Side, chunk: Bundle<M>) -> Fallible<()> {
        indexed::push_chunk(side, chunk, self, HEIGHT)
    }

    fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<M>>> {
        indexed::pop_chunk(side, self, HEIGHT)
    }

    fn split(&self, index: &mut usize, kept: Option<Side>) -> Fallible<Option<(Self, Bundle<M>, Self)>> {
        indexed::split_at_chunk(self, index, kept, HEIGHT)
    }
}

impl<M: Policy> OfCadeque for Flat<M> {}

// SAFETY: as above.
unsafe impl<M: Policy> Catenable<M> for Flat<M> {
    fn concat_around(self, between: Three<M>, back: Self) -> Fallible<Self> {
        indexed::join_around(self, between, back, HEIGHT)
    }
}
