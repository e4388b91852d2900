//! A counted run of elements in one allocation.

mod unique;
mod view;

use core::alloc::Layout;
use core::marker::PhantomData;
use core::ptr::{self, NonNull};
use core::slice;

pub use unique::Unique;
pub use view::View;

use crate::error::{Error, Outcome};
use crate::memory::{Blueprint, Graveyard, Header, Kind, Purpose, Raw, Role, Shareable, Source};
use crate::policy::Policy;
use crate::side::Side;

/// Followed by `capacity` slots. Invariant: exactly those in `start..start + header.weight` are initialised.
#[repr(C)]
struct Head<M: Policy> {
    header: Header<M>,
    start: u32,
    capacity: u32,
}

/// Invariant: `raw` points to a `Head` with slots of `T`, whose `kind` drops them as a type that they all have.
#[repr(transparent)]
pub struct Chunk<T, M: Policy> {
    raw: Raw<M>,
    elements: PhantomData<T>,
}

fn layout<T, M: Policy>(capacity: usize) -> Option<Layout> {
    Some(Layout::new::<Head<M>>().extend(Layout::array::<T>(capacity).ok()?).ok()?.0)
}

/// # Safety
/// `head` starts a live chunk of `T`, and `position` is at most its capacity.
#[inline]
unsafe fn slot<T, M: Policy>(head: *mut Head<M>, position: usize) -> *mut T {
    // SAFETY: this is the offset that `layout` gives the slots, so the result is within the block or at its end.
    unsafe { head.byte_add(size_of::<Head<M>>().next_multiple_of(align_of::<T>())).cast::<T>().add(position) }
}

/// # Safety
/// `header` starts a chunk of `T` that is live and unwritten for `'a`.
#[inline]
pub unsafe fn elements<'a, T, M: Policy>(header: NonNull<Header<M>>) -> &'a [T] {
    let head = header.as_ptr().cast::<Head<M>>();
    // SAFETY: these slots are initialised.
    unsafe { slice::from_raw_parts(slot(head, (*head).start as usize), (*head).header.weight) }
}

/// Releases a chunk's block when dropped, even if an element's `Drop` has panicked.
struct Block<T, M: Policy>(NonNull<Head<M>>, PhantomData<T>);

impl<T, M: Policy> Drop for Block<T, M> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `dismantle` makes one `Block` for a dead chunk, whose layout was computed this way before.
        unsafe {
            let layout = layout::<T, M>((*self.0.as_ptr()).capacity as usize).unwrap_unchecked();
            M::Source::release(self.0.cast(), layout, Purpose::Chunk);
        }
    }
}

impl<T, M: Policy> Chunk<T, M> {
    const KIND: &Kind<M> =
        &Kind { role: Role::Chunk, is_contiguous: true, dismantle: Self::dismantle, blueprint: Blueprint::NONE };

    /// An empty chunk, with all its room at `side`.
    #[inline]
    pub(crate) fn with_room(side: Side, capacity: usize) -> Outcome<Self> {
        let (Some(layout), Ok(capacity)) = (layout::<T, M>(capacity), u32::try_from(capacity)) else {
            return Err(Error::OutOfMemory);
        };
        let start = if side == Side::Front { capacity } else { 0 };
        // SAFETY: the layout holds a head, so it is not empty. The head is written first, and claims no slot.
        unsafe {
            let head = M::Source::allocate(layout, Purpose::Chunk)?.cast();
            head.write(Head { header: Header::new(0, Self::KIND), start, capacity });
            Ok(Self::from_raw(Raw::adopt(head.cast())))
        }
    }

