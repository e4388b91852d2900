//! How the library behaves, through its public interface.

mod allocations;
mod capacity;
mod ceilings;
#[cfg(not(kt_bare_metal))]
mod claims;
mod common;
mod drop_order;
mod full_pool;
mod histories;
mod io;
mod lifetimes;
mod limits;
mod macros;
mod names;
mod number;
mod panics;
mod parallel;
#[allow(unstable_name_collisions, clippy::incompatible_msrv, reason = "see `support::newer_std`")]
mod parity;
mod patches;
mod picture;
mod pool;
mod reference;
mod sharing;
mod short;
mod std_traits;
mod stored;
mod summaries;
mod summary_costs;
mod traits;
mod unwinding;

#[global_allocator]
static ALLOCATOR: support::allocations::Counting = support::allocations::Counting;
