//! What spines are made of, without their types: nodes that own chunks and other nodes, the way down through them, and
//! their freeing.
//!
//! A node's header lists the words that own its children, so one copy of this code copies, frees and searches every
//! type of node. Only a bundle has a layout of its own. A node is written only through its sole owner.
//!
//! Nodes have no brand. So the ways from a chunk to an owner and back are `unsafe`, and whoever takes one vouches that no
//! owner of the chunk outlives the elements' type.

mod bundle;
mod bundle_node;
mod descent;
mod graveyard;
mod node;
mod owner;
mod plan;
mod span;
mod walk;
#[cfg(feature = "alloc")]
mod watch;

pub use bundle::Bundle;
pub use bundle_node::WIDEST_BUNDLE;
pub use graveyard::Graveyard;
pub use node::{PAIR_BORDERS, RawNode};
pub use owner::Owner;
pub use plan::Plan;
#[cfg(feature = "alloc")]
pub use span::{Children, Identity, Of, Span};
pub use walk::{Mark, Trail, Walk};
#[cfg(feature = "alloc")]
pub use watch::Watch;
