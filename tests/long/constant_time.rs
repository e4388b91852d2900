//! What one push, pop or concatenation allocates and frees, at lengths far apart.

use std::{fs, iter};

use fastrand::Rng;
use kt_cadeque::{Cadeque, Sequence};
use support::allocations::counted;
use support::sizes::{IS_FULL, sized};
use support::{Catenable, Policy, SmallChunks, Unchunked};

const OPERATIONS: [&str; 3] = ["Pop", "Push", "Concatenation"];

/// The most allocations, and the most frees, that each may make at any length.
const BUDGETS: [usize; 3] = [40, 15, 50];

/// Each length is searched with as many.
const SEEDS: u64 = 40;

/// Versions with random histories, and lengths from 2^bits up to twice that.
fn versions<T: Clone + Default, S: Catenable<M>, M: Policy>(bits: u32, rng: &mut Rng) -> Vec<Sequence<T, S, M>> {
    let mut all: Vec<Sequence<T, S, M>> = (1..16).map(|len| iter::repeat_n(T::default(), len).collect()).collect();
    for bin in 4..=bits {
        let start = all.len();
        while all.len() < start + 12 {
            let (near, other) =
                (&all[rng.usize(start - 12..all.len())], &all[rng.usize(all.len().saturating_sub(40)..all.len())]);
            let mut next = if rng.bool() { near.concat(other) } else { other.concat(near) };
            (0..rng.u8(..20)).for_each(|_| drop(if rng.bool() { next.pop_front() } else { next.pop_back() }));
            if next.len().checked_ilog2() == Some(bin) {
                all.push(next);
            }
        }
    }
    all.split_off(all.len() - 12)
}

/// The most allocations, and the most frees, in one pop, push or concatenation.
fn worst<T: Clone + Default, S: Catenable<M>, M: Policy>(
    _: &Sequence<T, S, M>,
    bits: u32,
    seeds: u64,
) -> [(usize, usize); 3] {
    let mut worst = [(0, 0); 3];
    for seed in 0..sized(seeds as usize) as u64 {
        let rng = &mut Rng::with_seed(seed);
        let mut all = versions::<T, S, M>(bits, rng);
        for _ in 0..sized(400) {
            let (target, operation) = (rng.usize(..all.len()), rng.usize(..6));
            for _ in 0..if operation < 4 { rng.u8(..) } else { 1 } {
                let other = all[rng.usize(..all.len())].clone();
                let version = &mut all[target];
                let _previous = rng.bool().then(|| version.clone());
                let (_joined, counts) = counted(|| match operation {
                    0 => version.pop_front().and(None),
                    1 => version.pop_back().and(None),
                    2 => version.try_push_front(T::default()).map(|()| None).unwrap(),
                    3 => version.try_push_back(T::default()).map(|()| None).unwrap(),
                    _ => Some(version.concat(&other)),
                });
                let (allocations, frees) = &mut worst[operation / 2];
                (*allocations, *frees) = (counts.allocations.max(*allocations), counts.frees.max(*frees));
            }
        }
    }
    worst
}

#[test]
fn the_worst_operation_keeps_one_budget_at_every_length() {
    let (mut most, mut at_longest) = ([0; 3], [usize::MAX; 3]);
    for bits in [20, 40, 60].into_iter().take(if IS_FULL { 3 } else { 1 }) {
        // These runs of pushes and pops seldom get through the wide bundles of the last to its spine.
        for (worst, reaches_spine) in [
            (worst(&Unchunked::<u32>::new(), bits, SEEDS), true),
            (worst(&SmallChunks::<u32>::new(), bits, SEEDS), true),
            (worst(&Cadeque::<u64>::new(), bits, SEEDS), false),
        ] {
            println!("2^{bits}: {worst:?}");
            for (operation, (allocations, frees)) in worst.into_iter().enumerate() {
                assert!(
                    allocations.max(frees) <= BUDGETS[operation],
                    "{} at 2^{bits}: {worst:?}",
                    OPERATIONS[operation]
                );
                most[operation] = allocations.max(most[operation]);
                if bits == 60 && reaches_spine {
                    at_longest[operation] = allocations.min(at_longest[operation]);
                }
            }
        }
    }
    if !IS_FULL {
        return;
    }
    // The budgets would say little if the histories stayed at the ends, with bundles or without.
    assert!(at_longest.iter().zip(BUDGETS).all(|(seen, budget)| 3 * seen > budget), "{at_longest:?}");

    let page = fs::read_to_string("../../docs/checks.md").unwrap();
    for (operation, name) in OPERATIONS.into_iter().enumerate() {
        let end = format!("| {} | {} |", most[operation], BUDGETS[operation]);
        let is_stated = page.lines().any(|row| row.starts_with(&format!("| {name} |")) && row.ends_with(&end));
        assert!(is_stated, "the row {name} of docs/checks.md should end with {end}");
    }
}
