//! How the library behaves, through its public interface.

mod allocations;
mod constant_time;
mod depth;
mod exhaustive;
mod lifetimes;
mod limits;
mod number;
mod panics;
mod parity;
mod picture;
mod pool;
mod scenarios;
mod stored;
mod traits;

#[global_allocator]
static ALLOCATOR: support::allocations::Counting = support::allocations::Counting;
