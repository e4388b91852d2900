//! Counts of owners, and the pointers that owners share beside them: plain and atomic.

use core::cell::Cell;
#[cfg(not(all(loom, feature = "loom")))]
use core::sync::atomic::AtomicUsize;
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
use core::sync::atomic::Ordering;

#[cfg(all(loom, feature = "loom"))]
use loom::sync::atomic::{AtomicPtr, AtomicUsize};

#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
use super::narrow::AtomicU32;
use super::narrow::{Narrow, too_many_owners};

#[cfg(all(not(all(loom, feature = "loom")), any(target_has_atomic = "ptr", feature = "pool")))]
type AtomicPtr<X> = core::sync::atomic::AtomicPtr<X>;

/// Reached only by leaking clones. The gap above it absorbs threads that race past the test.
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
const MOST_OWNERS: usize = isize::MAX as usize;

/// A count of owners.
///
/// # Safety
/// The answers are exact. An answer from `get`, or a `true` from `decrement`, happens after every access by former owners.
/// The type is at least as large and as aligned as a pointer. All its bytes lie in an `UnsafeCell`, since a dead count is
/// overwritten while others may hold a reference to the head around it.
#[diagnostic::on_unimplemented(
    message = "`sync` needs compare-and-swap, which this target lacks",
    note = "turn on the feature `pool` of kt-cadeque: counts then use a critical section"
)]
pub unsafe trait Count: 'static {
    type Link: Link;
    type Narrow: Narrow;

    fn with(owners: usize) -> Self;
    fn get(&self) -> usize;
    fn increment(&self);
    /// Whether that was the last owner. If so, the count itself may be stale.
    ///
    /// # Safety
    /// The caller is an owner, and ceases to be one.
    unsafe fn decrement(&self) -> bool;

    /// Adds `step`, wrapping, for an owner that counts as several.
    ///
    /// # Safety
    /// The caller is an owner, and stays one. It takes off only what it has added, and the count stays far from wrapping.
    unsafe fn adjust(&self, step: usize);

    #[inline]
    fn is_one(&self) -> bool {
        self.get() == 1
    }
}

/// A pointer in a counted allocation, which any of its owners may change.
///
/// # Safety
/// `get` gives the last pointer that was stored, and happens after all that came before that was published.
pub unsafe trait Link {
    fn new(pointer: *mut u8) -> Self;
    fn get(&self) -> *mut u8;
    /// For a sole owner.
    fn set(&self, pointer: *mut u8);
    /// Replaces `old` by `new`, unless another owner has replaced it. Returns whether it did.
    fn publish(&self, old: *mut u8, new: *mut u8) -> bool;
}

pub struct Local(Cell<usize>);

// SAFETY: a `Cell<usize>` is pointer-sized, stays on one thread, and stops the program before it wraps.
unsafe impl Count for Local {
    type Link = Cell<*mut u8>;
    type Narrow = Cell<u32>;

    #[inline]
    fn with(owners: usize) -> Self {
        Self(Cell::new(owners))
    }

    #[inline]
    fn get(&self) -> usize {
        self.0.get()
    }

    #[inline]
    fn increment(&self) {
        // A wrapped count is never stored: a panic hook, or a target whose panics do not unwind, could still use it.
        self.0.set(self.0.get().checked_add(1).unwrap_or_else(|| too_many_owners()));
    }

    #[inline]
    unsafe fn decrement(&self) -> bool {
        self.0.set(self.0.get() - 1);
        self.0.get() == 0
    }

    #[inline]
    unsafe fn adjust(&self, step: usize) {
        self.0.set(self.0.get().wrapping_add(step));
    }
}

// SAFETY: it stays on one thread.
unsafe impl Link for Cell<*mut u8> {
    #[inline]
    fn new(pointer: *mut u8) -> Self {
        Self::new(pointer)
    }

    #[inline]
    fn get(&self) -> *mut u8 {
        self.get()
    }

    #[inline]
    fn set(&self, pointer: *mut u8) {
        self.set(pointer);
    }

    #[inline]
    fn publish(&self, old: *mut u8, new: *mut u8) -> bool {
        let is_unchanged: bool = self.get() == old;
        if is_unchanged {
            self.set(new);
        }
        is_unchanged
    }
}

#[cfg_attr(not(any(target_has_atomic = "ptr", feature = "pool")), allow(dead_code))]
pub struct Atomic(AtomicUsize);

#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
impl Atomic {
    /// Adds `step`, wrapping, and returns the count before.
    #[inline]
    fn add(&self, step: usize, ordering: Ordering) -> usize {
        #[cfg(target_has_atomic = "ptr")]
        return self.0.fetch_add(step, ordering);
        #[cfg(not(target_has_atomic = "ptr"))]
        critical_section::with(|_| {
            let before = self.0.load(Ordering::Relaxed);
            self.0.store(before.wrapping_add(step), ordering);
            before
        })
    }
}

// SAFETY: every decrement releases, and a `true` answer follows an acquiring load. An increment needs no
// ordering, because it is made by an owner. The count is stopped before it wraps.
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
unsafe impl Count for Atomic {
    type Link = AtomicPtr<u8>;
    type Narrow = AtomicU32;

    #[inline]
    fn with(owners: usize) -> Self {
        Self(AtomicUsize::new(owners))
    }

    #[inline]
    fn get(&self) -> usize {
        self.0.load(Ordering::Acquire)
    }

    #[inline]
    fn increment(&self) {
        if self.add(1, Ordering::Relaxed) > MOST_OWNERS {
            too_many_owners();
        }
    }

    #[inline]
    unsafe fn decrement(&self) -> bool {
        // A sole owner has nobody to race with, and skips the costly write.
        if self.is_one() {
            return true;
        }
        let was_last = self.add(usize::MAX, Ordering::Release) == 1;
        if was_last {
            // A load rather than a fence, which the thread sanitizer cannot see.
            self.0.load(Ordering::Acquire);
        }
        was_last
    }

    #[inline]
    unsafe fn adjust(&self, step: usize) {
        // The caller's own decrement, which releases, is still to come.
        self.add(step, Ordering::Relaxed);
    }
}

// SAFETY: publishing releases, and `get` acquires. What a sole owner sets is ordered by the count.
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
unsafe impl Link for AtomicPtr<u8> {
    #[inline]
    fn new(pointer: *mut u8) -> Self {
        Self::new(pointer)
    }

    #[inline]
    fn get(&self) -> *mut u8 {
        self.load(Ordering::Acquire)
    }

    #[inline]
    fn set(&self, pointer: *mut u8) {
        self.store(pointer, Ordering::Relaxed);
    }

    #[inline]
    fn publish(&self, old: *mut u8, new: *mut u8) -> bool {
        #[cfg(target_has_atomic = "ptr")]
        return self.compare_exchange(old, new, Ordering::Release, Ordering::Acquire).is_ok();
        #[cfg(not(target_has_atomic = "ptr"))]
        critical_section::with(|_| {
            let is_unchanged: bool = self.get() == old;
            if is_unchanged {
                self.store(new, Ordering::Release);
            }
            is_unchanged
        })
    }
}
