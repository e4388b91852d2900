//! One query. Positions are the user's. Nothing here recurses on the depth.

use alloc::vec::Vec;
use core::ops::Range;
use core::slice;

use super::memo::{Key, Memo};
use super::summary::Summary;
use crate::raw::{Children, Of, Policy, Side, Span, Typed};

type SpanOf<'a, T, M> = Span<'a, M, Of<T>>;
type ChildrenOf<'a, T, M> = Children<'a, M, Of<T>>;

pub struct Query<'a, T, S, M: Policy, X> {
    value: &'a Typed<T, S, M>,
    memo: &'a mut Memo<T, M, X>,
    /// The stored side at which the user's positions start.
    side: Side,
}

/// So deep a search goes into spans that it knows nothing of, before it works out their summaries.
const UNKNOWN_LEVELS: u8 = 8;

/// The test fails for `so_far`, which is the summary of all before `start`.
struct Search<X, F> {
    so_far: X,
    start: usize,
    test: F,
}

impl<X, F: FnMut(&X) -> bool> Search<X, F> {
    /// Whether the test passes with the next `len` elements. If not, it moves past them.
    #[inline]
    fn passes_with<T>(&mut self, next: &X, len: usize) -> bool
    where
        X: Summary<T>,
    {
        let longer: X = self.so_far.then(next);
        let passes: bool = (self.test)(&longer);
        if !passes {
            (self.so_far, self.start) = (longer, self.start + len);
        }
        passes
    }

    /// Moves past `N` elements of `left` at a time, while the test fails with them.
    #[inline]
    fn stride<T, const N: usize>(&mut self, left: &mut &[T])
    where
        X: Summary<T>,
    {
        while let Some((block, rest)) = left.split_first_chunk::<N>() {
            if self.passes_with(&X::of(block), N) {
                break;
            }
            *left = rest;
        }
    }
}

/// The part of `range` within the `len` positions from `start`, relative to those.
#[inline]
fn clipped(range: &Range<usize>, start: usize, len: usize) -> Range<usize> {
    range.start.saturating_sub(start).min(len)..range.end.saturating_sub(start).min(len)
}

impl<'a, T, S, M: Policy, X: Summary<T>> Query<'a, T, S, M, X> {
    #[inline]
    pub fn new(value: &'a Typed<T, S, M>, memo: &'a mut Memo<T, M, X>, side: Side) -> Self {
        memo.start_query();
        Self { value, memo, side }
    }

