//! Versions shared between threads.
//!
//! CI runs this under the thread sanitizer too, which cannot see inside the prebuilt standard library. So the test
//! avoids what synchronises there: a waiting `lock`, the drop of an `Arc`, and the end of a scope.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard};
use std::{mem, thread};

use fastrand::Rng;
use kt_cadeque::kt_cadeque;

#[kt_cadeque(sync, chunk = 4)]
type Shared = Cadeque<Counted>;

static BOARD: Mutex<Vec<Shared>> = Mutex::new(Vec::new());
static CLAIMS: AtomicUsize = AtomicUsize::new(0);
static ALIVE: AtomicUsize = AtomicUsize::new(0);

struct Counted(Box<u32>);

impl Counted {
    fn new(number: u32) -> Self {
        // Relaxed, so that counting hides no race.
        ALIVE.fetch_add(1, Ordering::Relaxed);
        Self(Box::new(number))
    }
}

impl Clone for Counted {
    fn clone(&self) -> Self {
        Self::new(*self.0)
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        ALIVE.fetch_sub(1, Ordering::Relaxed);
    }
}

fn board() -> MutexGuard<'static, Vec<Shared>> {
    loop {
        assert!(!BOARD.is_poisoned());
        match BOARD.try_lock() {
            Ok(board) => return board,
            Err(_) => thread::yield_now(),
        }
    }
}

fn take_change_and_put_back(rng: &mut Rng) {
    let mut version = board()[rng.usize(..4)].clone();
    version.rotate_left(rng.usize(..200));
    for _ in 0..rng.u8(..20) {
        let first = version.pop_front().unwrap();
        version.push_back(first);
    }
    // Several threads pop from one chunk, and leave it in any order.
    let shared = board()[rng.usize(..4)].clone();
    let popped = (0..rng.u8(..4)).fold(shared, |rest, _| rest.popped_front().unwrap().1);
    assert_eq!(*popped[1].0, (*popped[0].0 + 1) % 200);
    // They race for the spare slots of one chunk, and each slot is claimed again once it is free.
    let base = board()[4].clone();
    let number = rng.u32(..);
    let pushed = base.pushed_back(Counted::new(number));
    CLAIMS.fetch_add(usize::from(support::has_claimed(&base, &pushed)), Ordering::Relaxed);
    assert_eq!(*pushed.back().unwrap().0, number);
    let _old = mem::replace(&mut board()[4], if pushed.len() < 300 && rng.bool() { pushed } else { base });
    let at = rng.usize(..200);
    version[at] = version[at].clone();
    let first = *version[0].0;
    assert!(version.iter().map(|element| *element.0).eq((first..200).chain(0..first)));
    // The old version is dropped outside the lock.
    let _old = mem::replace(&mut board()[rng.usize(..4)], version);
}

#[test]
fn threads_read_change_and_drop_each_others_versions() {
    *board() = vec![(0..200).map(Counted::new).collect(); 5];
    let threads = [0, 1, 2, 3].map(|seed| {
        let mut rng = Rng::with_seed(seed);
        thread::spawn(move || (0..if cfg!(miri) { 10 } else { 1000 }).for_each(|_| take_change_and_put_back(&mut rng)))
    });
    threads.into_iter().for_each(|thread| thread.join().unwrap());
    assert!(CLAIMS.load(Ordering::Relaxed) > 0 || cfg!(miri));
    board().clear();
    assert_eq!(ALIVE.load(Ordering::Relaxed), 0);
}
