//! Changes an enum's variant in place, without a placeholder value.

use core::{mem, ptr};

/// Aborts the program if it is dropped by a panic: that would be a second panic.
struct AbortOnUnwind;

impl Drop for AbortOnUnwind {
    fn drop(&mut self) {
        panic!("a value was left half moved");
    }
}

/// Replaces `place` by what `change` makes of it. `change` must not panic.
pub fn replace_with<X, R>(place: &mut X, change: impl FnOnce(X) -> (R, X)) -> R {
    let guard = AbortOnUnwind;
    // SAFETY: the value read is written back before anyone can see `place`; an unwind in between aborts.
    let result = unsafe {
        let (result, changed) = change(ptr::read(place));
        ptr::write(place, changed);
        result
    };
    mem::forget(guard);
    result
}