    /// A new chunk with room at `side`, after `fill` has added to it.
    #[inline]
    pub(crate) fn build(side: Side, capacity: usize, fill: impl FnOnce(&mut Unique<'_, T, M>)) -> Outcome<Self> {
        let mut chunk = Self::with_room(side, capacity)?;
        // SAFETY: it was just made.
        fill(&mut unsafe { Unique::new(&mut chunk) });
        Ok(chunk)
    }

    unsafe fn dismantle(header: NonNull<Header<M>>, _: &mut Graveyard<M>) {
        let block = Block::<T, M>(header.cast(), PhantomData);
        let head = block.0.as_ptr();
        // SAFETY: `Kind::dismantle` is given a dead allocation of its own type, and these slots are initialised.
        unsafe {
            let first = slot::<T, M>(head, (*head).start as usize);
            ptr::drop_in_place(ptr::slice_from_raw_parts_mut(first, (*head).header.weight));
        }
    }

    /// # Safety
    /// `raw` is a chunk of `T`.
    #[inline]
    pub(crate) unsafe fn from_raw(raw: Raw<M>) -> Self {
        Self { raw, elements: PhantomData }
    }

    /// # Safety
    /// As for `from_raw`.
    #[inline]
    pub(crate) unsafe fn from_mut(raw: &mut Raw<M>) -> &mut Self {
        // SAFETY: `Chunk` is a transparent wrapper, and the caller vouches for its invariant.
        unsafe { &mut *ptr::from_mut(raw).cast() }
    }

    #[inline]
    pub(crate) fn into_raw(self) -> Raw<M> {
        self.raw
    }

    #[inline]
    fn head(&self) -> *mut Head<M> {
        self.raw.pointer().as_ptr().cast()
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn address(&self) -> usize {
        self.head().addr()
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.raw.header().weight
    }

    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        // SAFETY: the head is live.
        unsafe { (*self.head()).capacity as usize }
    }

    #[inline]
    pub(crate) fn as_slice(&self) -> &[T] {
        // SAFETY: writing needs `&mut` to the only owner, so the borrow of `self` prevents it.
        unsafe { elements(self.raw.pointer()) }
    }

    /// Access for writing, if this is the only owner.
    #[inline]
    pub(crate) fn unique(&mut self) -> Option<Unique<'_, T, M>> {
        // SAFETY: it is the only owner.
        self.raw.is_unique().then(|| unsafe { Unique::new(self) })
    }
}

impl<T: Clone, M: Policy> Chunk<T, M> {
    /// Clones of `elements`, with the rest of `capacity` free at `side`.
    #[inline]
    pub(crate) fn copy_of(elements: &[T], side: Side, capacity: usize) -> Outcome<Self> {
        Self::build(side, capacity, |copy| copy.extend_cloned(side, elements))
    }

    /// Clones of all `runs`, with no room to spare.
    pub(crate) fn of_runs(runs: [&[T]; 3]) -> Outcome<Self> {
        let len = runs.iter().map(|run| run.len()).sum();
        Self::build(Side::Back, len, |chunk| runs.iter().for_each(|run| chunk.extend_cloned(Side::Back, run)))
    }

    /// Makes this the only owner, by copying the elements if need be.
    pub(crate) fn unshare(&mut self) -> Outcome<Unique<'_, T, M>> {
        if !self.raw.is_unique() {
            *self = Self::copy_of(self.as_slice(), Side::Back, self.len())?;
        }
        // SAFETY: it was the only owner, or has just been made.
        Ok(unsafe { Unique::new(self) })
    }

    /// Moves to a block of `capacity` with the room at `side`. Returns the old one, for the caller to drop
    /// when a panic can do no harm.
    pub(crate) fn relocate(&mut self, side: Side, capacity: usize) -> Outcome<Self> {
        let new = match self.unique() {
            Some(mut old) => Self::build(side, capacity, |new| new.take_from(side, old.len(), &mut old)),
            None => Self::copy_of(self.as_slice(), side, capacity),
        };
        Ok(core::mem::replace(self, new?))
    }
}

impl<T, M: Policy> Clone for Chunk<T, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self { raw: self.raw.clone(), elements: PhantomData }
    }
}

// SAFETY: as for `Arc<[T]>`: the count is atomic, and any owner may read or drop the elements.
unsafe impl<T: Send + Sync, M: Policy<Count: Shareable>> Send for Chunk<T, M> {}
// SAFETY: as for `Send`, since a shared reference can be cloned into an owner.
unsafe impl<T: Send + Sync, M: Policy<Count: Shareable>> Sync for Chunk<T, M> {}
