//! The compiler of kt-cadeque's specifications. Users do not build it: they get its output, in `kt-macros/generated`.
//!
//! ```text
//! source ─> parse ─> check ─> specialise ─> rust ─> listing
//!                                       ├─> ceiling
//!                                       └─> rocq
//! ```
//!
//! The stages share only the `model`, and `pipeline` runs them in turn. The language is described in the project's
//! `docs/specification.md`.

#![forbid(unsafe_code)]

mod ceiling;
mod check;
mod errors;
mod listing;
mod model;
mod parse;
mod pipeline;
mod project;
pub mod rocq;
mod rust;
mod source;
mod specialise;

pub use ceiling::{Ceilings, Costs};
pub use listing::{ORIGIN, Origins, listing};
pub use model::Program;
pub use pipeline::{compile, expand_items};
pub use project::Structure;
pub use source::{Diagnostics, Loaded, Source};
