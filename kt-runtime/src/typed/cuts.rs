//! The operations that cut. All but two need no `T: Clone`: a chunk knows how to clone its own elements.

use core::mem;
use core::ops::Range;

use super::value::Typed;
use crate::memory::Fallible;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine};
use crate::untyped::chunk_limit;

impl<T, S: Spine<M>, M: Policy> Typed<T, S, M> {
    const LIMIT: usize = chunk_limit::<T, M>();

    #[inline]
    pub fn halves(&self, at: usize) -> Fallible<(Self, Self)> {
        self.handle.halves(at, Self::LIMIT).map(|(front, back)| (self.version(front), self.version(back)))
    }

    #[inline]
    pub fn part(&self, range: Range<usize>) -> Fallible<Self> {
        if !self.handle.is_short() {
            return self.handle.long_part(range, Self::LIMIT).map(|part| self.version(part));
        }
        let hidden: [usize; 2] = [range.start, self.handle.len() - range.end];
        if !mem::needs_drop::<T>() && !range.is_empty() && self.handle.can_hide(hidden) {
            let mut part: Self = self.clone();
            part.handle.hide(hidden);
            return Ok(part);
        }
        self.handle.short_part(range).map(|part| self.version(part))
    }

    #[cfg(feature = "test-hooks")]
    pub fn unbalanced_part(&self, range: Range<usize>) -> Fallible<Self> {
        self.handle.unbalanced_part(range, Self::LIMIT).map(|part| self.version(part))
    }

    /// Takes off the `count` elements at `side`. Returns them if they are `wanted`, and else drops them.
    #[inline]
    pub fn split_off(&mut self, side: Side, count: usize, wanted: bool) -> Fallible<Self> {
        if !wanted && self.discard_in_end(side, count) {
            return Ok(Self::EMPTY);
        }
        self.handle.split_off(side, count, wanted, Self::LIMIT).map(|removed| self.version(removed))
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn rotate(&mut self, count: usize) -> Fallible<()> {
        let rest: usize = self.handle.len() - count;
        let is_done: bool =
            if count < rest { self.move_across(Side::Front, count) } else { self.move_across(Side::Back, rest) };
        if is_done { Ok(()) } else { self.handle.rotate(count, Self::CHUNKING) }
    }

    /// Puts `new` in the place of `range`. Returns what stood there if that is `wanted`, and else drops it.
    #[inline]
    pub fn splice(&mut self, range: Range<usize>, new: Self, wanted: bool) -> Fallible<Self> {
        self.handle.splice(range, new.handle, wanted, Self::CHUNKING).map(Self::of)
    }
}
