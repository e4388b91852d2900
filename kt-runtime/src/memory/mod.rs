//! The lowest floor: counted allocations, where their memory comes from, and how they are freed.
//!
//! An allocation is a *block* of elements, or a *node* that owns other allocations. Nothing here knows an element's
//! type, and only [`Ptr`] knows a node's. An allocation is written only through its sole owner.

mod block;
mod bundle;
mod count;
mod descent;
mod graveyard;
mod ledger;
mod node;
mod owner;
mod part;
#[cfg(feature = "pool")]
mod pool;
mod ptr;
mod replace;
mod row;
mod slot;
mod source;
mod transfer;
mod unique;
mod view;
mod wrappers;

pub use block::{Block, ElementType, LONGEST_BLOCK, Run};
pub use bundle::{Bundle, HAS_BUNDLES, WIDEST_BUNDLE};
pub use count::{Atomic, Count, Local, Shareable};
pub use descent::NodeRef;
pub use graveyard::Graveyard;
#[cfg(feature = "alloc")]
pub use owner::Owner;
pub use part::{Group, NoDrop, Part, Visitor, share, weigh};
#[cfg(feature = "pool")]
pub use pool::{HasPool, Pool, PoolOf, PoolSize, PoolUsage, Pooled};
pub use ptr::{Ptr, Segment, Threaded};
pub use replace::replace_with;
pub use row::{Either, ROW, Row, RowOr};
#[cfg(feature = "alloc")]
pub use slot::Borrowed;
pub use slot::{Content, Slot};
#[cfg(feature = "alloc")]
pub use source::Heap;
pub use source::{Fallible, NoMemory, Source, Storage};
pub use transfer::{Piece, Transfer};
pub use unique::Unique;
pub use view::View;
pub use wrappers::{Counted, Gap, Tagged};
