use std::thread;

use fastrand::Rng;
use kt_cadeque::{Cadeque, Deque};
use support::Unchunked;
use support::checker::check;

/// Concatenates a block on the left and on the right in turn.
fn zigzag(concats: u32) -> Unchunked<u32> {
    (0..concats).fold(Unchunked::new(), |value, round| {
        let block = Unchunked::from([round; 10]);
        if round % 2 == 0 { block + value } else { value + block }
    })
}

#[track_caller]
fn assert_shallow(value: &Unchunked<u32>) {
    let (depth, bits) = (check(value).depth, value.len().ilog2() as usize);
    println!("depth {depth} at length {}", value.len());
    assert!(depth <= 4 * bits);
}

fn on_stack<R: Send>(bytes: usize, work: impl FnOnce() -> R + Send) -> R {
    thread::scope(|scope| thread::Builder::new().stack_size(bytes).spawn_scoped(scope, work).unwrap().join().unwrap())
}

/// Defeats the balancing: padding outweighs the old part, which sinks, and then most of the padding is cut away.
fn sunken(rounds: u32) -> Unchunked<u32> {
    (1..=rounds).fold(Unchunked::from([0; 100]), |value, round| {
        let padding = Unchunked::from_elem(round, value.len() * 3 / 4);
        (padding.concat(&value) + Unchunked::from([round; 10])).skip(padding.len() - 20)
    })
}

#[test]
fn deep_nesting_needs_little_stack() {
    // The checker itself recurses.
    let depth = on_stack(1 << 28, || check(&sunken(3000)).depth);
    assert!(depth > 6000, "{depth}");
    on_stack(128 * 1024, || {
        let mut value = sunken(3000);
        let (before, after) =
            ((1..=3000).rev().flat_map(|round| [round; 20]), (1..=3000).flat_map(|round| [round; 10]));
        assert!(value.iter().copied().eq(before.chain([0; 100]).chain(after)));
        for at in [100, 30_000, 60_050] {
            value[at] = u32::MAX;
            let (front, back) = value.split_at(at);
            assert!(back[0] == u32::MAX && value == front + back);
        }
    });
}

#[test]
fn a_zigzag_needs_little_stack() {
    on_stack(128 * 1024, || {
        let value = zigzag(300_000);
        let rounds = (0..300_000).step_by(2).rev().chain((1..300_000).step_by(2));
        assert!(value.iter().copied().eq(rounds.flat_map(|round| [round; 10])));
        let (front, back) = value.split_at(1_500_000);
        assert!(value == front + back);
    });
}

#[test]
fn zigzag_concats_stay_shallow() {
    assert_shallow(&zigzag(100_000));
}

#[test]
fn rotations_stay_shallow() {
    let (mut value, mut rng, mut first) = ((0..100_000).collect::<Unchunked<u32>>(), Rng::with_seed(1), 0);
    for _ in 0..100_000 {
        let count = rng.u32(..100_000);
        value.rotate_left(count as usize);
        first = (first + count) % 100_000;
    }
    assert_shallow(&value);
    assert!(value.iter().copied().eq((first..100_000).chain(0..first)));
}

#[test]
fn inserts_in_the_middle_stay_shallow() {
    let mut value = Unchunked::new();
    (0..100_000).for_each(|element| value.insert(value.len() / 2, element));
    assert_shallow(&value);
    assert!(value.iter().copied().eq((1..100_000).step_by(2).chain((0..100_000).step_by(2).rev())));
}

#[test]
fn a_deque_is_logarithmic() {
    let mut value = Deque::new();
    (0..1 << 20).for_each(|element: u64| value.push_front(element));
    assert!(check(&value).depth <= 2 * 13 + 2);
}

/// An operation that walked this sequence would never return.
#[test]
fn positions_in_a_huge_value_are_reached_at_once() {
    let mut huge: Cadeque<u64> = (0..1024).collect();
    (10..54).for_each(|_| huge = huge.concat(&huge));
    assert_eq!(huge.len(), 1 << 54);
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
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
