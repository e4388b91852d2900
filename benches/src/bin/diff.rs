//! Times `diff` beside one pass, and the lines of an edited text beside ropey's.
//!
//! In `benches/`: `cargo run --release --bin queries -- [--write]`. `--write` fills the performance page.

use std::env;
use std::hint::black_box;
use std::time::Duration;

use benches::page::{self, PERFORMANCE, figure};
use benches::replay::{UNDO, edit_rope, edited, rope_patches};
use benches::timer::on_lasting;
use benches::trace::Trace;
use benches::traces;
use benches::turns::Row;
use fastrand::Rng;
use kt_cadeque::{Cadeque, Summaries, Summary};
use ropey::Rope;

const LEN: usize = if cfg!(debug_assertions) { 200_000 } else { 10_000_000 };
const SEEDS: u64 = 10;
const DIFF_TARGET: f64 = 0.05;
const LINES_TARGET: f64 = 1.25;

/// Updates, insertions and removals of one element.
fn with_ten_edits(old: &Cadeque<u64>, seed: u64) -> Cadeque<u64> {
    let (mut new, mut rng): (Cadeque<u64>, Rng) = (old.clone(), Rng::with_seed(seed));
    for _ in 0..10 {
        match (rng.usize(..new.len()), rng.u8(..3)) {
            (at, 0) => new[at] = u64::MAX,
            (at, 1) => new.insert(at, u64::MAX),
            (at, _) => _ = new.remove(at),
        }
    }
    new
}

fn diff() -> String {
    let old: Cadeque<u64> = (0..LEN as u64).collect();
    let versions: Vec<Cadeque<u64>> = (1..=SEEDS).map(|seed| with_ten_edits(&old, seed)).collect();
    let named = |new: &Cadeque<u64>| old.diff(new).map(|change| change.old.len() + change.new.len()).sum::<usize>();
    let most_named: usize = versions.iter().map(named).max().unwrap_or(0);
    let (base, whole): (Cadeque<u64>, Cadeque<u64>) = (old.clone(), old.clone());
    let diffs = move |all: &mut Vec<Cadeque<u64>>| all.iter().for_each(|new| _ = black_box(base.diff(new).count()));
    let pass = |value: &mut Cadeque<u64>| _ = black_box(value.iter().sum::<u64>());
    let timers =
        vec![("diff", on_lasting(SEEDS as usize, || versions, diffs)), ("pass", on_lasting(1, || whole, pass))];
    let row: Row = Row::measure_or_try(timers, Duration::from_secs(2));
    let share: f64 = row.0["diff"] / row.0["pass"];
    println!("diff: {share:.3} against {DIFF_TARGET}; {most_named} elements against 20");
    let cells: [String; 4] =
        [figure(row.0["diff"] / 1e3), figure(row.0["pass"] / 1e3), figure(share), most_named.to_string()];
    page::table(&["µs for the `diff`", "µs to sum the elements", "Our share", "Most elements named"], [cells.to_vec()])
}

#[derive(Clone, Default)]
struct Lines(usize);

impl Summary<char> for Lines {
    fn of(run: &[char]) -> Self {
        // A sum as wide as a `char` fills the vector registers.
        Self(run.iter().map(|&letter| u32::from(letter == '\n')).sum::<u32>() as usize)
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

/// Both give the sum of the lines and of their starts.
fn our_lines(trace: &Trace) -> usize {
    let (mut lines, mut sum): (Summaries<Cadeque<char>, Lines>, usize) = (Summaries::new(), 0);
    edited(Cadeque::from(&trace.start), &trace.patches, UNDO, |text, patch| {
        text.replace_range(patch.position..patch.position + patch.deleted, &patch.inserted);
        let Lines(line) = lines.of(text, ..patch.position);
        let last_break: Option<usize> = if line == 0 { None } else { lines.seek(text, |so_far| so_far.0 >= line) };
        sum += line + last_break.map_or(0, |at| at + 1);
    });
    sum
}

fn rope_lines(start: &str, patches: &[(usize, usize, String)]) -> usize {
    let mut sum: usize = 0;
    edited(Rope::from_str(start), patches, UNDO, |text, patch| {
        edit_rope(text, patch);
        let line: usize = text.char_to_line(patch.0);
        sum += line + text.line_to_char(line);
    });
    sum
}

fn lines((name, mut trace): (String, Trace)) -> Vec<String> {
    trace.patches.truncate(if cfg!(debug_assertions) { 300 } else { usize::MAX });
    let start: String = trace.start.iter().collect();
    let patches: Vec<(usize, usize, String)> = rope_patches(&trace);
    assert_eq!(our_lines(&trace), rope_lines(&start, &patches));
    let count: usize = patches.len();
    let timers = vec![
        ("Cadeque", on_lasting(count, || trace, |trace| _ = black_box(our_lines(trace)))),
        ("ropey", on_lasting(count, || patches, move |patches| _ = black_box(rope_lines(&start, patches)))),
    ];
    let row: Row = Row::measure_or_try(timers, Duration::from_secs(3));
    let share: f64 = row.0["Cadeque"] / row.0["ropey"];
    println!("lines of {name}: {share:.2} against {LINES_TARGET}");
    [name].into_iter().chain([row.0["Cadeque"], row.0["ropey"], share].map(figure)).collect()
}

fn main() {
    let tables: [(&str, String); 2] = [
        ("diff", diff()),
        (
            "lines",
            page::table(
                &["Nanoseconds for each edit", "Cadeque", "ropey", "Our share"],
                traces::all().into_iter().map(lines),
            ),
        ),
    ];
    for (name, table) in tables {
        println!("\n{table}");
        if env::args().any(|argument| argument == "--write") {
            page::fill(PERFORMANCE, name, &table);
        }
    }
}
