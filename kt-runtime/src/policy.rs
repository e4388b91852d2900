//! The options of one declaration, as a type.

use crate::memory::{LONGEST_BLOCK, Storage, WIDEST_BUNDLE};
use crate::orientation::Orientation;

/// The options of a declaration: its counts, its memory and its chunk size. The last parameter of a `Sequence`.
///
/// It is a bound for generic code: see [`Spine`](crate::Spine). Only a declaration implements it.
#[diagnostic::on_unimplemented(note = "the last parameter of a `Sequence` needs the bound `kt_cadeque::Policy`")]
pub trait Policy: Storage {
    #[doc(hidden)]
    type Orientation: Orientation;
    #[doc(hidden)]
    const CHUNK: ChunkLimit = ChunkLimit(None);
    /// The most members of a bundle: three or more. Tests lower it, so that short values reach the spine.
    #[doc(hidden)]
    const __BUNDLE: usize = WIDEST_BUNDLE;

    /// Hears of each repair case that is taken. Only tests override it.
    #[doc(hidden)]
    #[inline]
    fn reached(_case: &'static str) {}
}

/// The option `chunk`, if it was given.
#[derive(Clone, Copy)]
pub struct ChunkLimit(pub(crate) Option<usize>);

impl ChunkLimit {
    #[track_caller]
    pub const fn new(elements: usize) -> Self {
        assert!(1 <= elements && elements <= LONGEST_BLOCK, "a chunk holds 1 to 65536 elements");
        Self(Some(elements))
    }
}
