//! Times one case. The peers take turns, which criterion cannot do, so that a busy machine slows them alike.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use fastrand::Rng;

use crate::timer::Timer;

const SHORTEST_SAMPLE: Duration = Duration::from_millis(3);
const TURN: Duration = Duration::from_millis(12);
const FEWEST_TURNS: usize = 6;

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
    /// Takes at least `time`.
    pub fn measure(timers: Vec<(&'static str, Timer)>, time: Duration) -> Self {
        let mut peers: Vec<_> = timers.into_iter().map(|(peer, timer)| (peer, timer, 1)).collect();
        let (mut row, mut rng, started) = (Self::default(), Rng::with_seed(1), Instant::now());
        for _ in (0..).take_while(|&turns| turns < FEWEST_TURNS || started.elapsed() < time) {
            // A peer inherits the heap of the one before it.
            rng.shuffle(&mut peers);
            for (peer, timer, rounds) in &mut peers {
                let best = row.0.entry(peer).or_insert(f64::INFINITY);
                *best = best.min(turn(timer, rounds));
            }
        }
        row
    }

    /// An unoptimised run only shows that each timer works, by one round.
    pub fn measure_or_try(timers: Vec<(&'static str, Timer)>, time: Duration) -> Self {
        if !cfg!(debug_assertions) {
            return Self::measure(timers, time);
        }
        Self(timers.into_iter().map(|(peer, mut timer)| (peer, (timer.run)(1).as_nanos() as f64)).collect())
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
