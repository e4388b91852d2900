//! Times an edit of UTF-8 text and the lookup of its line, with the summary that the guide shows, beside ropey.
//!
//! In `benches/`: `cargo run --release --bin lines -- [--write]`. `--write` fills the performance page.

#[path = "../../../examples/editor/breaks.rs"]
mod breaks;

use std::collections::VecDeque;
use std::env;
use std::hint::black_box;
use std::ops::Range;
use std::rc::Rc;
use std::time::{Duration, Instant};

use benches::page::{self, PERFORMANCE, figure, grouped};
use benches::replay::{UNDO, edit_rope, rope_patches};
use benches::timer::{Timer, on_lasting};
use benches::trace::Trace;
use benches::traces;
use benches::turns::Row;
use breaks::Breaks;
use fastrand::Rng;
use kt_cadeque::{Cadeque, Catenable, Policy, Sequence, Summaries, SyncCadeque};
use ropey::Rope;

/// How many versions are kept, and the largest share of ropey's time that a trace should then take.
const TARGETS: [(usize, f64); 2] = [(UNDO, 1.25), (0, 2.5)];
const SCALE: usize = if cfg!(debug_assertions) { 1 } else { 1000 };
const PASSES: usize = if cfg!(debug_assertions) { 1 } else { 5 };

/// One edit, by the positions that each peer takes.
struct Edit {
    bytes: Range<usize>,
    letters: (usize, usize, String),
}

struct Script {
    start: String,
    edits: Vec<Edit>,
}

impl Script {
    fn new(start: String, patches: Vec<(usize, usize, String)>) -> Self {
        let mut text: Rope = Rope::from_str(&start);
        let edit = |letters: (usize, usize, String)| {
            let bytes: Range<usize> = text.char_to_byte(letters.0)..text.char_to_byte(letters.0 + letters.1);
            edit_rope(&mut text, &letters);
            Edit { bytes, letters }
        };
        Self { edits: patches.into_iter().map(edit).collect(), start }
    }

    /// Gives `each` the sum of every edit's line and of the start of that line.
    fn run<T: Text>(&self, kept: usize, mut each: impl FnMut(&mut dyn FnMut() -> usize)) {
        let ((mut text, mut index), mut versions): ((T, T::Index), VecDeque<T>) =
            (T::open(&self.start), VecDeque::new());
        for edit in &self.edits {
            if kept > 0 {
                if versions.len() == kept {
                    versions.pop_front();
                }
                versions.push_back(text.clone());
            }
            each(&mut || text.edit(&mut index, edit));
        }
    }

    fn sum<T: Text>(&self, kept: usize) -> usize {
        let mut sum: usize = 0;
        self.run::<T>(kept, |edit| sum += edit());
        sum
    }
}

trait Text: Clone + 'static {
    type Index;
    /// It counts all lines once, as ropey does when it is built.
    fn open(text: &str) -> (Self, Self::Index);
    fn edit(&mut self, index: &mut Self::Index, edit: &Edit) -> usize;
}

impl<S: Catenable<M> + 'static, M: Policy> Text for Sequence<u8, S, M> {
    type Index = Summaries<Self, Breaks>;

    fn open(text: &str) -> (Self, Self::Index) {
        let (text, mut lines): (Self, Self::Index) = (text.as_bytes().into(), Summaries::new());
        lines.of(&text, ..);
        (text, lines)
    }

    fn edit(&mut self, lines: &mut Self::Index, edit: &Edit) -> usize {
        self.replace_range(edit.bytes.clone(), edit.letters.2.as_bytes());
        let Breaks(line) = lines.of(self, ..edit.bytes.start);
        let last_break: Option<usize> = if line == 0 { None } else { lines.seek(self, |so_far| so_far.0 >= line) };
        line + last_break.map_or(0, |at| at + 1)
    }
}

impl Text for Rope {
    type Index = ();

    fn open(text: &str) -> (Self, ()) {
        (Self::from_str(text), ())
    }

