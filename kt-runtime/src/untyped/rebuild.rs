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

/// The quicker ways to join are not worth their flash.
const HAS_SHORT_CUTS: bool = !cfg!(target_os = "none");

impl<S: Spine<M>, M: Policy> Untyped<S, M> {
    /// Nothing can fail from here on. Elements are dropped only when `self` is whole again.
    #[inline]
    fn commit(&mut self, new: Self, transfer: &mut Transfer<M>) {
        transfer.commit();
        drop(mem::replace(self, new));
    }

    /// [`commit`](Self::commit) after a cut. It drops the `spent` operand, and hands back what was `removed`.
    fn commit_cut(&mut self, new: Self, mut removed: Self, spent: Self, mut transfer: Transfer<M>) -> Self {
        self.commit(new, &mut transfer);
        // Rust leaks a function's result if one of its arguments then panics in `drop`.
        drop((spent, transfer));
        // An end must not go on hiding elements that were moved out of it.
        self.ends.iter_mut().chain(&mut removed.ends).for_each(|end| _ = end.reclaim());
        removed
    }

    pub fn halves(&self, at: usize) -> Fallible<(Self, Self)> {
        let (mut front, transfer): (Draft<'_, S, M>, &mut Transfer<M>) = (Draft::sharing(self), &mut Transfer::new());
        let back: Self = front.split_off(at)?.settle(transfer)?;
        Ok((front.settle(transfer)?, back))
    }

    pub fn part(&self, range: Range<usize>) -> Fallible<Self> {
        let mut front: Draft<'_, S, M> = Draft::sharing(self);
        front.split_off(range.end)?;
        front.split_off(range.start)?.settle(&mut Transfer::new())
    }

    /// Cuts at `at`, and takes off what lies at `side` of the cut. Returns that if it is `wanted`, and else drops it.
    pub fn split_off(&mut self, side: Side, at: usize, wanted: bool) -> Fallible<Self> {
        let mut transfer: Transfer<M> = Transfer::new();
        let (removed, kept): (Self, Self) = {
            let front: &mut Draft<'_, S, M> = &mut Draft::moving(self);
            let back: &mut Draft<'_, S, M> = &mut front.split_off(at)?;
            let (removed, kept) = side.facing(front, back);
            (Self::take_out(removed, wanted, &mut transfer)?, kept.settle(&mut transfer)?)
        };
        Ok(self.commit_cut(kept, removed, Self::EMPTY, transfer))
    }

    fn take_out(removed: &mut Draft<'_, S, M>, wanted: bool, transfer: &mut Transfer<M>) -> Fallible<Self> {
        if wanted { removed.settle(transfer) } else { removed.discard(transfer).map(|()| Self::EMPTY) }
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
        self.split_off(side, if side == Side::Front { count } else { self.len - count }, false).map(drop)
    }
}

impl<S: Catenable<M>, M: Policy> Untyped<S, M> {
    pub fn concat(&self, other: &Self, chunking: &'static Chunking) -> Fallible<Self> {
        for (long, side, short) in [(self, Side::Back, other), (other, Side::Front, self)] {
            if HAS_SHORT_CUTS && let Some(both) = long.with_short(side, short, chunking)? {
                return Ok(both);
            }
        }
        let (mut both, transfer): (Draft<'_, S, M>, &mut Transfer<M>) = (Draft::sharing(self), &mut Transfer::new());
        both.join(&mut Draft::sharing(other), chunking, transfer)?;
        both.finish()
    }

    pub fn append(&mut self, mut other: Self, chunking: &'static Chunking) -> Fallible<()> {
        if HAS_SHORT_CUTS && let Some(end) = self.short_beside(&other, chunking) {
            return self.lead(end, other, chunking);
        }
        self.append_draft(&mut Draft::moving(&mut other), chunking)
    }

    pub fn append_shared(&mut self, other: &Self, chunking: &'static Chunking) -> Fallible<()> {
        if HAS_SHORT_CUTS && let Some(end) = self.short_beside(other, chunking) {
            return self.lead(end, other.share(), chunking);
        }
        self.append_draft(&mut Draft::sharing(other), chunking)
    }

    fn append_draft(&mut self, other: &mut Draft<'_, S, M>, chunking: &'static Chunking) -> Fallible<()> {
        let transfer: &mut Transfer<M> = &mut Transfer::new();
        if HAS_SHORT_CUTS && self.append_at_back(other, chunking, transfer)? {
            return Ok(());
        }
        let both: Self = {
            let mut both: Draft<'_, S, M> = Draft::moving(self);
            both.join(other, chunking, transfer)?;
            both.finish()?
        };
        self.commit(both, transfer);
        Ok(())
    }

    /// Moves the first `count` elements to the back.
    pub fn rotate(&mut self, count: usize, chunking: &'static Chunking) -> Fallible<()> {
        let mut transfer: Transfer<M> = Transfer::new();
        let rotated: Self = {
            let mut front: Draft<'_, S, M> = Draft::moving(self);
            let mut back: Draft<'_, S, M> = front.split_off(count)?;
            back.join(&mut front, chunking, &mut transfer)?;
            back.settle(&mut transfer)?
        };
        self.commit_cut(rotated, Self::EMPTY, Self::EMPTY, transfer);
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
        let (removed, spliced): (Self, Self) = {
            let mut before: Draft<'_, S, M> = Draft::moving(self);
            let mut old: Draft<'_, S, M> = before.split_off(range.start)?;
            let (mut after, mut rest): (Draft<'_, S, M>, Draft<'_, S, M>) =
                (old.split_off(range.len())?, Draft::moving(&mut new));
            let removed: Self = Self::take_out(&mut old, wanted, &mut transfer)?;
            rest.join(&mut after, chunking, &mut transfer)?;
            before.join(&mut rest, chunking, &mut transfer)?;
            (removed, before.settle(&mut transfer)?)
        };
        Ok(self.commit_cut(spliced, removed, new, transfer))
    }
}
