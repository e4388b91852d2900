//! The compiler behind [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.
//!
//! ```text
//! source ─> parse ─> check ─> specialise ─> rust
//!                                       ├─> ceiling
//!                                       └─> rocq
//! ```
//!
//! The stages share only the `model`, and `pipeline` runs them in turn. The language is described in the project's
//! `docs/specification.md`.

#![forbid(unsafe_code)]

#[cfg(feature = "tools")]
mod ceiling;
mod check;
mod declaration;
mod errors;
mod indexed;
mod model;
mod parse;
mod pipeline;
#[cfg(feature = "tools")]
mod project;
#[cfg(feature = "tools")]
pub mod rocq;
mod rust;
mod source;
mod specialise;

#[cfg(feature = "tools")]
pub use ceiling::{Ceilings, Costs};
pub use declaration::{Features, expand_declaration};
pub use indexed::expand_indexed;
pub use model::Program;
pub use pipeline::{compile, to_rust};
#[cfg(feature = "tools")]
pub use project::Structure;
pub use source::{Diagnostics, Loaded, Source};
