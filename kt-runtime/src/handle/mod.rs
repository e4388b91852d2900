//! The two words of a value. A *short* value is a view of one chunk, and a *long* one points to a counted *root*.
//!
//! ```text
//! short:  [ chunk | hidden ] --> count, length, ..., elements
//! long:   [ root  | hidden ] --> count, length, front end, back end, spine
//! ```
//!
//! This floor only owns those. It takes a spine for an opaque node, and decides nothing about when a value is short.

mod disposal;
mod long;
mod root;
mod state;
mod words;

pub use disposal::UntypedDisposal;
pub use long::{Long, SpinePtr};
pub use words::{Form, Handle};
