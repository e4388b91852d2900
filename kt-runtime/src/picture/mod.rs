//! A value's structure as plain data, and drawn.

mod dot;
mod methods;
#[cfg_attr(not(feature = "test-hooks"), expect(dead_code, reason = "only the invariant checker reads some fields"))]
pub mod shape;
