//! Dropping in bounded steps.

use core::fmt;
use core::marker::PhantomData;

use super::Sequence;
use crate::chunk::Chunk;
use crate::memory::Graveyard;
use crate::policy::Policy;
use crate::spine::Spine;
use crate::traverse::Part;

/// What is left to free of a sequence. Made by [`Sequence::dispose`]. Dropping it frees the rest at once.
#[must_use = "dropping a disposal frees everything at once"]
pub struct Disposal<T, M: Policy> {
    graveyard: Graveyard<M>,
    /// Keeps what the elements borrow alive, and ties `Send` to them.
    elements: PhantomData<Chunk<T, M>>,
}

impl<T, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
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
        let mut graveyard = Graveyard::EMPTY;
        for chunk in self.ends.into_iter().filter_map(|end| end.into_chunk()) {
            graveyard.bury(chunk.into_raw());
        }
        self.middle.into_root().dismantle(&mut graveyard);
        Disposal { graveyard, elements: PhantomData }
    }
}

impl<T, M: Policy> Disposal<T, M> {
    /// Frees one node or one chunk of elements, and allocates nothing. False once nothing is left. Worst-case O(1).
    ///
    /// ```
    /// let mut disposal = kt_cadeque::cadeque![1, 2, 3].dispose();
    /// assert!(!disposal.step());
    /// ```
    pub fn step(&mut self) -> bool {
        self.graveyard.step();
        !self.graveyard.is_empty()
    }
}

impl<T, M: Policy> fmt::Debug for Disposal<T, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Disposal").field("done", &self.graveyard.is_empty()).finish()
    }
}
