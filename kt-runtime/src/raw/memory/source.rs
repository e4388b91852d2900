//! Where memory comes from.

use core::alloc::Layout;
use core::marker::PhantomData;
use core::ptr::NonNull;

use super::count::Count;
use crate::error::Error;
use crate::raw::fault::ensure;
use crate::raw::orientation::Orientation;
use crate::raw::target::HAS_BUNDLES;

/// The result of a step that allocates. Its error has no size, which keeps the generated code small.
pub type Fallible<T> = Result<T, NoMemory>;

/// A source refused a request. [`Source::REFUSAL`] words it for users.
#[derive(Debug)]
pub struct NoMemory;

/// The part of a [`Policy`](crate::Policy) that says how values lie in memory. Each policy has it, so no bound needs to name it.
pub trait Storage: Sized + 'static {
    #[doc(hidden)]
    type Count: Count;
    #[doc(hidden)]
    type Source: Source;
    #[doc(hidden)]
    type Orientation: Orientation;
    /// Whether any node may be a bundle. If not, the code for those takes no flash.
    #[doc(hidden)]
    const ALLOWS_BUNDLES: bool = HAS_BUNDLES;
}

/// The narrow numbers that go with the counts of `M`.
pub type NarrowOf<M> = <<M as Storage>::Count as Count>::Narrow;

/// Pops of unshared values allocate only nodes, so a pool keeps its reserve for those.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Node,
    Chunk,
    /// A ledger or a root.
    Other,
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
    /// The same for this very source, even when it is empty.
    const ROOMIEST_BLOCK: usize = usize::MAX;
    /// What it fails with.
    const REFUSAL: Error;
    /// Whether it is a static pool. There memory counts for more than speed, and a value that shares nothing can always pop.
    const IS_POOL: bool = false;
    /// Whether it is so small that the reserve for a spine would take too much of it.
    const IS_CRAMPED: bool = false;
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

/// Memory from the source of `M`, which goes back when this is dropped.
pub struct Allocation<M: Storage> {
    pointer: NonNull<u8>,
    layout: Layout,
    purpose: Purpose,
    storage: PhantomData<M>,
}

impl<M: Storage> Allocation<M> {
    /// Memory of `layout` that starts with what `first` then makes, so that it is made in place. It leaks unless it comes
    /// back through `adopt`.
    #[inline(always)]
    pub(in crate::raw) fn starting_with<X>(
        layout: Layout,
        purpose: Purpose,
        first: impl FnOnce() -> X,
    ) -> Fallible<NonNull<X>> {
        const { assert!(size_of::<X>() > 0) };
        ensure(layout.size() >= size_of::<X>() && layout.align() >= align_of::<X>(), "no room");
        // SAFETY: the layout is not empty, and has room for an `X`.
        unsafe {
            let place: NonNull<X> = M::Source::allocate(layout, purpose)?.cast();
            place.write(first());
            Ok(place)
        }
    }

    /// # Safety
    /// `pointer` was allocated for `M` with this layout and purpose. It is not used once the result is dropped.
    #[inline]
    pub(in crate::raw) unsafe fn adopt<X>(pointer: NonNull<X>, layout: Layout, purpose: Purpose) -> Self {
        Self { pointer: pointer.cast(), layout, purpose, storage: PhantomData }
    }
}

impl<M: Storage> Drop for Allocation<M> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `adopt` was promised this.
        unsafe { M::Source::release(self.pointer, self.layout, self.purpose) }
    }
}

/// The global allocator.
#[cfg(feature = "alloc")]
pub enum Heap {}

// SAFETY: the global allocator gives the same guarantees.
#[cfg(feature = "alloc")]
unsafe impl Source for Heap {
    const CHUNK_BYTES: usize = 1024;
    const PLAIN_CHUNK_BYTES: usize = crate::raw::target::PLAIN_CHUNK_BYTES;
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
