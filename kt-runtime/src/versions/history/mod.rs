//! Saving and loading a list of versions with their sharing. The project's `docs/format.md` describes the format.

mod cover;
mod format;
mod likeness;
mod read;
mod rebuild;
mod write;

pub use read::{AtMost, deserialize, deserialize_at_most};
pub use write::serialize;
