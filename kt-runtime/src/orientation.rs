//! Whether a value is read from its back.

use crate::side::Side;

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
