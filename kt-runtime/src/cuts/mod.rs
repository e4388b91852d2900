//! Cuts and joins, compiled once for all element types. Each builds a *draft* of its result beside the operands, and
//! commits it only when nothing can fail any more.
//!
//! The `unsafe` code trusts this floor on the same terms as [`crate::untyped`].

mod cut;
mod draft;
mod join;
#[cfg(not(target_os = "none"))]
mod precompiled;
mod seam;
mod shed;

pub use join::Operand;
#[cfg(not(target_os = "none"))]
pub use precompiled::compile_here;
