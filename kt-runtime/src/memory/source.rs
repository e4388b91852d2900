//! Where memory comes from.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::Count;
use crate::error::Error;

/// The result of a step that allocates. Its error has no size, which keeps the generated code small.
pub type Fallible<T> = Result<T, NoMemory>;

/// A source refused a request. [`Source::REFUSAL`] words it for users.
#[derive(Debug)]
pub struct NoMemory;

/// How one declaration counts owners, and where it allocates.
pub trait Storage: Sized + 'static {
    type Count: Count;
    type Source: Source;
}

/// Pops of unshared values allocate only nodes, so a pool keeps its reserve for those.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Node,
    Block,
}

/// An allocator.
///
/// # Safety
/// `allocate` returns memory that fits the layout and is the caller's alone until it is released, on any thread.
pub unsafe trait Source: 'static {
    /// The default size of a chunk's elements, together.
    const CHUNK_BYTES: usize;
    /// The same for elements that need no drop, which are mostly cheap to clone.
    const PLAIN_CHUNK_BYTES: usize = Self::CHUNK_BYTES;
    /// No request is ever granted whose size, with its alignment or two words if that is more, exceeds this.
    const LARGEST_BLOCK: usize = usize::MAX;
    /// What it fails with.
    const REFUSAL: Error;
    /// Whether `restore_reserve` can fail.
    const HAS_RESERVE: bool = false;

    /// # Safety
    /// The size of `layout` is not zero.
    unsafe fn allocate(layout: Layout, purpose: Purpose) -> Fallible<NonNull<u8>>;

    /// # Safety
    /// `block` came from `allocate` with this layout and purpose, and is not used again.
    unsafe fn release(block: NonNull<u8>, layout: Layout, purpose: Purpose);

    /// Sets aside what pops may need. An operation that grows a spine calls it before it commits.
    #[inline]
    fn restore_reserve() -> Fallible<()> {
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
    const PLAIN_CHUNK_BYTES: usize = if cfg!(target_os = "none") { 1024 } else { 2048 };
    const REFUSAL: Error = Error::OutOfMemory;

    #[inline]
    unsafe fn allocate(layout: Layout, _: Purpose) -> Fallible<NonNull<u8>> {
        // SAFETY: the caller promises a size above zero.
        NonNull::new(unsafe { alloc::alloc::alloc(layout) }).ok_or(NoMemory)
    }

    #[inline]
    unsafe fn release(block: NonNull<u8>, layout: Layout, _: Purpose) {
        // SAFETY: the caller promises that `allocate` gave this block for this layout.
        unsafe { alloc::alloc::dealloc(block.as_ptr(), layout) }
    }
}
