//! Checks that a length of 2^32 is refused on a 32-bit target.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use kt_cadeque::{Error, kt_cadeque};

/// Long chunks of nothing reach the limit in few concatenations, and so in little memory.
#[kt_cadeque(pool = 12 * 1024, chunk = 65_536)]
type Units = Cadeque<()>;

fn refuses_overflow() {
    let mut half = Units::from_elem((), 1 << 31);
    let same = half.clone();
    assert_eq!(half.try_append(&same), Err(Error::LengthOverflow));
    assert!(half.ptr_eq(&same) && half.len() == 1 << 31 && half.get(1 << 30).is_some());
}

#[entry]
fn main() -> ! {
    let stack = firmware::stack::measure(refuses_overflow);
    hprintln!("refuses a length of 2^32 (pool: {} bytes, stack: {} bytes)", Units::pool_usage().high_water, stack);
    firmware::finish()
}
