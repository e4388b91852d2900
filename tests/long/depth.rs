use fastrand::Rng;
use kt_cadeque::{Cadeque, Deque, Policy, Sequence, Spine};
use support::Unchunked;
use support::allocations::{counted, refusing_one};
use support::checker::check;
use support::deep::{on_stack, padded, sunken};
use support::sizes::{IS_FULL, sized};

/// Concatenates a block on the left and on the right in turn.
fn zigzag(concats: u32) -> Unchunked<u32> {
    (0..concats).fold(Unchunked::new(), |value, round| {
        let block = Unchunked::from([round; 14]);
        if round % 2 == 0 { block + value } else { value + block }
    })
}

#[track_caller]
fn assert_shallow(value: &Unchunked<u32>) {
    let (depth, bits) = (check(value).depth, value.len().ilog2() as usize);
    println!("depth {depth} at length {}", value.len());
    assert!(depth <= 4 * bits);
}

fn is_padded(value: &Unchunked<u32>, rounds: u32) -> bool {
    let (before, after) =
        ((1..=rounds).rev().flat_map(|round| [round; 20]), (1..=rounds).flat_map(|round| [round; 14]));
    value.iter().copied().eq(before.chain([0; 100]).chain(after))
}

#[track_caller]
fn assert_balanced<T, S: Spine<M>, M: Policy>(value: &Sequence<T, S, M>) {
    let depth = check(value).depth;
    assert!(depth <= 4 * value.len().max(1).ilog2() as usize + 24, "depth {depth} at length {}", value.len());
}

#[test]
fn deep_nesting_needs_little_stack() {
    let rounds = sized(3000);
    // The checker itself recurses.
    let depth = on_stack(1 << 28, || check(&sunken(rounds as u32)).depth);
    assert!(depth > 2 * rounds, "{depth}");
    on_stack(128 * 1024, || {
        let mut value = sunken(rounds as u32);
        assert!(is_padded(&value, rounds as u32));
        for at in [100, 10 * rounds, 20 * rounds + 50] {
            value[at] = u32::MAX;
            let (front, back) = value.split_at(at);
            assert!(back[0] == u32::MAX && value == front + back);
        }
    });
}

#[test]
fn padding_and_cutting_stays_shallow() {
    let rounds = sized(1000) as u32;
    let value = padded(rounds, |value, count| *value = value.skip(count));
    assert_balanced(&value);
    assert!(is_padded(&value, rounds));

    let mut value: Cadeque<u64> = (1..=sized(100_000).max(2000) as u64).collect();
    for round in 1..=sized(300) {
        let (padding, len) = (Cadeque::from_elem(0, value.len() / 2), value.len());
        value = (&padding + value + &padding).slice(padding.len() - 600..padding.len() + len + 600);
        assert!(check(&value).depth <= 4 * (value.len() / 256).ilog2() as usize + 24);
        assert_eq!(value[600 * round], 1);
    }
}

#[test]
fn any_cut_lifts_what_pops_have_buried() {
    let buried = (1..=sized(150) as u32).fold(Unchunked::from([0; 100]), |value, round| {
        let padding = Unchunked::from_elem(round, value.len() / 2);
        let mut value = &padding + value + &padding;
        (20..padding.len()).for_each(|_| _ = (value.pop_front(), value.pop_back()));
        value
    });
    assert!(!IS_FULL || check(&buried).depth > 16 * buried.len().ilog2() as usize);
    let cuts: [fn(Unchunked<u32>) -> Unchunked<u32>; 9] = [
        |value| value.skip(0),
        |value| value.slice(..),
        |value| value.split_at(0).1,
        |mut value| value.split_off(0),
        |mut value| (value.split_off(value.len()), value).1,
        |mut value| (value.push_back(0), value.truncate(value.len() - 1), value).2,
        |mut value| (value.push_front(0), value.truncate_front(value.len() - 1), value).2,
        |mut value| (value.rotate_left(1), value.rotate_right(1), value).2,
        |mut value| (value.push_front(0), value.drain(..1).count(), value).2,
    ];
    for cut in cuts {
        let value = cut(buried.clone());
        assert_balanced(&value);
        assert!(value == buried);
    }
}

