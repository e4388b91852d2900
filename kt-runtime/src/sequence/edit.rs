//! Inserting and removing by position: within one chunk if the result fits it, and else by split and concat.

use core::ops::{Range, RangeBounds};

use super::owned::Drain;
use super::value::Sequence;
use crate::error::{or_panic, out_of_bounds};
use crate::memory::{Fallible, NoMemory, Source};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Catenable;
use crate::typed::Typed;

/// **Not for a `Deque`:** these need concatenation.
impl<T: Clone, S: Catenable<M>, M: Policy> Sequence<T, S, M> {
    /// Adds an element so that it stands at `index`. O(depth).
    ///
    /// # Panics
    /// If `index > len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// q.insert(1, 2);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[track_caller]
    pub fn insert(&mut self, index: usize, element: T) {
        match index {
            0 => return self.push_front(element),
            _ if index == self.len() => return self.push_back(element),
            _ if index > self.len() => out_of_bounds(index, self.len()),
            _ => {}
        }
        or_panic(self.check_growth(1));
        let Some(element) = self.stored.insert_in_end(index, element) else { return };
        if let Some(element) = Self::with_memory(self.stored.insert_in_chunk(index, element)) {
            Self::with_memory(self.stored.splice(index..index, Self::new().pushed_back(element).stored, false));
        }
    }

    /// [`insert`](Self::insert) that lends the new element. O(depth).
    ///
    /// # Panics
    /// If `index > len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// *q.insert_mut(1, 1) += 1;
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[must_use = "use `insert` if the reference is not needed"]
    #[track_caller]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        &mut self[index]
    }

    /// Removes the element at `index`, if there is one. O(depth).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!((q.remove(1), q.remove(5)), (Some(2), None));
    /// ```
    #[track_caller]
    pub fn remove(&mut self, index: usize) -> Option<T> {
        match index {
            0 => return self.pop_front(),
            _ if index >= self.len() => return None,
            _ if index == self.len() - 1 => return self.pop_back(),
            _ => {}
        }
        self.stored.remove_in_end(index).or_else(|| self.remove_inside(index))
    }

    #[track_caller]
    fn remove_inside(&mut self, index: usize) -> Option<T> {
        let range: Range<usize> = index..index + 1;
        // A cut brings the next chunk to an end that has run out, where the next removal is cheap again.
        let in_chunk: Fallible<Option<T>> =
            if self.stored.has_run_out(&range) { Ok(None) } else { self.stored.remove_in_chunk(index) };
        let removed: Fallible<Self> = match in_chunk {
            Ok(Some(element)) => return Some(element),
            Ok(None) => self.stored.splice(range.clone(), Typed::EMPTY, true).map(|stored| Self { stored }),
            Err(refusal) => Err(refusal),
        };
        match removed {
            Ok(mut removed) => removed.pop_front(),
            Err(_) => {
                self.check_full_pool();
                self.send_to_back(range);
                self.pop_back()
            }
        }
    }

    /// Panics for want of memory, unless the value is in a pool and shares nothing. Then it can always shrink.
    #[inline]
    #[track_caller]
    fn check_full_pool(&mut self) {
        if !M::Source::HAS_RESERVE || !self.stored.shares_nothing() {
            M::Source::REFUSAL.raise();
        }
    }

    /// In a full pool, only the ends can lose elements. O(n), and needs no memory.
    #[cold]
    fn send_to_back(&mut self, range: Range<usize>) {
        let (len, border): (usize, usize) = (self.len(), self.len() - range.len());
        [range.start..len, range.start..border, border..len].into_iter().for_each(|part| self.reverse_range(part));
    }

    /// Replaces `range` by clones of `elements`. O(depth + k) for k new elements, and the dropping of the old.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// q.replace_range(1..3, &[9]);
    /// assert_eq!(q, [1, 9, 4]);
    /// ```
    #[track_caller]
    pub fn replace_range(&mut self, range: impl RangeBounds<usize>, elements: &[T]) {
        let range: Range<usize> = self.checked_range(range);
        or_panic(self.check_growth(elements.len().saturating_sub(range.len())));
        let mut outcome: Fallible<bool> = self.stored.replace_in_chunk(range.clone(), elements);
        if let Ok(false) = outcome {
            let mut new: Self = Self::new();
            let cloned: Fallible<()> = new.try_extend_at(Side::Back, elements.iter().cloned()).or(Err(NoMemory));
            outcome = cloned.and_then(|()| self.stored.splice(range.clone(), new.stored, false)).map(|_| true);
        }
        if outcome.is_err() {
            let excess: usize = Self::with_memory(range.len().checked_sub(elements.len()).ok_or(NoMemory));
            self.check_full_pool();
            self.range_mut(range.start..).zip(elements).for_each(|(old, new)| *old = new.clone());
            self.send_to_back(range.end - excess..range.end);
            self.truncate(self.len() - excess);
        }
    }

    /// Replaces `range` by the items, and iterates over what it removed. O(depth + k) for k items.
    ///
    /// Unlike `Vec`'s, it does all of that at once. If the iterator of items panics, nothing has changed.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// assert!(q.splice(1..3, [7, 8, 9]).eq([2, 3]));
    /// assert_eq!(q, [1, 7, 8, 9, 4]);
    /// ```
    #[track_caller]
    pub fn splice(&mut self, range: impl RangeBounds<usize>, items: impl IntoIterator<Item = T>) -> Drain<'_, T, S, M> {
        let (range, mut new): (Range<usize>, Self) = (self.checked_range(range), Self::new());
        new.extend(items);
        or_panic(self.check_growth(new.len().saturating_sub(range.len())));
        match self.stored.splice_in_end(range.clone(), &mut new.stored) {
            Some(stored) => Drain::new(Self { stored }),
            None => Drain::new(Self::version(self.stored.splice(range, new.stored, true))),
        }
    }

    /// Removes `range` at once, and iterates over it. O(depth), then O(1) for each element.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// assert!(q.drain(1..3).eq([2, 3]));
    /// assert_eq!(q, [1, 4]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn drain(&mut self, range: impl RangeBounds<usize>) -> Drain<'_, T, S, M> {
        Drain::new(self.take_out(self.checked_range(range)))
    }

    #[inline]
    #[track_caller]
    pub(crate) fn take_out(&mut self, range: Range<usize>) -> Self {
        match self.stored.take_in_end(range.clone()) {
            Some(stored) => Self { stored },
            None => Self::version(self.stored.splice(range, Typed::EMPTY, true)),
        }
    }
}
