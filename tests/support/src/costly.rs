//! Searches for the histories in which one push, pop or concatenation allocates most. Random ones do not find them.
//!
//! [`Counting`](crate::allocations::Counting) must be the global allocator.

use std::fmt;
use std::str::FromStr;

use fastrand::Rng;
use kt_cadeque::{Cadeque, Sequence};

use crate::allocations::counted;
use crate::{Catenable, Policy, SmallChunks, Unchunked};

const VALUES: usize = 4;
const MOST_STEPS: usize = 100;
const LONGEST: usize = 1 << 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Pop,
    Push,
    Concatenation,
}

impl Operation {
    pub const ALL: [Self; 3] = [Self::Pop, Self::Push, Self::Concatenation];
}

/// The sizes of chunks and bundles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Unchunked,
    SmallChunks,
    Default,
}

impl Layout {
    pub const ALL: [Self; 3] = [Self::Unchunked, Self::SmallChunks, Self::Default];

    /// A run has fewer than 2 to this power of pushes or pops.
    fn run_bits(self) -> u32 {
        match self {
            Self::Unchunked => 6,
            Self::SmallChunks => 9,
            Self::Default => 10,
        }
    }
}

/// A run of `amount` pushes or pops on the value `target`, or its concatenation with the value `amount`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Step {
    operation: Operation,
    target: usize,
    at_front: bool,
    amount: usize,
}

impl Step {
    fn random(layout: Layout, rng: &mut Rng) -> Self {
        let operation: Operation = Operation::ALL[rng.usize(..4).min(2)];
        let most: usize =
            if operation == Operation::Concatenation { VALUES } else { 2 << rng.u32(..layout.run_bits()) };
        Self { operation, target: rng.usize(..VALUES), at_front: rng.bool(), amount: rng.usize(..most) }
    }

    /// The most allocations in one of its operations. Each runs while the version before it is alive.
    fn apply<S: Catenable<M>, M: Policy>(self, values: &mut [Sequence<u64, S, M>; VALUES]) -> usize {
        if self.operation == Operation::Concatenation {
            let (ours, other) = (&values[self.target], &values[self.amount]);
            if ours.len() + other.len() > LONGEST {
                return 0;
            }
            let (both, counts) = counted(|| if self.at_front { other.concat(ours) } else { ours.concat(other) });
            values[self.target] = both;
            return counts.allocations;
        }
        let value: &mut Sequence<u64, S, M> = &mut values[self.target];
        let once = |_| {
            let _before: Sequence<u64, S, M> = value.clone();
            let ((), counts) = counted(|| match (self.operation, self.at_front) {
                (Operation::Pop, true) => _ = value.pop_front(),
                (Operation::Pop, false) => _ = value.pop_back(),
                (_, true) => value.push_front(0),
                (_, false) => value.push_back(0),
            });
            counts.allocations
        };
        (0..self.amount).map(once).max().unwrap_or(0)
    }
}

/// Steps on four values that start empty, and the operation whose cost counts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct History {
    pub layout: Layout,
    pub operation: Operation,
    steps: Vec<Step>,
}

impl History {
    pub fn random(layout: Layout, operation: Operation, rng: &mut Rng) -> Self {
        Self { layout, operation, steps: (0..MOST_STEPS).map(|_| Step::random(layout, rng)).collect() }
    }

    /// The most allocations in one operation of its kind.
    pub fn cost(&self) -> usize {
        match self.layout {
            Layout::Unchunked => self.cost_on(Unchunked::new()),
            Layout::SmallChunks => self.cost_on(SmallChunks::new()),
            Layout::Default => self.cost_on(Cadeque::new()),
        }
    }

    fn cost_on<S: Catenable<M>, M: Policy>(&self, empty: Sequence<u64, S, M>) -> usize {
        let mut values: [Sequence<u64, S, M>; VALUES] = [(); VALUES].map(|()| empty.clone());
        let cost = |step: &Step| step.apply(&mut values) * usize::from(step.operation == self.operation);
        self.steps.iter().map(cost).max().unwrap_or(0)
    }

    fn mutated(&self, rng: &mut Rng) -> Self {
        let mut steps: Vec<Step> = self.steps.clone();
        for _ in 0..rng.u8(1..=3) {
            let at: usize = rng.usize(..steps.len());
            match rng.u8(..3) {
                0 => steps[at] = Step::random(self.layout, rng),
                1 if steps[at].operation != Operation::Concatenation => {
                    steps[at].amount = (steps[at].amount + rng.usize(..=4)).saturating_sub(2);
                }
                _ => {
                    steps.remove(at);
                    steps.insert(rng.usize(..=steps.len()), Step::random(self.layout, rng));
                }
            }
        }
        Self { steps, ..*self }
    }

    /// Tries so many changes of one to three steps, and keeps each unless it lowers the cost. Returns the cost.
    pub fn climb(&mut self, trials: usize, rng: &mut Rng) -> usize {
        let mut cost: usize = self.cost();
        for _ in 0..trials {
            let changed: Self = self.mutated(rng);
            let new_cost: usize = changed.cost();
            if new_cost >= cost {
                (*self, cost) = (changed, new_cost);
            }
        }
        cost
    }
}

/// The sign of each operation in a history's line.
const SIGNS: [char; 3] = ['-', '+', '&'];

/// One line, such as `Unchunked Pop 0F+12 1B&0 1F-3`: each step is a target, a side, a sign and an amount.
impl fmt::Display for History {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} {:?}", self.layout, self.operation)?;
        self.steps.iter().try_for_each(|&Step { operation, target, at_front, amount }| {
            write!(f, " {target}{}{}{amount}", if at_front { 'F' } else { 'B' }, SIGNS[operation as usize])
        })
    }
}

impl FromStr for History {
    type Err = String;

    fn from_str(line: &str) -> Result<Self, String> {
        fn named<X: fmt::Debug>(all: [X; 3], word: Option<&str>) -> Result<X, String> {
            all.into_iter().find(|one| Some(&*format!("{one:?}")) == word).ok_or(format!("{word:?} is not known"))
        }
        let step = |word: &str| {
            let &[target @ b'0'..=b'3', side @ (b'F' | b'B'), sign, ..] = word.as_bytes() else { return None };
            let operation: Operation = Operation::ALL[SIGNS.iter().position(|&it| it == char::from(sign))?];
            Some(Step {
                operation,
                target: (target - b'0').into(),
                at_front: side == b'F',
                amount: word[3..].parse().ok()?,
            })
        };
        let mut words = line.split(' ');
        let (layout, operation) = (named(Layout::ALL, words.next())?, named(Operation::ALL, words.next())?);
        let steps = words.map(|word| step(word).ok_or(format!("`{word}` is no step")));
        Ok(Self { layout, operation, steps: steps.collect::<Result<_, _>>()? })
    }
}
