//! What the programs share: how they end, and how they measure their stack and their instructions.

#![no_std]

pub mod instructions;
mod model;
pub mod stack;

use core::panic::PanicInfo;

use cortex_m_semihosting::{debug, hprintln};

/// Ends the emulator with success.
pub fn finish() -> ! {
    exit(debug::EXIT_SUCCESS)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn panic(cause: &PanicInfo<'_>) -> ! {
    hprintln!("{}", cause);
    exit(debug::EXIT_FAILURE)
}

#[cortex_m_rt::exception]
unsafe fn HardFault(frame: &cortex_m_rt::ExceptionFrame) -> ! {
    panic!("hard fault at {:#x}", frame.pc())
}
