//! The peers, and the work that they are all given.

#[cfg(released)]
pub extern crate released;

pub mod contests;
pub mod history;
pub mod page;
pub mod parallel;
pub mod peers;
pub mod replay;
pub mod saved;
pub mod short;
pub mod stack;
pub mod timer;
#[path = "../../examples/editor/trace.rs"]
pub mod trace;
pub mod traces;
pub mod turns;
pub mod work;
