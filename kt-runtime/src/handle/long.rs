//! What the root of a long value holds.

use crate::chunks::{Run, View};
use crate::memory::Storage;
use crate::nodes::Owner;
use crate::parts::Ptr;
use crate::side::Side;

/// Sides and positions are as stored.
#[repr(C)]
pub struct Long<S, M: Storage> {
    /// First, so that it lies where a chunk has its length. It is the sum of the other parts' lengths.
    pub len: usize,
    /// Neither is empty unless the spine is.
    pub ends: [View<M>; 2],
    pub spine: SpinePtr<S, M>,
}

/// The top node of a spine. An empty spine has none.
#[repr(transparent)]
pub struct SpinePtr<S, M: Storage>(pub Option<Ptr<S, M>>);

impl<S, M: Storage> Long<S, M> {
    pub const EMPTY: Self = Self { len: 0, ends: [View::EMPTY, View::EMPTY], spine: SpinePtr::EMPTY };

    /// The end at `side`, without the outermost elements that a handle hides.
    #[inline]
    pub fn end(&self, side: Side, hidden: [usize; 2]) -> Run<'_, M> {
        self.ends[side].run().without(side, hidden[side])
    }

    /// The parts of a new version, with another `end` at `side` and so another `len`.
    #[inline(always)]
    pub fn with_end(&self, side: Side, end: View<M>, hidden: [usize; 2], len: usize) -> Self {
        let mut far: View<M> = self.ends[side.opposite()].clone();
        far.hide(side.opposite(), hidden[side.opposite()]);
        Self { len, ends: side.facing(end, far).into(), spine: self.spine.clone() }
    }

    /// Has the ends hide what a handle hid.
    #[inline]
    pub(super) fn hide(&mut self, hidden: [usize; 2]) {
        self.ends[Side::Front].hide(Side::Front, hidden[Side::Front]);
        self.ends[Side::Back].hide(Side::Back, hidden[Side::Back]);
        self.len -= hidden[Side::Front] + hidden[Side::Back];
    }
}

impl<S, M: Storage> Clone for Long<S, M> {
    #[inline]
    fn clone(&self) -> Self {
        let [front, back]: &[View<M>; 2] = &self.ends;
        Self { len: self.len, ends: [front.clone(), back.clone()], spine: self.spine.clone() }
    }
}

impl<S, M: Storage> SpinePtr<S, M> {
    pub const EMPTY: Self = Self(None);

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub fn top(&self) -> Option<&Owner<M>> {
        self.0.as_ref().map(Ptr::owner)
    }

    #[inline]
    pub fn weight(&self) -> usize {
        self.top().map_or(0, Owner::weight)
    }

    #[inline]
    pub fn take(&mut self) -> Self {
        Self(self.0.take())
    }
}

impl<S, M: Storage> Clone for SpinePtr<S, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
