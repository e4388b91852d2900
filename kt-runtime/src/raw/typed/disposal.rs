//! Dropping in bounded steps.

use core::fmt;
use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::value::Typed;
use crate::raw::handle::UntypedDisposal;
use crate::raw::policy::{Policy, Shareable};

/// What is left to free of a sequence. Made by [`Sequence::dispose`](crate::Sequence::dispose). Dropping it frees the
/// rest at once.
#[must_use = "dropping a disposal frees everything at once"]
pub struct Disposal<T, M: Policy> {
    left: UntypedDisposal<'static, M>,
    /// Keeps what the elements borrow alive.
    elements: PhantomData<T>,
}

impl<T, S, M: Policy> Typed<T, S, M> {
    pub fn dispose(self) -> Disposal<T, M> {
        // SAFETY: the disposal names `T`, and only drops.
        Disposal { left: unsafe { self.into_unbranded() }.dispose(), elements: PhantomData }
    }
}

impl<T, M: Policy> Disposal<T, M> {
    /// Lets go of one node or one chunk of elements, and allocates nothing. False once nothing is left. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut disposal = kt_cadeque::cadeque![1, 2, 3].dispose();
    /// assert!(!disposal.step());
    /// ```
    pub fn step(&mut self) -> bool {
        self.left.step();
        !self.left.is_empty()
    }
}

impl<T, M: Policy> fmt::Debug for Disposal<T, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Disposal").field("done", &self.left.is_empty()).finish()
    }
}

// SAFETY: it is an owner, as a `Typed` is.
unsafe impl<T: Send + Sync, M: Shareable> Send for Disposal<T, M> {}
// SAFETY: a shared reference only tells whether it is empty.
unsafe impl<T: Send + Sync, M: Shareable> Sync for Disposal<T, M> {}

impl<T: RefUnwindSafe, M: Policy> UnwindSafe for Disposal<T, M> {}
impl<T: RefUnwindSafe, M: Policy> RefUnwindSafe for Disposal<T, M> {}
