//! Times the editing traces. One replay can take a peer half a minute, so these are no contests.

use std::time::{Duration, Instant};

use benches::contests::Case;
use benches::peers::{FingerTree, Full, ImblArc, ImblRc};
use benches::replay::{self, UNDO};
use benches::timer::{Timer, on_fresh};
use benches::trace::Trace;
use benches::traces;
use benches::turns::Row;
use kt_cadeque::{Cadeque, SyncCadeque};

use crate::timings::{Timings, Wanted};

/// Nanoseconds per edit in one replay, whose result is checked.
fn once<Q: Full<char>>(trace: &Trace, kept: usize) -> f64 {
    let clock: Instant = Instant::now();
    let text: Q = replay::replayed(trace, kept);
    let (elapsed, mut letters): (Duration, Vec<char>) = (clock.elapsed(), Vec::new());
    text.visit(|&letter| letters.push(letter));
    assert!(letters == trace.end, "the replay differs from endContent");
    elapsed.as_nanos() as f64 / trace.patches.len().max(1) as f64
}

fn timer<Q: Full<char>>(trace: &'static Trace, kept: usize) -> Timer {
    once::<Q>(trace, kept);
    on_fresh(trace.patches.len().max(1), || (), move |()| replay::replayed::<Q>(trace, kept))
}

/// Those that are close take turns. The others, which are over ten times slower, run once.
fn row(trace: &'static Trace, kept: usize, with_slow_peers: bool) -> Row {
    let rope = replay::on_rope(trace, kept);
    assert!(rope().chars().eq(trace.end.iter().copied()), "the replay differs from endContent");
    let timers: Vec<(&str, Timer)> = vec![
        ("Cadeque", timer::<Cadeque<char>>(trace, kept)),
        ("SyncCadeque", timer::<SyncCadeque<char>>(trace, kept)),
        ("ropey", on_fresh(trace.patches.len().max(1), || (), move |()| rope())),
        #[cfg(released)]
        (benches::peers::RELEASED, timer::<benches::released::Cadeque<char>>(trace, kept)),
    ];
    let mut row: Row = Row::measure(timers, Duration::from_secs(3));
    if with_slow_peers {
        row.0.insert("imbl Rc", once::<ImblRc<char>>(trace, kept));
        row.0.insert("imbl Arc", once::<ImblArc<char>>(trace, kept));
        row.0.insert("fingertrees", once::<FingerTree<char>>(trace, kept));
    }
    row
}

pub fn add_to(timings: &mut Timings, wanted: &Wanted) {
    for (name, trace) in traces::all().leak() {
        for (work, kept) in [("replay", UNDO), ("replay_in_place", 0)].into_iter().filter(|(work, _)| wanted.has(work))
        {
            eprintln!("{work} {name}");
            let case: Case = Case { element: "char", work: format!("{work} {name}"), len: trace.end.len() };
            timings.0.insert(case, row(trace, kept, kept > 0 && wanted.is_all()));
        }
    }
}
