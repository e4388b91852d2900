//! Where memory comes from, and how an allocation counts its owners. It knows nothing of what an
//! allocation holds.

mod count;
mod header;
mod narrow;
#[cfg(feature = "pool")]
mod pool;
mod source;

pub use count::{Atomic, Count, Link, Local, Shareable};
pub use header::{Header, Role, Tag, Unknown};
pub use narrow::Narrow;
#[cfg(feature = "pool")]
pub use pool::{HasPool, LARGEST_NODE, Pool, PoolOf, PoolSize, PoolUsage, Pooled, footprint_of};
#[cfg(feature = "alloc")]
pub use source::Heap;
pub use source::{Allocation, Fallible, NarrowOf, NoMemory, Purpose, Source, Storage};
