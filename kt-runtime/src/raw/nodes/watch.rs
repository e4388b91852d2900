//! An owner of a chunk or a node that can tell whether all the others are watches too.

use super::owner::Owner;
use crate::raw::memory::{Count, Storage};

/// What a watch adds to a count. Other owners then show in the low bits, however many watches there are.
const WATCH: usize = 1 << (usize::BITS / 2);

/// Keeps a chunk or a node alive, and so keeps all below it unwritten.
///
/// Invariant: it accounts for `WATCH` in the node's count, of which one is its owner's.
pub struct Watch<M: Storage>(Owner<M>);

impl<M: Storage> Watch<M> {
    pub fn new(node: &Owner<M>) -> Self {
        assert!(node.header().count.get() < usize::MAX / 4, "a value has too many owners to be summarised");
        let owner: Owner<M> = node.clone();
        // SAFETY: the count is far from wrapping, and `drop` takes this off again.
        unsafe { owner.header().count.adjust(WATCH - 1) };
        Self(owner)
    }

    pub fn node(&self) -> &Owner<M> {
        &self.0
    }

    /// Whether another watch has it too. Only a hint, as [`Owner::holders`] is.
    pub fn has_company(&self) -> bool {
        self.0.header().count.get() >= 2 * WATCH
    }
}

impl<M: Storage> Owner<M> {
    /// How many of its owners are not watches. Only a hint: `WATCH` of them look like none.
    #[inline]
    pub(in crate::raw) fn holders(&self) -> usize {
        self.header().count.get() % WATCH
    }
}

impl<M: Storage> Drop for Watch<M> {
    fn drop(&mut self) {
        // SAFETY: `new` added as much, and our owner's one stays until after this.
        unsafe { self.0.header().count.adjust((WATCH - 1).wrapping_neg()) }
    }
}
