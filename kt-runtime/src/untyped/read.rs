//! Reading a value of either form.

use core::ops::Range;

use crate::chunks::Run;
use crate::handle::{Form, Handle, Long};
use crate::memory::Storage;
use crate::nodes::Owner;
#[cfg(feature = "alloc")]
use crate::nodes::Span;
use crate::side::Side;

/// A value's elements. Those of a short one are all in the front end.
pub struct Contents<'a, M: Storage> {
    pub ends: [Run<'a, M>; 2],
    pub spine: Option<&'a Owner<M>>,
}

/// Where a position lies: in the end at a side, or else in the spine.
pub type Place = (Option<Side>, usize);

impl<M: Storage> Contents<'_, M> {
    #[inline]
    pub fn in_spine(&self) -> usize {
        self.spine.map_or(0, Owner::weight)
    }

    /// The parts of `range` that lie in the front end, the spine and the back end.
    #[inline]
    pub fn divide(&self, range: Range<usize>) -> [Range<usize>; 3] {
        let part = |start: usize, len: usize| {
            range.start.saturating_sub(start).min(len)..range.end.saturating_sub(start).min(len)
        };
        let (front, spine): (usize, usize) = (self.ends[Side::Front].len(), self.in_spine());
        [part(0, front), part(front, spine), part(front + spine, self.ends[Side::Back].len())]
    }
}

impl<S, M: Storage> Long<S, M> {
    #[inline]
    pub fn place(&self, position: usize) -> Place {
        let Some(index) = position.checked_sub(self.ends[Side::Front].len()) else {
            return (Some(Side::Front), position);
        };
        match index.checked_sub(self.spine.weight()) {
            Some(index) => (Some(Side::Back), index),
            None => (None, index),
        }
    }
}

impl<S, M: Storage> Handle<S, M> {
    #[inline]
    pub fn contents(&self) -> Contents<'_, M> {
        match self.form() {
            Form::Short(run) => Contents { ends: [run, Run::EMPTY], spine: None },
            Form::Long(long, hidden) => Contents {
                ends: [long.end(Side::Front, hidden), long.end(Side::Back, hidden)],
                spine: long.spine.top(),
            },
        }
    }

    /// The front end, the spine and the back end. Any may be empty.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn spans(&self) -> [Span<'_, M>; 3] {
        let Contents { ends: [front, back], spine } = self.contents();
        [Span::Run(front), spine.map_or(Span::Run(Run::EMPTY), Span::of), Span::Run(back)]
    }

    /// The elements of a short value, or those of the end at `side`.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn end(&self, side: Side) -> Run<'_, M> {
        match self.form() {
            Form::Short(run) => run,
            Form::Long(long, hidden) => long.end(side, hidden),
        }
    }

    /// The run that holds `position`, and where in it that is. In a short value, that may be past the run's end.
    #[inline]
    pub fn find(&self, position: usize) -> Option<(Run<'_, M>, usize)> {
        let (long, hidden): (&Long<S, M>, [usize; 2]) = match self.form() {
            Form::Short(run) => return Some((run, position)),
            Form::Long(long, [front, back]) if position >= long.len - front - back => return None,
            Form::Long(long, hidden) => (long, hidden),
        };
        match long.place(hidden[Side::Front] + position) {
            (Some(Side::Front), _) => Some((long.end(Side::Front, hidden), position)),
            (Some(Side::Back), index) => Some((long.end(Side::Back, hidden), index)),
            (None, index) => long.spine.top()?.find(index),
        }
    }

    /// Whether both show the very same elements in the very same parts.
    pub fn ptr_eq(&self, other: &Self) -> bool {
        let (ours, theirs): (Contents<'_, M>, Contents<'_, M>) = (self.contents(), other.contents());
        ours.ends == theirs.ends && ours.spine.map(Owner::address) == theirs.spine.map(Owner::address)
    }

    /// Whether no chunk is held by another version, or twice by this one. O(depth) for each chunk.
    ///
    /// Trusted: after a yes, elements are moved out of the chunks.
    #[inline(never)]
    pub fn shares_nothing(&mut self) -> bool {
        if self.is_short() {
            return self.len() == 0 || self.edit_view(|view| view.reclaim().is_some());
        }
        let Some(long) = self.unshared_long() else { return false };
        let mut index: usize = 0;
        while let Some(top) = long.spine.top().filter(|top| index < top.weight()) {
            match top.find_unshared(index) {
                Some(chunk) if chunk.is_held_by(1) => index += chunk.len(),
                _ => return false,
            }
        }
        long.ends.iter_mut().all(|end| end.is_empty() || end.reclaim().is_some())
    }
}
