//! Each method that shares its name with one of `VecDeque`, at every argument in and just out of range.

use std::collections::VecDeque;
use std::ops::Bound::{Excluded, Included, Unbounded};

use support::checker::check;
#[allow(unused_imports, reason = "only an older Rust needs them")]
use support::newer_std::{NewerDeque, NewerVec};
use support::sizes::IS_FULL;
use support::{SmallChunks, SmallChunksDeque, outcome};

/// Runs each call on both. They must give the same result or panic for the same reason, and end with the same contents.
macro_rules! same {
    ($ours:ident, $model:ident, |$q:ident| $($call:expr;)*) => {$({
        let (mut ours, mut model) = ($ours.clone(), $model.clone());
        let got = outcome(|| { let $q = &mut ours; format!("{:?}", $call) }).map_err(reason);
        let wanted = outcome(|| { let $q = &mut model; format!("{:?}", $call) });
        let wanted = wanted.map_err(|message| reason(message.replace("for slice of", "for sequence of")));
        assert_eq!((got, ours.to_vec()), (wanted, Vec::from(model)), "{} on {:?}", stringify!($call), $model);
        check(&ours);
    })*};
}

/// The two word their panics differently. Any other message, such as an internal one, is kept and so matches nothing.
fn reason(message: String) -> String {
    const REASONS: [(&str, &[&str]); 4] = [
        (
            "index",
            &[
                "index out of bounds",
                "Out of bounds access",
                "assertion failed: i < self.len()",
                "assertion failed: j < self.len()",
            ],
        ),
        ("cut", &["`at` out of bounds"]),
        ("rotation", &["cannot rotate by", "assertion failed: n <= self.len()"]),
        (
            "range",
            &[
                "range start index",
                "range end index",
                "range starts at",
                "slice index starts at",
                "range bound overflows",
                "attempted to index slice",
            ],
        ),
    ];
    // Indexing a slice inside the library starts as ours do, but says "len is" or "slice of length".
    let is_of_a_slice = message.contains("the len is") || message.contains("for slice of length");
    let known =
        REASONS.iter().find(|(_, starts)| !is_of_a_slice && starts.iter().any(|start| message.starts_with(start)));
    known.map_or(message, |(reason, _)| (*reason).to_owned())
}

#[test]
fn an_internal_panic_is_not_taken_for_a_refusal() {
    let (short, index) = (vec![0u8], std::hint::black_box(1));
    for message in [outcome(|| short[index]).unwrap_err(), outcome(|| short[..index + 1].len()).unwrap_err()] {
        assert_eq!(reason(message.clone()), message);
    }
}

fn bump(element: &mut u32) -> u32 {
    *element += 1;
    *element
}

