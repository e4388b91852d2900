use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard};

use fastrand::Rng;
use kt_cadeque::{Error, HasPool, PushError, Sequence, kt_cadeque};
use support::allocations::counted;
use support::checker::check;
use support::filling::{Events, fill_and_drain, fill_and_drain_events};
use support::sizes::{IS_FULL, sized};
use support::{Catenable, Policy, Spine, outcome};

#[kt_cadeque(sync, pool = 64 * 1024, chunk = 1)]
type Deep = Cadeque<u32>;

#[kt_cadeque(pool = 12 * 1024, chunk = 4)]
pub type Window = Deque<u32>;

#[kt_cadeque(pool = 2048)]
type TooSmallForASpine = Deque<u32>;

/// The tests share the pools, so they take turns.
pub fn turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(|failed| failed.into_inner())
}

#[test]
fn ten_thousand_rounds_lose_no_capacity_and_never_use_the_heap() {
    let _turn = turn();
    let (fitted, counts) = counted(|| {
        let first = fill_and_drain_events(false);
        assert!(first >= 2048, "{first}");
        for round in 0..if IS_FULL { 10_000 } else { 2 } {
            let fitted = fill_and_drain_events(round % 2 == 1);
            assert!(if round % 2 == 1 { fitted >= 2048 } else { fitted == first });
        }
        first
    });
    println!("a 16 KiB pool holds {fitted} u32");
    assert_eq!(counts.allocations, 0);
    let usage = Events::pool_usage();
    assert!((8192..=usage.capacity).contains(&usage.high_water) && usage.capacity == 16 * 1024);
}

#[test]
fn a_full_pool_can_be_drained_from_any_end() {
    let _turn = turn();
    for seed in 0..sized(300) as u64 {
        let mut rng = Rng::with_seed(seed);
        let mut at_front = || rng.u64(..4) < seed % 5;
        fill_and_drain(Events::new(), &mut at_front);
        fill_and_drain(Deep::new(), &mut at_front);
        fill_and_drain(Window::new(), &mut at_front);
    }
}

/// Builds one value by unshared concatenations, fills the pool by pushes, and drains it.
fn drain_after_concats<S: Catenable<M>, M: Policy>(mut q: Sequence<u32, S, M>, longest: usize) {
    for seed in 0..sized(200) as u64 {
        let mut rng = Rng::with_seed(seed);
        let mut parts = vec![Sequence::<u32, S, M>::new(); 4];
        loop {
            let (part, source) = (rng.usize(..4), rng.usize(..4));
            if (0..rng.usize(..longest)).any(|_| parts[part].try_push_back(0).is_err()) {
                break;
            }
            let other = std::mem::take(&mut parts[source]);
            if parts[part].try_append(&other).is_err() {
                break;
            }
        }
        q = parts.into_iter().max_by_key(Sequence::len).unwrap_or(q);
        while q.try_push_back(0).is_ok() {}
        while !q.is_empty() {
            assert_eq!(if rng.u64(..2) < seed % 3 { q.try_pop_front() } else { q.try_pop_back() }, Ok(Some(0)));
        }
    }
}

#[test]
fn a_full_pool_can_be_drained_after_concatenations() {
    let _turn = turn();
    drain_after_concats(Events::new(), 900);
    drain_after_concats(Deep::new(), 30);
}

fn at_every_fullness<S: Catenable<M>, M: HasPool>(_: Sequence<u32, S, M>, block: u32) {
    let blocks = |count| (0..count).map(|n| (n * block..(n + 1) * block).collect::<Sequence<u32, S, M>>()).sum();
    let (mut refusals, mut ballast) = ([0; 11], Vec::new());
    let base: Sequence<u32, S, M> = blocks(4);
    let model: VecDeque<u32> = base.iter().copied().collect();
    let returned = |refused: PushError<u32>| (refused.element == 7).then_some(refused.cause).unwrap();
    loop {
        for (operation, refusals) in refusals.iter_mut().enumerate() {
            let (mut q, mut model, middle) = (base.clone(), model.clone(), base.len() / 2);
            // Enough of each to cross a chunk border.
            for _ in 0..if operation < 4 { block } else { 1 } {
                let (attempt, counts) = counted(|| match operation {
                    0 => q.try_push_front(7).map_err(returned),
                    1 => q.try_push_back(7).map_err(returned),
                    2 => q.try_pop_front().map(|popped| assert_eq!(popped.as_ref(), model.front())),
                    3 => q.try_pop_back().map(|popped| assert_eq!(popped.as_ref(), model.back())),
                    4 => q.try_append(&base),
                    _ => Ok(()),
                });
                assert_eq!(counts.allocations, 0);
                let attempt = attempt.map_err(|cause| cause.to_string()).and_then(|()| {
                    outcome(|| match operation {
                        0 => model.push_front(7),
                        1 => model.push_back(7),
                        2 => drop(model.pop_front()),
                        3 => drop(model.pop_back()),
                        4 => model.extend(&base),
                        5 => (q.insert(middle, 7), model.insert(middle, 7)).0,
                        6 => assert_eq!(q.remove(middle), model.remove(middle)),
                        7 => (q[middle] = 7, model[middle] = 7).0,
                        8 => assert!(q.split_off(middle).iter().eq(&model.split_off(middle))),
                        9 => (q.rotate_left(middle), model.rotate_left(middle)).0,
                        _ => (q.swap(1, middle), model.swap(1, middle)).0,
                    })
                });
                if let Err(message) = attempt {
                    assert_eq!(message, Error::PoolExhausted.to_string());
                    *refusals += 1;
                    break;
                }
            }
            check(&q);
            assert!(q.iter().eq(&model) && base.iter().copied().eq(0..4 * block));
        }
        // The smallest chunks fill the pool, and then kept pops and slices use up its reserve.
        let mut unit = Sequence::new();
        if unit.try_push_back(0).is_ok() {
            ballast.push(unit);
        } else if let Ok(popped) = (0..block).try_fold(base.clone(), |mut q, _| q.try_pop_front().map(|_| q)) {
            ballast.push(popped);
        } else if let Ok(half) = outcome(|| base.take(base.len() / 2)) {
            ballast.push(half);
        } else {
            break;
        }
    }
    assert!(refusals.iter().all(|&count| count > 0), "{refusals:?}");
    drop((base, ballast));
    assert_eq!(Sequence::<u32, S, M>::pool_usage().used, 0);
}

