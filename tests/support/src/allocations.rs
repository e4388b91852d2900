//! A global allocator that counts, for each thread apart, and can be made to refuse.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

pub struct Counting;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub allocations: usize,
    pub frees: usize,
    /// Bytes allocated less bytes freed.
    pub net_bytes: isize,
    pub largest: usize,
}

thread_local! {
    static COUNTS: Cell<Counts> = const { Cell::new(Counts { allocations: 0, frees: 0, net_bytes: 0, largest: 0 }) };
    static IS_ONE_REFUSAL: Cell<bool> = const { Cell::new(false) };
    static MOST_BYTES: Cell<isize> = const { Cell::new(isize::MAX) };
    static GRANTED: Cell<usize> = const { Cell::new(usize::MAX) };
}

// SAFETY: it passes each call on to the system allocator, or returns null.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let mut counts = COUNTS.get();
        if counts.allocations >= GRANTED.get() {
            if IS_ONE_REFUSAL.get() {
                GRANTED.set(usize::MAX);
            }
            return std::ptr::null_mut();
        }
        if counts.net_bytes.saturating_add(layout.size() as isize) > MOST_BYTES.get() {
            return std::ptr::null_mut();
        }
        counts.allocations += 1;
        counts.net_bytes += layout.size() as isize;
        counts.largest = counts.largest.max(layout.size());
        COUNTS.set(counts);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let mut counts = COUNTS.get();
        counts.frees += 1;
        counts.net_bytes -= layout.size() as isize;
        COUNTS.set(counts);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(block, layout) }
    }
}

/// What `work` allocates and frees on this thread. [`Counting`] must be the global allocator.
pub fn counted<R>(work: impl FnOnce() -> R) -> (R, Counts) {
    COUNTS.take();
    (work(), COUNTS.take())
}

/// Runs `work` with only its first `granted` allocations succeeding.
pub fn rationed<R>(granted: usize, work: impl FnOnce() -> R) -> R {
    COUNTS.take();
    GRANTED.set(granted);
    let result = work();
    GRANTED.set(usize::MAX);
    result
}

/// Runs `work` with a heap of only `bytes`.
pub fn within<R>(bytes: isize, work: impl FnOnce() -> R) -> R {
    COUNTS.take();
    MOST_BYTES.set(bytes);
    let result = work();
    MOST_BYTES.set(isize::MAX);
    result
}

/// As [`rationed`], but only one allocation is refused, so that `work` can go on to panic.
pub fn refusing_one<R>(granted: usize, work: impl FnOnce() -> R) -> Result<R, String> {
    IS_ONE_REFUSAL.set(true);
    let result = crate::outcome(|| rationed(granted, work));
    IS_ONE_REFUSAL.set(false);
    result
}
