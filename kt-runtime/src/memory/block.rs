//! A counted run of elements in one allocation. It knows its length, and how to clone and drop what it holds.

use core::alloc::Layout;
use core::marker::PhantomData;
use core::ops::Range;
use core::ptr::{self, NonNull};
use core::{mem, slice};

use super::count::AtomicPtr;
use super::owner::{Header, Owner};
use super::source::Purpose;
use super::{Count, Fallible, NoMemory, Source, Storage, Unique, ledger};
use crate::side::Side;

/// No block has room for more elements.
pub const LONGEST_BLOCK: usize = 65_536;

/// What untyped code needs to know of an element.
pub struct ElementType {
    pub(super) size: usize,
    /// Of the whole block.
    align: usize,
    /// Where in a block the slots start.
    pub(super) offset: usize,
    /// Drops a run, all of it even if one element panics. `None` if elements need no drop.
    pub(super) drop: Option<unsafe fn(*mut u8, usize)>,
    /// Clones a run into free slots: all of it, or none if a clone panics.
    pub(super) clone: unsafe fn(*const u8, *mut u8, usize),
}

impl ElementType {
    pub(crate) const fn of<T: Clone, M: Storage>() -> Self {
        Self {
            size: size_of::<T>(),
            align: if align_of::<T>() > align_of::<Head<M>>() { align_of::<T>() } else { align_of::<Head<M>>() },
            offset: Self::offset::<T, M>(),
            drop: if mem::needs_drop::<T>() { Some(drop_run::<T>) } else { None },
            clone: clone_run::<T>,
        }
    }

    pub(crate) const fn offset<T, M: Storage>() -> usize {
        let ledger: usize = if mem::needs_drop::<T>() { size_of::<AtomicPtr<u8>>() } else { 0 };
        (size_of::<Head<M>>() + ledger).next_multiple_of(align_of::<T>())
    }

    #[inline]
    pub(crate) fn needs_drop(&self) -> bool {
        self.drop.is_some()
    }

    #[inline]
    fn layout(&self, capacity: usize) -> Option<Layout> {
        Layout::from_size_align(self.size.checked_mul(capacity)?.checked_add(self.offset)?, self.align).ok()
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
        let slots: &mut [mem::MaybeUninit<T>] = slice::from_raw_parts_mut(target.cast(), len);
        slots.write_clone_of_slice(slice::from_raw_parts(source.cast::<T>(), len));
    }
}

/// The form is `[start, capacity]`. If the elements need dropping, a pointer to a ledger follows. Then come the slots.
///
/// Invariant: the `weight` slots from `start` hold elements, but for those that a ledger has released.
#[repr(C)]
pub(super) struct Head<M: Storage> {
    pub header: Header<M>,
    /// Its layout suits all elements. So do its functions if the elements need dropping; else they may be a subtype's.
    pub element: &'static ElementType,
}

/// An owner of all the elements of a block.
#[repr(transparent)]
pub struct Block<M: Storage>(pub(super) Owner<M>);

/// # Safety
/// `header` starts a block whose last owner has let go.
#[inline]
pub(super) unsafe fn dismantle<M: Storage>(header: NonNull<Header<M>>) {
    let head: NonNull<Head<M>> = header.cast();
    // SAFETY: rank 0 is dead. Elements that need no drop have no other ranks, so their block is ours.
    unsafe { if head.as_ref().element.needs_drop() { ledger::release_from(head, 0) } else { release(head) } }
}

/// # Safety
/// `head` starts a block that nobody uses again.
#[inline]
pub(super) unsafe fn release<M: Storage>(head: NonNull<Head<M>>) {
    // SAFETY: `with_room` computed the layout this way, and allocated it.
    unsafe {
        let Head { header, element } = head.as_ref();
        let size: usize = element.offset + element.size * header.form[1] as usize;
        M::Source::release(head.cast(), Layout::from_size_align_unchecked(size, element.align), Purpose::Block);
    }
}

impl<M: Storage> Block<M> {
    /// An empty block with `room` free slots at each side, after `fill` has added to it.
    #[inline(always)]
    pub(crate) fn build(
        element: &'static ElementType,
        room: [usize; 2],
        fill: impl FnOnce(&mut Unique<'_, M>),
    ) -> Fallible<Self> {
        let mut block: Self = Self::with_room(element, room)?;
        fill(&mut Unique::new(&mut block, element));
        Ok(block)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn with_room(element: &'static ElementType, [front, back]: [usize; 2]) -> Fallible<Self> {
        let capacity: usize = front + back;
        let layout: Layout = element.layout(capacity).filter(|_| capacity <= LONGEST_BLOCK).ok_or(NoMemory)?;
        let header: Header<M> = Header { count: M::Count::one(), weight: 0, form: [front as u32, capacity as u32] };
        // SAFETY: the layout holds a head, and the pointer to a ledger if there can be one. No slot is claimed.
        unsafe {
            let head: NonNull<Head<M>> = M::Source::allocate(layout, Purpose::Block)?.cast();
            head.write(Head { header, element });
            if element.needs_drop() {
                head.add(1).cast::<AtomicPtr<u8>>().write(AtomicPtr::new(ptr::null_mut()));
            }
            Ok(Self(Owner(head.cast())))
        }
    }

    /// Clones of `run`, with the rest of `capacity` free at `side`.
    #[inline(always)]
    pub(crate) fn copy_of(
        element: &'static ElementType,
        run: Run<'_, M>,
        side: Side,
        capacity: usize,
    ) -> Fallible<Self> {
        Self::build(element, side.room(capacity), |copy| copy.extend_cloned(side, run))
    }

    #[inline]
    pub(super) fn head(&self) -> NonNull<Head<M>> {
        self.0.0.cast()
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.0.header().weight
    }

    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        self.0.header().form[1] as usize
    }

    /// Whether it has so little spare room that it may stay in a spine for good.
    #[inline]
    pub(crate) fn is_snug(&self) -> bool {
        self.capacity() <= 2 * self.len()
    }

    #[inline]
    pub(crate) fn run(&self) -> Run<'_, M> {
        Run::whole(self.0.0, self.0.header())
    }

