//! Times the concatenation of values with random histories, over many seeds, beside a finger tree.
//!
//! In `benches/`: `cargo run --release --bin concat -- [--write]`. `--write` fills the performance page.

use std::env;
use std::time::Duration;

use benches::page::{self, PERFORMANCE, figure};
use benches::peers::{FingerTree, RELEASED};
use benches::timer::Timer;
use benches::turns::Row;
use benches::work::concat_in_bin;
use kt_cadeque::Cadeque;

const SEEDS: u64 = if cfg!(debug_assertions) { 1 } else { 12 };
const BITS: [usize; 4] = [14, 20, 30, 40];
const PEERS: [&str; 2] = ["Cadeque", "fingertrees"];

/// The largest share of the finger tree's time that a concatenation should take.
const TARGET: f64 = 0.5;

fn measure(seed: u64, bits: usize) -> Row {
    let timers: Vec<(&'static str, Timer)> = vec![
        (PEERS[0], concat_in_bin::<u64, Cadeque<u64>>(seed, bits)),
        (PEERS[1], concat_in_bin::<u64, FingerTree<u64>>(seed, bits)),
        #[cfg(released)]
        (RELEASED, concat_in_bin::<u64, benches::released::Cadeque<u64>>(seed, bits)),
    ];
    Row::measure_or_try(timers, Duration::ZERO)
}

fn main() {
    let mut verdicts: String = String::new();
    let rows: [Vec<String>; 4] = BITS.map(|bits| {
        let seeds: Vec<Row> = (1..=SEEDS).map(|seed| measure(seed, bits)).collect();
        let mean = |peer: &str| Some(seeds.iter().map(|row| row.time(peer)).sum::<Option<f64>>()? / SEEDS as f64);
        let shares = || seeds.iter().filter_map(|row| Some(row.share(PEERS[0], &PEERS[1..2])?.1));
        let share: f64 = shares().sum::<f64>() / SEEDS as f64;
        verdicts +=
            &format!("2^{bits}: {share:.2} against {TARGET}, {}\n", if share <= TARGET { "met" } else { "MISSED" });
        if let Some((ours, released)) = mean(PEERS[0]).zip(mean(RELEASED)) {
            verdicts += &format!("2^{bits}: {:.2} of {RELEASED}\n", ours / released);
        }
        let range: [f64; 2] = [shares().fold(f64::INFINITY, f64::min), shares().fold(0.0, f64::max)];
        let times = PEERS.iter().map(|peer| mean(peer).map(figure).unwrap_or_default());
        [format!("2^{bits}")].into_iter().chain(times).chain([figure(share), range.map(figure).join(" to ")]).collect()
    });
    let header: Vec<&str> = [&["Nanoseconds, below"], &PEERS[..], &["Our share of fingertrees", "By seed"]].concat();
    let table: String = page::table(&header, rows);
    println!("{table}\n{verdicts}");
    if env::args().any(|argument| argument == "--write") {
        page::fill(PERFORMANCE, "concatenation", &table);
    }
}
