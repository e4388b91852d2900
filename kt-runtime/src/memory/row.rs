//! A node that is a flat row of slots. It changes its weight by what it gains or loses, with no survey.

use core::marker::PhantomData;
use core::ptr::NonNull;
use core::slice;

use super::node::{self, Frame, Plan};
use super::owner::{Header, Owner, Role};
use super::{Fallible, Part, Slot, Storage, Visitor};
use crate::side::Side;

/// The most slots in a row.
pub const ROW: usize = 12;

/// Invariant: the node has `ROW` words, and its plan lists the first few in order. They are `Slot<B, M>`s.
pub struct Row<B, M: Storage> {
    pub(super) owner: Owner<M>,
    slots: PhantomData<fn() -> B>,
}

#[inline]
fn plan(len: usize) -> Plan {
    Plan(0xcba9_8765_4321 & ((1 << (4 * len)) - 1))
}

impl<B: Part<Storage = M>, M: Storage> Row<B, M> {
    /// Panics if there are too many.
    #[inline]
    pub(crate) fn of(slots: impl Iterator<Item = Slot<B, M>>) -> Fallible<Self> {
        let node: NonNull<Header<M>> = node::allocate(const { Frame::new(Role::Plain, ROW) }, plan(0), 0)?;
        let mut row: Self = Self { owner: Owner(node), slots: PhantomData };
        for (len, slot) in slots.enumerate() {
            row.insert(Side::Back, len, slot);
        }
        Ok(row)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        (u64::BITS - self.owner.header().plan().0.leading_zeros()).div_ceil(4) as usize
    }

    #[inline]
    fn first(&self) -> *mut Slot<B, M> {
        node::word(self.owner.0, 1).cast()
    }

    #[inline]
    pub(crate) fn as_slice(&self) -> &[Slot<B, M>] {
        // SAFETY: these words are slots, and writing to them needs `&mut` to the only owner.
        unsafe { slice::from_raw_parts(self.first(), self.len()) }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn address_and_weight(&self) -> (usize, usize) {
        (self.owner.0.addr().get(), self.owner.header().weight)
    }

    /// Panics if the row is full.
    #[inline]
    pub(crate) fn push(&mut self, side: Side, slot: Slot<B, M>) -> Fallible<()> {
        node::unshare(&mut self.owner)?;
        self.insert(side, self.len(), slot);
        Ok(())
    }

    /// Only for the sole owner of a row of `len`.
    #[inline]
    fn insert(&mut self, side: Side, len: usize, slot: Slot<B, M>) {
        assert!(len < ROW, "the row is full");
        // SAFETY: this is the only owner, and one more word is free. The header follows the words.
        unsafe {
            let header: &mut Header<M> = self.owner.0.as_mut();
            header.weight += slot.weight();
            header.set_plan(plan(len + 1));
            if side == Side::Front {
                self.first().copy_to(self.first().add(1), ROW - 1);
            }
            self.first().add(side.outermost(1, len + 1).start).write(slot);
        }
    }

    #[inline]
    pub(crate) fn pop(&mut self, side: Side) -> Fallible<Option<Slot<B, M>>> {
        let Some(len) = self.len().checked_sub(1) else { return Ok(None) };
        node::unshare(&mut self.owner)?;
        // SAFETY: this is the only owner. The slot is read once, and the header follows the words.
        unsafe {
            let slot: Slot<B, M> = self.first().add(side.outermost(1, len + 1).start).read();
            if side == Side::Front {
                self.first().copy_from(self.first().add(1), ROW - 1);
            }
            let header: &mut Header<M> = self.owner.0.as_mut();
            header.weight -= slot.weight();
            header.set_plan(plan(len));
            Ok(Some(slot))
        }
    }
}

// SAFETY: it is one owner.
unsafe impl<B: Part<Storage = M>, M: Storage> Part for Row<B, M> {
    type Storage = M;

    #[inline]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.row(self);
    }
}
