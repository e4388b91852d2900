//! A borrowed view of a spine's parts, and the traversals that are written once against it.

mod edit;
mod find;
mod part;
#[cfg(feature = "alloc")]
mod picture;
#[cfg(feature = "alloc")]
pub mod shape;
mod walk;

pub use edit::{Edit, Editor, open_chunk};
pub use find::{before_hole, find_child, passes, weigh};
pub use part::{Flow, OwnedFields, Part, Visitor};
#[cfg(feature = "alloc")]
pub use picture::Picture;
pub use walk::Walk;
