//! The second word of a handle.

use crate::raw::memory::Storage;
use crate::raw::orientation::Orientation;
use crate::raw::side::Side;

/// A handle hides at most so many elements at each side.
const MOST_HIDDEN: usize = 0xff;

/// What the first word points to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    Chunk = 0,
    Root = NO_CHUNK as isize,
    /// A chunk that is held through one of its ledger's ranks.
    Rank = NOT_COUNTED as isize,
    Nothing = (NO_CHUNK | NOT_COUNTED) as isize,
}

const NO_CHUNK: u32 = 1 << 8;
/// The handle has no share in the count that the first word points to.
const NOT_COUNTED: u32 = 1 << 9;
const FLIPPED: u32 = 1 << 10;
/// Bit 11 stays clear, so that no state is a surrogate.
const BACK_SHIFT: u32 = 12;

/// The target, whether the value is flipped, and how many elements of the target are hidden at each side.
///
/// It is a `char` because that is the only 32-bit scalar with values to spare. A user's enum keeps its tag in those, and
/// with a scalar here a handle travels in two registers.
#[derive(Clone, Copy)]
pub(super) struct State(char);

impl State {
    pub const EMPTY: Self = Self::new(Target::Nothing);

    #[inline]
    const fn of_bits(bits: u32) -> Self {
        debug_assert!(char::from_u32(bits).is_some());
        // SAFETY: it is below 2^20, and has bit 11 clear.
        Self(unsafe { char::from_u32_unchecked(bits & 0xf_f7ff) })
    }

    #[inline]
    const fn bits(self) -> u32 {
        self.0 as u32
    }

    /// Not flipped, and with nothing hidden.
    #[inline]
    pub const fn new(target: Target) -> Self {
        Self::of_bits(target as u32)
    }

    #[inline]
    pub const fn points_to(self, target: Target) -> bool {
        self.bits() & (NO_CHUNK | NOT_COUNTED) == target as u32
    }

    /// Whether it points to all of `target`.
    #[inline]
    pub fn shows_whole<M: Storage>(self, target: Target) -> bool {
        self.bits() & !(u32::from(M::Orientation::CAN_FLIP) * FLIPPED) == target as u32
    }

    #[inline]
    pub const fn has_chunk(self) -> bool {
        self.bits() & NO_CHUNK == 0
    }

    #[inline]
    pub const fn is_counted(self) -> bool {
        self.bits() & NOT_COUNTED == 0
    }

    #[inline]
    pub const fn hidden(self) -> [usize; 2] {
        [self.bits() as usize & MOST_HIDDEN, (self.bits() >> BACK_SHIFT) as usize]
    }

    /// None if that would be too many.
    #[inline]
    pub fn hiding(self, more: [usize; 2]) -> Option<Self> {
        let fits = |side: Side| more[side] <= MOST_HIDDEN - self.hidden()[side];
        (fits(Side::Front) && fits(Side::Back))
            .then(|| Self::of_bits(self.bits() + more[Side::Front] as u32 + ((more[Side::Back] as u32) << BACK_SHIFT)))
    }

    /// Hides `count` fewer at `side`. Panics if it hides fewer than that.
    #[inline]
    pub fn showing(self, side: Side, count: usize) -> Self {
        assert!(count <= self.hidden()[side]);
        Self::of_bits(self.bits() - ((count as u32) << side.facing(0, BACK_SHIFT).0))
    }

    #[inline]
    pub fn hiding_nothing(self) -> Self {
        Self::of_bits(self.bits() & (NO_CHUNK | NOT_COUNTED | FLIPPED))
    }

    #[inline]
    pub fn is_flipped(self) -> bool {
        self.bits() & FLIPPED != 0
    }

    #[inline]
    pub fn flipped(self) -> Self {
        Self::of_bits(self.bits() ^ FLIPPED)
    }
}
