//! Methods that touch a few elements near an end, as one workload for `VecDeque` and for us.

#![allow(unstable_name_collisions, clippy::incompatible_msrv, reason = "see `support::newer_std`")]

use std::collections::VecDeque;
use std::hint::black_box;
use std::ops::Range;

use benches::peers::Element;
use benches::timer::{Timer, on_fresh, on_lasting};
use kt_cadeque::{Cadeque, Deque, SyncCadeque};
#[allow(unused_imports, reason = "only an older Rust needs it")]
use support::newer_std::NewerDeque;

pub type Cases = Vec<(&'static str, Timer)>;

/// The most elements that a step adds or removes.
const FEW: usize = 4;
const BATCH: usize = 2000;

/// Steps through fresh values, as often as would take half of each away. Short ones come in a batch.
fn stepping_from<Q: 'static, R>(
    len: usize,
    make: impl Fn() -> Q + 'static,
    step: impl Fn(&mut Q) -> R + 'static,
) -> Timer {
    let (steps, values): (usize, usize) = (len / FEW / 2, (BATCH / len).max(1));
    let round = move |mut all: Vec<Q>| {
        all.iter_mut().for_each(|q| (0..steps).for_each(|_| _ = black_box(step(black_box(q)))));
        all
    };
    on_fresh(steps * values, move || (0..values).map(|_| make()).collect(), round)
}

/// For a step that changes the length. It is given an element to clone.
fn stepping<T: Element, Q: FromIterator<T> + 'static, R>(
    len: usize,
    step: impl Fn(&mut Q, &T) -> R + 'static,
) -> Timer {
    let new: T = T::nth(0);
    stepping_from(len, move || (0..len).map(T::nth).collect(), move |q| step(q, &new))
}

/// For a step that keeps the length.
fn staying<T: Element, Q: FromIterator<T> + 'static, R>(len: usize, step: impl Fn(&mut Q, &T) -> R + 'static) -> Timer {
    let new: T = T::nth(0);
    let round = move |q: &mut Q| (0..BATCH).for_each(|_| _ = black_box(step(black_box(q), &new)));
    on_lasting(BATCH, move || (0..len).map(T::nth).collect(), round)
}

fn total<T: Element>(elements: impl Iterator<Item = T>) -> u64 {
    elements.map(|element| element.digest()).sum()
}

fn three<T: Element>(new: &T) -> [T; 3] {
    [new.clone(), new.clone(), new.clone()]
}

/// What a user of `VecDeque` writes for the methods that it lacks.
trait Lacking<T> {
    fn keep_last(&mut self, len: usize);
    fn push_all_front(&mut self, elements: [T; 3]);
    fn put_before(&mut self, elements: [T; 3]);
    fn repeat(&mut self, range: Range<usize>);
    fn put_after(&mut self, other: Self);
    fn two_for_one(&mut self, index: usize, new: &T) -> u64;
    fn extract_second(&mut self) -> Option<T>;
}

impl<T: Element> Lacking<T> for VecDeque<T> {
    #[inline]
    fn keep_last(&mut self, len: usize) {
        self.drain(..self.len() - len);
    }

    #[inline]
    fn push_all_front(&mut self, elements: [T; 3]) {
        elements.into_iter().for_each(|element| self.push_front(element));
    }

    #[inline]
    fn put_before(&mut self, elements: [T; 3]) {
        elements.into_iter().rev().for_each(|element| self.push_front(element));
    }

    #[inline]
    fn repeat(&mut self, range: Range<usize>) {
        range.for_each(|index| self.push_back(self[index].clone()));
    }

    #[inline]
    fn put_after(&mut self, mut other: Self) {
        self.append(&mut other);
    }

    #[inline]
    fn two_for_one(&mut self, index: usize, new: &T) -> u64 {
        let old: T = std::mem::replace(&mut self[index], new.clone());
        self.insert(index, new.clone());
        old.digest()
    }

    #[inline]
    fn extract_second(&mut self) -> Option<T> {
        let index: usize = self.range_mut(..3).enumerate().position(|(index, _)| black_box(index) == 1)?;
        self.remove(index)
    }
}

