//! When elements are cloned, and when they are dropped.

use std::any::type_name;
use std::cell::Cell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::mpsc::{self, TryRecvError};

use fastrand::Rng;
use kt_cadeque::__private::chunk_limit;
use kt_cadeque::__private::target::HAS_SHORTCUTS;
use kt_cadeque::{Cadeque, Deque, Error, Sequence, SyncCadeque, cadeque};
use support::allocations::{counted, refusing_one};
use support::checker::check;
use support::elements::{Counted, Element, Undropped, alive, cloning};
use support::scenario::Scenario;
use support::sizes::{IS_FULL, scaled, sized};
use support::{Catenable, Policy, Pooled, SmallChunks, SyncPooled, outcome};

/// Spells of sharing take turns with spells in which nothing is shared, so that both rules are put to the test.
fn run<T: Element, S: Catenable<M>, M: Policy>(_: Sequence<T, S, M>, longest: usize) {
    let (rng, mut scenario) = (&mut Rng::with_seed(longest as u64), Scenario::<T, S, M>::new(longest, longest / 4));
    while scenario.operations < scaled(12_000) {
        let target = (0..rng.u8(1..30)).map(|_| scenario.step(rng)).fold(0, |_, last| last);
        scenario.change_all(rng.usize(..8), rng);
        scenario.audit_all();
        scenario.keep_only(target);
        for _ in 0..60 {
            let target = if rng.bool() { target } else { rng.usize(..8) };
            match rng.u8(..10) {
                0 | 1 => scenario.change_ends(target, rng),
                2 | 3 => scenario.absorb(target, rng),
                4 | 5 => scenario.change_inside(target, rng),
                6 => scenario.change_all(target, rng),
                _ => scenario.edit(target, rng),
            }
        }
        scenario.audit_all();
    }
    assert!(!IS_FULL || scenario.unshared_operations > scenario.operations / 8);
    assert!(
        scaled(100) < 100 || scenario.crossings.as_flattened().iter().all(|&count| count > 0),
        "{:?}",
        scenario.crossings
    );
    let has_spare = HAS_SHORTCUTS && !type_name::<M>().contains("ooled") && chunk_limit::<T, M>() > 1;
    assert!(!IS_FULL || (scenario.claims > 0) == has_spare, "{} claims", scenario.claims);
    drop(scenario);
    assert_eq!(alive(), 0);
}

/// The padding gives chunks of 128, 8 and 1 on the heap, and of 64, 4 and 1 in a pool.
macro_rules! at_three_chunk_sizes {
    ($($test:ident: $Type:ident,)*) => {$(
        #[test]
        fn $test() {
            run($Type::<Counted>::new(), 1200);
            run($Type::<Counted<120>>::new(), 300);
            run($Type::<Counted<1016>>::new(), 100);
        }
    )*};
}

at_three_chunk_sizes! {
    both_rules_hold_on_the_heap: Cadeque,
    both_rules_hold_on_the_heap_with_sync: SyncCadeque,
    both_rules_hold_in_a_pool: Pooled,
    both_rules_hold_in_a_pool_with_sync: SyncPooled,
}

#[test]
fn both_rules_hold_where_bundles_reach_the_spine() {
    run(SmallChunks::<Counted>::new(), 1200);
}

#[test]
fn both_rules_hold_in_a_deque_either_way_round() {
    let (rng, mut scenario) = (&mut Rng::with_seed(1), Scenario::new(300, 100));
    while scenario.operations < scaled(20_000) {
        let target = if rng.u8(..4) == 0 { scenario.choose(rng) } else { rng.usize(..8) };
        let (ours, model): &mut (Deque<Counted<120>>, _) = &mut scenario.versions[target];
        match rng.u8(..6) {
            0 => (ours.reverse(), model.make_contiguous().reverse()).0,
            1 | 2 => scenario.change_inside(target, rng),
            3 => scenario.change_all(target, rng),
            _ => scenario.change_ends(target, rng),
        }
        scenario.audit(target);
    }
    assert!(!IS_FULL || scenario.unshared_operations > scaled(1000));
}

