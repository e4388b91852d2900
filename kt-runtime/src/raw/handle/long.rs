//! What the root of a long value holds.

use core::ops::Range;

use super::spine_ptr::SpinePtr;
use crate::raw::chunks::{Element, Run, View};
use crate::raw::memory::{Fallible, Storage};
use crate::raw::side::Side;

/// Memory safety depends on no relation between the fields.
#[repr(C)]
pub struct Long<'t, S, M: Storage> {
    /// First, so that it lies where a chunk has its length. It is the sum of the other parts' lengths.
    pub len: usize,
    /// Neither is empty unless the spine is.
    pub ends: [View<'t, M>; 2],
    pub spine: SpinePtr<'t, S, M>,
}

/// A root, as one handle sees it.
pub struct LongView<'a, 't, S, M: Storage> {
    long: &'a Long<'t, S, M>,
    /// How many of the outermost elements at each side the handle hides. If any, they need no drop, and are not all of
    /// that end. They may be spare slots, so nothing reads them, though the root's own views show them.
    hidden: [usize; 2],
}

impl<S, M: Storage> Long<'_, S, M> {
    pub const EMPTY: Self = Self { len: 0, ends: [View::EMPTY, View::EMPTY], spine: SpinePtr::EMPTY };

    /// The end that holds `position`, or none for the spine; and the position within that.
    #[inline]
    pub fn place(&self, position: usize) -> (Option<Side>, usize) {
        let Some(index) = position.checked_sub(self.ends[Side::Front].len()) else {
            return (Some(Side::Front), position);
        };
        match index.checked_sub(self.spine.weight()) {
            Some(index) => (Some(Side::Back), index),
            None => (None, index),
        }
    }

    /// Has the ends hide what a handle hid.
    ///
    /// # Safety
    /// `hidden` is as in a [`LongView`] of these parts.
    #[inline]
    pub(super) unsafe fn hide(&mut self, hidden: [usize; 2]) {
        // SAFETY: the caller vouches for it.
        unsafe {
            self.ends[Side::Front].hide(Side::Front, hidden[Side::Front]);
            self.ends[Side::Back].hide(Side::Back, hidden[Side::Back]);
        }
        self.len = self.len.wrapping_sub(hidden[Side::Front] + hidden[Side::Back]);
    }
}

impl<'a, 't, S, M: Storage> LongView<'a, 't, S, M> {
    /// # Safety
    /// The arguments are as the fields say.
    #[inline]
    pub(super) unsafe fn new(long: &'a Long<'t, S, M>, hidden: [usize; 2]) -> Self {
        Self { long, hidden }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.long.len - self.hidden[Side::Front] - self.hidden[Side::Back]
    }

    #[inline]
    pub fn spine(&self) -> &'a SpinePtr<'t, S, M> {
        &self.long.spine
    }

    /// The visible elements of the end at `side`.
    #[inline]
    pub fn end(&self, side: Side) -> Run<'a, 't, M> {
        self.long.ends[side].run().without(side, self.hidden[side])
    }

    /// The root's ends, unless the handle hides any of their elements.
    #[inline]
    pub fn own_ends(&self) -> Option<&'a [View<'t, M>; 2]> {
        (self.hidden == [0, 0]).then_some(&self.long.ends)
    }

    /// The root's end at `side`, with the outer slots that the handle hides.
    ///
    /// # Safety
    /// Those are not read, and no view that shows them is made from it.
    #[inline]
    pub(in crate::raw) unsafe fn root_end(&self, side: Side) -> &'a View<'t, M> {
        &self.long.ends[side]
    }

    /// As [`View::is_shared`], of the end at `side`.
    #[inline]
    pub fn is_end_shared(&self, side: Side) -> bool {
        self.long.ends[side].is_shared()
    }

    /// Whether the next turn at `side` is not this version's. Only a hint, since another thread may change it.
    #[inline]
    pub fn lacks_turn(&self, element: Element<'t, M>, side: Side) -> bool {
        !self.long.ends[side].has_turn(element, side, self.hidden[side])
    }

    /// As [`View::part`]: the end at `side`, without its outermost visible element. Panics if it has none.
    #[inline(always)]
    pub fn shortened_end(&self, side: Side) -> Fallible<View<'t, M>> {
        let (end, kept): (&View<'t, M>, Option<usize>) = (&self.long.ends[side], self.end(side).len().checked_sub(1));
        let inner: Range<usize> = side.opposite().outermost(kept.expect("an end is empty"), end.len());
        end.part(inner)
    }

    /// Another view of the visible elements of the end at `side`.
    #[inline(always)]
    pub fn share_end(&self, side: Side) -> View<'t, M> {
        let mut end: View<'t, M> = self.long.ends[side].clone();
        // SAFETY: that is the invariant.
        unsafe { end.hide(side, self.hidden[side]) };
        end
    }

    /// The run that holds `position`, and where in it that is.
    #[inline]
    pub(super) fn find(&self, position: usize) -> Option<(Run<'a, 't, M>, usize)> {
        if position >= self.len() {
            return None;
        }
        match self.long.place(self.hidden[Side::Front] + position) {
            (Some(Side::Front), _) => Some((self.end(Side::Front), position)),
            (Some(Side::Back), index) => Some((self.end(Side::Back), index)),
            (None, index) => self.long.spine.find(index),
        }
    }

    /// The visible parts, shared.
    #[inline(always)]
    pub(super) fn share(&self) -> Long<'t, S, M> {
        let ends: [View<'t, M>; 2] = [self.share_end(Side::Front), self.share_end(Side::Back)];
        Long { len: self.len(), ends, spine: self.long.spine.clone() }
    }
}
