//! The methods that are about a value's memory rather than its elements.

use super::value::Sequence;
use crate::raw::{Disposal, Orientation, Policy, Spine};

impl<T, S, M: Policy> Sequence<T, S, M> {
    /// Whether both show the very same memory, as an unchanged clone does. Two empty sequences do. O(1).
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::cadeque;
    /// let a = cadeque![1, 2];
    /// assert!(a.ptr_eq(&a.clone()));
    /// assert!(!a.ptr_eq(&cadeque![1, 2]));
    /// ```
    #[must_use]
    pub fn ptr_eq(&self, other: &Self) -> bool {
        let same_way: bool = self.is_empty() || self.orientation().is_flipped() == other.orientation().is_flipped();
        same_way && self.stored.ptr_eq(&other.stored)
    }
}

impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Gives up this version in O(1), and leaves the freeing to [`Disposal::step`].
    ///
    /// Dropping the last owner of a large value takes linear time, which real-time code can spread out this way.
    /// A step drops its elements whole, so dispose of a large sequence that is an element separately.
    ///
    /// # Examples
    /// ```
    /// let log: kt_cadeque::Cadeque<u32> = (0..100_000).collect();
    /// let mut disposal = log.dispose();
    /// while disposal.step() {
    ///     // Other work goes here.
    /// }
    /// ```
    pub fn dispose(self) -> Disposal<T, M> {
        self.stored.dispose()
    }
}