macro_rules! of_any {
    ($Q:ty, $len:ident, $keep_last:ident, $extend_front:ident, $prepend:ident, $repeat:ident) => {
        vec![
            ("truncate(len - 2)", stepping($len, |q: &mut $Q, _: &T| q.truncate(q.len() - 2))),
            ("truncate_front(len - 2)", stepping($len, |q: &mut $Q, _: &T| q.$keep_last(q.len() - 2))),
            ("split_off(len - 2)", stepping($len, |q: &mut $Q, _: &T| q.split_off(q.len() - 2))),
            ("resize(len + 2, x)", stepping($len, |q: &mut $Q, new: &T| q.resize(q.len() + 2, new.clone()))),
            ("extend, by 3", stepping($len, |q: &mut $Q, new: &T| q.extend(three(new)))),
            ("extend_front, by 3", stepping($len, |q: &mut $Q, new: &T| q.$extend_front(three(new)))),
            ("prepend, by 3", stepping($len, |q: &mut $Q, new: &T| q.$prepend(three(new)))),
            ("extend_from_within(0..2)", stepping($len, |q: &mut $Q, _: &T| q.$repeat(0..2))),
            ("swap(0, 1)", staying($len, |q: &mut $Q, _: &T| q.swap(0, 1))),
            ("swap_remove_front(1)", stepping($len, |q: &mut $Q, _: &T| q.swap_remove_front(1))),
            ("swap_remove_back(0)", stepping($len, |q: &mut $Q, _: &T| q.swap_remove_back(0))),
            ("q[1] = x", staying($len, |q: &mut $Q, new: &T| q[1] = new.clone())),
            ("pop_back_if", stepping($len, |q: &mut $Q, _: &T| q.pop_back_if(|last| last.digest() < u64::MAX))),
            ("range(..3)", staying($len, |q: &mut $Q, _: &T| q.range(..3).map(T::digest).sum::<u64>())),
            ("range_mut(..3)", staying($len, |q: &mut $Q, _: &T| q.range_mut(..3).for_each(|it| _ = black_box(it)))),
            ("iter().nth_back(2)", staying($len, |q: &mut $Q, _: &T| q.iter().nth_back(2).map(T::digest))),
            ("into_iter().nth(2)", {
                stepping_from($len, move || (0..$len).map(T::nth).collect::<$Q>().into_iter(), |all| all.nth(2))
            }),
        ]
    };
}

macro_rules! of_catenable {
    ($Q:ty, $len:ident, $append:ident, $splice:expr, $extract:expr) => {
        [
            ("drain(..4)", stepping($len, |q: &mut $Q, _: &T| total(q.drain(..4)))),
            ("drain(len - 4..)", stepping($len, |q: &mut $Q, _: &T| total(q.drain(q.len() - 4..)))),
            ("drain(1..3)", stepping($len, |q: &mut $Q, _: &T| total(q.drain(1..3)))),
            ("rotate_left(1)", staying($len, |q: &mut $Q, _: &T| q.rotate_left(1))),
            ("rotate_right(3)", staying($len, |q: &mut $Q, _: &T| q.rotate_right(3))),
            ("insert(2, x)", stepping($len, |q: &mut $Q, new: &T| q.insert(2, new.clone()))),
            ("insert(len - 1, x)", stepping($len, |q: &mut $Q, new: &T| q.insert(q.len() - 1, new.clone()))),
            ("remove(1)", stepping($len, |q: &mut $Q, _: &T| q.remove(1))),
            ("remove(len - 3)", stepping($len, |q: &mut $Q, _: &T| q.remove(q.len() - 3))),
            ("append, by 3", stepping($len, |q: &mut $Q, new: &T| q.$append(three(new).into()))),
            ("splice(1..2, [x, x])", stepping($len, $splice)),
            ("extract_if(..3, second)", stepping($len, $extract)),
        ]
    };
}

macro_rules! of_cadeque {
    ($Q:ty, $len:ident) => {{
        let mut cases: Cases = of_any!($Q, $len, truncate_front, extend_front, prepend, extend_from_within);
        let splice = |q: &mut $Q, new: &T| total(q.splice(1..2, [new.clone(), new.clone()]));
        let extract = |q: &mut $Q, _: &T| {
            let mut seen: usize = 0;
            q.extract_if(..3, |_| (seen += 1, black_box(seen) == 2).1).next()
        };
        cases.extend(of_catenable!($Q, $len, append, splice, extract));
        cases
    }};
}

/// The cases of each peer. A `Deque` has only the first ones.
pub fn cases<T: Element>(len: usize) -> [(&'static str, Cases); 4] {
    let mut flat: Cases = of_any!(VecDeque<T>, len, keep_last, push_all_front, put_before, repeat);
    let (splice, extract) =
        (|q: &mut VecDeque<T>, new: &T| q.two_for_one(1, new), |q: &mut VecDeque<T>, _: &T| q.extract_second());
    flat.extend(of_catenable!(VecDeque<T>, len, put_after, splice, extract));
    [
        ("VecDeque", flat),
        ("Cadeque", of_cadeque!(Cadeque<T>, len)),
        ("SyncCadeque", of_cadeque!(SyncCadeque<T>, len)),
        ("Deque", of_any!(Deque<T>, len, truncate_front, extend_front, prepend, extend_from_within)),
    ]
}
