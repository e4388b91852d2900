//! Capacities from 1 up, with each spine: the least pool holds them, and every operation agrees with `VecDeque`.

#![no_main]

use kt_cadeque::{Catenable, HasPool, Sequence, kt_cadeque};
use support::choices::Choices;
use support::filling::hold_the_capacity;
use support::in_least_pool;
use support::refusals::{Attempt, plainly};
use support::scenario::{Model, Scenario};

type Boxed = Box<u32>;

in_least_pool!(least_one, Deque<Boxed>, 1);
in_least_pool!(least_row, Deque<Boxed>, 65, 4);
in_least_pool!(least_tree, Deque<Boxed>, 66, 4);

#[kt_cadeque(capacity = 1, pool = 4096)]
type One = Cadeque<Boxed>;

/// With this chunk size, the largest capacity that has a flat spine.
#[kt_cadeque(capacity = 65, chunk = 4, pool = 256 * 1024)]
type Row = Cadeque<Boxed>;

#[kt_cadeque(capacity = 66, chunk = 4, pool = 256 * 1024)]
type Tree = Cadeque<Boxed>;

/// Operations that keep to the capacity, mixed with attempts that may pass it.
fn agree<S: Catenable<M>, M: HasPool>(_: Sequence<Boxed, S, M>, mut choices: &[u8]) {
    let mut scenario: Scenario<Boxed, S, M> = Scenario::new(M::CAPACITY, M::CAPACITY);
    while !choices.is_empty() {
        let target: usize = scenario.step(&mut choices);
        let other: (Sequence<Boxed, S, M>, Model) = scenario.versions[choices.up_to(7)].clone();
        let kind: usize = choices.up_to(Attempt::KINDS - 1);
        let attempt: Attempt = Attempt::new(kind, scenario.versions[target].1.len(), M::CAPACITY, &mut choices);
        // It judges the outcome itself.
        _ = attempt.on(&mut scenario.versions[target].clone(), &other, &plainly);
    }
    scenario.audit_all();
    drop(scenario);
    assert_eq!(Sequence::<Boxed, S, M>::pool_usage().used, 0);
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut choices: &[u8] = input;
    let runs: usize = input.len() / 32 + 1;
    match choices.up_to(5) {
        0 => _ = hold_the_capacity(least_one::Queue::new(), runs, &mut choices),
        1 => _ = hold_the_capacity(least_row::Queue::new(), runs, &mut choices),
        2 => _ = hold_the_capacity(least_tree::Queue::new(), runs, &mut choices),
        3 => agree(One::new(), choices),
        4 => agree(Row::new(), choices),
        _ => agree(Tree::new(), choices),
    }
});
