//! Frees a structure of any depth, with neither recursion nor memory of its own.

use core::ptr::NonNull;

use super::owner::{Header, Owner, Role};
use super::{Storage, block, bundle, node};

type Grave<M> = Option<NonNull<Header<M>>>;

/// A list of allocations that have no owner, linked through the places of their counts.
///
/// It does not name the element type: whoever keeps one past a call must.
pub struct Graveyard<M: Storage>(Grave<M>);

impl<M: Storage> Graveyard<M> {
    pub(crate) const EMPTY: Self = Self(None);

    /// # Safety
    /// `dead` is an allocation whose last owner has just let go.
    #[inline(never)]
    pub(super) unsafe fn free(dead: NonNull<Header<M>>) {
        let mut graveyard: Self = Self::EMPTY;
        // SAFETY: the caller's promise is passed on.
        unsafe { graveyard.dismantle(dead) }
    }

    /// # Safety
    /// `dead` has no owner, and is in no graveyard.
    #[inline]
    unsafe fn dismantle(&mut self, dead: NonNull<Header<M>>) {
        // SAFETY: the role tells what it is.
        unsafe {
            match dead.as_ref() {
                header if header.has_role(Role::Block) => block::dismantle(dead),
                header if header.is_bundle() => bundle::dismantle(dead, self),
                _ => node::dismantle(dead, self),
            }
        }
    }

    #[inline]
    pub(super) fn bury(&mut self, owner: Owner<M>) {
        if let Some(dead) = owner.disown() {
            // SAFETY: nobody reads the count again, not even a view with a rank. It comes first,
            // and `Count` promises room for a pointer.
            unsafe { dead.cast::<Grave<M>>().write(self.0) };
            self.0 = Some(dead);
        }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Frees one allocation, if any is left.
    #[inline]
    pub(crate) fn step(&mut self) {
        let Some(dead) = self.0 else { return };
        // SAFETY: `bury` wrote the link, and the rest is as its last owner left it. It is unlinked
        // before it is dismantled, so a panic in an element's `Drop` cannot bring us back to it.
        unsafe {
            self.0 = dead.cast::<Grave<M>>().read();
            self.dismantle(dead);
        }
    }

    #[inline(never)]
    fn clear(&mut self) {
        // If an element's `Drop` panics, dropping `rest` frees what is left.
        let mut rest: Self = Self(self.0.take());
        while !rest.is_empty() {
            rest.step();
        }
    }
}

impl<M: Storage> Drop for Graveyard<M> {
    #[inline]
    fn drop(&mut self) {
        if !self.is_empty() {
            self.clear();
        }
    }
}
