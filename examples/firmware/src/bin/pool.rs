//! Checks a pool declaration on the target: against arrays, when full, and at the greatest length.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use kt_cadeque::{Error, kt_cadeque};

/// Short chunks make a deep spine of few elements.
#[kt_cadeque(pool = 10 * 1024, chunk = 16)]
type Queue<T> = Cadeque<T>;

fn agrees_with_arrays() {
    firmware::agree_with_arrays!(Queue<u8>, 300, 20_000);
}

fn drains_when_full() {
    let mut queue = Queue::new();
    let refused = (0u8..=255).cycle().find_map(|element| queue.try_push_back(element).err());
    assert_eq!(refused.map(Error::from), Some(Error::PoolExhausted));
    assert!((0u8..=255).cycle().take(queue.len()).eq(queue));
}

fn refuses_overflow() {
    let mut half = Queue::from([7u8; 16]);
    while half.len() < 1 << 31 {
        half = half.concat(&half);
    }
    let same = half.clone();
    assert_eq!(half.try_append(&same), Err(Error::LengthOverflow));
    assert!(half.ptr_eq(&same) && half.len() == 1 << 31 && half[1 << 30] == 7);
}

#[entry]
fn main() -> ! {
    let checks: [(&str, fn()); 3] = [
        ("agrees with arrays", agrees_with_arrays),
        ("drains when full", drains_when_full),
        ("refuses a length of 2^32", refuses_overflow),
    ];
    for (name, check) in checks {
        let stack = firmware::stack::measure(check);
        assert_eq!(Queue::<u8>::pool_usage().used, 0);
        hprintln!("{} (stack: {} bytes)", name, stack);
    }
    firmware::finish()
}
