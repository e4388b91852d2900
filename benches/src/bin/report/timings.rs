//! Times every contest. The peers take turns, which criterion cannot do, so that a busy machine slows them alike.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use benches::contests::{self, Case};
use benches::work::Timer;
use fastrand::Rng;

const SHORTEST_SAMPLE: Duration = Duration::from_millis(3);
const TURN: Duration = Duration::from_millis(12);
const FEWEST_TURNS: usize = 6;
const CONTEST: Duration = Duration::from_secs(3);

pub const PEERS: [&str; 9] = [
    "Cadeque",
    "imbl Rc",
    "fingertrees",
    "rpds Vector",
    "rpds Queue",
    "VecDeque",
    "SyncCadeque",
    "imbl Arc",
    "chunk = 1",
];
pub const PERSISTENT_PEERS: &[&str] = &["imbl Rc", "imbl Arc", "fingertrees", "rpds Vector", "rpds Queue"];

/// Nanoseconds per operation, for each peer that ran a case.
#[derive(Default)]
pub struct Row(pub BTreeMap<&'static str, f64>);

/// The best sample of one turn. `rounds` grows until a sample is long enough.
fn turn(timer: &mut Timer, rounds: &mut u64) -> f64 {
    let (started, mut best) = (Instant::now(), f64::INFINITY);
    while best.is_infinite() || started.elapsed() < TURN {
        let sample = (timer.run)(*rounds);
        if sample < SHORTEST_SAMPLE {
            *rounds *= 2;
        } else {
            best = best.min(sample.as_nanos() as f64 / *rounds as f64 / timer.operations as f64);
        }
    }
    best
}

impl Row {
    fn measure(timers: Vec<(&'static str, Timer)>) -> Self {
        let mut peers: Vec<_> = timers.into_iter().map(|(peer, timer)| (peer, timer, 1)).collect();
        let (mut row, mut rng, started) = (Self::default(), Rng::with_seed(1), Instant::now());
        for _ in (0..).take_while(|&turns| turns < FEWEST_TURNS || started.elapsed() < CONTEST) {
            // A peer inherits the heap of the one before it.
            rng.shuffle(&mut peers);
            for (peer, timer, rounds) in &mut peers {
                let best = row.0.entry(peer).or_insert(f64::INFINITY);
                *best = best.min(turn(timer, rounds));
            }
        }
        row
    }

    pub fn time(&self, peer: &str) -> Option<f64> {
        self.0.get(peer).copied()
    }

    /// The fastest of `peers`, and our time as a share of its time.
    pub fn share<'a>(&self, ours: &str, peers: &[&'a str]) -> Option<(&'a str, f64)> {
        let ours = self.time(ours)?;
        peers.iter().filter_map(|&peer| Some((peer, ours / self.time(peer)?))).max_by(|a, b| a.1.total_cmp(&b.1))
    }
}

pub struct Timings(pub BTreeMap<Case, Row>);

impl Timings {
    pub fn measure() -> Self {
        let contests = contests::all();
        let count = contests.len();
        let rows = contests.into_iter().zip(1..).map(|((case, timers), number)| {
            println!("{number}/{count}: {}, {} {}", case.work, case.len, case.element);
            (case, Row::measure(timers))
        });
        Self(rows.collect())
    }

    /// The cases of a work, by length, with elements that need no drop.
    pub fn of<'a>(&'a self, work: &'a str) -> impl Iterator<Item = (&'a Case, &'a Row)> {
        self.0.iter().filter(move |(case, _)| {
            ["u64", "char"].contains(&case.element) && case.work.split(' ').next() == Some(work)
        })
    }
}
