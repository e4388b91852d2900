//! Reaching a block by a position. It loops rather than recurses, and reads each node through its plan.

use core::hint;
use core::marker::PhantomData;
use core::ptr::NonNull;

use super::node::{self, Plan};
use super::owner::{Header, Owner, Role};
use super::{Block, Fallible, Ptr, Run, Storage, bundle};

/// Invariant: the allocation is live and unwritten for `'a`.
pub struct NodeRef<'a, M: Storage>(NonNull<Header<M>>, PhantomData<&'a ()>);

impl<'a, M: Storage> NodeRef<'a, M> {
    #[inline]
    pub(super) fn of(owner: &'a Owner<M>) -> Self {
        Self(owner.0, PhantomData)
    }

    #[inline]
    fn header(self) -> &'a Header<M> {
        // SAFETY: the allocation is live and unwritten for `'a`.
        unsafe { self.0.as_ref() }
    }

    #[inline]
    pub(crate) fn weight(self) -> usize {
        self.header().weight
    }

    #[inline]
    pub(crate) fn nesting(self) -> u8 {
        self.header().nesting()
    }

    #[inline]
    pub(crate) fn address(self) -> usize {
        self.0.addr().get()
    }

    /// False for a node of a body, whose elements lie on both sides of a hole.
    #[inline]
    pub(crate) fn is_contiguous(self) -> bool {
        !self.header().has_role(Role::Holed)
    }

    /// The elements, if this is a block.
    #[inline]
    pub(crate) fn as_run(self) -> Option<Run<'a, M>> {
        self.header().has_role(Role::Block).then(|| Run::whole(self.0, self.header()))
    }

    /// The place of the child that holds `index`, which becomes relative to that child. A block has none.
    #[inline(always)]
    fn locate(self, index: &mut usize) -> Option<usize> {
        // SAFETY: the role tells a bundle. Such a pair and a body start with a number, and each place is in the plan.
        unsafe {
            if self.header().is_bundle() {
                return Some(bundle::locate(self.0, index));
            }
            if self.header().is_pair_with_border() {
                let border: usize = *node::word(self.0, 1);
                let is_second: bool = *index >= border;
                *index -= hint::select_unpredictable(is_second, border, 0);
                return Some(2 + usize::from(is_second));
            }
            if self.header().has_role(Role::Block) {
                return None;
            }
            let mut plan: Plan = self.header().plan();
            while plan.0 != 0 {
                let place: usize = plan.next();
                let child: Self = self.child(place);
                if !child.is_contiguous()
                    && let tail @ 1.. = plan.next()
                    && let Some(past) = index.checked_sub(*node::word(child.0, 1))
                {
                    let weight: usize = self.child(tail).weight();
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

    /// # Safety
    /// `place` is in the plan of this node.
    #[inline]
    unsafe fn child(self, place: usize) -> Self {
        // SAFETY: that word is an owner, so the child lasts as long as this node.
        Self::of(unsafe { &*node::word(self.0, place).cast::<Owner<M>>() })
    }

    /// The child that holds `index`, which becomes relative to it. A block has none.
    #[inline(always)]
    pub(crate) fn step(self, index: &mut usize) -> Option<Self> {
        // SAFETY: `locate` gives a place of the plan.
        self.locate(index).map(|place| unsafe { self.child(place) })
    }

    /// The elements of the block that holds `index`, and where it is among them.
    #[inline(never)]
    pub(crate) fn find(mut self, mut index: usize) -> Option<(Run<'a, M>, usize)> {
        while let Some(child) = self.step(&mut index) {
            self = child;
        }
        Some((self.as_run()?, index))
    }

    /// The position of an element in a most deeply nested part.
    pub(crate) fn deepest(self) -> usize {
        // A node, where it starts, and the weight of the tail that lies in its hole.
        let mut best: (Self, usize, usize) = (self, 0, 0);
        while let (node, position, in_hole) = best
            && node.nesting() > 0
            && !node.header().is_bundle()
        {
            let (mut plan, mut offset): (Plan, usize) = (node.header().plan(), 0);
            let mut nesting: Option<u8> = None;
            let mut offer = |child: Self, position: usize, in_hole: usize| {
                if Some(child.nesting()) > nesting {
                    (nesting, best) = (Some(child.nesting()), (child, position, in_hole));
                }
            };
            // SAFETY: a body starts with a number. Each place is in the plan.
            unsafe {
                let hole = |body: Self| if body.is_contiguous() { usize::MAX } else { *node::word(body.0, 1) };
                while plan.0 != 0 {
                    let child: Self = node.child(plan.next());
                    let start: usize = position + offset + if offset < hole(node) { 0 } else { in_hole };
                    match (!child.is_contiguous()).then(|| plan.next()) {
                        None => offer(child, start, 0),
                        Some(0) => offer(child, position + offset, in_hole),
                        Some(place) => {
                            let tail: Self = node.child(place);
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

    /// The block that holds `index`, if no node from here down to it has a second owner.
    pub(crate) fn find_unshared(mut self, mut index: usize) -> Option<&'a Block<M>> {
        while super::Count::is_one(&self.header().count) {
            let place: usize = self.locate(&mut index)?;
            // SAFETY: `locate` gives a place of the plan. A `Block` is a transparent owner of a block.
            unsafe {
                let child: Self = self.child(place);
                if child.header().has_role(Role::Block) {
                    return Some(&*node::word(self.0, place).cast::<Block<M>>());
                }
                self = child;
            }
        }
        None
    }
}

/// A block, and a position in it.
type Opened<'a, M> = Option<(&'a mut Block<M>, usize)>;

/// Unshares the nodes down to the block that holds `index`, and adds `change` to their weights, wrapping.
fn open<M: Storage>(mut owner: &mut Owner<M>, mut index: usize, change: usize) -> Fallible<Opened<'_, M>> {
    while !owner.header().has_role(Role::Block) {
        if !owner.is_unique() {
            match bundle::copy(owner) {
                Some(copy) => *owner = copy?,
                None => node::unshare(owner)?,
            }
        }
        let (node, outer_index): (NonNull<Header<M>>, usize) = (owner.0, index);
        let Some(place) = NodeRef::of(owner).locate(&mut index) else { return Ok(None) };
        // SAFETY: this is the only owner. A divided node starts with a weight. The place is an owner.
        owner = unsafe {
            (*node.as_ptr()).weight = node.as_ref().weight.wrapping_add(change);
            let before: *mut usize = node::word(node, 1);
            if node.as_ref().is_divided() && outer_index < *before {
                *before = (*before).wrapping_add(change);
            }
            if change != 0 && node.as_ref().is_bundle() {
                bundle::resize(node, place, change);
            }
            &mut *node::word(node, place).cast::<Owner<M>>()
        };
    }
    // SAFETY: a `Block` is a transparent owner of a block.
    Ok(Some((unsafe { &mut *core::ptr::from_mut(owner).cast::<Block<M>>() }, index)))
}

impl<N, M: Storage> Ptr<N, M> {
    #[inline]
    pub(crate) fn node_ref(&self) -> NodeRef<'_, M> {
        NodeRef::of(&self.owner)
    }

    /// Unshares the path to the block that holds `index`, but not the block. Its length must stay as it is.
    pub(crate) fn open_block(&mut self, index: usize) -> Fallible<Opened<'_, M>> {
        open(&mut self.owner, index, 0)
    }

    /// Has `edit` change the block that holds `index`, and then brings the weights above it up to date.
    /// `edit` leaves the block not empty, and leaves its length alone if it fails or panics.
    pub(crate) fn edit_block(
        &mut self,
        index: usize,
        edit: &mut dyn FnMut(&mut Block<M>, usize) -> Fallible<()>,
    ) -> Fallible<()> {
        let Some((block, offset)) = self.open_block(index)? else { return Ok(()) };
        let len: usize = block.len();
        edit(block, offset)?;
        let change: usize = block.len().wrapping_sub(len);
        if change != 0 {
            // The path is unshared by now, so this cannot fail.
            open(&mut self.owner, index - offset, change)?;
        }
        Ok(())
    }
}

impl<M: Storage> Clone for NodeRef<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage> Copy for NodeRef<'_, M> {}
