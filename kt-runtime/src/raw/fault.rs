//! Panics that only a mistake in this library can cause. Firmware has one message for them all, which spares 2 KB of flash.

use super::target::NAMES_FAULTS;

#[inline(always)]
#[track_caller]
pub fn fault(what: &'static str) -> ! {
    if NAMES_FAULTS { named(what) } else { unnamed() }
}

#[cold]
#[inline(never)]
#[track_caller]
fn named(what: &'static str) -> ! {
    panic!("{what}")
}

#[cold]
#[inline(never)]
fn unnamed() -> ! {
    panic!("a fault in kt-cadeque: debug assertions name it")
}

/// Like `assert!`.
#[inline(always)]
#[track_caller]
pub fn ensure(holds: bool, otherwise: &'static str) {
    if !holds {
        fault(otherwise);
    }
}

pub trait OrFault<X> {
    /// Like `expect`.
    fn or_fault(self, expected: &'static str) -> X;
}

impl<X> OrFault<X> for Option<X> {
    #[inline(always)]
    #[track_caller]
    fn or_fault(self, expected: &'static str) -> X {
        let Some(value) = self else { fault(expected) };
        value
    }
}
