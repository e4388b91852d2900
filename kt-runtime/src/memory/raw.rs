//! An owner of an allocation of any type. Cloning and dropping share this one copy of their code.

use core::mem::ManuallyDrop;
use core::ptr::NonNull;

use super::{Blueprint, Count, Graveyard};
use crate::policy::Policy;

/// The start of every allocation.
#[repr(C)]
pub struct Header<M: Policy> {
    /// First, because a [`Graveyard`] reuses its place once no owner is left.
    count: M::Count,
    /// How many of the user's elements are reached from here. In a chunk, how many are initialised.
    pub weight: usize,
    /// Describes the type of the allocation. Its role never changes.
    pub kind: &'static Kind<M>,
}

impl<M: Policy> Header<M> {
    #[inline]
    pub fn new(weight: usize, kind: &'static Kind<M>) -> Self {
        Self { count: M::Count::one(), weight, kind }
    }
}

/// What differs between types of allocation.
pub struct Kind<M: Policy> {
    pub role: Role,
    /// False for a packet's body, whose elements lie on both sides of a hole.
    pub is_contiguous: bool,
    /// Given an allocation of its type that has no owner: frees it, and buries what it owned.
    pub dismantle: unsafe fn(NonNull<Header<M>>, &mut Graveyard<M>),
    pub blueprint: Blueprint<M>,
}

/// Tells apart the types that a [`Slot`](super::Slot) can hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Chunk,
    Pair,
    Node,
}

/// Invariant: points to a live allocation that its `kind` describes, and accounts for one in its count.
#[repr(transparent)]
pub struct Raw<M: Policy>(NonNull<Header<M>>);

impl<M: Policy> Raw<M> {
    /// # Safety
    /// `header` starts an initialised allocation that its `kind` describes, and stays live while the result is used.
    /// Unless the result is forgotten, the caller gives it one of the count.
    #[inline]
    pub unsafe fn adopt(header: NonNull<Header<M>>) -> Self {
        Self(header)
    }

    #[inline]
    pub fn pointer(&self) -> NonNull<Header<M>> {
        self.0
    }

    #[inline]
    pub fn header(&self) -> &Header<M> {
        // SAFETY: the allocation is live. Only a sole owner writes to it, and that needs `&mut self`.
        unsafe { self.0.as_ref() }
    }

    #[inline]
    pub fn is_unique(&self) -> bool {
        self.header().count.is_one()
    }

    /// Gives up ownership. Returns the allocation if that leaves it without an owner.
    #[inline]
    pub fn disown(self) -> Option<NonNull<Header<M>>> {
        let header = ManuallyDrop::new(self).0;
        // SAFETY: the allocation is live until the decrement. Only the count is borrowed, so another
        // thread may free the rest as soon as it has happened.
        unsafe { (*header.as_ptr()).count.decrement() }.then_some(header)
    }
}

// On bare metal these two stay calls: their hundreds of uses would fill kilobytes of flash.
impl<M: Policy> Clone for Raw<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn clone(&self) -> Self {
        self.header().count.increment();
        Self(self.0)
    }
}

impl<M: Policy> Drop for Raw<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn drop(&mut self) {
        if let Some(dead) = Self(self.0).disown() {
            // SAFETY: that was the last owner.
            unsafe { Graveyard::free(dead) }
        }
    }
}
