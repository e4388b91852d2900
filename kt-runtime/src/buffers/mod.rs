//! The deque without concatenation, and the buffers that a cadeque's nodes make of it.

mod any_buffer;
mod buffer;
pub mod deque;

pub use buffer::{Buffer, Few, Measured, seam};
