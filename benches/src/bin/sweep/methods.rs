//! Every method that we share with imbl, as one workload for both.

use std::cell::LazyCell;
use std::hash::{BuildHasher, RandomState};
use std::hint::black_box;

use benches::peers::Element;
use benches::timer::{Timer, on_fresh, on_lasting};
use fastrand::Rng;
use imbl::GenericVector;
use imbl::shared_ptr::SharedPointerKind;
use kt_cadeque::{Catenable, Policy, Sequence};

pub trait Swept<T> {
    fn methods(len: usize) -> Vec<(&'static str, Timer)>;
}

const PROBES: usize = 200;

/// Sorted elements, with no two equal.
fn ranked<T: Element, Q: FromIterator<T>>(len: usize) -> Q {
    (0..len).map(T::ranked).collect()
}

fn total<'a, T: Element>(elements: impl Iterator<Item = &'a T>) -> u64 {
    elements.fold(0, |sum, element| sum.wrapping_add(element.digest()))
}

/// Works at random places of one value, and is given an element that stands or stood at the first.
fn probing<T: Element, Q: FromIterator<T> + 'static, R>(
    len: usize,
    work: impl Fn(&mut Q, usize, &T) -> R + 'static,
) -> Timer {
    let make = move || (ranked::<T, Q>(len), ranked::<T, Vec<T>>(len), Rng::with_seed(1));
    on_lasting(PROBES, make, move |(q, elements, rng)| {
        for _ in 0..PROBES {
            let at: usize = rng.usize(..len);
            black_box(work(q, at, &elements[at]));
        }
    })
}

/// Goes through one value, beside an equal one that shares nothing with it.
fn passing<T: Element, Q: FromIterator<T> + 'static, R>(len: usize, work: impl Fn(&mut Q, &Q) -> R + 'static) -> Timer {
    on_lasting(
        len,
        move || (ranked::<T, Q>(len), ranked::<T, Q>(len)),
        move |(q, other)| drop(black_box(work(q, other))),
    )
}

/// Uses up a collection that shares nothing, and holds the `numbers`.
fn consuming<T: Element, Q: FromIterator<T>, R>(numbers: Vec<usize>, work: impl Fn(Q) -> R + 'static) -> Timer {
    let len: usize = numbers.len();
    let elements = LazyCell::new(move || numbers.into_iter().map(T::ranked).collect::<Vec<T>>());
    on_fresh(len, move || elements.iter().cloned().collect(), work)
}

