//! The tests that run millions of operations. They are a package of their own, so that only they are optimised.

mod constant_time;
mod depth;
mod diff;
mod exhaustive;
mod histories;
mod scenarios;

#[global_allocator]
static ALLOCATOR: support::allocations::Counting = support::allocations::Counting;
