use std::collections::{BTreeMap, VecDeque};

use fastrand::Rng;
use support::Unchunked;
use support::checker::{check, root_shapes};
use support::scenario::Scenario;
use support::sizes::{IS_FULL, sized};

type Version = (Unchunked<u32>, VecDeque<u32>);

/// The empty value, and a short one for each shape that a root can have. A red root is never at the top.
fn starting_shapes() -> Vec<Version> {
    let mut shortest = BTreeMap::<String, Version>::new();
    for seed in 0..sized(60) as u64 {
        let (mut rng, mut scenario) = (Rng::with_seed(seed), Scenario::new(1500, 12));
        for _ in 0..sized(600) {
            let target = scenario.step(&mut rng);
            let version: &Version = &scenario.versions[target];
            for shape in root_shapes(&version.0) {
                if shortest.get(&shape).is_none_or(|best| version.1.len() < best.1.len()) {
                    shortest.insert(shape, version.clone());
                }
            }
        }
    }
    for kind in ["Only", "Left", "Right"] {
        let inner =
            ["Green", "Yellow", "Orange"].map(|color| [1, 2].map(|arity| format!("{kind} {color} over {arity}")));
        for shape in inner.into_iter().flatten().chain([format!("{kind} leaf")]) {
            assert!(!IS_FULL || shortest.contains_key(&shape), "no {shape}");
        }
    }
    shortest.into_values().chain([Version::default()]).collect()
}

fn joined(front: &Version, back: &Version) -> Version {
    (front.0.concat(&back.0), front.1.iter().chain(&back.1).copied().collect())
}

/// Tries every sequence of `length` operations. The concatenation is with `start`.
fn explore(version: &Version, start: &Version, length: u32) {
    check(&version.0);
    assert!(version.0.iter().eq(&version.1));
    let Some(left) = length.checked_sub(1) else { return };
    for operation in 0..4 {
        let (mut ours, mut model) = version.clone();
        match operation {
            0 => (ours.push_front(u32::MAX - left), model.push_front(u32::MAX - left)).0,
            1 => (ours.push_back(u32::MAX - left), model.push_back(u32::MAX - left)).0,
            2 => assert_eq!(ours.pop_front(), model.pop_front()),
            _ => assert_eq!(ours.pop_back(), model.pop_back()),
        }
        explore(&(ours, model), start, left);
    }
    explore(&joined(version, start), start, left);
}

#[test]
fn every_sequence_of_five_operations_from_every_root_shape() {
    let shapes = starting_shapes();
    for start in &shapes {
        explore(start, start, sized(5) as u32);
        shapes.iter().for_each(|other| explore(&joined(start, other), other, 2));
    }
}
