//! Writing to a chunk that nobody else holds.

use core::marker::PhantomData;
use core::mem::{self, ManuallyDrop, MaybeUninit};
use core::ops::Range;
use core::ptr::NonNull;
use core::slice;

use super::chunk::Chunk;
use super::element::ElementType;
use super::head::Head;
use super::run::Run;
use super::space::{self, Annex};
use crate::memory::{Count, Fallible, Storage};
use crate::side::Side;

/// Invariant: `chunk` is a live chunk with no ledger, which nothing else can reach for `'a`. Its elements, and those of
/// any run or chunk that a method is given, are of the type `element`.
///
/// Each method brings the head up to date before it runs any code of the user's.
pub struct Unique<'a, M: Storage> {
    /// A second name for the borrowed chunk, which spares a load.
    chunk: ManuallyDrop<Chunk<M>>,
    /// Not read from the head, so that it is a constant where this is inlined into typed code.
    element: &'static ElementType,
    borrow: PhantomData<&'a mut Chunk<M>>,
}

/// Elements for another chunk: moved if nobody else holds them, and otherwise cloned.
pub enum Donation<'a, M: Storage> {
    Moved(Unique<'a, M>),
    Cloned(Run<'a, M>),
}

impl<M: Storage> Donation<'_, M> {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Moved(chunk) => chunk.len(),
            Self::Cloned(run) => run.len(),
        }
    }
}

