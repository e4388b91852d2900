//! The five operations on up to 1,000 `u32`, to measure their flash and stack. With the feature `timed` it counts their
//! instructions instead, and with `peer` it runs on heapless.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use firmware::instructions::Slowest;

const CAPACITY: usize = 1000;

#[cfg(not(feature = "peer"))]
mod subject {
    #[kt_cadeque::kt_cadeque(capacity = super::CAPACITY)]
    pub type Queue = Cadeque<u32>;

    pub fn append(queue: &mut Queue, other: &Queue) -> bool {
        queue.try_append(other).is_ok()
    }

    pub fn push(queue: &mut Queue, is_front: bool, element: u32) -> bool {
        if is_front { queue.try_push_front(element) } else { queue.try_push_back(element) }.is_ok()
    }

    pub fn pop(queue: &mut Queue, is_front: bool) -> Option<u32> {
        if is_front { queue.try_pop_front() } else { queue.try_pop_back() }.ok().flatten()
    }

    pub fn bytes() -> usize {
        Queue::pool_usage().capacity
    }
}

#[cfg(feature = "peer")]
mod subject {
    pub type Queue = heapless::Deque<u32, { super::CAPACITY }>;

    pub fn append(queue: &mut Queue, other: &Queue) -> bool {
        let fits: bool = queue.len() + other.len() <= super::CAPACITY;
        if fits {
            let (first, second): (&[u32], &[u32]) = other.as_slices();
            queue.extend(first);
            queue.extend(second);
        }
        fits
    }

    pub fn push(queue: &mut Queue, is_front: bool, element: u32) -> bool {
        if is_front { queue.push_front(element) } else { queue.push_back(element) }.is_ok()
    }

    pub fn pop(queue: &mut Queue, is_front: bool) -> Option<u32> {
        if is_front { queue.pop_front() } else { queue.pop_back() }
    }

    pub fn bytes() -> usize {
        size_of::<Queue>()
    }
}

use subject::Queue;

/// Runs of pushes and pops on two values, between concatenations and snapshots.
#[inline(never)]
fn work(queues: &mut [Queue; 2], [pushes, pops, appends, clones]: &mut [Slowest; 4]) {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut longest: usize = 0;
    for _ in 0..4_000 {
        let [first, second] = &mut *queues;
        let (queue, other): (&mut Queue, &mut Queue) = if rng.bool() { (first, second) } else { (second, first) };
        let (run, is_front): (u32, bool) = (rng.u32(..400) >> rng.u8(..4), rng.bool());
        match rng.u8(..12) {
            0..4 => (0..run).for_each(|element| _ = pushes.time(|| subject::push(queue, is_front, element))),
            4..7 => (0..run).for_each(|_| _ = black_box(pops.time(|| subject::pop(queue, is_front)))),
            7..10 => _ = appends.time(|| subject::append(queue, other)),
            10 => clones.time(|| queue.clone_from(other)),
            _ => queue.clear(),
        }
        longest = longest.max(queue.len());
    }
    assert!(longest == CAPACITY);
}

#[entry]
fn main() -> ! {
    let mut queues: [Queue; 2] = [const { Queue::new() }; 2];
    let mut slowest: [Slowest; 4] = Slowest::start();
    let stack: usize = firmware::stack::measure(|| work(&mut queues, &mut slowest));
    if cfg!(feature = "timed") {
        slowest.iter().for_each(|slowest| hprintln!("{}", slowest.instructions()));
    } else {
        hprintln!("{}", subject::bytes());
        hprintln!("{}", stack);
    }
    firmware::finish()
}
