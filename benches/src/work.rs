//! The workloads. Each takes a length, and makes a [`Timer`].

use std::hint::black_box;
use std::iter;

use fastrand::Rng;

use crate::history::{self, VERSIONS};
use crate::peers::{Edit, Element, Full, Peer, Queue, Stack};
use crate::timer::{Timer, on_fresh, on_lasting};

pub fn filled<T: Element, Q: Peer<T>>(len: usize) -> Q {
    let mut sequence = Q::empty();
    (0..len).for_each(|number| sequence.push_back(T::nth(number)));
    sequence
}

/// Takes `len` steps from the empty sequence.
fn growing<T: Element, Q: Peer<T>>(len: usize, step: impl Fn(&mut Q, T) + 'static) -> Timer {
    on_fresh(len, Q::empty, move |mut sequence| {
        (0..len).for_each(|number| step(&mut sequence, T::nth(number)));
        sequence
    })
}

/// Pops until a sequence of `len` is empty.
fn draining<T: Element, Q: Peer<T>>(len: usize, pop: impl Fn(&mut Q) -> Option<T> + 'static) -> Timer {
    on_fresh(
        len,
        move || filled::<T, Q>(len),
        move |mut sequence| {
            while let Some(element) = pop(&mut sequence) {
                black_box(element);
            }
            sequence
        },
    )
}

pub fn push_back<T: Element, Q: Peer<T>>(len: usize) -> Timer {
    growing(len, Q::push_back)
}

pub fn push_front<T: Element, Q: Full<T>>(len: usize) -> Timer {
    growing(len, Q::push_front)
}

pub fn pop_front<T: Element, Q: Queue<T>>(len: usize) -> Timer {
    draining(len, Q::pop_front)
}

pub fn pop_back<T: Element, Q: Stack<T>>(len: usize) -> Timer {
    draining(len, Q::pop_back)
}

/// A push and a pop count as two operations. A round turns the whole queue over.
pub fn steady_queue<T: Element, Q: Queue<T>>(len: usize) -> Timer {
    on_lasting(
        2 * len,
        move || filled::<T, Q>(len),
        move |queue| {
            for number in 0..len {
                queue.push_back(T::nth(number));
                black_box(queue.pop_front());
            }
        },
    )
}

pub fn iterate<T: Element, Q: Peer<T>>(len: usize) -> Timer {
    let way = |by_chunks: bool| {
        on_lasting(
            len,
            move || filled::<T, Q>(len),
            move |sequence| {
                let mut sum: u64 = 0;
                let add = |element: &T| sum = sum.wrapping_add(element.digest());
                if by_chunks {
                    sequence.visit_by_chunks(add)
                } else {
                    sequence.visit(add)
                }
                black_box(sum);
            },
        )
    };
    way(false).or(way(true))
}

pub fn shared_push<T: Element, Q: Peer<T>>(len: usize) -> Timer {
    growing(len, |sequence: &mut Q, element| *sequence = black_box(&*sequence).pushed_back(element))
}

/// As `shared_push`, by a snapshot and then a push in place.
pub fn clone_and_push<T: Element, Q: Peer<T>>(len: usize) -> Timer {
    growing(len, |sequence: &mut Q, element| {
        let snapshot: Q = black_box(sequence.clone());
        sequence.push_back(element);
        drop(snapshot);
    })
}

/// How many bases [`onto_bases`] takes. Their lengths are spread over that of the longest chunk.
const BASES: usize = 16;

/// Pushes onto the same few values again and again, and drops each result, as a backtracking search does.
fn onto_bases<T: Element, Q: Peer<T>>(len: usize, base: fn(usize) -> Q) -> Timer {
    let bases = move || (0..BASES).map(|number| base(len + 17 * number)).collect::<Vec<Q>>();
    on_lasting(BASES * BASES, bases, |bases| {
        for base in bases {
            (0..BASES).for_each(|number| drop(black_box(base.pushed_back(T::nth(number)))));
        }
    })
}

pub fn push_on_base<T: Element, Q: Peer<T>>(len: usize) -> Timer {
    onto_bases::<T, Q>(len, filled)
}

/// The same, where shared pushes have made the base.
pub fn push_on_version<T: Element, Q: Peer<T>>(len: usize) -> Timer {
    onto_bases::<T, Q>(len, |len| (0..len).fold(Q::empty(), |version, number| version.pushed_back(T::nth(number))))
}

pub fn shared_pop<T: Element, Q: Queue<T>>(len: usize) -> Timer {
    draining(len, |sequence: &mut Q| {
        let element;
        (element, *sequence) = black_box(&*sequence).popped_front()?;
        Some(element)
    })
}

/// Pops from each of a run of versions that all stay alive, and drops the result, as a backtracking search does.
pub fn repeated_pop<T: Element, Q: Queue<T>>(len: usize) -> Timer {
    let pop = |version: &Q| Some(version.popped_front()?.1);
    let versions = move || iter::successors(Some(filled::<T, Q>(len)), pop).take(len.min(1000)).collect::<Vec<Q>>();
    on_lasting(len.min(1000), versions, |versions| {
        versions.iter().for_each(|version| drop(black_box(version.popped_front())))
    })
}

pub fn all_versions<T: Element, Q: Peer<T>>(len: usize, mut versions: Vec<Q>) -> Vec<Q> {
    versions.push(Q::empty());
    (0..len).for_each(|number| versions.push(versions[number].pushed_back(T::nth(number))));
    versions
}

