//! The list of a node's children, which its header holds.

use crate::raw::memory::{Header, Role, Storage, Unknown};

/// A node's children in the order of the sequence, four bits each, starting from the lowest.
///
/// An entry is a *place*: the number of the word that owns a child, counted from one. The entry after a segment is the
/// place of the tail that belongs in that segment's hole. [`HOLE`](Self::HOLE) stands for a tail that this node does not
/// hold.
#[derive(Clone, Copy)]
pub struct Plan(u64);

impl Plan {
    /// A red level of a deque has ten items, a body and a tail.
    pub(in crate::raw) const MOST_ENTRIES: usize = 12;
    pub(in crate::raw) const HOLE: usize = 0;
    pub(in crate::raw) const EMPTY: Self = Self(0);

    /// The first `len` places, in order.
    #[inline]
    pub(in crate::raw) fn of_row(len: usize) -> Self {
        debug_assert!(len <= Self::MOST_ENTRIES);
        Self(0xcba9_8765_4321 & ((1 << (4 * len)) - 1))
    }

    /// Up to the last entry that is a place.
    #[inline]
    pub(in crate::raw) fn len(self) -> usize {
        (u64::BITS - self.0.leading_zeros()).div_ceil(4) as usize
    }

    /// Gives the entry at `index`, which has none yet.
    #[inline]
    pub(in crate::raw) fn set(&mut self, index: usize, entry: usize) {
        self.0 |= (entry as u64).wrapping_shl(4 * index as u32);
    }

    #[inline]
    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Takes the first entry off. Past the last there are only holes.
    #[inline]
    pub(super) fn take_entry(&mut self) -> usize {
        let entry: u64 = self.0 & 15;
        self.0 >>= 4;
        entry as usize
    }

    #[inline(always)]
    pub(in crate::raw) fn for_each_place(mut self, mut each: impl FnMut(usize)) {
        while !self.is_empty() {
            match self.take_entry() {
                Self::HOLE => {}
                place => each(place),
            }
        }
    }

    #[inline]
    pub(super) fn stored(self) -> Unknown {
        debug_assert!(self.len() <= Self::MOST_ENTRIES);
        let [stored @ .., _, _]: [u8; 8] = self.0.to_le_bytes();
        stored
    }
}

impl<M: Storage> Header<M> {
    /// Any header can be read so, but that of a chunk or a bundle gives a plan with no meaning.
    #[inline]
    pub(in crate::raw) fn plan(&self) -> Plan {
        debug_assert!(!self.has_role(Role::Chunk) && !self.has_role(Role::Bundle));
        let [a, b, c, d, e, f]: Unknown = self.details;
        Plan(u64::from(u32::from_le_bytes([a, b, c, d])) | u64::from(u16::from_le_bytes([e, f])) << 32)
    }
}
