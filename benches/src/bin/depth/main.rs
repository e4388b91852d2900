//! How deep a cadeque can be made, and what that does to its slowest lookup.
//!
//! In `benches/`: `cargo run --release --bin depth -- [SECONDS]`. It searches so long with cuts, and a twelfth as long
//! with neither cuts nor pops, and with pops.

mod search;
mod steps;

use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, iter, thread};

use kt_cadeque::{Cadeque, Sequence};
use steps::{Family, Step, Value};
use support::checker::check;
use support::{Catenable, Policy};

/// Nanoseconds for the slowest of all chunks, each with warm caches.
fn slowest_get<S: Catenable<M>, M: Policy>(value: &Sequence<u64, S, M>) -> f64 {
    let time = |index: usize, repetitions: u32| {
        let clock: Instant = Instant::now();
        (0..repetitions).for_each(|_| _ = black_box(value.get(black_box(index))));
        clock.elapsed().as_nanos() as f64 / f64::from(repetitions)
    };
    let (mut slowest, mut index): (f64, usize) = (0.0, 0);
    for chunk in value.chunks() {
        if time(index, 4) > slowest {
            slowest = slowest.max((0..5).map(|_| time(index, 30)).fold(f64::INFINITY, f64::min));
        }
        index += chunk.len();
    }
    slowest
}

fn report<S: Catenable<M>, M: Policy>(what: &str, value: &Sequence<u64, S, M>) {
    let fresh: Sequence<u64, S, M> = iter::repeat_n(0, value.len()).collect();
    let (depth, ours, theirs): (usize, f64, f64) = (check(value).depth, slowest_get(value), slowest_get(&fresh));
    println!(
        "{what}: length {}, depth {depth} ({:.1} log2 n), slowest get {ours:.0} ns ({:.1} times a fresh value's)",
        value.len(),
        depth as f64 / (value.len() as f64).log2(),
        ours / theirs,
    );
}

fn padded_and_sliced() -> Cadeque<u64> {
    (0..2000).fold((0..1_000_000).collect(), |value: Cadeque<u64>, _| {
        let padding: Cadeque<u64> = Cadeque::from_elem(0, value.len() / 2);
        let cut: usize = padding.len() - 6000;
        (&padding + value + &padding).slice(cut..cut + 2 * 6000 + 2 * padding.len())
    })
}

/// Each round stores the value under a heavier one, and then surrounds it there with `appends` short ones.
fn surrounded(appends: usize, len: usize) -> Value {
    let short: Value = Value::from_elem(0, 14);
    let mut value: Value = Value::from_elem(0, 1024);
    while value.len() < len {
        let heavy: Value = Value::from_elem(0, value.len() / 3);
        value = (0..appends).fold(heavy, |all, _| all + &short) + value;
        value = (0..appends).fold(value, |all, _| all + &short);
    }
    value
}

fn run(time: Duration) {
    report("Padded on both sides and sliced, 2,000 times", &padded_and_sliced());
    for appends in [1, 30, 1000] {
        let value: Value = surrounded(appends, 1 << 21);
        report(&format!("Surrounded by {appends} appends in each round"), &value);
        report("    after one cut", &value.skip(1));
        let huge: Value = surrounded(appends, 1 << 40);
        let [before, after]: [f64; 2] = [&huge, &huge.skip(1)].map(search::steepness);
        println!("    continued to 2^40: {before:.1} log2 n, and {after:.1} after one cut");
    }
    for (family, time) in [(Family::Cuts, time), (Family::Nothing, time / 12), (Family::Pops, time / 12)] {
        println!("Concatenations, pushes and {family:?}:");
        let pattern: Vec<Step> = search::worst(family, time);
        println!("    after at most 3,000 rounds: {:.1} log2 n", search::score(&pattern, 3000));
        let value: Value = search::repeated(&pattern, 3000, 64..1 << 22);
        report("    below 2^22", &value);
        report("    after one cut", &value.skip(1));
    }
}

fn main() {
    let seconds: u64 = env::args().nth(1).map_or(60, |seconds| seconds.parse().expect("SECONDS is a number"));
    // The checker recurses on the depth.
    let searcher = thread::Builder::new().stack_size(1 << 30).spawn(move || run(Duration::from_secs(seconds)));
    searcher.expect("a thread").join().expect("the search ends");
}
