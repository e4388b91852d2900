//! One query. Positions are the user's. Nothing here recurses on the depth.

use alloc::vec::Vec;
use core::ops::Range;
use core::slice;

use super::memo::{Key, Memo};
use super::summary::Summary;
use crate::chunks::Run;
use crate::nodes::{Children, Span};
use crate::policy::Policy;
use crate::side::Side;
use crate::typed::Typed;

pub struct Query<'a, T, S, M: Policy, X> {
    value: &'a Typed<T, S, M>,
    memo: &'a mut Memo<T, M, X>,
    /// The stored side at which the user's positions start.
    side: Side,
}

/// The part of `range` within the `len` positions from `start`, relative to those.
#[inline]
fn clipped(range: &Range<usize>, start: usize, len: usize) -> Range<usize> {
    range.start.saturating_sub(start).min(len)..range.end.saturating_sub(start).min(len)
}

impl<'a, T, S, M: Policy, X: Summary<T>> Query<'a, T, S, M, X> {
    #[inline]
    pub fn new(value: &'a Typed<T, S, M>, memo: &'a mut Memo<T, M, X>, side: Side) -> Self {
        memo.start_query(value, side);
        Self { value, memo, side }
    }

    /// The ends and the spine. The ends are never remembered, so that pushes and pops go on writing to them.
    #[inline]
    fn spans(&self) -> [Span<'a, M>; 3] {
        let [front, spine, back]: [Span<'a, M>; 3] = self.value.handle().spans();
        let (first, last): (Span<'a, M>, Span<'a, M>) = self.side.facing(front, back);
        [first, spine, last]
    }

    #[inline]
    fn of_run(&self, run: Run<'a, M>, range: Range<usize>) -> X {
        let all: &[T] = self.value.elements_of(run);
        if range.is_empty() {
            X::default()
        } else if self.side == Side::Front {
            X::of(&all[range])
        } else {
            let reversed = all[all.len() - range.end..all.len() - range.start].iter().rev();
            reversed.fold(X::default(), |sum, element| sum.then(&X::of(slice::from_ref(element))))
        }
    }

    /// `before`, and then all of a span of the spine.
    #[inline]
    fn after(&mut self, before: &X, span: Span<'a, M>) -> X {
        match self.memo.get(Key::of(span, self.side)) {
            Some(known) => before.then(known),
            None => before.then(&self.learn(span)),
        }
    }

    /// Remembers the summary of `span`, and of each span below it.
    #[inline(never)]
    fn learn(&mut self, mut span: Span<'a, M>) -> X {
        // The spans that wait for a child, each with its summary so far.
        let mut above: Vec<(Span<'a, M>, Children<'a, M>, X)> = Vec::new();
        let (mut children, mut sum): (Children<'a, M>, X) = (span.children(self.side), X::default());
        loop {
            if let Span::Run(run) = span {
                sum = self.of_run(run, 0..run.len());
            } else if let Some(child) = children.next() {
                match self.memo.get(Key::of(child, self.side)) {
                    Some(known) => sum = sum.then(known),
                    None => {
                        above.push((span, children, sum));
                        (span, children, sum) = (child, child.children(self.side), X::default());
                    }
                }
                continue;
            }
            self.memo.insert(Key::of(span, self.side), sum.clone());
            let Some((parent, siblings, before)) = above.pop() else { return sum };
            (span, children, sum) = (parent, siblings, before.then(&sum));
        }
    }

    pub fn of(&mut self, range: Range<usize>) -> X {
        let (mut sum, mut start): (X, usize) = (X::default(), 0);
        for span in self.spans() {
            let part: Range<usize> = clipped(&range, start, span.len());
            start += span.len();
            sum = match span {
                _ if part.is_empty() => continue,
                Span::Run(end) => sum.then(&self.of_run(end, part)),
                _ if part.len() == span.len() => self.after(&sum, span),
                _ => self.within(sum, span, part),
            };
        }
        sum
    }

    /// `before`, and then a part of `span` that is not all of it. It calls itself once at most, where the part's two edges
    /// go into two children.
    fn within(&mut self, mut before: X, mut span: Span<'a, M>, mut range: Range<usize>) -> X {
        let mut after: X = X::default();
        loop {
            if let Span::Run(run) = span {
                return before.then(&self.of_run(run, range)).then(&after);
            }
            // The child that is only partly in the range, and what follows it.
            let (mut edge, mut later, mut start): (Option<(Span<'a, M>, Range<usize>)>, X, usize) = (None, X::default(), 0);
            for child in span.children(self.side) {
                let part: Range<usize> = clipped(&range, start, child.len());
                if part.len() == child.len() {
                    let sum: &mut X = if edge.is_some() { &mut later } else { &mut before };
                    *sum = self.after(sum, child);
                } else if !part.is_empty()
                    && let Some((first, part)) = edge.replace((child, part))
                {
                    before = self.within(before, first, part).then(&core::mem::take(&mut later));
                }
                start += child.len();
                if start >= range.end {
                    break;
                }
            }
            after = later.then(&after);
            let Some(edge) = edge else { return before.then(&after) };
            (span, range) = edge;
        }
    }

    pub fn seek(&mut self, test: &mut impl FnMut(&X) -> bool) -> Option<usize> {
        let (mut so_far, mut start): (X, usize) = (X::default(), 0);
        for span in self.spans().into_iter().filter(|span| span.len() > 0) {
            let found: Option<Span<'a, M>> = match span {
                Span::Run(end) => {
                    let with_end: X = so_far.then(&self.of_run(end, 0..end.len()));
                    if test(&with_end) {
                        Some(span)
                    } else {
                        (so_far, start) = (with_end, start + end.len());
                        None
                    }
                }
                _ => self.passing_child(span, &mut so_far, &mut start, test),
            };
            if let Some(span) = found {
                return Some(self.seek_within(span, so_far, start, test));
            }
        }
        None
    }

    /// The first child with which the test passes. Those before it are added to `so_far` and to `start`.
    #[inline]
    fn passing_child(
        &mut self,
        span: Span<'a, M>,
        so_far: &mut X,
        start: &mut usize,
        test: &mut impl FnMut(&X) -> bool,
    ) -> Option<Span<'a, M>> {
        for child in span.children(self.side) {
            let with_child: X = self.after(so_far, child);
            if test(&with_child) {
                return Some(child);
            }
            (*so_far, *start) = (with_child, *start + child.len());
        }
        None
    }

    /// The test is known to pass with all of `span`.
    fn seek_within(&mut self, mut span: Span<'a, M>, mut so_far: X, mut start: usize, test: &mut impl FnMut(&X) -> bool) -> usize {
        let run: Run<'a, M> = loop {
            if let Span::Run(run) = span {
                break run;
            }
            // No child passes only if the test, or the summary, breaks its rules.
            let Some(child) = self.passing_child(span, &mut so_far, &mut start, test) else { return start - 1 };
            span = child;
        };
        let mut left: Range<usize> = 0..run.len();
        while left.len() > 1 {
            let middle: usize = left.start + left.len() / 2;
            let with_half: X = so_far.then(&self.of_run(run, left.start..middle));
            if test(&with_half) {
                left.end = middle;
            } else {
                (so_far, left.start) = (with_half, middle);
            }
        }
        start + left.start
    }
}
