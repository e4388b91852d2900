//! The works. Those with random input go through three seeds in each round.

use std::hint::black_box;
use std::iter;
use std::rc::Rc;

use fastrand::Rng;

use super::lists::{List, Value};
use crate::timer::{Timer, on_fresh, on_lasting};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Work {
    Tree,
    Stack,
    Tails,
    Update,
    Map,
    Append,
    Equal,
    Quicksort,
    Queens,
    MergeSort,
    Snoc,
    Index,
}

/// Each work, its name on the command line, and its label.
pub const WORKS: [(Work, &str, &str); 12] = [
    (Work::Tree, "tree", "Build a tree of pairs, and walk it"),
    (Work::Stack, "stack", "Clone values onto a stack, and drop them"),
    (Work::Tails, "tails", "`l[0]` and `skip(1)`, down a list of 12"),
    (Work::Update, "update", "Update one of two elements, with the old version alive"),
    (Work::Map, "map", "Map 12 elements by `collect`"),
    (Work::Append, "append", "Append two short lists"),
    (Work::Equal, "equal", "`==` on nested lists"),
    (Work::Quicksort, "quicksort", "Quicksort of 20,000, by filter and append"),
    (Work::Queens, "queens", "n-queens, pushing at the front of a shared list"),
    (Work::MergeSort, "merge_sort", "Merge sort of 20,000, by `take` and `skip`"),
    (Work::Snoc, "snoc", "`list + [x]` up to 1,000, with the old list alive"),
    (Work::Index, "index", "Index 20,000 elements at random"),
];

const SEEDS: [u64; 3] = [1, 2, 3];
const SORTED: usize = if cfg!(debug_assertions) { 500 } else { 20_000 };
const BATCH: usize = 300;

/// A number, a string or a list of up to four numbers.
fn mixed<V: Value>(rng: &mut Rng) -> V {
    match rng.u8(..3) {
        0 => V::of_int(rng.i64(..)),
        1 => V::of_str(Rc::from("a name")),
        _ => V::of_list(List::collected((0..rng.i64(1..=4)).map(V::of_int))),
    }
}

/// Lists of `len` mixed values, an equal share from each seed.
fn mixed_lists<V: Value>(len: impl Fn(&mut Rng) -> usize) -> Vec<V::List> {
    let mut rngs: [Rng; 3] = SEEDS.map(Rng::with_seed);
    let list = |rng: &mut Rng| List::collected((0..len(rng)).map(|_| mixed::<V>(rng)));
    (0..BATCH).map(|turn| list(&mut rngs[turn % 3])).collect()
}

fn document<V: Value>(depth: u32, rng: &mut Rng) -> V {
    let member = |rng: &mut Rng| match rng.u8(..4) {
        0 if depth > 0 => document(depth - 1, rng),
        _ => V::of_int(rng.i64(..)),
    };
    V::of_list(List::collected((0..rng.usize(..=20)).map(|_| member(rng))))
}

/// Numbers in lists of 0 to 20, nested up to four deep.
pub fn documents<V: Value>() -> Vec<V> {
    SEEDS.map(Rng::with_seed).iter_mut().flat_map(|rng| (0..10).map(|_| document(3, rng))).collect()
}

fn shuffled<V: Value>() -> [V::List; 3] {
    SEEDS.map(Rng::with_seed).map(|mut rng| List::collected((0..SORTED).map(|_| V::of_int(rng.i64(..)))))
}

fn tree<V: Value>(depth: u32) -> V {
    if depth == 0 { V::of_int(1) } else { V::of_list(List::of([tree(depth - 1), tree(depth - 1)])) }
}

fn total<V: Value>(value: &V) -> i64 {
    value.list().map_or(value.int(), |list| list.elements().map(total).sum())
}

fn sum_by_tails<V: Value>(list: &V::List) -> i64 {
    let (mut rest, mut sum): (V::List, i64) = (list.clone(), 0);
    while rest.length() > 0 {
        sum = sum.wrapping_add(rest.at(0).int());
        rest = black_box(&rest).skipped(1);
    }
    sum
}

fn quicksort<V: Value>(list: V::List) -> V::List {
    if list.length() < 2 {
        return list;
    }
    let pivot: &V = list.at(0);
    let part = |is_less: bool| {
        quicksort::<V>(List::collected(list.elements().skip(1).filter(|x| (x.int() < pivot.int()) == is_less).cloned()))
    };
    part(true).around(pivot.clone(), part(false))
}

