//! An owner of an allocation of any sort.

use core::mem::ManuallyDrop;
use core::ptr::NonNull;

use super::{Count, Graveyard, Storage};

/// The start of every allocation.
#[repr(C)]
pub struct Header<M: Storage> {
    /// First, because a [`Graveyard`] reuses its place once no owner is left.
    pub(super) count: M::Count,
    /// How many of the user's elements are reached from here.
    pub(super) weight: usize,
    /// The top byte of the second is the nesting, and the next four bits are the [`Role`]. Both are zero in a block.
    pub(super) form: [u32; 2],
}

/// What sort of allocation a header starts. It never changes.
///
/// The two lowest bits are what the node adds to the nesting.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Block = 0,
    /// A node of two slots. They follow the weight of the first, if [`PAIR_BORDERS`] is one.
    Pair = 1,
    /// A stored triple.
    Triple = 2,
    /// A node of a packet's body. Its first word is the weight of what lies before the hole.
    Holed = 4,
    /// The node of a [`Bundle`](super::Bundle). It has no plan.
    Bundle = 5,
    Row = 8,
    Plain = 12,
}

/// Whether a pair starts with the weight of its first half, so that a lookup need not touch the half that it skips.
/// Small targets have no cache to miss, and the word would push a pair into the next size of a pool.
pub(super) const PAIR_BORDERS: usize = (size_of::<usize>() > 4) as usize;

impl Role {
    pub(super) const SHIFT: u32 = 20;
}

pub(super) const NESTING_SHIFT: u32 = 24;

impl<M: Storage> Header<M> {
    /// Whether the node's first word is the weight of what lies before its hole or its second half.
    #[inline]
    pub(super) fn is_divided(&self) -> bool {
        self.has_role(Role::Holed) || self.is_pair_with_border()
    }

    #[inline]
    pub(super) fn is_pair_with_border(&self) -> bool {
        PAIR_BORDERS == 1 && self.has_role(Role::Pair)
    }

    #[inline]
    pub(super) fn is_bundle(&self) -> bool {
        super::HAS_BUNDLES && self.has_role(Role::Bundle)
    }

    #[inline]
    pub(super) fn has_role(&self, role: Role) -> bool {
        self.form[1] >> Role::SHIFT & 15 == role as u32
    }

    /// The most wrappings around any block from here down, with a pair as one and a stored triple as two. A lookup
    /// takes at most two steps for each, and four more. It stops counting at 255.
    #[inline]
    pub(super) fn nesting(&self) -> u8 {
        (self.form[1] >> NESTING_SHIFT) as u8
    }
}

/// Invariant: points to a live allocation that its header describes, and accounts for one in its count. The one in a
/// view with a rank accounts for one in that rank's count instead, and is never cloned, dropped or asked for its count.
#[repr(transparent)]
pub struct Owner<M: Storage>(pub(super) NonNull<Header<M>>);

impl<M: Storage> Owner<M> {
    #[inline]
    pub(super) fn header(&self) -> &Header<M> {
        // SAFETY: the allocation is live. A sole owner writes to it through `&mut self`, and a transfer when it alone
        // reaches it. Beyond that only the count changes, which is a cell.
        unsafe { self.0.as_ref() }
    }

    #[inline]
    pub(super) fn is_unique(&self) -> bool {
        self.header().count.is_one()
    }

    /// Gives up ownership. Returns the allocation if that leaves it without an owner.
    #[inline]
    pub(super) fn disown(self) -> Option<NonNull<Header<M>>> {
        let header: NonNull<Header<M>> = ManuallyDrop::new(self).0;
        // SAFETY: the allocation is live until the decrement. Only the count is borrowed, so another
        // thread may free the rest as soon as it has happened.
        unsafe { (*header.as_ptr()).count.decrement() }.then_some(header)
    }
}

// On bare metal these two stay calls: their hundreds of uses would fill kilobytes of flash.
impl<M: Storage> Clone for Owner<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn clone(&self) -> Self {
        self.header().count.increment();
        Self(self.0)
    }
}

impl<M: Storage> Drop for Owner<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn drop(&mut self) {
        if let Some(dead) = Self(self.0).disown() {
            // SAFETY: that was the last owner.
            unsafe { Graveyard::free(dead) }
        }
    }
}
