//! A handle with an element type, and reading it.

use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::slice;

use crate::chunks::{ElementType, Run, slots_offset};
use crate::handle::{Form, Handle};
use crate::memory::Shareable;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Layered;
use crate::untyped::Chunking;

/// The handle of a value whose declaration has the spine `S`.
pub(super) type Untyped<S, M> = Handle<Layered<S, M>, M>;

/// Invariant: every chunk that `handle` reaches holds `T`. The spine and the untyped floor both promise to give back
/// only what they were given.
///
/// It has no `Drop` of its own, so to the drop check it owns `T`s as a `Vec` does, and it is covariant.
pub struct Typed<T, S, M: Policy> {
    pub(super) handle: Untyped<S, M>,
    elements: PhantomData<T>,
}

/// Trusted: `run` is from a value of `T`s. Each caller in this folder takes it from its own handle.
#[inline]
pub(super) fn elements<'a, T, M: Policy>(run: Run<'a, M>) -> &'a [T] {
    // SAFETY: a run is live and unwritten for `'a`. Its pointer is aligned and not null even if it is empty.
    unsafe { slice::from_raw_parts(run.pointer(const { slots_offset::<T, M>() }, size_of::<T>()).cast(), run.len()) }
}

impl<T, S, M: Policy> Typed<T, S, M> {
    pub const EMPTY: Self = Self::of(Handle::EMPTY);

    #[inline]
    pub(super) const fn of(handle: Untyped<S, M>) -> Self {
        Self { handle, elements: PhantomData }
    }

    /// Another version, which is read the same way round.
    #[inline]
    pub(super) fn version(&self, handle: Untyped<S, M>) -> Self {
        Self::of(self.handle.orient(handle))
    }

    /// For looking at the structure.
    #[inline]
    pub const fn handle(&self) -> &Untyped<S, M> {
        &self.handle
    }

    #[inline]
    pub fn flip(&mut self) {
        self.handle.flip_if(true);
    }

    /// The elements of a short value, as stored.
    #[inline]
    pub fn as_slice(&self) -> Option<&[T]> {
        if let Form::Short(run) = self.handle.form() { Some(elements(run)) } else { None }
    }

    /// The elements of a short value, or those of the end at `side`.
    #[inline]
    pub fn end(&self, side: Side) -> &[T] {
        elements(self.handle.end(side))
    }

    /// The element at `side`.
    #[inline]
    pub fn outermost(&self, side: Side) -> Option<&T> {
        let of_end = |end: Side| side.next(&mut self.end(end).iter());
        of_end(side).or_else(|| of_end(side.opposite()))
    }

    /// The elements that lie together with the one at `position`, and where among them that is. It may be past their end.
    #[inline]
    pub fn find(&self, position: usize) -> Option<(&[T], usize)> {
        self.handle.find(position).map(|(run, index)| (elements(run), index))
    }

    /// Trusted: `run` was reached from this value's handle. Its callers, pictures and summaries, meet no others.
    #[cfg(feature = "alloc")]
    pub fn elements_of<'a>(&'a self, run: Run<'a, M>) -> &'a [T] {
        elements(run)
    }

    /// As [`Handle::shares_nothing`].
    #[inline]
    pub fn shares_nothing(&mut self) -> bool {
        self.handle.shares_nothing()
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    pub(super) const CHUNKING: &'static Chunking = &Chunking::of::<T, M>();
    pub(super) const ELEMENT: &'static ElementType = &Self::CHUNKING.element;
}

impl<T, S, M: Policy> Clone for Typed<T, S, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self::of(self.handle.clone())
    }
}

// SAFETY: as for `Arc<T>`: counts are atomic, any owner may read or drop the elements, and `S` adds only numbers.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Send for Typed<T, S, M> {}
// SAFETY: as for `Send`, since a shared reference can be cloned into an owner.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Sync for Typed<T, S, M> {}

impl<T, S, M: Policy> Unpin for Typed<T, S, M> {}
// As for `Rc<T>`: a panic leaves the counts true, and other versions may see the elements.
impl<T: RefUnwindSafe, S, M: Policy> UnwindSafe for Typed<T, S, M> {}
impl<T: RefUnwindSafe, S, M: Policy> RefUnwindSafe for Typed<T, S, M> {}
