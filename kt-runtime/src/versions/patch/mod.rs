//! A difference as a value. The project's `docs/format.md` describes its serde form.

mod apply;
#[cfg(feature = "serde")]
mod form;
mod value;

#[cfg(feature = "serde")]
pub use apply::replace;
pub use value::{Patch, PatchError};
