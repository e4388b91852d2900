//! In a full pool, a value that shares nothing can always shrink, and a method that can return an error does.

use std::collections::VecDeque;
use std::io::{BufRead, ErrorKind};
use std::mem;

use arbitrary::{Arbitrary, Unstructured};
use kt_cadeque::{Policy, Sequence, Spine, kt_cadeque};
use serde::Deserialize;
use support::checker::check;
use support::elements::{Counted, Element, alive};
use support::sizes::sized;

use crate::pool::{Window, turn};

#[kt_cadeque(pool = 16 * 1024)]
type InPool<T> = Cadeque<T>;

type WithCrumbs<Q> = (Q, Vec<Q>);

/// Pushes until the pool refuses, at one end or at both. Then small values take the crumbs.
fn full<T: Element, S: Spine<M>, M: Policy>(most: usize, both_ends: bool) -> WithCrumbs<Sequence<T, S, M>> {
    let mut q = Sequence::new();
    for number in 0..most as u32 {
        let new = T::new(number);
        if (if both_ends && number % 3 == 0 { q.try_push_front(new) } else { q.try_push_back(new) }).is_err() {
            break;
        }
    }
    let crumb = || Some(Sequence::new()).and_then(|mut unit| unit.try_push_back(T::new(0)).ok().map(|()| unit));
    (q, std::iter::from_fn(crumb).collect())
}

/// Runs each call on a full pool, at positions all through the value, and on a `VecDeque`.
macro_rules! shrinks {
    ($Q:ty, |$q:ident, $at:ident| $($call:expr $(=> $model:expr)?;)*) => {
        for (most, both_ends) in [(usize::MAX, false), (usize::MAX, true), (40, false), (300, true)] {
            let len = { let (q, _): ($Q, _) = full(most, both_ends); q.len() };
            for $at in (0..len).step_by(len / sized(23)).chain([1, 2, len - 2]) {$({
                let (mut ours, crumbs): ($Q, _) = full(most, both_ends);
                let mut model: VecDeque<_> = ours.iter().cloned().collect();
                let got = { let $q = &mut ours; $call };
                let wanted = { let $q = &mut model; shrinks!(@first $($model,)? $call) };
                check(&ours);
                assert!(got == wanted && ours.iter().eq(&model), "{} at {}", stringify!($call), $at);
                drop((got, wanted, ours, model, crumbs));
                assert_eq!((<$Q>::pool_usage().used, alive()), (0, 0));
            })*}
        }
    };
    (@first $first:expr $(, $rest:expr)?) => { $first };
}

macro_rules! any_shrinks {
    ($Q:ty) => {
        shrinks! { $Q, |q, at|
            q.truncate(at);
            q.truncate_front(at) => drop(q.drain(..q.len() - at));
            q.resize_with(at, || unreachable!());
            mem::take(q).into_iter().nth(at);
            mem::take(q).into_iter().nth_back(at);
            (q.swap_remove_back(at), q.swap_remove_front(at));
            q.retain(|element| element.number() as usize % (at + 2) > 0);
            q.retain_mut(|element| element.number() as usize > at);
        }
    };
}

#[test]
fn a_cadeque_can_always_shrink() {
    let _turn = turn();
    type Q = InPool<Counted>;
    any_shrinks!(Q);
    shrinks! { Q, |q, at|
        (0..40).map(|_| q.remove(at)).collect::<Vec<_>>();
        q.replace_range(at / 2..=at, &[Counted::new(7)]) => (q.drain(at / 2..at).count(), q[at / 2] = Counted::new(7)).1;
        q.extract_if(at.., |_| true).take(9).collect::<Vec<_>>() => q.drain(at..q.len().min(at + 9)).collect::<Vec<_>>();
    }
}

#[test]
fn a_deque_can_always_shrink() {
    let _turn = turn();
    any_shrinks!(Window);
}

#[test]
fn a_reader_returns_its_error_and_loses_nothing() {
    let _turn = turn();
    let text = "a line of a few words\n".repeat(250);
    let base = InPool::from(text.as_bytes());
    let (mut readers, mut refusals) = (Vec::new(), [0; 3]);
    // The versions that have read some lines use the pool up.
    for round in 0..600 {
        let (mut version, way) = (base.clone(), round % 3);
        let (mut line, mut bytes, mut reader) = (String::new(), Vec::new(), version.reader());
        let result = (0..round % 200).try_for_each(|_| match way {
            0 => reader.read_line(&mut line).map(drop),
            1 => reader.read_until(b'\n', &mut bytes).map(drop),
            _ => reader.skip_until(b'\n').map(drop),
        });
        bytes.extend(line.bytes().chain(version.iter().copied()));
        assert!(text.as_bytes().ends_with(&bytes) && (way == 2 || bytes.len() == text.len()));
        refusals[way] += usize::from(result.is_err_and(|error| error.kind() == ErrorKind::OutOfMemory));
        readers.push(version);
    }
    assert!(refusals.iter().all(|&count| count > 0), "{refusals:?}");
}

#[test]
fn arbitrary_returns_its_error() {
    let _turn = turn();
    type Q = InPool<u8>;
    let bytes = [1; 40_000];
    assert!(matches!(Q::arbitrary(&mut Unstructured::new(&bytes)), Err(arbitrary::Error::IncorrectFormat)));
    assert!(matches!(Q::arbitrary_take_rest(Unstructured::new(&bytes)), Err(arbitrary::Error::IncorrectFormat)));
}

#[test]
fn deserializing_in_place_needs_room_for_one_value() {
    let _turn = turn();
    type Q = Window;
    let mut q: Q = full(usize::MAX, false).0;
    let numbers: Vec<u32> = q.iter().map(|number| number + 1).collect();
    let json = serde_json::to_string(&numbers).unwrap();
    assert!(serde_json::from_str::<Q>(&json).is_err());
    Q::deserialize_in_place(&mut serde_json::Deserializer::from_str(&json), &mut q).unwrap();
    assert_eq!(q, numbers);
}
