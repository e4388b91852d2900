//! A workload that is ready to be timed.

use std::cell::{LazyCell, RefCell};
use std::hint::black_box;
use std::time::{Duration, Instant};

pub struct Timer {
    /// How many operations one round stands for.
    pub operations: usize,
    /// Times this many rounds.
    pub run: Box<dyn FnMut(u64) -> Duration>,
}

/// Each round consumes an input. Making it, and dropping the output, are not timed.
pub fn on_fresh<I, O>(operations: usize, make: impl Fn() -> I + 'static, round: impl Fn(I) -> O + 'static) -> Timer {
    // Short rounds are timed together, so that reading the clock does not count.
    let batch = (1000 / operations).max(1);
    let run = move |rounds: u64| {
        let (mut total, mut left) = (Duration::ZERO, rounds as usize);
        while left > 0 {
            let mut inputs: Vec<I> = (0..left.min(batch)).map(|_| make()).collect();
            let mut outputs = Vec::with_capacity(inputs.len());
            left -= inputs.len();
            let clock = Instant::now();
            outputs.extend(inputs.drain(..).map(|input| black_box(round(input))));
            total += clock.elapsed();
        }
        total
    };
    Timer { operations, run: Box::new(run) }
}

/// All rounds work on one state, which is made when it is first needed.
pub fn on_lasting<S: 'static>(
    operations: usize,
    make: impl FnOnce() -> S + 'static,
    round: impl Fn(&mut S) + 'static,
) -> Timer {
    let state = LazyCell::new(|| RefCell::new(make()));
    let run = move |rounds: u64| {
        let state: &mut S = &mut state.borrow_mut();
        let clock = Instant::now();
        (0..rounds).for_each(|_| round(black_box(state)));
        clock.elapsed()
    };
    Timer { operations, run: Box::new(run) }
}

const TRIALS: usize = if cfg!(debug_assertions) { 1 } else { 4 };

impl Timer {
    /// For a peer that has two ways to do the work. It tries both, and keeps the faster.
    pub fn or(self, other: Self) -> Self {
        let operations: usize = self.operations;
        let faster = LazyCell::new(move || {
            let mut ways: [Self; 2] = [self, other];
            let best: [Option<Duration>; 2] = ways.each_mut().map(|way| (0..TRIALS).map(|_| (way.run)(3)).min());
            let [first, second]: [Self; 2] = ways;
            RefCell::new(if best[0] <= best[1] { first } else { second })
        });
        Self { operations, run: Box::new(move |rounds| (faster.borrow_mut().run)(rounds)) }
    }
}
