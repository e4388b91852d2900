//! Removing the elements that a test refuses.

use core::mem;

use crate::api::iter::{ChunksMut, IterMut};
use crate::api::sequence::Sequence;
use crate::error::or_panic;
use crate::raw::{Orientation, Policy, Spine, target};

/// How many elements are judged for each descent from the root.
const BATCH: usize = target::RETAIN_BATCH;

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Keeps the elements that `keep` accepts, visiting them in order. O(n).
    ///
    /// It judges them all before it moves any, so if `keep` panics nothing has changed. That takes a bit of memory for
    /// each; without that memory it goes on as `retain_mut` does. A value that shares anything builds a new version
    /// instead. That clones what it keeps of the chunks that lose an element, and of a neighbour if few are left. The other
    /// chunks stay shared.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// q.retain(|number| number % 2 == 0);
    /// assert_eq!(q, [2, 4]);
    /// ```
    #[track_caller]
    pub fn retain(&mut self, mut keep: impl FnMut(&T) -> bool) {
        let Some(first_removed) = self.iter().position(|element| !keep(element)) else { return };
        if !self.stored.shares_nothing() {
            let position: usize = self.orientation().position(first_removed, self.len());
            self.stored = or_panic(self.stored.filtered_after(position, keep));
            return;
        }
        let mut rest = self.range(first_removed + 1..);
        if rest.len() <= u64::BITS as usize {
            let mut bits: u64 = rest.zip(0..).fold(0, |bits, (element, bit)| bits | u64::from(keep(element)) << bit);
            return self.compact_by(first_removed, move || {
                let is_kept: bool = bits & 1 == 1;
                bits >>= 1;
                is_kept
            });
        }
        let (mut verdicts, mut refused): (Sequence<u8, S, M>, Option<u8>) = (Sequence::new(), None);
        while rest.len() > 0 && refused.is_none() {
            let byte: u8 = (0..8).zip(&mut rest).fold(0, |bits, (bit, element)| bits | u8::from(keep(element)) << bit);
            refused = verdicts.try_push_back(byte).err().map(|refusal| refusal.element);
        }
        let bytes = verdicts.iter().copied().chain(refused);
        let mut bits = bytes.flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
        self.compact(first_removed, first_removed + 1, |element| bits.next().unwrap_or_else(|| keep(element)));
    }

    /// [`compact`](Self::compact) for a few verdicts that were given before. They mostly lie in one chunk.
    #[inline]
    #[track_caller]
    fn compact_by(&mut self, first_removed: usize, mut verdict: impl FnMut() -> bool) {
        let len: usize = self.len() - first_removed;
        let Some(rest) = ChunksMut(self.range_mut(first_removed..)).next().filter(|chunk| chunk.len() == len) else {
            return self.compact(first_removed, first_removed + 1, |_| verdict());
        };
        let mut kept: usize = 0;
        for index in (1..len).filter(|_| verdict()) {
            rest.swap(kept, index);
            kept += 1;
        }
        self.truncate(first_removed + kept);
    }

    /// [`retain`](Self::retain), where `keep` may also change the elements. O(n).
    ///
    /// It works in place, as `VecDeque`'s does. If `keep` panics every element is still there, with the changes made
    /// so far, and those that it accepted come first.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.retain_mut(|number| {
    ///     *number *= 2;
    ///     *number > 2
    /// });
    /// assert_eq!(q, [4, 6]);
    /// ```
    #[track_caller]
    pub fn retain_mut(&mut self, keep: impl FnMut(&mut T) -> bool) {
        // Unsharing can fail or panic, so all of it comes first.
        self.iter_mut().for_each(|_| ());
        self.compact(0, 0, keep);
    }

    /// In an unshared value whose elements from `kept` to `judged` are refused: swaps the later ones that `keep`
    /// accepts to the front, and drops the rest.
    #[track_caller]
    fn compact(&mut self, mut kept: usize, mut judged: usize, mut keep: impl FnMut(&mut T) -> bool) {
        while judged < self.len() {
            let count: usize = BATCH.min(self.len() - judged);
            let mut refused: IterMut<'_, T, S, M> = self.range_mut(kept..judged + count);
            let mut batch: [Option<&mut T>; BATCH] = [const { None }; BATCH];
            batch[..count].iter_mut().rev().for_each(|place| *place = refused.next_back());
            // A kept element is swapped with the first refused one. That comes from `refused` until it runs out, and then
            // from this index of the batch.
            let mut next_in_batch: usize = 0;
            for index in 0..count {
                let (earlier, [Some(element), ..]) = batch.split_at_mut(index) else { break };
                if keep(element) {
                    let target: Option<&mut T> = refused.next().or_else(|| {
                        next_in_batch += 1;
                        earlier.get_mut(next_in_batch - 1)?.as_deref_mut()
                    });
                    target.into_iter().for_each(|target| mem::swap(target, element));
                    kept += 1;
                }
            }
            judged += count;
        }
        self.truncate(kept);
    }
}
