//! Elements that lie together in one allocation, the views that versions have of them, and who drops which.
//!
//! Nothing here knows the elements' type: a chunk points to an [`ElementType`]. A chunk is written only through a
//! [`Unique`], which only its sole holder can get.

mod chunk;
mod element;
mod head;
mod ledger;
mod release;
mod run;
mod space;
mod transfer;
mod unique;
mod view;

pub use chunk::Chunk;
pub use element::{ElementType, LONGEST_CHUNK};
pub use head::{element_type, slots_offset};
#[cfg(feature = "pool")]
pub use ledger::ledger_size;
pub use release::release;
pub use run::Run;
pub use space::Annex;
pub use transfer::{Piece, Transfer};
pub use unique::{Donation, Unique};
pub use view::View;
