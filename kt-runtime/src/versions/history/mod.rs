//! Saving and loading a list of versions with their sharing. The project's `docs/format.md` describes the format.

mod cover;
mod ends;
mod format;
mod likeness;
mod options;
mod read;
mod rebuild;
mod write;

pub use options::{AtMost, Uncompared};
pub use read::{deserialize, deserialize_at_most};
pub use write::serialize;
