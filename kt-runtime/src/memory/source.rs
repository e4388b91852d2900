//! Where memory comes from.

use core::alloc::Layout;
use core::ptr::NonNull;

use crate::error::{Error, Outcome};

/// Pops allocate nodes but never chunks, so a pool keeps its reserve for nodes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Node,
    Chunk,
}

/// An allocator.
///
/// # Safety
/// `allocate` returns memory that fits the layout and is the caller's alone until it is released, on any thread.
pub unsafe trait Source: 'static {
    /// The default size of a chunk's elements, together.
    const CHUNK_BYTES: usize;
    /// What it fails with.
    const REFUSAL: Error;
    /// Whether `restore_reserve` can fail.
    const HAS_RESERVE: bool = false;
    /// Whether all types of node share their code, which saves flash and costs time.
    const IS_COMPACT: bool = cfg!(target_os = "none");

    /// # Safety
    /// The size of `layout` is not zero.
    unsafe fn allocate(layout: Layout, purpose: Purpose) -> Outcome<NonNull<u8>>;

    /// # Safety
    /// `block` came from `allocate` with this layout and purpose, and is not used again.
    unsafe fn release(block: NonNull<u8>, layout: Layout, purpose: Purpose);

    /// Sets aside what pops may need. An operation that grows a spine calls it before it commits.
    #[inline]
    fn restore_reserve() -> Outcome<()> {
        Ok(())
    }
}

/// The global allocator.
#[cfg(feature = "alloc")]
pub enum Heap {}

// SAFETY: the global allocator gives the same guarantees.
#[cfg(feature = "alloc")]
unsafe impl Source for Heap {
    const CHUNK_BYTES: usize = 1024;
    const REFUSAL: Error = Error::OutOfMemory;

    #[inline]
    unsafe fn allocate(layout: Layout, _: Purpose) -> Outcome<NonNull<u8>> {
        // SAFETY: the caller promises a size above zero.
        NonNull::new(unsafe { alloc::alloc::alloc(layout) }).ok_or(Self::REFUSAL)
    }

    #[inline]
    unsafe fn release(block: NonNull<u8>, layout: Layout, _: Purpose) {
        // SAFETY: the caller promises that `allocate` gave this block for this layout.
        unsafe { alloc::alloc::dealloc(block.as_ptr(), layout) }
    }
}
