//! The operations that cut. Each changes nothing if it fails or a clone panics. `limit` is that of a chunk.
//!
//! Those that take `&mut self` move the elements of unshared chunks, and the others leave their operands alone.

use core::ops::Range;

use super::draft::Draft;
use crate::chunks::Transfer;
use crate::handle::{Form, Handle, Long};
use crate::memory::{Fallible, Source};
use crate::orientation::Orientation;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine};
use crate::untyped::remove_from;
use crate::untyped::{Chunking, short_len};

impl<S: Spine<M>, M: Policy> Handle<S, M> {
    /// Nothing can fail from here on. Elements are dropped only when `self` is whole again.
    ///
    /// Trusted: this is where an operand that gave elements up is dropped.
    #[inline]
    pub(super) fn commit(&mut self, new: Self, transfer: Transfer<M>) {
        transfer.commit();
        self.replace(new);
    }

    #[inline(never)]
    pub fn halves(&self, at: usize, limit: usize) -> Fallible<(Self, Self)> {
        if self.is_short() {
            return Ok((self.short_part(0..at)?, self.short_part(at..self.len())?));
        }
        let (mut front, transfer): (Draft<'_, S, M>, &mut Transfer<M>) = (Draft::sharing(self), &mut Transfer::new());
        let back: Self = front.split_off(at)?.settle(limit, transfer)?;
        Ok((front.settle(limit, transfer)?, back))
    }

    /// A new version that holds `range` of a long value.
    #[inline(never)]
    pub fn long_part(&self, range: Range<usize>, limit: usize) -> Fallible<Self> {
        self.draft_of(range)?.settle(limit, &mut Transfer::new())
    }

    #[cfg(feature = "test-hooks")]
    pub fn unbalanced_part(&self, range: Range<usize>, limit: usize) -> Fallible<Self> {
        Self::of(self.draft_of(range)?.settle_ends(limit, &mut Transfer::new())?)
    }

    #[inline]
    fn draft_of(&self, range: Range<usize>) -> Fallible<Draft<'_, S, M>> {
        let mut front: Draft<'_, S, M> = Draft::sharing(self);
        front.split_off(range.end)?;
        front.split_off(range.start)
    }

    /// Takes off the `count` elements at `side`. Returns them if they are `wanted`, and else drops them.
    #[inline(never)]
    pub fn split_off(&mut self, side: Side, count: usize, wanted: bool, limit: usize) -> Fallible<Self> {
        if let Some(removed) = self.remove_in_one_chunk(side.outermost(count, self.len()), wanted, limit) {
            return removed;
        }
        match self.cut_off(side, count, wanted, limit) {
            Err(_) if M::Source::HAS_RESERVE && !wanted => self.shed(side, count).map(|()| Self::EMPTY),
            removed => removed,
        }
    }

    #[inline]
    fn cut_off(&mut self, side: Side, count: usize, wanted: bool, limit: usize) -> Fallible<Self> {
        let (at, mut transfer): (usize, Transfer<M>) = (side.facing(count, self.len() - count).0, Transfer::new());
        let (removed, kept): (Self, Self) = {
            let front: &mut Draft<'_, S, M> = &mut Draft::moving(self);
            let back: &mut Draft<'_, S, M> = &mut front.split_off(at)?;
            let (removed, kept) = side.facing(front, back);
            (Self::take_out(removed, wanted, limit, &mut transfer)?, kept.settle(limit, &mut transfer)?)
        };
        self.commit(kept, transfer);
        Ok(removed)
    }

    /// Whether `count` elements may simply leave an end. If not, a cut makes the rest short, or lifts what lies deep.
    #[inline]
    pub fn may_lose(&self, count: usize, limit: usize) -> bool {
        let Form::Long(long, _) = self.form() else { return true };
        self.len() - count > short_len(limit) && long.spine.is_balanced(limit)
    }

    /// Takes `range` out with no draft, if the value is short or that lies in an unshared end.
    #[inline]
    fn remove_in_one_chunk(&mut self, range: Range<usize>, wanted: bool, limit: usize) -> Option<Fallible<Self>> {
        if self.is_short() {
            return Some(self.short_remove(range, wanted));
        }
        let from: Side = self.orientation().stored(Side::Front);
        let long: &mut Long<S, M> = self.may_lose(range.len(), limit).then(|| self.unshared_long())??;
        long.widen_end(Side::Front, range.end, limit);
        long.widen_end(Side::Back, long.len - range.start, limit);
        let (Some(side), start) = long.place(range.start) else { return None };
        let (count, held): (usize, usize) = (range.len(), long.ends[side].len());
        let mut end = ((1..held).contains(&count) && count <= held - start).then(|| long.ends[side].reclaim())??;
        let removed = remove_from(&mut end, start..start + count, wanted, from, &mut long.len);
        Some(removed.map(|chunk| chunk.map_or(Self::EMPTY, Self::from)))
    }

    fn take_out(part: &mut Draft<'_, S, M>, wanted: bool, limit: usize, transfer: &mut Transfer<M>) -> Fallible<Self> {
        if wanted {
            return part.settle(limit, transfer);
        }
        part.discard(transfer);
        Ok(Self::EMPTY)
    }
}

impl<S: Catenable<M>, M: Policy> Handle<S, M> {
    /// Moves the first `count` elements to the back.
    #[inline(never)]
    pub fn rotate(&mut self, count: usize, chunking: &'static Chunking) -> Fallible<()> {
        if self.is_short() {
            if let Some((mut chunk, _)) = self.open(0, &chunking.element)? {
                chunk.rotate(0..chunk.len(), count);
            }
            return Ok(());
        }
        let mut transfer: Transfer<M> = Transfer::new();
        let rotated: Self = {
            let mut front: Draft<'_, S, M> = Draft::moving(self);
            let mut back: Draft<'_, S, M> = front.split_off(count)?;
            back.join(&mut front, chunking, &mut transfer)?;
            back.settle(chunking.limit, &mut transfer)?
        };
        self.commit(rotated, transfer);
        Ok(())
    }

    /// Puts `new` in the place of `range`. Returns what stood there if that is `wanted`, and else drops it.
    #[inline(never)]
    pub fn splice(
        &mut self,
        range: Range<usize>,
        mut new: Self,
        wanted: bool,
        chunking: &'static Chunking,
    ) -> Fallible<Self> {
        let limit: usize = chunking.limit;
        if let Some(removed) =
            (new.len() == 0).then(|| self.remove_in_one_chunk(range.clone(), wanted, limit)).flatten()
        {
            return removed;
        }
        let mut transfer: Transfer<M> = Transfer::new();
        let (removed, spliced): (Self, Self) = {
            let mut before: Draft<'_, S, M> = Draft::moving(self);
            let mut old: Draft<'_, S, M> = before.split_off(range.start)?;
            let (mut after, mut rest): (Draft<'_, S, M>, Draft<'_, S, M>) =
                (old.split_off(range.len())?, Draft::moving(&mut new));
            let removed: Self = Self::take_out(&mut old, wanted, limit, &mut transfer)?;
            rest.join(&mut after, chunking, &mut transfer)?;
            before.join(&mut rest, chunking, &mut transfer)?;
            (removed, before.settle(limit, &mut transfer)?)
        };
        self.commit(spliced, transfer);
        // Rust leaks a function's result if one of its arguments then panics in `drop`.
        drop(new);
        Ok(removed)
    }
}
