//! How each operation changes a value. A mistake here gives a wrong answer or a panic, and nothing worse.
//!
//! Each operation has one file. It opens with a method of `Typed` that chooses among the ways, from the cheapest. That
//! method is compiled for each element type, so it holds only the quick ways. The others take a handle, and are compiled
//! once.
//!
//! `S` is a whole spine, with its layers. Sides and positions are as stored. The caller has checked each position, and
//! each length against the capacity. An operation that fails leaves the contents as they were.

// What the operations share.
mod balance;
#[cfg(feature = "pool")]
#[allow(missing_docs)]
mod capacity;
mod chunking;
mod draft;
mod form;
mod in_chunk;
mod near_end;
mod own_end;
mod portion;
mod room;
mod seam;
mod shared_end;
mod shed;

// The operations.
mod batch;
mod filter;
mod insert;
mod join;
mod pop;
mod push;
mod rearrange;
mod remove;
mod replace;
mod slice;

#[cfg(all(test, feature = "alloc"))]
mod misuse;
#[cfg(not(target_os = "none"))]
mod precompiled;

#[cfg(feature = "pool")]
pub use capacity::{Capacity, Choice, Chooses, Needs, Picked};
pub use chunking::chunk_limit;
pub use near_end::NEAR;
#[cfg(not(target_os = "none"))]
pub use precompiled::compile_here;
