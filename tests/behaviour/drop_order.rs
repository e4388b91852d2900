//! Every way of dropping many elements goes front to back, as in a `VecDeque`.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem;

use fastrand::Rng;
use kt_cadeque::bounds::DequeSpine;
use kt_cadeque::{Cadeque, Deque, Sequence, SyncCadeque, SyncDeque};
use support::allocations::counted;
use support::sizes::sized;
use support::{Catenable, Policy, Pooled, SmallChunks, SmallChunksDeque, Spine, Unchunked, UnchunkedDeque};

thread_local!(static LOG: RefCell<Vec<usize>> = const { RefCell::new(Vec::new()) });

/// Logs its position when it is dropped. 32 fill a default chunk.
#[derive(Clone)]
struct Guard(usize, #[expect(dead_code)] [u8; 24]);

impl Drop for Guard {
    fn drop(&mut self) {
        LOG.with_borrow_mut(|log| log.push(self.0));
    }
}

fn guard(position: usize) -> Guard {
    Guard(position, [0; 24])
}

fn dropped_by(work: impl FnOnce()) -> Vec<usize> {
    LOG.set(Vec::with_capacity(1 << 14));
    work();
    LOG.take()
}

/// Pushes, pops and cuts, some of them beside a version that then goes.
fn wander<S: Spine<M>, M: Policy>(q: &mut Sequence<Guard, S, M>, rng: &mut Rng, most: usize) {
    let _snapshot = rng.bool().then(|| q.clone());
    let count = rng.usize(..=most);
    match rng.u8(..6) {
        0 | 1 => q.extend((0..count).map(guard)),
        2 | 3 => q.extend_front((0..count).map(guard)),
        4 => (0..count / 8).for_each(|_| drop((q.pop_front(), q.pop_back()))),
        _ => q.truncate_front(q.len().saturating_sub(count / 2)),
    }
}

fn numbered<S: Spine<M>, M: Policy>(mut q: Sequence<Guard, S, M>) -> Sequence<Guard, S, M> {
    q.iter_mut().enumerate().for_each(|(position, guard)| guard.0 = position);
    q
}

/// `make` gives the same value each time.
fn in_every_way<S: Spine<M>, M: Policy>(make: &dyn Fn() -> Sequence<Guard, S, M>, rng: &mut Rng) {
    let len = make().len();
    let (at, all) = (rng.usize(..=len), Vec::from_iter(0..len));
    let after = |way: &dyn Fn(&mut Sequence<Guard, S, M>)| {
        let mut q = make();
        dropped_by(|| way(&mut q))
    };
    assert_eq!(after(&|q| assert_eq!(counted(|| drop(mem::take(q))).1.allocations, 0)), all);
    assert_eq!(after(&|q| q.clear()), all);
    assert_eq!(after(&|q| drop(mem::take(q).into_iter())), all);
    assert_eq!(after(&|q| drop(mem::take(q).dispose())), all);
    let in_steps = |q: &mut Sequence<Guard, S, M>| {
        let mut disposal = mem::take(q).dispose();
        while disposal.step() {}
    };
    assert_eq!(after(&in_steps), all);
    for at in [at, len.min(3), len.saturating_sub(3)] {
        assert_eq!(after(&|q| q.truncate(at)), all[at..]);
        assert_eq!(after(&|q| q.truncate_front(len - at)), all[..at]);
        assert_eq!(after(&|q| drop(q.split_off(at))), all[at..]);
    }
    macro_rules! as_in_vec_deque {
        (|$q:ident| $($call:expr;)*) => {$({
            let mut model: VecDeque<Guard> = (0..len).map(guard).collect();
            let wanted = dropped_by(|| { let $q = &mut model; $call });
            assert_eq!(after(&|$q| $call), wanted, "{}", stringify!($call));
        })*};
    }
    as_in_vec_deque! { |q|
        q.retain(|guard| guard.0 % 3 == 1);
        q.retain_mut(|guard| guard.0 < at);
        { let mut rest = mem::take(q).into_iter(); drop(rest.nth(at)) };
        { let mut rest = mem::take(q).into_iter(); drop(rest.nth_back(at)) };
    }
    // The last holder of each element decides: the popped version drops all but the first two.
    let popped = |q: &mut Sequence<Guard, S, M>| {
        let rest = q.skip(2);
        assert!(dropped_by(|| q.clear()).is_sorted());
        assert_eq!(dropped_by(|| drop(rest)), all[len.min(2)..]);
    };
    after(&popped);
}

fn of_cadeque<S: Catenable<M>, M: Policy>(_: Sequence<Guard, S, M>, most: usize) {
    for seed in 0..sized(40) as u64 {
        let make = || {
            let (mut parts, rng) = (vec![Sequence::<Guard, S, M>::new(); 3], &mut Rng::with_seed(seed));
            for _ in 0..seed {
                let other = if rng.bool() { mem::take(&mut parts[rng.usize(..3)]) } else { Sequence::new() };
                let part = &mut parts[rng.usize(..3)];
                part.append(other);
                wander(part, rng, most);
            }
            numbered(parts.into_iter().sum())
        };
        let (rng, mut q) = (&mut Rng::with_seed(seed), make());
        in_every_way(&make, rng);
        let end = rng.usize(..=q.len());
        let range = rng.usize(..=end)..end;
        assert_eq!(dropped_by(|| drop(q.drain(range.clone()))), Vec::from_iter(range.clone()));
        q = make();
        assert_eq!(dropped_by(|| q.replace_range(range.clone(), &[])), Vec::from_iter(range));
    }
}

fn of_deque<M: Policy>(_: Sequence<Guard, DequeSpine<M>, M>, most: usize) {
    for seed in 0..sized(30) as u64 {
        let make = || {
            let (mut q, rng) = (Sequence::<Guard, DequeSpine<M>, M>::new(), &mut Rng::with_seed(seed));
            for _ in 0..seed {
                wander(&mut q, rng, most);
                q.reverse();
            }
            numbered(q)
        };
        in_every_way(&make, &mut Rng::with_seed(seed));
    }
}

#[test]
fn a_cadeque_drops_front_to_back() {
    of_cadeque(Cadeque::new(), 200);
    of_cadeque(SyncCadeque::new(), 20);
    of_cadeque(SmallChunks::new(), 100);
    of_cadeque(Unchunked::new(), 30);
    of_cadeque(Pooled::new(), 100);
}

#[test]
fn a_deque_drops_front_to_back_either_way_round() {
    of_deque(Deque::new(), 200);
    of_deque(SyncDeque::new(), 20);
    of_deque(SmallChunksDeque::new(), 50);
    of_deque(UnchunkedDeque::new(), 30);
}