/// `element` is always the type of the value that holds the chunk.
impl<M: Storage> Chunk<M> {
    /// An empty chunk with `room` free slots at each side, after `fill` has added to it.
    #[inline(always)]
    pub(crate) fn build(
        element: &'static ElementType,
        room: [usize; 2],
        fill: impl FnOnce(&mut Unique<'_, M>),
    ) -> Fallible<Self> {
        Self::build_with_annex(element, room, false, fill).map(|(chunk, _)| chunk)
    }

    /// [`build`](Self::build), with an annex if that is wanted and allowed.
    #[inline(always)]
    pub(crate) fn build_with_annex(
        element: &'static ElementType,
        room: [usize; 2],
        wants_annex: bool,
        fill: impl FnOnce(&mut Unique<'_, M>),
    ) -> Fallible<(Self, Option<Annex<M>>)> {
        let (head, annex): (NonNull<Head<M>>, Option<Annex<M>>) = space::allocate(element, room, wants_annex)?;
        let mut chunk: Self = Self(head);
        fill(&mut Unique::new(&mut chunk, element));
        Ok((chunk, annex))
    }

    /// The elements of `donation`, with the rest of `capacity` free at `side`.
    #[inline(never)]
    pub(crate) fn of(
        element: &'static ElementType,
        donation: Donation<'_, M>,
        side: Side,
        capacity: usize,
    ) -> Fallible<Self> {
        Self::build(element, side.room(capacity), |chunk| chunk.add(side, donation))
    }

    /// Clones of `run`, with no room to spare.
    #[inline]
    pub(crate) fn copy_of(element: &'static ElementType, run: Run<'_, M>) -> Fallible<Self> {
        Self::of(element, Donation::Cloned(run), Side::Back, run.len())
    }

    /// The elements of both, in order, with no room to spare. If it fails or a clone panics, none has moved.
    #[inline]
    pub(crate) fn of_both(element: &'static ElementType, [front, back]: [Donation<'_, M>; 2]) -> Fallible<Self> {
        Self::build(element, [front.len(), back.len()], |chunk| {
            let side: Side = if matches!(front, Donation::Cloned(_)) { Side::Front } else { Side::Back };
            let (first, second): (Donation<'_, M>, Donation<'_, M>) = side.facing(front, back);
            chunk.add(side, first);
            chunk.add(side.opposite(), second);
        })
    }

    /// Access for writing, if nobody else holds any of it.
    #[inline]
    pub(crate) fn unique(&mut self, element: &'static ElementType) -> Option<Unique<'_, M>> {
        let is_ours: bool = self.head().header.count.is_one() && (self.is_plain(element) || self.close_ledger(0));
        is_ours.then(|| Unique::new(self, element))
    }

    /// [`unique`](Self::unique) that gives up on a chunk with a ledger, for the hottest paths.
    #[inline]
    pub(crate) fn unique_if_plain(&mut self, element: &'static ElementType) -> Option<Unique<'_, M>> {
        (self.head().header.count.is_one() && self.is_plain(element)).then(|| Unique::new(self, element))
    }

    #[inline]
    fn is_plain(&self, element: &ElementType) -> bool {
        !element.needs_drop() || !self.head().element.has_ledger()
    }

    /// If this is the only holder left, at `rank`: frees the ledger, and makes it the sole owner of a chunk of the
    /// elements that it sees. Returns whether it did.
    #[inline(never)]
    pub(super) fn close_ledger(&mut self, rank: usize) -> bool {
        let Some(ledger) = self.ledger() else { return false };
        // A count of one leaves no room for a lower rank.
        let (is_alone, side): (bool, Side) =
            (self.count(rank).is_one() && ledger.next_held(rank).is_none(), ledger.side);
        if is_alone {
            let mut unique: Unique<'_, M> = Unique::of_sole_reader(self);
            unique.head_mut().header.count = Count::with(1);
            // The lower ranks have dropped their elements.
            unique.give_up(side, rank);
        }
        is_alone
    }

    /// All its elements, for another chunk.
    #[inline]
    pub(crate) fn donate(&mut self, element: &'static ElementType) -> Donation<'_, M> {
        if self.unique(element).is_some() {
            return Donation::Moved(Unique::new(self, element));
        }
        Donation::Cloned(self.run())
    }

    /// Access for writing, to a copy if need be.
    #[inline]
    pub(crate) fn unshare(&mut self, element: &'static ElementType) -> Fallible<Unique<'_, M>> {
        if self.unique(element).is_none() {
            *self = Self::copy_of(element, self.run())?;
        }
        Ok(Unique::new(self, element))
    }

    /// Moves to a chunk of `capacity` with the room at the back, or clones if this one is shared. Returns the old one,
    /// for the caller to drop when a panic can do no harm.
    pub(crate) fn relocate(&mut self, element: &'static ElementType, capacity: usize) -> Fallible<Self> {
        let new: Self = Self::of(element, self.donate(element), Side::Back, capacity)?;
        Ok(mem::replace(self, new))
    }
}

impl<'a, M: Storage> Unique<'a, M> {
    /// Only for the sole holder of `chunk`.
    #[inline]
    pub(super) fn new(chunk: &'a mut Chunk<M>, element: &'static ElementType) -> Self {
        debug_assert!(chunk.head().header.count.is_one() && !chunk.head().element.has_ledger());
        Self::alias(chunk, element)
    }

    /// Only if no other holder of `chunk` reads or writes it for `'a`, and all that follows is to drop it or to use it
    /// as it then is. Its ledger is closed.
    #[inline]
    pub(super) fn of_sole_reader(chunk: &'a mut Chunk<M>) -> Self {
        let mut unique: Self = Self::alias(chunk, chunk.element());
        unique.head_mut().element.close();
        unique
    }

    #[inline]
    pub(crate) fn reborrow(&mut self) -> Unique<'_, M> {
        Unique::alias(&mut self.chunk, self.element)
    }

    #[inline]
    fn alias(chunk: &'a mut Chunk<M>, element: &'static ElementType) -> Self {
        debug_assert!(chunk.element().size == element.size && chunk.element().align == element.align);
        Self { chunk: ManuallyDrop::new(Chunk(chunk.0)), element, borrow: PhantomData }
    }

    #[inline]
    fn head(&self) -> &Head<M> {
        self.chunk.head()
    }

    #[inline]
    fn head_mut(&mut self) -> &mut Head<M> {
        // SAFETY: the head is live, and only `self` reaches it.
        unsafe { self.chunk.0.as_mut() }
    }

    /// Comes before any element is written. The chunk may have been made for a subtype, whose `Drop` and `Clone` do not
    /// suit what is written now.
    #[inline]
    fn adopt_type(&self) {
        self.head().element.set(self.element);
    }

    /// Says which slots hold the elements.
    #[inline]
    fn set_bounds(&mut self, start: Option<usize>, len: usize) {
        debug_assert!(start.unwrap_or(self.head().start()) + len <= self.capacity());
        let head: &mut Head<M> = self.head_mut();
        head.header.weight = len;
        if let Some(start) = start {
            head.header.details.start = start as u32;
        }
    }

    #[inline]
    pub(crate) fn element(&self) -> &'static ElementType {
        self.element
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.head().len()
    }

    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        self.head().capacity()
    }

    /// The element at `index`, or a free slot next to the elements.
    #[inline]
    fn pointer(&self, index: usize) -> *mut u8 {
        Head::slot(self.chunk.0, self.element, self.head().start().wrapping_add(index))
    }

    /// The first element, for writing.
    #[inline]
    pub(crate) fn first(&self) -> *mut u8 {
        self.adopt_type();
        self.pointer(0)
    }

    /// The free slots at `side`.
    #[inline]
    pub(crate) fn room(&self, side: Side) -> usize {
        self.head().room(side)
    }

    /// The first of the `count` free slots next to the elements at `side`.
    #[inline]
    pub(crate) fn vacancy(&self, side: Side, count: usize) -> *mut u8 {
        assert!(count <= self.room(side), "no room in the chunk");
        let first: *mut u8 = self.pointer(side.facing(count.wrapping_neg(), self.len()).0);
        self.adopt_type();
        first
    }

    /// # Safety
    /// The slots at `vacancy(side, count)` have been written.
    #[inline]
    pub(crate) unsafe fn claim(&mut self, side: Side, count: usize) {
        self.set_bounds((side == Side::Front).then(|| self.head().start() - count), self.len() + count);
    }

    /// Has `fill` write `count` slots at `side`, from the pointer that it is given, and then claims them.
    ///
    /// # Safety
    /// It writes elements into all of them, unless it panics.
    #[inline(always)]
    pub(crate) unsafe fn write(&mut self, side: Side, count: usize, fill: impl FnOnce(*mut u8)) {
        let (start, len): (usize, usize) = (self.head().start(), self.len());
        fill(self.vacancy(side, count));
        self.set_bounds((side == Side::Front).then(|| start - count), len + count);
    }

    /// Stops accounting for `count` elements at `side`, and returns the first. They leak unless moved or dropped.
    #[inline]
    pub(crate) fn give_up(&mut self, side: Side, count: usize) -> *mut u8 {
        assert!(count <= self.len(), "too few elements in the chunk");
        let first: *mut u8 = self.pointer(side.outermost(count, self.len()).start);
        self.set_bounds((side == Side::Front).then(|| self.head().start() + count), self.len() - count);
        first
    }

    /// Drops `count` elements at `side`, starting with the one that is nearest to `from`.
    pub(crate) fn discard(&mut self, side: Side, count: usize, from: Side) {
        // SAFETY: they are elements of this type, and the chunk has given them up.
        unsafe { self.element.drop::<M::Orientation>(self.give_up(side, count), count, from) }
    }

    /// Adds all of `donation` at `side`, in its order, or none of it if a clone panics.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn add(&mut self, side: Side, donation: Donation<'_, M>) {
        match donation {
            Donation::Moved(mut source) => self.take(side, source.len(), &mut source, side),
            Donation::Cloned(run) => self.add_clones(side, run),
        }
    }

    /// Adds at `side` the `count` elements at `end` of `source`, in their order.
    #[inline]
    pub(crate) fn take(&mut self, side: Side, count: usize, source: &mut Unique<'_, M>, end: Side) {
        assert!(count <= self.room(side), "no room in the chunk");
        // SAFETY: two `Unique`s are two chunks, and the source gives the elements up.
        unsafe { self.add_from(side, source.give_up(end, count), count, false) }
    }

    /// Adds clones of all of `run`, in their order, or none if a clone panics.
    #[inline]
    pub(crate) fn add_clones(&mut self, side: Side, run: Run<'_, M>) {
        // SAFETY: a run is live elements.
        unsafe { self.add_from(side, run.pointer(self.element.offset, self.element.size), run.len(), true) }
    }

    /// Adds `count` elements at `side`: clones, or else copies of their bits.
    ///
    /// # Safety
    /// `first` starts as many elements of this type, outside this chunk. Without `is_cloned`, only one of the two
    /// copies is used or dropped from now on.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) unsafe fn add_from(&mut self, side: Side, first: *const u8, count: usize, is_cloned: bool) {
        let element: &ElementType = self.element;
        // SAFETY: either way all the slots are written, or none.
        unsafe {
            self.write(side, count, |slots| match is_cloned {
                true => (element.clone)(first, slots, count),
                false => slots.copy_from_nonoverlapping(first, count * element.size),
            });
        }
    }

