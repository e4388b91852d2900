//! Searches for the push, the pop and the concatenation that allocate most, and stores the histories for the tests.
//!
//! In `benches/`: `cargo run --release --bin costliest -- [SECONDS] [LAYOUT...]`. It goes on from the stored histories, and from
//! fresh ones, for so long with each pair of a layout and an operation, on two threads.

use std::time::{Duration, Instant};
use std::{env, fs, thread};

use benches::page::in_repository;
use fastrand::Rng;
use support::allocations::Counting;
use support::costly::{History, Layout, Operation};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const STORED: &str = "tests/behaviour/fixtures/costliest.txt";
const TRIALS: usize = 100;

/// Many climbs start. After each equal share of the time, the cheaper half of them stop.
fn search(stored: Option<History>, layout: Layout, operation: Operation, time: Duration) -> (usize, History) {
    const ROUNDS: u32 = 4;
    let rng: &mut Rng = &mut Rng::with_seed(stored.as_ref().map_or(0, History::cost) as u64);
    let fresh = (0..1 << (ROUNDS - 1)).map(|_| History::random(layout, operation, rng));
    let mut climbs: Vec<(usize, History)> = fresh.map(|history| (0, history)).collect();
    climbs.extend(stored.map(|history| (0, history)));
    for _ in 0..ROUNDS {
        let started: Instant = Instant::now();
        while climbs[0].0 == 0 || started.elapsed() < time / ROUNDS {
            climbs.iter_mut().for_each(|(cost, history)| *cost = history.climb(TRIALS, rng));
        }
        climbs.sort_by_key(|&(cost, _)| usize::MAX - cost);
        climbs.truncate(climbs.len().div_ceil(2));
    }
    climbs.swap_remove(0)
}

fn main() {
    let time: Duration =
        Duration::from_secs(env::args().nth(1).map_or(60, |it| it.parse().expect("SECONDS is a number")));
    let named: &Vec<String> = &env::args().skip(2).collect();
    let text: String = fs::read_to_string(in_repository(STORED)).unwrap_or_default();
    let stored: &Vec<History> = &text.lines().map(|line| line.parse().expect(STORED)).collect();
    let of_layout = |layout: Layout| {
        Operation::ALL.map(|operation| {
            let old: Option<&History> = stored.iter().find(|old| (old.layout, old.operation) == (layout, operation));
            let (cost, history): (usize, History) = match old {
                Some(old) if !named.is_empty() && !named.contains(&format!("{layout:?}")) => (old.cost(), old.clone()),
                _ => search(old.cloned(), layout, operation, time),
            };
            println!("{layout:?}, {operation:?}: {cost}");
            format!("{history}\n")
        })
    };
    let of_all = |layouts: &[Layout]| layouts.iter().flat_map(|&layout| of_layout(layout)).collect::<String>();
    // The last two share one pool.
    let (first, last): (&[Layout], &[Layout]) = Layout::ALL.split_at(3);
    let lines: String = thread::scope(|scope| {
        let in_pool = scope.spawn(|| of_all(last));
        of_all(first) + &in_pool.join().expect("it ends")
    });
    fs::write(in_repository(STORED), lines).expect(STORED);
}
