//! What follows from `capacity = N` at compile time: the spine, the chunk size and the pool.
//!
//! One value that was made by pushes and pops can always hold `N` elements. A push sends no chunk inwards that is shorter
//! than [`Sizes::least_pushed`], whether or not the value is shared, and pops leave the chunks in the spine alone. So the
//! number of chunks has a bound, and that bounds the nodes. The pool has a block for each, and any free block will do.

use core::{mem, str};

use super::chunking::Sizes;
use crate::raw::{
    BLOCK_ALIGN, Blocks, Bundle, ChunkLimit, Class, MOST_WORDS, Policy, Spine, WIDEST_BUNDLE, ledger_size, node_size,
    root_size, slots_offset,
};
use crate::spine::Layered;

/// Up to here the spine is flat. Its chunks grow with the capacity, and a push onto a shared value copies one.
const LARGEST_FLAT: usize = 4096;

/// The size of a chunk's elements under a tree.
const TREE_CHUNK_BYTES: usize = 512;

/// Enough for the nodes that a pop from an unshared tree builds before it frees the old ones.
const RESERVED_NODES: usize = 48;

/// What a default pool has beyond twice the elements' bytes. With the pool's own state, that is at most 1 KiB.
const DEFAULT_EXTRA: usize = 960;

const fn larger(one: usize, other: usize) -> usize {
    if one > other { one } else { other }
}

const fn smaller(one: usize, other: usize) -> usize {
    if one < other { one } else { other }
}

/// The option `capacity`.
#[derive(Clone, Copy)]
pub struct Capacity(usize);

impl Capacity {
    #[track_caller]
    pub const fn new(elements: usize) -> Self {
        assert!(elements > 0, "a capacity is at least 1");
        assert!(elements <= isize::MAX as usize, "this capacity is more than any pool can hold");
        Self(elements)
    }

    pub const fn elements(self) -> usize {
        self.0
    }

    /// It does not depend on the element's size, since an element may contain the declared type.
    pub const fn is_flat(self, chunk: ChunkLimit) -> bool {
        match chunk.0 {
            Some(limit) => self.most_chunks(limit) <= WIDEST_BUNDLE,
            None => self.0 <= LARGEST_FLAT,
        }
    }

    /// In the spine, after any operations.
    const fn most_chunks(self, limit: usize) -> usize {
        self.0 / Sizes::dense(limit).floor
    }

    const fn chunk_limit<T, M: Policy>(self, chunk: ChunkLimit) -> usize {
        if let Some(limit) = chunk.0 {
            return limit;
        } else if !self.is_flat(chunk) {
            return TREE_CHUNK_BYTES.div_ceil(larger(size_of::<T>(), 1));
        }
        // A large block must hold the row too, so a chunk may as well fill that. But if one chunk can hold all the
        // elements with room to move, no row is needed.
        let filling: usize = Bundle::<M>::NODE_SIZE.saturating_sub(slots_offset::<T, M>()) / larger(size_of::<T>(), 1);
        let mut limit: usize = larger(smaller(filling, 4 * self.0 / 3 + 2), 1);
        while self.most_chunks(limit) > WIDEST_BUNDLE {
            limit += 1;
        }
        limit
    }
}

/// The spine of a policy with a capacity.
pub trait Picked {
    type Spine;
}

/// Whether the spine is flat, as a type.
pub struct Choice<const IS_FLAT: bool>;

pub trait Chooses<Flat, Tree> {
    type Spine;
}

impl<Flat, Tree> Chooses<Flat, Tree> for Choice<true> {
    type Spine = Flat;
}

impl<Flat, Tree> Chooses<Flat, Tree> for Choice<false> {
    type Spine = Tree;
}

/// The blocks that one value of the full capacity can hold at once, during a push or a pop.
#[derive(Clone, Copy)]
pub struct Needs {
    limit: usize,
    element_bytes: usize,
    align: usize,
    large: Class,
    small: Class,
    reserve: usize,
}

