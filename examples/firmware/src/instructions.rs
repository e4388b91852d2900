//! Counts instructions by SysTick. Under QEMU's `-icount`, each takes the same time. Without the feature `timed` it does nothing.

use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;

/// SysTick counts down in 24 bits.
const PERIOD: u32 = 1 << 24;

/// So many instructions are timed, to learn how long one takes.
const SAMPLE: u32 = 20_000;

/// The longest that a piece of work has taken.
#[derive(Clone, Copy, Default)]
pub struct Slowest {
    ticks: u32,
}

#[inline(always)]
fn timed<R>(work: impl FnOnce() -> R) -> (R, u32) {
    let before: u32 = SYST::get_current();
    let result: R = core::hint::black_box(work());
    (result, before.wrapping_sub(SYST::get_current()) % PERIOD)
}

impl Slowest {
    /// Starts the timer.
    pub fn start<const N: usize>() -> [Self; N] {
        if cfg!(feature = "timed") {
            let mut timer: SYST = cortex_m::Peripherals::take().expect("taken once").SYST;
            timer.set_clock_source(SystClkSource::Core);
            timer.set_reload(PERIOD - 1);
            timer.clear_current();
            timer.enable_counter();
        }
        [Self::default(); N]
    }

    #[inline(always)]
    pub fn time<R>(&mut self, work: impl FnOnce() -> R) -> R {
        if !cfg!(feature = "timed") {
            return work();
        }
        let (result, ticks): (R, u32) = timed(work);
        self.ticks = self.ticks.max(ticks);
        result
    }

    pub fn instructions(self) -> u32 {
        // SAFETY: it only counts a register down, by two instructions at a time.
        let sample = || unsafe { core::arch::asm!("1: subs {0}, #1", "bne 1b", inout(reg) SAMPLE / 2 => _) };
        (u64::from(self.ticks) * u64::from(SAMPLE) / u64::from(timed(sample).1)) as u32
    }
}
