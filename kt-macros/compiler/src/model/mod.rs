//! What the stages share: a specification as it was written, the program made from it, and the runtime that it may use.

pub mod helpers;
pub mod index;
mod program;
mod spec;
pub mod syntax;

pub use program::*;
pub use spec::*;
