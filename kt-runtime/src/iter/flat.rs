//! Iteration over a run at each end and a source of runs between them, shared by `Iter` and `IterMut`.

use core::{mem, slice};

use crate::error::granted;
use crate::memory::Lender;
use crate::policy::{Orientation, Policy};
use crate::side::Side;
use crate::traverse::{Part, Walk};

/// The chunks of a spine.
pub trait Runs {
    type Run: DoubleEndedIterator + ExactSizeIterator + Default;

    fn len(&self) -> usize;
    fn skip(&mut self, side: Side, count: usize);
    fn next(&mut self, side: Side) -> Option<Self::Run>;
}

impl<'a, T, M: Policy> Runs for Walk<'a, T, M> {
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

impl<'a, T: Clone, S: Part<Element = T, Memory = M>, M: Policy> Runs for Lender<'a, T, S, M> {
    type Run = slice::IterMut<'a, T>;

    fn len(&self) -> usize {
        self.len()
    }

    fn skip(&mut self, side: Side, count: usize) {
        self.skip(side, count);
    }

    fn next(&mut self, side: Side) -> Option<Self::Run> {
        granted(self.lend(side)).map(<[T]>::iter_mut)
    }
}

/// `Run` is a parameter, not a projection, so that `Iter` is covariant.
#[derive(Clone)]
pub struct Flat<Run, Between, O> {
    pub ends: [Run; 2],
    pub between: Between,
    pub orientation: O,
}

impl<Run, Between, O: Orientation> Flat<Run, Between, O>
where
    Run: DoubleEndedIterator + ExactSizeIterator + Default,
    Between: Runs<Run = Run>,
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
        self.ends[side] = self.inner_run(side);
        side.next(&mut self.ends[side])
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
    pub fn fold<B>(mut self, side: Side, mut folded: B, mut step: impl FnMut(B, Run::Item) -> B) -> B {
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

    /// The run after the one at `side`. It is empty only if no element is left.
    #[inline]
    fn inner_run(&mut self, side: Side) -> Run {
        let next = if self.between.len() > 0 { self.between.next(side) } else { None };
        next.unwrap_or_else(|| mem::take(&mut self.ends[side.opposite()]))
    }
}
