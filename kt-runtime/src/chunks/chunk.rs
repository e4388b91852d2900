//! An owner of all the elements of a chunk.

use core::mem::ManuallyDrop;
use core::ptr::NonNull;

use super::element::ElementType;
use super::head::Head;
use super::ledger::Ledger;
use super::release::release;
use super::run::Run;
use crate::memory::{Count, Header, Storage};
use crate::side::Side;

/// Invariant: it points to a live chunk, and accounts for one in its count. The one in a view with a rank accounts for
/// one in that rank's count instead, and is never cloned or dropped, nor asked for its count or for all its elements.
#[repr(transparent)]
pub struct Chunk<M: Storage>(pub(super) NonNull<Head<M>>);

impl<M: Storage> Chunk<M> {
    /// The caller takes the ownership over.
    #[inline]
    pub(crate) fn into_raw(self) -> NonNull<Header<M>> {
        ManuallyDrop::new(self).0.cast()
    }

    #[inline]
    pub(super) fn head(&self) -> &Head<M> {
        // SAFETY: the chunk is live. Its sole holder writes to it through `&mut self`, and a transfer when it alone
        // reaches it. Beyond that only cells change.
        unsafe { self.0.as_ref() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.head().len()
    }

    /// Whether it has so little spare room that it may stay as it is for good.
    #[inline]
    pub(crate) fn is_snug(&self) -> bool {
        self.head().capacity() <= 2 * self.len()
    }

    #[inline]
    pub(crate) fn run(&self) -> Run<'_, M> {
        self.visible([0, 0])
    }

    /// The elements of the view that holds this, and hides so many.
    #[inline]
    pub(super) fn visible(&self, hidden: [usize; 2]) -> Run<'_, M> {
        // SAFETY: a view holds its visible elements.
        unsafe { Run::new(self.0.cast(), hidden) }
    }

    /// The count of `rank`.
    #[inline(always)]
    pub(super) fn count(&self, rank: usize) -> &M::Count {
        if rank == 0 {
            return &self.head().header.count;
        }
        self.ledger().and_then(|ledger| ledger.count(rank)).expect("a rank is in the ledger")
    }

    /// Drops the chunk of a view that has `rank`. Whatever elements die are dropped starting `from` that side.
    #[inline(always)]
    pub(super) fn let_go(self, rank: usize, from: Side) {
        let this: ManuallyDrop<Self> = ManuallyDrop::new(self);
        let count: *const M::Count = this.count(rank);
        // SAFETY: we accounted for one in that count. Only the count is borrowed, since another thread may free the
        // rest as soon as it has fallen.
        unsafe {
            if (*count).decrement() {
                release::<M>(this.0.cast(), rank, from);
            }
        }
    }

    /// The type that the chunk was last written as.
    #[inline]
    pub(crate) fn element(&self) -> &'static ElementType {
        self.head().element.read().0
    }

    #[inline]
    pub(super) fn ledger(&self) -> Option<Ledger<'_, M>> {
        self.head().element.read().1
    }

    /// Whether exactly `owners` hold the chunk, and nobody holds only a part of it.
    pub(crate) fn is_held_by(&self, owners: usize) -> bool {
        self.head().header.count.get() == owners && self.ledger().is_none_or(|ledger| ledger.next_held(0).is_none())
    }
}

impl<M: Storage> Clone for Chunk<M> {
    #[inline]
    fn clone(&self) -> Self {
        self.head().header.count.increment();
        Self(self.0)
    }
}

impl<M: Storage> Drop for Chunk<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn drop(&mut self) {
        Self(self.0).let_go(0, Side::Front);
    }
}
