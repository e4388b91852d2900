//! Whether a value is read from its back.

use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::raw::side::Side;

mod sealed {
    pub trait Sealed {}

    impl Sealed for super::Forward {}
    impl Sealed for super::Reversible {}
}

/// It is sealed, since `unsafe` code calls it where nothing may panic.
pub trait Orientation: sealed::Sealed + Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const CAN_FLIP: bool;

    fn new(is_flipped: bool) -> Self;
    fn is_flipped(self) -> bool;

    /// Where the user's `side` is stored.
    #[inline]
    fn stored(self, side: Side) -> Side {
        if self.is_flipped() { side.opposite() } else { side }
    }

    /// Where the user's `index` is stored. One past the length gives a position past it.
    #[inline]
    fn position(self, index: usize, len: usize) -> usize {
        if self.is_flipped() { len.wrapping_add(!index) } else { index }
    }
}

/// That of a `Cadeque`, which is never flipped, and so has no code for it.
#[derive(Clone, Copy)]
pub struct Forward;

impl Orientation for Forward {
    const CAN_FLIP: bool = false;

    #[inline]
    fn new(_: bool) -> Self {
        Self
    }

    #[inline]
    fn is_flipped(self) -> bool {
        false
    }
}

/// That of a `Deque`.
#[derive(Clone, Copy)]
pub struct Reversible(bool);

impl Orientation for Reversible {
    const CAN_FLIP: bool = true;

    #[inline]
    fn new(is_flipped: bool) -> Self {
        Self(is_flipped)
    }

    #[inline]
    fn is_flipped(self) -> bool {
        self.0
    }
}
