//! Checks a pool declaration on the target: against arrays, and when it is full.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use kt_cadeque::{Error, kt_cadeque};

/// Short chunks make a deep spine of few elements.
#[kt_cadeque(pool = 9 * 1024, chunk = 16)]
type Queue = Cadeque<u8>;

fn agrees_with_arrays() {
    firmware::agree_with_arrays!(Queue, 300, 20_000);
}

fn drains_when_full() {
    let mut queue = Queue::new();
    let refused = (0u8..=255).cycle().find_map(|element| queue.try_push_back(element).err());
    assert_eq!(refused.map(Error::from), Some(Error::PoolExhausted));
    assert!((0u8..=255).cycle().take(queue.len()).eq(queue));
}

#[entry]
fn main() -> ! {
    let checks: [(&str, fn()); 2] =
        [("agrees with arrays", agrees_with_arrays), ("drains when full", drains_when_full)];
    for (name, check) in checks {
        let stack = firmware::stack::measure(check);
        assert_eq!(Queue::pool_usage().used, 0);
        hprintln!("{} (stack: {} bytes)", name, stack);
    }
    firmware::finish()
}
