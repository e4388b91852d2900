//! Operations on a pool of versions, against `VecDeque` and the invariant checker.

#![no_main]

use kt_cadeque::kt_cadeque;
use support::checker::check;
use support::scenario::Scenario;

/// The shortest chunks that take every path of the sequence, so that small inputs make deep spines.
#[kt_cadeque(chunk = 4)]
type Queue = Cadeque<Box<u32>>;

/// Returns how many pushes claimed a spare slot.
fn run(mut choices: &[u8]) -> usize {
    let mut scenario = Scenario::new(1500, 64);
    while !choices.is_empty() {
        let target = scenario.step(&mut choices);
        let changed: &Queue = &scenario.versions[target].0;
        if choices.len().is_multiple_of(4) {
            check(changed);
        }
    }
    scenario.audit_all();
    scenario.claims
}

/// One run of 40 pushes at the back, each with a snapshot alive.
const SHARED_PUSHES: [u8; 8] = [0, 1, 0, 3, 40, 0, 1, 1];

libfuzzer_sys::fuzz_target!(init: assert!(run(&SHARED_PUSHES) > 0, "no input reaches a claim"), |input: &[u8]| {
    run(input);
});
