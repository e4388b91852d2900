//! A chunk that nobody else holds, for adding any elements of its brand.

use core::ops::Deref;

use super::head::Element;
use super::run::Run;
use super::sole::Sole;
use crate::raw::memory::Storage;
use crate::raw::side::Side;

pub struct Unique<'a, 't, M: Storage>(
    /// Its element type is the brand's own. There is no `DerefMut`, since `mem::swap` could then break that.
    Sole<'a, 't, M>,
);

impl<'a, 't, M: Storage> Sole<'a, 't, M> {
    #[inline]
    pub(crate) fn typed(self, element: Element<'t, M>) -> Unique<'a, 't, M> {
        // SAFETY: it is the same chunk, and its elements are valid values of the brand's type.
        Unique(unsafe { Sole::new(self.raw(), element.described()) })
    }
}

impl<'t, M: Storage> Unique<'_, 't, M> {
    /// For taking elements out, or rearranging them. It knows the brand's type.
    #[inline]
    pub(crate) fn sole(&mut self) -> Sole<'_, 't, M> {
        // SAFETY: it has the brand's own type.
        unsafe { self.0.reborrow() }
    }

    #[inline]
    pub(crate) fn reborrow(&mut self) -> Unique<'_, 't, M> {
        Unique(self.sole())
    }

    /// The first element. Values of the brand's type may be written there.
    #[inline]
    pub(in crate::raw) fn first(&self) -> *mut u8 {
        self.0.place_to_write(0)
    }

    /// Moves the `count` elements at `end` of `source` to `side`, in their order. Panics if there is no room.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn take(&mut self, side: Side, count: usize, source: &mut Sole<'_, 't, M>, end: Side) {
        // SAFETY: they are of this brand.
        unsafe { self.0.take_from(side, count, source, end) }
    }

    /// Adds clones of all of `run`, in their order, or none if a clone panics. Panics if there is no room.
    #[inline]
    pub(crate) fn add_clones(&mut self, side: Side, run: Run<'_, 't, M>) {
        // SAFETY: a run is live elements of this brand, in a chunk that nobody writes to.
        unsafe { self.0.add_from(side, run.first(self.0.element()), run.len(), true) }
    }
}

impl<'a, 't, M: Storage> Deref for Unique<'a, 't, M> {
    type Target = Sole<'a, 't, M>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
