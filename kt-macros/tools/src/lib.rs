//! What only this project needs of the specifications. Users do not build it.
//!
//! ```text
//! source ─> kt_compiler ─> listing
//!                      ├─> ceiling
//!                      └─> rocq
//! ```

#![forbid(unsafe_code)]

mod ceiling;
mod listing;
mod project;
pub mod rocq;
mod source;

pub use ceiling::{Bounds, Ceilings, Costs, Measure};
pub use kt_compiler::Structure;
pub use kt_compiler::model::Program;
pub use listing::{ORIGIN, listing};
pub use project::sources;
pub use source::{Diagnostics, Loaded, Source, compile};
