//! What either kind of pool tells of itself.

use super::source::Source;

/// How much of a declaration's pool is in use, in bytes. See [`Sequence::pool_usage`](crate::Sequence::pool_usage).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct PoolUsage {
    /// The size given as `pool = BYTES`, or derived from `capacity = N`.
    pub capacity: usize,
    /// What all values of the declaration hold now, with the allocator's overhead.
    pub used: usize,
    /// The most that `used` has been.
    pub high_water: usize,
    /// What is set aside so that pops succeed when the pool is full.
    pub reserved: usize,
}

/// A source that is a static pool.
pub trait Metered: Source {
    /// If its blocks have fixed sizes: the largest.
    const FIXED_BLOCK: Option<usize>;

    fn usage() -> PoolUsage;
}
