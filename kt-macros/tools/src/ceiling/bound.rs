//! A number that may depend on what a push and a pop cost in the spine within a layer.

use std::fmt;
use std::ops::Add;

/// The cost of one path: its own part, and how often it pushes to and pops from the spine within.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Path {
    own: usize,
    pushes: usize,
    pops: usize,
}

/// The greatest cost of some paths. It is the costliest for each count of pushes and pops.
#[derive(Clone, PartialEq, Eq)]
pub struct Bound(Vec<Path>);

impl Bound {
    /// Of no path at all. Adding to it changes nothing.
    pub const UNREACHED: Self = Self(Vec::new());

    pub fn of(own: usize) -> Self {
        Self(vec![Path { own, ..Path::default() }])
    }

    pub fn inner_push() -> Self {
        Self(vec![Path { pushes: 1, ..Path::default() }])
    }

    pub fn inner_pop() -> Self {
        Self(vec![Path { pops: 1, ..Path::default() }])
    }

    fn costliest(mut paths: Vec<Path>) -> Self {
        paths.sort_by_key(|path| (path.pushes, path.pops, usize::MAX - path.own));
        paths.dedup_by_key(|path| (path.pushes, path.pops));
        Self(paths)
    }

    pub fn or(self, other: Self) -> Self {
        Self::costliest([self.0, other.0].concat())
    }

    /// Its value, if the spine within has these ceilings.
    pub fn at(&self, push: usize, pop: usize) -> usize {
        self.0.iter().map(|path| path.own + path.pushes * push + path.pops * pop).max().unwrap_or(0)
    }
}

impl Add for Bound {
    type Output = Self;

    fn add(self, later: Self) -> Self {
        let both = |a: Path, b: &Path| Path { own: a.own + b.own, pushes: a.pushes + b.pushes, pops: a.pops + b.pops };
        Self::costliest(
            self.0.into_iter().flat_map(|first| later.0.iter().map(move |next| both(first, next))).collect(),
        )
    }
}

/// As a term of Rocq, in which `m` is the measure.
impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sums = self.0.iter().map(|&Path { own, pushes, pops }| {
            format!("({own}{}{})", " + push_ceiling m".repeat(pushes), " + pop_ceiling m".repeat(pops))
        });
        f.write_str(&sums.reduce(|first, second| format!("(N.max {first} {second})")).unwrap_or("0".to_owned()))
    }
}
