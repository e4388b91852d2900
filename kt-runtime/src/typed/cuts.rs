//! The operations that cut. Each already costs O(depth), so each pays for the balance of its results.

use core::ops::Range;

use super::Typed;
use crate::memory::Fallible;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine};
use crate::untyped::{Untyped, chunk_limit};

impl<T, S: Spine<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    fn rebalance(&mut self) {
        if !self.untyped.middle.is_empty() {
            self.untyped.middle.rebalance(const { chunk_limit::<T, M>() });
        }
    }

    #[inline]
    fn balanced(untyped: Untyped<S, M>) -> Self {
        let mut value: Self = Self::of(untyped);
        value.rebalance();
        value
    }

    #[inline]
    pub fn halves(&self, at: usize) -> Fallible<(Self, Self)> {
        self.untyped.halves(at).map(|(front, back)| (Self::balanced(front), Self::balanced(back)))
    }

    #[inline]
    pub fn part(&self, range: Range<usize>) -> Fallible<Self> {
        self.untyped.part(range).map(Self::balanced)
    }

    pub fn unbalanced_part(&self, range: Range<usize>) -> Fallible<Self> {
        self.untyped.part(range).map(Self::of)
    }

    #[inline]
    pub fn split_off(&mut self, side: Side, at: usize) -> Fallible<Self> {
        self.untyped.split_off(side, at, true).map(Self::balanced).inspect(|_| self.rebalance())
    }

    #[inline]
    pub fn shorten(&mut self, side: Side, count: usize) -> Fallible<()> {
        self.untyped.shorten(side, count).inspect(|()| self.rebalance())
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn rotate(&mut self, count: usize) -> Fallible<()> {
        self.untyped.rotate(count, Self::CHUNKING).inspect(|()| self.rebalance())
    }

    #[inline]
    pub fn splice(&mut self, range: Range<usize>, new: Self, wanted: bool) -> Fallible<Self> {
        let removed: Fallible<Untyped<S, M>> = self.untyped.splice(range, new.untyped, wanted, Self::CHUNKING);
        removed.map(Self::balanced).inspect(|_| self.rebalance())
    }
}
