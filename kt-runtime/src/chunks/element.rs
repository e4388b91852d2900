//! What code that does not know the elements' type needs to know of them.

use core::mem::{self, MaybeUninit};
use core::{ptr, slice};

use crate::side::Side;

pub struct ElementType {
    pub(super) size: usize,
    pub(super) align: usize,
    /// Drops a run from its front, all of it even if one element panics. `None` if elements need no drop.
    drop: Option<unsafe fn(*mut u8, usize)>,
    /// Clones a run into free slots: all of it, or none if a clone panics.
    pub(super) clone: unsafe fn(*const u8, *mut u8, usize),
}

impl ElementType {
    pub(crate) const fn of<T: Clone>() -> Self {
        let drop: Option<unsafe fn(*mut u8, usize)> = if mem::needs_drop::<T>() { Some(drop_run::<T>) } else { None };
        Self { size: size_of::<T>(), align: align_of::<T>(), drop, clone: clone_run::<T> }
    }

    #[inline]
    pub(crate) fn needs_drop(&self) -> bool {
        self.drop.is_some()
    }

    /// For debug assertions.
    pub(crate) fn has_layout_of<T>(&self) -> bool {
        (self.size, self.align) == (size_of::<T>(), align_of::<T>())
    }

    /// Whether elements of the one may be cloned and dropped as the other. One type can have two sets of functions,
    /// so a no proves nothing. But after a coercion, one value's chunks can really differ.
    pub(super) fn is_surely(&self, other: &Self) -> bool {
        let functions = |element: &Self| (element.clone as usize, element.drop.map(|drop| drop as usize));
        functions(self) == functions(other)
    }

    /// Drops a run, starting `from` that side.
    ///
    /// # Safety
    /// `first` starts `len` elements of this type, which are not used again.
    #[inline]
    pub(super) unsafe fn drop(&self, first: *mut u8, len: usize, from: Side) {
        let Some(drop) = self.drop else { return };
        // SAFETY: the caller vouches for them. Two different indices below `len` are two elements.
        unsafe {
            if from == Side::Back {
                let element = |index: usize| first.add(index * self.size);
                (0..len / 2).for_each(|at| ptr::swap_nonoverlapping(element(at), element(len - 1 - at), self.size));
            }
            drop(first, len);
        }
    }
}

/// # Safety
/// `first` starts `len` values of `T`, which are not used again.
unsafe fn drop_run<T>(first: *mut u8, len: usize) {
    // SAFETY: the caller vouches for them.
    unsafe { ptr::drop_in_place(ptr::slice_from_raw_parts_mut(first.cast::<T>(), len)) }
}

/// # Safety
/// `source` starts `len` values of `T`, and `target` as many free slots.
#[inline]
unsafe fn clone_run<T: Clone>(source: *const u8, target: *mut u8, len: usize) {
    // SAFETY: the caller vouches for both.
    unsafe {
        let slots: &mut [MaybeUninit<T>] = slice::from_raw_parts_mut(target.cast(), len);
        slots.write_clone_of_slice(slice::from_raw_parts(source.cast::<T>(), len));
    }
}
