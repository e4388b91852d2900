//! What a short value costs, and the border between short and long.

use std::hash::{BuildHasher, RandomState};
use std::rc::Rc;

use kt_cadeque::__private::target::PLAIN_CHUNK_BYTES;
use kt_cadeque::{Cadeque, Deque, Policy, Sequence, Spine, SyncCadeque, SyncDeque, cadeque};
use support::allocations::counted;
use support::checker::check;
use support::elements::{Counted, Element, alive};
use support::sizes::sized;
use support::{Pooled, Unchunked};

/// Of a chunk, before its elements.
const HEAD: usize = 8 + 3 * size_of::<usize>();

fn is_short<T, S: Spine<M>, M: Policy>(q: &Sequence<T, S, M>) -> bool {
    check(q);
    q.__outline().is_short
}

#[test]
fn a_value_is_two_words_and_leaves_room_for_a_tag() {
    #[expect(dead_code)]
    enum Value<L> {
        Int(i64),
        Float(f64),
        Text(Rc<String>),
        List(L),
    }
    macro_rules! fits {
        ($($Q:ty),*) => {$(
            assert_eq!((size_of::<$Q>(), size_of::<Option<$Q>>()), (size_of::<[usize; 2]>(), size_of::<$Q>()));
            assert_eq!(size_of::<Value<$Q>>(), 16);
        )*};
    }
    fits!(Cadeque<u8>, SyncCadeque<String>, Deque<[u8; 999]>, SyncDeque<()>, Pooled<u32>, Unchunked<u32>);
}

#[test]
fn a_known_length_gives_one_tight_allocation() {
    for len in [0, 1, 2, 12, 32, 100, 200, 256].into_iter().filter(|len| 8 * len <= PLAIN_CHUNK_BYTES as u64) {
        let numbers: Vec<u64> = (0..len).collect();
        let ways: [&dyn Fn() -> Cadeque<u64>; 3] =
            [&|| (0..len).collect(), &|| numbers.as_slice().into(), &|| cadeque![7; numbers.len()]];
        for way in ways {
            let (_, counts) = counted(way);
            let wanted = if len == 0 { (0, 0) } else { (1, HEAD + 8 * numbers.len()) };
            assert_eq!((counts.allocations, counts.largest), wanted);
        }
    }
    let (pair, wanted) = (cadeque![1u64, 2], |len: usize| (1, HEAD + 8 * len));
    let cost = |way: &dyn Fn() -> Cadeque<u64>| Some(counted(way).1).map(|it| (it.allocations, it.largest)).unwrap();
    assert_eq!(cost(&|| pair.update(0, 9)), wanted(2));
    assert_eq!(cost(&|| pair.pushed_front(0)), wanted(3));
    assert_eq!(cost(&|| pair.concat(&pair)), wanted(4));
}

#[test]
fn reading_and_narrowing_plain_elements_allocate_nothing() {
    let (list, hasher) = ((0..12).collect::<Cadeque<u64>>(), RandomState::new());
    let ((), counts) = counted(|| {
        let (mut rest, mut popped) = (list.clone(), list.clone());
        while !rest.is_empty() {
            assert_eq!(popped.pop_front(), Some(rest[0]));
            rest = rest.skip(1);
            assert!(rest == popped && hasher.hash_one(&rest) == hasher.hash_one(&popped));
        }
        assert_eq!(list.slice(3..5), [3, 4]);
    });
    assert_eq!(counts.allocations, 0);
}

#[test]
fn the_tails_of_a_list_share_one_ledger_and_drop_on_time() {
    let mut rest: Cadeque<Counted> = (0..12).map(Counted::new).collect();
    rest = rest.skip(1);
    while !rest.is_empty() {
        assert_eq!(counted(|| rest = rest.skip(1)).1.allocations, 0);
        assert_eq!(alive(), rest.len());
    }
}

#[test]
fn pushes_and_pops_at_the_border_do_not_thrash() {
    for (len, is_shared) in (1..300).flat_map(|len| [(len, false), (len, true)]) {
        let mut q = Cadeque::new();
        (0..len).for_each(|number: u64| if is_shared { q = q.pushed_back(number) } else { q.push_back(number) });
        let mut forms = vec![is_short(&q)];
        for step in 0..20 {
            let _snapshot = is_shared.then(|| q.clone());
            if step % 2 == 0 {
                q.push_back(0)
            } else {
                _ = q.pop_back()
            }
            forms.push(is_short(&q));
        }
        forms.dedup();
        assert!(forms.len() <= 2, "{len}, {is_shared}: {forms:?}");
    }
}

#[test]
fn a_value_that_is_cut_or_popped_down_becomes_short() {
    type Q = Cadeque<Counted>;
    let ways: [fn(&mut Q); 7] = [
        |q| q.truncate(16),
        |q| q.truncate_front(16),
        |q| *q = q.slice(q.len() / 2..q.len() / 2 + 16),
        |q| drop(q.drain(8..q.len() - 8)),
        |q| (16..q.len()).for_each(|_| drop(q.pop_front())),
        |q| (16..q.len()).for_each(|step| drop(if step % 2 == 0 { q.pop_front() } else { q.pop_back() })),
        |q| (16..q.len()).for_each(|_| drop(q.remove(q.len() / 2))),
    ];
    for ((number, way), is_shared) in ways.iter().enumerate().flat_map(|way| [(way, false), (way, true)]) {
        let mut q: Q = (0..1000).map(Counted::new).collect();
        let snapshot = is_shared.then(|| q.clone());
        assert!(!is_short(&q));
        way(&mut q);
        drop(snapshot);
        assert!(is_short(&q) && q.len() == 16 && alive() == 16, "way {number}, {is_shared}");
    }
}

#[test]
fn a_cut_merges_chunks_that_two_crates_wrote() {
    let mut q = support::numbers_from_another_crate(1000);
    q.append((1000..2000).collect());
    // The small size keeps the cuts around the seam.
    let reach = sized(1000);
    assert!((1000 - reach..1000 + reach).take(2000 - 16).all(|start| is_short(&q.slice(start..start + 16))));
}

#[test]
fn a_view_may_hide_more_than_a_handle_can_count() {
    for len in [600, 2048, 5000] {
        let bytes: Vec<u8> = (0..len).map(|index| (index % 251) as u8).collect();
        let (base, mut left) = (Cadeque::from(bytes.as_slice()), bytes.as_slice());
        let mut popped = base.clone();
        while let [first, middle @ .., last] = left {
            assert_eq!((popped.pop_front(), popped.pop_back()), (Some(*first), Some(*last)));
            left = middle;
            let start = (len - left.len()) / 2;
            assert!(start % 50 > 0 || (popped == left && base.slice(start..len - start) == left));
        }
        assert_eq!(base, bytes);
    }
}
