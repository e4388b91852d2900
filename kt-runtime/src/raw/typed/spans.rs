//! A value as spans whose elements can be read, and keeping a part of its spine alive.

use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::value::Typed;
use crate::raw::handle::SpinePtr;
use crate::raw::nodes::{Of, Owner, Span, Watch};
use crate::raw::policy::{Policy, Shareable};

/// A chunk or a node of a spine. While it lives, no span of it is written, and no identity of one is used again.
pub struct Watched<T, M: Policy> {
    /// It is no segment.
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
}

impl<'a, T, M: Policy> Span<'a, M, Of<T>> {
    /// Its elements, if it is a run.
    #[inline]
    pub fn elements(self) -> Option<&'a [T]> {
        // SAFETY: they are `T`s.
        self.run().map(|run| unsafe { Typed::<T, (), M>::elements(run) })
    }

    /// None for an end, and for one side of a segment.
    pub fn watch(self) -> Option<Watched<T, M>> {
        // SAFETY: the new owner names `T`.
        let top: Watch<M> = Watch::new(unsafe { self.owner() }.filter(|_| !self.is_half())?);
        Some(Watched { top, elements: PhantomData })
    }
}

impl<M: Policy, E> Span<'_, M, E> {
    /// As [`Owner::holders`], if it lies in a spine.
    #[inline]
    pub fn holders(self) -> Option<usize> {
        // SAFETY: it makes no owner.
        unsafe { self.owner() }.map(Owner::holders)
    }
}

impl<T, M: Policy> Watched<T, M> {
    pub fn span(&self) -> Span<'_, M> {
        Span::of(self.top.node())
    }

    /// As [`Watch::has_company`].
    pub fn has_company(&self) -> bool {
        self.top.has_company()
    }
}

impl<T, M: Policy> Clone for Watched<T, M> {
    fn clone(&self) -> Self {
        Self { top: Watch::new(self.top.node()), elements: PhantomData }
    }
}

// SAFETY: it is an owner, as a `Typed` is.
unsafe impl<T: Send + Sync, M: Shareable> Send for Watched<T, M> {}
// SAFETY: as for `Send`, since a shared reference can be cloned into an owner.
unsafe impl<T: Send + Sync, M: Shareable> Sync for Watched<T, M> {}

impl<T, M: Policy> Unpin for Watched<T, M> {}
impl<T: RefUnwindSafe, M: Policy> UnwindSafe for Watched<T, M> {}
impl<T: RefUnwindSafe, M: Policy> RefUnwindSafe for Watched<T, M> {}
