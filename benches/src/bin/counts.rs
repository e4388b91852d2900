//! Heap bytes and allocations. Counts do not depend on the machine's speed, so one over its limit is a failure.
//!
//! With `--write`, the tables go into the performance page.

use std::collections::VecDeque;
use std::env;
use std::process::ExitCode;

use benches::history::{self, Operation, VERSIONS};
use benches::page::{self, PERFORMANCE, figure};
use benches::peers::{FingerTree, Full, ImblRc, Unchunked};
use benches::trace::Trace;
use benches::{replay, short, stack, traces, work};
use kt_cadeque::Cadeque;
use support::allocations::{Counting, counted};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const LEN: usize = 120_000;

/// What is counted, and the most that `Cadeque` may need.
const LIMITS: [(&str, f64); 8] = [
    ("Bytes per element pushed", 10.0),
    ("Bytes per element, appended in threes", 24.0),
    ("Bytes of a three-element value, with its handle", 128.0),
    ("Bytes per kept version, with its handle", 280.0),
    ("Allocations for an empty value", 0.0),
    ("Allocations per unshared push", 0.05),
    ("Allocations per shared push", 1.25),
    ("Allocations per shared pop", 0.05),
];

fn bytes<R>(make: impl FnOnce() -> R) -> f64 {
    counted(make).1.net_bytes as f64
}

fn allocations<R>(work: impl FnOnce() -> R) -> f64 {
    counted(work).1.allocations as f64
}

/// In the order of [`LIMITS`]. Keeping versions needs a peer whose clones share memory.
fn counts<Q: Full<u64>>(persistent: bool) -> [Option<f64>; 8] {
    let (filled, len) = (work::filled::<u64, Q>, LEN as f64);
    let in_threes = || {
        let mut all = Q::empty();
        (0..LEN / 3).for_each(|_| all.append(&filled(3)));
        all
    };
    let shared_pushes = || (0..LEN as u64).fold(Q::empty(), |version, number| version.pushed_back(number));
    let shared_pops = |full: Q| (0..LEN).try_fold(full, |version, _| Some(version.popped_front()?.1));
    [
        Some(bytes(|| filled(LEN)) / len),
        Some(bytes(in_threes) / len),
        Some(bytes(|| Box::new(filled(3)))),
        persistent.then(|| bytes(|| work::all_versions::<u64, Q>(LEN, Vec::with_capacity(LEN + 1))) / len),
        Some(allocations(Q::empty)),
        Some(allocations(|| filled(LEN)) / len),
        persistent.then(|| allocations(shared_pushes) / len),
        persistent.then(|| filled(LEN)).map(|full| allocations(|| shared_pops(full)) / len),
    ]
}

/// As a multiple of the bytes of the characters.
fn final_version<Q: Full<char>>(trace: &Trace) -> f64 {
    bytes(|| replay::replayed::<Q>(trace, replay::UNDO)) / size_of_val(&trace.end[..]).max(1) as f64
}

/// A row for each operation: the most allocations in any case of the paper's experiment, ten bins at a time.
fn most_allocations<Q: Full<u64>>(peer: &str) -> [Vec<String>; 5] {
    let bins: Vec<Vec<Q>> = history::bins().skip(1).collect();
    Operation::ALL.map(|operation| {
        let case = |bin: &[Q], at: usize| allocations(|| operation.apply(&bin[at], &bin[(at + 1) % VERSIONS]));
        let most = |bins: &[Vec<Q>]| {
            let cases = bins.iter().flat_map(|bin| (0..VERSIONS).map(|at| case(bin, at)));
            cases.fold(0.0, f64::max).to_string()
        };
        [format!("{peer}, `{}`", operation.name())].into_iter().chain(bins.chunks(10).map(most)).collect()
    })
}

fn main() -> ExitCode {
    let peers = [
        counts::<Cadeque<u64>>(true),
        counts::<ImblRc<u64>>(true),
        counts::<FingerTree<u64>>(true),
        counts::<VecDeque<u64>>(false),
    ];
    let mut rows: Vec<(String, f64, [Option<f64>; 4])> = (LIMITS.iter().enumerate())
        .map(|(row, &(name, limit))| (name.to_owned(), limit, peers.map(|peer| peer[row])))
        .collect();
    for (name, trace) in traces::all() {
        let peers = [final_version::<Cadeque<char>>, final_version::<ImblRc<char>>, final_version::<FingerTree<char>>];
        let [ours, imbl, finger] = peers.map(|peer| Some(peer(&trace)));
        rows.push((format!("Bytes per byte of the final text of {name}"), 3.0, [ours, imbl, finger, None]));
    }

    let [ours, imbl, flat @ ..]: [f64; 4] = [
        bytes(short::documents::<short::Ours>),
        bytes(short::documents::<short::InImbl>),
        bytes(short::documents::<short::InEcoVec>),
        bytes(short::documents::<short::InVec>),
    ];
    let least: f64 = flat.into_iter().fold(imbl, f64::min);
    let name: &str = "Bytes of nested lists of 0 to 20, per byte in the best of `EcoVec`, `Rc<Vec>` and imbl";
    rows.push((name.to_owned(), 1.15, [Some(ours / least), Some(imbl / least), None, None]));

    let [ours, imbl] = [stack::of_cadeque(), stack::of_imbl()];
    for (comparison, (ours, imbl)) in ["==", "cmp"].iter().zip(ours.into_iter().zip(imbl)) {
        rows.push((
            format!("Bytes of stack for each level of nesting, in `{comparison}`"),
            imbl,
            [Some(ours), Some(imbl), None, None],
        ));
    }

    let cells = rows.iter().map(|(name, limit, peers)| {
        let figures = peers.iter().map(|count| count.map(figure).unwrap_or_default());
        [name.clone(), limit.to_string()].into_iter().chain(figures).collect()
    });
    let memory = page::table(&["", "Limit", "Cadeque", "imbl Rc", "fingertrees", "VecDeque"], cells);
    let most = [most_allocations::<Cadeque<u64>>("Cadeque"), most_allocations::<Unchunked<u64>>("chunk = 1")];
    let most = page::table(&["Lengths below", "2^10", "2^20", "2^30", "2^40"], most.into_iter().flatten());
    println!("{memory}\n{most}");
    if env::args().any(|argument| argument == "--write") {
        page::fill(PERFORMANCE, "memory", &memory);
        page::fill(PERFORMANCE, "most allocations", &most);
    }

    rows.retain(|&(_, limit, [ours, ..])| ours > Some(limit));
    rows.iter().for_each(|(name, limit, _)| eprintln!("over the limit of {limit}: {name}"));
    if rows.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
