//! Values that are far too deep, and threads with little stack to try them on.

use std::thread;

use crate::Unchunked;

pub fn on_stack<R: Send>(bytes: usize, work: impl FnOnce() -> R + Send) -> R {
    thread::scope(|scope| thread::Builder::new().stack_size(bytes).spawn_scoped(scope, work).unwrap().join().unwrap())
}

/// Padding outweighs the old part, which sinks, and then `shorten` takes most of the padding away.
pub fn padded(rounds: u32, shorten: impl Fn(&mut Unchunked<u32>, usize)) -> Unchunked<u32> {
    (1..=rounds).fold(Unchunked::from([0; 100]), |value, round| {
        let padding = Unchunked::from_elem(round, value.len() * 3 / 4);
        let mut value = padding.concat(&value) + Unchunked::from([round; 14]);
        shorten(&mut value, padding.len() - 20);
        value
    })
}

/// Pops would take too long to bury a value so deep.
pub fn sunken(rounds: u32) -> Unchunked<u32> {
    padded(rounds, |value, count| *value = value.__skip_without_rebalancing(count))
}
