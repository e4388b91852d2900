//! An owner of all the elements of a chunk.

use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ptr::NonNull;

use super::element::{Branded, ElementType};
use super::head::{Element, Head};
use super::release::{close_ledger, let_go};
use super::run::Run;
use super::sole::Sole;
use super::space;
use super::unique::Unique;
use crate::raw::memory::{Count, Fallible, Header, Storage};
use crate::raw::side::Side;

#[repr(transparent)]
pub struct Chunk<'t, M: Storage>(
    /// A live chunk of this brand. This accounts for one in its count.
    NonNull<Head<M>>,
    Branded<'t>,
);

/// Elements for another chunk: moved if nobody else holds them, and otherwise cloned.
pub enum Donation<'a, 't, M: Storage> {
    Moved(Sole<'a, 't, M>),
    Cloned(Run<'a, 't, M>),
}

impl<'t, M: Storage> Donation<'_, 't, M> {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Moved(chunk) => chunk.len(),
            Self::Cloned(run) => run.len(),
        }
    }

    /// Adds all the elements at `side` of `chunk`, in their order, or none if a clone panics.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn add_to(&mut self, chunk: &mut Unique<'_, 't, M>, side: Side) {
        match self {
            Self::Moved(source) => chunk.take(side, source.len(), source, side),
            Self::Cloned(run) => chunk.add_clones(side, *run),
        }
    }

    /// Writes all the elements to `slots`, or none if a clone panics.
    ///
    /// # Safety
    /// There are as many free slots, apart from these elements.
    #[inline]
    pub(in crate::raw) unsafe fn write_to(&mut self, element: Element<'t, M>, slots: *mut u8) {
        let (count, element): (usize, &ElementType) = (self.len(), element.described());
        // SAFETY: they are valid values of the brand's type, and a source that is moved gives them up.
        unsafe {
            match self {
                Self::Moved(source) => {
                    slots.copy_from_nonoverlapping(source.give_up(Side::Back, count), count * element.size())
                }
                Self::Cloned(run) => element.clone_run(run.first(element), slots, count),
            }
        }
    }
}

/// Making one.
impl<'t, M: Storage> Chunk<'t, M> {
    /// An empty chunk with `room` free slots at each side, after `fill` has added to it.
    #[inline(always)]
    pub(crate) fn build(
        element: Element<'t, M>,
        room: [usize; 2],
        fill: impl FnOnce(&mut Unique<'_, 't, M>),
    ) -> Fallible<Self> {
        Self::build_with_turns(element, room, None, fill)
    }

    /// [`build`](Self::build), with [turns](super::spare) at `side_of_turns`.
    #[inline(always)]
    pub(crate) fn build_with_turns(
        element: Element<'t, M>,
        room: [usize; 2],
        side_of_turns: Option<Side>,
        fill: impl FnOnce(&mut Unique<'_, 't, M>),
    ) -> Fallible<Self> {
        let chunk: Self = Self(space::allocate(element.described(), room, side_of_turns)?, PhantomData);
        // SAFETY: it is new, and empty.
        fill(&mut unsafe { Sole::new(chunk.0, element.described()) }.typed(element));
        Ok(chunk)
    }

    /// [`build`](Self::build), for a type that a chunk records.
    ///
    /// # Safety
    /// `element` is the brand's type or a subtype. If it is vacant, the chunk is shared before anything else can reach it,
    /// and stays so until it is [filled](Self::fill) or can only be dropped.
    #[inline(always)]
    pub(in crate::raw) unsafe fn build_as(
        element: &'static ElementType,
        room: [usize; 2],
        fill: impl FnOnce(&mut Sole<'_, 't, M>),
    ) -> Fallible<Self> {
        let chunk: Self = Self(space::allocate(element, room, None)?, PhantomData);
        // SAFETY: it is new, and empty.
        fill(&mut unsafe { Sole::new(chunk.0, element) });
        Ok(chunk)
    }

