//! Models of the atomic count, through the public type: `.ci/run loom`.
//!
//! loom reports an access to a cell that is not ordered after the accesses of other threads.

#![cfg(all(loom, feature = "loom"))]

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use kt_cadeque::{SyncDeque, kt_cadeque};
use loom::cell::UnsafeCell;
use loom::thread;

/// The tally is of the standard library, so that it orders nothing in the model.
struct Probe(UnsafeCell<u32>, Arc<AtomicUsize>);

// SAFETY: the cell is written only through `&mut`.
unsafe impl Sync for Probe {}

impl Probe {
    fn read(&self) -> u32 {
        // SAFETY: loom checks that no write races with this.
        self.0.with(|value| unsafe { *value })
    }

    fn write(&mut self, new: u32) {
        // SAFETY: loom checks that no access races with this.
        self.0.with_mut(|value| unsafe { *value = new });
    }
}

impl Clone for Probe {
    fn clone(&self) -> Self {
        self.1.fetch_add(1, Ordering::Relaxed);
        Self(UnsafeCell::new(self.read()), self.1.clone())
    }
}

impl Drop for Probe {
    fn drop(&mut self) {
        self.write(0);
        self.1.fetch_sub(1, Ordering::Relaxed);
    }
}

/// The most times that a model is switched away from a thread that could go on.
type Preemptions = Option<usize>;
const ANY: Preemptions = None;
/// For the models whose interleavings would take minutes.
const FEW: Preemptions = Some(3);

fn model(preemption_bound: Preemptions, run: impl Fn() + Send + Sync + 'static) {
    let mut model = loom::model::Builder::new();
    model.preemption_bound = preemption_bound;
    model.check(run);
}

/// One thread reads and drops its owner, while `other` works on a second. Every element must be dropped once.
fn beside_a_drop(other: fn(SyncDeque<Probe>)) {
    model(ANY, move || {
        let alive = Arc::new(AtomicUsize::new(1));
        let ours = SyncDeque::unit(Probe(UnsafeCell::new(1), alive.clone()));
        let theirs = ours.clone();
        let reader = thread::spawn(move || assert_eq!(theirs[0].read(), 1));
        other(ours);
        reader.join().unwrap();
        assert_eq!(alive.load(Ordering::Relaxed), 0);
    });
}

#[test]
fn clone_against_drop() {
    beside_a_drop(|ours| {
        let copy = ours.clone();
        drop(ours);
        assert_eq!(copy[0].read(), 1);
    });
}

#[test]
fn uniqueness_against_drop() {
    beside_a_drop(|mut ours| ours[0].write(2));
}

#[test]
fn two_last_owners_drop_at_once() {
    beside_a_drop(|ours| assert_eq!(ours[0].read(), 1));
}

/// Two threads hold the same three elements. One pops and reads, while `other` works on the rest.
fn beside_a_pop(preemptions: Preemptions, other: fn(SyncDeque<Probe>)) {
    model(preemptions, move || {
        let alive = Arc::new(AtomicUsize::new(3));
        let ours = SyncDeque::from([1, 2, 3].map(|value| Probe(UnsafeCell::new(value), alive.clone())));
        let mut theirs = ours.clone();
        let popper = thread::spawn(move || assert_eq!((theirs.pop_front().unwrap().read(), theirs[0].read()), (1, 2)));
        other(ours);
        popper.join().unwrap();
        assert_eq!(alive.load(Ordering::Relaxed), 0);
    });
}

#[test]
fn pop_against_drop() {
    beside_a_pop(ANY, |ours| assert_eq!(ours[0].read(), 1));
}

#[test]
fn pop_against_write() {
    beside_a_pop(ANY, |mut ours| ours[1].write(9));
}

#[test]
fn pop_against_pops_at_the_same_end() {
    beside_a_pop(FEW, |mut ours| {
        ours.pop_front();
        ours.pop_front();
        ours[0].write(9);
    });
}

#[test]
fn pop_against_a_pop_at_the_other_end() {
    beside_a_pop(ANY, |mut ours| assert_eq!(ours.pop_back().unwrap().read(), 3));
}

/// A value of more than four is long.
#[kt_cadeque(sync, chunk = 4)]
type Small = Cadeque<Probe>;

/// One thread reads all of `len` elements and drops them, while `other` works on a second version. It may move the
/// elements only once they are its own, and what it leaves is then written.
fn beside_a_reader(len: u32, other: fn(&mut Small, &dyn Fn() -> Probe)) {
    model(FEW, move || {
        let alive = Arc::new(AtomicUsize::new(0));
        let new = || (alive.fetch_add(1, Ordering::Relaxed), Probe(UnsafeCell::new(1), alive.clone())).1;
        let mut ours: Small = (0..len).map(|_| new()).collect();
        let theirs = ours.clone();
        let reader = thread::spawn(move || assert_eq!(theirs.iter().map(Probe::read).sum::<u32>(), len));
        other(&mut ours, &new);
        ours.into_iter().for_each(|mut probe| probe.write(2));
        reader.join().unwrap();
        assert_eq!(alive.load(Ordering::Relaxed), 0);
    });
}