#[test]
fn rebalancing_survives_a_lack_of_memory() {
    let rounds = sized(60) as u32;
    let buried = sunken(rounds);
    let (_, counts) = counted(|| buried.skip(0));
    let mut still_buried = 0;
    for refused in 0..counts.allocations {
        if let Ok(value) = refusing_one(refused, || buried.skip(0)) {
            still_buried += usize::from(check(&value).depth > 100);
            assert!(is_padded(&value, rounds));
        }
    }
    assert!(!IS_FULL || still_buried > 50, "{still_buried}");
}

#[test]
fn a_zigzag_needs_little_stack() {
    on_stack(128 * 1024, || {
        let concats = sized(300_000) as u32;
        let value = zigzag(concats);
        let rounds = (0..concats).step_by(2).rev().chain((1..concats).step_by(2));
        assert!(value.iter().copied().eq(rounds.flat_map(|round| [round; 14])));
        let (front, back) = value.split_at(value.len() / 2);
        assert!(value == front + back);
    });
}

#[test]
fn zigzag_concats_stay_shallow() {
    assert_shallow(&zigzag(sized(100_000) as u32));
    // The light root has a child: green with the first block, and orange with the second.
    let pair = Unchunked::from([0; 20]) + Unchunked::from([0; 20]);
    for block in [pair.skip(2), pair] {
        let zigzag = |value, round: usize| if round % 2 == 0 { &block + value } else { value + &block };
        assert_shallow(&(0..sized(10_000)).fold(Unchunked::new(), zigzag));
    }
}

#[test]
fn rotations_stay_shallow() {
    let len = sized(100_000) as u32;
    let (mut value, mut rng, mut first) = ((0..len).collect::<Unchunked<u32>>(), Rng::with_seed(1), 0);
    for _ in 0..len {
        let count = rng.u32(..len);
        value.rotate_left(count as usize);
        first = (first + count) % len;
    }
    assert_shallow(&value);
    assert!(value.iter().copied().eq((first..len).chain(0..first)));
}

#[test]
fn inserts_in_the_middle_stay_shallow() {
    let (mut value, len) = (Unchunked::new(), sized(100_000) as u32);
    (0..len).for_each(|element| value.insert(value.len() / 2, element));
    assert_shallow(&value);
    assert!(value.iter().copied().eq((1..len).step_by(2).chain((0..len).step_by(2).rev())));
}

#[test]
fn a_deque_is_logarithmic() {
    let mut value = Deque::new();
    (0..sized(1 << 20) as u64).for_each(|element: u64| value.push_front(element));
    assert!(check(&value).depth <= 2 * 13 + 2);
}

/// An operation that walked this sequence would never return.
#[test]
fn positions_in_a_huge_value_are_reached_at_once() {
    let mut huge: Cadeque<u64> = (0..1024).collect();
    (10..54).for_each(|_| huge = huge.concat(&huge));
    assert_eq!(huge.len(), 1 << 54);
    let mut rng = Rng::with_seed(1);
    for _ in 0..sized(300) {
        let at = rng.usize(1..huge.len());
        let (before, here) = ((at as u64 - 1) % 1024, at as u64 % 1024);
        assert_eq!(
            (huge.get(at), huge.iter().nth(at), huge.clone().into_iter().nth(at)),
            (Some(&here), Some(&here), Some(here))
        );

        let mut front = huge.clone();
        let back = front.split_off(at);
        assert_eq!((front.len(), front.back(), back.front()), (at, Some(&before), Some(&here)));

        let mut edited = huge.clone();
        edited.insert(at, 5000);
        assert_eq!(edited.slice(at - 1..at + 2), [before, 5000, here]);
        edited.swap(0, at);
        assert_eq!((edited.remove(at), edited[0]), (Some(0), 5000));
        assert_eq!(edited.drain(1..at + 1).next_back(), Some(here));
    }
}