#[test]
fn each_operation_at_every_degree_of_fullness() {
    let _turn = turn();
    at_every_fullness(Events::new(), 300);
    if IS_FULL {
        at_every_fullness(Deep::new(), 20);
    }
}

fn room_returns<S: Spine<M>, M: HasPool>(mut q: Sequence<u32, S, M>) {
    let units_that_fit = || {
        let unit = || Some(Sequence::<u32, S, M>::new()).and_then(|mut unit| unit.try_push_back(0).ok().map(|()| unit));
        std::iter::from_fn(unit).collect::<Vec<_>>().len()
    };
    let at_first = units_that_fit();
    while q.try_push_back(0).is_ok() {}
    while q.len() > 1 {
        q.pop_back();
    }
    assert_eq!(Sequence::<u32, S, M>::pool_usage().reserved, 0);
    assert!(units_that_fit() > at_first * 3 / 4);
}

#[test]
fn the_reserve_goes_with_the_last_spine() {
    let _turn = turn();
    room_returns(TooSmallForASpine::new());
    room_returns(Events::new());
}

#[test]
fn a_full_pool_reverses_in_place_or_not_at_all() {
    let _turn = turn();
    let mut q = Events::new();
    while q.try_push_back(q.len() as u32).is_ok() {}
    let len = q.len() as u32;
    q.reverse();
    q.retain(|_| true);
    assert!(q.iter().copied().eq((0..len).rev()));

    q.clear();
    q.extend(0..len * 2 / 3);
    let snapshot = q.clone();
    assert_eq!(outcome(|| q.reverse()), Err(Error::PoolExhausted.to_string()));
    assert!(q == snapshot && q.iter().copied().eq(0..len * 2 / 3));
}

#[test]
fn threads_share_versions_in_a_pool_that_runs_out() {
    let _turn = turn();
    let board = Mutex::new((0..200).collect::<Deep>());
    let work = |seed| {
        let (mut rng, mut kept, mut refusals) = (Rng::with_seed(seed), Vec::new(), 0);
        for _ in 0..sized(2000) {
            let mut q = board.lock().unwrap().clone();
            let turned = (0..rng.u8(..20)).try_for_each(|_| {
                let first = q.try_pop_front()?.unwrap();
                q.try_push_back(first).map_err(Error::from)
            });
            if turned.is_ok() {
                assert!(q.iter().copied().eq((q[0]..200).chain(0..q[0])));
                kept.push(std::mem::replace(&mut *board.lock().unwrap(), q));
            } else {
                refusals += 1;
                kept.clear();
            }
        }
        refusals
    };
    std::thread::scope(|scope| {
        let threads = [1, 2, 3].map(|seed| scope.spawn(move || work(seed)));
        assert!(threads.into_iter().map(|thread| thread.join().unwrap()).sum::<u32>() > 0 || !IS_FULL);
    });
    drop(board);
    assert_eq!(Deep::pool_usage().used, 0);
}

/// One more byte is a compile error.
#[test]
#[cfg(all(target_pointer_width = "64", not(miri)))]
fn the_largest_chunk_that_compiles_is_granted() {
    const BYTES: usize = (30 << 20) - 48;
    #[kt_cadeque(pool = 100 << 20, chunk = 1)]
    type Huge = Deque<[u8; BYTES]>;
    let work = || Huge::new().try_push_back([0; BYTES]).is_ok();
    assert!(std::thread::Builder::new().stack_size(1 << 30).spawn(work).unwrap().join().unwrap());
}

#[test]
fn two_fifths_of_a_small_pool_hold_elements() {
    fn share<T: Clone, S: Spine<M>, M: HasPool>(empty: Sequence<T, S, M>, element: T) {
        let enough = (2 * Sequence::<T, S, M>::pool_usage().capacity).div_ceil(5 * size_of::<T>());
        // At the back, at the front, or at each in turn. If one chunk holds it all, it then serves as a queue.
        let rounds = if kt_cadeque::__private::chunk_limit::<T, M>() >= enough { 3 } else { 1 };
        for fronts in [[false; 2], [true; 2], [false, true]] {
            let mut q = empty.clone();
            for step in 0..rounds * enough {
                if step >= enough {
                    assert!(q.try_pop_front().is_ok());
                }
                let at_front = step < enough && fronts[step % 2];
                let pushed =
                    if at_front { q.try_push_front(element.clone()) } else { q.try_push_back(element.clone()) };
                assert!(pushed.is_ok(), "step {step} with {enough} of {} bytes, {fronts:?}", size_of::<T>());
            }
        }
    }
    macro_rules! of_pools {
        ($($bytes:expr),*) => {$({
            #[kt_cadeque(pool = $bytes)]
            type Queue<T> = Deque<T>;
            share(Queue::new(), 0u8);
            share(Queue::new(), [0u8; 200]);
        })*};
    }
    // The last two lie on both sides of the size at which a 64-bit host starts to rely on a spine.
    of_pools!(1024, 4096, 10_559, 10_560);
}
