//! Heap bytes and allocations. Counts do not depend on the machine's speed, so one over its limit is a failure.
//!
//! With `--write`, the tables go into the performance page.

use std::collections::VecDeque;
use std::env;
use std::process::ExitCode;
use std::rc::Rc;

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
const LIMITS: [(&str, f64); 11] = [
    ("Bytes per element pushed", 10.0),
    ("Bytes per element, appended in threes", 24.0),
    ("Bytes of a three-element value, with its handle", 128.0),
    ("Bytes per kept push, with its handle", 48.0),
    ("The same, by `clone` and `push_back`", 48.0),
    ("Bytes per kept version, pushed and popped in turn", 260.0),
    ("Bytes per `Rc`, after shared pushes", 14.0),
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
fn counts<Q: Full<u64>, OfRc: Full<Rc<u64>>>(persistent: bool) -> [Option<f64>; 11] {
    let (filled, len) = (work::filled::<u64, Q>, LEN as f64);
    let in_threes = || {
        let mut all = Q::empty();
        (0..LEN / 3).for_each(|_| all.append(&filled(3)));
        all
    };
    let shared_pushes = || (0..LEN as u64).fold(Q::empty(), |version, number| version.pushed_back(number));
    let shared_pops = |full: Q| (0..LEN).try_fold(full, |version, _| Some(version.popped_front()?.1));
    let kept = |first: Q, count: usize, next: fn(&Q, usize) -> Q| {
        let versions = || {
            let mut all: Vec<Q> = Vec::with_capacity(count + 1);
            all.push(first);
            (0..count).for_each(|step| all.push(next(&all[step], step)));
            all
        };
        bytes(versions) / count as f64
    };
    let in_place = |old: &Q, step: usize| {
        let mut new: Q = old.clone();
        new.push_back(step as u64);
        new
    };
    let in_turn = |old: &Q, step: usize| match step % 2 {
        0 => old.pushed_back(0),
        _ => old.popped_back().expect("an element was pushed").1,
    };
    // It depends on the length of the end, so this is the mean of a chunk's worth of lengths.
    let alternating = || (0..256).map(|more| kept(filled(1000 + more), 200, in_turn)).sum::<f64>() / 256.0;
    let one: Rc<u64> = Rc::new(0);
    [
        Some(bytes(|| filled(LEN)) / len),
        Some(bytes(in_threes) / len),
        Some(bytes(|| Box::new(filled(3)))),
        persistent.then(|| bytes(|| work::all_versions::<u64, Q>(LEN, Vec::with_capacity(LEN + 1))) / len),
        persistent.then(|| kept(Q::empty(), LEN, in_place)),
        persistent.then(alternating),
        persistent.then(|| bytes(|| (0..LEN).fold(OfRc::empty(), |old, _| old.pushed_back(one.clone()))) / len),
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

/// The most allocations and frees together in one operation on a random history, with the drop of its result.
const MOST_CALLS: usize = 100;
const SEEDS: u64 = 12;
const LONGEST_BITS: usize = 60;

/// For each operation: the most allocations and frees in any case of the paper's experiment, ten bins at a time.
fn most_calls<Q: Full<u64>>() -> [[usize; LONGEST_BITS / 10]; 5] {
    let mut most: [[usize; LONGEST_BITS / 10]; 5] = Default::default();
    for seed in 1..=SEEDS {
        for (bits, bin) in history::seeded_bins::<u64, Q>(seed, LONGEST_BITS + 1).skip(1).enumerate() {
            for (operation, at) in Operation::ALL.into_iter().flat_map(|it| (0..VERSIONS).map(move |at| (it, at))) {
                let ((), counts) = counted(|| drop(operation.apply(&bin[at], &bin[(at + 1) % VERSIONS])));
                let cell: &mut usize = &mut most[operation as usize][bits / 10];
                *cell = (counts.allocations + counts.frees).max(*cell);
            }
        }
    }
    most
}

fn main() -> ExitCode {
    let peers = [
        counts::<Cadeque<u64>, Cadeque<Rc<u64>>>(true),
        counts::<ImblRc<u64>, ImblRc<Rc<u64>>>(true),
        counts::<FingerTree<u64>, FingerTree<Rc<u64>>>(true),
        counts::<VecDeque<u64>, VecDeque<Rc<u64>>>(false),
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
    let calls = [("Cadeque", most_calls::<Cadeque<u64>>()), ("chunk = 1", most_calls::<Unchunked<u64>>())];
    let most = calls.iter().flat_map(|(peer, calls)| {
        let row = |(operation, calls): (Operation, &[usize; 6])| {
            [format!("{peer}, `{}`", operation.name())]
                .into_iter()
                .chain(calls.map(|count| count.to_string()))
                .collect()
        };
        Operation::ALL.into_iter().zip(calls).map(row).collect::<Vec<Vec<String>>>()
    });
    let most: String = page::table(&["Lengths below", "2^10", "2^20", "2^30", "2^40", "2^50", "2^60"], most);
    println!("{memory}\n{most}");
    if env::args().any(|argument| argument == "--write") {
        page::fill(PERFORMANCE, "memory", &memory);
        page::write_in_full("most-allocations", &most);
    }

    let greatest: Option<f64> = calls.iter().flat_map(|(_, calls)| calls.as_flattened()).max().map(|&it| it as f64);
    rows.push(("Allocations and frees in one operation".to_owned(), MOST_CALLS as f64, [greatest, None, None, None]));
    rows.retain(|&(_, limit, [ours, ..])| ours > Some(limit));
    rows.iter().for_each(|(name, limit, _)| eprintln!("over the limit of {limit}: {name}"));
    if rows.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
