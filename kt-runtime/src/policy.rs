//! The options of one declaration, as a type.

use crate::memory::{Count, Source};
use crate::side::Side;

/// Implemented by the `Memory` type of each generated module.
pub trait Policy: Sized + 'static {
    type Count: Count;
    type Source: Source;
    type Orientation: Orientation;
    const CHUNK: ChunkLimit = ChunkLimit(None);

    /// Hears of each repair case that is taken. Only tests override it.
    #[inline]
    fn reached(_case: &'static str) {}
}

/// The option `chunk`, if it was given.
#[derive(Clone, Copy)]
pub struct ChunkLimit(Option<usize>);

impl ChunkLimit {
    #[track_caller]
    pub const fn new(elements: usize) -> Self {
        assert!(1 <= elements && elements <= 65_536, "a chunk holds 1 to 65536 elements");
        Self(Some(elements))
    }
}

/// The most elements in a chunk. A function, because a const argument would make recursive element types a layout cycle.
pub const fn chunk_limit<T, M: Policy>() -> usize {
    // Elements that need no drop are mostly cheap to clone. Longer chunks of them reach the spine less often.
    let is_cheap = !core::mem::needs_drop::<T>() && !M::Source::IS_COMPACT;
    let bytes = M::Source::CHUNK_BYTES * if is_cheap { 2 } else { 1 };
    match (M::CHUNK.0, bytes.checked_div(size_of::<T>())) {
        (Some(chosen), _) => chosen,
        (None, None) => bytes,
        (None, Some(0)) => 1,
        (None, Some(fitting)) => fitting,
    }
}

/// Whether a value is read from its back.
pub trait Orientation: Copy + Send + Sync + Unpin + core::panic::UnwindSafe + core::panic::RefUnwindSafe {
    const UNFLIPPED: Self;
    fn is_flipped(self) -> bool;

    /// Where the user's `side` is stored.
    #[inline]
    fn stored(self, side: Side) -> Side {
        if self.is_flipped() { side.opposite() } else { side }
    }
}

#[derive(Clone, Copy)]
pub struct Forward;

impl Orientation for Forward {
    const UNFLIPPED: Self = Self;

    #[inline]
    fn is_flipped(self) -> bool {
        false
    }
}

#[derive(Clone, Copy)]
pub struct Reversible(pub(crate) bool);

impl Orientation for Reversible {
    const UNFLIPPED: Self = Self(false);

    #[inline]
    fn is_flipped(self) -> bool {
        self.0
    }
}