/// The names in braces are this type's for `chunks`, `chunks_mut`, `cursor` and `drain`.
macro_rules! swept {
    ([$($parameters:tt)*] $Q:ty { $chunks:ident, $chunks_mut:ident, $cursor:ident, $drain:ident }) => {
        impl<T: Element, $($parameters)*> Swept<T> for $Q {
            fn methods(len: usize) -> Vec<(&'static str, Timer)> {
                let (in_order, hasher) = (|| (0..len).collect::<Vec<usize>>(), RandomState::new());
                let mut shuffled: Vec<usize> = in_order();
                Rng::with_seed(1).shuffle(&mut shuffled);
                let (last, new): (T, T) = (T::ranked(len - 1), T::ranked(0));
                let (wanted, other_new): (T, T) = (last.clone(), new.clone());
                vec![
                    ("clone", probing(len, |q: &mut Self, _, _: &T| q.clone())),
                    ("front, back", probing(len, |q: &mut Self, _, _: &T| total(q.front().into_iter().chain(q.back())))),
                    ("get", probing(len, |q: &mut Self, at, _: &T| q.get(at).map(T::digest))),
                    ("q[i], in order", passing::<T, _, _>(len, move |q: &mut Self, _| total((0..len).map(|at| &q[at])))),
                    ("cursor, in order", passing::<T, _, _>(len, move |q: &mut Self, _| {
                        let mut cursor = q.$cursor();
                        (0..len).fold(0u64, |sum, at| sum.wrapping_add(cursor.get(black_box(at)).map_or(0, T::digest)))
                    })),
                    ("binary_search", probing(len, |q: &mut Self, _, element: &T| q.binary_search(element))),
                    ("contains", passing::<T, _, _>(len, move |q: &mut Self, _| q.contains(&last))),
                    ("index_of", passing::<T, _, _>(len, move |q: &mut Self, _| q.index_of(&wanted))),
                    ("iter", passing::<T, _, _>(len, |q: &mut Self, _| total(q.iter()))),
                    ("iter, backwards", passing::<T, _, _>(len, |q: &mut Self, _| total(q.iter().rev()))),
                    ("iter_mut", passing::<T, _, _>(len, |q: &mut Self, _| q.iter_mut().for_each(|one| _ = black_box(one)))),
                    ("chunks", passing::<T, _, _>(len, |q: &mut Self, _| total(q.$chunks().flatten()))),
                    ("chunks_mut", passing::<T, _, _>(len, |q: &mut Self, _| q.$chunks_mut().for_each(<[T]>::reverse))),
                    ("==", passing::<T, _, _>(len, |q: &mut Self, other| *q == *other)),
                    ("cmp", passing::<T, _, _>(len, |q: &mut Self, other| Ord::cmp(&*q, other))),
                    ("hash", passing::<T, _, _>(len, move |q: &mut Self, _| hasher.hash_one(&*q))),
                    ("set", probing(len, |q: &mut Self, at, element: &T| q.set(at, element.clone()))),
                    ("update", probing(len, |q: &mut Self, at, element: &T| q.update(at, element.clone()))),
                    ("swap", probing(len, move |q: &mut Self, at, _: &T| q.swap(at, (at * 7 + 1) % len))),
                    ("push_front, pop_back", passing::<T, _, _>(len, move |q: &mut Self, _| {
                        (0..len).for_each(|_| (q.push_front(new.clone()), drop(black_box(q.pop_back()))).0)
                    })),
                    ("push_back, pop_front", passing::<T, _, _>(len, move |q: &mut Self, _| {
                        (0..len).for_each(|_| (q.push_back(other_new.clone()), drop(black_box(q.pop_front()))).0)
                    })),
                    ("insert", probing(len, |q: &mut Self, at, element: &T| edited(q, |q| q.insert(at, element.clone())))),
                    ("insert_ord", probing(len, |q: &mut Self, _, element: &T| edited(q, |q| q.insert_ord(element.clone())))),
                    ("remove", probing(len, |q: &mut Self, at, _: &T| edited(q, |q| q.remove(at)))),
                    ("drain", probing(len, |q: &mut Self, at, _: &T| edited(q, |q| drop(q.$drain(at / 2..at))))),
                    ("split_off", probing(len, |q: &mut Self, at, _: &T| edited(q, |q| q.split_off(at)))),
                    ("split_at", probing(len, |q: &mut Self, at, _: &T| q.clone().split_at(at))),
                    ("truncate", probing(len, |q: &mut Self, at, _: &T| edited(q, |q| q.truncate(at)))),
                    ("skip", probing(len, |q: &mut Self, at, _: &T| q.skip(at))),
                    ("take", probing(len, |q: &mut Self, at, _: &T| q.take(at))),
                    ("append", probing(len, |q: &mut Self, _, _: &T| edited(q, |q| q.append(q.clone())))),
                    ("retain", consuming::<T, _, _>(in_order(), |mut q: Self| {
                        let mut seen: usize = 0;
                        q.retain(|_| (seen += 1, seen % 3 > 0).1);
                        q
                    })),
                    ("sort", consuming::<T, _, _>(shuffled, |mut q: Self| (q.sort(), q).1)),
                    ("into_iter", consuming::<T, _, _>(in_order(), |q: Self| q.into_iter().for_each(|one| drop(black_box(one))))),
                    ("drop", consuming::<T, _, _>(in_order(), drop::<Self>)),
                    ("From<Vec>", consuming::<T, _, _>(in_order(), |all: Vec<T>| Self::from(all))),
                    ("From<&[T]>", consuming::<T, _, _>(in_order(), |all: Vec<T>| (Self::from(&all[..]), all))),
                    ("collect", consuming::<T, _, _>(in_order(), |all: Vec<T>| all.into_iter().rev().collect::<Self>())),
                ]
            }
        }
    };
}

/// Edits a snapshot, so that the length stays.
fn edited<Q: Clone, R>(q: &Q, edit: impl FnOnce(&mut Q) -> R) -> (R, Q) {
    let mut version: Q = q.clone();
    (edit(&mut version), version)
}

swept!([S: Catenable<M>, M: Policy] Sequence<T, S, M> { chunks, chunks_mut, cursor, drain });
#[cfg(released)]
swept!([] benches::released::Cadeque<T> { chunks, chunks_mut, cursor, drain });
swept!([P: SharedPointerKind + 'static] GenericVector<T, P> { leaves, leaves_mut, focus, slice });
