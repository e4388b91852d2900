//! Measures the stack by painting the free RAM, and looking later for where the paint ends.

use core::ops::Range;

const PAINT: u32 = 0xC0DE_57AC;

/// Left alone under the stack pointer, for the painter's own calls.
const MARGIN: usize = 64;

/// The most bytes of stack that `work` takes, its interrupts included. Panics if that was all the free RAM.
#[inline(never)]
pub fn measure(mut work: impl FnMut()) -> usize {
    let top = cortex_m::register::msp::read() as usize;
    let free: Range<usize> = cortex_m_rt::heap_start().expose_provenance()..top - MARGIN;
    let word = core::ptr::with_exposed_provenance_mut::<u32>;
    for address in free.clone().step_by(4) {
        // SAFETY: this RAM lies above the statics and below the stack, so nothing uses it.
        unsafe { word(address).write_volatile(PAINT) };
    }
    core::hint::black_box::<&mut dyn FnMut()>(&mut work)();
    // SAFETY: as above, now that `work` has returned.
    let deepest = free.clone().step_by(4).find(|&address| unsafe { word(address).read_volatile() } != PAINT);
    assert!(deepest != Some(free.start), "the stack ran into the statics");
    top - deepest.unwrap_or(free.end)
}
