//! The runtime of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.

#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(not(any(feature = "alloc", feature = "pool")), allow(dead_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The floors, from the lowest up: each uses only those before it. `missing_docs` is for the public interface.
#[forbid(unsafe_code)]
mod error;
#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod side;

#[allow(unsafe_code, missing_docs)]
mod memory;

#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod orientation;

#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod policy;

#[allow(missing_docs)]
mod spine;

#[forbid(unsafe_code)]
mod untyped;

#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod picture;

#[allow(unsafe_code)]
mod typed;

#[forbid(unsafe_code)]
mod iter;

#[forbid(unsafe_code)]
mod sequence;

#[forbid(unsafe_code)]
mod aliases;
#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
mod number;
#[cfg(feature = "rayon")]
#[forbid(unsafe_code)]
mod parallel;

pub use aliases::{ChunksOf, DisposalOf, DrainOf, IntoIterOf, IterMutOf, IterOf};
pub use error::{Error, PushError};
pub use iter::{Chunks, ChunksMut, Cursor, Iter, IterMut};
#[cfg(feature = "pool")]
pub use memory::PoolUsage;
#[cfg(feature = "alloc")]
pub use number::Number;
#[cfg(feature = "rayon")]
pub use parallel::{IntoParIter, ParIter, ParIterMut};
pub use policy::Policy;
#[cfg(feature = "std")]
pub use sequence::Reader;
pub use sequence::{Disposal, Drain, IntoIter, Sequence};
pub use spine::{Catenable, Spine};

/// What generated code names, as `rt`. Not a public interface: it may change in any release.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "alloc")]
    pub use crate::memory::Heap;
    pub use crate::memory::{Atomic, Local, Storage};
    #[cfg(feature = "pool")]
    pub use crate::memory::{HasPool, Pool, PoolOf, PoolSize, Pooled};
    #[cfg(feature = "alloc")]
    pub use crate::number::indexed as number;
    pub use crate::orientation::{Forward, Reversible};
    #[cfg(feature = "alloc")]
    pub use crate::picture::shape;
    pub use crate::policy::{ChunkLimit, Policy};
    #[cfg(not(target_os = "none"))]
    pub use crate::spine::compile_here;
    pub use crate::spine::deque::indexed as deque;
    pub use crate::spine::{Buffer, Catenable, DequeSpine, Few, OfCadeque, Spine, Stored, lone_layer, prelude};
    #[cfg(feature = "alloc")]
    pub use crate::typed::block_of_units;
    pub use crate::untyped::chunk_limit;
    pub use crate::{Chunks, ChunksMut, Cursor, Disposal, Drain, IntoIter, Iter, IterMut, Sequence};
}
