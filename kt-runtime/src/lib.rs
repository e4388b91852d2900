//! The runtime of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.

#![no_std]
#![deny(unsafe_code)]
#![debugger_visualizer(gdb_script_file = "../gdb.py")]
#![cfg_attr(not(any(feature = "alloc", feature = "pool")), allow(dead_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The wings, from the lowest up: each uses only those before it. `missing_docs` is for the public interface.
#[forbid(unsafe_code)]
mod error;

#[allow(unsafe_code, missing_docs)]
mod raw;

#[allow(missing_docs)]
mod spine;

#[forbid(unsafe_code)]
mod edit;

#[forbid(unsafe_code)]
mod api;

#[forbid(unsafe_code)]
mod versions;

pub use api::algorithms::ExtractIf;
pub use api::aliases::{ChunksOf, DisposalOf, DrainOf, IntoIterOf, IterMutOf, IterOf};
pub use api::iter::{Chunks, ChunksMut, Cursor, CursorMut, Iter, IterMut};
#[cfg(feature = "alloc")]
pub use api::number::Number;
#[cfg(feature = "rayon")]
pub use api::parallel::{IntoParIter, ParIter, ParIterMut};
#[cfg(feature = "pool")]
pub use api::sequence::PoolCeilings;
pub use api::sequence::{Drain, IntoIter, Sequence};
#[cfg(feature = "std")]
pub use api::traits::Reader;
pub use error::{Error, PushError};
pub use raw::{Catenable, Disposal, Policy, Spine};
#[cfg(feature = "pool")]
pub use raw::{HasPool, PoolUsage};
#[cfg(feature = "alloc")]
pub use versions::patch::{Patch, PatchError};
#[cfg(feature = "alloc")]
pub use versions::sharing::{Change, Diff};
#[cfg(feature = "alloc")]
pub use versions::summaries::{Summaries, Summary};

/// Saves a `Vec` of versions so that what they share is stored once, and is shared again when they are loaded.
///
/// # Examples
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
    pub use crate::versions::history::{AtMost, Uncompared, deserialize, deserialize_at_most, serialize};
}

/// The other names that signatures show. Few programs need one, and only this library and its macro may implement the traits.
pub mod bounds {
    pub use crate::api::aliases::Parameters;
    pub use crate::raw::{OfCadeque, Part, Shareable, Storage};
    pub use crate::spine::{DequeSpine, DequeTree};
}

/// What generated code names, as `rt`. Not a public interface: it may change in any release.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "alloc")]
    pub use crate::api::number::indexed as number;
    pub use crate::edit::chunk_limit;
    #[cfg(not(target_os = "none"))]
    pub use crate::edit::compile_here;
    #[cfg(feature = "pool")]
    pub use crate::edit::{Capacity, Choice, Chooses, Needs, Picked};
    #[cfg(feature = "alloc")]
    pub use crate::raw::Heap;
    pub use crate::raw::{
        Atomic, Catenable, ChunkLimit, Forward, Local, LongTrail, OfCadeque, Policy, Reversible, Shareable, ShortTrail,
        Spine, Storage, Three,
    };
    #[cfg(feature = "pool")]
    pub use crate::raw::{
        BlockPool, BlockPoolOf, Blocks, HasArena, HasBlocks, HasPool, InBlocks, Pool, PoolOf, PoolSize, Pooled,
    };
    #[cfg(feature = "test-hooks")]
    pub use crate::raw::{Count, chunk_of_units, shape, target};
    pub use crate::spine::buffers::{Buffer, Few, Load, deque};
    pub use crate::spine::kit::Stored;
    #[cfg(feature = "test-hooks")]
    pub use crate::spine::layered;
    pub use crate::spine::{DequeSpine, DequeTree, Flat};
    pub use crate::{
        Chunks, ChunksMut, Cursor, CursorMut, Disposal, Drain, ExtractIf, IntoIter, Iter, IterMut, Sequence,
    };

    /// Everything that a cadeque's specification uses without a path.
    pub mod prelude {
        pub use crate::spine::buffers::{Measured, load_of, seam};
        pub use crate::spine::kit::basics::*;
    }
}
