//! The project's own targets. They are printed, and stay out of the docs.

use benches::page::{figure, table};
use benches::peers::RELEASED;

use crate::experiment::Curve;
use crate::tables::label;
use crate::timings::Timings;

const TREES: &[&str] = &["imbl Rc", "imbl Arc", "fingertrees", "rpds Vector"];
const IMBL: &[&str] = &["imbl Rc"];
const FINGER: &[&str] = &["fingertrees"];

/// A work, its element, the peers that it is held against, and the largest share of their time that it should take.
const TARGETS: [(&str, &str, &[&str], f64); 27] = [
    ("push_back", "u64", TREES, 0.8),
    ("push_front", "u64", TREES, 0.8),
    ("pop_front", "u64", TREES, 0.8),
    ("pop_back", "u64", TREES, 0.8),
    ("steady_queue", "u64", TREES, 0.8),
    ("iterate", "u64", TREES, 0.8),
    ("shared_push", "u64", TREES, 0.5),
    ("shared_push", "Rc", FINGER, 1.0),
    ("shared_push", "String", FINGER, 1.1),
    ("shared_pop", "u64", TREES, 0.5),
    ("shared_pop", "Rc", FINGER, 1.0),
    ("shared_pop", "String", FINGER, 1.1),
    ("keep_versions", "u64", TREES, 1.0),
    ("one_plus_list", "Rc", FINGER, 1.0),
    ("one_plus_list", "String", FINGER, 1.1),
    ("list_plus_block", "Rc", FINGER, 1.0),
    ("list_plus_block", "String", FINGER, 2.5),
    ("append_block", "u64", TREES, 0.8),
    ("append_and_pop", "u64", TREES, 0.8),
    ("concat_histories", "u64", FINGER, 0.4),
    ("concat_pushed", "u64", IMBL, 0.05),
    ("get", "u64", IMBL, 1.0),
    ("split_off", "u64", IMBL, 1.0),
    ("replay", "char", IMBL, 0.1),
    ("replay", "char", &["ropey"], 0.7),
    ("parallel_sum", "u64", &["imbl Arc"], 1.0),
    ("parallel_collect", "u64", &["imbl Arc"], 1.0),
];

/// A work on long values, its element, and the most that it may take of the released commit's time.
const BESIDE_RELEASE: [(&str, &str, f64); 8] = [
    ("shared_push", "u64", 0.3),
    ("shared_push", "Rc", 0.7),
    ("shared_push", "String", 0.5),
    ("clone_and_push", "u64", 0.5),
    ("clone_and_push", "String", 0.7),
    ("shared_pop", "Rc", 0.85),
    ("push_on_base", "u64", 0.6),
    ("skip", "u64", 0.85),
];
const OTHERS_BESIDE_RELEASE: f64 = 1.1;

/// How much slower the median operation may be at 2^40 than at 2^20.
const FLATNESS: f64 = 1.5;

fn row(case: String, peer: &str, share: f64, target: f64) -> Vec<String> {
    let verdict: &str = if share <= target { "met" } else { "MISSED" };
    vec![case, peer.to_owned(), figure(share), target.to_string(), verdict.to_owned()]
}

/// Every case beside the released commit.
pub fn beside_release(timings: &Timings) -> String {
    let rows = timings.0.iter().filter_map(|(case, times)| {
        let (peer, share): (&str, f64) = times.share("Cadeque", &[RELEASED])?;
        let own = BESIDE_RELEASE.iter().find(|own| case.len >= 10_000 && (own.0, own.1) == (&case.work, case.element));
        Some(row(label(case), peer, share, own.map_or(OTHERS_BESIDE_RELEASE, |own| own.2)))
    });
    table(&["Case", "Peer", "Share", "Target", ""], rows)
}

/// Each target is judged at every length that was run.
pub fn verdicts(timings: &Timings, curves: &[Curve]) -> String {
    let mut rows: Vec<Vec<String>> = Vec::new();
    for (work, element, peers, target) in TARGETS {
        for (case, times) in timings.of(work, element) {
            let share: Option<(&str, f64)> = times.share("Cadeque", peers).or(times.share("SyncCadeque", peers));
            rows.extend(share.map(|(peer, share)| row(label(case), peer, share, target)));
        }
    }
    for curve in &curves[..2] {
        let growth = (0..5).map(|operation| curve.costs[40][operation].median / curve.costs[20][operation].median);
        rows.push(row(format!("{} at 2^40", curve.peer), "itself at 2^20", growth.fold(0.0, f64::max), FLATNESS));
    }
    table(&["Case", "Peer", "Share", "Target", ""], rows)
}