    /// The type that the block was last written as.
    #[inline]
    pub(crate) fn element(&self) -> &'static ElementType {
        // SAFETY: the head is live.
        unsafe { self.head().as_ref() }.element
    }

    /// Whether exactly `owners` hold the block, and nobody holds only a part of it.
    pub(crate) fn is_held_by(&self, owners: usize) -> bool {
        self.0.header().count.get() == owners && ledger::is_idle_after(self, 0)
    }

    /// Access for writing, if nobody else holds any of it.
    #[inline]
    pub(crate) fn unique(&mut self, element: &'static ElementType) -> Option<Unique<'_, M>> {
        // SAFETY: its elements need dropping, and this is the only holder of rank 0.
        let is_ours: bool = self.0.is_unique() && (!element.needs_drop() || unsafe { ledger::close(self, 0) });
        is_ours.then(|| Unique::new(self, element))
    }

    /// [`unique`](Self::unique) that gives up on a block with a ledger.
    #[inline]
    pub(super) fn unique_if_plain(&mut self, element: &'static ElementType) -> Option<Unique<'_, M>> {
        // SAFETY: its elements need dropping.
        let is_ours: bool = self.0.is_unique() && (!element.needs_drop() || unsafe { ledger::is_absent(self) });
        is_ours.then(|| Unique::new(self, element))
    }

    /// Access for writing, to a copy if need be.
    #[inline]
    pub(crate) fn unshare(&mut self, element: &'static ElementType) -> Fallible<Unique<'_, M>> {
        if self.unique(element).is_none() {
            self.relocate(element, self.len())?;
        }
        Ok(Unique::new(self, element))
    }

    /// Moves to a block of `capacity` with the room at the back, or clones if this one is shared. Returns the old one,
    /// for the caller to drop when a panic can do no harm.
    #[inline(never)]
    pub(crate) fn relocate(&mut self, element: &'static ElementType, capacity: usize) -> Fallible<Self> {
        let new: Self = match self.unique(element) {
            Some(mut old) => Self::build(element, [0, capacity], |new| new.take_from(Side::Back, old.len(), &mut old)),
            None => Self::copy_of(element, self.run(), Side::Back, capacity),
        }?;
        Ok(mem::replace(self, new))
    }
}

impl<M: Storage> Clone for Block<M> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// Invariant: `len` slots of `block`, from `first`, hold elements that are live and unwritten for `'a`.
pub struct Run<'a, M: Storage> {
    block: *const Header<M>,
    first: usize,
    len: usize,
    lifetime: PhantomData<&'a ()>,
}

impl<'a, M: Storage> Run<'a, M> {
    /// The offset of the slots, added to null, is aligned and not null.
    pub(crate) const EMPTY: Self = Self { block: ptr::null(), first: 0, len: 0, lifetime: PhantomData };

    #[inline]
    pub(super) fn whole(block: NonNull<Header<M>>, header: &'a Header<M>) -> Self {
        Self { block: block.as_ptr(), first: header.form[0] as usize, len: header.weight, lifetime: PhantomData }
    }

    #[inline]
    pub fn len(self) -> usize {
        self.len
    }

    /// Of the block, or zero.
    #[cfg(feature = "alloc")]
    pub fn address(self) -> usize {
        self.block.addr()
    }

    /// Without `hidden` elements at each side, of which there must be as many.
    #[inline]
    pub(super) fn without(self, hidden: [usize; 2]) -> Self {
        Self { first: self.first + hidden[0], len: self.len - hidden[0] - hidden[1], ..self }
    }

    /// Panics as slicing does.
    #[inline]
    pub(crate) fn slice(self, range: Range<usize>) -> Self {
        assert!(range.start <= range.end && range.end <= self.len, "a range lies outside its run");
        self.without([range.start, self.len - range.end])
    }

    /// The first element, given where the slots start and how large they are. It is aligned even if there is none.
    #[inline]
    pub(crate) fn pointer(self, offset: usize, size: usize) -> *const u8 {
        self.block.cast::<u8>().wrapping_add(offset + self.first * size)
    }
}

impl<M: Storage> Clone for Run<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage> Copy for Run<'_, M> {}

impl<M: Storage> PartialEq for Run<'_, M> {
    /// Whether they are the very same elements.
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && (self.len == 0 || (self.block, self.first) == (other.block, other.first))
    }
}
