//! What code that does not know the elements' type needs to know of them.

use core::alloc::Layout;
use core::marker::PhantomData;
use core::mem::{self, MaybeUninit};
use core::{ptr, slice};

use typeid::ConstTypeId;

use crate::raw::fault::fault;
use crate::raw::orientation::Orientation;
use crate::raw::side::Side;

/// Makes a type invariant in the brand `'t`, so that no two brands are ever taken for one.
pub type Branded<'t> = PhantomData<fn(&'t ()) -> &'t ()>;

/// No chunk has more slots.
pub const LONGEST_CHUNK: usize = 1 << 16;

/// A chunk's [turns](super::spare) take no more, with their padding.
pub(super) const TURNS_BYTES: usize = 32;

pub struct ElementType {
    /// One type may have many copies of this struct and of its functions, so no address can stand for it.
    id: ConstTypeId,
    size: usize,
    /// Of the whole chunk.
    pub(super) align: usize,
    /// Where in a chunk the slots start.
    pub(super) offset: usize,
    /// No chunk has more slots. With as many, and its turns, its size is still that of a valid layout.
    pub(super) most_slots: usize,
    /// Drops a run from its front, all of it even if one element panics. `None` if elements need no drop.
    drop: Option<unsafe fn(*mut u8, usize)>,
    clone: unsafe fn(*const u8, *mut u8, usize),
    /// None if this is itself [vacant](Self::vacant).
    vacant: Option<&'static Self>,
}

impl ElementType {
    /// # Safety
    /// The result is used only for chunks that start with an `H`.
    pub(super) const unsafe fn of<T: Clone, H>() -> &'static Self {
        const {
            &Self {
                drop: if mem::needs_drop::<T>() { Some(drop_run::<T>) } else { None },
                clone: clone_run::<T>,
                vacant: Some(const { &Self::vacant_of::<T>(Layout::new::<H>()) }),
                ..Self::vacant_of::<T>(Layout::new::<H>())
            }
        }
    }

    const fn vacant_of<T>(head: Layout) -> Self {
        let align: usize = if align_of::<T>() > head.align() { align_of::<T>() } else { head.align() };
        let offset: usize = head.size().next_multiple_of(align_of::<T>());
        let most_slots: usize = match (isize::MAX as usize - offset - align - TURNS_BYTES).checked_div(size_of::<T>()) {
            Some(fitting @ ..LONGEST_CHUNK) => fitting,
            _ => LONGEST_CHUNK,
        };
        let drop: Option<unsafe fn(*mut u8, usize)> = if mem::needs_drop::<T>() { Some(|_, _| ()) } else { None };
        let clone: unsafe fn(*const u8, *mut u8, usize) = refuse_to_clone;
        Self { id: ConstTypeId::of::<T>(), size: size_of::<T>(), align, offset, most_slots, drop, clone, vacant: None }
    }

    /// The type of slots that are yet to get elements of this type. It has the same layout and id, and touches no slot.
    #[inline]
    pub(in crate::raw) fn vacant(&'static self) -> &'static Self {
        self.vacant.unwrap_or(self)
    }

    #[inline]
    pub(super) fn is_vacant(&self) -> bool {
        self.vacant.is_none()
    }

    #[inline]
    pub(super) fn size(&self) -> usize {
        self.size
    }

    #[inline]
    pub(in crate::raw) fn needs_drop(&self) -> bool {
        self.drop.is_some()
    }

    /// For debug assertions.
    pub(super) fn has_layout(&self, other: &Self) -> bool {
        (self.size, self.align, self.offset) == (other.size, other.align, other.offset)
    }

    /// Whether elements of the one may be cloned and dropped as the other. After a coercion, one value's chunks can differ.
    #[inline]
    pub(in crate::raw) fn is_same(&self, other: &Self) -> bool {
        ptr::eq(self, other) || self.id == other.id
    }

    /// Clones a run into free slots: all of it, or none if a clone panics.
    ///
    /// # Safety
    /// `source` starts `len` elements of this type, and `target` as many free slots.
    #[inline(always)]
    pub(in crate::raw) unsafe fn clone_run(&self, source: *const u8, target: *mut u8, len: usize) {
        // SAFETY: the caller vouches for both.
        unsafe { (self.clone)(source, target, len) }
    }

    /// Drops a run, starting `from` that side. Only a value that can flip starts from the back.
    ///
    /// # Safety
    /// `first` starts `len` elements of this type, which are not used again.
    #[inline]
    pub(super) unsafe fn drop_run<O: Orientation>(&self, first: *mut u8, len: usize, from: Side) {
        let Some(drop) = self.drop else { return };
        // SAFETY: the caller vouches for them.
        unsafe {
            if O::CAN_FLIP && from == Side::Back {
                reverse(slice::from_raw_parts_mut(first.cast(), len * self.size), self.size);
            }
            drop(first, len);
        }
    }
}

fn refuse_to_clone(_: *const u8, _: *mut u8, _: usize) {
    fault("a vacant chunk was cloned")
}

/// Reverses the order of elements of `size` bytes.
#[cold]
fn reverse(bytes: &mut [MaybeUninit<u8>], size: usize) {
    let mut elements = bytes.chunks_exact_mut(size.max(1));
    while let (Some(first), Some(last)) = (elements.next(), elements.next_back()) {
        first.swap_with_slice(last);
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
        write_clones(slice::from_raw_parts_mut(target.cast(), len), slice::from_raw_parts(source.cast::<T>(), len))
    }
}

/// If a clone panics, the clones before it are dropped.
///
/// The references tell LLVM that the two do not overlap, so plain elements get a `memcpy`. With `#[inline]`, rustc would
/// inline this first, and lose that.
fn write_clones<T: Clone>(slots: &mut [MaybeUninit<T>], originals: &[T]) {
    struct Written<'a, T> {
        slots: &'a mut [MaybeUninit<T>],
        len: usize,
    }

    impl<T> Drop for Written<'_, T> {
        fn drop(&mut self) {
            // SAFETY: the first `len` slots hold clones, which nothing else owns yet.
            unsafe { ptr::drop_in_place(ptr::slice_from_raw_parts_mut(self.slots.as_mut_ptr().cast::<T>(), self.len)) }
        }
    }

    let mut written: Written<'_, T> = Written { slots, len: 0 };
    for (slot, original) in written.slots.iter_mut().zip(originals) {
        slot.write(original.clone());
        written.len += 1;
    }
    mem::forget(written);
}
