//! Checks a capacity on the target: against arrays, and at its limit. Also the default chunks of small pools.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use kt_cadeque::{Error, kt_cadeque};

/// Three versions, and a fourth for a moment.
#[kt_cadeque(capacity = 300, pool = 4 * 1024)]
type Queue = Cadeque<u8>;

#[kt_cadeque(capacity = 300)]
type Window = Deque<u32>;

#[kt_cadeque(pool = 1024)]
type Small = Deque<u32>;

fn agrees_with_arrays() {
    firmware::agree_with_arrays!(Queue, 300, 5_000);
}

fn one_pop_makes_room_for_one_push() {
    let mut window: Window = (0..300).collect();
    for next in 300..5_000 {
        assert_eq!(window.try_push_back(next).map_err(Error::from), Err(Error::Full));
        assert_eq!(window.pop_front(), Some(next - 300));
        window.push_back(next);
    }
}

fn a_small_pool_holds_two_fifths() {
    let mut small: Small = Small::new();
    while small.try_push_back(0).is_ok() {}
    assert!(5 * size_of::<u32>() * small.len() >= 2 * 1024);
}

#[entry]
fn main() -> ! {
    let checks: [(&str, fn()); 3] = [
        ("agrees with arrays", agrees_with_arrays),
        ("one pop makes room for one push", one_pop_makes_room_for_one_push),
        ("a small pool holds two fifths", a_small_pool_holds_two_fifths),
    ];
    for (name, check) in checks {
        hprintln!("{} (stack: {} bytes)", name, firmware::stack::measure(check));
    }
    firmware::finish()
}
