//! Visits the chunks of a spine from either end, in bounded memory.

use core::ops::Range;
use core::ptr::NonNull;

use super::owner::Owner;
use super::span::Span;
use crate::raw::chunks::Run;
use crate::raw::memory::Storage;
use crate::raw::side::Side;

/// A node that a walk remembers, and the position of its first element. It names no lifetime, so that a policy can
/// choose a trail and iterators are still covariant.
#[derive(Clone, Copy)]
pub struct Mark(NonNull<()>, usize);

/// Room for the ancestors that a walk remembers: a power of two.
pub trait Trail: Copy + Unpin + sealed::Sealed + 'static {
    const EMPTY: Self;
    fn at(&mut self, turn: usize) -> &mut Option<Mark>;
}

mod sealed {
    pub trait Sealed {}
}

impl<const N: usize> sealed::Sealed for [Option<Mark>; N] {}

impl<const N: usize> Trail for [Option<Mark>; N] {
    const EMPTY: Self = [None; N];

    #[inline]
    fn at(&mut self, turn: usize) -> &mut Option<Mark> {
        &mut self[turn % N]
    }
}

/// A node, and a position relative to it.
type Within<'a, M> = (&'a Owner<M>, usize);

/// Past the ancestors that it remembers, it seeks again from the top by the weights.
pub struct Walk<'a, M: Storage, R> {
    top: Option<&'a Owner<M>>,
    /// The positions that have not been visited.
    pub left: Range<usize>,
    /// A ring of nodes under `top` and above the last chunk, in which a new one overwrites the highest. A walk that
    /// never enters a spine does not pay to set it up.
    trail: Option<(R, usize)>,
}

impl<'a, M: Storage, R: Trail> Walk<'a, M, R> {
    #[inline]
    pub fn new(top: Option<&'a Owner<M>>, left: Range<usize>) -> Self {
        Self { top, left, trail: None }
    }

    /// What is left of the next chunk at `side`.
    #[inline(never)]
    pub fn next(&mut self, side: Side) -> Option<Run<'a, 'static, M>> {
        let position: usize = side.next(&mut self.left.clone())?;
        let (run, index): (Run<'a, 'static, M>, usize) = self.find(position)?;
        Some(run.slice(side.cut_run(&mut self.left, index, run.len())))
    }

    /// The chunk that holds `position`, and where in it that is.
    #[inline(never)]
    pub fn seek(&mut self, position: usize) -> Option<(Run<'a, 'static, M>, usize)> {
        self.find(position)
    }

    #[inline(always)]
    fn find(&mut self, position: usize) -> Option<(Run<'a, 'static, M>, usize)> {
        let (mut node, mut index): Within<'a, M> = self.climb_to(position)?;
        loop {
            node = node.child(&mut index)?;
            if let Some(run) = node.run() {
                return Some((run, index));
            }
            self.remember(node, position - index);
        }
    }

    /// Looks for a span that both spines have, with each position at the same place in it. Returns that place, and the
    /// length of the span.
    #[inline(never)]
    pub fn meet(walks: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)> {
        let both: [Within<'a, M>; 2] = [walks[0].climb_to(positions[0])?, walks[1].climb_to(positions[1])?];
        let mut both: [(Span<'a, M>, usize); 2] = both.map(|(node, index)| (Span::of(node), index));
        loop {
            let [(ours, index), (theirs, their_index)]: [(Span<'a, M>, usize); 2] = both;
            if (ours.identity(), index) == (theirs.identity(), their_index) {
                return Some((index, ours.len()));
            }
            // A shared span cannot be the longer of two.
            let urgency = |span: Span<'a, M>| (!span.is_run(), span.len());
            let turn: usize = usize::from(urgency(theirs) > urgency(ours));
            let (span, index): &mut (Span<'a, M>, usize) = &mut both[turn];
            *span = span.child(index)?;
            // SAFETY: a walk only reads through its marks.
            if let Some(node) = unsafe { span.node() } {
                walks[turn].remember(node, positions[turn] - *index);
            }
        }
    }

    #[inline]
    fn remember(&mut self, node: &'a Owner<M>, first: usize) {
        if let (true, Some((trail, lowest))) = (node.is_contiguous(), &mut self.trail) {
            *lowest = lowest.wrapping_add(1);
            *trail.at(*lowest) = Some(Mark(NonNull::from(node).cast(), first));
        }
    }

    /// The lowest remembered node that holds `position`.
    #[inline]
    fn climb_to(&mut self, position: usize) -> Option<Within<'a, M>> {
        let (trail, lowest): &mut (R, usize) = self.trail.get_or_insert((R::EMPTY, 0));
        while let Some(Mark(node, first)) = *trail.at(*lowest) {
            // SAFETY: only `remember` makes marks, from owners that are borrowed for `'a`.
            let node: &'a Owner<M> = unsafe { node.cast().as_ref() };
            if position.wrapping_sub(first) < node.weight() {
                return Some((node, position - first));
            }
            *trail.at(*lowest) = None;
            *lowest = lowest.wrapping_sub(1);
        }
        Some((self.top?, position))
    }
}

impl<M: Storage, R: Trail> Clone for Walk<'_, M, R> {
    fn clone(&self) -> Self {
        Self { left: self.left.clone(), ..*self }
    }
}
