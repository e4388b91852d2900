//! Counted pointers, and where their memory comes from.
//!
//! One rule holds throughout: an allocation is written only through its sole owner.
//!
//! Soundness also rests on the contract of [`Part`](crate::traverse::Part), which safe code keeps: `spine`,
//! `traverse` and what the macro generates.

mod compact;
mod count;
mod graveyard;
mod lender;
mod link;
mod middle;
mod pair;
#[cfg(feature = "pool")]
mod pool;
mod ptr;
mod raw;
mod replace;
mod slot;
mod source;

pub use compact::{Blueprint, Census};
pub use count::{Atomic, Count, Local, Shareable};
pub use graveyard::Graveyard;
pub use lender::Lender;
pub use link::{Link, Step};
pub use middle::Middle;
pub use pair::Pair;
#[cfg(feature = "pool")]
pub use pool::{HasPool, Pool, PoolOf, PoolSize, PoolUsage, Pooled};
pub use ptr::Ptr;
pub use raw::{Header, Kind, Raw, Role};
pub use replace::replace_with;
pub use slot::{Content, Slot};
#[cfg(feature = "alloc")]
pub use source::Heap;
pub use source::{Purpose, Source};
