//! Dropping in bounded steps.

use core::fmt;

use super::Sequence;
use crate::policy::Policy;
use crate::spine::Spine;
use crate::typed::Garbage;

/// What is left to free of a sequence. Made by [`Sequence::dispose`]. Dropping it frees the rest at once.
#[must_use = "dropping a disposal frees everything at once"]
pub struct Disposal<T, M: Policy>(Garbage<T, M>);

impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Gives up this version in O(1), and leaves the freeing to [`Disposal::step`].
    ///
    /// Dropping the last owner of a large value takes linear time, which real-time code can spread out this way.
    /// A step drops its elements whole, so dispose of a large sequence that is an element separately.
    ///
    /// ```
    /// let log: kt_cadeque::Cadeque<u32> = (0..100_000).collect();
    /// let mut disposal = log.dispose();
    /// while disposal.step() {
    ///     // Other work goes here.
    /// }
    /// ```
    pub fn dispose(self) -> Disposal<T, M> {
        Disposal(self.stored.into_garbage())
    }
}

impl<T, M: Policy> Disposal<T, M> {
    /// Lets go of one node or one chunk of elements, and allocates nothing. False once nothing is left. Worst-case O(1).
    ///
    /// ```
    /// let mut disposal = kt_cadeque::cadeque![1, 2, 3].dispose();
    /// assert!(!disposal.step());
    /// ```
    pub fn step(&mut self) -> bool {
        self.0.step();
        !self.0.is_empty()
    }
}

impl<T, M: Policy> fmt::Debug for Disposal<T, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Disposal").field("done", &self.0.is_empty()).finish()
    }
}
