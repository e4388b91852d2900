//! An owner of a chunk or a node of any sort.

use core::mem::{self, ManuallyDrop};
use core::ptr;

use super::graveyard::Graveyard;
use super::node::RawNode;
use crate::chunks::Chunk;
use crate::memory::{Count, Fallible, Header, Role, Storage, Tag};
use crate::orientation::Orientation;

/// Invariant: it points to a live chunk or node that its header describes, and accounts for one in its count.
#[repr(transparent)]
pub struct Owner<M: Storage>(RawNode<M>);

impl<M: Storage> Owner<M> {
    /// # Safety
    /// `node` is as the invariant says, and the caller gives up its count.
    #[inline]
    pub(super) unsafe fn from_raw(node: RawNode<M>) -> Self {
        Self(node)
    }

    /// A node that lists no children. Its words are not written yet.
    #[inline]
    pub(crate) fn blank(tag: Tag) -> Fallible<Self> {
        RawNode::allocate(tag).map(Self)
    }

    #[inline]
    pub(crate) fn raw(&self) -> RawNode<M> {
        self.0
    }

    #[inline]
    pub(crate) fn header(&self) -> &Header<M> {
        // SAFETY: it is live. A sole owner writes to it through `&mut self`, and a transfer when it alone reaches it.
        // Beyond that only the count changes, which is a cell.
        unsafe { self.0.header() }
    }

    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.header().weight
    }

    #[inline]
    pub(crate) fn is_unique(&self) -> bool {
        self.header().count.is_one()
    }

    #[inline]
    pub(crate) fn as_chunk(&self) -> Option<&Chunk<M>> {
        // SAFETY: the role tells the type, and both are transparent pointers that own one count.
        self.header().has_role(Role::Chunk).then(|| unsafe { &*ptr::from_ref(self).cast() })
    }

    #[inline]
    pub(super) fn as_chunk_mut(&mut self) -> Option<&mut Chunk<M>> {
        // SAFETY: as in `as_chunk`. Whatever is written through it is a chunk again.
        self.header().has_role(Role::Chunk).then(|| unsafe { &mut *ptr::from_mut(self).cast() })
    }

    #[inline]
    pub(super) fn into_chunk(self) -> Option<Chunk<M>> {
        let chunk: *const Chunk<M> = self.as_chunk()?;
        // SAFETY: the count passes to the copy.
        Some((unsafe { chunk.read() }, mem::forget(self)).0)
    }

    /// Leaves the freeing to `graveyard`, which takes this first.
    #[inline]
    pub(crate) fn bury(self, graveyard: &mut Graveyard<M>) {
        // SAFETY: our count is given up.
        unsafe { graveyard.bury_raw(ManuallyDrop::new(self).0) }
    }

    /// Drops it. If it is flipped, whatever elements die are dropped from the stored back.
    #[inline]
    pub(crate) fn drop_as(self, orientation: M::Orientation) {
        let node: RawNode<M> = ManuallyDrop::new(self).0;
        // SAFETY: it is live until the decrement. Only the count is borrowed, so another thread may free the rest as
        // soon as that has happened.
        unsafe {
            if (*node.0.as_ptr()).count.decrement() {
                Graveyard::free(node, orientation);
            }
        }
    }

    /// Adds one to the count of each child, on behalf of a copy of the node's words.
    ///
    /// # Safety
    /// The node has a plan.
    #[inline]
    unsafe fn share_children(&self) {
        // SAFETY: the plan lists words that are owners, and our count keeps them unwritten.
        unsafe { self.0.plan().for_each_place(|place| mem::forget((*self.0.word::<Self>(place)).clone())) }
    }

    /// Lets go of a node whose words have been copied out. The copy then owns the children.
    ///
    /// # Safety
    /// The node has a plan.
    #[inline(never)]
    pub(crate) unsafe fn vacate(self) {
        // SAFETY: a sole owner is forgotten. Otherwise the children are shared before `self` drops: another thread may
        // have left it as the last owner.
        unsafe { if self.is_unique() { ManuallyDrop::new(self).0.free() } else { self.share_children() } }
    }

    /// Makes this the only owner of its node, by copying that if need be. Panics on a shared chunk or bundle.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn unshare(&mut self) -> Fallible<()> {
        if self.is_unique() { Ok(()) } else { self.replace_by_copy() }
    }

    #[inline(never)]
    fn replace_by_copy(&mut self) -> Fallible<()> {
        let header: &Header<M> = self.header();
        assert!(!header.has_role(Role::Chunk) && !header.is_bundle());
        let copy: Self = Self::blank(header.tag)?;
        // SAFETY: both have a plan, and this many words. With a count on each child, the copy fits the same plan.
        unsafe {
            self.share_children();
            copy.0.word::<usize>(1).copy_from_nonoverlapping(self.0.word(1), header.tag.words());
            copy.0.describe(self.0.plan(), header.weight, 0, None);
            (*copy.0.0.as_ptr()).nesting = header.nesting;
        }
        *self = copy;
        Ok(())
    }
}

impl<M: Storage> From<Chunk<M>> for Owner<M> {
    #[inline]
    fn from(chunk: Chunk<M>) -> Self {
        Self(RawNode(chunk.into_raw()))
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
        Self(self.0).drop_as(Orientation::new(false));
    }
}
