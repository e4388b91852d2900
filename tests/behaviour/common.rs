//! `common_prefix_len` and `common_suffix_len`.

use std::cell::Cell;

use fastrand::Rng;
use kt_cadeque::{Cadeque, Policy, Sequence, Spine};
use support::sizes::sized;
use support::{SmallChunks, SmallChunksDeque, Unchunked};

thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

#[derive(Clone, Debug, Eq)]
struct Watched(u64);

impl PartialEq for Watched {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 == other.0
    }
}

/// Both lengths, either way round, after at most `most` comparisons for each.
#[track_caller]
fn common<S: Spine<M>, M: Policy>(a: &Sequence<Watched, S, M>, b: &Sequence<Watched, S, M>, most: usize) -> [usize; 2] {
    [Sequence::common_prefix_len, Sequence::common_suffix_len].map(|method| {
        COMPARISONS.set(0);
        let len = method(a, b);
        assert!(COMPARISONS.get() <= most, "{} comparisons", COMPARISONS.get());
        assert_eq!(method(b, a), len);
        len
    })
}

/// Visiting each chunk would never end.
#[test]
fn a_huge_value_is_compared_by_what_it_shares() {
    let mut huge: Cadeque<Watched> = (0..1024).map(Watched).collect();
    (10..45).for_each(|_| huge = huge.concat(&huge));
    let (len, mut rng) = (1 << 45, Rng::with_seed(1));
    assert_eq!(common(&huge, &huge.clone(), 0), [len, len]);
    for _ in 0..sized(100) {
        let (at, removed) = (rng.usize(..len / 2), rng.usize(..len / 2) >> rng.u8(..45));
        assert_eq!(common(&huge, &huge.update(at, Watched(5000)), 256), [at, len - at - 1]);

        let mut spliced = huge.clone();
        spliced.replace_range(at..at + removed, &[Watched(5000), Watched(5001)]);
        assert_eq!(common(&huge, &spliced, 2 * 256), [at, len - at - removed]);
        assert_eq!(common(&huge, &huge.take(at).pushed_back(Watched(5000)), 256), [at, 0]);
    }
}

#[test]
fn edits_far_apart_cost_a_comparison_or_two_for_each() {
    let (old, mut rng) = ((0..sized(20_000) as u64).map(Watched).collect::<Unchunked<_>>(), Rng::with_seed(1));
    let mut new = old.clone();
    for edits in 1..sized(50) {
        let at = rng.usize(..new.len());
        let element = new.remove(at).unwrap();
        new.insert(at, element);
        assert_eq!(common(&old, &new, edits), [old.len(); 2]);
    }
}

#[test]
fn values_that_share_nothing_are_compared_whichever_way_they_are_stored() {
    let numbers: Vec<Watched> = (0..40).map(Watched).collect();
    let both_ways = |numbers: &[Watched]| {
        let mut reversed: SmallChunksDeque<Watched> = numbers.iter().rev().cloned().collect();
        reversed.reverse();
        [reversed, numbers.into()]
    };
    for at in 0..40 {
        let mut changed = numbers.clone();
        changed[at].0 = 99;
        assert_eq!(common(&SmallChunks::from(&numbers), &SmallChunks::from(&changed), 40), [at, 39 - at]);
        for ours in both_ways(&numbers) {
            both_ways(&changed).iter().for_each(|theirs| assert_eq!(common(&ours, theirs, 40), [at, 39 - at]));
            both_ways(&numbers[..at]).iter().for_each(|theirs| assert_eq!(common(&ours, theirs, 40), [at, 0]));
        }
    }
}