#[test]
fn elements_that_need_no_drop_are_not_cloned_either() {
    let (rng, mut scenario) = (&mut Rng::with_seed(1), Scenario::new(400, 0));
    scenario.versions[0] = ((0..400).map(Undropped::new).collect::<SmallChunks<_>>(), (0..400).collect());
    for round in 0..sized(3000) {
        let (ours, model) = &mut scenario.versions[0];
        let at = rng.usize(..model.len());
        let ((), clones) = cloning(|| match round % 6 {
            0 => (ours.rotate_left(at), model.rotate_left(at)).0,
            1 => (ours.remove(at).map(|x| ours.insert(at / 2, x)), model.remove(at).map(|x| model.insert(at / 2, x)))
                .0
                .unwrap(),
            2 => {
                let drained: Vec<_> = ours.drain(at / 2..at).collect();
                ours.extend(drained);
                model.make_contiguous()[at / 2..].rotate_left(at - at / 2);
            }
            3 => {
                let (mut rest, first) = (ours.split_off(at), ours.pop_back());
                first.into_iter().for_each(|first| rest.push_front(first));
                ours.append(rest);
            }
            4 => *ours = Vec::from(std::mem::take(ours)).into(),
            _ => (ours.sort_by_key(|x| x.number() % 7), model.make_contiguous().sort_by_key(|x| x % 7)).0,
        });
        assert_eq!(clones, 0, "round {round}");
    }
    scenario.audit(0);
}

fn numbers(len: u32) -> Cadeque<Counted> {
    (0..len).map(Counted::new).collect()
}

#[test]
fn a_drained_sender_disconnects() {
    let ((sender, receiver), (other, _)) = (mpsc::channel::<u8>(), mpsc::channel());
    let mut q = cadeque![sender, other];
    q.drain(..1);
    assert_eq!((receiver.try_recv(), q.len()), (Err(TryRecvError::Disconnected), 1));
}

#[test]
fn a_drained_element_is_the_only_one() {
    let mut q: Cadeque<Rc<u32>> = (0..1000).map(Rc::new).collect();
    assert!(q.drain(300..700).map(Rc::try_unwrap).eq((300..700).map(Ok)));
}

#[test]
fn a_dropped_half_takes_its_elements_with_it() {
    let mut q = numbers(1000);
    drop(q.split_off(5));
    assert_eq!(alive(), 5);
}

#[test]
fn a_value_nested_in_its_own_discarded_part_takes_constant_memory() {
    #[derive(Clone)]
    enum V {
        N(u64),
        L(#[expect(dead_code, reason = "it is only held")] Cadeque<V>),
    }
    let ways: [fn(Cadeque<V>) -> Cadeque<V>; 2] = [|both| both.skip(1), |both| both.popped_front().unwrap().1];
    let rounds = sized(200_000) as u64;
    for without_first in ways {
        let after = |rounds| counted(|| (0..rounds).fold(cadeque![], |s, i| without_first(cadeque![V::L(s), V::N(i)])));
        let ((_, early), (last, late)) = (after(2), after(rounds));
        assert!(
            matches!(last.to_vec()[..], [V::N(number)] if number == rounds - 1) && late.net_bytes == early.net_bytes
        );
    }
}

#[test]
fn a_slice_outlives_its_parent_alone() {
    for at in [0, 1, 500, 998, 999] {
        let (slice, made) = counted(|| (0..1000).map(|_| Rc::new([0u8; 1024])).collect::<Cadeque<_>>().slice(at..=at));
        assert!(slice.len() == 1 && made.net_bytes < 1024 + 1400, "{made:?}");
    }
}

#[test]
fn retain_clones_nothing() {
    let len = sized(100_000);
    let mut q = numbers(len as u32);
    let ((), clones) = cloning(|| q.retain(|element| element.number() > 0));
    assert_eq!((clones, alive(), q[0].number()), (0, len - 1, 1));
}

#[test]
fn cuts_need_no_clone_bound_and_still_drop_on_time() {
    fn middle<T>(q: Cadeque<T>) -> Cadeque<T> {
        let mut rest = q.skip(150).take(400).split_at(100).1.split_off(50);
        rest.truncate(7);
        rest
    }
    let q = middle(numbers(1000));
    assert!(q.iter().map(Counted::number).eq(300..307) && alive() == 7);
}

#[test]
fn a_shared_pop_clones_little_and_its_element_dies_with_the_last_holder() {
    let base = numbers(1000);
    let (mut versions, clones) = cloning(|| {
        let pop = |version: &Cadeque<Counted>| version.popped_front().map(|(_, rest)| rest);
        std::iter::successors(Some(base), pop).take(15).collect::<VecDeque<_>>()
    });
    assert!(clones == 15 && alive() == 1000);
    while versions.pop_front().is_some() {
        assert_eq!(alive(), versions.front().map_or(0, Cadeque::len));
    }
}

#[test]
fn a_disposal_of_a_popped_version_drops_in_steps() {
    let (_, popped) = numbers(1000).popped_front().unwrap();
    let mut disposal = popped.dispose();
    assert_eq!(alive(), 999);
    while disposal.step() {}
    assert_eq!(alive(), 0);
}

#[test]
fn drain_goes_on_dropping_after_a_panic() {
    #[derive(Clone)]
    struct Noisy<'a>(&'a Cell<u32>, bool);
    impl Drop for Noisy<'_> {
        fn drop(&mut self) {
            self.0.set(self.0.get() + 1);
            assert!(!self.1, "planted");
        }
    }
    let drops = Cell::new(0);
    let mut q: Cadeque<_> = (0..7).map(|index| Noisy(&drops, index == 3)).collect();
    assert!(outcome(|| drop(q.drain(1..=4))).is_err());
    assert_eq!((drops.get(), q.len()), (4, 3));
    drop(q);
    assert_eq!(drops.get(), 7);
}

