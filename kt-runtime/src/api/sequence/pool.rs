//! What a declaration with a pool says of its memory.

use core::mem;

use super::value::Sequence;
use crate::edit::chunk_limit;
use crate::raw::{HasPool, LARGEST_NODE, Metered, PoolUsage, Spine, footprint_of, ledger_size, slots_offset};

/// The most bytes that one operation can need from a pool. See [`Sequence::pool_ceilings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct PoolCeilings {
    /// For a push at either end.
    pub push: usize,
    /// For a pop at either end.
    pub pop: usize,
    /// For a concatenation. A `Deque` has none, so there it is zero.
    pub concat: usize,
}

/// The most roots, chunks and ledgers that a push, a pop and a concatenation make.
const BESIDE_NODES: [usize; 3] = [3, 3, 8];

/// Only for a type that is declared with `pool = BYTES` or `capacity = N`.
impl<T, S, M: HasPool> Sequence<T, S, M> {
    /// How much of this declaration's pool is in use, and the most that has been. O(1).
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::kt_cadeque;
    /// #[kt_cadeque(pool = 4096)]
    /// type Events = Cadeque<u16>;
    ///
    /// drop(Events::from([1, 2, 3]));
    /// let usage = Events::pool_usage();
    /// assert_eq!((usage.capacity, usage.used), (4096, 0));
    /// assert!(usage.high_water > 0);
    /// ```
    #[must_use]
    pub fn pool_usage() -> PoolUsage {
        M::Pool::usage()
    }

    /// The most by which one push, pop or concatenation can raise [`PoolUsage::used`], at any moment, at any length and
    /// however much is shared. The reserve, fragmentation and the elements' own `Clone` come on top.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::kt_cadeque;
    /// #[kt_cadeque(pool = 16 * 1024)]
    /// type Events = Cadeque<u16>;
    ///
    /// const { assert!(Events::pool_ceilings().push <= 4096) };
    /// ```
    #[must_use]
    pub const fn pool_ceilings() -> PoolCeilings
    where
        S: Spine<M>,
    {
        const fn larger(one: usize, other: usize) -> usize {
            if one > other { one } else { other }
        }
        let limit: usize = chunk_limit::<T, M>();
        let chunk: usize = footprint_of(slots_offset::<T, M>() + limit * size_of::<T>(), align_of::<T>());
        let ledger: usize = if mem::needs_drop::<T>() { footprint_of(ledger_size::<M>(limit), 1) } else { 0 };
        // A root is smaller than the largest node.
        let (node, other): (usize, usize) = match M::Pool::FIXED_BLOCK {
            Some(block) => (block, block),
            None => (LARGEST_NODE, larger(larger(chunk, ledger), LARGEST_NODE)),
        };
        let [push, pop, concat]: [usize; 3] = S::MOST_NODES;
        PoolCeilings {
            push: push * node + BESIDE_NODES[0] * other,
            pop: pop * node + BESIDE_NODES[1] * other,
            concat: if concat == 0 { 0 } else { concat * node + BESIDE_NODES[2] * other },
        }
    }
}