    /// The ends and the spine. The ends are never remembered, so that pushes and pops go on writing to them.
    #[inline]
    fn spans(&self) -> [SpanOf<'a, T, M>; 3] {
        let [front, spine, back]: [SpanOf<'a, T, M>; 3] = self.value.spans();
        let (first, last): (SpanOf<'a, T, M>, SpanOf<'a, T, M>) = self.side.facing(front, back);
        [first, spine, last]
    }

    #[inline]
    fn known(&self, span: SpanOf<'a, T, M>) -> Option<&X> {
        self.memo.get(Key::of(span, self.side))
    }

    /// The user's `range` of a run, as it is stored.
    #[inline]
    fn stored<'r>(&self, all: &'r [T], range: Range<usize>) -> &'r [T] {
        if self.side == Side::Front { &all[range] } else { &all[all.len() - range.end..all.len() - range.start] }
    }

    #[inline]
    fn of_run(&self, all: &[T], range: Range<usize>) -> X {
        if range.is_empty() {
            X::default()
        } else if self.side == Side::Front {
            X::of(&all[range])
        } else {
            let reversed = self.stored(all, range).iter().rev();
            reversed.fold(X::default(), |sum, element| sum.then(&X::of(slice::from_ref(element))))
        }
    }

    /// `before`, and then all of a span of the spine.
    #[inline]
    fn after(&mut self, before: &X, span: SpanOf<'a, T, M>) -> X {
        match self.known(span) {
            Some(known) => before.then(known),
            None => before.then(&self.learn(span)),
        }
    }

    /// Remembers the summary of `span`, and of each span below it.
    #[inline(never)]
    fn learn(&mut self, mut span: SpanOf<'a, T, M>) -> X {
        // The spans that wait for a child, each with its summary so far.
        let mut above: Vec<(SpanOf<'a, T, M>, _, X)> = Vec::new();
        let (mut children, mut sum): (ChildrenOf<'a, T, M>, X) = (span.children(self.side), X::default());
        loop {
            if let Some(run) = span.elements() {
                sum = self.of_run(run, 0..run.len());
            } else if let Some(child) = children.next() {
                match self.known(child) {
                    Some(known) => sum = sum.then(known),
                    None => {
                        above.push((span, children, sum));
                        (span, children, sum) = (child, child.children(self.side), X::default());
                    }
                }
                continue;
            }
            self.memo.insert(span, self.side, sum.clone());
            let Some((parent, siblings, before)) = above.pop() else { return sum };
            (span, children, sum) = (parent, siblings, before.then(&sum));
        }
    }

    pub fn of(&mut self, range: Range<usize>) -> X {
        let (mut sum, mut start): (X, usize) = (X::default(), 0);
        for span in self.spans() {
            let part: Range<usize> = clipped(&range, start, span.len());
            start += span.len();
            sum = match span.elements() {
                _ if part.is_empty() => continue,
                Some(end) => sum.then(&self.of_run(end, part)),
                _ if part.len() == span.len() => self.after(&sum, span),
                _ => self.within(sum, span, part),
            };
        }
        sum
    }

    /// `before`, and then a part of `span` that is not all of it. It calls itself once at most, where the part's two edges
    /// go into two children.
    fn within(&mut self, mut before: X, mut span: SpanOf<'a, T, M>, mut range: Range<usize>) -> X {
        let mut after: X = X::default();
        loop {
            if let Some(run) = span.elements() {
                return before.then(&self.of_run(run, range)).then(&after);
            }
            // The child that is only partly in the range, and what follows it.
            let mut edge: Option<(SpanOf<'a, T, M>, Range<usize>)> = None;
            let (mut later, mut start): (X, usize) = (X::default(), 0);
            let mut children: ChildrenOf<'a, T, M> = span.children(self.side);
            if range.start == 0 {
                children.skip_members(|address, len| {
                    let known: Option<&X> =
                        self.memo.get(Key::new(address, self.side)).filter(|_| start + len <= range.end);
                    known.map(|known| (before, start) = (before.then(known), start + len)).is_some()
                });
            }
            for child in children {
                let part: Range<usize> = clipped(&range, start, child.len());
                if part.len() == child.len() {
                    let sum: &mut X = if edge.is_some() { &mut later } else { &mut before };
                    *sum = self.after(sum, child);
                } else if !part.is_empty() {
                    if let Some((first, part)) = edge.replace((child, part)) {
                        before = self.within(before, first, part).then(&core::mem::take(&mut later));
                    }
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

    /// The search starts at `start`, which is at most the length.
    pub fn seek(&mut self, start: usize, test: &mut impl FnMut(&X) -> bool) -> Option<usize> {
        let (mut search, mut passed): (Search<X, _>, usize) = (Search { so_far: X::default(), start, test }, 0);
        self.spans().into_iter().find_map(|span| {
            let part: Range<usize> = clipped(&(start..usize::MAX), passed, span.len());
            passed += span.len();
            match span.elements() {
                _ if part.is_empty() => None,
                Some(end) => self.seek_in_run(self.stored(end, part), &mut search),
                None if part.start == 0 => self.seek_in_children(span, &mut search, UNKNOWN_LEVELS),
                None => self.seek_from_inside(span, part.start, &mut search),
            }
        })
    }

    /// As [`seek_in_children`](Self::seek_in_children), from `index` on. It goes down to that, and back up.
    fn seek_from_inside(
        &mut self,
        mut span: SpanOf<'a, T, M>,
        mut index: usize,
        search: &mut Search<X, impl FnMut(&X) -> bool>,
    ) -> Option<usize> {
        let mut later: Vec<ChildrenOf<'a, T, M>> = Vec::new();
        while !span.is_run() {
            let mut children: ChildrenOf<'a, T, M> = span.children(self.side);
            span = children.find(|child| index.checked_sub(child.len()).map(|past| index = past).is_none())?;
            later.push(children);
        }
        let first: &[T] = self.stored(span.elements()?, index..span.len());
        self.seek_in_run(first, search).or_else(|| {
            later.into_iter().rev().flatten().find_map(|child| match self.known(child) {
                Some(known) if !search.passes_with(known, child.len()) => None,
                Some(_) => self.seek_in_children(child, search, UNKNOWN_LEVELS),
                None => self.seek_in_unknown(child, search, UNKNOWN_LEVELS),
            })
        })
    }

    /// If nothing in `span` passes, its summary is remembered.
    fn seek_in_unknown(
        &mut self,
        span: SpanOf<'a, T, M>,
        search: &mut Search<X, impl FnMut(&X) -> bool>,
        levels: u8,
    ) -> Option<usize> {
        let found: Option<usize> = self.seek_in_children(span, search, levels);
        if found.is_none() && !span.is_half() {
            self.learn(span);
        }
        found
    }

    /// If nothing in `span` passes, the search has moved past it. It calls itself only for a child that it knows nothing
    /// of, down to `levels`. An edit makes such children, and the answer is often in one, whose summary is then not needed.
    fn seek_in_children(
        &mut self,
        mut span: SpanOf<'a, T, M>,
        search: &mut Search<X, impl FnMut(&X) -> bool>,
        levels: u8,
    ) -> Option<usize> {
        'descent: loop {
            if let Some(run) = span.elements() {
                return self.seek_in_run(run, search);
            }
            let mut children: ChildrenOf<'a, T, M> = span.children(self.side);
            loop {
                children.skip_members(|address, len| {
                    self.memo.get(Key::new(address, self.side)).is_some_and(|known| !search.passes_with(known, len))
                });
                let child: SpanOf<'a, T, M> = children.next()?;
                let passes: bool = match self.known(child) {
                    Some(known) => search.passes_with(known, child.len()),
                    None if levels == 0 => search.passes_with(&self.learn(child), child.len()),
                    None => {
                        if let Some(found) = self.seek_in_unknown(child, search, levels - 1) {
                            return Some(found);
                        }
                        false
                    }
                };
                if passes {
                    span = child;
                    continue 'descent;
                }
            }
        }
    }

    /// The strides are constants, so that a user's `of` is unrolled for each.
    fn seek_in_run(&self, mut left: &[T], search: &mut Search<X, impl FnMut(&X) -> bool>) -> Option<usize> {
        if self.side == Side::Back {
            let passes = |element: &T| search.passes_with(&X::of(slice::from_ref(element)), 1);
            return left.iter().rev().any(passes).then_some(search.start);
        }
        search.stride::<T, 256>(&mut left);
        search.stride::<T, 64>(&mut left);
        search.stride::<T, 8>(&mut left);
        search.stride::<T, 1>(&mut left);
        (!left.is_empty()).then_some(search.start)
    }
}
