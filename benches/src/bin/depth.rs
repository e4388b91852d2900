//! Searches for a repeated pattern of operations that makes a cadeque deep, by mutating the worst one so far.
//!
//! In `benches/`: `cargo run --release --bin depth -- [TRIALS]`

use std::{env, thread};

use benches::peers::Unchunked;
use fastrand::Rng;
use support::checker::check;

type Value = Unchunked<u64>;

/// A count, or a share of the length in 256ths.
#[derive(Clone, Copy, Debug)]
enum Amount {
    Exactly(usize),
    Share(usize),
}

/// The flag picks the front.
#[derive(Clone, Copy, Debug)]
enum Step {
    Concat(bool, Amount),
    Cut(bool, Amount),
    Pop(bool, usize),
    Push(bool, usize),
    Rotate(Amount),
}

impl Amount {
    fn of(self, value: &Value) -> usize {
        match self {
            Self::Exactly(count) => count,
            Self::Share(share) => value.len() / 256 * share,
        }
    }
}

impl Step {
    fn random(rng: &mut Rng) -> Self {
        let count = 1 + (rng.usize(..400) >> rng.u8(..6));
        let amount = if rng.bool() { Amount::Exactly(count) } else { Amount::Share(rng.usize(1..200)) };
        match rng.u8(..8) {
            0..=2 => Self::Concat(rng.bool(), amount),
            3 | 4 => Self::Cut(rng.bool(), amount),
            5 => Self::Pop(rng.bool(), count),
            6 => Self::Push(rng.bool(), count % 20),
            _ => Self::Rotate(amount),
        }
    }

    fn apply(self, value: &mut Value) {
        match self {
            Self::Concat(at_front, amount) => {
                let padding = Value::from_elem(0, amount.of(value));
                *value = if at_front { padding.concat(value) } else { value.concat(&padding) };
            }
            Self::Cut(true, amount) => *value = value.skip(amount.of(value)),
            Self::Cut(false, amount) => value.truncate(value.len().saturating_sub(amount.of(value))),
            Self::Pop(true, count) => (0..count).for_each(|_| _ = value.pop_front()),
            Self::Pop(false, count) => (0..count).for_each(|_| _ = value.pop_back()),
            Self::Push(true, count) => (0..count).for_each(|_| value.push_front(0)),
            Self::Push(false, count) => (0..count).for_each(|_| value.push_back(0)),
            Self::Rotate(amount) => value.rotate_left(amount.of(value).min(value.len())),
        }
    }
}

/// The depth and the length after `rounds` repetitions, or sooner if the length runs away.
fn outcome(pattern: &[Step], rounds: usize) -> (usize, usize) {
    let mut value = Value::from_elem(0, 4096);
    for step in pattern.iter().cycle().take(rounds * pattern.len()) {
        if !(256..1 << 40).contains(&value.len()) {
            break;
        }
        step.apply(&mut value);
    }
    (check(&value).depth, value.len())
}

fn score(pattern: &[Step]) -> f64 {
    let (depth, len) = outcome(pattern, 100);
    depth as f64 / (len.max(256) as f64).log2()
}

fn search(trials: usize) {
    for seed in 0..6 {
        let rng = &mut Rng::with_seed(seed);
        let mut worst = (0.0, vec![Step::random(rng)]);
        for _ in 0..trials {
            let mut pattern = worst.1.clone();
            for _ in 0..rng.u8(1..4) {
                if pattern.len() > 1 && (pattern.len() == 6 || rng.bool()) {
                    pattern.remove(rng.usize(..pattern.len()));
                }
                if rng.u8(..4) > 0 {
                    pattern.insert(rng.usize(..=pattern.len()), Step::random(rng));
                }
            }
            let score = score(&pattern);
            if score > worst.0 {
                worst = (score, pattern);
            }
        }
        println!("{:.1} times log2 n: {:?}", worst.0, worst.1);
        for rounds in [100, 1000, 10_000] {
            let (depth, len) = outcome(&worst.1, rounds);
            println!("    after at most {rounds} rounds: depth {depth}, length {len}");
        }
    }
}

fn main() {
    let trials = env::args().nth(1).map_or(1000, |trials| trials.parse().expect("TRIALS is a number"));
    // The checker recurses on the depth.
    let searcher = thread::Builder::new().stack_size(1 << 30).spawn(move || search(trials));
    searcher.expect("a thread").join().expect("the search ends");
}