    /// An empty chunk that can [absorb](Sole::absorb) `model`, with `room` free slots at each side.
    #[inline]
    pub(crate) fn empty_like(model: &Sole<'_, 't, M>, room: [usize; 2]) -> Fallible<Self> {
        // SAFETY: the model has this brand.
        unsafe { Self::build_as(model.element(), room, |_| ()) }
    }

    /// The `count` elements at `side` of `source`, with no room to spare. If it fails, none has moved.
    #[inline]
    pub(crate) fn split_from(source: &mut Sole<'_, 't, M>, side: Side, count: usize) -> Fallible<Self> {
        // SAFETY: the new chunk has the source's type.
        unsafe { Self::build_as(source.element(), [0, count], |new| new.take_from(Side::Back, count, source, side)) }
    }

    /// The elements of `donation`, with the rest of `capacity` free at `side`.
    #[inline(never)]
    pub(crate) fn of(
        element: Element<'t, M>,
        mut donation: Donation<'_, 't, M>,
        side: Side,
        capacity: usize,
    ) -> Fallible<Self> {
        Self::build(element, side.room(capacity), |chunk| donation.add_to(chunk, side))
    }

    /// Clones of `run`, with no room to spare.
    #[inline]
    pub(crate) fn copy_of(element: Element<'t, M>, run: Run<'_, 't, M>) -> Fallible<Self> {
        Self::of(element, Donation::Cloned(run), Side::Back, run.len())
    }

    /// # Safety
    /// `header` starts a chunk of this brand, and the caller gives up one in its count.
    #[inline]
    pub(in crate::raw) unsafe fn from_raw(header: NonNull<Header<M>>) -> Self {
        Self(header.cast(), PhantomData)
    }

    /// The caller takes the ownership over.
    #[inline]
    pub(in crate::raw) fn into_raw(self) -> NonNull<Header<M>> {
        ManuallyDrop::new(self).0.cast()
    }
}

/// Reading.
impl<'t, M: Storage> Chunk<'t, M> {
    #[inline]
    fn head(&self) -> &Head<M> {
        // SAFETY: the chunk is live, and is written only when nothing else borrows it. Beyond that only cells change.
        unsafe { self.0.as_ref() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.head().len()
    }

    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        self.head().capacity()
    }

    /// Tells it from any other live chunk.
    #[inline]
    pub(crate) fn address(&self) -> usize {
        self.0.addr().get()
    }

    #[inline]
    pub(crate) fn run(&self) -> Run<'_, 't, M> {
        // SAFETY: our count keeps all its elements live and unwritten.
        unsafe { Run::new(self.0.cast(), [0, 0]) }
    }

    /// The type that it records.
    #[inline]
    pub(in crate::raw) fn element(&self) -> &'static ElementType {
        self.head().element.read().0
    }

    #[inline]
    pub(in crate::raw) fn has_ledger(&self) -> bool {
        self.head().element.has_ledger()
    }

    /// Whether the two record one type. After a coercion, a value's chunks can differ.
    #[inline]
    pub(crate) fn has_type_of(&self, other: &Sole<'_, 't, M>) -> bool {
        self.element().is_same(other.element())
    }

    /// How many owners it has. None if anyone holds only a part of it.
    pub(in crate::raw) fn owners(&self) -> Option<usize> {
        let head: &Head<M> = self.head();
        let owners: usize = head.header.count.get();
        head.ledger().is_none_or(|ledger| ledger.next_held(0).is_none()).then_some(owners)
    }

    /// Whether exactly `owners` hold the chunk, and nobody holds only a part of it.
    #[inline]
    pub(crate) fn is_held_by(&self, owners: usize) -> bool {
        self.owners() == Some(owners)
    }

    #[inline]
    pub(in crate::raw) fn is_vacant(&self) -> bool {
        self.element().is_vacant()
    }
}