#[test]
fn cut_against_drop() {
    beside_a_reader(3, |ours, _| ours.split_off(1)[0].write(9));
    beside_a_reader(6, |ours, _| ours.split_off(2)[0].write(9));
}

#[test]
fn join_against_drop() {
    beside_a_reader(2, |ours, new| ours.append(Small::unit(new())));
    beside_a_reader(6, |ours, new| ours.append(Small::from([new(), new(), new()])));
}

#[test]
fn becoming_long_against_drop() {
    beside_a_reader(4, |ours, new| ours.push_back(new()));
}

#[test]
fn becoming_short_against_drop() {
    beside_a_reader(5, |ours, _| (0..3).for_each(|_| ours.pop_front().unwrap().write(9)));
}

#[kt_cadeque(sync, chunk = 8)]
type Spare<T> = Cadeque<T>;

/// Whether the last element of `new` lies next to that of `old`.
fn has_claimed<T>(old: &Spare<T>, new: &Spare<T>) -> bool {
    std::ptr::from_ref(old.back().unwrap()).wrapping_add(1) == new.back().unwrap()
}

type Work = fn(Spare<Probe>, &dyn Fn(u32) -> Probe) -> bool;

/// Two threads work on versions of a value of `len`, whose end has spare slots. Each says whether it claimed one.
/// Returns how often none, one and both did.
fn racing(len: usize, work: [Work; 2]) -> [usize; 3] {
    let outcomes = Arc::new([0; 3].map(AtomicUsize::new));
    let tally = outcomes.clone();
    model(FEW, move || {
        let alive = Arc::new(AtomicUsize::new(0));
        let maker = |alive: Arc<AtomicUsize>| {
            move |value| (alive.fetch_add(1, Ordering::Relaxed), Probe(UnsafeCell::new(value), alive.clone())).1
        };
        let (new, their_new) = (maker(alive.clone()), maker(alive.clone()));
        let ours = (0..len).fold(Spare::new(), |old, _| old.pushed_back(new(1)));
        let theirs = ours.clone();
        let other = thread::spawn(move || work[1](theirs, &their_new));
        let claims = usize::from(work[0](ours, &new)) + usize::from(other.join().unwrap());
        tally[claims].fetch_add(1, Ordering::Relaxed);
        assert_eq!(alive.load(Ordering::Relaxed), 0);
    });
    [0, 1, 2].map(|claims| outcomes[claims].load(Ordering::Relaxed))
}

fn push<const VALUE: u32>(old: Spare<Probe>, new: &dyn Fn(u32) -> Probe) -> bool {
    let pushed = old.pushed_back(new(VALUE));
    assert_eq!(pushed.back().unwrap().read(), VALUE);
    has_claimed(&old, &pushed)
}

/// Both claim it only if one has dropped its element first. At a length of 7, the slot is the chunk's last.
#[test]
fn two_pushes_race_for_one_slot() {
    for len in [6, 7, 9] {
        let [none, one, both] = racing(len, [push::<2>, push::<3>]);
        assert!(none == 0 && one > 0 && both > 0, "{len}: {none} {one} {both}");
    }
}

/// loom cannot see a slot, which is plain memory. So each claimant also writes to one cell that stands for it.
#[test]
fn a_slot_is_claimed_again_only_after_its_last_use() {
    struct Slot(UnsafeCell<()>);
    // SAFETY: loom checks that no two writes race.
    unsafe impl Sync for Slot {}

    model(FEW, || {
        let slot = Arc::new(Slot(UnsafeCell::new(())));
        let base = (0..6).fold(Spare::new(), |old, _| old.pushed_back(Box::new(1)));
        let claimants = [(); 2].map(|()| {
            let (old, slot) = (base.clone(), slot.clone());
            move || {
                let pushed = old.pushed_back(Box::new(2));
                if has_claimed(&old, &pushed) {
                    slot.0.with_mut(drop);
                }
                // It outlives both claims, so that its count orders nothing.
                old
            }
        });
        let [ours, theirs] = claimants;
        let other = thread::spawn(theirs);
        drop((ours(), other.join().unwrap()));
    });
}

#[test]
fn a_claim_against_a_pop_and_a_write() {
    let pop = |mut ours: Spare<Probe>, _: &dyn Fn(u32) -> Probe| {
        assert_eq!(ours.pop_back().unwrap().read(), 1);
        ours[0].write(9);
        false
    };
    assert!(matches!(racing(6, [pop, push::<3>]), [0, (1..), 0]));
}

#[test]
fn one_of_two_pushes_claims_a_plain_slot() {
    for len in [6, 9] {
        model(ANY, move || {
            let ours = (0..len).fold(Spare::new(), |old, _| old.pushed_back(1u32));
            let theirs = ours.clone();
            let other = thread::spawn(move || theirs.pushed_back(2));
            let both = [ours.pushed_back(3), other.join().unwrap()];
            assert_eq!(both.each_ref().map(|version| version[len]), [3, 2]);
            assert!(has_claimed(&ours, &both[0]) != has_claimed(&ours, &both[1]));
        });
    }
}
