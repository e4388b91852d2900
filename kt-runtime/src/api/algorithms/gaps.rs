//! Removing from the middle of a `Deque`, such that putting it in order again needs neither memory nor clones.
//!
//! The place of a removed element is filled with the last one, a *filler*. Fillers gather in *gaps*, each twice as wide as
//! the next at least, so an element is swapped O(log n) times. At the end they all go to the back, where they came from.
//!
//! That unshares all after the first gap. So a value that shares anything first tries two ways that keep its chunks: removing
//! within a chunk, and else making the value again of its chunks.

use core::mem;

use crate::api::sequence::Sequence;
use crate::edit::chunk_limit;
use crate::raw::{Orientation, Policy, Spine};

pub struct Gaps {
    /// How many fillers there are. Each of its set bits is a gap of that width, and wider gaps come first.
    fillers: usize,
    /// Where the gap of each bit starts. From the first gap on, the value shares nothing.
    starts: [usize; usize::BITS as usize],
    /// How often the value may yet be made again. It is set at the first removal.
    rebuilds: Option<usize>,
}

impl Gaps {
    pub const NONE: Self = Self { fillers: 0, starts: [0; usize::BITS as usize], rebuilds: None };

    /// The width of them all.
    pub fn len(&self) -> usize {
        self.fillers
    }

    /// Removes the element at `index`, which lies after all gaps. If it panics, nothing has changed.
    #[track_caller]
    pub fn remove<T: Clone, S: Spine<M>, M: Policy>(
        &mut self,
        from: &mut Sequence<T, S, M>,
        index: usize,
    ) -> Option<T> {
        if self.fillers == 0 {
            if let Some(removed) = self.remove_sharing(from, index) {
                return Some(removed);
            }
            from.range_mut(index..).for_each(drop);
        }
        let last: T = from.pop_back()?;
        let Some(place) = from.get_mut(index) else { return Some(last) };
        let removed: T = mem::replace(place, last);
        // As in adding one to a binary number, the narrowest gaps merge.
        let bit: u32 = self.fillers.trailing_ones();
        self.starts[bit as usize] = self.gather(from, bit, index);
        self.fillers += 1;
        Some(removed)
    }

    /// Removes the element without making a gap, so that other chunks stay shared. None if the value shared nothing at the
    /// first removal, if the rebuilds are used up, or if memory runs out.
    fn remove_sharing<T: Clone, S: Spine<M>, M: Policy>(
        &mut self,
        from: &mut Sequence<T, S, M>,
        index: usize,
    ) -> Option<T> {
        // A rebuild takes a step for each chunk. So as many rebuilds as a chunk has elements take O(n) in all.
        let most: usize = const { chunk_limit::<T, M>() }.max(8);
        let rebuilds: &mut usize =
            self.rebuilds.get_or_insert_with(|| if from.stored.shares_nothing() { 0 } else { most });
        let (left, position): (usize, usize) =
            (rebuilds.checked_sub(1)?, from.orientation().position(index, from.len()));
        if let Some(removed) = from.stored.remove_in_chunk(position).ok()? {
            return Some(removed);
        }
        *rebuilds = left;
        let removed: T = from[index].clone();
        from.stored = from.stored.filtered_after(position, |_| true).ok()?;
        Some(removed)
    }

    /// Puts the value in order, by swaps alone. Returns how many fillers have gone to its back.
    pub fn close<T: Clone, S: Spine<M>, M: Policy>(&mut self, value: &mut Sequence<T, S, M>) -> usize {
        if self.fillers > 0 {
            let start: usize = self.gather(value, usize::BITS, value.len());
            value.reverse_range(start..value.len());
        }
        mem::take(&mut self.fillers)
    }

    /// Moves the gaps of the lowest `bits` so that they lie just before `end`, in their order. Returns where they start.
    fn gather<T: Clone, S: Spine<M>, M: Policy>(
        &self,
        value: &mut Sequence<T, S, M>,
        bits: u32,
        mut end: usize,
    ) -> usize {
        for bit in (0..bits as usize).filter(|bit| self.fillers >> bit & 1 == 1) {
            let (start, width): (usize, usize) = (self.starts[bit], 1 << bit);
            if start + width < end {
                value.rotate_range(start..end, width);
            }
            end -= width;
        }
        end
    }
}
