//! What every specification builds with: levels, holes and sizes as types, and a few helpers.

mod array;
pub mod basics;
mod helpers;
mod hole;
mod level;
mod leveled_slot;
mod size;

pub use array::{Grow, Shrink};
pub use helpers::passes;
pub use level::Erased;
pub use leveled_slot::{Item, Stored, pair, unpair, unstore_bundle};
pub use size::{AtLeast, Literal, Plus, Short, Size, Sum, Surplus};
