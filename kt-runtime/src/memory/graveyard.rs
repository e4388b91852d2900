//! Frees a structure of any depth, with neither recursion nor memory of its own.

use core::ptr::NonNull;

use super::{Header, Raw, Shareable};
use crate::policy::Policy;
use crate::traverse::OwnedFields;

type Next<M> = Option<NonNull<Header<M>>>;

/// A list of allocations that have no owner, linked through the places of their counts.
///
/// It does not name the element type: whoever keeps one past a call must (see `Disposal`).
/// What is buried outlives it, by the contract of `Part`.
pub struct Graveyard<M: Policy>(Next<M>);

impl<M: Policy> Graveyard<M> {
    pub(crate) const EMPTY: Self = Self(None);

    /// # Safety
    /// `dead` is an initialised allocation whose last owner has just let go.
    #[inline(never)]
    pub(super) unsafe fn free(dead: NonNull<Header<M>>) {
        let mut graveyard = Self::EMPTY;
        // SAFETY: `kind` describes the allocation, which has no owner.
        unsafe { ((*dead.as_ptr()).kind.dismantle)(dead, &mut graveyard) }
    }

    /// Buries each field of a dead node.
    pub fn fields(&mut self, fields: impl OwnedFields<M>) {
        fields.dismantle(self);
    }

    pub(crate) fn bury(&mut self, owner: Raw<M>) {
        if let Some(dead) = owner.disown() {
            // SAFETY: nobody reads the count again. It comes first, and `Count` promises room for a pointer.
            unsafe { dead.cast::<Next<M>>().write(self.0) };
            self.0 = Some(dead);
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Frees one allocation, if any is left.
    pub(crate) fn step(&mut self) {
        let Some(dead) = self.0 else { return };
        // SAFETY: `bury` wrote the link, and the rest is as its last owner left it. It is unlinked
        // before it is dismantled, so a panic in an element's `Drop` cannot bring us back to it.
        unsafe {
            self.0 = dead.cast::<Next<M>>().read();
            ((*dead.as_ptr()).kind.dismantle)(dead, self);
        }
    }

    #[inline(never)]
    fn clear(&mut self) {
        // If an element's `Drop` panics, dropping `rest` frees what is left.
        let mut rest = Self(self.0.take());
        while !rest.is_empty() {
            rest.step();
        }
    }
}

impl<M: Policy> Drop for Graveyard<M> {
    fn drop(&mut self) {
        if !self.is_empty() {
            self.clear();
        }
    }
}

// SAFETY: the counts that it lowers are atomic. `Disposal`, its only lasting holder, adds the bounds on the elements.
unsafe impl<M: Policy<Count: Shareable>> Send for Graveyard<M> {}
// SAFETY: a shared reference gives access to nothing but `is_empty`.
unsafe impl<M: Policy<Count: Shareable>> Sync for Graveyard<M> {}
