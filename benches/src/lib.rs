//! The peers, and the work that they are all given.

pub mod contests;
pub mod history;
pub mod page;
pub mod peers;
pub mod stack;
#[path = "../../examples/editor/trace.rs"]
pub mod trace;
pub mod traces;
pub mod work;
