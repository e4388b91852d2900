//! No `Drop` of ours allocates or clones, so none can panic a second time. And each drops all that it owns.

use std::cell::Cell;
use std::rc::Rc;

use fastrand::Rng;
use kt_cadeque::{Cadeque, Deque, Summaries, Summary, kt_cadeque};
use support::allocations::counted;
use support::checker::check;
use support::sizes::sized;
use support::{SmallChunksDeque, UnchunkedDeque, outcome};

thread_local! {
    /// After so many more clones, each one panics.
    static CLONES_LEFT: Cell<usize> = const { Cell::new(usize::MAX) };
}

#[derive(Debug, PartialEq)]
struct Brittle(usize);

impl Clone for Brittle {
    fn clone(&self) -> Self {
        CLONES_LEFT.set(CLONES_LEFT.get().checked_sub(1).expect("no more clones"));
        Self(self.0)
    }
}

fn with_clones<R>(granted: usize, work: impl FnOnce() -> R) -> Result<R, String> {
    CLONES_LEFT.set(granted);
    let result = outcome(work);
    CLONES_LEFT.set(usize::MAX);
    result
}

#[test]
fn extracting_from_a_full_pool_panics_once_and_loses_nothing() {
    #[kt_cadeque(pool = 16 * 1024)]
    type Q = Deque<u32>;
    let mut q: Q = (0..1500).collect();
    let snapshot = q.clone();
    let mut taken = Vec::new();
    let refusal = outcome(|| q.extract_if(.., |number| *number == 0).for_each(|it| taken.push(it))).unwrap_err();
    assert!(refusal.contains("pool exhausted"), "{refusal}");
    assert!(taken.iter().chain(&q).eq(&snapshot));
    drop(snapshot);
    while q.try_push_back(1).is_ok() {}
    assert_eq!(q.extract_if(.., |number| *number % 2 == 0).count() + taken.len(), 750);
}

#[test]
fn a_clone_that_keeps_panicking_leaves_the_other_elements_in_order() {
    let len = sized(60).max(12);
    let base: SmallChunksDeque<Brittle> = (0..len).map(Brittle).collect();
    for granted in 0..2 * len {
        let (mut q, mut taken) = (base.clone(), Vec::new());
        _ = with_clones(granted, || q.extract_if(2.., |it| it.0 % 3 == 0).for_each(|it| taken.push(it.0)));
        assert!(q.iter().map(|it| it.0).eq((0..len).filter(|number| !taken.contains(number))), "{granted}");

        let (mut q, mut offered) = (base.clone(), 0);
        _ = with_clones(granted, || q.prepend(base.iter().cloned().inspect(|_| offered += 1)));
        let pushed = q.len() - len;
        assert!(pushed + 1 >= offered && q.iter().map(|it| it.0).eq((0..pushed).chain(0..len)), "{granted}");
    }
}

#[test]
fn an_extraction_that_stops_anywhere_is_put_in_order_with_no_memory_and_no_clone() {
    macro_rules! check {
        ($($Q:ident)*) => {$(
            let mut rng = Rng::with_seed(1);
            for _ in 0..sized(200) {
                let len = rng.usize(..sized(3000)) >> rng.u32(0..4);
                let mut base: $Q<Brittle> = (0..len).map(Brittle).collect();
                if rng.bool() {
                    base.reverse();
                }
                let (start, percent, most) = (rng.usize(..=len), rng.u32(..=100), rng.usize(..=len));
                let range = start..rng.usize(start..=len);
                let is_picked: Vec<bool> = (0..len).map(|_| rng.u32(..100) < percent).collect();
                let mut q = base.clone();
                let mut extraction = q.extract_if(range.clone(), |it| is_picked[it.0]);
                let taken: Vec<Brittle> = extraction.by_ref().take(most).collect();
                assert_eq!(with_clones(0, || counted(|| drop(extraction)).1.allocations), Ok(0));
                assert!(base.range(range).filter(|it| is_picked[it.0]).take(most).eq(&taken));
                let mut is_taken = vec![false; len];
                taken.iter().for_each(|it| is_taken[it.0] = true);
                assert!(base.iter().filter(|it| !is_taken[it.0]).eq(&q));
                check(&q);
            }
        )*};
    }
    check!(Deque SmallChunksDeque UnchunkedDeque);
}

/// Its drop panics if it is armed.
#[derive(Clone, Default)]
struct Mine {
    _token: Rc<()>,
    is_armed: bool,
}

impl Drop for Mine {
    fn drop(&mut self) {
        assert!(!self.is_armed, "it went off");
    }
}

#[derive(Clone, Default)]
struct Tokens(Vec<Rc<()>>);

impl Summary<Mine> for Tokens {
    fn of(run: &[Mine]) -> Self {
        Self(vec![run[0]._token.clone()])
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0.iter().chain(&next.0).take(1).cloned().collect())
    }
}

#[test]
fn a_table_of_summaries_lets_go_of_everything_when_one_element_panics() {
    type Table = Summaries<Cadeque<Mine>, Tokens>;
    let ways: [fn(Table); 3] = [drop, |mut table| table.clear(), |mut table| table.forget_unused()];
    for (way, armed) in ways.into_iter().flat_map(|way| (0..sized(8)).map(move |armed| (way, armed))) {
        let (token, mut table, mut values) = (Rc::new(()), Table::new(), Vec::new());
        for number in 0..8 {
            let mine = |index| Mine { _token: token.clone(), is_armed: (number, index) == (armed, 150) };
            values.push((0..300).map(mine).collect());
            table.of(&values[number], ..);
        }
        drop(values);
        assert_eq!(outcome(|| way(table)), Err("it went off".to_owned()));
        assert_eq!(Rc::strong_count(&token), 1);
    }
}
