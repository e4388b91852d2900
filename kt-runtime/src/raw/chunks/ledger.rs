//! Lets versions share a chunk from which some have popped, and still drops each element with its last holder.
//!
//! Think of the chunk as a linked list that starts at one side, in which each element has a count of its own. A version
//! that has popped `r` elements holds the list from there on, and is said to have *rank* `r`. A ledger is those counts:
//!
//! ```text
//! elements     a    b    c    d e f
//! rank         0    1    2    3
//! count        1    1    3    1         rank 0 uses the chunk's own count
//! versions     X         Y Z
//! ```
//!
//! A rank's count is its versions, and one more while any lower rank is held. When X goes, `a` and `b` are dropped, and
//! rank 2 loses that one. A version moves to a higher rank as it likes. It moves to a lower one only by claiming
//! [spare slots](super::spare), which it can only while all lower ranks are dead and their elements dropped.
//!
//! Only a chunk whose elements need dropping gets a ledger, and only when it is shared or offers spare slots. The ledger
//! may outlast the sharing: it stays until a sole holder closes it, or the chunk is freed.

use core::alloc::Layout;
use core::ptr::{self, NonNull};
use core::slice;

use super::element::ElementType;
use crate::raw::memory::{Allocation, Count, Fallible, Link, Narrow, NarrowOf, Purpose, Source, Storage};
use crate::raw::side::Side;

/// The start of a ledger's allocation. The counts of the ranks from 1 to `last_rank` follow.
#[repr(C)]
struct LedgerHead<M: Storage> {
    element: &'static ElementType,
    side: Side,
    last_rank: u8,
    counts: [NarrowOf<M>; 0],
}

impl<M: Storage> LedgerHead<M> {
    fn layout(last_rank: u8) -> Layout {
        Layout::from_size_align(Self::size(last_rank), align_of::<Self>()).unwrap_or(Layout::new::<Self>())
    }

    const fn size(last_rank: u8) -> usize {
        size_of::<Self>() + last_rank as usize * size_of::<NarrowOf<M>>()
    }
}

/// How many elements a ledger can hide of a chunk of `len`, which is not empty. A pool saves memory rather than clones.
#[inline]
pub(super) const fn last_rank<M: Storage>(len: usize) -> u8 {
    let (least, share): (usize, usize) = if M::Source::IS_POOL { (15, len / 8) } else { (31, len / 2) };
    match if share > least { share } else { least } {
        _ if len <= least => (len - 1) as u8,
        ranks @ ..256 => ranks as u8,
        _ => u8::MAX,
    }
}

/// The bytes of the ledger of a chunk of `len`.
#[cfg(feature = "pool")]
pub const fn ledger_size<M: Storage>(len: usize) -> usize {
    LedgerHead::<M>::size(last_rank::<M>(len))
}

/// A ledger, as it is read.
pub(super) struct Ledger<'a, M: Storage> {
    /// Where the ranks start.
    pub side: Side,
    counts: &'a [NarrowOf<M>],
}

impl<'a, M: Storage> Ledger<'a, M> {
    /// None for rank 0, and past the last rank.
    #[inline]
    pub fn count(&self, rank: usize) -> Option<&'a NarrowOf<M>> {
        self.counts.get(rank.wrapping_sub(1))
    }

    /// The lowest rank above `rank` that a version has. While `rank` is held or being dropped, no higher version
    /// can claim. So those only move up, and this search misses none.
    #[inline]
    pub fn next_held(&self, rank: usize) -> Option<usize> {
        self.counts.iter().zip(1..).skip(rank).find(|(count, _)| count.get() != 1).map(|(_, rank)| rank)
    }
}

/// One word of a chunk: its element type, or its ledger, which then has the element type.
pub(super) struct TypeOrLedger<M: Storage>(<M::Count as Count>::Link);

/// Set in the pointer to a ledger. Both sorts of pointer are aligned.
const IS_LEDGER: usize = 1;

#[inline]
fn word_of(element: &'static ElementType) -> *mut u8 {
    ptr::from_ref(element).cast_mut().cast()
}

impl<M: Storage> TypeOrLedger<M> {
    #[inline]
    pub fn new(element: &'static ElementType) -> Self {
        Self(Link::new(word_of(element)))
    }

    #[inline]
    pub fn has_ledger(&self) -> bool {
        self.0.get().addr() & IS_LEDGER != 0
    }

    #[inline]
    pub fn read(&self) -> (&'static ElementType, Option<Ledger<'_, M>>) {
        let word: *mut u8 = self.0.get();
        // SAFETY: the bit tells which it is. A ledger is whole when it is published, and lasts until `close`.
        unsafe {
            if word.addr() & IS_LEDGER == 0 {
                return (&*word.cast(), None);
            }
            let start: *const LedgerHead<M> = word.sub(IS_LEDGER).cast();
            let counts: &[NarrowOf<M>] = slice::from_raw_parts(start.add(1).cast(), (*start).last_rank.into());
            ((*start).element, Some(Ledger { side: (*start).side, counts }))
        }
    }

    /// # Safety
    /// There is no ledger, and nothing else uses the chunk meanwhile. `element` suits its elements, and has their layout.
    #[inline]
    pub unsafe fn set(&self, element: &'static ElementType) {
        debug_assert!(!self.has_ledger());
        self.0.set(word_of(element));
    }

    /// Adds a ledger in which no version has a rank yet, unless another thread is quicker.
    ///
    /// # Safety
    /// The elements need dropping. Otherwise, views that hide some would be taken to have ranks.
    #[inline(never)]
    pub unsafe fn open(&self, element: &'static ElementType, side: Side, last_rank: u8) -> Fallible<()> {
        let (head, layout) =
            (|| LedgerHead { element, side, last_rank, counts: [] }, LedgerHead::<M>::layout(last_rank));
        let start: NonNull<LedgerHead<M>> = Allocation::<M>::starting_with(layout, Purpose::Other, head)?;
        // SAFETY: the layout has room for the counts, and the ledger is ours until it is published.
        unsafe {
            (0..last_rank.into())
                .for_each(|index| start.add(1).cast::<NarrowOf<M>>().add(index).write(Narrow::with(1)));
            if !self.0.publish(word_of(element), start.as_ptr().cast::<u8>().add(IS_LEDGER)) {
                drop(Allocation::<M>::adopt(start, layout, Purpose::Other));
            }
        }
        Ok(())
    }

    /// Frees the ledger, if there is one. Only a chunk's sole holder has this borrow.
    #[inline]
    pub fn close(&mut self) {
        let word: *mut u8 = self.0.get();
        if word.addr() & IS_LEDGER != 0 {
            // SAFETY: `open` allocated it with this layout, and it leaves the word.
            unsafe {
                let start: NonNull<LedgerHead<M>> = NonNull::new_unchecked(word.sub(IS_LEDGER)).cast();
                self.0.set(word_of(start.as_ref().element));
                drop(Allocation::<M>::adopt(start, LedgerHead::<M>::layout(start.as_ref().last_rank), Purpose::Other));
            }
        }
    }
}
