//! Saved histories of any shape stay small, and share again when they are loaded.

use fastrand::Rng;
use kt_cadeque::{Cadeque, with_sharing};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use support::Unchunked;
use support::allocations::counted;
use support::deep::sunken;
use support::sizes::{IS_FULL, scaled, sized};

#[derive(Serialize, Deserialize)]
#[serde(bound(serialize = "T: Serialize", deserialize = "T: DeserializeOwned + Clone"))]
struct History<T>(#[serde(with = "with_sharing")] Vec<Cadeque<T>>);

/// How likely each step is: pushes and pops at the back and the front, a turn of a queue, an insertion, an update and a removal.
const MIXES: [[u8; 8]; 12] = [
    [1, 0, 0, 0, 0, 0, 0, 0],
    [0, 1, 0, 0, 0, 0, 0, 0],
    [0, 0, 1, 0, 0, 0, 0, 0],
    [0, 0, 0, 1, 0, 0, 0, 0],
    [0, 0, 0, 0, 1, 0, 0, 0],
    [1, 1, 0, 0, 0, 0, 0, 0],
    [1, 0, 0, 1, 0, 0, 0, 0],
    [3, 0, 2, 0, 0, 0, 0, 0],
    [2, 2, 1, 1, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 1, 1, 1],
    [1, 1, 1, 1, 1, 1, 1, 1],
    [40, 9, 2, 40, 0, 1, 1, 1],
];

/// The parent of a version: in a line, in five lines that take turns, in an undo tree, and in any tree.
const PARENTS: [fn(usize, &mut Rng) -> usize; 4] = [
    |number, _| number - 1,
    |number, _| number.saturating_sub(5),
    |number, rng| if rng.u8(..20) == 0 { rng.usize(..number) } else { number - 1 },
    |number, rng| rng.usize(..number),
];

fn step<T: Clone>(value: &mut Cadeque<T>, mix: [u8; 8], element: T, rng: &mut Rng) {
    let mut drawn = rng.u8(..mix.iter().sum::<u8>());
    let at = rng.usize(..value.len().max(1));
    match mix.iter().position(|&odds| drawn.checked_sub(odds).map(|left| drawn = left).is_none()).unwrap() {
        0 => value.push_back(element),
        1 => value.push_front(element),
        2 => drop(value.pop_back()),
        3 => drop(value.pop_front()),
        4 => drop((value.push_back(element), value.pop_front())),
        6 if at < value.len() => value[at] = element,
        7 => drop(value.remove(at)),
        _ => value.insert(at, element),
    }
}

/// `element` is given a number below a bound, which is low where elements repeat.
fn loads_into_little_more<T: Clone + PartialEq + Serialize + DeserializeOwned>(element: fn(u32) -> T) {
    let (count, mut worst) = (sized(1000), Vec::new());
    for case in 0..scaled(MIXES.len() * PARENTS.len() * 6) {
        let (mix, parent, rest) = (MIXES[case % 12], PARENTS[case / 12 % 4], case / 48);
        let (rng, bound, len) =
            (&mut Rng::with_seed(case as u64), [u32::MAX, 2][rest % 2], [2000, 10, 200][rest / 2 % 3]);
        let (history, before) = counted(|| {
            let mut versions = Vec::with_capacity(count);
            versions.push((0..len).map(|_| element(rng.u32(..bound))).collect::<Cadeque<T>>());
            for number in 1..count {
                let mut version = versions[parent(number, rng)].clone();
                step(&mut version, mix, element(rng.u32(..bound)), rng);
                versions.push(version);
            }
            History(versions)
        });
        let bytes = postcard::to_allocvec(&history).unwrap();
        let (loaded, after) = counted(|| postcard::from_bytes::<History<T>>(&bytes).unwrap());
        assert!(loaded.0 == history.0, "case {case}");
        let (before, after) = (before.net_bytes / count as isize, after.net_bytes / count as isize);
        worst.extend((2 * after > 3 * before + 2 * 64).then_some((mix, case / 12 % 4, bound, len, before, after)));
    }
    assert!(worst.is_empty() || !IS_FULL, "{worst:?}");
}

#[test]
fn plain_elements_load_into_little_more_memory() {
    loads_into_little_more(|number| number);
}

#[test]
fn elements_that_need_dropping_load_into_little_more_memory() {
    loads_into_little_more(Box::new);
}

#[test]
fn a_keystroke_with_many_cursors_costs_a_few_bytes_for_each() {
    let rng = &mut Rng::with_seed(1);
    let old: Cadeque<u8> = (0..sized(100_000).max(2000)).map(|_| rng.alphabetic() as u8).collect();
    let size = |versions: &[Cadeque<u8>]| postcard::to_allocvec(&History(versions.to_vec())).unwrap().len();
    for (apart, removed, added) in [(1000, 0, 1), (100, 0, 1), (100, 1, 0), (100, 3, 5), (150, 40, 60), (4000, 1, 1)] {
        let (mut new, cursors) = (old.clone(), (old.len() / apart).min(100));
        (0..cursors).rev().for_each(|at| new.replace_range(at * apart..at * apart + removed, &vec![b'#'; added]));
        let more = size(&[old.clone(), new]) - size(std::slice::from_ref(&old));
        assert!(more <= cursors * (10 + added) + 10, "{apart} {removed} {added}: {more}");
    }
}

/// A walk down a deep value allocates its path, so a walk for each element would show here.
#[test]
fn a_deep_value_is_saved_in_one_walk() {
    #[derive(Serialize, Deserialize)]
    struct Deep(#[serde(with = "with_sharing")] Vec<Unchunked<u32>>);
    for rounds in [sized(100), sized(1000)] {
        let deep = Deep(vec![sunken(rounds as u32)]);
        let (bytes, counts) = counted(|| postcard::to_allocvec(&deep).unwrap());
        assert!(counts.allocations <= 200, "{rounds} rounds: {}", counts.allocations);
        assert!(postcard::from_bytes::<Deep>(&bytes).unwrap().0 == deep.0);
    }
}
