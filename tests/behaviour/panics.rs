use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::{iter, mem};

use kt_cadeque::{Sequence, kt_cadeque};
use support::checker::check;
use support::sizes::IS_FULL;
use support::{Catenable, Policy, SmallChunks, Unchunked, outcome};

#[derive(Clone, Copy, PartialEq, Debug)]
enum Event {
    Clone,
    Drop,
    /// A comparison, a closure or an iterator.
    Call,
}

thread_local! {
    /// How often each element has been dropped.
    static DROPS: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    /// The event that will panic, and how many of its kind pass first.
    static FUSE: Cell<Option<(Event, usize)>> = const { Cell::new(None) };
}

fn happen(event: Event) {
    if let Some((_, left)) = FUSE.get().filter(|(armed, _)| *armed == event) {
        FUSE.set(left.checked_sub(1).map(|left| (event, left)));
        if left == 0 {
            panic!("planted");
        }
    }
}

struct Tracked {
    value: u32,
    serial: usize,
}

fn new(value: u32) -> Tracked {
    let serial = DROPS.with_borrow(Vec::len);
    DROPS.with_borrow_mut(|drops| drops.push(0));
    Tracked { value, serial }
}

/// An element from code of the user's, which may panic.
fn made(value: u32) -> Tracked {
    happen(Event::Call);
    new(value)
}

impl Tracked {
    fn read(&self) -> u32 {
        assert_eq!(DROPS.with_borrow(|drops| drops[self.serial]), 0, "a dropped element was read");
        happen(Event::Call);
        self.value
    }

    fn compare(&self, other: &Self) -> Ordering {
        other.read().cmp(&self.read())
    }
}

impl Clone for Tracked {
    fn clone(&self) -> Self {
        happen(Event::Clone);
        new(self.value)
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        DROPS.with_borrow_mut(|drops| drops[self.serial] += 1);
        happen(Event::Drop);
    }
}