    fn edit(&mut self, (): &mut (), edit: &Edit) -> usize {
        edit_rope(self, &edit.letters);
        let line: usize = self.char_to_line(edit.letters.0);
        line + self.line_to_byte(line)
    }
}

fn timer<T: Text>(script: &Rc<Script>, kept: usize) -> Timer {
    assert_eq!(script.sum::<T>(kept), script.sum::<Rope>(0));
    let owned: Rc<Script> = script.clone();
    on_lasting(script.edits.len(), || owned, move |script| _ = black_box(script.sum::<T>(kept)))
}

fn of_traces() -> String {
    let script = |(name, mut trace): (String, Trace)| {
        trace.patches.truncate(300 * SCALE * SCALE);
        (name, Rc::new(Script::new(trace.start.iter().collect(), rope_patches(&trace))))
    };
    let scripts: Vec<(String, Rc<Script>)> = traces::all().into_iter().map(script).collect();
    let mut rows: Vec<Vec<String>> = Vec::new();
    for ((kept, target), (name, script)) in
        TARGETS.iter().flat_map(|&it| scripts.iter().map(move |script| (it, script)))
    {
        let timers: Vec<(&str, Timer)> = vec![
            ("Cadeque", timer::<Cadeque<u8>>(script, kept)),
            ("SyncCadeque", timer::<SyncCadeque<u8>>(script, kept)),
            ("ropey", timer::<Rope>(script, kept)),
        ];
        let row: Row = Row::measure_or_try(timers, Duration::from_secs(3));
        let [ours, sync, rope]: [f64; 3] = ["Cadeque", "SyncCadeque", "ropey"].map(|peer| row.0[peer]);
        let label: String = format!("{} kept, {name}", grouped(kept));
        println!("{label}: {:.2} against {target}", ours / rope);
        rows.push([label].into_iter().chain([ours, sync, rope, ours / rope].map(figure)).collect());
    }
    page::table(&["Nanoseconds for each edit", "Cadeque", "SyncCadeque", "ropey", "Our share"], rows)
}

/// The median and the slowest edit, in µs. Each edit counts at its best pass, since the machine has pauses of its own.
fn spread<T: Text>(name: &str, script: &Script, kept: usize) -> Vec<String> {
    let mut best: Vec<Duration> = vec![Duration::MAX; script.edits.len()];
    for _ in 0..PASSES {
        let mut times = best.iter_mut();
        script.run::<T>(kept, |edit| {
            let clock: Instant = Instant::now();
            black_box(edit());
            let (time, best): (Duration, &mut Duration) = (clock.elapsed(), times.next().expect("one for each edit"));
            *best = time.min(*best);
        });
    }
    best.sort();
    let [median, slowest]: [f64; 2] = [best.len() / 2, best.len() - 1].map(|at| best[at].as_secs_f64() * 1e6);
    [format!("{name}, {} kept", grouped(kept))]
        .into_iter()
        .chain([median, slowest, slowest / median].map(figure))
        .collect()
}

fn scattered() -> String {
    let (rng, len): (&mut Rng, usize) = (&mut Rng::with_seed(1), 100_000 * SCALE);
    let start: String = (0..len).map(|_| if rng.u8(..40) == 0 { '\n' } else { rng.lowercase() }).collect();
    let patch = |_| (rng.usize(..len / 100 * 99), rng.usize(..3), ["", "a", "a\n"][rng.usize(..3)].to_owned());
    let script: &Script = &Script::new(start, (0..100 * SCALE).map(patch).collect());
    let rows = [UNDO, 0].into_iter().flat_map(|kept| {
        [
            spread::<Cadeque<u8>>("Cadeque", script, kept),
            spread::<SyncCadeque<u8>>("SyncCadeque", script, kept),
            spread::<Rope>("ropey", script, kept),
        ]
    });
    page::table(&["µs for an edit and its line, in 100 MB", "Median", "Slowest", "Ratio"], rows)
}

fn main() {
    for (name, table) in [("lines", of_traces()), ("scattered", scattered())] {
        println!("\n{table}");
        if env::args().any(|argument| argument == "--write") {
            page::fill(PERFORMANCE, name, &table);
        }
    }
}
