//! What a `Summaries` reads, holds and frees, query by query.

use std::cell::Cell;
use std::rc::Rc;

use fastrand::Rng;
use kt_cadeque::{Cadeque, Catenable, Policy, Sequence, Summaries, Summary};
use support::allocations::counted;
use support::sizes::{IS_FULL, scaled, sized};
use support::{SmallChunks, Unchunked};

thread_local! {
    static READ: Cell<usize> = const { Cell::new(0) };
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Len(usize);

impl<T> Summary<T> for Len {
    fn of(run: &[T]) -> Self {
        READ.set(READ.get() + run.len());
        Self(run.len())
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

type Lens<Q = Cadeque<u64>> = Summaries<Q, Len>;

fn read_by<R>(query: impl FnOnce() -> R) -> usize {
    READ.take();
    query();
    READ.take()
}

/// The most bytes that the tables keep beyond the value's, over those.
fn most_held<S: Catenable<M>, M: Policy>(
    make: impl Fn() -> Sequence<u64, S, M>,
    rounds: usize,
    tables: usize,
    round: impl Fn(&mut Sequence<u64, S, M>, &mut Rng) -> usize,
) -> f64 {
    let ((mut value, made), rng) = (counted(make), &mut Rng::with_seed(1));
    let (mut tables, mut held, mut most) = (vec![Lens::new(); tables], 0, 0);
    for _ in 0..rounds {
        let ((), counts) = counted(|| {
            let end = round(&mut value, rng);
            tables.iter_mut().for_each(|table| _ = table.of(&value, ..end));
        });
        held += counts.net_bytes;
        most = most.max(held);
    }
    most as f64 / made.net_bytes as f64
}

#[test]
fn no_loop_makes_it_hold_much_more_than_the_value() {
    type Round = fn(&mut Cadeque<u64>, &mut Rng) -> usize;
    fn rewritten(value: &mut Cadeque<u64>) -> usize {
        value.chunks_mut().for_each(|chunk| chunk[0] += 1);
        value.len()
    }
    let rounds: [Round; 5] = [
        |value, _| rewritten(value).min(1000),
        |value, _| rewritten(value),
        |value, rng| rewritten(value) >> rng.u32(..8),
        |value, rng| (value.set(rng.usize(..value.len()), 0), value.len()).1,
        |value, _| {
            value.drain(..300);
            value.extend(0..300);
            value.len()
        },
    ];
    for (number, round) in rounds.into_iter().enumerate() {
        for (len, tables) in [(20_000, 1), (20_000, 2), (200_000, 1)] {
            let len = sized(len).max(600) as u64;
            let held = most_held(|| (0..len).collect(), scaled(300), tables, round);
            assert!(held <= 2.5 || !IS_FULL, "loop {number} of {len}, with {tables}: {held}");
        }
    }
}

#[test]
fn it_never_forgets_what_a_value_has() {
    let (rng, mut lens) = (&mut Rng::with_seed(1), Lens::new());
    let mut buffers: [Cadeque<u64>; 3] = [(); 3].map(|()| (0..sized(100_000) as u64 + 500).collect());
    let (mut undo, mut other) = (Vec::new(), Lens::new());
    buffers.iter().for_each(|buffer| _ = lens.of(buffer, ..));
    for _ in 0..scaled(400) {
        let [edited, idle] = [rng.usize(..3), rng.usize(..3)];
        undo.extend((edited == 0 && rng.bool()).then(|| buffers[0].clone()));
        buffers[edited].remove(rng.usize(..buffers[edited].len()));
        match rng.u8(..3) {
            0 => lens.forget_unused(),
            1 => (0..50).for_each(|_| _ = lens.of(&buffers[idle], ..)),
            _ => _ = other.of(&buffers[idle], ..),
        }
        // Two ends, and the chunks that one edit makes.
        assert!(read_by(|| lens.of(&buffers[edited], ..)) <= 4 * 256);
    }
    lens.forget_unused();
    let mut clone = lens.clone();
    assert!(undo.iter().all(|version| read_by(|| clone.of(version, ..)) <= 2 * 256));
}

#[test]
fn no_query_frees_or_allocates_much() {
    fn run<S: Catenable<M>, M: Policy>(mut value: Sequence<u64, S, M>) {
        let (rng, mut lens, mut undo) = (&mut Rng::with_seed(1), Lens::new(), Vec::new());
        // Far more garbage than any one query may free.
        lens.of(&value.iter().copied().collect(), ..);
        lens.of(&value, ..);
        lens.of(&value.iter().copied().collect(), ..);
        for round in 0..scaled(3000) {
            undo.truncate(if round % 500 == 0 { 0 } else { usize::MAX });
            undo.push(value.clone());
            value.set(rng.usize(..value.len()), 7);
            let (_, counts) = counted(|| lens.of(&value, ..));
            assert!(counts.allocations <= 5 && counts.frees <= 100, "{counts:?}");
        }
    }
    run((0..sized(500_000) as u64).collect::<Cadeque<_>>());
    run((0..sized(5000) as u64).collect::<Unchunked<_>>());
}

#[test]
fn tables_do_not_keep_each_others_garbage() {
    let element = Rc::new(());
    let half: SmallChunks<Rc<()>> = (0..2000).map(|_| element.clone()).collect();
    let versions = [half.update(700, element.clone()), half.concat(&half), half];
    let mut tables = [Lens::new(), Lens::new()];
    tables.iter_mut().for_each(|table| versions.iter().for_each(|version| _ = table.of(version, ..)));
    drop(versions);
    tables.iter_mut().for_each(Summaries::forget_unused);
    assert_eq!(Rc::strong_count(&element), 1);
}

#[test]
fn a_tuple_gives_each_of_its_summaries() {
    let value: Cadeque<u64> = (0..1000).collect();
    assert_eq!(Summaries::<_, (Len, Len)>::new().of(&value, 5..), (Len(995), Len(995)));
    assert_eq!(Summaries::<_, (Len, (Len, Len, Len), Len, Len)>::new().of(&value, ..7).1.2, Len(7));
}
