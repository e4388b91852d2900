//! Times one case. The peers take turns, which criterion cannot do, so that a busy machine slows them alike.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use fastrand::Rng;

use crate::timer::Timer;

const SHORTEST_SAMPLE: Duration = Duration::from_millis(3);
const TURN: Duration = Duration::from_millis(12);
const FEWEST_TURNS: usize = 7;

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
        let (mut cycles, mut rng, started): (Vec<Self>, Rng, Instant) = (Vec::new(), Rng::with_seed(1), Instant::now());
        while cycles.len() < FEWEST_TURNS || started.elapsed() < time {
            // A peer inherits the heap of the one before it.
            rng.shuffle(&mut peers);
            cycles.push(Self(peers.iter_mut().map(|(peer, timer, rounds)| (*peer, turn(timer, rounds))).collect()));
        }
        Self::at_best_pace(&cycles)
    }

    /// How slow the machine was: the geometric mean of the times.
    fn pace(&self) -> f64 {
        (self.0.values().map(|time| time.ln()).sum::<f64>() / self.0.len() as f64).exp()
    }

    /// Scales each cycle of turns to the pace of the fastest, and takes each peer's median. A peer's best time would not
    /// do: the machine may be at its full speed for one turn only.
    fn at_best_pace(cycles: &[Self]) -> Self {
        let best: f64 = cycles.iter().map(Self::pace).fold(f64::INFINITY, f64::min);
        let median = |peer: &str| {
            let mut times: Vec<f64> = cycles.iter().map(|cycle| cycle.0[peer] * best / cycle.pace()).collect();
            times.sort_by(f64::total_cmp);
            times[times.len() / 2]
        };
        Self(cycles[0].0.keys().map(|&peer| (peer, median(peer))).collect())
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
