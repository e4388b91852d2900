//! Times `diff` beside one pass.
//!
//! In `benches/`: `cargo run --release --bin diff -- [--write]`. `--write` fills the performance page.

use std::env;
use std::hint::black_box;
use std::time::Duration;

use benches::page::{self, PERFORMANCE, figure};
use benches::peers::RELEASED;
use benches::timer::on_lasting;
use benches::turns::Row;
use fastrand::Rng;
use kt_cadeque::Cadeque;

const LEN: usize = if cfg!(debug_assertions) { 200_000 } else { 10_000_000 };
const SEEDS: u64 = 10;
const DIFF_TARGET: f64 = 0.05;

/// A value, and for each seed a version with ten updates, insertions and removals of one element.
macro_rules! edited {
    ($Q:ty) => {{
        let old: $Q = (0..LEN as u64).collect();
        let with_ten_edits = |seed: u64| {
            let (mut new, mut rng): ($Q, Rng) = (old.clone(), Rng::with_seed(seed));
            for _ in 0..10 {
                match (rng.usize(..new.len()), rng.u8(..3)) {
                    (at, 0) => new[at] = u64::MAX,
                    (at, 1) => new.insert(at, u64::MAX),
                    (at, _) => _ = new.remove(at),
                }
            }
            new
        };
        (old.clone(), (1..=SEEDS).map(with_ten_edits).collect::<Vec<$Q>>())
    }};
}

#[cfg(released)]
fn released_diffs() -> benches::timer::Timer {
    let (old, versions) = edited!(benches::released::Cadeque<u64>);
    on_lasting(SEEDS as usize, || versions, move |all| all.iter().for_each(|new| _ = black_box(old.diff(new).count())))
}

fn diff() -> String {
    let (old, versions): (Cadeque<u64>, Vec<Cadeque<u64>>) = edited!(Cadeque<u64>);
    let named = |new: &Cadeque<u64>| old.diff(new).map(|change| change.old.len() + change.new.len()).sum::<usize>();
    let most_named: usize = versions.iter().map(named).max().unwrap_or(0);
    let (base, whole): (Cadeque<u64>, Cadeque<u64>) = (old.clone(), old.clone());
    let diffs = move |all: &mut Vec<Cadeque<u64>>| all.iter().for_each(|new| _ = black_box(base.diff(new).count()));
    let pass = |value: &mut Cadeque<u64>| _ = black_box(value.iter().sum::<u64>());
    let timers = vec![
        ("diff", on_lasting(SEEDS as usize, || versions, diffs)),
        ("pass", on_lasting(1, || whole, pass)),
        #[cfg(released)]
        (RELEASED, released_diffs()),
    ];
    let row: Row = Row::measure_or_try(timers, Duration::from_secs(2));
    let share: f64 = row.0["diff"] / row.0["pass"];
    println!("diff: {share:.3} against {DIFF_TARGET}; {most_named} elements against 20");
    row.share("diff", &[RELEASED]).inspect(|(peer, share)| println!("diff: {share:.2} of {peer}"));
    let cells: [String; 4] =
        [figure(row.0["diff"] / 1e3), figure(row.0["pass"] / 1e3), figure(share), most_named.to_string()];
    page::table(&["µs for the `diff`", "µs to sum the elements", "Our share", "Most elements named"], [cells.to_vec()])
}

fn main() {
    let table: String = diff();
    println!("\n{table}");
    if env::args().any(|argument| argument == "--write") {
        page::fill(PERFORMANCE, "diff", &table);
    }
}
