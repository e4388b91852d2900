//! How the library behaves, through its public interface.

mod allocations;
mod common;
mod constant_time;
mod depth;
mod diff;
mod drop_order;
mod exhaustive;
mod full_pool;
mod histories;
mod io;
mod lifetimes;
mod limits;
mod names;
mod number;
mod panics;
mod parallel;
mod parity;
mod picture;
mod pool;
mod scenarios;
mod sharing;
mod short;
mod sizes;
mod std_traits;
mod stored;
mod summaries;
mod traits;

#[global_allocator]
static ALLOCATOR: support::allocations::Counting = support::allocations::Counting;
