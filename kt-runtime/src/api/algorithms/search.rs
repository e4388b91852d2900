//! Finding an element by its value.

use core::cmp::Ordering;

use crate::api::iter::Cursor;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Policy, Spine, hints};

impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Whether some element equals `wanted`. O(n).
    ///
    /// # Examples
    /// ```
    /// assert!(kt_cadeque::cadeque![1, 2].contains(&2));
    /// ```
    #[must_use]
    pub fn contains(&self, wanted: &T) -> bool
    where
        T: PartialEq,
    {
        self.chunks().any(|chunk| chunk.contains(wanted))
    }

    /// The index of the first element that equals `wanted`. O(n).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 2].index_of(&2), Some(1));
    /// ```
    #[must_use]
    pub fn index_of(&self, wanted: &T) -> Option<usize>
    where
        T: PartialEq,
    {
        self.iter().position(|element| element == wanted)
    }

    /// In a sorted sequence, the index of the last element that equals `wanted`. O(log n) lookups.
    ///
    /// # Errors
    /// If it is absent, the index at which it would keep the order.
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![1, 3, 5];
    /// assert_eq!((q.binary_search(&3), q.binary_search(&4)), (Ok(1), Err(2)));
    /// ```
    pub fn binary_search(&self, wanted: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| element.cmp(wanted))
    }

    /// [`binary_search`](Self::binary_search), where `compare` relates an element to the one wanted.
    ///
    /// # Errors
    /// If none compares equal, the index at which one would keep the order.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 3, 5].binary_search_by(|number| number.cmp(&5)), Ok(2));
    /// ```
    pub fn binary_search_by<'a>(&'a self, mut compare: impl FnMut(&'a T) -> Ordering) -> Result<usize, usize> {
        let mut cursor: Cursor<'a, T, M> = self.cursor();
        let (mut low, mut size): (usize, usize) = (0, self.len());
        while size > 1 {
            let probe: usize = low + size / 2;
            let is_beyond: bool = cursor.get(probe).map(&mut compare) == Some(Ordering::Greater);
            (low, size) = (hints::select(is_beyond, low, probe), size - size / 2);
        }
        match cursor.get(low).map(compare) {
            Some(Ordering::Equal) => Ok(low),
            Some(Ordering::Less) => Err(low + 1),
            Some(Ordering::Greater) | None => Err(low),
        }
    }

    /// [`binary_search`](Self::binary_search) in a sequence that is sorted by `key`.
    ///
    /// # Errors
    /// If no key equals `wanted`, the index at which it would keep the order.
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![(1, 'a'), (3, 'b')];
    /// assert_eq!(q.binary_search_by_key(&3, |pair| pair.0), Ok(1));
    /// ```
    pub fn binary_search_by_key<'a, K: Ord>(
        &'a self,
        wanted: &K,
        mut key: impl FnMut(&'a T) -> K,
    ) -> Result<usize, usize> {
        self.binary_search_by(|element| key(element).cmp(wanted))
    }

    /// How many elements `predicate` accepts, given that those all come first. O(log n) lookups.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 3, 5].partition_point(|&number| number < 4), 2);
    /// ```
    pub fn partition_point(&self, mut predicate: impl FnMut(&T) -> bool) -> usize {
        let (Ok(point) | Err(point)) =
            self.binary_search_by(|element| if predicate(element) { Ordering::Less } else { Ordering::Greater });
        point
    }
}

/// **Not for a `Deque`:** these need concatenation.
impl<T: Clone, S: Catenable<M>, M: Policy> Sequence<T, S, M> {
    /// Inserts into a sorted sequence, after any equal elements. O(log n) lookups.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// q.insert_ord(2);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[track_caller]
    pub fn insert_ord(&mut self, element: T)
    where
        T: Ord,
    {
        self.insert_ord_by(element, T::cmp);
    }

    /// [`insert_ord`](Self::insert_ord) into a sequence that is sorted by `compare`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1];
    /// q.insert_ord_by(2, |a, b| b.cmp(a));
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    #[track_caller]
    pub fn insert_ord_by(&mut self, element: T, mut compare: impl FnMut(&T, &T) -> Ordering) {
        self.insert(self.partition_point(|other| compare(other, &element).is_le()), element);
    }

    /// [`insert_ord`](Self::insert_ord) into a sequence that is sorted by `key`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque!["a", "ccc"];
    /// q.insert_ord_by_key("bb", |word| word.len());
    /// assert_eq!(q, ["a", "bb", "ccc"]);
    /// ```
    #[track_caller]
    pub fn insert_ord_by_key<K: Ord>(&mut self, element: T, mut key: impl FnMut(&T) -> K) {
        self.insert_ord_by(element, |a, b| key(a).cmp(&key(b)));
    }
}
