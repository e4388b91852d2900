//! The paper's experiment: each of the five operations, replayed on every version of every bin.

use std::collections::VecDeque;
use std::hint::black_box;
use std::panic::{self, AssertUnwindSafe};
use std::time::{Duration, Instant};

use benches::history::{self, Operation, VERSIONS};
use benches::peers::{FingerTree, Full, ImblRc, Unchunked};
use kt_cadeque::Cadeque;

/// A peer stops after the first bin in which its median concatenation takes longer than this.
const TOO_SLOW_NANOS: f64 = 100_000.0;
/// A case counts at its best in this many passes over all the bins, which removes the machine's interruptions.
const PASSES: usize = 9;

/// Over the versions of one bin, in nanoseconds.
#[derive(Clone, Copy)]
pub struct Cost {
    pub median: f64,
    pub slowest: f64,
}

pub struct Curve {
    pub peer: &'static str,
    /// By bin, and then by operation.
    pub costs: Vec<[Cost; 5]>,
}

type Cases = [f64; VERSIONS];

/// Each result is dropped, so that every repetition does the same work.
fn replay<Q: Full<u64>>(operation: Operation, bin: &[Q]) -> Cases {
    std::array::from_fn(|at| {
        let (version, other) = (&bin[at], &bin[(at + 1) % VERSIONS]);
        // Untimed, to warm the caches.
        drop(black_box(operation.apply(version, other)));
        let mut repetitions = 1;
        loop {
            let clock = Instant::now();
            (0..repetitions).for_each(|_| drop(black_box(operation.apply(black_box(version), other))));
            let elapsed = clock.elapsed();
            if elapsed > Duration::from_micros(10) {
                return elapsed.as_nanos() as f64 / f64::from(repetitions);
            }
            repetitions *= 2;
        }
    })
}

fn cost(mut cases: Cases) -> Cost {
    cases.sort_by(f64::total_cmp);
    Cost { median: cases[VERSIONS / 2], slowest: cases[VERSIONS - 1] }
}

/// The bins that a peer can build and replay, without a panic and in reasonable time.
fn reachable_bins<Q: Full<u64>>() -> Vec<Vec<Q>> {
    let mut reached = Vec::new();
    _ = panic::catch_unwind(AssertUnwindSafe(|| {
        for bin in history::bins::<u64, Q>() {
            let [.., concat] = Operation::ALL.map(|operation| cost(replay(operation, &bin)));
            reached.push(bin);
            if concat.median > TOO_SLOW_NANOS {
                break;
            }
        }
    }));
    reached
}

fn curve<Q: Full<u64>>(peer: &'static str) -> Curve {
    let bins = reachable_bins::<Q>();
    println!("the paper's experiment: {peer}, on {} bins", bins.len());
    let mut best = vec![[[f64::INFINITY; VERSIONS]; 5]; bins.len()];
    for _ in 0..PASSES {
        for (bin, best) in bins.iter().zip(&mut best) {
            let times = Operation::ALL.map(|operation| replay(operation, bin));
            best.as_flattened_mut()
                .iter_mut()
                .zip(times.as_flattened())
                .for_each(|(best, &time)| *best = best.min(time));
        }
    }
    Curve { peer, costs: best.into_iter().map(|bin| bin.map(cost)).collect() }
}

/// Ours come first.
pub fn run() -> [Curve; 5] {
    [
        curve::<Cadeque<u64>>("Cadeque"),
        curve::<Unchunked<u64>>("chunk = 1"),
        curve::<ImblRc<u64>>("imbl Rc"),
        curve::<FingerTree<u64>>("fingertrees"),
        curve::<VecDeque<u64>>("VecDeque"),
    ]
}
