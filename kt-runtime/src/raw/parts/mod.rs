//! Nodes with types. Specifications build spines from these, and tell the untyped code what is in them by visiting.

mod part;
mod ptr;
mod replace;
mod row;
mod row_or;
mod segment;
mod slot;
mod survey;
mod wrappers;

#[cfg(feature = "alloc")]
pub use part::Child;
pub use part::{NoDrop, Part, Visitor, share, weigh};
pub use ptr::Ptr;
pub use replace::replace_with;
pub use row::{ROW, Row};
pub use row_or::{Either, RowOr};
pub use segment::{Gap, Segment, Threaded};
pub use slot::Slot;
pub use wrappers::Tagged;
