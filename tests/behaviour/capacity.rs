//! `capacity = N`, on both sides of the choice of spine. No two tests share a declaration, and so a pool.

use std::io::Write;

use fastrand::Rng;
use kt_cadeque::__private::HasBlocks;
use kt_cadeque::{Cadeque, Error, HasPool, PatchError, Sequence, kt_cadeque, with_sharing};
use support::elements::{Counted, Element, alive};
use support::filling::hold_the_capacity;
use support::refusals::{Attempt, plainly};
use support::scenario::{Model, Scenario};
use support::sizes::{IS_FULL, scaled, sized};
use support::{Catenable, Policy, Spine, in_least_pool, outcome};

fn is_flat<T, S: Spine<M>, M: Policy>(_: &Sequence<T, S, M>) -> bool {
    S::MOST_NODES[0] == 2
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[repr(align(128))]
struct Aligned(u32);

impl Element for Aligned {
    fn new(number: u32) -> Self {
        Self(number)
    }

    fn number(&self) -> u32 {
        assert!(std::ptr::from_ref(self).is_aligned());
        self.0
    }
}

macro_rules! always_holds {
    ($($name:ident, $is_flat:expr, $Container:ident<$Element:ty>, $($size:expr),+;)*) => {
        $(in_least_pool!($name, $Container<$Element>, $($size),+);)*

        #[test]
        fn the_least_pool_holds_the_capacity_after_any_pushes_and_pops() {$(
            assert_eq!(is_flat(&$name::Queue::new()), $is_flat);
            let runs = scaled(100_000 / $name::Queue::CAPACITY.clamp(100, 1000));
            let reached = hold_the_capacity($name::Queue::new(), runs, &mut Rng::with_seed(1));
            assert!(reached > 0 || runs < 100, "{} was never full", stringify!($name));
        )*}
    };
}

always_holds! {
    one, true, Cadeque<u32>, 1;
    two, true, Deque<Box<u32>>, 2;
    aligned, true, Deque<Aligned>, 33;
    thousand, true, Cadeque<Box<u32>>, 1000;
    longest_flat, true, Cadeque<u32>, 4096;
    shortest_tree, false, Deque<u32>, 4097;
    deep, false, Deque<Box<u32>>, 300, 2;
}

/// Scenarios, and then refusals while a few versions crowd the pool.
fn agrees_with_vec_deque<S: Catenable<M>, M: HasPool>(_: Sequence<Counted, S, M>, operations: usize) {
    let (rng, capacity) = (&mut Rng::with_seed(2), M::CAPACITY);
    let mut scenario = Scenario::<Counted, S, M>::new(capacity, capacity);
    while scenario.operations < scaled(operations) {
        let target = scenario.step(rng);
        scenario.check(target);
        if rng.u8(..16) == 0 {
            scenario.audit(target);
        }
    }
    scenario.audit_all();

    let (mut ballast, mut refusals) = (Vec::new(), [[0; 2]; Attempt::KINDS]);
    for _ in 0..sized(150) {
        // The pool is filled, and then gives a little back at each step.
        while let Ok(unit) = Sequence::<Counted, S, M>::try_from_slice(&[Counted::new(0)]) {
            ballast.extend([unit.try_concat(&unit).unwrap_or_default(), unit]);
        }
        for _ in 0..8 {
            let (other, kind) = (scenario.versions[rng.usize(..8)].clone(), rng.usize(..Attempt::KINDS));
            let version = &mut scenario.versions[rng.usize(..8)];
            if rng.u8(..3) == 0 {
                *version = other.clone();
            }
            let attempt = Attempt::new(kind, version.1.len(), capacity + capacity / 4 + 1, rng);
            if let Err(cause) = attempt.on(version, &other, &plainly) {
                refusals[kind][usize::from(cause == Error::Full)] += 1;
            }
            ballast.truncate(ballast.len().saturating_sub(rng.usize(..3)));
        }
    }
    let [exhausted, full] = [0, 1].map(|cause| refusals.iter().filter(|counts| counts[cause] > 0).count());
    assert!(!IS_FULL || (full >= 5 && exhausted >= if capacity == 1 { 2 } else { 9 }), "{refusals:?}");
    drop((scenario, ballast));
    assert_eq!((alive(), Sequence::<Counted, S, M>::pool_usage().used), (0, 0));
}

#[test]
fn a_capacity_of_one_agrees_with_vec_deque() {
    #[kt_cadeque(capacity = 1, pool = 4096)]
    type Single = Cadeque<Counted>;
    agrees_with_vec_deque(Single::new(), 2_000);
}

/// Cuts and joins leave chunks of two, which fill the row.
#[test]
fn a_row_that_fills_up_agrees_with_vec_deque() {
    #[kt_cadeque(sync, capacity = 65, chunk = 4, pool = 256 * 1024)]
    type Row = Cadeque<Counted>;
    assert!(is_flat(&Row::new()));
    agrees_with_vec_deque(Row::new(), 20_000);
}

#[test]
fn a_tree_with_a_capacity_agrees_with_vec_deque() {
    #[kt_cadeque(capacity = 66, chunk = 4, pool = 256 * 1024)]
    type Tree = Cadeque<Counted>;
    assert!(!is_flat(&Tree::new()));
    agrees_with_vec_deque(Tree::new(), 10_000);
}

#[test]
fn no_way_of_growing_passes_the_capacity() {
    #[kt_cadeque(capacity = 500, pool = 16 * 1024)]
    type Bytes = Cadeque<u8>;
    let mut full = Bytes::from([1; 500]);
    assert!(full.is_full() && !full.skip(1).is_full());
    assert_eq!((Bytes::CAPACITY, Cadeque::<u8>::CAPACITY), (500, usize::MAX));
    let attempts: [fn(&mut Bytes); 15] = [
        |full| drop(full.concat(&full.take(1))),
        |full| full.append(Bytes::unit(2)),
        |full| full.push_front(2),
        |full| drop(full.pushed_back(2)),
        |full| full.insert(250, 2),
        |full| full.insert_ord(2),
        |full| full.replace_range(5..6, &[2; 2]),
        |full| full.extend([2]),
        |full| full.prepend([2]),
        |full| full.resize(501, 2),
        |full| drop(full.splice(..1, [2, 2])),
        |full| full.extend_from_within(..100),
        |_| drop(Bytes::from([2; 501])),
        |_| drop(Bytes::from_elem(2, 501)),
        |_| drop(Bytes::from_iter(std::iter::repeat(2))),
    ];
    for attempt in attempts {
        assert_eq!(outcome(|| attempt(&mut full)), Err(Error::Full.to_string()));
        assert_eq!(full, [1; 500]);
    }
    assert!(Error::Full.to_string().contains("`capacity`"));
    assert_eq!((full.skip(3).write(&[2; 9]).unwrap(), full.write(&[2]).is_err()), (3, true));

    // What a type without a capacity has stored.
    let (old, new) = (Cadeque::from([1u8; 500]), Cadeque::from([1; 501]));
    let is_full = |error: serde_json::Error| error.to_string().starts_with(&Error::Full.to_string());
    assert!(serde_json::from_value::<Bytes>(serde_json::to_value(&new).unwrap()).is_err_and(is_full));
    let patch = serde_json::from_value(serde_json::to_value(old.patch_to(&new)).unwrap()).unwrap();
    assert_eq!(full.patched(&patch), Err(PatchError::Refused(Error::Full)));
    let loaded = |versions: Vec<Cadeque<u8>>| -> Result<Vec<Bytes>, _> {
        with_sharing::deserialize(with_sharing::serialize(&versions, serde_json::value::Serializer).unwrap())
    };
    assert!(loaded(vec![old.clone(), old.pushed_back(2)]).is_err_and(is_full));
    let versions = vec![old.clone(), old.skip(100).concat(&Cadeque::from([2; 100]))];
    assert!(loaded(versions.clone()).unwrap().iter().flatten().eq(versions.iter().flatten()));
}

#[test]
fn the_default_pool_has_room_to_join_and_to_edit() {
    #[kt_cadeque(capacity = 1000)]
    type Queue = Cadeque<u32>;
    assert!(Queue::pool_usage().capacity <= 2 * 4000 + 1024);
    assert!(Queue::pool_ceilings().concat < Queue::pool_usage().capacity);
    let mut q: Queue = (0..500).collect();
    q.append((500..1000).collect());
    assert!(q.iter().copied().eq(0..1000));

    let (mut model, rng) = (Model::from_iter(0..1000), &mut Rng::with_seed(3));
    for number in 0..sized(3000) as u32 {
        let (from, to) = (rng.usize(..1000), rng.usize(..1000));
        assert_eq!(q.remove(from), model.remove(from));
        (q.insert(to, number), model.insert(to, number)).0
    }
    assert!(q.iter().eq(&model));
}

/// Each such version needs several nodes for one chunk, so the small blocks run out first.
#[test]
fn versions_of_a_tree_can_use_the_whole_pool() {
    #[kt_cadeque(capacity = 400, chunk = 4, pool = 256 * 1024)]
    type Tree = Deque<[u32; 16]>;
    let (mut versions, rng) = (vec![Tree::from_iter([[0; 16]; 400])], &mut Rng::with_seed(4));
    while let Some(next) =
        Some(versions[0].clone()).and_then(|mut next| next.try_get_mut(rng.usize(..400)).is_ok().then_some(next))
    {
        versions.push(next);
    }
    let usage = Tree::pool_usage();
    assert!(usage.used + usage.reserved > usage.capacity / 20 * 19, "{usage:?}");
}

#[test]
fn elements_may_borrow_have_no_size_or_contain_the_type() {
    const LEN: usize = 3;
    #[derive(Clone, Debug, PartialEq)]
    enum Value<'a> {
        Word(&'a str),
        List(List<'a>),
    }
    #[kt_cadeque(capacity = LEN, pool = 4096)]
    type List<'a> = Deque<Value<'a>>;
    #[kt_cadeque(capacity = 100)]
    type Ticks = Deque<()>;

    let word = String::from("word");
    let inner = List::from([Value::Word("static"), Value::Word(&word)]);
    let mut outer = List::from([Value::Word("first"), Value::List(inner.clone())]);
    outer.reverse();
    assert_eq!(outer.pop_front(), Some(Value::List(inner)));
    assert_eq!(Ticks::try_from_slice(&[(); 100]).map(|mut all| all.try_resize(101, ())), Ok(Err(Error::Full)));
}

/// The firmware page's rule for sizing a pool.
#[test]
fn twice_the_default_pool_holds_a_snapshot_while_the_queue_turns_over() {
    macro_rules! check {
        ($($Container:ident<$Number:ty>, $capacity:literal;)*) => {$({
            #[kt_cadeque(capacity = $capacity, module = alone)]
            type Alone = $Container<$Number>;
            const DEFAULT: usize = <alone::ThisPolicy as HasBlocks>::BLOCKS.bytes();
            assert_eq!(Alone::pool_usage().capacity, DEFAULT);
            #[kt_cadeque(capacity = $capacity, pool = 2 * DEFAULT)]
            type Queue = $Container<$Number>;

            let (mut queue, mut rng) = (Queue::new(), Rng::with_seed(1));
            for _ in 0..scaled(20) {
                let snapshot = queue.clone();
                let expected: Vec<$Number> = snapshot.iter().copied().collect();
                for number in 0..sized(2 * $capacity + rng.usize(..100)) {
                    if queue.is_full() {
                        queue.try_pop_front().unwrap();
                    }
                    assert!(queue.try_push_back(number as $Number).is_ok(), "refused at a capacity of {}", $capacity);
                }
                assert_eq!(snapshot, expected);
            }
        })*};
    }
    check! {
        Cadeque<u8>, 1;
        Cadeque<u16>, 64;
        Cadeque<u16>, 500;
        Deque<u32>, 1000;
        Cadeque<u64>, 4096;
        Cadeque<u8>, 4097;
        Cadeque<u32>, 10_000;
    }
}