fn merge_sort<V: Value>(list: V::List) -> V::List {
    if list.length() < 2 {
        return list;
    }
    let half: usize = list.length() / 2;
    let (front, back): (V::List, V::List) = (merge_sort::<V>(list.taken(half)), merge_sort::<V>(list.skipped(half)));
    let (mut front, mut back) = (front.elements().peekable(), back.elements().peekable());
    List::collected((0..list.length()).map(|_| {
        let is_front: bool =
            back.peek().is_none_or(|theirs| front.peek().is_some_and(|ours| ours.int() <= theirs.int()));
        if is_front { front.next() } else { back.next() }.expect("as many as there were").clone()
    }))
}

fn queens<V: Value>(placed: &V::List, size: i64) -> usize {
    if placed.length() == size as usize {
        return 1;
    }
    let is_safe = |column: &i64| {
        placed.elements().zip(1..).all(|(other, distance)| ![0, distance].contains(&(other.int() - column).abs()))
    };
    (0..size).filter(is_safe).map(|column| queens::<V>(&placed.after(V::of_int(column)), size)).sum()
}

fn sorting<V: Value>(sort: fn(V::List) -> V::List) -> Timer {
    let make = move || {
        let lists: [V::List; 3] = shuffled::<V>();
        let sorted: V::List = sort(lists[0].clone());
        assert!(sorted.length() == SORTED && sorted.elements().map(V::int).is_sorted());
        lists
    };
    on_lasting(3 * SORTED, make, move |lists| lists.iter().for_each(|list| drop(black_box(sort(list.clone())))))
}

/// Works on each of a batch of lists that stay alive, beside the next, and drops the result.
fn on_each<V: Value>(len: fn(&mut Rng) -> usize, work: impl Fn(&V::List, &V::List) -> V::List + 'static) -> Timer {
    on_lasting(
        BATCH - 1,
        move || mixed_lists::<V>(len),
        move |lists| {
            lists.windows(2).for_each(|pair| drop(black_box(work(&pair[0], &pair[1]))));
        },
    )
}

impl Work {
    pub(super) fn timer<V: Value>(self) -> Timer {
        match self {
            Self::Tree => on_lasting(1 << 12, || 12, |depth| assert_eq!(total(&black_box(tree::<V>(*depth))), 1 << 12)),
            Self::Stack => {
                let values = || mixed_lists::<V>(|_| 3).iter().flat_map(|list| list.elements().cloned()).collect();
                on_lasting(
                    3 * BATCH,
                    move || (values(), Vec::new()),
                    |(values, stack): &mut (Vec<V>, Vec<V>)| {
                        values.iter().for_each(|value| stack.push(value.clone()));
                        black_box(stack).clear();
                    },
                )
            }
            // Each list is new, so that nothing which one walk sets up serves the next.
            Self::Tails => on_fresh(
                12 * BATCH,
                || mixed_lists::<V>(|_| 12),
                |lists| lists.into_iter().fold(0i64, |sum, list| sum.wrapping_add(sum_by_tails::<V>(&list))),
            ),
            Self::Update => on_each::<V>(|_| 2, |list, _| list.updated(black_box(1), V::of_int(7))),
            Self::Map => on_each::<V>(
                |_| 12,
                |list, _| List::collected(list.elements().map(|element| V::of_int(element.int().wrapping_add(1)))),
            ),
            Self::Append => on_each::<V>(|rng| rng.usize(1..=4), List::joined),
            Self::Equal => {
                let both = || [documents::<V>(), documents::<V>()];
                on_lasting(documents::<V>().len(), both, |[ours, theirs]| assert!(ours == theirs))
            }
            Self::Quicksort => sorting::<V>(quicksort::<V>),
            Self::Queens => on_lasting(92, || 8, |size| assert_eq!(queens::<V>(&List::of([]), *size), 92)),
            Self::MergeSort => sorting::<V>(merge_sort::<V>),
            Self::Snoc => on_lasting(
                1000,
                || (),
                |()| {
                    let grow = |list: V::List, number: i64| black_box(&list).joined(&List::of([V::of_int(number)]));
                    assert_eq!((0..1000).fold(List::of([]), grow).length(), 1000);
                },
            ),
            Self::Index => on_lasting(
                3000,
                || (shuffled::<V>(), Rng::with_seed(1)),
                |(lists, rng)| {
                    let probes = iter::repeat_with(|| rng.usize(..SORTED)).take(3000).enumerate();
                    probes.for_each(|(turn, index)| _ = black_box(lists[turn / 1000].at(index).int()));
                },
            ),
        }
    }
}
