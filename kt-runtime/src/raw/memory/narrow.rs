//! Numbers of 32 bits that owners share, where a chunk needs many: plain and atomic.

use core::cell::Cell;
#[cfg(all(not(all(loom, feature = "loom")), any(target_has_atomic = "ptr", feature = "pool")))]
pub(super) use core::sync::atomic::AtomicU32;
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
use core::sync::atomic::Ordering;

#[cfg(all(loom, feature = "loom"))]
pub(super) use loom::sync::atomic::AtomicU32;

/// Stops the program: a panic cannot unwind out of this ABI, and `no_std` has no other abort.
#[cold]
pub(super) extern "C" fn too_many_owners() -> ! {
    panic!("reference count overflow")
}

/// A number in a counted allocation, which any of its owners may change. It can serve as a count of owners.
///
/// # Safety
/// The answers are exact. Each happens after all that came before the `set`s and `decrement`s that led to it.
pub unsafe trait Narrow {
    fn with(number: u32) -> Self;
    fn get(&self) -> u32;
    fn set(&self, number: u32);
    /// Replaces `old` by `new`, unless it is another number. Returns whether it did.
    fn exchange(&self, old: u32, new: u32) -> bool;
    /// Stops the program before the number wraps.
    fn increment(&self);
    /// As [`Count::decrement`](super::Count::decrement).
    ///
    /// # Safety
    /// The caller is an owner, and ceases to be one.
    unsafe fn decrement(&self) -> bool;
}

// SAFETY: it stays on one thread.
unsafe impl Narrow for Cell<u32> {
    #[inline]
    fn with(number: u32) -> Self {
        Self::new(number)
    }

    #[inline]
    fn get(&self) -> u32 {
        self.get()
    }

    #[inline]
    fn set(&self, number: u32) {
        self.set(number);
    }

    #[inline]
    fn exchange(&self, old: u32, new: u32) -> bool {
        let is_unchanged: bool = self.get() == old;
        if is_unchanged {
            self.set(new);
        }
        is_unchanged
    }

    #[inline]
    fn increment(&self) {
        self.set(self.get().checked_add(1).unwrap_or_else(|| too_many_owners()));
    }

    #[inline]
    unsafe fn decrement(&self) -> bool {
        self.set(self.get() - 1);
        self.get() == 0
    }
}

/// Adds `step`, wrapping, and returns the number before.
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
#[inline]
fn add(number: &AtomicU32, step: u32, ordering: Ordering) -> u32 {
    #[cfg(target_has_atomic = "ptr")]
    return number.fetch_add(step, ordering);
    #[cfg(not(target_has_atomic = "ptr"))]
    critical_section::with(|_| {
        let before: u32 = number.load(Ordering::Relaxed);
        number.store(before.wrapping_add(step), ordering);
        before
    })
}

// SAFETY: `set` and `decrement` release, and each answer follows an acquiring load.
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
unsafe impl Narrow for AtomicU32 {
    #[inline]
    fn with(number: u32) -> Self {
        Self::new(number)
    }

    #[inline]
    fn get(&self) -> u32 {
        self.load(Ordering::Acquire)
    }

    #[inline]
    fn set(&self, number: u32) {
        self.store(number, Ordering::Release);
    }

    #[inline]
    fn exchange(&self, old: u32, new: u32) -> bool {
        #[cfg(target_has_atomic = "ptr")]
        return self.compare_exchange(old, new, Ordering::Acquire, Ordering::Acquire).is_ok();
        #[cfg(not(target_has_atomic = "ptr"))]
        critical_section::with(|_| {
            let is_unchanged: bool = self.get() == old;
            if is_unchanged {
                self.set(new);
            }
            is_unchanged
        })
    }

    #[inline]
    fn increment(&self) {
        // The gap above absorbs threads that race past the test.
        if add(self, 1, Ordering::Relaxed) > u32::MAX / 2 {
            too_many_owners();
        }
    }

    #[inline]
    unsafe fn decrement(&self) -> bool {
        // A sole owner has nobody to race with, and skips the costly write.
        if self.get() == 1 {
            return true;
        }
        let was_last: bool = add(self, u32::MAX, Ordering::Release) == 1;
        if was_last {
            // A load rather than a fence, which the thread sanitizer cannot see.
            self.get();
        }
        was_last
    }
}
