//! Searches for the histories in which one push, pop or concatenation allocates most. Random ones do not find them.
//!
//! [`Counting`](crate::allocations::Counting) must be the global allocator.

use std::fmt;
use std::str::FromStr;
use std::sync::{Mutex, PoisonError};

use fastrand::Rng;
use kt_cadeque::__private::HasArena;
use kt_cadeque::{Cadeque, PoolCeilings, Sequence, kt_cadeque};

use crate::allocations::counted;
use crate::{Catenable, Policy, SmallChunks, Unchunked};

const VALUES: usize = 4;
const MOST_STEPS: usize = 100;
const LONGEST: usize = 1 << 60;
const CUT_BITS: u32 = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Pop,
    Push,
    Concatenation,
}

impl Operation {
    pub const ALL: [Self; 3] = [Self::Pop, Self::Push, Self::Concatenation];
}

#[kt_cadeque(pool = 32 << 20, module = in_pool)]
type InPool<T> = Cadeque<T>;

/// Only one history at a time may use the pool.
static POOL: Mutex<()> = Mutex::new(());

/// It fills a pool's chunk by itself.
#[derive(Clone, Default)]
struct Block(#[expect(dead_code, reason = "only its size matters")] [[u64; 32]; 2]);

/// Shared pops of it need ledgers.
#[derive(Clone, Default)]
struct Dropped(#[expect(dead_code, reason = "only its drop matters")] Option<Box<u8>>);

/// The sizes of chunks and bundles. A cost is allocations, but in a pool it is bytes at the operation's peak.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Unchunked,
    SmallChunks,
    Default,
    PoolOfBlocks,
    PoolOfDropped,
}

impl Layout {
    pub const ALL: [Self; 5] =
        [Self::Unchunked, Self::SmallChunks, Self::Default, Self::PoolOfBlocks, Self::PoolOfDropped];

    /// None on the heap.
    pub fn pool_ceilings(self) -> Option<PoolCeilings> {
        match self {
            Self::PoolOfBlocks => Some(InPool::<Block>::pool_ceilings()),
            Self::PoolOfDropped => Some(InPool::<Dropped>::pool_ceilings()),
            _ => None,
        }
    }

    /// A run has at most 2 to this power of steps. It takes many pops to get through a bundle of bundles.
    fn run_bits(self, operation: Operation) -> u32 {
        match self {
            Self::Unchunked | Self::PoolOfBlocks => 6,
            Self::Default if operation == Operation::Pop => 16,
            Self::SmallChunks | Self::Default | Self::PoolOfDropped => 8,
        }
    }
}

/// Runs one operation, and returns its cost.
type Meter = fn(&mut dyn FnMut()) -> usize;

fn allocations(operation: &mut dyn FnMut()) -> usize {
    counted(operation).1.allocations
}

fn pool_bytes(operation: &mut dyn FnMut()) -> usize {
    in_pool::ThisPolicy::pool().forget_high_water();
    let before: usize = InPool::<()>::pool_usage().used;
    operation();
    InPool::<()>::pool_usage().high_water - before
}

/// A run of `amount` pushes or pops on the value `target`, or its concatenation with the value `amount`. With no
/// operation, it cuts `amount` elements off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Step {
    operation: Option<Operation>,
    target: usize,
    at_front: bool,
    amount: usize,
}

impl Step {
    fn random(layout: Layout, rng: &mut Rng) -> Self {
        let operation: Option<Operation> = (rng.u8(..8) > 0).then(|| Operation::ALL[rng.usize(..4).min(2)]);
        let most: usize = match operation {
            Some(Operation::Concatenation) => VALUES,
            Some(operation) => 2 << rng.u32(..layout.run_bits(operation)),
            None => 2 << rng.u32(..CUT_BITS),
        };
        Self { operation, target: rng.usize(..VALUES), at_front: rng.bool(), amount: rng.usize(..most) }
    }