type Method<Q> = (&'static str, fn(&mut Q, &Q));

macro_rules! methods {
    (|$q:ident, $other:ident| $($call:expr;)*) => {
        vec![$((stringify!($call), |$q, $other| {
            let _ = $other;
            let _result = $call;
        })),*]
    };
}

/// A panicking `Clone` must leave the value as it was.
fn atomic_methods<S: Catenable<M>, M: Policy>() -> Vec<Method<Sequence<Tracked, S, M>>> {
    methods! { |q, other|
        q.push_front(new(0));
        q.push_back(new(0));
        q.pop_front();
        q.pop_back();
        q.append(other.clone());
        q.append(other.take(2));
        q.try_append(&q.clone());
        (q.pushed_front(new(0)), q.pushed_back(new(0)), q.popped_front(), q.popped_back());
        q.concat(other);
        (q.concat(&other.take(2)), other.take(2).concat(q), other.take(2) + &*q);
        q.append((0..19).map(new).collect());
        q.append((0..2).map(new).collect());
    }
}

fn other_methods<S: Catenable<M>, M: Policy>() -> Vec<Method<Sequence<Tracked, S, M>>> {
    methods! { |q, other|
        (0..20).for_each(|_| (q.push_back(new(0)), q.push_front(new(0))).0);
        while q.pop_front().is_some() && q.pop_back().is_some() {};
        (q.push_front_mut(new(0)).read(), q.push_back_mut(new(0)).read(), q.insert_mut(1, new(0)).read());
        (q.pop_front_if(|first| first.read() < 99), q.pop_back_if(|last| last.read() < 99));
        (q.front_mut().is_some(), q.back_mut().is_some(), q.get_mut(q.len() / 2).is_some());
        (q.set(q.len() / 2, new(0)), q.update(0, new(0)));
        (0..10).for_each(|_| q.insert(q.len() / 2, new(0)));
        (0..10).for_each(|_| drop(q.remove(q.len() / 2)));
        (q.insert(1, new(0)), q.remove(1), q.remove(q.len() - 2));
        q.replace_range(q.len() / 2..q.len() / 2 + 1, &[new(0), new(0)]);
        q.replace_range(1..q.len() - 1, &[new(0), new(0)]);
        q.swap(1, q.len() / 2);
        (q.swap_remove_front(q.len() / 2), q.swap_remove_back(q.len() / 2));
        q.split_off(q.len() / 2);
        q.truncate(q.len() / 2);
        q.truncate_front(q.len() / 2);
        q.chunks_mut().for_each(|chunk| chunk[0] = made(0));
        q.drain(1..q.len() - 1).nth(1);
        (q.rotate_left(q.len() / 3), q.rotate_right(1));
        q.extend((0..20).map(made));
        q.extend_from_slice(&[new(0), new(0), new(0)]);
        (q.try_extend_from_slice(&[new(0), new(0), new(0)]), q.try_resize(q.len() + 20, new(0)));
        (q.clear(), q.try_resize(20, new(0)));
        q.iter_mut().for_each(|element| *element = made(0));
        q.range_mut(1..).rev().for_each(|element| *element = made(0));
        q.retain(|element| element.read() % 2 == 0);
        q.retain_mut(|element| element.read() % 2 == 0);
        (q.resize(q.len() + 9, new(0)), q.resize(2, new(0)));
        q.resize_with(q.len() + 9, || made(0));
        q.sort_by(Tracked::compare);
        q.sort_unstable_by_key(Tracked::read);
        q.insert_ord_by(new(5), Tracked::compare);
        q.reverse();
        q.clear();
        mem::take(q) + (0..19).map(new).collect::<Sequence<_, _, _>>();
        mem::take(q) + other.popped_front().unwrap().1.skip(17);
        other + mem::take(q);
        (q.truncate(2), q.append(other.clone()), q.truncate(2), *q += other);
        other.take(2) + mem::take(q);
        [mem::take(q), other.clone()].into_iter().sum::<Sequence<_, _, _>>();
        mem::take(q).into_iter().last();
        q.drain(1..q.len() - 1).last();
        (q.skip(1), q.take(q.len() - 1), q.slice(1..q.len() / 2), q.split_at(q.len() / 2));
        { let popped = q.popped_back(); q.clear(); popped };
        q.replace_range(1..2, &(0..20).map(new).collect::<Vec<_>>());
        Vec::from(mem::take(q));
        mem::take(q).into_iter().nth_back(1);
        { let mut disposal = mem::take(q).dispose(); disposal.step() && disposal.step() };
        q.extend_front((0..20).map(made));
        q.prepend((0..20).map(made));
        q.splice(1..2, (0..2).map(made)).next();
        q.splice(1..q.len() - 1, (0..20).map(made)).nth(1);
        (q.extend_from_within(..2), q.extend_from_within(1..));
        q.extract_if(1.., |element| element.read() % 3 == 0).take(4).count();
        { let mut at = q.cursor_mut(); (1..at.len()).for_each(|i| (at.get(i - 1).map(Tracked::read), at.set(i, new(0)), ()).2) };
        (q.drain(..2).for_each(drop), q.drain(q.len() - 1..).len());
        (q.truncate(q.len() - 1), q.truncate_front(q.len() - 1));
        mem::take(q).into_iter().for_each(|element| _ = element.read());
        *q = Sequence::from_elem(new(0), 40);
    }
}

fn values<S: Catenable<M>, M: Policy>(q: &Sequence<Tracked, S, M>) -> Vec<u32> {
    check(q);
    let values: Vec<u32> = q.iter().map(Tracked::read).collect();
    assert_eq!(values.len(), q.len());
    values
}

/// Runs `method` with the fuse lit. Returns whether it burned down.
fn trial<S: Catenable<M>, M: Policy>(
    (name, method): Method<Sequence<Tracked, S, M>>,
    is_atomic: bool,
    (len, sharing): (u32, u8),
    fuse: (Event, usize),
) -> bool {
    let case = format!("{name}, length {len}, sharing {sharing}, {fuse:?}");
    DROPS.take();
    let mut q: Sequence<Tracked, S, M> = (0..len / 2).map(new).collect();
    q += (len / 2..len).map(new).collect::<Sequence<Tracked, S, M>>();
    let other = iter::repeat_with(|| new(1)).take(19).collect();
    // At 2 the ends hide elements that nobody else holds; at 3 somebody does.
    let mut snapshot = (sharing > 0).then(|| q.clone());
    if sharing >= 2 {
        drop((q.pop_front(), q.pop_back()));
        snapshot.take_if(|_| sharing == 2);
    }
    let before = values(&q);

    FUSE.set(Some(fuse));
    let result = outcome(|| method(&mut q, &other));
    let burned = FUSE.take().is_none();
    assert_eq!(result, if burned { Err("planted".to_owned()) } else { Ok(()) }, "{case}");

    let after = values(&q);
    assert!(!(burned && is_atomic && fuse.0 == Event::Clone) || after == before, "{case}");
    assert!(snapshot.iter().all(|old| values(old).into_iter().eq(0..len)) && values(&other) == [1; 19], "{case}");
    q.push_back(new(0));
    assert_eq!(iter::from_fn(|| q.pop_front()).count(), after.len() + 1, "{case}");
    drop((q, other, snapshot));
    assert!(DROPS.take().iter().all(|&drops| drops == 1), "{case}");
    burned
}

fn panic_everywhere<S: Catenable<M>, M: Policy>(_: Sequence<Tracked, S, M>, lengths: &[u32]) {
    let atomic = atomic_methods::<S, M>().into_iter().map(|method| (method, true));
    for (method, is_atomic) in atomic.chain(other_methods().into_iter().map(|method| (method, false))) {
        for event in [Event::Clone, Event::Drop, Event::Call] {
            for start in lengths
                .iter()
                .step_by(if IS_FULL { 1 } else { 4 })
                .flat_map(|&len| (0..4).map(move |sharing| (len, sharing)))
            {
                (0..)
                    .step_by(if IS_FULL { 1 } else { 23 })
                    .find(|&passing| !trial(method, is_atomic, start, (event, passing)));
            }
        }
    }
}

#[test]
fn a_panic_at_any_point_leaves_chunks_sound() {
    panic_everywhere(SmallChunks::new(), &[5, 8, 16, 17, 18, 44]);
}

#[test]
fn a_panic_at_any_point_leaves_the_spine_sound() {
    panic_everywhere(Unchunked::new(), &[30]);
}

#[test]
fn a_panic_at_any_point_leaves_a_pool_sound() {
    #[kt_cadeque(pool = 1 << 20, chunk = 1)]
    type Pooled = Cadeque<Tracked>;
    panic_everywhere(Pooled::new(), &[30]);
    assert_eq!(Pooled::pool_usage().used, 0);
}

/// Its `Clone` and its `Drop` work on another version of its sequence.
struct Meddler(Tracked);

thread_local!(static MEDDLE: Cell<Option<Box<dyn FnMut()>>> = const { Cell::new(None) });

fn meddle() {
    if let Some(mut meddle) = MEDDLE.take() {
        meddle();
        MEDDLE.set(Some(meddle));
    }
}

impl Clone for Meddler {
    fn clone(&self) -> Self {
        meddle();
        Self(self.0.clone())
    }
}

impl Drop for Meddler {
    fn drop(&mut self) {
        meddle();
    }
}

fn meddle_and_panic<S: Catenable<M>, M: Policy>(empty: Sequence<Meddler, S, M>, lengths: [u32; 2]) {
    let methods: Vec<Method<Sequence<Meddler, S, M>>> = methods! { |q, other|
        while q.pop_front().is_some() && q.pop_back().is_some() {};
        (q.push_back(Meddler(new(0))), q.insert(3, Meddler(new(0))), q.remove(q.len() / 2));
        (q.truncate(q.len() - 1), q.truncate_front(q.len() / 2), q.clear());
        (q.rotate_left(q.len() / 2), q.drain(1..4).last(), q.append(q.skip(1)));
        q.iter_mut().for_each(|element| *element = Meddler(new(0)));
        q.retain(|element| element.0.read() % 2 == 0);
    };
    let trial = |(name, method): Method<Sequence<Meddler, S, M>>, len: u32, fuse: (Event, usize)| {
        let mut q: Sequence<Meddler, S, M> = (0..len).map(|value| Meddler(new(value))).collect();
        let mut other = q.clone();
        // It pops, writes and cuts, until that version is gone and the first is left unshared.
        MEDDLE.set(Some(Box::new(move || {
            check(&other);
            assert!(other.iter().all(|element| element.0.read() < len), "{name}");
            drop((other.pop_front(), other.pop_back(), other.get_mut(2).map(|old| *old = Meddler(new(0)))));
            other.truncate(other.len().saturating_sub(3));
        })));
        FUSE.set(Some(fuse));
        let result = outcome(|| method(&mut q, &empty));
        let burned = FUSE.take().is_none();
        assert_eq!(result, if burned { Err("planted".to_owned()) } else { Ok(()) }, "{name}");
        check(&q);
        assert!(q.iter().all(|element| element.0.read() < len), "{name}");
        // Checks what the panic left of the other version.
        meddle();
        drop((MEDDLE.take(), q));
        assert!(DROPS.take().iter().all(|&drops| drops == 1), "{name}");
        burned
    };
    for (method, len) in methods.into_iter().flat_map(|method| lengths.map(|len| (method, len))) {
        for event in [Event::Clone, Event::Drop] {
            (0..).step_by(if IS_FULL { 1 } else { 23 }).find(|&passing| !trial(method, len, (event, passing)));
        }
    }
}

#[test]
fn elements_may_use_other_versions_of_their_sequence_and_panic() {
    // A pool of its own, since other tests use the common one at the same time.
    #[kt_cadeque(pool = 1 << 20)]
    type Pooled = Cadeque<Meddler>;
    meddle_and_panic(SmallChunks::new(), [8, 40]);
    meddle_and_panic(Pooled::new(), [8, 110]);
    assert_eq!(Pooled::pool_usage().used, 0);
}

#[test]
fn forgetting_an_iterator_is_safe() {
    let mut q: SmallChunks<u32> = (0..100).collect();
    let snapshot = q.clone();
    let mut lent = q.iter_mut();
    *lent.nth(50).unwrap() = 0;
    #[expect(clippy::forget_non_drop, reason = "that may change")]
    mem::forget(lent);
    // An exhausted drain holds no memory, so forgetting it gives the leak sanitizer nothing to report.
    let mut drain = q.drain(10..90);
    assert_eq!(drain.nth(100), None);
    mem::forget(drain);
    assert!(q.iter().copied().eq((0..10).chain(90..100)) && snapshot.iter().copied().eq(0..100));
}
