//! All that memory safety depends on. No use of what this module exports can cause undefined behaviour, unless it is an
//! `unsafe fn` or implements an `unsafe` trait. Only spines do the latter, and the policies that the attribute writes,
//! which name their static pool.
//!
//! It relies on nothing from its callers. What it needs, it checks or holds in a type:
//!
//! | It needs | It has |
//! |---|---|
//! | That chunks which are mixed hold one type, and do not outlive it | The lifetime `'t`, a [`Brand`] |
//! | That only a chunk's sole holder writes to it | [`Sole`] and [`Unique`] |
//! | That a slot which a push claims has one writer, and no other reader | A count of turns, which `chunks/spare.rs` explains |
//! | That a spine's weights are true, so that no element is lent twice | [`SpinePtr`], which alone changes them |
//! | That a moved element has left its old chunk | [`Transfer`], which checks each move before it makes any |
//!
//! `pub` and `pub(crate)` mark the interface, and `pub(in crate::raw)` what stays inside.

// From the lowest up: each uses only those before it. The blank lines keep rustfmt from sorting them.
pub mod target;

pub mod hints;

pub mod fault;

mod list;

mod side;

mod orientation;

mod memory;

mod chunks;

mod nodes;

mod parts;

mod policy;

mod spine;

mod handle;

mod typed;

#[cfg(feature = "pool")]
pub use chunks::ledger_size;
pub use chunks::{Chunk, Donation, Element, MOST_SPARE, Run, Sole, Unique, View, slots_offset};
#[cfg(feature = "pool")]
pub use handle::root_size;
pub use handle::{Dying, Form, Gathered, Handle, Long, LongView, SpinePtr, Transfer};
#[cfg(feature = "test-hooks")]
pub use memory::Count;
#[cfg(feature = "alloc")]
pub use memory::Heap;
pub use memory::{Atomic, Fallible, Local, NoMemory, Role, Source, Storage};
#[cfg(feature = "pool")]
pub use memory::{
    BLOCK_ALIGN, BlockPool, BlockPoolOf, Blocks, Class, HasArena, HasBlocks, InBlocks, LARGEST_NODE, MOST_WORDS,
    Metered, Pool, PoolOf, PoolSize, PoolUsage, Pooled, footprint_of, node_size,
};
#[cfg(all(test, not(loom)))]
pub use nodes::Owner;
#[cfg(feature = "pool")]
pub use nodes::WIDEST_BUNDLE;
pub use nodes::{Bundle, Mark, Trail};
#[cfg(feature = "alloc")]
pub use nodes::{Children, Identity, Of, Span};
pub use orientation::{Forward, Orientation, Reversible};
#[cfg(all(test, not(loom)))]
pub use parts::Child;
pub use parts::{
    Either, Gap, NoDrop, Part, Ptr, ROW, Row, RowOr, Segment, Slot, Tagged, Threaded, Visitor, replace_with, share,
    weigh,
};
#[cfg(feature = "pool")]
pub use policy::HasPool;
pub use policy::{ChunkLimit, LongTrail, Policy, Shareable, ShortTrail, bundle_width, has_capacity, too_long};
pub use side::Side;
pub use spine::{Catenable, OfCadeque, Open, Spine, Three};
#[cfg(feature = "rayon")]
pub use typed::Divisible;
#[cfg(feature = "test-hooks")]
pub use typed::chunk_of_units;
pub use typed::{Brand, DirectLender, Disposal, Focus, Lender, Opener, Runs, Typed};
#[cfg(feature = "alloc")]
pub use typed::{Watched, shape};
