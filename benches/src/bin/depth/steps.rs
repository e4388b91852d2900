//! The steps that a pattern is made of.

use benches::peers::Unchunked;
use fastrand::Rng;

pub type Value = Unchunked<u64>;

/// A count, or a share of the length in 256ths.
#[derive(Clone, Copy, Debug)]
pub enum Amount {
    Exactly(usize),
    Share(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sides {
    Front,
    Back,
    Both,
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Concat(Sides, Amount),
    Push(Sides, usize),
    Cut(Sides, Amount),
    Rotate(Amount),
    /// Concatenates padding, and cuts all but so many of its elements away.
    PadAndCut(Sides, Amount, usize),
    Pop(Sides, usize),
    /// Concatenates padding, and pops all but so many of its elements away.
    PadAndPop(Sides, Amount, usize),
}

/// The steps that a search may use, besides concatenations and pushes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Cuts,
    Nothing,
    Pops,
}

/// Longer padding would take the search too long to pop.
const MOST_POPS: usize = 4000;

impl Amount {
    fn of(self, value: &Value) -> usize {
        match self {
            Self::Exactly(count) => count,
            Self::Share(share) => value.len() * share / 256,
        }
    }
}

impl Sides {
    fn counts(self, count: usize) -> (usize, usize) {
        (if self == Self::Back { 0 } else { count }, if self == Self::Front { 0 } else { count })
    }
}

impl Step {
    pub fn random(rng: &mut Rng, family: Family) -> Self {
        let [count, left]: [usize; 2] = [(); 2].map(|()| 1 + (rng.usize(..400) >> rng.u8(..6)));
        let amount: Amount = if rng.u8(..3) == 0 { Amount::Exactly(count) } else { Amount::Share(rng.usize(1..400)) };
        let sides: Sides = [Sides::Front, Sides::Back, Sides::Both][rng.usize(..3)];
        match (rng.u8(..10), family) {
            (0, _) => Self::Push(sides, count % 20),
            (1..=3, _) | (_, Family::Nothing) => Self::Concat(sides, amount),
            (4..=5, Family::Cuts) => Self::Cut(sides, amount),
            (6, Family::Cuts) => Self::Rotate(amount),
            (_, Family::Cuts) => Self::PadAndCut(sides, amount, left),
            (4..=5, Family::Pops) => Self::Pop(sides, count),
            (_, Family::Pops) => Self::PadAndPop(sides, amount, left % 40),
        }
    }

    pub fn apply(self, value: &mut Value) {
        match self {
            Self::Concat(sides, amount) => {
                let (front, back): (usize, usize) = sides.counts(amount.of(value));
                *value = Value::from_elem(0, front) + &*value + Value::from_elem(0, back);
            }
            Self::Push(sides, count) => {
                let (front, back): (usize, usize) = sides.counts(count);
                (0..front).for_each(|_| value.push_front(0));
                (0..back).for_each(|_| value.push_back(0));
            }
            Self::Cut(sides, amount) => {
                let (front, back): (usize, usize) = sides.counts(amount.of(value).min(value.len() / 2));
                *value = value.slice(front..value.len() - back);
            }
            Self::Rotate(amount) => value.rotate_left(amount.of(value).min(value.len())),
            Self::PadAndCut(sides, amount, left) => {
                let padding: usize = amount.of(value);
                Self::Concat(sides, amount).apply(value);
                Self::Cut(sides, Amount::Exactly(padding.saturating_sub(left))).apply(value);
            }
            Self::Pop(sides, count) => {
                let (front, back): (usize, usize) = sides.counts(count);
                (0..front).for_each(|_| _ = value.pop_front());
                (0..back).for_each(|_| _ = value.pop_back());
            }
            Self::PadAndPop(sides, amount, left) => {
                let padding: usize = amount.of(value).min(MOST_POPS);
                Self::Concat(sides, Amount::Exactly(padding)).apply(value);
                Self::Pop(sides, padding.saturating_sub(left)).apply(value);
            }
        }
    }
}
