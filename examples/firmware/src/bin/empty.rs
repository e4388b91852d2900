//! `five` without the sequence. The difference in size is what the five operations cost.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;

#[entry]
fn main() -> ! {
    hprintln!("{}", firmware::stack::measure(|| {}));
    firmware::finish()
}
