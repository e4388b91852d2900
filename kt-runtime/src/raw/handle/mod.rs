//! The two words of a value. A *short* value is a view of one chunk, and a *long* one points to a counted *root*.
//!
//! ```text
//! short:  [ chunk | hidden ] --> count, length, ..., elements
//! long:   [ root  | hidden ] --> count, length, front end, back end, spine
//! ```
//!
//! This folder owns those, and finds the chunk at a position. It decides nothing about when a value is short. Sides and
//! positions are as stored.

mod claim;
mod disposal;
mod long;
mod open;
mod root;
mod spine_ptr;
mod state;
mod transfer;
mod words;

pub use disposal::Dying;
pub(super) use disposal::UntypedDisposal;
pub use long::{Long, LongView};
pub(super) use open::Opened;
#[cfg(feature = "pool")]
pub use root::root_size;
pub use spine_ptr::SpinePtr;
pub use transfer::{Gathered, Transfer};
pub use words::{Form, Handle};
