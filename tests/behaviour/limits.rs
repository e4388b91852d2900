use fastrand::Rng;
use kt_cadeque::{Cadeque, Error, cadeque};
use support::allocations::{rationed, refusing_one};
use support::checker::check;
use support::refusals::Attempt;
use support::scenario::Scenario;
use support::sizes::{IS_FULL, sized};
use support::{SmallChunks, outcome};

#[test]
fn a_length_past_the_limit_is_refused_and_nothing_changes() {
    let half = cadeque![1u64; 1 << 63];
    let mut full = half.concat(&half.skip(1));
    assert_eq!(full.len(), usize::MAX);
    let attempts: [fn(&mut Cadeque<u64>); 14] = [
        |full| drop(full.concat(full)),
        |full| full.append(cadeque![2]),
        |full| *full += &full.take(1000),
        |full| full.push_front(2),
        |full| full.push_back(2),
        |full| drop(full.pushed_back(2)),
        |full| full.insert(1 << 40, 2),
        |full| full.replace_range(5..6, &[2; 500]),
        |full| full.extend([2]),
        |full| full.extend_front([2]),
        |full| full.prepend([2]),
        |full| drop(full.splice(..1, [2, 2])),
        |full| full.extend_from_within(..1),
        |full| full.extend_from_within(..1000),
    ];
    for attempt in attempts {
        let before = full.clone();
        assert_eq!(outcome(|| attempt(&mut full)), Err(Error::LengthOverflow.to_string()));
        assert!(full.ptr_eq(&before) && full.len() == usize::MAX);
    }
    assert!(Error::LengthOverflow.to_string().contains("usize::MAX"));
    check(&full);
    check(&half);
    assert_eq!((full.pop_back(), half.len(), half.back()), (Some(1), 1 << 63, Some(&1)));
}

/// No test can make so many owners, so a process of its own starts from a count that is at its limit.
#[test]
#[cfg(not(miri))]
fn a_count_stops_the_program_before_it_wraps() {
    use kt_cadeque::__private::{Count, Local};
    const NAME: &str = "limits::a_count_stops_the_program_before_it_wraps";
    if std::env::var_os("KT_WRAP").is_some() {
        let count = &*Box::leak(Box::new(Local::with(usize::MAX)));
        let address = std::ptr::from_ref(count).expose_provenance();
        std::panic::set_hook(Box::new(move |cause| {
            // SAFETY: it is leaked, and the hook runs on this thread.
            eprintln!("{cause} at {}", unsafe { &*std::ptr::with_exposed_provenance::<Local>(address) }.get());
        }));
        _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| count.increment()));
        return;
    }
    let mut this_test = std::process::Command::new(std::env::current_exe().unwrap());
    let output = this_test.args(["--exact", NAME, "--nocapture"]).env("KT_WRAP", "").output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(!output.status.success() && message.contains(&format!("count overflow at {}", usize::MAX)), "{message}");
}

#[test]
fn extending_stops_at_the_limit() {
    let mut almost = cadeque![1u64; usize::MAX - 3];
    assert!(outcome(|| almost.extend(2..100)).is_err());
    assert_eq!(almost.skip(usize::MAX - 4), [1, 2, 3, 4]);
}

#[test]
fn whichever_allocation_fails_nothing_changes() {
    let (mut rng, mut scenario, mut refusals) = (Rng::with_seed(1), Scenario::new(1500, 60), [0; Attempt::KINDS]);
    for _ in 0..sized(3000) {
        let target = scenario.step(&mut rng);
        let other = scenario.versions[rng.usize(..8)].clone();
        let version: &mut (SmallChunks<u32>, _) = &mut scenario.versions[target];
        let kind = rng.usize(..Attempt::KINDS - if version.1.len() + other.1.len() > 1500 { 2 } else { 0 });
        // Pushes and pops seldom allocate, so they get more turns.
        let kind = if rng.u8(..3) == 0 { rng.usize(..2) } else { kind };
        let attempt = Attempt::new(kind, version.1.len(), 24, &mut rng);
        // If the later allocations fail too, they hide an error that was dropped.
        for (granted, is_only_one) in (0..).flat_map(|granted| [(granted, true), (granted, false)]) {
            let around = |call: &mut dyn FnMut() -> _| match is_only_one {
                true => refusing_one(granted, call).unwrap(),
                false => rationed(granted, call),
            };
            let Err(cause) = attempt.on(version, &other, &around) else { break };
            assert_eq!(cause, Error::OutOfMemory);
            refusals[kind] += 1;
        }
    }
    scenario.audit_all();
    assert!(!IS_FULL || refusals.iter().all(|&count| count > 50), "{refusals:?}");
}
