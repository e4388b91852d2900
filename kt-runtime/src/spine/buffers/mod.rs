//! The deque without concatenation, and the buffers that a cadeque's nodes make of it.

pub mod any_buffer;
mod buffer;
pub mod deque;
pub(super) mod rows;

pub use buffer::{Buffer, Few, Load, load_of, seam};
pub use rows::Measured;
