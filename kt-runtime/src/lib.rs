//! The runtime of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.

#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(not(any(feature = "alloc", feature = "pool")), allow(dead_code))]

#[cfg(feature = "alloc")]
extern crate alloc;

// `missing_docs` is for the public interface; these are reachable only through `__private`.
#[allow(unsafe_code, missing_docs)]
mod chunk;
#[allow(unsafe_code, missing_docs)]
mod memory;
#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod policy;
#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod side;
#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod spine;
#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod traverse;

#[forbid(unsafe_code)]
mod error;
#[forbid(unsafe_code)]
mod iter;
#[forbid(unsafe_code)]
mod names;
#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
mod number;
#[forbid(unsafe_code)]
mod sequence;

pub use error::{Error, PushError};
pub use iter::{Chunks, Drain, IntoIter, Iter, IterMut};
#[cfg(feature = "pool")]
pub use memory::PoolUsage;
pub use names::{ChunksOf, DisposalOf, DrainOf, IntoIterOf, IterMutOf, IterOf};
#[cfg(feature = "alloc")]
pub use number::Number;
pub use sequence::{Disposal, Sequence};

/// What generated code names. Not a public interface: it may change in any release, and implementing its traits
/// by hand can cause undefined behaviour.
#[doc(hidden)]
pub mod __private {
    pub use crate::Sequence;
    #[cfg(feature = "alloc")]
    pub use crate::memory::Heap;
    pub use crate::memory::{Atomic, Local, Slot};
    #[cfg(feature = "pool")]
    pub use crate::memory::{HasPool, Pool, PoolOf, PoolSize, Pooled};
    #[cfg(feature = "alloc")]
    pub use crate::number::indexed as number;
    pub use crate::policy::{ChunkLimit, Forward, Policy, Reversible};
    pub use crate::spine::deque::indexed as deque;
    pub use crate::spine::{Buffer, Catenable, DequeSpine, Few, Item, LOPSIDED_RATIO, Spine, Stored};
    #[cfg(feature = "alloc")]
    pub use crate::traverse::shape;
    pub use crate::traverse::{passes, weigh};

    /// Everything that a specification uses without a path, so that no name of the user's is in scope.
    pub mod prelude {
        pub use core::clone::Clone;
        pub use core::option::Option::{self, None, Some};
        pub use core::result::Result::{self, Err, Ok};

        pub use crate::chunk::Chunk;
        pub use crate::error::Fallible;
        pub use crate::memory::{Graveyard, Ptr};
        pub use crate::policy::Policy;
        pub use crate::side::Side;
        pub use crate::spine::level::{Erased, Hole, Level, Leveled, Next, Top, ground, store, unground, unstore};
        pub use crate::spine::{Segment, Size, Threaded};
        pub use crate::traverse::{Edit, Editor, Flow, Part, Visitor};
    }
}
