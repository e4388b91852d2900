//! Fills a pool, and drains it.

use std::ops::Range;

use kt_cadeque::__private::HasPool;
use kt_cadeque::{Error, Policy, Sequence, Spine, kt_cadeque};

#[kt_cadeque(pool = 16 * 1024)]
pub type Events = Cadeque<u32>;

/// Pushes at the ends that `at_front` picks until the pool is full, then pops everything. Returns how many fitted.
pub fn fill_and_drain<S: Spine<M>, M: Policy + HasPool>(
    mut q: Sequence<u32, S, M>,
    mut at_front: impl FnMut() -> bool,
) -> usize {
    let mut held: Range<u32> = 1 << 20..1 << 20;
    let refused = loop {
        let pushed = match at_front() {
            true => q.try_push_front(held.start - 1).map(|()| held.start -= 1),
            false => q.try_push_back(held.end).map(|()| held.end += 1),
        };
        if let Err(refused) = pushed {
            break refused;
        }
    };
    assert!(refused.cause == Error::PoolExhausted && [held.start - 1, held.end].contains(&refused.element));
    let fitted = held.len();
    assert!(q.iter().copied().eq(held.clone()) && q[fitted / 2] == held.start + fitted as u32 / 2);
    while !held.is_empty() {
        match at_front() {
            true => assert_eq!(q.try_pop_front(), Ok(held.next())),
            false => assert_eq!(q.try_pop_back(), Ok(held.next_back())),
        }
    }
    drop(q);
    assert_eq!(Sequence::<u32, S, M>::pool_usage().used, 0);
    fitted
}

/// Not generic, so that it is optimised with this crate: a test runs it ten thousand times.
#[inline(never)]
pub fn fill_and_drain_events(is_at_front: bool) -> usize {
    fill_and_drain(Events::new(), || is_at_front)
}
