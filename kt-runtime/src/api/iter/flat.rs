//! Iteration over a run at each end and a source of runs between them, shared by `Iter` and `IterMut`.

use core::{mem, slice};

use crate::error::or_panic;
use crate::raw::{DirectLender, Lender, Opener, Orientation, Policy, Runs, Side, Trail};

/// The chunks of a spine.
pub trait Between {
    type Run: DoubleEndedIterator + ExactSizeIterator + Default;

    fn len(&self) -> usize;
    fn skip(&mut self, side: Side, count: usize);
    fn next(&mut self, side: Side) -> Option<Self::Run>;
}

impl<'a, T, M: Policy, R: Trail> Between for Runs<'a, T, M, R> {
    type Run = slice::Iter<'a, T>;

    #[inline]
    fn len(&self) -> usize {
        self.len()
    }

    fn skip(&mut self, side: Side, count: usize) {
        self.skip(side, count);
    }

    #[inline]
    fn next(&mut self, side: Side) -> Option<Self::Run> {
        self.next(side).map(<[T]>::iter)
    }
}

impl<'a, T, O: Opener<T>> Between for Lender<'a, T, O> {
    type Run = slice::IterMut<'a, T>;

    fn len(&self) -> usize {
        self.len()
    }

    fn skip(&mut self, side: Side, count: usize) {
        self.skip(side, count);
    }

    fn next(&mut self, side: Side) -> Option<Self::Run> {
        or_panic(self.next(side)).map(<[T]>::iter_mut)
    }
}

/// Chunks that can be passed over without being lent.
pub trait SkipsChunks: Between {
    /// Returns whether there was one.
    fn skip_chunk(&mut self, side: Side) -> bool;
}

impl<T, M: Policy, R: Trail> SkipsChunks for Runs<'_, T, M, R> {
    fn skip_chunk(&mut self, side: Side) -> bool {
        self.next(side).is_some()
    }
}

impl<T: Clone, S, M: Policy> SkipsChunks for DirectLender<'_, T, S, M> {
    fn skip_chunk(&mut self, side: Side) -> bool {
        self.skip_chunk(side)
    }
}

/// `Run` is a parameter, not a projection, so that `Iter` is covariant.
#[derive(Clone)]
pub struct Flat<Run, B, O> {
    pub ends: [Run; 2],
    pub between: B,
    pub orientation: O,
}

impl<Run, B, O: Orientation> Flat<Run, B, O>
where
    Run: DoubleEndedIterator + ExactSizeIterator + Default,
    B: Between<Run = Run>,
{
    #[inline]
    pub fn len(&self) -> usize {
        self.ends[0].len() + self.between.len() + self.ends[1].len()
    }

    #[inline]
    pub fn next(&mut self, side: Side) -> Option<Run::Item> {
        let side = self.orientation.stored(side);
        if let Some(element) = side.next(&mut self.ends[side]) {
            return Some(element);
        }
        // Test for the last element here, inline, so that iterating over a short value need not call `refill` to stop.
        if self.between.len() == 0 && self.ends[side.opposite()].len() == 0 {
            return None;
        }
        self.refill(side);
        side.next(&mut self.ends[side])
    }

    #[inline(never)]
    fn refill(&mut self, side: Side) {
        self.ends[side] = self.inner_run(side);
    }

    pub fn nth(&mut self, side: Side, mut skipped: usize) -> Option<Run::Item> {
        let side = self.orientation.stored(side);
        if skipped >= self.ends[side].len() {
            skipped -= mem::take(&mut self.ends[side]).len();
            let in_between = skipped.min(self.between.len());
            self.between.skip(side, in_between);
            skipped -= in_between;
            self.ends[side] = self.inner_run(side);
        }
        side.nth(&mut self.ends[side], skipped)
    }

    #[inline]
    pub fn fold<X>(mut self, side: Side, mut folded: X, mut step: impl FnMut(X, Run::Item) -> X) -> X {
        let side = self.orientation.stored(side);
        while let Some(run) = self.next_run(side) {
            folded = if side == Side::Front { run.fold(folded, &mut step) } else { run.rfold(folded, &mut step) };
        }
        folded
    }

    /// All that is left of the run at the stored `side`.
    #[inline]
    pub fn next_run(&mut self, side: Side) -> Option<Run> {
        let run = mem::take(&mut self.ends[side]);
        Some(if run.len() > 0 { run } else { self.inner_run(side) }).filter(|run| run.len() > 0)
    }

    /// Passes over what [`next_run`](Self::next_run) would give. Returns whether there was one.
    pub fn skip_run(&mut self, side: Side) -> bool
    where
        B: SkipsChunks,
    {
        mem::take(&mut self.ends[side]).len() > 0
            || self.between.skip_chunk(side)
            || mem::take(&mut self.ends[side.opposite()]).len() > 0
    }

    /// The run after the one at `side`. It is empty only if no element is left.
    #[inline]
    fn inner_run(&mut self, side: Side) -> Run {
        let next = if self.between.len() > 0 { self.between.next(side) } else { None };
        next.unwrap_or_else(|| mem::take(&mut self.ends[side.opposite()]))
    }
}

/// Reading from the front, a stretch at a time.
impl<'a, T, B: Between<Run = slice::Iter<'a, T>>, O: Orientation> Flat<slice::Iter<'a, T>, B, O> {
    /// How many of the next elements lie together in memory, in their order. Zero only if none is left.
    #[inline]
    pub fn ready(&mut self) -> usize {
        let side: Side = self.orientation.stored(Side::Front);
        if self.ends[side].len() == 0 {
            self.ends[side] = self.inner_run(side);
        }
        if self.orientation.is_flipped() { self.ends[side].len().min(1) } else { self.ends[side].len() }
    }

    /// The next `len` elements, which must be [`ready`](Self::ready).
    #[inline]
    pub fn take_ready(&mut self, len: usize) -> &'a [T] {
        let side: Side = self.orientation.stored(Side::Front);
        let run: &'a [T] = self.ends[side].as_slice();
        self.ends[side] = run[side.opposite().outermost(run.len() - len, run.len())].iter();
        &run[side.outermost(len, run.len())]
    }
}
