//! A value as spans whose elements can be read, and keeping its spine without its ends.

use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::value::Typed;
use crate::raw::handle::SpinePtr;
use crate::raw::memory::Shareable;
use crate::raw::nodes::{Of, Span, Watch};
use crate::raw::policy::Policy;

/// While it lives, no span of the spine is written, and no identity of one is used again.
pub struct Watched<T, M: Policy> {
    top: Watch<M>,
    /// Keeps what the elements borrow alive.
    elements: PhantomData<T>,
}

impl<T, S, M: Policy> Typed<T, S, M> {
    /// The front end, the spine and the back end. Any may be empty.
    #[inline]
    pub fn spans(&self) -> [Span<'_, M, Of<T>>; 3] {
        // SAFETY: a span makes no owner, and these hold `T`.
        unsafe {
            let ([front, back], spine) = self.contents();
            [Span::of_run(front).typed(), spine.map_or(Span::EMPTY, SpinePtr::span).typed(), Span::of_run(back).typed()]
        }
    }

    /// None if there is no spine.
    pub fn watch(&self) -> Option<Watched<T, M>> {
        // SAFETY: the new owner names `T`.
        let top: Watch<M> = Watch::new(unsafe { self.contents().1?.unbranded() }?.owner());
        Some(Watched { top, elements: PhantomData })
    }
}

impl<'a, T, M: Policy> Span<'a, M, Of<T>> {
    /// Its elements, if it is a run.
    #[inline]
    pub fn elements(self) -> Option<&'a [T]> {
        // SAFETY: they are `T`s.
        self.run().map(|run| unsafe { Typed::<T, (), M>::elements(run) })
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
