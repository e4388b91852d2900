//! The ceilings that the specification's compiler works out, and the costliest histories that a search has found.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use kt_cadeque::__private::Flat;
use kt_cadeque::PoolCeilings;
use kt_spec::{Ceilings, Costs};
use support::costly::{History, Operation};
use support::{Spine, unchunked, unchunked_deque};

fn ceilings() -> Ceilings {
    Ceilings::of_checkout(Path::new("..")).unwrap()[0]
}

/// `benches/src/bin/costliest.rs` found them, and renews them.
#[test]
#[cfg_attr(miri, ignore = "it spends its time in the compiler, which is safe code")]
#[cfg_attr(kt_bare_metal, ignore = "the histories were found with a host's constants")]
fn the_costliest_histories_cost_what_the_docs_say_and_nothing_near_them_costs_more() {
    let page = |path| fs::read_to_string(path).unwrap().replace(',', "");
    let (mut most, mut nearby, rng) = ([0; 3], [0; 3], &mut Rng::with_seed(1));
    for line in include_str!("fixtures/costliest.txt").lines() {
        let mut history: History = line.parse().unwrap();
        assert_eq!(history.to_string(), line);
        let (operation, cost, climbed) = (history.operation as usize, history.cost(), history.climb(20, rng));
        let Some(PoolCeilings { pop, push, concat, .. }) = history.layout.pool_ceilings() else {
            (most[operation], nearby[operation]) = (cost.max(most[operation]), climbed.max(nearby[operation]));
            continue;
        };
        let ceiling = [pop, push, concat][operation];
        assert!(climbed == cost && cost <= ceiling, "{:?}: {climbed} bytes", history.layout);
        let cells = format!("| {ceiling} | {cost} |");
        let is_row = |row: &str| row.starts_with(&format!("| {:?} |", history.operation)) && row.contains(&cells);
        assert!(size_of::<usize>() < 8 || page("../docs/firmware.md").lines().any(is_row), "firmware.md lacks {cells}");
    }
    assert_eq!(nearby, most);
    let Costs { pop, push, concat } = ceilings().cadeque.in_a_sequence();
    for (operation, ceiling) in [pop, push, concat].into_iter().enumerate() {
        let row = format!("| {:?} | {ceiling} | {} |", Operation::ALL[operation], most[operation]);
        assert!(most[operation] <= ceiling && page("../docs/checks.md").contains(&row), "docs/checks.md lacks {row}");
    }
}

#[test]
#[cfg_attr(miri, ignore = "it spends its time in the compiler, which is safe code")]
fn the_ceilings_are_low_and_a_pool_knows_them() {
    let Ceilings { cadeque, cadeque_core, deque_core, flat, .. } = ceilings();
    let allocations = cadeque.in_a_sequence();
    assert!(allocations.pop <= 400 && allocations.concat <= 1200, "{allocations:?}");
    let listed = |Costs { push, pop, concat }| [push, pop, concat];
    assert_eq!(listed(cadeque_core.with_top()), unchunked::Spine::MOST_NODES);
    assert_eq!(listed(deque_core.with_top()), unchunked_deque::Spine::MOST_NODES);
    assert_eq!(listed(flat.with_top()), Flat::<unchunked::ThisPolicy>::MOST_NODES);
}
