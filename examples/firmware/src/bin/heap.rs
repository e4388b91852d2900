//! A plain declaration, on a global allocator instead of a pool.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use embedded_alloc::TlsfHeap;
use kt_cadeque::kt_cadeque;

#[global_allocator]
static HEAP: TlsfHeap = TlsfHeap::empty();

#[kt_cadeque(chunk = 16)]
type Queue = Cadeque<u8>;

#[entry]
fn main() -> ! {
    // SAFETY: this runs once, before the first allocation.
    unsafe {
        embedded_alloc::init!(HEAP, 6 * 1024);
    }
    let stack = firmware::stack::measure(|| firmware::agree_with_arrays!(Queue, 300, 20_000));
    hprintln!("agrees with arrays (stack: {} bytes)", stack);
    firmware::finish()
}
