//! The ceilings that the specification's compiler works out, and the costliest histories that a search has found.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use kt_cadeque::__private::Flat;
use kt_cadeque::PoolCeilings;
use kt_spec::{Ceilings, Costs};
use support::costly::History;
use support::{Spine, unchunked, unchunked_deque};

fn ceilings() -> Ceilings {
    Ceilings::of_checkout(Path::new("..")).unwrap()[0]
}

/// `benches/src/bin/costliest.rs` found them, and renews them.
#[test]
#[cfg_attr(miri, ignore = "it spends its time in the compiler, which is safe code")]
#[cfg_attr(kt_bare_metal, ignore = "the histories were found with a host's constants")]
fn the_costliest_histories_and_those_near_them_stay_within_the_ceilings() {
    let (allocations, rng) = (ceilings().cadeque.in_a_sequence(), &mut Rng::with_seed(1));
    let mut most = [0; 3];
    for line in include_str!("fixtures/costliest.txt").lines() {
        let mut history: History = line.parse().unwrap();
        assert_eq!(history.to_string(), line);
        let (operation, climbed) = (history.operation as usize, history.climb(20, rng));
        let ceiling = match history.layout.pool_ceilings() {
            Some(PoolCeilings { pop, push, concat, .. }) => [pop, push, concat][operation],
            None => {
                most[operation] = climbed.max(most[operation]);
                [allocations.pop, allocations.push, allocations.concat][operation]
            }
        };
        assert!(climbed <= ceiling, "{:?}, {:?}: {climbed}", history.layout, history.operation);
    }
    // Below these, the stored histories would no longer reach the repairs.
    assert!(most[0] >= 50 && most[1] >= 12 && most[2] >= 60, "{most:?}");
}

#[test]
#[cfg_attr(miri, ignore = "it spends its time in the compiler, which is safe code")]
fn the_ceilings_are_low_and_a_pool_and_the_docs_know_them() {
    let Ceilings { cadeque, cadeque_core, deque_core, flat, .. } = ceilings();
    let allocations = cadeque.in_a_sequence();
    assert!(allocations.pop <= 400 && allocations.concat <= 1200, "{allocations:?}");
    let listed = |Costs { push, pop, concat }| [push, pop, concat];
    assert_eq!(listed(cadeque_core.with_top()), unchunked::Spine::MOST_NODES);
    assert_eq!(listed(deque_core.with_top()), unchunked_deque::Spine::MOST_NODES);
    assert_eq!(listed(flat.with_top()), Flat::<unchunked::ThisPolicy>::MOST_NODES);

    let [checks, firmware] =
        ["checks", "firmware"].map(|page| fs::read_to_string(format!("../docs/{page}.md")).unwrap().replace(',', ""));
    for (place, name) in ["Push", "Pop", "Concatenation"].into_iter().enumerate() {
        let row = format!("| {name} | {} |", listed(allocations)[place]);
        assert!(checks.contains(&row), "docs/checks.md lacks {row}");
        let [tree, deque, flat] = [cadeque_core, deque_core, flat].map(|spine| listed(spine.with_top())[place]);
        let row = format!("| {name} | {tree} | {deque} | {flat} |").replace(" 0 ", " ");
        assert!(firmware.contains(&row), "docs/firmware.md lacks {row}");
    }
}