#[test]
fn a_panic_in_retain_or_sort_changes_nothing_and_in_retain_mut_is_as_in_vec_deque() {
    for (stop, is_shared) in [0, 1, 130, 299].into_iter().flat_map(|stop| [(stop, false), (stop, true)]) {
        let (mut q, mut model): (SmallChunks<u32>, VecDeque<u32>) = ((0..300).collect(), (0..300).collect());
        let _snapshot = is_shared.then(|| q.clone());
        let judge = |number: u32| if number == stop { panic!("planted") } else { number % 3 == 1 };
        assert!(outcome(|| q.retain(|&number| judge(number))).is_err());
        assert!(outcome(|| q.sort_by_key(|&number| judge(number))).is_err());
        assert!(q.iter().eq(&model));

        let change = |number: &mut u32| judge(std::mem::replace(number, *number + 1000));
        assert_eq!(outcome(|| q.retain_mut(change)), outcome(|| model.retain_mut(change)));
        assert!(q.iter().eq(&model));
    }
}

/// Elements that are on the move when memory runs out go back to where they were.
#[test]
fn whichever_allocation_fails_no_element_is_lost_or_cloned() {
    type Q = Cadeque<Counted<120>>;
    let make = |len| (0..len).map(Counted::new).collect::<Q>();
    let mut refusals = 0;
    for (len, at) in [(6, 3), (20, 1), (100, 9), (100, 50), (100, 98), (900, 450)] {
        type Operation<'a> = &'a dyn Fn(&mut Q, Q);
        let operations: [Operation<'_>; 7] = [
            &|q, _| drop(q.split_off(at)),
            &|q, _| q.truncate(at),
            &|q, _| drop(q.drain(at / 2..at)),
            &|q, _| q.rotate_left(at),
            &|q, other| q.append(other),
            &|q, mut other| q.insert(at, other.pop_back().unwrap()),
            &|q, _| q.retain(|element| element.number() != at as u32),
        ];
        for (operation, granted) in
            operations.iter().flat_map(|operation| (0..sized(60)).map(move |granted| (operation, granted)))
        {
            let (mut q, other) = (make(len), make(30));
            let (result, clones) = cloning(|| refusing_one(granted, || operation(&mut q, other)));
            check(&q);
            assert_eq!((clones, alive()), (0, q.len()));
            if let Err(message) = result {
                assert_eq!(message, Error::OutOfMemory.to_string());
                assert!(q.iter().map(Counted::number).eq(0..len));
                refusals += 1;
            }
        }
    }
    assert!(!IS_FULL || refusals > 100, "{refusals}");
}
