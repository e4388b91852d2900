//! A value's structure as plain data, and drawn.

mod dot;
mod methods;
pub mod shape;
