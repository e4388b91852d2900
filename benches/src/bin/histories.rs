//! The size of saved histories, and the memory of loaded ones. Counts do not depend on the machine's speed, so one over
//! its limit is a failure.
//!
//! In `benches/`: `cargo run --release --bin histories -- [--write]`. `--write` fills the performance page.

use std::env;
use std::hint::black_box;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use benches::page::{self, PERFORMANCE, figure, grouped};
use benches::peers::RELEASED;
use benches::saved::History;
use benches::timer::{Timer, on_lasting};
use benches::trace::Trace;
use benches::traces;
use benches::turns::Row;
use fastrand::Rng;
use kt_cadeque::Cadeque;
use support::Unchunked;
use support::allocations::{Counting, counted};
use support::deep::sunken;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// For a trace: the bytes of a version beyond what was typed, the loaded memory over that before, and the bytes of a patch
/// beyond what was typed.
const LIMITS: [f64; 3] = [24.0, 1.5, 16.0];
const MOST_JSON: usize = 1 << 20;

/// What the characters take in postcard.
fn typed<'a>(letters: impl IntoIterator<Item = &'a char>) -> usize {
    letters.into_iter().map(|letter| 1 + letter.len_utf8()).sum()
}

/// The edits of a trace, so many times over. Each round types before the text of the last, which stays.
fn edits(trace: &Trace, rounds: usize) -> impl ExactSizeIterator<Item = (usize, usize, &[char])> {
    let patches = (0..rounds * trace.patches.len()).map(|number| &trace.patches[number % trace.patches.len()]);
    patches.map(|patch| (patch.position, patch.deleted, &patch.inserted[..]))
}

fn of_trace(trace: &Trace, rounds: usize) -> (History, usize) {
    let inserted = edits(trace, rounds).flat_map(|(.., inserted)| inserted);
    (History::of(&trace.start, edits(trace, rounds)), typed(trace.start.iter().chain(inserted)))
}

/// The mean bytes of a patch, beyond what was typed.
fn patch_bytes(trace: &Trace) -> f64 {
    let History(versions) = History::of(&trace.start, edits(trace, 1));
    let beyond = versions.windows(2).zip(&trace.patches).map(|(pair, edit)| {
        let bytes: Vec<u8> = postcard::to_allocvec(&pair[0].patch_to(&pair[1])).expect("it can be saved");
        bytes.len().saturating_sub(typed(&edit.inserted))
    });
    beyond.sum::<usize>() as f64 / trace.patches.len() as f64
}

/// Timers for the `diff` of neighbours, for saving and for loading.
macro_rules! timers {
    ($History:ty, $trace:expr) => {{
        let make = || <$History>::of(&$trace.start, edits($trace, 1));
        let (compared, saved, bytes): ($History, $History, Vec<u8>) = (make(), make(), make().save());
        [
            on_lasting(1, || compared, |history| _ = black_box(history.changes())),
            on_lasting(1, || saved, |history| _ = black_box(history.save())),
            on_lasting(1, || bytes, |bytes| _ = black_box(<$History>::load(bytes))),
        ]
    }};
}

fn print_beside_release(name: &str, trace: &Trace) {
    #[cfg(released)]
    let released: Vec<Timer> = timers!(benches::released::saved::History, trace).into();
    #[cfg(not(released))]
    let released: Vec<Timer> = Vec::new();
    for ((work, ours), released) in ["diff", "save", "load"].into_iter().zip(timers!(History, trace)).zip(released) {
        let row: Row = Row::measure(vec![("Cadeque", ours), (RELEASED, released)], Duration::ZERO);
        println!("{name}, {work}: {:.2} of {RELEASED}", row.0["Cadeque"] / row.0[RELEASED]);
    }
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
    let bytes: Vec<u8> = history.save();
    let saving: f64 = clock.elapsed().as_secs_f64();
    let (loaded, after) = counted(|| History::load(&bytes));
    let (loading, count): (f64, f64) = (clock.elapsed().as_secs_f64() - saving, history.0.len() as f64);
    black_box(history.changes());
    let comparing: f64 = clock.elapsed().as_secs_f64() - saving - loading;
    assert!(loaded.0.len() == history.0.len() && loaded.0.iter().zip(&history.0).step_by(97).all(|(a, b)| a == b));
    let limited: [f64; 2] =
        [(bytes.len() as f64 - typed as f64) / count, after.net_bytes as f64 / before.net_bytes as f64];
    let figures = limited.into_iter().chain([saving, loading, comparing].map(|time| time * 1e6 / count)).map(figure);
    ([history.0.len(), bytes.len()].map(grouped).into_iter().chain(figures).collect(), limited)
}

/// The length of a value that is made as deep as so many rounds can, and the nanoseconds to save each element.
fn deep(rounds: u32) -> String {
    #[derive(serde::Serialize)]
    struct Deep(#[serde(with = "kt_cadeque::with_sharing")] Vec<Unchunked<u32>>);
    let value: Unchunked<u32> = sunken(if cfg!(debug_assertions) { rounds / 100 } else { rounds });
    let len: usize = value.len();
    let timer: Timer = on_lasting(len, || Deep(vec![value]), |deep| _ = black_box(postcard::to_allocvec(deep)));
    let row: Row = Row::measure_or_try(vec![("save", timer)], Duration::ZERO);
    format!("{} ns for each of {} elements", figure(row.0["save"]), grouped(len))
}

fn main() -> ExitCode {
    let (mut rows, mut is_within): (Vec<Vec<String>>, bool) = (Vec::new(), true);
    // An unoptimised run only shows that it works.
    for (name, trace) in traces::all().into_iter().filter(|_| !cfg!(debug_assertions)) {
        let (cells, limited): (Vec<String>, [f64; 2]) = measure(|| of_trace(&trace, 1));
        let patch: f64 = patch_bytes(&trace);
        is_within &= limited[0] <= LIMITS[0] && limited[1] <= LIMITS[1] && patch <= LIMITS[2];
        print_beside_release(&name, &trace);
        rows.push([vec![name.clone()], cells, vec![figure(patch)]].concat());
        if trace.patches.len() < 50_000 {
            rows.push(
                [vec![format!("{name}, ten times over")], measure(|| of_trace(&trace, 10)).0, vec![String::new()]]
                    .concat(),
            );
        }
    }
    let trees: [(&str, bool); 2] = [("An undo tree, in the order of its edits", false), ("The same, shuffled", true)];
    for (name, is_shuffled) in trees.into_iter().take(if cfg!(debug_assertions) { 1 } else { 2 }) {
        rows.push([vec![name.to_owned()], measure(|| undo_tree(is_shuffled)).0, vec![String::new()]].concat());
    }
    let header: [&str; 9] = [
        "Every version of",
        "Versions",
        "Bytes",
        "Bytes for each, beyond its new text",
        "Loaded memory, over that before",
        "µs to save each",
        "µs to load each",
        "µs to `diff` with the next",
        "Bytes of a `Patch`, beyond its text",
    ];
    let doubled: Cadeque<char> = (0..40).fold(Cadeque::from(['a']), |text, _| text.concat(&text));
    let json: usize = serde_json::to_string(&History(vec![doubled])).expect("it can be saved").len();
    let table: String = page::table(&header, rows)
        + &format!("\nOne element, doubled to 2^40, takes {} bytes of JSON.\n", grouped(json))
        + &format!("A very deep value at `chunk = 1` is saved in {}, or {}.\n", deep(1000), deep(10_000));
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
