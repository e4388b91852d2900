//! Elements that lie together in one allocation, the views that versions have of them, and who drops which.
//!
//! Nothing here knows the elements' type, so it is compiled once. A chunk records how to clone and drop its elements, and
//! carries a *brand*: a lifetime `'t` that stands for one type `T`. The type that a chunk records is `T` or, after a
//! coercion, a subtype of `T`. A brand lasts only while `T` is valid.
//!
//! Within `raw`, `'static` marks what has lost its brand. Only `unsafe` code can give it one again, or read its elements.

mod chunk;
mod element;
mod head;
mod ledger;
mod release;
mod run;
mod sole;
mod space;
mod spare;
mod unique;
mod view;

pub use chunk::{Chunk, Donation};
pub(super) use element::{Branded, ElementType, LONGEST_CHUNK};
pub use head::{Element, slots_offset};
#[cfg(feature = "pool")]
pub use ledger::ledger_size;
pub(super) use release::release;
pub use run::Run;
pub use sole::Sole;
pub use spare::MOST_SPARE;
pub use unique::Unique;
pub use view::View;
