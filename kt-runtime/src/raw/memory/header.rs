//! The words that every chunk and every node starts with.

use super::count::Count;
use super::source::Storage;

/// The most words that follow the header of a node other than a bundle.
pub const MOST_WORDS: usize = 15;

/// The details of a header, before its role has told their type.
pub type Unknown = [u8; 6];

/// `Details` is six bytes with no padding. They are a chunk's `Slots`, a bundle's `Width`, or another node's `Plan`.
#[repr(C)]
pub struct Header<M: Storage, Details = Unknown> {
    /// First, so that it is found without knowing what it counts, and so that a graveyard can link through its place.
    pub(in crate::raw) count: M::Count,
    /// How many of the user's elements are reached from here.
    pub(in crate::raw) weight: usize,
    pub(in crate::raw) details: Details,
    pub(in crate::raw) tag: Tag,
    /// The most wrappings around any chunk from here down, with a pair or a long buffer as one and a stored triple as two.
    /// A lookup takes at most two steps for each, and four more. It stops at 255.
    pub(in crate::raw) nesting: u8,
}

impl<M: Storage, Details> Header<M, Details> {
    /// With one owner, and no elements yet.
    #[inline]
    pub(in crate::raw) fn new(tag: Tag, details: Details) -> Self {
        const { assert!(size_of::<Details>() == size_of::<Unknown>()) };
        Self { count: Count::with(1), weight: 0, tag, nesting: 0, details }
    }

    #[inline]
    pub(in crate::raw) fn has_role(&self, role: Role) -> bool {
        self.tag.0 & 15 == role as u8
    }
}

/// The bytes of a node of so many `words`.
#[cfg(feature = "pool")]
pub const fn node_size<M: Storage>(words: usize) -> usize {
    size_of::<Header<M>>() + words * size_of::<usize>()
}

/// What sort of allocation a header starts. The two lowest bits are what it adds to the nesting.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Chunk = 0,
    /// Two slots of a deque.
    Pair = 1,
    /// A stored triple of a cadeque.
    Triple = 2,
    /// A node of a packet's body, with a hole somewhere below it.
    Segment = 4,
    Bundle = 5,
    /// A few slots of a buffer.
    Row = 8,
    /// A buffer with a deque of rows.
    Deep = 9,
    /// Any other node.
    Plain = 12,
}

/// The part of a header that never changes: its role, and a number. In a node that is how many words follow, and in a
/// chunk it tells at which side it has turns, if it has any.
#[derive(Clone, Copy)]
pub struct Tag(u8);

impl Tag {
    #[inline]
    pub(in crate::raw) const fn new(role: Role, words: usize) -> Self {
        assert!(words <= MOST_WORDS, "a node is too large");
        Self(role as u8 | (words as u8) << 4)
    }

    #[inline]
    pub(in crate::raw) fn words(self) -> usize {
        usize::from(self.0 >> 4)
    }

    #[inline]
    pub(in crate::raw) fn added_nesting(self) -> u8 {
        self.0 & 3
    }
}
