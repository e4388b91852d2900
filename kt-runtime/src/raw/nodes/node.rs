//! How a node other than a bundle lies in memory: a header with a plan, and then up to fifteen words.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::plan::Plan;
use crate::raw::memory::{Allocation, Fallible, Header, Purpose, Role, Storage, Tag};

/// Whether a pair starts with the weight of its first half, so that a lookup need not touch the half that it skips.
/// Small targets have no cache to miss, and the word would push a pair into the next size of a pool.
pub const PAIR_BORDERS: usize = (size_of::<usize>() > 4) as usize;

/// A pointer to a chunk or a node, which says nothing of who owns it or whether it is live.
#[repr(transparent)]
pub struct RawNode<M: Storage>(pub(in crate::raw) NonNull<Header<M>>);

impl<M: Storage> Header<M> {
    /// Whether the node's first word is its *border*: the weight of what lies before its hole or its second half.
    #[inline]
    pub(super) fn has_border(&self) -> bool {
        self.has_role(Role::Segment) || self.is_pair_with_border()
    }

    #[inline]
    pub(super) fn is_pair_with_border(&self) -> bool {
        PAIR_BORDERS == 1 && self.has_role(Role::Pair)
    }
}

#[inline]
fn layout<M: Storage>(tag: Tag) -> Layout {
    const { assert!(align_of::<Header<M>>() <= size_of::<usize>()) };
    let size: usize = size_of::<Header<M>>() + tag.words() * size_of::<usize>();
    Layout::from_size_align(size, size_of::<usize>()).unwrap_or(Layout::new::<Header<M>>())
}

impl<M: Storage> RawNode<M> {
    /// A node with only its header written, which lists no children.
    #[inline]
    pub(in crate::raw) fn allocate(tag: Tag) -> Fallible<Self> {
        let header: Header<M> = Header::new(tag, Plan::EMPTY.stored());
        debug_assert!(!header.has_role(Role::Chunk) && !header.has_role(Role::Bundle));
        Allocation::<M>::starting_with(layout::<M>(tag), Purpose::Node, || header).map(Self)
    }

    /// The word at `place`.
    #[inline]
    pub(in crate::raw) fn word<X>(self, place: usize) -> *mut X {
        self.0.as_ptr().wrapping_add(1).cast::<usize>().wrapping_add(place).wrapping_sub(1).cast()
    }

    /// # Safety
    /// It is live for `'a`, and only its count changes meanwhile.
    #[inline]
    pub(in crate::raw) unsafe fn header<'a>(self) -> &'a Header<M> {
        // SAFETY: the caller vouches for it.
        unsafe { self.0.as_ref() }
    }

    /// Brings the header, and the border if there is one, up to date. `deepest` is the greatest nesting of a child.
    ///
    /// # Safety
    /// It came from `allocate`, and only the caller reaches it. `plan` lists the words that are owners, once each.
    #[inline]
    pub(in crate::raw) unsafe fn describe(self, plan: Plan, weight: usize, deepest: u8, border: Option<usize>) {
        // SAFETY: the caller vouches for it. A border is a plain number.
        unsafe {
            let header: &mut Header<M> = &mut *self.0.as_ptr();
            let (tag, nesting): (Tag, u8) = (header.tag, deepest.saturating_add(header.tag.added_nesting()));
            plan.for_each_place(|place| debug_assert!(place <= tag.words()));
            (header.weight, header.nesting, header.details) = (weight, nesting, plan.stored());
            if let Some(border) = border.filter(|_| self.header().has_border()) {
                self.word::<usize>(1).write(border);
            }
        }
    }

    /// Frees the node, but not its children.
    ///
    /// # Safety
    /// It came from `allocate`, and nobody uses it again.
    #[inline]
    pub(super) unsafe fn free(self) {
        // SAFETY: it was allocated with the layout of its tag.
        drop(unsafe { Allocation::<M>::adopt(self.0, layout::<M>(self.header().tag), Purpose::Node) });
    }
}

impl<M: Storage> Clone for RawNode<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage> Copy for RawNode<M> {}
