//! Reaching a chunk by a position. It loops rather than recurses, and reads each node through its plan.

use core::hint;
use core::marker::PhantomData;

use super::bundle::Bundle;
use super::bundle_node::BundleNode;
use super::node::RawNode;
use super::owner::Owner;
use super::plan::Plan;
use crate::chunks::{Chunk, Run};
use crate::memory::{Count, Fallible, Header, Role, Storage};

/// A borrowed chunk or node. Invariant: it is live and unwritten for `'a`.
pub struct NodeRef<'a, M: Storage>(pub(super) RawNode<M>, pub(super) PhantomData<&'a ()>);

/// A chunk, and a position in it.
pub type Opened<'a, M> = Option<(&'a mut Chunk<M>, usize)>;

impl<'a, M: Storage> NodeRef<'a, M> {
    #[inline]
    pub(crate) fn of(owner: &'a Owner<M>) -> Self {
        Self(owner.raw(), PhantomData)
    }

    #[inline]
    fn header(self) -> &'a Header<M> {
        // SAFETY: it is live and unwritten for `'a`.
        unsafe { self.0.header() }
    }

    #[inline]
    pub(crate) fn weight(self) -> usize {
        self.header().weight
    }

    #[inline]
    pub(crate) fn nesting(self) -> u8 {
        self.header().nesting
    }

    #[inline]
    pub(crate) fn address(self) -> usize {
        self.0.0.addr().get()
    }

    /// False for a segment, whose elements lie on both sides of a hole.
    #[inline]
    pub(crate) fn is_contiguous(self) -> bool {
        !self.header().has_role(Role::Segment)
    }

    /// The elements, if this is a chunk.
    #[inline]
    pub(crate) fn as_run(self) -> Option<Run<'a, M>> {
        // SAFETY: an owner holds all the elements of a chunk.
        self.header().has_role(Role::Chunk).then(|| unsafe { Run::new(self.0.0, [0, 0]) })
    }

    /// # Safety
    /// The node [has a border](Header::has_border).
    #[inline]
    unsafe fn border(self) -> usize {
        debug_assert!(self.header().has_border());
        // SAFETY: so its first word is that number.
        unsafe { *self.0.word(1) }
    }

    /// # Safety
    /// The word at `place` is an owner, as each place of a plan is.
    #[inline]
    unsafe fn owner_at(self, place: usize) -> &'a Owner<M> {
        debug_assert!(place != Plan::HOLE && (self.header().is_bundle() || place <= self.header().tag.words()));
        // SAFETY: the word lasts as long as this node.
        unsafe { &*self.0.word(place) }
    }

    /// The place of the child that holds `index`, which becomes relative to that child. A chunk has none.
    #[inline(always)]
    fn locate(self, index: &mut usize) -> Option<usize> {
        // SAFETY: the role tells a bundle, a border and a plan. Each place is in the plan.
        unsafe {
            if self.header().is_bundle() {
                let node: &BundleNode<Bundle<M>, M> = self.0.0.cast().as_ref();
                return Some(BundleNode::<Bundle<M>, M>::FIRST_PLACE + node.locate(index));
            }
            if self.header().is_pair_with_border() {
                let is_second: bool = *index >= self.border();
                *index -= hint::select_unpredictable(is_second, self.border(), 0);
                return Some(2 + usize::from(is_second));
            }
            if self.header().has_role(Role::Chunk) {
                return None;
            }
            let mut plan: Plan = self.0.plan();
            while !plan.is_empty() {
                let place @ 1.. = plan.take_entry() else { continue };
                let child: Self = Self::of(self.owner_at(place));
                if !child.is_contiguous()
                    && let tail @ 1.. = plan.take_entry()
                    && let Some(past) = index.checked_sub(child.border())
                {
                    let weight: usize = self.owner_at(tail).weight();
                    if past < weight {
                        *index = past;
                        return Some(tail);
                    }
                    *index -= weight;
                }
                match index.checked_sub(child.weight()) {
                    Some(past) => *index = past,
                    None => return Some(place),
                }
            }
            None
        }
    }

    /// The owner of the child that holds `index`, which becomes relative to it. A chunk has none.
    #[inline(always)]
    fn child(self, index: &mut usize) -> Option<&'a Owner<M>> {
        // SAFETY: `locate` gives the place of an owner.
        self.locate(index).map(|place| unsafe { self.owner_at(place) })
    }

    /// The child that holds `index`, which becomes relative to it. A chunk has none.
    #[inline(always)]
    pub(crate) fn step(self, index: &mut usize) -> Option<Self> {
        self.child(index).map(Self::of)
    }

    /// The elements of the chunk that holds `index`, and where it is among them.
    #[inline(never)]
    pub(crate) fn find(mut self, mut index: usize) -> Option<(Run<'a, M>, usize)> {
        while let Some(child) = self.step(&mut index) {
            self = child;
        }
        Some((self.as_run()?, index))
    }

    /// The chunk that holds `index`, if no node from here down to it has a second owner.
    pub(crate) fn find_unshared(mut self, mut index: usize) -> Option<&'a Chunk<M>> {
        while self.header().count.is_one() {
            let child: &'a Owner<M> = self.child(&mut index)?;
            if let Some(chunk) = child.as_chunk() {
                return Some(chunk);
            }
            self = Self::of(child);
        }
        None
    }

    /// The position of an element in a most deeply nested part.
    pub(crate) fn deepest(self) -> usize {
        // A node, where it starts, and the weight of the tail that lies in its hole.
        let mut best: (Self, usize, usize) = (self, 0, 0);
        while best.0.nesting() > 0 && !best.0.header().is_bundle() {
            let ((node, position, in_hole), mut offset): ((Self, usize, usize), usize) = (best, 0);
            let mut nesting: Option<u8> = None;
            let mut offer = |child: Self, position: usize, in_hole: usize| {
                if Some(child.nesting()) > nesting {
                    (nesting, best) = (Some(child.nesting()), (child, position, in_hole));
                }
            };
            // SAFETY: it is neither a chunk nor a bundle, so it has a plan. A segment has a border.
            unsafe {
                let hole = |segment: Self| if segment.is_contiguous() { usize::MAX } else { segment.border() };
                let mut plan: Plan = node.0.plan();
                while !plan.is_empty() {
                    let place @ 1.. = plan.take_entry() else { continue };
                    let child: Self = Self::of(node.owner_at(place));
                    let start: usize = position + offset + if offset < hole(node) { 0 } else { in_hole };
                    match (!child.is_contiguous()).then(|| plan.take_entry()) {
                        None => offer(child, start, 0),
                        Some(Plan::HOLE) => offer(child, position + offset, in_hole),
                        Some(place) => {
                            let tail: Self = Self::of(node.owner_at(place));
                            offer(child, start, tail.weight());
                            offer(tail, start + hole(child), 0);
                            offset += tail.weight();
                        }
                    }
                    offset += child.weight();
                }
            }
        }
        best.1
    }
}

impl<M: Storage> Owner<M> {
    /// Unshares the nodes down to the chunk that holds `index`, but not the chunk. Adds `change` to their weights,
    /// wrapping.
    pub(crate) fn open(&mut self, mut index: usize, change: usize) -> Fallible<Opened<'_, M>> {
        let mut owner: &mut Self = self;
        while !owner.header().has_role(Role::Chunk) {
            if !owner.is_unique() {
                if owner.header().is_bundle() { owner.unshare_bundle().map(drop) } else { owner.unshare() }?;
            }
            let (node, outer_index): (RawNode<M>, usize) = (owner.raw(), index);
            let Some(place) = NodeRef::of(owner).locate(&mut index) else { return Ok(None) };
            if change != 0 && owner.header().is_bundle() {
                owner.unshare_bundle()?.displace(place - BundleNode::<Bundle<M>, M>::FIRST_PLACE + 1, change);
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
        Ok(owner.as_chunk_mut().map(|chunk| (chunk, index)))
    }
}

impl<M: Storage> Clone for NodeRef<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage> Copy for NodeRef<'_, M> {}
