//! Where memory comes from, and how an allocation counts its owners. It knows nothing of what an
//! allocation holds.

mod count;
mod header;
#[cfg(feature = "pool")]
mod pool;
mod source;

pub use count::{Atomic, Count, Link, Local, Shareable};
pub use header::{Header, Role, Tag, Unknown};
#[cfg(feature = "pool")]
pub use pool::{HasPool, LARGEST_NODE, Pool, PoolOf, PoolSize, PoolUsage, Pooled, footprint_of};
#[cfg(feature = "alloc")]
pub use source::Heap;
pub use source::{Allocation, Fallible, NoMemory, Purpose, Source, Storage};
