//! A timer interrupt collects events. The main loop splices each batch into a log, and rolls back the bad ones.
//!
//! There is no global allocator: every version lives in the declaration's pool, which has room for the snapshots too.

#![no_std]
#![no_main]

use core::cell::RefCell;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::{entry, exception};
use cortex_m_semihosting::hprintln;
use critical_section::{Mutex, with};
use kt_cadeque::kt_cadeque;

#[kt_cadeque(sync, capacity = LOG_LIMIT, pool = 8 * 1024)]
type Events = Cadeque<Event>;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Event {
    number: u16,
    is_glitch: bool,
}

const BATCH: usize = 20;
const BATCHES: u16 = 200;
const LOG_LIMIT: usize = 500;

/// Filled by the interrupt, and taken by the main loop.
static INBOX: Mutex<RefCell<Events>> = Mutex::new(RefCell::new(Events::new()));
/// The last good log. The interrupt reads it while the main loop builds the next.
static PUBLISHED: Mutex<RefCell<Events>> = Mutex::new(RefCell::new(Events::new()));

fn sensor(number: u16) -> Event {
    Event { number, is_glitch: number % 97 == 96 }
}

#[exception]
fn SysTick() {
    static mut NEXT: u16 = 0;

    // Only the handles are touched with interrupts off.
    let (mut inbox, log) = with(|section| (INBOX.take(section), PUBLISHED.borrow_ref(section).clone()));
    assert!(log.back().is_none_or(|last| last.number < *NEXT && !last.is_glitch));
    // If the batch or the pool is full, the event waits for the next tick.
    if inbox.len() < BATCH && inbox.try_push_back(sensor(*NEXT)).is_ok() {
        *NEXT += 1;
    }
    with(|section| INBOX.replace(section, inbox));
}

fn next_batch() -> Events {
    while with(|section| INBOX.borrow_ref(section).len()) < BATCH {
        cortex_m::asm::wfi();
    }
    with(|section| INBOX.take(section))
}

fn run() {
    let mut timer = cortex_m::Peripherals::take().expect("taken once").SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(2_000);
    timer.enable_interrupt();
    timer.enable_counter();

    let (mut log, mut rollbacks) = (Events::new(), 0);
    for _ in 0..BATCHES {
        let snapshot = log.clone();
        while log.len() + BATCH > Events::CAPACITY {
            log.pop_front();
        }
        log.append(next_batch());
        if log.iter().rev().take(BATCH).any(|event| event.is_glitch) {
            log = snapshot;
            rollbacks += 1;
        }
        let _previous = with(|section| PUBLISHED.replace(section, log.clone()));
    }
    timer.disable_interrupt();

    let batches = (0..BATCHES).map(|batch| (batch * BATCH as u16..).take(BATCH).map(sensor));
    let good = batches.filter(|batch| batch.clone().all(|event| !event.is_glitch)).flatten();
    assert!(log.iter().copied().eq(good.clone().skip(good.count() - LOG_LIMIT)));
    hprintln!("{} batches spliced in, {} rolled back; the log is right", BATCHES, rollbacks);
}

#[entry]
fn main() -> ! {
    let stack = firmware::stack::measure(run);
    let pool = Events::pool_usage();
    hprintln!("pool: at most {} of {} bytes; stack: {} bytes", pool.high_water, pool.capacity, stack);
    firmware::finish()
}
