//! An owner of a chunk or a node of any sort.

use core::mem::{self, ManuallyDrop};
use core::ptr;

use super::bundle_node::BundleNode;
use super::graveyard::Graveyard;
use super::node::RawNode;
use super::plan::Plan;
use crate::raw::chunks::{Chunk, Run};
use crate::raw::fault::ensure;
use crate::raw::memory::{Count, Fallible, Header, Role, Storage, Tag};
use crate::raw::orientation::Orientation;

/// Invariant: it points to a live chunk or node that its header describes, and accounts for one in its count.
#[repr(transparent)]
pub struct Owner<M: Storage>(RawNode<M>);

/// What is left to read of a node's plan.
pub(super) struct Entries<'a, M: Storage> {
    node: &'a Owner<M>,
    plan: Plan,
}

impl<'a, M: Storage> Entries<'a, M> {
    /// Whether only holes are left.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.plan.is_empty()
    }

    /// The next child, or none for a hole.
    #[inline]
    pub fn take(&mut self) -> Option<&'a Owner<M>> {
        let place: usize = self.plan.take_entry();
        debug_assert!(place <= self.node.header().tag.words());
        // SAFETY: a plan lists words that are owners, and the node's count keeps them unwritten.
        (place != Plan::HOLE).then(|| unsafe { &*self.node.0.word(place) })
    }
}

impl<M: Storage> Owner<M> {
    /// A bundle that has no member yet.
    #[inline]
    pub(super) fn blank_bundle(height: u8) -> Fallible<Self> {
        BundleNode::<Self, M>::allocate(height).map(|node| Self(RawNode(node.cast())))
    }

    /// A node that lists no children. Its words are not written yet.
    ///
    /// # Safety
    /// `tag` is neither a chunk's nor a bundle's. Unless it is only dropped, it is first given the words of its role.
    #[inline]
    pub(in crate::raw) unsafe fn blank(tag: Tag) -> Fallible<Self> {
        RawNode::allocate(tag).map(Self)
    }

    #[inline]
    pub(in crate::raw) fn raw(&self) -> RawNode<M> {
        self.0
    }

    #[inline]
    pub(in crate::raw) fn header(&self) -> &Header<M> {
        // SAFETY: it is live. A sole owner writes to it through `&mut self`, and a transfer when it alone reaches it.
        // Beyond that only the count changes, which is a cell.
        unsafe { self.0.header() }
    }

    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.header().weight
    }

    #[inline]
    pub(in crate::raw) fn nesting(&self) -> u8 {
        self.header().nesting
    }

    /// The identity of the chunk or the node.
    #[inline]
    pub(in crate::raw) fn address(&self) -> usize {
        self.0.0.addr().get()
    }

    /// Whether it is a chunk or a bundle. Those have no plan, and may stand in a bundle.
    #[inline]
    pub(in crate::raw) fn is_member(&self) -> bool {
        self.is_chunk() || self.header().is_bundle()
    }

    #[inline]
    pub(super) fn entries(&self) -> Entries<'_, M> {
        Entries { node: self, plan: if self.is_member() { Plan::EMPTY } else { self.header().plan() } }
    }

    #[inline]
    pub(in crate::raw) fn is_unique(&self) -> bool {
        self.header().count.is_one()
    }

    #[inline]
    pub(super) fn is_chunk(&self) -> bool {
        self.header().has_role(Role::Chunk)
    }

    /// Its elements, if it is a chunk.
    #[inline]
    pub(in crate::raw) fn run(&self) -> Option<Run<'_, 'static, M>> {
        // SAFETY: our count keeps all its elements live and unwritten, and that brand stands for no type.
        self.is_chunk().then(|| unsafe { Run::new(self.0.0, [0, 0]) })
    }

    /// # Safety
    /// The result and its clones are dropped while the elements' type is valid, or become chunks of this brand again.
    #[inline]
    pub(in crate::raw) unsafe fn of_chunk(chunk: Chunk<'_, M>) -> Self {
        Self(RawNode(chunk.into_raw()))
    }

    /// # Safety
    /// If it is a chunk, it had this brand.
    #[inline]
    pub(in crate::raw) unsafe fn as_chunk<'t>(&self) -> Option<&Chunk<'t, M>> {
        // SAFETY: the role tells the type, and both are transparent pointers that own one count.
        self.is_chunk().then(|| unsafe { &*ptr::from_ref(self).cast() })
    }

    /// Leaves the freeing to `graveyard`, which takes this first.
    #[inline]
    pub(in crate::raw) fn bury(self, graveyard: &mut Graveyard<M>) {
        // SAFETY: our count is given up.
        unsafe { graveyard.burial().add_with_tail(Some(ManuallyDrop::new(self).0), None) }
    }

    /// Drops it. If it is flipped, whatever elements die are dropped from the stored back.
    #[inline]
    pub(in crate::raw) fn drop_as(self, orientation: M::Orientation) {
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
    #[inline]
    fn share_children(&self) {
        let mut entries: Entries<'_, M> = self.entries();
        while !entries.is_empty() {
            mem::forget(entries.take().cloned());
        }
    }

    /// Lets go of a node whose words have been copied out. The copy then owns the children.
    ///
    /// # Safety
    /// The node has a plan.
    #[inline(never)]
    pub(in crate::raw) unsafe fn vacate(self) {
        debug_assert!(!self.is_member());
        if !self.is_unique() {
            // They are shared before `self` drops: another thread may have left it as the last owner.
            return self.share_children();
        }
        // SAFETY: this was the only owner, and is forgotten.
        unsafe { ManuallyDrop::new(self).0.free() }
    }

    /// Makes this the only owner of its node, by copying that if need be. Panics on a shared chunk or bundle.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(in crate::raw) fn unshare(&mut self) -> Fallible<()> {
        if self.is_unique() { Ok(()) } else { self.replace_by_copy() }
    }

    #[inline(never)]
    fn replace_by_copy(&mut self) -> Fallible<()> {
        let header: &Header<M> = self.header();
        ensure(!self.is_member(), "a chunk or a bundle has no plan");
        // SAFETY: it gets our words.
        let copy: Self = unsafe { Self::blank(header.tag) }?;
        self.share_children();
        // SAFETY: both have a plan, and this many words. With a count on each child, the copy fits the same plan.
        unsafe {
            copy.0.word::<usize>(1).copy_from_nonoverlapping(self.0.word(1), header.tag.words());
            copy.0.describe(header.plan(), header.weight, 0, None);
            (*copy.0.0.as_ptr()).nesting = header.nesting;
        }
        *self = copy;
        Ok(())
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
