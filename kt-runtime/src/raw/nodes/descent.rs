//! Reaching a chunk by a position. It loops rather than recurses, and reads each node through its plan.

use core::ptr;

use super::bundle::Bundle;
use super::bundle_node::BundleNode;
use super::node::RawNode;
use super::owner::{Entries, Owner};
use crate::raw::chunks::{Chunk, Run};
use crate::raw::hints;
use crate::raw::memory::{Fallible, Role, Storage};

/// The words of a pair that has a border.
#[repr(C)]
struct Pair<M: Storage> {
    border: usize,
    halves: [Owner<M>; 2],
}

impl<M: Storage> Owner<M> {
    /// False for a segment, whose elements lie on both sides of a hole.
    #[inline]
    pub(in crate::raw) fn is_contiguous(&self) -> bool {
        !self.header().has_role(Role::Segment)
    }

    /// If this is a segment: the weight of what lies before its hole.
    #[inline]
    pub(super) fn hole(&self) -> Option<usize> {
        // SAFETY: that is a segment's first word.
        (!self.is_contiguous()).then(|| unsafe { *self.raw().word(1) })
    }

    #[inline]
    fn as_pair(&self) -> Option<&Pair<M>> {
        // SAFETY: the role tells the words, and our count keeps them unwritten.
        self.header().is_pair_with_border().then(|| unsafe { &*self.raw().word(1) })
    }

    /// The child that holds `index`, which becomes relative to it. A chunk has none.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(in crate::raw) fn child(&self, index: &mut usize) -> Option<&Self> {
        if let Some(bundle) = self.as_bundle() {
            return Some(bundle.member_at(index).owner());
        }
        if let Some(Pair { border, halves }) = self.as_pair() {
            let is_second: bool = *index >= *border;
            *index -= hints::select(is_second, *border, 0);
            return Some(&halves[usize::from(is_second)]);
        }
        let mut entries: Entries<'_, M> = self.entries();
        while !entries.is_empty() {
            let Some(child) = entries.take() else { continue };
            let after_hole = |hole: usize| Some((entries.take()?, index.checked_sub(hole)?));
            if let Some((tail, past)) = child.hole().and_then(after_hole) {
                if past < tail.weight() {
                    *index = past;
                    return Some(tail);
                }
                *index -= tail.weight();
            }
            match index.checked_sub(child.weight()) {
                Some(past) => *index = past,
                None => return Some(child),
            }
        }
        None
    }

    /// The elements of the chunk that holds `index`, and where it is among them.
    #[inline(never)]
    pub(in crate::raw) fn find(&self, mut index: usize) -> Option<(Run<'_, 'static, M>, usize)> {
        let mut node: &Self = self;
        while let Some(child) = node.child(&mut index) {
            node = child;
        }
        Some((node.run()?, index))
    }

    /// The chunk that holds `index`, if no node from here down to it has a second owner.
    pub(in crate::raw) fn find_unshared(&self, mut index: usize) -> Option<&Self> {
        let mut node: &Self = self;
        while !node.is_chunk() && node.is_unique() {
            node = node.child(&mut index)?;
        }
        Some(node).filter(|node| node.is_chunk())
    }

    /// The position of an element in a most deeply nested part.
    pub(in crate::raw) fn deepest<'a>(&'a self) -> usize {
        // A node, where it starts, and the weight of the tail that lies in its hole.
        let mut best: (&'a Self, usize, usize) = (self, 0, 0);
        while best.0.nesting() > 0 && !best.0.header().is_bundle() {
            let ((node, position, in_hole), mut offset): ((&'a Self, usize, usize), usize) = (best, 0);
            let mut nesting: Option<u8> = None;
            let mut offer = |child: &'a Self, position: usize, in_hole: usize| {
                if Some(child.nesting()) > nesting {
                    (nesting, best) = (Some(child.nesting()), (child, position, in_hole));
                }
            };
            let mut entries: Entries<'a, M> = node.entries();
            while !entries.is_empty() {
                let Some(child) = entries.take() else { continue };
                let start: usize =
                    position + offset + node.hole().filter(|&hole| offset >= hole).map_or(0, |_| in_hole);
                match child.hole().map(|hole| (hole, entries.take())) {
                    None => offer(child, start, 0),
                    Some((_, None)) => offer(child, position + offset, in_hole),
                    Some((hole, Some(tail))) => {
                        offer(child, start, tail.weight());
                        offer(tail, start + hole, 0);
                        offset += tail.weight();
                    }
                }
                offset += child.weight();
            }
        }
        best.1
    }

    /// Unshares the nodes down to the chunk that holds `index`, but not the chunk. Adds `change` to their weights,
    /// wrapping. Gives the index within the chunk.
    ///
    /// # Safety
    /// The chunk had this brand. Before the weights are relied on again, its length changes by `change` and no more.
    pub(in crate::raw) unsafe fn open<'t>(
        &mut self,
        mut index: usize,
        change: usize,
    ) -> Fallible<Option<(&mut Chunk<'t, M>, usize)>> {
        let mut owner: &mut Self = self;
        while !owner.is_chunk() {
            if !owner.is_unique() {
                if owner.header().is_bundle() { owner.unshare_bundle().map(drop) } else { owner.unshare() }?;
            }
            let (node, outer_index): (RawNode<M>, usize) = (owner.raw(), index);
            let Some(child) = owner.child(&mut index) else { return Ok(None) };
            let place: usize = (ptr::from_ref(child).addr() - node.word::<Self>(0).addr()) / size_of::<Self>();
            if change != 0 && owner.header().is_bundle() {
                let next: usize = place - BundleNode::<Bundle<M>, M>::FIRST_PLACE + 1;
                // SAFETY: the later members move by as much.
                unsafe { owner.unshare_bundle()?.displace(next, change) };
            }
            debug_assert!(owner.is_unique());
            // SAFETY: this is the only owner. A border is the first word. The place is an owner.
            owner = unsafe {
                (*node.0.as_ptr()).weight = node.header().weight.wrapping_add(change);
                let border: *mut usize = node.word(1);
                if node.header().has_border() && outer_index < *border {
                    *border = (*border).wrapping_add(change);
                }
                &mut *node.word(place)
            };
        }
        // SAFETY: as in `as_chunk`. Whatever is written through it is a chunk again.
        Ok(Some((unsafe { &mut *ptr::from_mut(owner).cast() }, index)))
    }
}