/// The calls that need no concatenation.
macro_rules! same_for_both_containers {
    ($ours:ident, $model:ident) => {
        same! { $ours, $model, |q|
            (q.len(), q.is_empty(), q.front(), q.back(), &q);
            (q.front_mut().map(bump), q.back_mut().map(bump));
            (q.push_front(7), q.push_back(8));
            (bump(q.push_front_mut(7)), bump(q.push_back_mut(8)));
            (q.pop_front(), q.pop_back(), q.pop_back(), q.pop_front());
            (q.pop_front_if(|first| bump(first) == 1), q.pop_front_if(|first| bump(first) == 1));
            (q.pop_back_if(|last| bump(last) % 2 == 1), q.pop_back_if(|last| bump(last) == 0));
            q.clear();
            q.retain(|element| element % 3 == 0);
            q.retain_mut(|element| bump(element) % 3 == 0);
            (q.extend([1, 2]), q.extend(&[3; 20]));
            (q.iter().collect::<Vec<_>>(), q.iter().rev().collect::<Vec<_>>(), q.iter().last(), q.iter().count());
            (q.iter().fold(1u32, |sum, x| sum.rotate_left(3) ^ x), q.iter().rfold(1u32, |sum, x| sum.rotate_left(3) ^ x));
            q.iter_mut().rev().map(bump).collect::<Vec<_>>();
            q.clone().into_iter().rev().collect::<Vec<_>>();
        }
        for i in positions($model.len()) {
            let value = i as u32;
            same! { $ours, $model, |q|
                q.get(i);
                q.get_mut(i).map(bump);
                q[i];
                bump(&mut q[i]);
                q.swap_remove_front(i);
                q.swap_remove_back(i);
                q.split_off(i);
                q.truncate(i);
                q.resize(i % 100, 7);
                q.resize_with(i % 100, || 7);
                (q.contains(&value), q.binary_search(&value), q.binary_search_by(|element| element.cmp(&value)));
                (q.binary_search_by_key(&value, |element| element + 1), q.partition_point(|&element| element < value));
                { let mut all = q.iter(); (all.nth(i), all.len(), all.nth_back(i / 2), all.next()) };
                { let mut all = q.iter_mut(); (all.nth_back(i).map(bump), all.len(), all.nth(i / 2).map(bump)) };
                { let mut all = q.clone().into_iter(); (all.nth(i), all.len(), all.nth_back(i), all.last()) };
            }
            for j in positions($model.len()).filter(|j| j % 3 == 0 || j.abs_diff(i) < 2) {
                same! { $ours, $model, |q|
                    q.swap(i, j);
                    q.range(i..j).collect::<Vec<_>>();
                    q.range((Excluded(i), Included(j))).rev().collect::<Vec<_>>();
                    q.range_mut(i..=j).map(bump).collect::<Vec<_>>();
                }
            }
        }
    };
}

fn positions(len: usize) -> impl Iterator<Item = usize> {
    (0..len + 3).chain([usize::MAX])
}

fn models() -> impl Iterator<Item = VecDeque<u32>> {
    [0, 1, 2, 8, 9, 40]
        .into_iter()
        .step_by(if IS_FULL { 1 } else { 4 })
        .map(|len| (0..len).map(|element| 2 * element).collect())
}

/// `Vec` has these, and `VecDeque` does not.
macro_rules! same_as_vec {
    ($ours:ident, $model:ident) => {
        let flat = Vec::from($model.clone());
        for (i, j) in positions(flat.len()).flat_map(|i| positions(flat.len()).step_by(3).map(move |j| (i, j))) {
            same! { $ours, flat, |q|
                q.extend_from_within(i..j);
                q.extract_if(i..j, |element| bump(element) % 3 == 0).collect::<Vec<_>>();
                { let mut picked = q.extract_if(i..j, |element| *element % 8 > 3); (picked.nth(1), picked.size_hint()) };
            }
        }
    };
}

#[test]
fn a_cadeque_behaves_as_vec_deque() {
    for model in models() {
        let ours = SmallChunks::from(model.clone());
        same_for_both_containers!(ours, model);
        same_as_vec!(ours, model);
        let flat = Vec::from(model.clone());
        for i in positions(model.len()) {
            same! { ours, model, |q|
                q.insert(i, 7);
                bump(q.insert_mut(i, 7));
                q.remove(i);
                q.rotate_left(i);
                q.rotate_right(i);
                q.drain((Excluded(i), Unbounded)).len();
                q.drain(..=i).next_back();
            }
            for j in positions(model.len()) {
                same! { ours, model, |q| q.drain(i..j).collect::<Vec<_>>(); }
                same! { ours, flat, |q| q.splice(i..j, [7; 3]).collect::<Vec<_>>(); }
            }
        }
        for mut other in models() {
            let (mut ours, mut model) = (ours.clone(), model.clone());
            ours.append(other.clone().into());
            model.append(&mut other);
            assert_eq!(VecDeque::from(ours), model);
        }
    }
}

#[test]
fn a_deque_behaves_as_vec_deque_either_way_round() {
    for model in models() {
        let mut reversed: SmallChunksDeque<u32> = model.iter().rev().copied().collect();
        reversed.reverse();
        for ours in [SmallChunksDeque::from(model.clone()), reversed] {
            same_for_both_containers!(ours, model);
            same_as_vec!(ours, model);
        }
    }
}
