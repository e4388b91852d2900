//! Operations on a pool of versions, against `VecDeque` and the invariant checker.

#![no_main]

use kt_cadeque::kt_cadeque;
use support::checker::check;
use support::scenario::Scenario;

/// The shortest chunks that take every path of the sequence, so that small inputs make deep spines.
#[kt_cadeque(chunk = 4)]
type Queue = Cadeque<Box<u32>>;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (mut choices, mut scenario) = (input, Scenario::new(1500, 64));
    while !choices.is_empty() {
        let target = scenario.step(&mut choices);
        let changed: &Queue = &scenario.versions[target].0;
        if choices.len() % 4 == 0 {
            check(changed);
        }
    }
    scenario.audit_all();
});
