//! Fills a pool, and drains it.

use std::ops::Range;

use kt_cadeque::__private::chunk_limit;
use kt_cadeque::{Error, HasPool, Sequence, Spine, kt_cadeque};

use crate::checker::check;
use crate::choices::Choices;
use crate::elements::Element;
use crate::scenario::Model;

#[kt_cadeque(pool = 16 * 1024)]
pub type Events = Cadeque<u32>;

/// Pushes at the ends that `at_front` picks until the pool is full, then pops everything. Returns how many fitted.
pub fn fill_and_drain<S: Spine<M>, M: HasPool>(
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

/// Pushes and pops on a value that is alone in its pool, but for snapshots that come and go. Whenever it has none, no push
/// below the capacity and no pop may be refused. Returns how many pushes reached the capacity after a snapshot.
pub fn hold_the_capacity<T: Element, S: Spine<M>, M: HasPool>(
    mut q: Sequence<T, S, M>,
    runs: usize,
    choices: &mut impl Choices,
) -> usize {
    let (mut model, mut fresh): (Model, u32) = Default::default();
    let (mut has_shared, mut reached): (bool, usize) = (false, 0);
    for _ in 0..runs {
        let most: usize = [3, chunk_limit::<T, M>(), M::CAPACITY, 2 * M::CAPACITY][choices.up_to(3)];
        // Of four steps, so many are pushes, and so many are at the front. A snapshot is renewed at every so many.
        let (pushes, fronts): (usize, usize) = ([0, 2, 3, 4, 4][choices.up_to(4)], [0, 2, 4][choices.up_to(2)]);
        let (period, is_queue): (usize, bool) = ([0, 0, 1, 7, 40][choices.up_to(4)], choices.flip());
        let mut snapshot: Option<Sequence<T, S, M>> = None;
        for step in 0..choices.up_to(most) {
            if period > 0 && step % period == 0 {
                (snapshot, has_shared) = (Some(q.clone()), true);
            }
            let is_push: bool = choices.up_to(3) < pushes && !q.is_full();
            let at_front: bool = (choices.up_to(3) < fronts) != (is_queue && !is_push);
            fresh += 1;
            let mut attempt = || match (is_push, at_front) {
                (true, true) => q.try_push_front(T::new(fresh)).map(|()| model.push_front(fresh)).map_err(Error::from),
                (true, false) => q.try_push_back(T::new(fresh)).map(|()| model.push_back(fresh)).map_err(Error::from),
                (false, true) => q.try_pop_front().map(|it| assert_eq!(it.as_ref().map(T::number), model.pop_front())),
                (false, false) => q.try_pop_back().map(|it| assert_eq!(it.as_ref().map(T::number), model.pop_back())),
            };
            if attempt().is_err() {
                assert!(snapshot.take().is_some() && attempt().is_ok(), "refused at {} of {}", q.len(), M::CAPACITY);
            }
            reached += usize::from(is_push && has_shared && q.is_full());
        }
        check(&q);
        assert!(q.iter().map(T::number).eq(model.iter().copied()));
    }
    drop(q);
    assert_eq!(Sequence::<T, S, M>::pool_usage().used, 0);
    reached
}

/// Declares `$module::Queue` with a capacity, in the smallest pool that compiles.
#[macro_export]
macro_rules! in_least_pool {
    ($module:ident, $Container:ident<$Element:ty>, $capacity:expr $(, $chunk:expr)?) => {
        mod $module {
            use kt_cadeque::__private::{Capacity, ChunkLimit, Needs};

            #[allow(unused_imports)]
            use super::*;

            const CHUNK: ChunkLimit = [$(ChunkLimit::new($chunk),)? ChunkLimit::DEFAULT][0];
            const LEAST: usize = Needs::of::<$Element, own::Spine, own::ThisPolicy>(Capacity::new($capacity), CHUNK).bytes();

            #[kt_cadeque::kt_cadeque(capacity = $capacity, pool = LEAST, module = own $(, chunk = $chunk)?)]
            pub type Queue = $Container<$Element>;
        }
    };
}
