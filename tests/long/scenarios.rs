use std::collections::VecDeque;

use fastrand::Rng;
use kt_cadeque::bounds::DequeSpine;
use kt_cadeque::{Cadeque, Deque, Sequence, kt_cadeque};
use support::checker::check;
use support::elements::Element;
use support::scenario::Scenario;
use support::sizes::{IS_FULL, scaled, sized};
use support::{
    Catenable, Policy, SmallChunks, SmallChunksDeque, Spine, Unchunked, UnchunkedDeque, cases_reached, marked_cases,
    unchunked,
};

fn run<T: Element, S: Catenable<M>, M: Policy>(_: Sequence<T, S, M>, longest: usize, operations: usize) {
    let mut rng = Rng::with_seed(longest as u64);
    let mut scenario = Scenario::<T, S, M>::new(longest, longest / 8);
    let (mut reached, operations) = (0, scaled(operations));
    while scenario.operations < operations {
        let target = scenario.step(&mut rng);
        reached = scenario.versions[target].0.len().max(reached);
        if rng.u8(..4) == 0 {
            scenario.check(target);
        }
        if rng.u8(..32) == 0 {
            scenario.audit(rng.usize(..scenario.versions.len()));
        }
    }
    scenario.audit_all();
    assert!(!IS_FULL || reached > longest / 2, "the versions stayed short");
}

fn run_deque<T: Element, M: Policy>(_: Sequence<T, DequeSpine<M>, M>, longest: usize) {
    let mut rng = Rng::with_seed(longest as u64);
    let mut scenario = Scenario::<T, DequeSpine<M>, M>::new(longest, longest);
    while scenario.operations < scaled(200_000) {
        let target = scenario.choose(&mut rng);
        match rng.u8(..5) {
            0 => {
                let (ours, model) = &mut scenario.versions[target];
                ours.reverse();
                model.make_contiguous().reverse();
            }
            1 | 2 => scenario.change_inside(target, &mut rng),
            _ => scenario.change_ends(target, &mut rng),
        }
        scenario.audit(target);
    }
    scenario.audit_all();
}

#[test]
fn unchunked_agrees_with_vec_deque() {
    run(Unchunked::<u32>::new(), 100, 100_000);
    run(Unchunked::<u32>::new(), 4_000, 400_000);
}

#[test]
fn small_chunks_agree_with_vec_deque() {
    run(SmallChunks::<u32>::new(), 100, 100_000);
    run(SmallChunks::<u32>::new(), 8_000, 1_000_000);
}

#[test]
fn default_chunks_agree_with_vec_deque() {
    run(Cadeque::<u64>::new(), 500, 200_000);
    run(Cadeque::<u64>::new(), 20_000, 1_000_000);
}

#[test]
fn elements_that_own_memory_agree_with_vec_deque() {
    run(SmallChunks::<Box<u32>>::new(), 1_000, 100_000);
}

#[test]
fn a_pool_agrees_with_vec_deque() {
    #[kt_cadeque(pool = 16 << 20, chunk = 1)]
    type Pooled = Cadeque<u32>;
    run(Pooled::new(), 2_000, 300_000);
    assert_eq!(Pooled::pool_usage().used, 0);
}

#[test]
fn deques_agree_with_vec_deque() {
    run_deque(UnchunkedDeque::<u32>::new(), 500);
    run_deque(SmallChunksDeque::<u32>::new(), 500);
    run_deque(Deque::<u64>::new(), 3_000);
}

#[test]
fn every_case_of_a_layer_is_reached() {
    let reached = cases_reached(|| run(SmallChunks::<u32>::new(), 2_000, 200_000));
    let marked = marked_cases("kt-runtime/spec/layer");
    assert!(!IS_FULL || (marked.len() > 5 && marked.iter().all(|case| reached.contains(case.as_str()))), "{reached:?}");
}

/// With chunks of two, a few thousand elements fill bundles of the full width, at both heights.
#[test]
fn wide_bundles_agree_with_vec_deque() {
    run(Cadeque::<[u32; 256]>::new(), 12_000, 200_000);
}

/// Pops all, with a chance of `towards_front` in four at the front.
fn drain<S: Spine<M>, M: Policy>(version: (Sequence<u32, S, M>, VecDeque<u32>), towards_front: u8, rng: &mut Rng) {
    let (mut version, mut model) = version;
    while !model.is_empty() {
        if rng.u8(..4) < towards_front {
            assert_eq!(version.pop_front(), model.pop_front());
        } else {
            assert_eq!(version.pop_back(), model.pop_back());
        }
        if rng.u8(..) == 0 {
            check(&version);
        }
    }
}

/// One root over two leaves, which pops from both ends wear down together. Random histories do not make that.
fn over_two_leaves(block: u32, blocks: u32) -> (Unchunked<u32>, VecDeque<u32>) {
    let nth = |index: u32| Unchunked::from_iter(index * block..(index + 1) * block);
    let front = (0..blocks).fold(Unchunked::new(), |front, index| front.concat(&nth(index)));
    let back = (blocks..2 * blocks).rfold(Unchunked::new(), |back, index| nth(index).concat(&back));
    (front.concat(&back).skip(2), (2..2 * blocks * block).collect())
}

#[test]
fn every_repair_case_is_reached() {
    let reached = cases_reached(|| {
        for seed in 0..sized(60) as u64 {
            let mut rng = Rng::with_seed(seed);
            let mut scenario = Scenario::<u32, unchunked::Spine, _>::new(200 << (seed % 6), 60);
            for _ in 0..sized(400) {
                let target = scenario.choose(&mut rng);
                scenario.change_ends(target, &mut rng);
                scenario.concatenate(target, &mut rng);
                if rng.usize(..2) == 0 {
                    scenario.change_inside(target, &mut rng);
                }
            }
            scenario.audit_all();
            scenario.versions.into_iter().for_each(|version| drain(version, rng.u8(..=4), &mut rng));
            drain(over_two_leaves(rng.u32(14..20), rng.u32(14..20)), 2, &mut rng);
            let (mut deque, mut model) = (UnchunkedDeque::new(), VecDeque::new());
            for number in 0..200 {
                match rng.bool() {
                    true => (deque.push_front(number), model.push_front(number)),
                    false => (deque.push_back(number), model.push_back(number)),
                };
            }
            drain((deque, model), rng.u8(..=4), &mut rng);
        }
    });
    let marked = ["kt-macros/spec", "kt-runtime/spec/buffer", "kt-runtime/spec/deque"].map(marked_cases);
    assert!(marked.iter().all(|cases| cases.len() > 3), "{marked:?}");
    assert!(marked.iter().flatten().count() > 25, "{marked:?}");
    let marked = marked.iter().flatten();
    let missed: Vec<_> = marked.filter(|case| !reached.contains(case.as_str())).collect();
    assert!(!IS_FULL || missed.is_empty(), "not reached: {missed:?}");
}
