//! The operations that cut and join. Each changes nothing if it fails or a clone panics.
//!
//! Those that take `&mut self` move the elements of unshared chunks, and the others leave their operands alone.

use core::mem;
use core::ops::Range;

use super::draft::Draft;
use super::{Chunking, Untyped};
use crate::memory::{Fallible, Transfer};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine};

impl<S: Spine<M>, M: Policy> Untyped<S, M> {
    /// Nothing can fail from here on. Elements are dropped only when `self` is whole again.
    #[inline]
    fn commit(&mut self, new: Self, transfer: &mut Transfer<M>) {
        transfer.commit();
        drop(mem::replace(self, new));
    }

    /// An end must not go on hiding elements that were moved out of it.
    fn forget_moved(&mut self) {
        self.ends.iter_mut().for_each(|end| _ = end.reclaim());
    }

    pub fn halves(&self, at: usize) -> Fallible<(Self, Self)> {
        let transfer: &mut Transfer<M> = &mut Transfer::new();
        let (front, back): (Draft<'_, S, M>, Draft<'_, S, M>) = Draft::sharing(self).split(at)?;
        Ok((front.settle(transfer)?, back.settle(transfer)?))
    }

    pub fn part(&self, range: Range<usize>) -> Fallible<Self> {
        Draft::sharing(self).split(range.end)?.0.split(range.start)?.1.settle(&mut Transfer::new())
    }

    /// Cuts at `at`, and returns what lies at `side` of the cut.
    pub fn split_off(&mut self, side: Side, at: usize) -> Fallible<Self> {
        let mut transfer: Transfer<M> = Transfer::new();
        let (front, back): (Draft<'_, S, M>, Draft<'_, S, M>) = Draft::moving(self).split(at)?;
        let (mut removed, kept): (Self, Self) = side.facing(front.settle(&mut transfer)?, back.settle(&mut transfer)?);
        self.commit(kept, &mut transfer);
        drop(transfer);
        self.forget_moved();
        removed.forget_moved();
        Ok(removed)
    }

    /// Drops `count` elements at `side`.
    pub fn shorten(&mut self, side: Side, count: usize) -> Fallible<()> {
        if count < self.ends[side].len()
            && let Some(mut end) = self.ends[side].reclaim()
        {
            self.len -= count;
            end.discard(side, count);
            return Ok(());
        }
        let at: usize = if side == Side::Front { count } else { self.len - count };
        let mut transfer: Transfer<M> = Transfer::new();
        let (front, back): (Draft<'_, S, M>, Draft<'_, S, M>) = Draft::moving(self).split(at)?;
        let (removed, kept): (Draft<'_, S, M>, Draft<'_, S, M>) = side.facing(front, back);
        removed.discard(&mut transfer)?;
        let kept: Self = kept.settle(&mut transfer)?;
        self.commit(kept, &mut transfer);
        self.forget_moved();
        Ok(())
    }
}

impl<S: Catenable<M>, M: Policy> Untyped<S, M> {
    pub fn concat(&self, other: &Self, chunking: &'static Chunking) -> Fallible<Self> {
        let transfer: &mut Transfer<M> = &mut Transfer::new();
        Draft::sharing(self).join(Draft::sharing(other), chunking, transfer)?.settle(transfer)
    }

    pub fn append(&mut self, mut other: Self, chunking: &'static Chunking) -> Fallible<()> {
        self.append_draft(Draft::moving(&mut other), chunking)
    }

    pub fn append_shared(&mut self, other: &Self, chunking: &'static Chunking) -> Fallible<()> {
        self.append_draft(Draft::sharing(other), chunking)
    }

    fn append_draft(&mut self, other: Draft<'_, S, M>, chunking: &'static Chunking) -> Fallible<()> {
        let transfer: &mut Transfer<M> = &mut Transfer::new();
        let both: Self = Draft::moving(self).join(other, chunking, transfer)?.settle(transfer)?;
        self.commit(both, transfer);
        Ok(())
    }

    /// Moves the first `count` elements to the back.
    pub fn rotate(&mut self, count: usize, chunking: &'static Chunking) -> Fallible<()> {
        let transfer: &mut Transfer<M> = &mut Transfer::new();
        let (front, back): (Draft<'_, S, M>, Draft<'_, S, M>) = Draft::moving(self).split(count)?;
        let rotated: Self = back.join(front, chunking, transfer)?.settle(transfer)?;
        self.commit(rotated, transfer);
        self.forget_moved();
        Ok(())
    }

    /// Puts `new` in the place of `range`. Returns what stood there if that is `wanted`, and else drops it.
    pub fn splice(
        &mut self,
        range: Range<usize>,
        mut new: Self,
        wanted: bool,
        chunking: &'static Chunking,
    ) -> Fallible<Self> {
        let mut transfer: Transfer<M> = Transfer::new();
        let (before, rest): (Draft<'_, S, M>, Draft<'_, S, M>) = Draft::moving(self).split(range.start)?;
        let (old, after): (Draft<'_, S, M>, Draft<'_, S, M>) = rest.split(range.len())?;
        let mut old: Self =
            if wanted { old.settle(&mut transfer)? } else { old.discard(&mut transfer).map(|()| Self::EMPTY)? };
        let before: Draft<'_, S, M> = before.join(Draft::moving(&mut new), chunking, &mut transfer)?;
        let spliced: Self = before.join(after, chunking, &mut transfer)?.settle(&mut transfer)?;
        self.commit(spliced, &mut transfer);
        // Rust leaks a function's result if one of its locals then panics in `drop`.
        drop((new, transfer));
        self.forget_moved();
        old.forget_moved();
        Ok(old)
    }
}
