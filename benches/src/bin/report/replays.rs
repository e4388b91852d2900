//! Times the editing traces. One replay can take a peer half a minute, so these are no contests.

use std::time::{Duration, Instant};

use benches::contests::Case;
use benches::peers::{FingerTree, Full, ImblArc, ImblRc};
use benches::trace::Trace;
use benches::{traces, work};
use kt_cadeque::{Cadeque, SyncCadeque};

use crate::timings::{Row, Timings};

/// Nanoseconds per edit: the median of as many replays as start within a second.
fn time<Q: Full<char>>(peer: &'static str, trace: &Trace) -> (&'static str, f64) {
    println!("replaying {} edits: {peer}", trace.patches.len());
    let (started, mut times) = (Instant::now(), Vec::new());
    while started.elapsed() < Duration::from_secs(1) {
        let clock = Instant::now();
        let text: Q = work::replayed(trace);
        times.push(clock.elapsed());
        let mut letters = Vec::new();
        text.visit(|&letter| letters.push(letter));
        assert!(letters == trace.end, "the replay differs from endContent");
    }
    times.sort();
    (peer, times[times.len() / 2].as_nanos() as f64 / trace.patches.len().max(1) as f64)
}

pub fn add_to(timings: &mut Timings) {
    for (name, trace) in traces::all() {
        let row = [
            time::<Cadeque<char>>("Cadeque", &trace),
            time::<ImblRc<char>>("imbl Rc", &trace),
            time::<SyncCadeque<char>>("SyncCadeque", &trace),
            time::<ImblArc<char>>("imbl Arc", &trace),
            time::<FingerTree<char>>("fingertrees", &trace),
        ];
        let case = Case { element: "char", work: format!("replay {name}"), len: trace.end.len() };
        timings.0.insert(case, Row(row.into()));
    }
}
