//! How long the chunks of one element type are under one policy.

use core::mem;
use core::ops::Deref;

use crate::raw::target::HAS_SHORTCUTS;
use crate::raw::{Brand, Chunk, Element, MOST_SPARE, Policy, Source, Storage, has_capacity, slots_offset};

/// The room that a push makes in an empty value.
pub const FIRST_CAPACITY: usize = 4;

/// The most elements in a chunk. A function, because a const argument would make recursive element types a layout cycle.
#[track_caller]
pub const fn chunk_limit<T, M: Policy>() -> usize {
    let bytes: usize = if mem::needs_drop::<T>() { M::Source::CHUNK_BYTES } else { M::Source::PLAIN_CHUNK_BYTES };
    let padding: usize =
        if align_of::<T>() > 2 * size_of::<usize>() { align_of::<T>() } else { 2 * size_of::<usize>() };
    let overhead: usize = slots_offset::<T, M>() + padding;
    let limit: usize = match (M::CHUNK.0, bytes.checked_div(size_of::<T>())) {
        (Some(chosen), _) => chosen,
        (None, None) => bytes,
        (None, Some(0)) => 1,
        // Rounding down would leave much of a small pool unused.
        (None, Some(fitting))
            if M::Source::IS_POOL && (fitting + 1) * size_of::<T>() + overhead <= M::Source::ROOMIEST_BLOCK =>
        {
            bytes.div_ceil(size_of::<T>())
        }
        (None, Some(fitting)) => fitting,
    };
    assert!(
        size_of::<T>().saturating_mul(limit).saturating_add(overhead) <= M::Source::LARGEST_BLOCK,
        "a chunk of these elements is larger than any pool can hand out; lower `chunk`, or make the element smaller"
    );
    assert!(
        size_of::<T>() + overhead <= M::Source::ROOMIEST_BLOCK,
        "this pool can never hold one of these elements; raise `pool`, or make the element smaller"
    );
    limit
}

/// A push, a cut or a join whose result has at most so many elements makes it short, even if that takes a copy.
pub const fn short_len(chunk_limit: usize) -> usize {
    if chunk_limit < 32 { chunk_limit } else { 32 }
}

/// Whether a chunk has so little spare room that it may stay as it is for good.
#[inline]
pub fn is_snug<M: Storage>(chunk: &Chunk<'_, M>) -> bool {
    chunk.capacity() <= 2 * chunk.len()
}

/// Whether one chunk is meant to hold a whole value, since the pool has little room for a spine.
pub const fn is_cramped<M: Policy>() -> bool {
    M::Source::IS_CRAMPED && M::CHUNK.0.is_none()
}

/// There are no spare slots in a pool, to save memory, or on bare metal, to save flash.
const fn allows_spare<M: Policy>() -> bool {
    HAS_SHORTCUTS && !M::Source::IS_POOL
}

/// The sizes of one type's chunks, in elements.
pub struct Sizes {
    pub limit: usize,
    /// An unshared end of up to so many gets another chunk when it has no room. A longer one goes inwards.
    pub most_moved: usize,
    /// A shared end of so many may go inwards, rather than be copied.
    pub shared_limit: usize,
    /// The capacity of a chunk with spare slots, or zero if there are none. A push that cannot claim one copies as much.
    pub with_spare: usize,
    /// Up to so many, a push onto a shared short value copies it into a chunk with no room to spare.
    pub tight: usize,
    /// No chunk in the spine is shorter, so edits cannot shred a sequence.
    pub floor: usize,
    /// How many elements a full end keeps.
    pub kept: usize,
    /// As [`short_len`].
    pub short: usize,
    /// A long value of at most so many becomes short when it next loses one. The gap up to `short` stops thrashing.
    pub shrinks_at: usize,
}

impl Sizes {
    pub const fn of<T, M: Policy>() -> Self {
        let limit: usize = chunk_limit::<T, M>();
        if has_capacity::<M>() {
            return Self::dense(limit);
        }
        let shared_limit: usize = match limit {
            ..128 => limit / 2,
            128..256 => limit / 4,
            _ => limit / 8,
        };
        let (floor, kept): (usize, usize) =
            if limit < 4 { (1, 0) } else { (shared_limit / 2, shared_limit.div_ceil(8)) };
        let with_spare: usize = match allows_spare::<M>() && kept > 0 {
            true if 2 * shared_limit > MOST_SPARE => MOST_SPARE + 1,
            true => 2 * shared_limit,
            false => 0,
        };
        // Elements that need dropping are seldom cheap to clone, so their end goes inwards as soon as it may.
        let shared_limit: usize = if mem::needs_drop::<T>() && kept > 0 { floor + kept } else { shared_limit };
        let short: usize = short_len(limit);
        let tight: usize = if with_spare > 0 { short / 2 } else { short };
        let (most_moved, shrinks_at): (usize, usize) = (3 * limit / 4, short / 2 + 1);
        Self { limit, most_moved, shared_limit, with_spare, tight, floor, kept, short, shrinks_at }
    }

    /// For a declaration with a capacity. There each chunk takes a whole block, so chunks are kept as full as can be.
    pub const fn dense(limit: usize) -> Self {
        let kept: usize = if limit < 4 { 0 } else { limit.div_ceil(16) };
        // An end that has no room for a floor's worth must leave a floor's worth when it goes inwards.
        let floor: usize = if limit < 4 { 1 } else { (limit - kept).div_ceil(2) };
        let (most_moved, short): (usize, usize) = (7 * limit / 8, short_len(limit));
        let (shared_limit, shrinks_at): (usize, usize) = (most_moved + 1, short / 2 + 1);
        Self { limit, most_moved, shared_limit, with_spare: 0, tight: short, floor, kept, short, shrinks_at }
    }

    /// The shortest chunk that a push of one element sends inwards, with [dense](Self::dense) sizes.
    #[cfg(feature = "pool")]
    pub const fn least_pushed(&self) -> usize {
        self.most_moved + 1 - self.kept
    }

    /// The most elements that a shared push copies, with its own.
    #[inline]
    pub const fn most_copied(&self, is_short: bool) -> usize {
        if is_short && self.short > self.shared_limit { self.short } else { self.shared_limit }
    }
}

/// All that code which is compiled once needs to know of an element type.
pub struct Chunking<'t, M> {
    pub element: Element<'t, M>,
    sizes: &'static Sizes,
}

impl<'t, M: Policy> Chunking<'t, M> {
    /// Whether ends get spare slots. Where no type's do, it is a constant.
    #[inline]
    pub fn has_spare(self) -> bool {
        allows_spare::<M>() && self.with_spare > 0
    }

    #[inline]
    pub fn of<T: Clone>(brand: Brand<'t, T, M>) -> Self {
        Self { element: brand.element(), sizes: const { &Sizes::of::<T, M>() } }
    }
}

impl<M> Deref for Chunking<'_, M> {
    type Target = Sizes;

    #[inline]
    fn deref(&self) -> &Sizes {
        self.sizes
    }
}

impl<M> Clone for Chunking<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Chunking<'_, M> {}
