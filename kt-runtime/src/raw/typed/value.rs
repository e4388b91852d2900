//! A handle with an element type, and reading it.

use core::marker::PhantomData;
use core::ops::Range;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::{mem, ptr};

use super::brand::Brand;
use crate::raw::chunks::Run;
use crate::raw::handle::{Form, Handle, SpinePtr};
use crate::raw::policy::{Policy, Shareable};
use crate::raw::side::Side;

/// It has no `Drop` of its own, so to the drop check it owns `T`s as a `Vec` does, and it is covariant.
#[repr(transparent)]
pub struct Typed<T, S, M: Policy> {
    /// Its chunks hold `T`. It leaves this file only with a brand that stands for that, or through an `unsafe fn`.
    handle: Handle<'static, S, M>,
    elements: PhantomData<T>,
}

/// From values to handles and back. Brands differ only in type, so the layouts are the same.
impl<'t, T, M: Policy> Brand<'t, T, M> {
    #[inline(always)]
    pub fn handle<'a, S>(self, value: &'a Typed<T, S, M>) -> &'a Handle<'t, S, M> {
        // SAFETY: its chunks hold `T`.
        unsafe { mem::transmute::<&Handle<'static, S, M>, &Handle<'t, S, M>>(&value.handle) }
    }

    #[inline(always)]
    pub fn handle_mut<'a, S>(self, value: &'a mut Typed<T, S, M>) -> &'a mut Handle<'t, S, M> {
        // SAFETY: its chunks hold `T`, and so do any that can be put into it.
        unsafe { mem::transmute::<&mut Handle<'static, S, M>, &mut Handle<'t, S, M>>(&mut value.handle) }
    }

    #[inline(always)]
    pub fn value_mut<'a, S>(self, handle: &'a mut Handle<'t, S, M>) -> &'a mut Typed<T, S, M> {
        // SAFETY: its chunks hold `T`, and so do any that can be put into it. A `Typed` is transparent.
        unsafe { &mut *ptr::from_mut(handle).cast() }
    }

    #[inline(always)]
    pub fn into_handle<S>(self, value: Typed<T, S, M>) -> Handle<'t, S, M> {
        // SAFETY: its chunks hold `T`.
        unsafe { mem::transmute::<Handle<'static, S, M>, Handle<'t, S, M>>(value.handle) }
    }

    #[inline(always)]
    pub fn value<S>(self, handle: Handle<'t, S, M>) -> Typed<T, S, M> {
        // SAFETY: its chunks hold `T`.
        let handle = unsafe { mem::transmute::<Handle<'t, S, M>, Handle<'static, S, M>>(handle) };
        Typed { handle, elements: PhantomData }
    }
}

impl<T, S, M: Policy> Typed<T, S, M> {
    pub const EMPTY: Self = Self { handle: Handle::EMPTY, elements: PhantomData };

    /// Lends the handle, under a new brand.
    #[inline(always)]
    pub fn read<R>(&self, read: impl for<'t> FnOnce(&Handle<'t, S, M>, Brand<'t, T, M>) -> R) -> R {
        // SAFETY: `read` must work for any brand, so it cannot mix this one with another, or keep it past the call.
        read(&self.handle, unsafe { Brand::assume() })
    }

    /// Lends the handle for writing, under a new brand.
    #[inline(always)]
    pub fn edit<R>(&mut self, edit: impl for<'t> FnOnce(&mut Handle<'t, S, M>, Brand<'t, T, M>) -> R) -> R {
        // SAFETY: as in `read`.
        edit(&mut self.handle, unsafe { Brand::assume() })
    }

