//! Keeping a value's spine, without its ends.

use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::value::Typed;
use crate::memory::Shareable;
use crate::nodes::{Span, Watch};
use crate::policy::Policy;

/// While it lives, no span of the spine is written, and no identity of one is used again.
pub struct Watched<T, M: Policy> {
    top: Watch<M>,
    /// Keeps what the elements borrow alive.
    elements: PhantomData<T>,
}

impl<T, S, M: Policy> Typed<T, S, M> {
    /// None if there is no spine.
    pub fn watch(&self) -> Option<Watched<T, M>> {
        self.handle.contents().spine.map(|top| Watched { top: Watch::new(top), elements: PhantomData })
    }
}

impl<T, M: Policy> Watched<T, M> {
    pub fn span(&self) -> Span<'_, M> {
        Span::of(self.top.node())
    }

    /// Whether a value still has this spine.
    pub fn is_in_use(&self) -> bool {
        self.top.is_in_use()
    }
}

// SAFETY: it is an owner, as a `Typed` is.
unsafe impl<T: Send + Sync, M: Policy<Count: Shareable>> Send for Watched<T, M> {}
// SAFETY: a shared reference only reads headers.
unsafe impl<T: Send + Sync, M: Policy<Count: Shareable>> Sync for Watched<T, M> {}

impl<T, M: Policy> Unpin for Watched<T, M> {}
impl<T: RefUnwindSafe, M: Policy> UnwindSafe for Watched<T, M> {}
impl<T: RefUnwindSafe, M: Policy> RefUnwindSafe for Watched<T, M> {}
