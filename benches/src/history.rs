//! Versions with random histories, sorted into bins by length, after the experiment of Viennot and others.
//!
//! Bin 0 holds empty versions, and bin `b` those whose length has `b` bits. The plan is made from lengths alone,
//! so every peer follows the same one.

use fastrand::Rng;

use crate::peers::{Element, Full};

pub const BINS: usize = 41;
pub const VERSIONS: usize = 50;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    PushFront,
    PushBack,
    PopFront,
    PopBack,
    Concat,
}

impl Operation {
    pub const ALL: [Self; 5] = [Self::PushFront, Self::PushBack, Self::PopFront, Self::PopBack, Self::Concat];

    pub fn name(self) -> &'static str {
        ["push_front", "push_back", "pop_front", "pop_back", "concat"][self as usize]
    }

    /// Only a concatenation uses `other`.
    #[inline]
    pub fn apply<T: Element, Q: Full<T>>(self, version: &Q, other: &Q) -> Q {
        match self {
            Self::PushFront => version.pushed_front(T::nth(0)),
            Self::PushBack => version.pushed_back(T::nth(0)),
            Self::PopFront => version.popped_front().map_or_else(Q::empty, |(_, rest)| rest),
            Self::PopBack => version.popped_back().map_or_else(Q::empty, |(_, rest)| rest),
            Self::Concat => version.concat(other),
        }
    }
}

/// An operation, and the earlier versions that it is applied to.
type Step = (Operation, usize, usize);

/// The steps that make the versions after bin 0, bin by bin.
fn plan(seed: u64, bins: usize) -> Vec<Step> {
    let mut rng = Rng::with_seed(seed);
    let mut lengths = vec![0u64; VERSIONS];
    let mut steps = Vec::new();
    while lengths.len() < bins * VERSIONS {
        let bin = lengths.len() / VERSIONS;
        let operation = Operation::ALL[rng.usize(..5)];
        let (near, any) = (rng.usize((bin - 1) * VERSIONS..lengths.len()), rng.usize(..lengths.len()));
        let (first, second) = if operation == Operation::Concat && rng.bool() { (any, near) } else { (near, any) };
        let length = match operation {
            Operation::PushFront | Operation::PushBack => lengths[first] + 1,
            Operation::PopFront | Operation::PopBack => lengths[first].saturating_sub(1),
            Operation::Concat => lengths[first] + lengths[second],
        };
        if (u64::BITS - length.leading_zeros()) as usize == bin {
            lengths.push(length);
            steps.push((operation, first, second));
        }
    }
    steps
}

/// Builds the bins in order, as they are asked for.
pub fn bins<T: Element, Q: Full<T>>() -> impl Iterator<Item = Vec<Q>> {
    seeded_bins(1, BINS)
}

/// The same for any seed, and so many bins.
pub fn seeded_bins<T: Element, Q: Full<T>>(seed: u64, bins: usize) -> impl Iterator<Item = Vec<Q>> {
    let (steps, mut versions): (Vec<Step>, Vec<Q>) = (plan(seed, bins), vec![Q::empty(); VERSIONS]);
    (0..bins).map(move |bin| {
        for &(operation, first, second) in &steps[versions.len() - VERSIONS..bin * VERSIONS] {
            versions.push(operation.apply(&versions[first], &versions[second]));
        }
        versions[bin * VERSIONS..].to_vec()
    })
}