    /// The greatest cost of one of its operations. Each runs while the version before it is alive.
    fn apply<T: Clone + Default, S: Catenable<M>, M: Policy>(
        self,
        values: &mut [Sequence<T, S, M>; VALUES],
        meter: Meter,
    ) -> usize {
        let other: Sequence<T, S, M> = values[self.amount % VALUES].clone();
        let value: &mut Sequence<T, S, M> = &mut values[self.target];
        let times: usize = match self.operation {
            Some(Operation::Concatenation) => usize::from(value.len() + other.len() <= LONGEST),
            Some(_) => self.amount,
            None => {
                let kept: usize = value.len() - self.amount % value.len().max(1);
                *value = if self.at_front { value.skip(value.len() - kept) } else { value.take(kept) };
                0
            }
        };
        let once = |_| {
            let _before: Sequence<T, S, M> = value.clone();
            meter(&mut || match (self.operation, self.at_front) {
                (Some(Operation::Pop), true) => _ = value.pop_front(),
                (Some(Operation::Pop), false) => _ = value.pop_back(),
                (Some(Operation::Push), true) => value.push_front(T::default()),
                (Some(Operation::Push), false) => value.push_back(T::default()),
                (_, true) => *value = other.concat(value),
                (_, false) => *value = value.concat(&other),
            })
        };
        (0..times).map(once).max().unwrap_or(0)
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

    /// The greatest cost of one operation of its kind.
    #[inline] // The caller compiles it, which for the tests is quicker: they need not optimise the pool.
    pub fn cost(&self) -> usize {
        let _alone = self.layout.pool_ceilings().map(|_| POOL.lock().unwrap_or_else(PoisonError::into_inner));
        match self.layout {
            Layout::Unchunked => self.cost_on(Unchunked::<u64>::new(), allocations),
            Layout::SmallChunks => self.cost_on(SmallChunks::<u64>::new(), allocations),
            Layout::Default => self.cost_on(Cadeque::<u64>::new(), allocations),
            Layout::PoolOfBlocks => self.cost_on(InPool::<Block>::new(), pool_bytes),
            Layout::PoolOfDropped => self.cost_on(InPool::<Dropped>::new(), pool_bytes),
        }
    }

    fn cost_on<T: Clone + Default, S: Catenable<M>, M: Policy>(&self, empty: Sequence<T, S, M>, meter: Meter) -> usize {
        let mut values: [Sequence<T, S, M>; VALUES] = [(); VALUES].map(|()| empty.clone());
        let cost = |step: &Step| step.apply(&mut values, meter) * usize::from(step.operation == Some(self.operation));
        self.steps.iter().map(cost).max().unwrap_or(0)
    }

    fn mutated(&self, rng: &mut Rng) -> Self {
        let mut steps: Vec<Step> = self.steps.clone();
        for _ in 0..rng.u8(1..=3) {
            let at: usize = rng.usize(..steps.len());
            match rng.u8(..3) {
                0 => steps[at] = Step::random(self.layout, rng),
                1 if steps[at].operation != Some(Operation::Concatenation) => {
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
    #[inline]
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

/// The sign of each operation in a history's line, and then that of a cut.
const SIGNS: [char; 4] = ['-', '+', '&', '/'];

/// One line, such as `Unchunked Pop 0F+12 1B&0 1F-3`: each step is a target, a side, a sign and an amount.
impl fmt::Display for History {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} {:?}", self.layout, self.operation)?;
        self.steps.iter().try_for_each(|&Step { operation, target, at_front, amount }| {
            write!(
                f,
                " {target}{}{}{amount}",
                if at_front { 'F' } else { 'B' },
                SIGNS[operation.map_or(3, |it| it as usize)]
            )
        })
    }
}

impl FromStr for History {
    type Err = String;

    fn from_str(line: &str) -> Result<Self, String> {
        fn named<X: fmt::Debug>(all: impl IntoIterator<Item = X>, word: Option<&str>) -> Result<X, String> {
            all.into_iter().find(|one| Some(&*format!("{one:?}")) == word).ok_or(format!("{word:?} is not known"))
        }
        let step = |word: &str| {
            let &[target @ b'0'..=b'3', side @ (b'F' | b'B'), sign, ..] = word.as_bytes() else { return None };
            let operation: Option<Operation> =
                Operation::ALL.get(SIGNS.iter().position(|&it| it == char::from(sign))?).copied();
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
