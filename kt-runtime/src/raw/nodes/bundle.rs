//! An owner of neighbours under one wide node.

use core::mem::ManuallyDrop;
use core::slice;

use super::bundle_node::BundleNode;
use super::owner::Owner;
use crate::raw::chunks::Chunk;
use crate::raw::fault::{OrFault, ensure};
use crate::raw::memory::{Fallible, Storage};
use crate::raw::side::Side;

/// Up to `WIDEST_BUNDLE` lower bundles, or a chunk. Any of them also stands for a higher bundle of itself alone.
///
/// Invariant: the owner has the role of a chunk or of a bundle. It is not empty.
#[repr(transparent)]
pub struct Bundle<M: Storage>(Owner<M>);

type Node<M> = BundleNode<Bundle<M>, M>;

impl<M: Storage> Owner<M> {
    #[inline]
    pub(super) fn as_bundle(&self) -> Option<&Node<M>> {
        // SAFETY: the role tells the type, and our count keeps it unwritten.
        self.header().is_bundle().then(|| unsafe { self.raw().0.cast().as_ref() })
    }

    /// The node of a bundle, for writing. It is copied if it is shared. Panics on any other node.
    #[inline]
    pub(super) fn unshare_bundle(&mut self) -> Fallible<&mut Node<M>> {
        let members: &[Bundle<M>] = self.as_bundle().or_fault("only a bundle has members").members();
        if !self.is_unique() {
            *self = Self::new_bundle(&[members], self.nesting())?;
        }
        // SAFETY: it is a bundle, and this is its only owner.
        Ok(unsafe { self.raw().0.cast().as_mut() })
    }

    /// A node that shares all in `parts`, which must fit.
    #[inline(never)]
    fn new_bundle(parts: &[&[Bundle<M>]], height: u8) -> Fallible<Self> {
        let mut owner: Self = Self::blank_bundle(height)?;
        let node: &mut Node<M> = owner.unshare_bundle()?;
        for part in parts {
            // SAFETY: `below` gives the true weight of a lower member.
            unsafe { node.extend(part.iter().map(|member| member.clone().below(height))) };
        }
        Ok(owner)
    }

    /// If this is a bundle: the stated position of each member, and the members.
    pub(in crate::raw) fn members(&self) -> Option<(&[i32], &[Bundle<M>])> {
        self.as_bundle().map(|node| (node.starts(), node.members()))
    }
}

/// Each `height` is that of the bundle as its holder sees it: one or two, and above that of any member.
impl<M: Storage> Bundle<M> {
    /// The bytes of a bundle's node.
    #[cfg(feature = "pool")]
    pub(crate) const NODE_SIZE: usize = Node::<M>::LAYOUT.size();

    /// None if the owner is neither a chunk nor a bundle.
    ///
    /// # Safety
    /// If it is one, it came from a `Bundle`.
    #[inline]
    pub(in crate::raw) unsafe fn from_owner(owner: Owner<M>) -> Option<Self> {
        owner.is_member().then_some(Self(owner))
    }

    /// Shares all in `parts`, which must fit.
    #[inline]
    pub(crate) fn of(parts: &[&[Self]], height: u8) -> Fallible<Option<Self>> {
        let mut members = parts.iter().copied().flatten();
        Ok(match (members.next(), members.next()) {
            (only, None) => only.cloned(),
            _ => Some(Self(Owner::new_bundle(parts, height)?)),
        })
    }

    #[inline]
    pub(in crate::raw) fn owner(&self) -> &Owner<M> {
        &self.0
    }

    #[inline]
    pub(in crate::raw) fn into_owner(self) -> Owner<M> {
        self.0
    }

    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.0.weight()
    }

    #[inline]
    fn node(&self, height: u8) -> Option<&Node<M>> {
        self.0.as_bundle().filter(|_| self.0.nesting() == height)
    }

    #[inline]
    pub(crate) fn members(&self, height: u8) -> &[Self] {
        self.node(height).map_or(slice::from_ref(self), Node::members)
    }

    /// With its weight. Panics unless it can be a member at `height`, which keeps positions within an `i32`.
    #[inline]
    fn below(self, height: u8) -> (Self, usize) {
        ensure(self.0.nesting() < height, "a bundle is too high");
        let weight: usize = self.weight();
        (self, weight)
    }

    /// # Safety
    /// The chunk is not empty. As for [`Owner::of_chunk`].
    #[inline]
    pub(in crate::raw) unsafe fn of_chunk(chunk: Chunk<'_, M>) -> Self {
        debug_assert!(chunk.len() > 0);
        // SAFETY: the caller's promise is passed on.
        Self(unsafe { Owner::of_chunk(chunk) })
    }

    /// Panics unless it is a lone chunk.
    ///
    /// # Safety
    /// The chunk had this brand.
    #[inline]
    pub(in crate::raw) unsafe fn into_chunk<'t>(self) -> Chunk<'t, M> {
        ensure(self.0.is_chunk(), "a bundle stands in the place of a chunk");
        // SAFETY: it is a chunk, and our count passes on.
        unsafe { Chunk::from_raw(ManuallyDrop::new(self).0.raw().0) }
    }

    /// The node, for writing. It is made or copied if need be.
    #[inline]
    fn unshare(&mut self, height: u8) -> Fallible<&mut Node<M>> {
        if self.node(height).is_none() {
            self.0 = Owner::new_bundle(&[slice::from_ref(self)], height)?;
        }
        self.0.unshare_bundle()
    }

    /// Panics if there is no room. If it fails, nothing has changed.
    #[inline(never)]
    pub(crate) fn push(&mut self, side: Side, member: Self, height: u8) -> Fallible<()> {
        let ((member, weight), node) = (member.below(height), self.unshare(height)?);
        // SAFETY: `below` gives the true weight of a lower member.
        unsafe {
            match side {
                Side::Front => node.push_front(member, weight),
                Side::Back => node.extend([(member, weight)].into_iter()),
            }
        }
        Ok(())
    }

    /// Takes the member at `side`, and leaves nothing if that was the last. If it fails, nothing has changed.
    #[inline(never)]
    pub(crate) fn pop(held: &mut Option<Self>, side: Side, height: u8) -> Fallible<Option<Self>> {
        let Some(bundle) = held else { return Ok(None) };
        if let [last] = bundle.members(height) {
            let last: Self = last.clone();
            *held = None;
            return Ok(Some(last));
        }
        // SAFETY: that is the true weight.
        Ok(Some(unsafe { bundle.unshare(height)?.pop(side, Self::weight) }))
    }

    /// Cuts around the member that holds `index`, which becomes relative to that member. If only one side is `kept`, the
    /// other is empty.
    #[inline(never)]
    pub(crate) fn split(
        &self,
        index: &mut usize,
        kept: Option<Side>,
        height: u8,
    ) -> Fallible<(Option<Self>, Self, Option<Self>)> {
        let (members, at): (&[Self], usize) =
            (self.members(height), self.node(height).map_or(0, |node| node.locate(index)));
        let part = |side: Side, part: &[Self]| {
            if kept == Some(side.opposite()) { Ok(None) } else { Self::of(&[part], height) }
        };
        Ok((part(Side::Front, &members[..at])?, members[at].clone(), part(Side::Back, &members[at + 1..])?))
    }
}

impl<M: Storage> Clone for Bundle<M> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
