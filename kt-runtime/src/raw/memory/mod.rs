//! Where memory comes from, and how an allocation counts its owners. It knows nothing of what an
//! allocation holds.

#[cfg(feature = "pool")]
mod blocks;
mod count;
mod header;
mod narrow;
#[cfg(feature = "pool")]
mod pool;
mod source;
#[cfg(feature = "pool")]
mod usage;

#[cfg(feature = "pool")]
pub use blocks::{BLOCK_ALIGN, BlockPool, BlockPoolOf, Blocks, Class, HasBlocks, InBlocks};
pub use count::{Atomic, Count, Link, Local};
pub use header::{Header, Role, Tag, Unknown};
#[cfg(feature = "pool")]
pub use header::{MOST_WORDS, node_size};
pub use narrow::Narrow;
#[cfg(feature = "pool")]
pub use pool::{HasArena, LARGEST_NODE, Pool, PoolOf, PoolSize, Pooled, footprint_of};
#[cfg(feature = "alloc")]
pub use source::Heap;
pub use source::{Allocation, Fallible, NarrowOf, NoMemory, Purpose, Source, Storage};
#[cfg(feature = "pool")]
pub use usage::{Metered, PoolUsage};
