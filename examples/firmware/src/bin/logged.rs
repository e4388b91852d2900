//! Logs a sequence and an error by defmt. It checks and prints the bytes, which a host would decode.

#![no_std]
#![no_main]

use core::cell::RefCell;

use cortex_m_rt::entry;
use cortex_m_semihosting::hprintln;
use critical_section::{Mutex, with};
use kt_cadeque::kt_cadeque;

#[kt_cadeque(capacity = 3)]
type Bytes = Cadeque<u8>;

type Frame = heapless::Vec<u8, 64>;

static WRITTEN: Mutex<RefCell<Frame>> = Mutex::new(RefCell::new(Frame::new()));

#[defmt::global_logger]
struct Recorder;

// SAFETY: this program has one thread, and no interrupt logs.
unsafe impl defmt::Logger for Recorder {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        with(|section| WRITTEN.borrow_ref_mut(section).extend_from_slice(bytes).expect("a short frame"));
    }
}

fn frame_of(value: impl defmt::Format) -> Frame {
    defmt::println!("{}", value);
    with(|section| WRITTEN.take(section))
}

#[entry]
fn main() -> ! {
    let mut bytes: Bytes = Bytes::from([0xa1, 0xa2, 0xa3]);
    let frame: Frame = frame_of(&bytes);
    assert!(frame.iter().filter(|&&byte| byte > 0xa0).eq(&bytes));
    // The cause is written as the number of its variant.
    let refusal: Frame = frame_of(bytes.try_push_back(0).expect_err("it is full"));
    assert!(refusal.contains(&(kt_cadeque::Error::Full as u8)));
    hprintln!("a sequence: {:02x?}; a refusal: {:02x?}", frame, refusal);
    firmware::finish()
}
