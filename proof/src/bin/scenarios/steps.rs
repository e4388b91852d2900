//! The steps of a scenario: choosing them, taking them on a real spine, and writing them in Rocq.

use std::fmt;

use fastrand::Rng;
use kt_cadeque::__private::prelude::{Bundle, Side, share, weigh};
use kt_cadeque::__private::{Three, chunk_of_units};
use support::allocations::{Counts, counted};
use support::{Catenable, Policy, Spine};

use crate::digest::{Digest, NOTHING};

pub const VERSIONS: usize = 6;

/// The model knows a chunk by its length, which is below this.
const LENGTHS: usize = 5;

/// The concatenation of a spine that has one.
pub type Join<S, M> = Option<fn(S, Three<M>, S) -> S>;

pub fn join<S: Catenable<M>, M: Policy>(front: S, between: Three<M>, back: S) -> S {
    front.concat_around(between, back).expect("memory")
}

fn chunk<M: Policy>(len: usize) -> Bundle<M> {
    chunk_of_units(len).expect("memory")
}

/// Each gives one version a new value.
pub enum Step {
    Push(Side, Vec<usize>),
    Pop(Side, usize),
    Copy(usize),
    Concat(usize, [Option<usize>; 3], usize),
    /// The part at this side is kept.
    Split(Side, usize),
    /// The same, and the other part is not built.
    Keep(Side, usize),
    Recut(usize),
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |side: &Side| side.facing("Front", "Back").0;
        match self {
            Self::Push(side, lengths) => write!(f, "Push {} {}", name(side), format!("{lengths:?}").replace(',', ";")),
            Self::Pop(side, count) => write!(f, "Pop {} {count}", name(side)),
            Self::Copy(source) => write!(f, "Copy {source}"),
            Self::Concat(front, [a, b, c], back) => write!(f, "Concat {front} {:?} {back}", (a, b, c)),
            Self::Split(side, index) => write!(f, "Split {} {index}", name(side)),
            Self::Keep(side, index) => write!(f, "Keep {} {index}", name(side)),
            Self::Recut(index) => write!(f, "Recut {index}"),
        }
    }
}

impl Step {
    /// None if the step that was drawn would pass the limits.
    pub fn random(weights: [usize; VERSIONS], target: usize, limits: Limits, rng: &mut Rng) -> Option<Self> {
        let (weight, other, most): (usize, usize, usize) =
            (weights[target], rng.usize(..VERSIONS), 2 << rng.u32(..limits.run.ilog2()));
        let side: Side = Side::BOTH[rng.usize(..2)];
        // No chunk is empty, so a spine has no more chunks than its weight.
        let room: usize = limits.chunks.saturating_sub(weight);
        Some(match rng.u8(..18) {
            0..=4 if weight < limits.longest => {
                Self::Push(side, (0..rng.usize(..most).min(room)).map(|_| rng.usize(1..LENGTHS)).collect())
            }
            0..=8 => Self::Pop(side, rng.usize(..most) << rng.u8(..3)),
            9 => Self::Copy(other),
            // A few lie beyond the end.
            10 => Self::Split(side, rng.usize(..=weight + weight / 16)),
            11 => Self::Keep(side, rng.usize(..=weight + weight / 16)),
            12 => Self::Recut(rng.usize(..=weight + weight / 16)),
            _ if limits.has_joins && weight + weights[other] < limits.longest && weights[other] + 3 <= room => {
                let (front, back): (usize, usize) = side.facing(target, other);
                Self::Concat(front, [(); 3].map(|()| rng.bool().then(|| rng.usize(1..LENGTHS))), back)
            }
            _ => return None,
        })
    }

    /// What its first push, pop or concatenation allocates. Every node is shared then, since the old versions live.
    pub fn allocations<S: Spine<M>, M: Policy>(
        &self,
        versions: &[S; VERSIONS],
        target: usize,
        join: Join<S, M>,
    ) -> usize {
        let mut version: S = share(&versions[target]);
        let counts: Counts = match *self {
            Self::Push(side, ref lengths) if !lengths.is_empty() => {
                let first: Bundle<M> = chunk(lengths[0]);
                counted(|| version.push(side, first)).1
            }
            Self::Pop(side, _) => counted(|| version.pop(side)).1,
            Self::Concat(front, between, back) => {
                let between: Three<M> = between.map(|len| len.map(chunk)).into();
                counted(|| join.map(|join| join(share(&versions[front]), between, share(&versions[back])))).1
            }
            _ => Counts::default(),
        };
        counts.allocations
    }

    /// Returns the digest of every result but the new version.
    pub fn take<S: Spine<M>, M: Policy>(
        &self,
        versions: &mut [S; VERSIONS],
        target: usize,
        join: Join<S, M>,
    ) -> Digest {
        let (mut version, mut others): (S, Digest) = (share(&versions[target]), Digest::default());
        match *self {
            Self::Push(side, ref lengths) => {
                lengths.iter().for_each(|&len| version.push(side, chunk(len)).expect("memory"))
            }
            Self::Pop(side, count) => (0..count)
                .for_each(|_| others.stir(version.pop(side).expect("memory").map_or(NOTHING, |it| weigh(&it) as u64))),
            Self::Copy(source) => version = share(&versions[source]),
            Self::Concat(front, between, back) => {
                let between: Three<M> = between.map(|len| len.map(chunk)).into();
                version = join.expect("it can be joined")(share(&versions[front]), between, share(&versions[back]));
            }
            Self::Split(side, mut index) | Self::Keep(side, mut index) => {
                let kept: Option<Side> = matches!(self, Self::Keep(..)).then_some(side);
                let parts: Option<(S, Bundle<M>, S)> = version.split(&mut index, kept).expect("memory");
                others.stir(index as u64);
                if let Some((before, hit, after)) = parts {
                    let (near, far): (S, S) = side.facing(before, after);
                    others.stir(weigh(&hit) as u64);
                    if kept.is_none() {
                        others.spine(&far);
                    }
                    version = near;
                }
            }
            Self::Recut(index) => {
                if let Some(same) = version.recut(index).expect("memory") {
                    (version, others) = (same, Digest(1));
                }
            }
        }
        versions[target] = version;
        others
    }
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub longest: usize,
    pub run: usize,
    /// The most that the spine can hold.
    pub chunks: usize,
    pub has_joins: bool,
}

/// Leaves one root over two leaves in version 0, and wears them down together. Random steps do not make that.
pub fn over_two_leaves(rng: &mut Rng) -> Vec<(usize, Step)> {
    let (block, blocks): (usize, usize) = (rng.usize(12..16), rng.usize(14..18));
    let mut steps: Vec<(usize, Step)> = vec![(2, Step::Push(Side::Back, vec![1; block]))];
    steps.extend((0..blocks).flat_map(|_| [(0, Step::Concat(0, [None; 3], 2)), (1, Step::Concat(2, [None; 3], 1))]));
    steps.extend([(0, Step::Concat(0, [None; 3], 1)), (0, Step::Split(Side::Back, 0))]);
    steps.extend((0..block * blocks).map(|turn| (0, Step::Pop(Side::BOTH[turn % 2], rng.usize(1..4)))));
    steps
}
