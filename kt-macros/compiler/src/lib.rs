//! A part of [kt-cadeque](https://docs.rs/kt-cadeque), with no stable interface: its macros run this on a specification.
//!
//! ```text
//! parse ─> check ─> specialise ─> rust
//! ```
//!
//! The stages share only the `model`, and `pipeline` runs them in turn. The language is described in the project's
//! `docs/specification.md`.

#![forbid(unsafe_code)]

mod check;
mod errors;
#[allow(missing_docs)]
pub mod model;
mod parse;
mod pipeline;
mod rust;
mod specialise;
mod structure;

pub use errors::Errors;
pub use pipeline::compile;
pub use rust::program as to_rust;
pub use structure::Structure;
