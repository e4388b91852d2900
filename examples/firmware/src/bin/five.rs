//! The five operations and nothing else, to measure their flash and stack. The feature `second` adds an element type, and
//! `deque` leaves out concatenation.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use kt_cadeque::kt_cadeque;

#[cfg(not(feature = "deque"))]
#[kt_cadeque(pool = 48 * 1024)]
type Queue<T> = Cadeque<T>;

#[cfg(feature = "deque")]
#[kt_cadeque(pool = 48 * 1024)]
type Queue<T> = Deque<T>;

/// Needs dropping, which takes the most code.
#[cfg(feature = "second")]
#[derive(Clone)]
struct Noted;

#[cfg(feature = "second")]
impl Drop for Noted {
    fn drop(&mut self) {
        black_box(());
    }
}

/// Long runs of pops after concatenations reach the deepest repairs.
fn work<T: Clone>(make: impl Fn(u32) -> T) {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut queues = [const { Queue::<T>::new() }; 3];
    for _ in 0..6_000 {
        let other = queues[rng.usize(..3)].clone();
        let queue = &mut queues[rng.usize(..3)];
        let run = 0..rng.u32(..1_500);
        match rng.u8(..8) {
            _ if Queue::<T>::pool_usage().used > 32 * 1024 || queue.len().max(other.len()) > 1 << 30 => queue.clear(),
            0 => run.take(300).for_each(|element| queue.push_front(make(element))),
            1 => run.take(300).for_each(|element| queue.push_back(make(element))),
            2 => run.for_each(|_| _ = black_box(queue.pop_front())),
            3 => run.for_each(|_| _ = black_box(queue.pop_back())),
            #[cfg(not(feature = "deque"))]
            _ => queue.append(other),
            #[cfg(feature = "deque")]
            _ => *queue = other,
        }
    }
}

#[entry]
fn main() -> ! {
    hprintln!("{}", firmware::stack::measure(|| work(|number| number)));
    #[cfg(feature = "second")]
    work(|number| (number as u16, Noted));
    firmware::finish()
}
