//! Looks for a repeated pattern of steps that makes a value deep, by mutating the worst one so far.

use std::ops::Range;
use std::time::{Duration, Instant};

use fastrand::Rng;
use support::checker::check;

use crate::steps::{Family, Step, Value};

/// A climb starts afresh after so many mutations.
const TRIALS: usize = 400;
const MOST_STEPS: usize = 6;

/// The value after `rounds` repetitions, or just before its length leaves `lengths`.
pub fn repeated(pattern: &[Step], rounds: usize, lengths: Range<usize>) -> Value {
    let mut value: Value = Value::from_elem(0, 1024);
    for _ in 0..rounds {
        let mut next: Value = value.clone();
        for step in pattern {
            step.apply(&mut next);
            if !lengths.contains(&next.len()) {
                return value;
            }
        }
        value = next;
    }
    value
}

/// The depth as a multiple of log₂ n.
pub fn steepness(value: &Value) -> f64 {
    check(value).depth as f64 / (value.len().max(2) as f64).log2()
}

/// The steepest that the value is during one more round.
pub fn score(pattern: &[Step], rounds: usize) -> f64 {
    let mut value: Value = repeated(pattern, rounds, 64..1 << 40);
    let after = |step: &Step| {
        step.apply(&mut value);
        steepness(&value)
    };
    pattern.iter().map(after).fold(0.0, f64::max)
}

fn mutated(pattern: &[Step], rng: &mut Rng, family: Family) -> Vec<Step> {
    let mut pattern: Vec<Step> = pattern.to_vec();
    for _ in 0..rng.u8(1..4) {
        if pattern.len() > 1 && (pattern.len() == MOST_STEPS || rng.bool()) {
            pattern.remove(rng.usize(..pattern.len()));
        }
        if rng.u8(..4) > 0 {
            pattern.insert(rng.usize(..=pattern.len()), Step::random(rng, family));
        }
    }
    pattern
}

/// The worst pattern that was found in the time. With cuts, only patterns that have one count.
pub fn worst(family: Family, time: Duration) -> Vec<Step> {
    let (started, mut rng): (Instant, Rng) = (Instant::now(), Rng::with_seed(1));
    let is_cut = |step: &Step| matches!(step, Step::Cut(..) | Step::Rotate(_) | Step::PadAndCut(..));
    let (mut worst, mut tried): ((f64, Vec<Step>), usize) = Default::default();
    while started.elapsed() < time {
        let mut climb: (f64, Vec<Step>) = (0.0, vec![Step::random(&mut rng, family)]);
        for _ in (0..TRIALS).take_while(|_| started.elapsed() < time) {
            let pattern: Vec<Step> = mutated(&climb.1, &mut rng, family);
            if family != Family::Cuts || pattern.iter().any(is_cut) {
                let score: f64 = score(&pattern, 100);
                tried += 1;
                climb = if score > climb.0 { (score, pattern) } else { climb };
            }
        }
        if climb.0 > worst.0 {
            println!("    {:.1} log2 n: {:?}", climb.0, climb.1);
            worst = climb;
        }
    }
    println!("    {tried} patterns were tried");
    worst.1
}