/// Writing.
impl<'t, M: Storage> Chunk<'t, M> {
    /// Whether nobody else holds any of it. If so, it then has no ledger.
    #[inline]
    fn is_ours(&mut self, may_have_ledger: bool) -> bool {
        self.head().header.count.is_one()
            // SAFETY: we hold rank 0, and are borrowed for writing.
            && (!may_have_ledger || !self.head().element.has_ledger() || unsafe { close_ledger(self.0, 0) })
    }

    /// Access for taking elements out, if nobody else holds any of it.
    #[inline]
    pub(crate) fn sole(&mut self) -> Option<Sole<'_, 't, M>> {
        // SAFETY: it is ours, and this is the type that it records.
        self.is_ours(true).then(|| unsafe { Sole::new(self.0, self.element()) })
    }

    /// Access for writing, if nobody else holds any of it. It is for the hottest paths, and gives up on a ledger.
    #[inline]
    pub(crate) fn unique_if_plain(&mut self, element: Element<'t, M>) -> Option<Unique<'_, 't, M>> {
        let head: &Head<M> = self.head();
        let is_ours: bool = head.header.count.is_one() && !(element.needs_drop() && head.element.has_ledger());
        // SAFETY: it is ours. Only elements that need dropping get a ledger.
        is_ours.then(|| unsafe { self.assume_unique(element) })
    }

    /// Access for writing, to a copy if need be.
    #[inline]
    pub(crate) fn unshare(&mut self, element: Element<'t, M>) -> Fallible<Unique<'_, 't, M>> {
        if !self.is_ours(element.needs_drop()) {
            *self = Self::copy_of(element, self.run())?;
        }
        // SAFETY: it was ours, or is new.
        Ok(unsafe { self.assume_unique(element) })
    }

    /// All its elements, for another chunk.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn donate(&mut self) -> Donation<'_, 't, M> {
        match self.is_ours(true) {
            // SAFETY: as in `sole`.
            true => Donation::Moved(unsafe { Sole::new(self.0, self.element()) }),
            false => Donation::Cloned(self.run()),
        }
    }

    /// # Safety
    /// Nobody else holds any of it, and it has no ledger.
    #[inline]
    unsafe fn assume_unique(&mut self, element: Element<'t, M>) -> Unique<'_, 't, M> {
        debug_assert!(self.head().header.count.is_one());
        // SAFETY: its elements are valid values of the brand's type.
        unsafe { Sole::new(self.0, element.described()) }.typed(element)
    }

    /// Access for one who has all its owners at hand.
    ///
    /// # Safety
    /// No view of it hides anything, and no other owner is used while the result lives. No weight above it is relied on
    /// once its length has changed.
    #[inline]
    pub(in crate::raw) unsafe fn seize(&self) -> Sole<'_, 't, M> {
        // SAFETY: the caller vouches for it. No rank is held, so the ledger can go.
        unsafe {
            (*self.0.as_ptr()).element.close();
            Sole::new(self.0, self.element())
        }
    }

    /// Moves `count` elements from `first` to vacant slots, from `index` on. The chunk then records `element`.
    ///
    /// # Safety
    /// It has no ledger, and nothing reads it meanwhile. `element` is the brand's type or a subtype. By the time the
    /// chunk is read or dropped, all its elements are valid values of that, which nothing else owns.
    #[inline]
    pub(in crate::raw) unsafe fn fill(
        &self,
        index: usize,
        first: *const u8,
        count: usize,
        element: &'static ElementType,
    ) {
        debug_assert!(index + count <= self.len());
        let slots: *mut u8 = Head::slot(self.0, element, self.head().start() + index);
        // SAFETY: the caller vouches for it.
        unsafe {
            slots.copy_from_nonoverlapping(first, count * element.size());
            self.head().element.set(element);
        }
    }
}

impl<M: Storage> Clone for Chunk<'_, M> {
    #[inline]
    fn clone(&self) -> Self {
        self.head().header.count.increment();
        Self(self.0, PhantomData)
    }
}

impl<M: Storage> Drop for Chunk<'_, M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn drop(&mut self) {
        // SAFETY: we held rank 0.
        unsafe { let_go(self.0, 0, Side::Front) }
    }
}