pub fn keep_versions<T: Element, Q: Peer<T>>(len: usize) -> Timer {
    on_fresh(len, move || Vec::with_capacity(len + 1), move |versions| all_versions::<T, Q>(len, versions))
}

/// A short operand can be joined, or pushed one element at a time.
fn add<T: Element, Q: Full<T>>(sequence: &mut Q, block: &Q, by_pushes: bool) {
    if by_pushes { block.visit(|element| sequence.push_back(element.clone())) } else { sequence.append(block) }
}

pub fn append_block<T: Element, Q: Full<T>>(len: usize) -> Timer {
    let way = |by_pushes: bool| {
        let block: Q = filled(100);
        on_fresh(len / 100, Q::empty, move |mut sequence| {
            (0..len / 100).for_each(|_| add(&mut sequence, &block, by_pushes));
            sequence
        })
    };
    way(false).or(way(true))
}

/// Each version is the last with one element concatenated before it, as in a list that an interpreter builds.
pub fn one_plus_list<T: Element, Q: Full<T>>(len: usize) -> Timer {
    growing(len, |list: &mut Q, element| *list = Q::empty().pushed_back(element).concat(black_box(&*list)))
}

/// The same, with the element after it.
pub fn list_plus_one<T: Element, Q: Full<T>>(len: usize) -> Timer {
    growing(len, |list: &mut Q, element| *list = black_box(&*list).concat(&Q::empty().pushed_back(element)))
}

/// Each version is the last with a shared block of 70 concatenated after it.
pub fn list_plus_block<T: Element, Q: Full<T>>(len: usize) -> Timer {
    let way = |by_pushes: bool| {
        let block: Q = filled(70);
        on_fresh(len / 70, Q::empty, move |list| {
            (0..len / 70).fold(list, |list, _| {
                let mut version: Q = black_box(&list).clone();
                add(&mut version, &block, by_pushes);
                version
            })
        })
    };
    way(false).or(way(true))
}

/// One append and four pops count as one operation.
pub fn append_and_pop<T: Element, Q: Full<T>>(len: usize) -> Timer {
    let way = |by_pushes: bool| {
        let block: Q = filled(8);
        on_fresh(len / 4, Q::empty, move |mut sequence| {
            for _ in 0..len / 4 {
                add(&mut sequence, &block, by_pushes);
                (0..4).for_each(|_| drop(black_box(sequence.pop_front())));
            }
            sequence
        })
    };
    way(false).or(way(true))
}

/// Concatenates, and drops, neighbours in the bin that starts at `len`.
pub fn concat_histories<T: Element, Q: Full<T>>(len: usize) -> Timer {
    concat_in_bin::<T, Q>(1, len.ilog2() as usize + 1)
}

/// The same for any seed, where lengths have so many bits.
pub fn concat_in_bin<T: Element, Q: Full<T>>(seed: u64, bits: usize) -> Timer {
    let bin = move || history::seeded_bins::<T, Q>(seed, bits + 1).last().expect("a bin of this length");
    on_lasting(VERSIONS, bin, |versions| {
        (0..VERSIONS).for_each(|first| drop(black_box(versions[first].concat(&versions[(first + 1) % VERSIONS]))));
    })
}

/// Concatenates, and drops, two values that were built by pushes.
pub fn concat_pushed<T: Element, Q: Full<T>>(len: usize) -> Timer {
    on_lasting(
        1,
        move || (filled::<T, Q>(len), filled::<T, Q>(len)),
        |(front, back)| drop(black_box(front.concat(back))),
    )
}

const PROBES: usize = 1000;

pub fn get<T: Element, Q: Stack<T>>(len: usize) -> Timer {
    on_lasting(
        PROBES,
        move || (filled::<T, Q>(len), Rng::with_seed(2)),
        move |(sequence, rng)| {
            (0..PROBES).for_each(|_| _ = black_box(sequence.get(rng.usize(..len)).map(T::digest)));
        },
    )
}

/// Splits a shared value at a random place, and drops both halves.
pub fn split_off<T: Element, Q: Full<T>>(len: usize) -> Timer {
    on_lasting(
        1,
        move || (filled::<T, Q>(len), Rng::with_seed(3)),
        move |(sequence, rng)| {
            let mut front = sequence.clone();
            black_box((front.split_off(rng.usize(..len)), front));
        },
    )
}

/// Makes a version of a shared value at a random place, and drops it.
fn at_random<T: Element, Q: Edit<T>>(len: usize, version: impl Fn(&Q, usize) -> Q + 'static) -> Timer {
    on_lasting(
        PROBES,
        move || (filled::<T, Q>(len), Rng::with_seed(4)),
        move |(sequence, rng)| (0..PROBES).for_each(|_| drop(black_box(version(sequence, rng.usize(..len))))),
    )
}

pub fn update<T: Element, Q: Edit<T>>(len: usize) -> Timer {
    at_random(len, |sequence: &Q, at| sequence.update(at, T::nth(at)))
}

pub fn skip<T: Element, Q: Edit<T>>(len: usize) -> Timer {
    at_random::<T, Q>(len, Q::skip)
}

pub fn take<T: Element, Q: Edit<T>>(len: usize) -> Timer {
    at_random::<T, Q>(len, Q::take)
}

pub fn insert<T: Element, Q: Edit<T>>(len: usize) -> Timer {
    at_random(len, |sequence: &Q, at| {
        let mut version: Q = sequence.clone();
        version.insert(at, T::nth(at));
        version
    })
}