    /// # Safety
    /// The result does not outlive `T`, and is mixed with nothing of another value's.
    #[inline]
    pub(super) unsafe fn into_unbranded(self) -> Handle<'static, S, M> {
        self.handle
    }

    #[inline]
    pub const fn len(&self) -> usize {
        self.handle.len()
    }

    #[inline]
    pub fn is_short(&self) -> bool {
        self.handle.is_short()
    }

    #[inline]
    pub fn orientation(&self) -> M::Orientation {
        self.handle.orientation()
    }

    #[inline]
    pub fn flip(&mut self) {
        self.handle.flip_if(true);
    }

    /// As [`Handle::shares_nothing`].
    #[inline]
    pub fn shares_nothing(&mut self) -> bool {
        self.handle.shares_nothing()
    }

    /// # Safety
    /// `run` was reached from a value of `T`s.
    #[inline]
    pub(super) unsafe fn elements<'a>(run: Run<'a, 'static, M>) -> &'a [T] {
        // SAFETY: the brand is used only with that run.
        unsafe { Brand::assume() }.elements(run)
    }

    /// The elements of a short value, as stored.
    #[inline]
    pub fn as_slice(&self) -> Option<&[T]> {
        // SAFETY: it is ours.
        if let Form::Short(run) = self.handle.form() { Some(unsafe { Self::elements(run) }) } else { None }
    }

    /// The elements of a short value, or those of the end at `side`.
    #[inline]
    pub fn end(&self, side: Side) -> &[T] {
        // SAFETY: it is ours.
        unsafe { Self::elements(self.handle.end(side)) }
    }

    /// The elements that lie together with the one at `position`, and where among them that is. It may be past their end.
    #[inline]
    pub fn find(&self, position: usize) -> Option<(&[T], usize)> {
        // SAFETY: it is ours.
        self.handle.find(position).map(|(run, index)| (unsafe { Self::elements(run) }, index))
    }

    /// Both ends, and the spine of a long value. A short value's elements are all in the front end.
    ///
    /// # Safety
    /// They are mixed with nothing of another value's, and no owner that is made from them outlives `T`.
    #[inline]
    pub(super) unsafe fn contents(&self) -> ([Run<'_, 'static, M>; 2], Option<&SpinePtr<'static, S, M>>) {
        match self.handle.form() {
            Form::Short(run) => ([run, Run::EMPTY], None),
            Form::Long(long) => ([long.end(Side::Front), long.end(Side::Back)], Some(long.spine())),
        }
    }

    /// Whether both show the very same elements in the very same parts.
    pub fn ptr_eq(&self, other: &Self) -> bool {
        // SAFETY: only addresses are compared.
        let [ours, theirs] = [self, other].map(|value| unsafe { value.contents() });
        ours.0 == theirs.0 && ours.1.map_or(0, SpinePtr::address) == theirs.1.map_or(0, SpinePtr::address)
    }
}

/// Taking elements off by hiding them, which copies nothing. Each gives up unless they need no drop, the handle has room to
/// say it, and the end keeps one. A subtype needs a drop only if `T` does.
impl<T, S, M: Policy> Typed<T, S, M> {
    /// The end at `side`, if `count` of its elements can be hidden.
    #[inline(always)]
    fn hideable(&self, side: Side, count: usize) -> Option<&[T]> {
        let end: &[T] = self.end(side);
        (!mem::needs_drop::<T>() && count < end.len() && self.handle.can_hide(side.room(count))).then_some(end)
    }

    /// Returns whether it did.
    #[inline]
    pub fn hide(&mut self, side: Side, count: usize) -> bool {
        let can_hide: bool = self.hideable(side, count).is_some();
        if can_hide {
            // SAFETY: `hideable` has checked it.
            unsafe { self.handle.hide(side.room(count)) };
        }
        can_hide
    }

    /// Hides the element at `side`, and returns a clone of it.
    #[inline]
    pub fn pop_hiding(&mut self, side: Side) -> Option<T>
    where
        T: Clone,
    {
        let element: T = side.next(&mut self.hideable(side, 1)?.iter())?.clone();
        // SAFETY: `hideable` has checked it.
        unsafe { self.handle.hide(side.room(1)) };
        Some(element)
    }

    /// A clone of the element at `side`, and a version that hides it.
    #[inline]
    pub fn popped_hiding(&self, side: Side) -> Option<(T, Self)>
    where
        T: Clone,
    {
        let (element, mut rest): (T, Self) = (side.next(&mut self.hideable(side, 1)?.iter())?.clone(), self.clone());
        // SAFETY: `hideable` has checked it.
        unsafe { rest.handle.hide(side.room(1)) };
        Some((element, rest))
    }

    /// A version of a short value that hides all but `range`.
    #[inline]
    pub fn part_hiding(&self, range: Range<usize>) -> Option<Self> {
        let hidden: [usize; 2] = [range.start, self.as_slice()?.len().checked_sub(range.end)?];
        if mem::needs_drop::<T>() || range.is_empty() || !self.handle.can_hide(hidden) {
            return None;
        }
        let mut part: Self = self.clone();
        // SAFETY: they need no drop, and the range is not empty.
        unsafe { part.handle.hide(hidden) };
        Some(part)
    }
}

impl<T, S, M: Policy> Clone for Typed<T, S, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self { handle: self.handle.clone(), elements: PhantomData }
    }
}

// SAFETY: as for `Arc<T>`: counts are atomic, any owner may read or drop the elements, and `S` adds only numbers.
// A chunk may run the `Clone` and `Drop` of a subtype of `T`, which has the same auto traits unless an `unsafe impl` tells
// the two apart.
unsafe impl<T: Send + Sync, S, M: Shareable> Send for Typed<T, S, M> {}
// SAFETY: as for `Send`, since a shared reference can be cloned into an owner.
unsafe impl<T: Send + Sync, S, M: Shareable> Sync for Typed<T, S, M> {}

impl<T, S, M: Policy> Unpin for Typed<T, S, M> {}
// As for `Rc<T>`: a panic leaves the counts true, and other versions may see the elements.
impl<T: RefUnwindSafe, S, M: Policy> UnwindSafe for Typed<T, S, M> {}
impl<T: RefUnwindSafe, S, M: Policy> RefUnwindSafe for Typed<T, S, M> {}