    /// The bytes of all the slots. Whoever moves them keeps each element whole, and says where they are.
    #[inline]
    fn bytes(&mut self) -> &mut [MaybeUninit<u8>] {
        let (first, size): (*mut u8, usize) = (Head::slot(self.chunk.0, self.element, 0), self.element.size);
        // SAFETY: only `self` reaches the slots.
        unsafe { slice::from_raw_parts_mut(first.cast(), self.capacity() * size) }
    }

    /// Where the elements of `range` lie in [`bytes`](Self::bytes).
    #[inline]
    fn bytes_of(&self, range: Range<usize>) -> Range<usize> {
        assert!(range.start <= range.end && range.end <= self.len(), "a range lies outside its chunk");
        (self.head().start() + range.start) * self.element.size..(self.head().start() + range.end) * self.element.size
    }

    /// Moves the elements so that `room` slots are free at `side`.
    pub(crate) fn shift(&mut self, side: Side, room: usize) {
        let other: usize = (self.capacity() - self.len()).checked_sub(room).expect("no more room than there is");
        let (start, size, all) = (side.facing(room, other).0, self.element.size, self.bytes_of(0..self.len()));
        let (bytes, to): (&mut [MaybeUninit<u8>], usize) = (self.bytes(), start * size);
        // With this, the copy needs no messages of its own, which take flash.
        assert!(all.start <= all.end && all.end <= bytes.len() && to <= bytes.len() - (all.end - all.start), "no room");
        bytes.copy_within(all, to);
        self.set_bounds(Some(start), self.len());
    }

    /// Moves the first `count` elements of `range` to its back.
    pub(crate) fn rotate(&mut self, range: Range<usize>, count: usize) {
        let (range, size): (Range<usize>, usize) = (self.bytes_of(range), self.element.size);
        self.bytes()[range].rotate_left(count * size);
    }
}
