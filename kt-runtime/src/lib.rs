//! The runtime of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.

#![no_std]
#![deny(unsafe_code)]
#![debugger_visualizer(gdb_script_file = "../gdb.py")]
#![cfg_attr(not(any(feature = "alloc", feature = "pool")), allow(dead_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The floors, from the lowest up: each uses only those before it. `missing_docs` is for the public interface.
#[forbid(unsafe_code)]
mod error;

#[forbid(unsafe_code)]
mod hints;

#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod side;

#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod orientation;

#[allow(unsafe_code, missing_docs)]
mod memory;

#[allow(unsafe_code, missing_docs)]
mod chunks;

#[allow(unsafe_code, missing_docs)]
mod nodes;

#[allow(unsafe_code, missing_docs)]
mod parts;

#[allow(unsafe_code, missing_docs)]
mod handle;

#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod policy;

#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod kit;

#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod buffers;

#[allow(missing_docs)]
mod spine;

#[forbid(unsafe_code)]
mod untyped;

#[forbid(unsafe_code)]
mod cuts;

#[allow(unsafe_code)]
mod typed;

#[forbid(unsafe_code)]
mod iter;

#[forbid(unsafe_code)]
mod sequence;

#[forbid(unsafe_code)]
mod algorithms;

#[forbid(unsafe_code)]
mod traits;

#[forbid(unsafe_code)]
mod sharing;

#[cfg(all(feature = "alloc", feature = "serde"))]
#[forbid(unsafe_code)]
mod history;

#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
#[allow(missing_docs)]
mod picture;

#[forbid(unsafe_code)]
mod aliases;

#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
mod summaries;

#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
mod number;

#[cfg(feature = "rayon")]
#[forbid(unsafe_code)]
mod parallel;

pub use algorithms::ExtractIf;
pub use aliases::{ChunksOf, DisposalOf, DrainOf, IntoIterOf, IterMutOf, IterOf};
pub use error::{Error, PushError};
pub use iter::{Chunks, ChunksMut, Cursor, CursorMut, Iter, IterMut};
#[cfg(feature = "pool")]
pub use memory::PoolUsage;
#[cfg(feature = "alloc")]
pub use number::Number;
#[cfg(feature = "rayon")]
pub use parallel::{IntoParIter, ParIter, ParIterMut};
pub use policy::Policy;
#[cfg(feature = "pool")]
pub use sequence::PoolCeilings;
pub use sequence::{Drain, IntoIter, Sequence};
#[cfg(feature = "alloc")]
pub use sharing::{Change, Diff};
pub use spine::{Catenable, Spine};
#[cfg(feature = "alloc")]
pub use summaries::{Summaries, Summary};
#[cfg(feature = "std")]
pub use traits::Reader;
pub use typed::Disposal;

/// Saves a `Vec` of versions so that what they share is stored once, and is shared again when they are loaded.
///
/// ```
/// use kt_cadeque::Cadeque;
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct History(#[serde(with = "kt_cadeque::with_sharing")] Vec<Cadeque<u8>>);
///
/// let old = Cadeque::from(*b"a text");
/// let mut new = old.clone();
/// new.insert(1, b'!');
/// let saved = serde_json::to_string(&History(vec![old, new.clone()])).unwrap();
/// assert_eq!(saved, r#"[2,[[{"New":[97,32,116,101,120,116]}],[{"Copy":[1,0,1]},{"New":[33]},{"Copy":[1,1,5]}]]]"#);
/// assert_eq!(serde_json::from_str::<History>(&saved).unwrap().0[1], new);
/// ```
///
/// The format speaks only of elements and of ranges, so any type with concatenation loads what another has saved. A small
/// file can describe a huge value: load files that you do not trust through [`AtMost`](with_sharing::AtMost).
#[cfg(all(feature = "alloc", feature = "serde"))]
pub mod with_sharing {
    pub use crate::history::{AtMost, deserialize, deserialize_at_most, serialize};
}

/// What generated code names, as `rt`. Not a public interface: it may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::buffers::{Buffer, Few, Load, deque};
    #[cfg(not(target_os = "none"))]
    pub use crate::cuts::compile_here;
    pub use crate::kit::Stored;
    #[cfg(feature = "test-hooks")]
    pub use crate::memory::Count;
    #[cfg(feature = "alloc")]
    pub use crate::memory::Heap;
    pub use crate::memory::{Atomic, Local, Storage};
    #[cfg(feature = "pool")]
    pub use crate::memory::{HasPool, Pool, PoolOf, PoolSize, Pooled};
    #[cfg(feature = "alloc")]
    pub use crate::number::indexed as number;
    pub use crate::orientation::{Forward, Reversible};
    #[cfg(feature = "test-hooks")]
    pub use crate::picture::shape;
    pub use crate::policy::{ChunkLimit, LongTrail, Policy, ShortTrail};
    #[cfg(feature = "test-hooks")]
    pub use crate::spine::layered;
    pub use crate::spine::{Catenable, DequeSpine, OfCadeque, Spine, Three};
    #[cfg(feature = "test-hooks")]
    pub use crate::typed::chunk_of_units;
    pub use crate::untyped::chunk_limit;
    pub use crate::{
        Chunks, ChunksMut, Cursor, CursorMut, Disposal, Drain, ExtractIf, IntoIter, Iter, IterMut, Sequence,
    };

    /// Everything that a cadeque's specification uses without a path.
    pub mod prelude {
        pub use crate::buffers::{Measured, load_of, seam};
        pub use crate::kit::basics::*;
    }
}
