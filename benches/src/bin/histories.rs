//! The size of saved histories, and the memory of loaded ones. Counts do not depend on the machine's speed, so one over
//! its limit is a failure.
//!
//! In `benches/`: `cargo run --release --bin histories -- [--write]`. `--write` fills the performance page.

use std::env;
use std::process::ExitCode;
use std::time::Instant;

use benches::page::{self, PERFORMANCE, figure, grouped};
use benches::trace::Trace;
use benches::traces;
use fastrand::Rng;
use kt_cadeque::Cadeque;
use serde::{Deserialize, Serialize};
use support::allocations::{Counting, counted};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// For a trace: the bytes of a version beyond what was typed, and the loaded memory over that before.
const LIMITS: [f64; 2] = [24.0, 1.5];
const MOST_JSON: usize = 1 << 20;

#[derive(Serialize, Deserialize)]
struct History(#[serde(with = "kt_cadeque::with_sharing")] Vec<Cadeque<char>>);

/// What the characters take in postcard.
fn typed<'a>(letters: impl IntoIterator<Item = &'a char>) -> usize {
    letters.into_iter().map(|letter| 1 + letter.len_utf8()).sum()
}

fn of_trace(trace: &Trace) -> (History, usize) {
    let mut versions: Vec<Cadeque<char>> = Vec::with_capacity(trace.patches.len() + 1);
    versions.push(Cadeque::from(&trace.start));
    for patch in &trace.patches {
        let mut text: Cadeque<char> = versions[versions.len() - 1].clone();
        text.replace_range(patch.position..patch.position + patch.deleted, &patch.inserted);
        versions.push(text);
    }
    (History(versions), typed(trace.start.iter().chain(trace.patches.iter().flat_map(|patch| &patch.inserted))))
}

/// Each version is one insertion away from its parent: mostly the version before, and one in twenty times any.
fn undo_tree(is_shuffled: bool) -> (History, usize) {
    const LEN: usize = 50_000;
    let (rng, count): (&mut Rng, usize) = (&mut Rng::with_seed(1), 5000);
    let mut versions: Vec<Cadeque<char>> = vec![(0..LEN).map(|_| rng.lowercase()).collect()];
    for number in 1..count {
        let mut text: Cadeque<char> =
            versions[if rng.u8(..20) == 0 { rng.usize(..number) } else { number - 1 }].clone();
        text.insert(rng.usize(..text.len()), rng.lowercase());
        versions.push(text);
    }
    if is_shuffled {
        rng.shuffle(&mut versions);
    }
    (History(versions), 2 * (LEN + count - 1))
}

/// The cells of a row, and the two figures that have limits.
fn measure(make: impl FnOnce() -> (History, usize)) -> (Vec<String>, [f64; 2]) {
    let ((history, typed), before) = counted(make);
    let clock: Instant = Instant::now();
    let bytes: Vec<u8> = postcard::to_allocvec(&history).expect("it can be saved");
    let saving: f64 = clock.elapsed().as_secs_f64();
    let (loaded, after) = counted(|| postcard::from_bytes::<History>(&bytes).expect("it loads"));
    let (loading, count): (f64, f64) = (clock.elapsed().as_secs_f64() - saving, history.0.len() as f64);
    assert!(loaded.0.len() == history.0.len() && loaded.0.iter().zip(&history.0).step_by(97).all(|(a, b)| a == b));
    let limited: [f64; 2] =
        [(bytes.len() as f64 - typed as f64) / count, after.net_bytes as f64 / before.net_bytes as f64];
    let figures = limited.into_iter().chain([saving, loading].map(|time| time * 1e6 / count)).map(figure);
    ([history.0.len(), bytes.len()].map(grouped).into_iter().chain(figures).collect(), limited)
}

fn main() -> ExitCode {
    let (mut rows, mut is_within): (Vec<Vec<String>>, bool) = (Vec::new(), true);
    // An unoptimised run only shows that it works.
    for (name, trace) in traces::all().into_iter().filter(|_| !cfg!(debug_assertions)) {
        let (cells, limited): (Vec<String>, [f64; 2]) = measure(|| of_trace(&trace));
        is_within &= limited[0] <= LIMITS[0] && limited[1] <= LIMITS[1];
        rows.push([vec![name], cells].concat());
    }
    let trees: [(&str, bool); 2] = [("An undo tree, in the order of its edits", false), ("The same, shuffled", true)];
    for (name, is_shuffled) in trees.into_iter().take(if cfg!(debug_assertions) { 1 } else { 2 }) {
        rows.push([vec![name.to_owned()], measure(|| undo_tree(is_shuffled)).0].concat());
    }
    let header: [&str; 7] = [
        "Every version of",
        "Versions",
        "Bytes",
        "Bytes for each, beyond its new text",
        "Loaded memory, over that before",
        "µs to save each",
        "µs to load each",
    ];
    let doubled: Cadeque<char> = (0..40).fold(Cadeque::from(['a']), |text, _| text.concat(&text));
    let json: usize = serde_json::to_string(&History(vec![doubled])).expect("it can be saved").len();
    let table: String = page::table(&header, rows)
        + &format!("\nOne element, doubled to 2^40, takes {} bytes of JSON.\n", grouped(json));
    println!("{table}");
    if env::args().any(|argument| argument == "--write") {
        page::fill(PERFORMANCE, "histories", &table);
    }
    if is_within && json < MOST_JSON {
        return ExitCode::SUCCESS;
    }
    eprintln!("over a limit: {LIMITS:?} for a trace, or {MOST_JSON} bytes of JSON");
    ExitCode::FAILURE
}