impl Needs {
    #[track_caller]
    pub const fn of<T, S: Spine<M>, M: Policy>(capacity: Capacity, chunk: ChunkLimit) -> Self {
        let (limit, is_flat): (usize, bool) = (capacity.chunk_limit::<T, M>(chunk), capacity.is_flat(chunk));
        let inner: usize = capacity.0 / Sizes::dense(limit).least_pushed();
        // Beside the spine's: both ends, and a chunk that is about to replace one.
        let chunks: usize = inner + 3;
        let has_row: bool = is_flat && capacity.most_chunks(limit) > 1;

        // Without concatenations a tree is a deque, which has a pair for each chunk at most, and a few nodes for each
        // level. A push builds its new nodes beside the old ones.
        let [pushed, popped, _]: [usize; 3] = S::MOST_NODES;
        let (nodes, words, reserve): (usize, usize, usize) = match is_flat {
            true => (2, size_of::<Layered<S, M>>() / size_of::<usize>(), 0),
            false => (inner + chunks.ilog2() as usize + 6 + pushed, MOST_WORDS, smaller(popped, RESERVED_NODES)),
        };
        // A chunk keeps the ledger that it got while it was shared.
        let (ledgers, ledger): (usize, usize) =
            if mem::needs_drop::<T>() { (chunks, ledger_size::<M>(limit)) } else { (0, 0) };
        let small: Class = Class {
            size: larger(larger(root_size::<M>(), node_size::<M>(words)), ledger).next_multiple_of(BLOCK_ALIGN),
            count: (nodes + reserve + 1).saturating_add(ledgers),
        };

        let align: usize = larger(align_of::<T>(), BLOCK_ALIGN);
        let full_chunk: usize = size_of::<T>().saturating_mul(limit).saturating_add(slots_offset::<T, M>());
        let size: usize = larger(larger(full_chunk, small.size), if has_row { Bundle::<M>::NODE_SIZE } else { 0 });
        let large: Class = Class {
            size: smaller(size, isize::MAX as usize).next_multiple_of(align),
            count: chunks + has_row as usize,
        };
        let needs: Self =
            Self { limit, element_bytes: capacity.0.saturating_mul(size_of::<T>()), align, large, small, reserve };
        assert!(needs.bytes() <= isize::MAX as usize / 4, "this capacity is more than any pool can hold");
        needs
    }

    pub const fn chunk(self) -> ChunkLimit {
        ChunkLimit::new(self.limit)
    }

    /// The smallest pool.
    pub const fn bytes(self) -> usize {
        Blocks::bytes_for(self.align, [self.large, self.small])
    }

    /// It has more than is needed, for a second operand and for chunks that edits have left half full.
    pub const fn in_default_pool(self) -> Blocks {
        self.in_pool(larger(2 * self.element_bytes + DEFAULT_EXTRA, self.bytes() + self.bytes() / 4))
    }

    /// What is not needed becomes large blocks, each with a small one for the root that may come with it.
    #[track_caller]
    pub const fn in_pool(self, bytes: usize) -> Blocks {
        let Some(surplus) = bytes.checked_sub(self.bytes()) else { refuse_pool(self.bytes()) };
        let more: usize = surplus / (self.large.size + self.small.size);
        let large: Class = Class { count: self.large.count + more, ..self.large };
        let small: Class =
            Class { count: self.small.count + (surplus - more * large.size) / self.small.size, ..self.small };
        Blocks::new(bytes, self.align, [large, small], more, self.reserve)
    }
}

/// A panic at compile time cannot format a number, so this writes the digits itself.
#[track_caller]
const fn refuse_pool(mut needed: usize) -> ! {
    const WORDS: &[u8] = b"this pool is too small for the capacity; the least that holds it is pool = ";
    let mut message: [u8; WORDS.len() + 20] = [0; WORDS.len() + 20];
    let len: usize = WORDS.len() + needed.ilog10() as usize + 1;
    let mut place: usize = len;
    while place > 0 {
        place -= 1;
        message[place] = if place < WORDS.len() { WORDS[place] } else { b'0' + (needed % 10) as u8 };
        needed /= 10;
    }
    match str::from_utf8(message.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}
