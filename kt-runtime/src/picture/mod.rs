//! A value's structure as plain data, and drawn.

mod dot;
pub mod shape;

pub use dot::Picture;
