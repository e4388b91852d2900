//! A value's structure, drawn.

mod dot;
mod methods;
